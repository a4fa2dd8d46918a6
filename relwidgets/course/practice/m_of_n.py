"""Practice in votes: systems that need at least m of their n elements."""

from itertools import combinations
from math import comb, prod
from string import ascii_lowercase

from relwidgets.checking import Count, Exercise, Mistake, Probability
from relwidgets.course.practice.diagrams import CHANCES, INDEPENDENT, chances, nested, reduced
from relwidgets.course.practice.reduction import from_story
from relwidgets.course.sheets.phrasing import added, multiplied, table, with_values
from relwidgets.course.sheets.structures import drawn, listed, overlap_ignored
from relwidgets.systems.building import m_of_n, parallel, series
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("m_of_n", "At least m of n", lecture=5)
HEADING = "At least m of n"
APART = "They fail independently."
EXACTLY = "exactly m for at least m"
GROUPS = [  # the whole, its parts, and what enough of them achieve
    ("An operating lamp", "LED modules", "lights the wound well enough"),
    ("A cochlear implant", "electrodes", "makes speech intelligible"),
    ("The vacuum plant of a hospital", "pumps", "meets the peak demand"),
    ("A surgical tracker", "cameras", "can locate the instrument"),
    ("The cooler of a CT scanner", "fans", "keeps the tube cool"),
    ("The battery of a mobile X-ray unit", "strings of cells", "can make an exposure"),
    ("An ambulance station", "vehicles", "covers its district"),
    ("An image archive", "disks", "can rebuild every scan"),
]


def exactly(k: int, n: int, p: float) -> float:
    return comb(n, k) * p**k * (1 - p) ** (n - k)


def at_least(m: int, n: int, p: float) -> float:
    return sum(exactly(k, n, p) for k in range(m, n + 1))


def ways_forgotten(value: float) -> Mistake:
    message = "That counts one choice of the working elements. How many choices are there?"
    return Mistake(value, "binomial coefficient left out", message)


def more_than_m(value: float) -> Mistake:
    return Mistake(value, "more than m for at least m", "That leaves out the case of exactly m.")


def as_parallel(value: float) -> Mistake:
    message = "That lets one working element do, as in parallel. The vote needs more."
    return Mistake(value, "a vote taken as parallel", message)


def story(dice: Dice, m: int, n: int | str) -> str:
    whole, parts, job = dice(GROUPS)
    return f"{whole} has ${n}$ {parts}, and {job} while at least ${m}$ of them work. {APART}"


@topic.kind(1, HEADING)
def alike(dice: Dice) -> Exercise:
    n, p = dice([3, 4, 5, 6]), dice(CHANCES[:7])
    m, q = dice(range(max(2, n - 2), n)), 1 - p
    system, terms = m_of_n(m, *ascii_lowercase[:n]), [exactly(k, n, p) for k in range(m, n + 1)]
    work = with_values(m=m, n=n, p=p, q=q, rest=n - m, ways=comb(n, m), one=terms[0], r=sum(terms))
    each = " + ".join(
        rf"{comb(n, k)} \cdot @p^{k} \cdot @q" + f"^{n - k}" * (n - k > 1) if k < n else "@p^@n"
        for k in range(m, n + 1)
    )
    return Exercise(
        f"{story(dice, m, n)} Each has the reliability $p = {p}$.",
        Probability(
            f"Find the probability that exactly ${m}$ of them work.",
            terms[0],
            rarer=[
                ways_forgotten(terms[0] / comb(n, m)),
                Mistake(sum(terms), "at least m for exactly m", "That counts more than m too."),
                Mistake(
                    comb(n, m) * p**m, "failed elements left out", "The others must have failed."
                ),
                Mistake(exactly(m, n, q), "p and q swapped", "That has m failed, not m working."),
            ],
            hints=[
                f"How likely is it that {m} given ones work, and the rest do not?",
                r"Multiply by the number of ways to choose them: $\binom{n}{m} p^m (1 - p)^{n-m}$.",
            ],
            solution=work(r"""
                There are $\binom{@n}{@m} = @ways$ ways to choose the ones that work, and all are
                equally likely: $$P = @ways \cdot @p^@m \cdot @q^@rest = @one$$"""),
        ),
        Probability(
            "Find the reliability $R$ of the whole.",
            sum(terms),
            rarer=[
                Mistake(terms[0], EXACTLY),
                more_than_m(sum(terms[1:])),
                ways_forgotten(sum(x / comb(n, k) for k, x in enumerate(terms, m))),
                as_parallel(1 - q**n),
                overlap_ignored(system, p),
            ],
            hints=[
                "Which numbers of working elements are enough?",
                f"Work out the same as in (a) for each number from {m} to {n}, and add.",
            ],
            solution=work(
                f"Any number from @m to @n will do. These cases exclude one another, so add: "
                f"$$R = {each}$$ $$R = @terms = @r$$",
                terms=added(terms),
            ),
            follows=lambda a: a + sum(terms[1:]),
        ),
        figure=drawn(system) if n < 6 else None,
        tutor={"system": system, "p": p},
    )


def working_states(m: int, p: dict[str, float]) -> str:
    rows = []
    for count in range(len(p), m - 1, -1):
        for working in combinations(p, count):
            factors = [p[name] if name in working else 1 - p[name] for name in p]
            rows.append((", ".join(working), f"${multiplied(factors)}$", prod(factors)))
    return table(["Working", "Product", "Probability"], rows)


@topic.kind(2, HEADING)
def unlike(dice: Dice) -> Exercise:
    m, n = dice([(2, 3), (2, 3), (3, 4), (2, 4)])
    names = ascii_lowercase[:n]
    system = m_of_n(m, *names)
    p = chances(dice, system)
    r, above = system.reliability(p), m_of_n(m + 1, *names).reliability(p)
    mean = "That gives every element the mean reliability. Take each with its own."
    return Exercise(
        f"{story(dice, m, n)} They are not alike: their reliabilities are {listed(p)}.",
        Probability(
            "Find the reliability $R$ of the whole.",
            r,
            rarer=[
                Mistake(r - above, EXACTLY),
                more_than_m(above),
                as_parallel(parallel(*names).reliability(p)),
                overlap_ignored(system, p),
                Mistake(at_least(m, n, sum(p.values()) / n), "reliabilities averaged", mean),
            ],
            hints=[
                "The binomial formula needs equal elements. List the states that work instead.",
                "A state's probability has a factor $p$ for each working element and $1 - p$ for "
                "each failed one. Add the states.",
            ],
            solution=with_values(rows=lambda: working_states(m, p), r=r)(
                "List the states in which enough work. Each has a factor $p$ for a working element "
                "and $1 - p$ for a failed one.\n\n@rows\n\n"
                "No two can happen together, so add them: $$R = @r$$"
            ),
        ),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
    )


@topic.kind(2, HEADING)
def vote_in_a_story(dice: Dice) -> Exercise:
    return from_story(dice, ["vote", dice(["one", "either", "both"])])


@topic.kind(3, HEADING)
def how_many(dice: Dice) -> Exercise:
    m, p = dice([2, 3]), dice([0.8, 0.85, 0.9])
    target = dice([0.96, 0.98, 0.99] if p < 0.9 else [0.98, 0.995])
    n = next(n for n in range(m, 12) if at_least(m, n, p) >= target)
    rows = [(k, at_least(m, k, p)) for k in range(m, n + 1)]
    work = with_values(m=m, n=n, p=p, q=1 - p, r=rows[-1][1], rows=table(["$n$", "$R$"], rows))
    few = [exactly(k, n, p) for k in range(m)]
    rule = rf"$R = 1 - \sum_{{k < {m}}} \binom{{n}}{{k}} p^k (1 - p)^{{n-k}}$"
    return Exercise(
        f"{story(dice, m, 'n')} Each has the reliability $p = {p}$. The design calls for a "
        f"reliability of at least ${target}$.",
        Count(
            "Find the smallest $n$ that will do.",
            n,
            rarer=[
                Mistake(n - 1, "one too few", "With that many, R is still under the target."),
                Mistake(n + 1, "one too many", "That meets the target, but so would fewer."),
                Mistake(n - m, "spares for elements", "That counts the spare ones only."),
            ],
            hints=[
                f"Try $n = {m}$, then {m + 1}, and so on.",
                f"It is quickest by failures: {rule}.",
            ],
            solution=work(
                f"The whole fails when fewer than @m work, so {rule}. Try each $n$ in turn:"
                "\n\n@rows\n\nThe first to reach the target is $n = @n$."
            ),
        ),
        Probability(
            "Find the reliability $R$ with that $n$.",
            rows[-1][1],
            rarer=[
                Mistake(exactly(m, n, p), EXACTLY),
                more_than_m(at_least(m + 1, n, p)),
                as_parallel(1 - few[0]),
            ],
            hints=[f"It fails only if fewer than {m} work.", f"{rule}."],
            solution=work(
                "Take from 1 the probability of each number that is too few, from none up: "
                "$$R = 1 - (@few) = @r$$",
                few=added(few),
            ),
            follows=lambda a: at_least(m, min(int(a), 50), p),
        ),
    )


@topic.kind(3, HEADING)
def channels(dice: Dice) -> Exercise:
    letters = iter(ascii_lowercase)
    lanes = [nested(dice, size, letters) for size in dice.some([1, 2, dice([1, 2])], 3)]
    after = nested(dice, dice([1, 2]), letters)
    system = series(m_of_n(2, *lanes), after)
    p = chances(dice, system)
    every = series(*lanes, after).reliability(p)
    measure = dice(
        ["the dose of a radiotherapy beam", "the oxygen in an anaesthetic", "a bypass flow"]
    )
    question = reduced(
        "Find the reliability $R$ of the whole.",
        system,
        p,
        Mistake(system.reliability(p) - every, EXACTLY),
        more_than_m(every),
        as_parallel(series(parallel(*lanes), after).reliability(p)),
    )
    question.hints = [
        "Reduce each channel to one block first. The three will differ.",
        "For two of three, $R = R_1 R_2 + R_1 R_3 + R_2 R_3 - 2 R_1 R_2 R_3$.",
    ]
    return Exercise(
        f"Three channels measure {measure}. At least two must work, and so must the output stage "
        f"that follows their vote. {INDEPENDENT} Their reliabilities are {listed(p)}.",
        question,
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
    )
