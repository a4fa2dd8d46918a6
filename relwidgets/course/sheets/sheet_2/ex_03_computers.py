"""Exercise 2.3: Two computers, one program."""

from relwidgets.checking import Choice, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.usual import added_for_union


@sheet.exercise("2.3", "Two computers, one program", reread=(3, "Hardware and software"))
def computers(pick: Pick) -> Exercise:
    hardware = pick("hardware", [0.02, 0.03, 0.04, 0.05])
    software = pick("software", [0.003, 0.002, 0.004, 0.006])
    truth = pick(
        "truth",
        [
            "Its failure rate can jump when it is put to a new use, with no line changed.",
            "A repair makes a new version, which may have faults that the old one had not.",
            "The faults that it shows in its tenth year were there on its first day.",
        ],
    )
    myths = [
        (
            "It goes on ageing while the machine is switched off, only more slowly.",
            "Seals and batteries do. What could change in code?",
        ),
        (
            "After enough hours of running it wears out, and its failure rate climbs.",
            "Wear needs something that use uses up.",
        ),
        (
            "It usually gives warning signs, so it can be renewed before it fails.",
            "Bearings grow noisy. A fatal input gives no notice.",
        ),
    ]
    place = pick("place", [2, 0, 1, 3])
    claims = dict(zip("ABCD", [*myths[:place], (truth, ""), *myths[place:]], strict=True))
    both = hardware**2
    work = with_values(hardware=hardware, software=software, both=both, label="ABCD"[place])
    return Exercise(
        "A radiotherapy machine has two identical computers that run the same program on the same "
        "inputs. One working computer is enough. In a year, the hardware of each fails with "
        f"probability {hardware}, and an input that crashes the program arrives with probability "
        f"{software}. These three events are independent, and nothing is repaired.",
        Choice(
            "Which of these is true of the program?",
            "ABCD"[place],
            {label: claim for label, (claim, _) in claims.items()},
            mistakes=[
                Mistake(label, "software taken for hardware", why)
                for label, (_, why) in claims.items()
                if why
            ],
            hints=[
                "Three of these describe hardware.",
                "A program's faults are faults of design. Only its inputs are random.",
            ],
            solution=work(
                r"""
                Ageing while idle, wearing out and warning signs all come from physical change,
                and code has none. So those three claims describe hardware. A program's faults are
                faults of design: each is there from the day that its version is written, and
                shows when some input sets it off. New uses bring new inputs, and a repair makes a
                new version. The claim that fits this is **@label**.
                """
            ),
        ),
        Probability(
            "What is the probability that the machine loses both computers within the year?",
            1 - (1 - hardware**2) * (1 - software),
            mistakes=[
                Mistake(
                    (1 - (1 - hardware) * (1 - software)) ** 2,
                    "copies of a program taken as independent",
                    "That lets each copy of the program fail on its own. They get the same input.",
                ),
                Mistake(hardware**2, "software left out", "That is for the hardware alone."),
                Mistake(
                    1 - (1 - hardware) * (1 - software),
                    "one computer only",
                    "That is for one computer. The second does help against some failures.",
                ),
            ],
            rarer=[
                added_for_union(both + software),
                Mistake(software, "hardware left out", "That is for the program alone."),
                Mistake(
                    both * software,
                    "all three needed",
                    "Either cause is enough to lose both computers.",
                ),
                Mistake(
                    both + software**2,
                    "copies of a program taken as independent",
                    "The fatal input is one event, and stops both copies.",
                ),
                Mistake(
                    (hardware + software) ** 2,
                    "copies of a program taken as independent",
                    "That lets each copy of the program fail on its own. They get the same input.",
                ),
                Mistake(
                    1 - (1 - hardware) ** 2 * (1 - software),
                    "both computers needed",
                    "One working computer is enough.",
                ),
            ],
            hints=[
                "When the fatal input comes, how many of the computers crash?",
                "The machine survives if no such input comes *and* the hardware does not fail in "
                "both computers. Multiply those two probabilities, and subtract from 1.",
            ],
            solution=work(
                r"""
                The two computers' hardware fails independently, so both fail with probability
                $@hardware^2 = @both$. The fatal input is *one* event, and stops both copies of
                the program at once: the second computer is no help against it. The machine
                survives if neither of these things happens:
                $$R = (1 - @both)(1 - @software) = @r$$
                It is lost otherwise:
                $$Q = 1 - @r = @q$$
                """,
                r=f"{(1 - both) * (1 - software):.8g}",
                q=both + software - both * software,
            ),
        ),
        topic="bathtub",
    )
