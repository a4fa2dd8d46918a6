"""Sheet 2: mixtures and the bathtub curve (lecture 3), and failure data (lecture 10)."""

from math import exp, log, prod, sqrt
from typing import Any

from relwidgets.checking import (
    Choice,
    Count,
    Exercise,
    Mistake,
    Number,
    Pick,
    Probability,
    Sheet,
    tex,
)
from relwidgets.lifetimes.data import FailureData, dataset
from relwidgets.lifetimes.empirical import kaplan_meier, life_table
from relwidgets.lifetimes.families import Exponential, Weibull
from relwidgets.lifetimes.fitting import fit
from relwidgets.lifetimes.mixture import Mixture
from relwidgets.lifetimes.piecewise import PiecewiseHazard

PER_HOUR = r"\ \mathrm{h^{-1}}"

sheet = Sheet("2", "Mixtures, the bathtub curve and failure data")


def two_kinds(c1: float, rate1: float, rate2: float) -> Mixture:
    return Mixture([(c1, Exponential(rate1)), (1 - c1, Exponential(rate2))])


def rates_averaged(value: float) -> Mistake:
    message = "That averages the two rates. No unit has that rate: each is of one kind for life."
    return Mistake(value, "rates averaged", message)


def shares_swapped(value: float) -> Mistake:
    return Mistake(
        value, "shares swapped", "Each share belongs to one kind. Which goes with which?"
    )


def left_out(value: float) -> Mistake:
    message = "That leaves out the units that did not fail. Their time at work is evidence too."
    return Mistake(value, "censored units left out", message)


def taken_as_failed(value: float) -> Mistake:
    message = "That counts every unit as failed. Some were still working when last seen."
    return Mistake(value, "censored units counted as failed", message)


def eta_for_t0(value: float) -> Mistake:
    message = "That is the scale η of other books. The course writes R = exp(−t^m / t0)."
    return Mistake(value, "t0 taken as the scale η", message)


def others(answer: str, name: str, replies: dict[str, str]) -> list[Mistake]:
    """A mistake for each wrong option of a choice."""
    return [Mistake(x, name.format(x), why) for x, why in replies.items() if x != answer]


def listing(times: Any) -> str:
    return ", ".join(f"{t:g}" for t in times[:-1]) + f" and {times[-1]:g}"


@sheet.exercise("2.1", "Two batches of electrodes", reread=(3, "Mixtures"))
def electrodes(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.2, 0.1, 0.25, 0.3])
    rate1 = pick("rate1", [0.05, 0.06, 0.08, 0.1])
    rate2 = pick("rate2", [0.002, 0.001, 0.0025])
    t = pick("t", [48, 24, 72])
    law, swapped = two_kinds(c1, rate1, rate2), two_kinds(c1, rate2, rate1)
    averaged = Exponential(law.hazard(0))
    return Exercise(
        rf"In a box of ECG electrodes, {100 * c1:g}% come from a batch whose gel dries out, and "
        rf"fail at the constant rate $\lambda_1 = {rate1}{PER_HOUR}$. The others have the constant "
        rf"rate $\lambda_2 = {rate2}{PER_HOUR}$. You take one at random.",
        Probability(
            f"What is the probability that it lasts {t} hours?",
            law.reliability(t),
            mistakes=[
                rates_averaged(averaged.reliability(t)),
                shares_swapped(swapped.reliability(t)),
            ],
            hints=[
                "What would the answer be if you knew its batch?",
                r"Weight the two cases: $R = c_1 e^{-\lambda_1 t} + c_2 e^{-\lambda_2 t}$.",
            ],
        ),
        Number(
            "What is its mean time to failure $T_s$?",
            law.mttf(),
            unit="h",
            mistakes=[
                rates_averaged(averaged.mttf()),
                shares_swapped(swapped.mttf()),
                Mistake(
                    1,
                    "the handout's f under the integral",
                    "That is the area under f, which is the same for every law. The course's "
                    "handout has f under this integral by mistake. Which function belongs there?",
                ),
            ],
            hints=[
                "$T_s$ is the area under $R(t)$. Integrate term by term.",
                r"$T_s = c_1/\lambda_1 + c_2/\lambda_2$.",
            ],
        ),
    )


STORIES = [
    ("I", "Several defibrillators fail in their first week. Each has a badly soldered joint."),
    ("II", "Monitors of all ages fail equally often, mostly after being knocked off a trolley."),
    ("III", "After six quiet years, more and more pump tubes crack where the roller bends them."),
    ("I", "A new model of syringe driver fails often at first, and less with each month of use."),
    ("II", "A few power supplies of any age are destroyed each year by surges in the mains."),
    ("III", "The brushes of a centrifuge's motor fail far more often in year 5 than in year 2."),
]


@sheet.exercise("2.2", "Where in the bathtub?", reread=(3, "The bathtub curve"))
def regions(pick: Pick) -> Exercise:
    region, story = pick("story", STORIES)
    trends = {
        "I": "In region I, survivors become safer with age. Is that what the records show?",
        "II": "In region II, age makes no difference. Is that what the records show?",
        "III": "In region III, the risk grows with age. Is that what the records show?",
    }
    remedies = {
        "A": "Run each unit for a while before it goes into service.",
        "B": "Protect the units from overload, and keep a spare ready.",
        "C": "Replace each unit by a new one at a fixed age.",
    }
    doubts = {
        "A": "Burn-in helps only if a used unit is safer than a new one. Is it, here?",
        "B": "That is for failures that strike regardless of age. Here age tells you something.",
        "C": "Replacement helps only if a new unit is safer than a used one. Is it, here?",
    }
    remedy = dict(zip(trends, remedies, strict=True))[region]
    return Exercise(
        f"From a hospital's service records: *{story}*",
        Choice(
            "To which region of the bathtub curve do these failures belong?",
            region,
            list(trends),
            mistakes=others(region, "taken for region {}", trends),
            hints=[
                "Does the failure rate fall, stay level or rise with age?",
                "The regions are early failures, normal operation and wear-out, in that order.",
            ],
        ),
        Choice(
            "Which remedy is meant for that region?",
            remedy,
            remedies,
            mistakes=others(remedy, "remedy {} in the wrong region", doubts),
            hints=[
                "Which would you rather be given: a new unit or a used one?",
                "Burn-in needs a falling rate, and planned replacement a rising one.",
            ],
        ),
    )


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
            hints=[
                "When the fatal input comes, how many of the computers crash?",
                "The machine survives if no such input comes *and* the hardware does not fail in "
                "both computers. Multiply those two probabilities, and subtract from 1.",
            ],
        ),
    )


@sheet.exercise("2.4", "Who is left?", reread=(3, "Mixtures"))
def survivors(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.3, 0.2, 0.25, 0.4])
    life1 = pick("life1", [50, 60, 80])
    life2 = pick("life2", [2000, 1000, 2500])
    t = pick("t", [100, 75, 90])
    law = two_kinds(c1, 1 / life1, 1 / life2)
    weak = c1 * exp(-t / life1)
    return Exercise(
        f"Of the lamps for a surgical microscope, {100 * c1:g}% have a leaky seal and a mean life "
        f"of {life1} h. The rest have a mean life of {life2} h. Both kinds have constant failure "
        f"rates. A lamp has worked for {t} h.",
        Probability(
            "What is the probability that it is a leaky one?",
            weak / law.reliability(t),
            mistakes=[
                Mistake(
                    c1, "survival so far ignored", "That is for a new lamp. Leaky ones go first."
                ),
                Mistake(
                    weak,
                    "joint for conditional probability",
                    "That is a share of all the lamps that started. Count only the survivors.",
                ),
            ],
            hints=[
                "Of 1000 new lamps, how many of each kind are left by then?",
                r"$w_1 = c_1 e^{-\lambda_1 t} / R(t)$, with $\lambda_1$ one over the mean life.",
            ],
        ),
        Number(
            "What is the failure rate at that age, for a lamp whose kind you do not know?",
            law.hazard(t),
            unit="1/h",
            mistakes=[
                Mistake(
                    law.hazard(0),
                    "rates weighted by the first shares",
                    "That is the rate of new lamps. The shares have changed since.",
                ),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
                Mistake(1 / law.mttf(), "1/T_s for λ", "λ = 1/T_s needs a constant rate."),
                Mistake(1 / life1, "one kind only", "That is for a lamp known to be leaky."),
            ],
            hints=[
                r"$\lambda = f/R$. Part (a) has done most of the work.",
                r"$\lambda(t) = w_1\lambda_1 + (1 - w_1)\,\lambda_2$.",
            ],
        ),
    )


@sheet.exercise("2.5", "Burn-in in an oven", reread=(3, "Burn-in"))
def oven(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.08, 0.05, 0.1, 0.12])
    rate1 = pick("rate1", [0.002, 0.0015, 0.0025])
    bench, factor = pick("oven", [(48, 20), (24, 30), (72, 15), (36, 25)])
    t = pick("t", [2000, 1500, 3000])
    rate2, goal = 2e-5, 0.001
    law, b = two_kinds(c1, rate1, rate2), bench * factor
    needed = log(c1 / (1 - c1) * (1 - goal) / goal) / (rate1 - rate2)
    unhurried = "An hour in the oven counts for more than an hour in service."
    return Exercise(
        rf"Of the circuit boards for a ventilator, {100 * c1:g}% are weak, with $\lambda_1 = "
        rf"{tex(rate1)}{PER_HOUR}$ in service. The rest have $\lambda_2 = {tex(rate2)}{PER_HOUR}$. "
        f"The maker runs every board for {bench} h in an oven, where both kinds fail {factor} "
        "times as fast as in service, and ships those that survive.",
        Probability(
            "What share of the boards is scrapped?",
            law.unreliability(b),
            mistakes=[
                Mistake(law.unreliability(bench), "raised stress ignored", unhurried),
                Mistake(
                    c1 * (1 - exp(-rate1 * b)),
                    "sound units never scrapped",
                    "That counts the weak boards only. Sound ones can fail in the oven too.",
                ),
            ],
            hints=[
                "How many hours of service does the time in the oven stand for?",
                "Call that time $b$. The share scrapped is $Q(b) = 1 - R(b)$ of the mixture.",
            ],
        ),
        Probability(
            f"What is the probability that a shipped board lasts {t} h in service?",
            law.after(b).reliability(t),
            mistakes=[
                Mistake(
                    law.reliability(b + t),
                    "survival so far ignored",
                    "That includes the risk of the oven, which a shipped board has survived.",
                ),
                Mistake(law.reliability(t), "burn-in ignored", "That is for an untested board."),
                Mistake(exp(-rate2 * t), "all weak units removed", "Some weak boards get through."),
            ],
            hints=["You know that it has survived to $b$.", r"$R(t \mid b) = R(b + t)/R(b)$."],
        ),
        Number(
            "After how many hours in the oven would only one surviving board in 1000 be weak?",
            needed / factor,
            unit="h",
            mistakes=[
                Mistake(needed, "raised stress ignored", unhurried),
                Mistake(
                    log(c1 / goal) / rate1 / factor,
                    "joint for conditional probability",
                    "That makes it one in 1000 of the boards that went in, not of the survivors.",
                ),
            ],
            hints=[
                "Among the survivors, the weak must be to the sound as 1 to 999.",
                r"Solve $c_1 e^{-\lambda_1 b} / (c_2 e^{-\lambda_2 b}) = 1/999$ for $b$, and turn "
                "$b$ into hours in the oven.",
            ],
        ),
    )


@sheet.exercise("2.6", "A dialysis pump's bathtub", reread=(3, "A bathtub of straight lines"))
def bathtub(pick: Pick) -> Exercise:
    start = pick("start", [2e-4, 1.5e-4, 2.5e-4])
    floor = pick("floor", [1e-5, 1.5e-5, 2e-5])
    t1 = pick("t1", [500, 400, 600])
    t2 = pick("t2", [8000, 9000])
    beta = pick("beta", [0.7, 0.6])
    k, early, middle = 1e-8, 200, 5000
    law = PiecewiseHazard([0, t1, t2, t2 + 1000], [start, floor, floor, floor + 1000 * k])
    left = -log(beta) - law.cumulative_hazard(t2)

    def into_wear(area: float) -> float:
        return (sqrt(floor**2 + 2 * k * area) - floor) / k

    def not_integrated(t: float) -> Mistake:
        message = "exp(−λt) needs a rate that has been constant from the start. Use the area."
        return Mistake(1 - exp(-law.hazard(t) * t), "rate not integrated", message)

    def area_only(t: float) -> Mistake:
        return Mistake(law.cumulative_hazard(t), "H for Q", "That is the area H, not yet Q.")

    def dropped(value: float) -> Mistake:
        message = "To reach a region, a pump must survive the earlier ones. Their area counts too."
        return Mistake(value, "earlier regions dropped", message)

    def figure() -> Any:
        from relwidgets.drawing.axis import Axis
        from relwidgets.drawing.marks import Curve, Rule
        from relwidgets.drawing.plot import Plot

        times = [0, t1, t2, 16_000]
        marks = [Curve(law.hazard(times), times), Rule(x=t1, text="t_1"), Rule(x=t2, text="t_2")]
        return Plot(Axis("time t, h", 0, times[-1]), Axis("failure rate λ(t), h⁻¹"), marks, 200)

    return Exercise(
        rf"The failure rate of a dialysis pump falls in a straight line from ${tex(start)}"
        rf"{PER_HOUR}$ at $t = 0$ to ${tex(floor)}{PER_HOUR}$ at $t_1 = {t1}$ h. It stays there "
        rf"until $t_2 = {t2}$ h, and then climbs with the slope ${tex(k)}\ \mathrm{{h^{{-2}}}}$.",
        Probability(
            f"What is the probability that a new pump fails within {early} h?",
            law.unreliability(early),
            mistakes=[
                not_integrated(early),
                Mistake(1 - exp(-start * early), "fall ignored", "The rate falls from the start."),
                area_only(early),
            ],
            hints=[
                r"$Q = 1 - e^{-H}$, where $H$ is the area under $\lambda$ so far.",
                rf"Find $\lambda({early})$ on the falling line. The area is a trapezium.",
            ],
        ),
        Probability(
            f"What is the probability that a new pump fails within {middle} h?",
            law.unreliability(middle),
            mistakes=[
                not_integrated(middle),
                dropped(1 - exp(-floor * (middle - t1))),
                area_only(middle),
            ],
            hints=[
                "Split the area at $t_1$.",
                r"$H = H(t_1) + \lambda_c\,(t - t_1)$: a trapezium and a rectangle.",
            ],
        ),
        Number(
            rf"Find the time $t_\beta$ at which $R$ has fallen to $\beta = {beta}$.",
            law.time_to(beta),
            unit="h",
            mistakes=[
                dropped(t2 + into_wear(-log(beta))),
                Mistake(into_wear(left), "time counted from t2", "That is the time since t2."),
                Mistake(t2 + left / floor, "wear-out ignored", "The rate is not level after t2."),
                Mistake(
                    t2 + sqrt(2 * left / k),
                    "floor dropped in wear-out",
                    "After t2 the rate climbs from the floor, not from zero.",
                ),
            ],
            hints=[
                r"The area must reach $-\ln\beta$. How much of that is left at $t_2$?",
                r"Call it $A$. With $x = t - t_2$, solve $\lambda_c x + kx^2/2 = A$.",
            ],
        ),
        figure=figure,
    )


@sheet.exercise("2.7", "Counting at inspections", reread=(10, "Counts per interval"))
def inspections(pick: Pick) -> Exercise:
    units = pick("units", [250, 200, 300, 400])
    failed = pick(
        "failed", [(15, 25, 50, 56), (12, 22, 36, 48), (44, 30, 24, 18), (20, 28, 34, 38)]
    )
    width = pick("width", [500, 250, 400, 2000])
    edges = [i * width for i in range(5)]
    table = life_table(edges, failed, units)
    spans = " | ".join(f"{edge}–{edge + width}" for edge in edges[:-1])
    return Exercise(
        f"A laboratory starts {units} new flow sensors together, replaces none, and counts the "
        f"failures every {width} h.\n\n| Interval, h | {spans} |\n|---|---|---|---|---|\n"
        f"| Failed | {' | '.join(map(str, failed))} |",
        Probability(
            f"Estimate $R({edges[3]})$.",
            table.reliability[2],
            mistakes=[
                Mistake(
                    1 - failed[2] / units, "earlier failures left out", "Count from the start."
                ),
                Mistake(
                    table.reliability[1], "start of the interval", "That is one count earlier."
                ),
            ],
            hints=["How many sensors still work then?", r"$\hat R = n(t)/N$."],
        ),
        Number(
            "Estimate the failure rate in the third interval, from the mean number at work in it.",
            table.hazard[2],
            unit="1/h",
            mistakes=[
                Mistake(table.density[2], "f for λ", "That is f. λ counts only those at work."),
                Mistake(
                    failed[2] / table.working[2] / width,
                    "number at the start for the mean",
                    "Some books divide by the number at the interval's start. Use the mean number.",
                ),
                Mistake(table.hazard[2] * width, "width left out", "A rate is per hour."),
            ],
            hints=[
                "A rate is failures divided by time at work.",
                r"$\hat\lambda = \Delta n/(\bar n\,\Delta t)$, where $\bar n$ is the mean of the "
                "numbers working at the interval's two ends.",
            ],
        ),
    )


@sheet.exercise("2.8", "A test that ends early", reread=(10, "Maximum likelihood"))
def short_test(pick: Pick) -> Exercise:
    units = pick("units", [20, 15, 25, 30])
    failures = pick(
        "failures",
        [(150, 420, 610, 900), (80, 350, 720), (60, 240, 500, 770, 950), (210, 480, 860)],
    )
    end = pick("end", [1000, 1200, 1500])
    claim = pick("claim", [2e-5, 1e-5, 5e-5])
    r = len(failures)
    total = sum(failures) + (units - r) * end
    return Exercise(
        f"A maker tests {units} pulse oximeters for {end} h and replaces none. They fail at "
        f"{listing(failures)} h; the others still work at the end. The failure rate is constant.",
        Number(
            r"Find the maximum-likelihood estimate of $\lambda$.",
            r / total,
            unit="1/h",
            mistakes=[
                left_out(r / sum(failures)),
                taken_as_failed(units / total),
                Mistake(total / r, "T_s for λ", "That is the mean life, not the rate."),
                Mistake(
                    r / (units * end),
                    "failed units kept at work",
                    "That lets every unit work to the end. A failed one stops collecting hours.",
                ),
            ],
            hints=[
                "For how many hours did all the units work, taken together?",
                r"$\hat\lambda = r/\tau$: the failures over that total time.",
            ],
        ),
        Number(
            f"An improved model is to be tested, again with {units} units. For how long must they "
            rf"all run without a failure to show $\lambda < {tex(claim)}{PER_HOUR}$ with 95% "
            "confidence?",
            -log(0.05) / claim / units,
            unit="h",
            mistakes=[
                Mistake(
                    3 / claim, "one unit for all", "That is the total time. The units share it."
                ),
                Mistake(
                    1 / claim / units,
                    "one mean life taken as proof",
                    "At the limiting rate, so short a test would pass by luck far too often.",
                ),
            ],
            hints=[
                "At the limiting rate, a test with no failure must have a probability of only 5%.",
                r"Solve $e^{-\lambda\tau} = 0.05$ for the total time $\tau$, then share it out.",
            ],
            reread=(10, "Confidence intervals"),
        ),
    )


@sheet.exercise("2.9", "Ten implanted leads", reread=(10, "Units still running"))
def leads(pick: Pick) -> Exercise:
    times = pick(
        "times",
        [
            (4, 7, 11, 15, 18, 22, 27, 31, 36, 40),
            (3, 8, 10, 14, 19, 23, 26, 33, 38, 42),
            (5, 6, 12, 17, 20, 24, 29, 32, 35, 44),
        ],
    )
    fates = pick("fates", ["FRFRRFFRFR", "RFFRFRFRFR", "FRRFFRFRRF", "RFRFRFFRFR", "FFRRFRFRFR"])
    failures = [t for t, fate in zip(times, fates, strict=True) if fate == "F"]
    censored = [t for t in times if t not in failures]
    estimate, t = kaplan_meier(failures, censored), times[7] - 1
    so_far = sum(x <= t for x in failures)
    stayed = "A lead that is no longer watched cannot be seen to fail, so it is no longer at risk."
    return Exercise(
        f"A clinic follows ten pacemaker leads. Five fail, at {listing(failures)} months. The "
        f"others are last seen working at {listing(censored)} months, when their patients move "
        "away or the study ends.",
        Count(
            f"How many leads are at risk just before the failure at {failures[2]} months?",
            int(estimate.at_risk[2]),
            mistakes=[
                Mistake(len(times) - 2, "censored units kept at risk", stayed),
                Mistake(
                    int(estimate.at_risk[2]) - 1,
                    "the failing unit left out",
                    "Just before it fails, a lead is itself still at risk.",
                ),
                left_out(len(failures) - 2),
            ],
            hints=[
                "At risk means working and still under observation.",
                "Put all ten times in order, and count those that are at least this one.",
            ],
        ),
        Probability(
            f"Find the Kaplan–Meier estimate of $R({t})$.",
            estimate.reliability(t),
            mistakes=[
                left_out(kaplan_meier(failures).reliability(t)),
                taken_as_failed(kaplan_meier(times).reliability(t)),
                Mistake(1 - so_far / len(times), "censored units kept at risk", stayed),
            ],
            hints=[
                "Make a table with one row for each failure up to that time.",
                r"Multiply the factors $1 - d_i/n_i$, where $n_i$ is the number at risk.",
            ],
        ),
    )


@sheet.exercise("2.10", "A Weibull plot by hand", reread=(10, "The Weibull plot"))
def by_hand(pick: Pick) -> Exercise:
    times = pick(
        "times",
        [
            (11, 19, 24, 30, 33, 39, 43, 50, 56, 70),
            (6, 13, 19, 27, 32, 41, 49, 61, 76, 102),
            (14, 21, 25, 27, 31, 33, 37, 39, 44, 50),
            (4, 8, 10, 14, 16, 19, 23, 26, 32, 41),
            (21, 33, 43, 49, 57, 62, 71, 78, 90, 106),
        ],
    )
    i, j = pick("points", [(2, 9), (2, 8), (3, 9), (3, 10)])
    n, early, late = len(times), times[i - 1], times[j - 1]
    low, high = (-log(1 - (rank - 0.5) / n) for rank in (i, j))
    m = log(high / low) / log(late / early)
    law = Weibull(m, early**m / low)

    def figure() -> Any:
        import numpy as np

        from relwidgets.drawing.estimates import weibull_paper
        from relwidgets.drawing.marks import Curve

        line = Curve(law.cumulative_hazard, colour="red", dash="dashed", label="the line")
        return weibull_paper(FailureData(np.array(times, float), np.array([]), "days"), [line], 260)

    return Exercise(
        f"Ten membranes of a blood pump are run to failure. They last {listing(times)} days. On "
        f"the Weibull plot, failure number $i$ of $N$ stands at $Q = (i - 0.5)/N$. A line is "
        f"drawn through the points of the failures at {early} and {late} days. Keep time in days, "
        "and keep all the digits from one part to the next.",
        Number(
            "Find the shape $m$ of that line's law.",
            m,
            mistakes=[
                Mistake(1 / m, "slope upside down", "A slope is the rise over the run."),
                Mistake(
                    log((j - 0.5) / (i - 0.5)) / log(late / early),
                    "ln Q for ln(−ln R)",
                    "The height of a point is not ln Q. It takes two logarithms of R.",
                ),
                Mistake(
                    log(high / low) / (late - early), "t for ln t", "The time axis is logarithmic."
                ),
            ],
            hints=[
                r"Each point has $x = \ln t$ and $y = \ln(-\ln R)$, with $R = 1 - Q$.",
                "$m$ is the slope, $(y_2 - y_1)/(x_2 - x_1)$.",
            ],
        ),
        Number(
            "Find $t_0$ of the course's form.",
            law.t0,
            mistakes=[
                eta_for_t0(law.eta),
                Mistake(log(law.t0), "ln t0 for t0", "That is ln t0. One step is left."),
                Mistake(1 / law.t0, "sign of the intercept", "The line is y = mx − ln t0."),
            ],
            hints=[r"The line is $y = mx - \ln t_0$.", "Put in either point, and solve for $t_0$."],
        ),
        Number(
            "By what age have 63.2% of such membranes failed, according to the line?",
            law.eta,
            unit="days",
            mistakes=[
                Mistake(law.t0, "t0 taken as the scale η", "That is t0, which is not an age."),
                Mistake(law.time_to(0.632), "Q for R", "By then 63.2% survive."),
            ],
            hints=["There $R = e^{-1}$, so $y = 0$.", r"That age is the scale $\eta = t_0^{1/m}$."],
        ),
        figure=figure,
    )


@sheet.exercise("2.11", "Chance or wear?", reread=(10, "Maximum likelihood"))
def chance_or_wear(pick: Pick) -> Exercise:
    failures = pick(
        "failures",
        [(2, 3, 3.5, 4.5), (1.5, 3, 4, 4.5), (3.5, 4, 4.5, 4.6, 4.8), (0.2, 0.5, 1.5, 4)],
    )
    running = pick("running", [3, 2, 4, 6])
    end = pick("end", [5, 5.5, 6])
    r, times = len(failures), [*failures, *[end] * running]
    squares = sum(t**2 for t in times)
    t0 = squares / r
    steady = r * log(r / sum(times)) - r
    worn = log(prod(2 * t / t0 for t in failures)) - r
    free = round(fit(Weibull, failures, censored=[end] * running).log_likelihood, 2)
    aic = {"exponential": 2 - 2 * steady, "Rayleigh": 2 - 2 * worn, "Weibull": 4 - 2 * free}
    best = min(aic, key=aic.__getitem__)
    beaten = "Another law has a lower AIC. Work out all three; the lowest wins."
    return Exercise(
        f"Of {len(times)} X-ray tubes, {r} failed, at {listing(failures)} years. The other "
        f"{running} were still working at {end} years. Keep time in years.",
        Number(
            "Assume a Weibull law with $m = 2$, that is, a Rayleigh law. Find the "
            "maximum-likelihood estimate of $t_0$.",
            t0,
            mistakes=[
                left_out(sum(t**2 for t in failures) / r),
                taken_as_failed(squares / len(times)),
                eta_for_t0(sqrt(t0)),
            ],
            hints=[
                "Which tubes enter the sum, and which the count?",
                r"$\hat t_0 = \sum t_i^m / r$: the sum is over all tubes, and $r$ of them failed.",
            ],
        ),
        Number(
            "Now assume an exponential law instead, and fit it. Find its AIC.",
            aic["exponential"],
            mistakes=[
                Mistake(steady, "ln L for AIC", "That is ln L. AIC is made from it."),
                Mistake(-2 * steady, "parameters not charged", "AIC charges for each parameter."),
                Mistake(
                    4 - 2 * steady, "parameters miscounted", "That charges for two parameters."
                ),
                Mistake(2 + 2 * steady, "sign of ln L", "A likelier law must get a lower AIC."),
            ],
            hints=[
                r"Find $\hat\lambda = r/\tau$, then $\ln L = r\ln\hat\lambda - \hat\lambda\tau$.",
                r"$\text{AIC} = 2 \cdot (\text{number of parameters}) - 2\ln L$.",
            ],
            reread=(10, "Choosing among laws"),
        ),
        Choice(
            rf"The Rayleigh law of (a) has $\ln L = {worn:.2f}$. The best Weibull law, with $m$ "
            rf"fitted too, has $\ln L = {free:.2f}$. Which of the three laws has the best AIC?",
            best,
            list(aic),
            mistakes=others(
                best,
                "{} law preferred",
                {
                    "exponential": f"Fewer assumptions do not decide it. {beaten}",
                    "Rayleigh": f"These data need not show wear. {beaten}",
                    "Weibull": "It contains the other two, so its ln L is never smaller. Does the "
                    "gain pay for its second parameter?",
                },
            ),
            hints=[
                "How many parameters were fitted in each law?",
                "A further parameter must raise $\\ln L$ by more than 1. The lowest AIC is best.",
            ],
            reread=(10, "Choosing among laws"),
        ),
    )


CREDITS = {
    "dialysis_catheters": "the times to infection at 76 dialysis catheters, in days (McGilchrist "
    "and Aisbett, 1991). Take an infection as a failure, and treat the times as independent",
    "generator_fans": "the service records of 70 generator fans, in hours (Nelson's data)",
}


@sheet.exercise("2.12", "Published records", reread=(10, "Confidence intervals"))
def published(pick: Pick) -> Exercise:
    catheters, fans = CREDITS
    name, t = pick(
        "records",
        [(catheters, t) for t in (100, 60, 120, 160, 200)]
        + [(fans, t) for t in (4000, 5000, 7000)],
    )
    beta = pick("beta", [0.8, 0.9, 0.85, 0.75])
    data = dataset(name)
    result = fit(Weibull, data)
    law: Any = result.law
    low, high = result.intervals["m"]
    trend = "falls" if high < 1 else "rises" if low > 1 else "undecided"
    return Exercise(
        f'`data = rw.dataset("{name}")` holds {CREDITS[name]}. These are real data. Use the '
        "library as lecture 10 does; `data.failures` and `data.censored` are the two lists.",
        Probability(
            f"Estimate $R({t})$ without assuming any law. (What `rw.kaplan_meier` returns has a "
            "`.reliability(t)`, like a law.)",
            kaplan_meier(data).reliability(t),
            mistakes=[
                left_out(kaplan_meier(data.failures).reliability(t)),
                taken_as_failed(kaplan_meier(data.times).reliability(t)),
            ],
            hints=[
                "Some times are censored, and the estimate must be told which.",
                "Start from `rw.kaplan_meier(data.failures, censored=data.censored)`.",
            ],
            reread=(10, "Units still running"),
        ),
        Number(
            rf"Fit a Weibull law by maximum likelihood. Find its $t_\beta$ for $\beta = {beta}$.",
            law.time_to(beta),
            unit=data.unit,
            mistakes=[
                left_out(fit(Weibull, data.failures).law.time_to(beta)),
                taken_as_failed(fit(Weibull, data.times).law.time_to(beta)),
                Mistake(Weibull.from_scale(law.m, law.t0).time_to(beta), "t0 taken as the scale η"),
                Mistake(law.time_to(1 - beta), "Q for R", "By then that share has failed."),
            ],
            hints=[
                "`rw.fit(rw.Weibull, data.failures, censored=data.censored)` shows $m$ and $t_0$.",
                r"Solve $e^{-t^m/t_0} = \beta$, or call `.law.time_to` on the fit.",
            ],
            reread=(10, "Maximum likelihood"),
        ),
        Choice(
            "By the 95% confidence interval of that fit, how does the rate change with age?",
            trend,
            {
                "falls": "the data show that it falls",
                "rises": "the data show that it rises",
                "constant": "the data show that it is constant",
                "undecided": "it could be falling, constant or rising",
            },
            mistakes=others(
                trend,
                "trend taken as settled: {}",
                {
                    "falls": "That needs every m in the interval to be below 1, not just the best.",
                    "rises": "That needs every m in the interval to be above 1, not just the best.",
                    "constant": "A value that the data cannot rule out is not thereby proved.",
                },
            ),
            hints=[
                "Which parameter decides the trend, and at what value does the trend turn?",
                "Look at where the interval for $m$ lies against 1.",
            ],
        ),
    )
