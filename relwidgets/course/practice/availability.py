"""Practice in devices that are repaired."""

from math import exp
from typing import Any

from relwidgets.checking import Exercise, Mistake, Number, Probability, tex
from relwidgets.course.practice.diagrams import reduced
from relwidgets.course.practice.lives import YEAR, hours, per_hour
from relwidgets.course.practice.stories import Story, by_sort
from relwidgets.course.sheets.phrasing import added, steps, table, with_values
from relwidgets.repair.markov import Markov
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("availability", "Repair and availability", lecture=13)
MACHINES = [
    "CT scanner",
    "steriliser",
    "blood analyser",
    "dialysis machine",
    "bed lift",
    "gamma camera",
]
GUARDS = [
    "The emergency generator of a clinic",
    "The defibrillator in a hospital's lobby",
    "The low-oxygen alarm of an MRI room",
    "The relief valve of a steriliser",
    "The reserve battery of an operating lamp",
]


def down_time(q: float) -> Number:
    """The question that follows (a), the availability 1 − q."""
    return Number(
        "A year has 8760 hours. For how many of them is it down, on average?",
        q * YEAR,
        "h",
        rarer=[
            Mistake((1 - q) * YEAR, "A and U swapped", "That is the time for which it works."),
            Mistake(q * 365, "days for hours", "That is in days."),
        ],
        hints=[
            "The availability is the share of the time that it works.",
            "Take $1 - A$ of a year.",
        ],
        solution=with_values(q=q, down=q * YEAR)(
            r"It is down for the share $1 - A$ of the time: $$@q \cdot 8760 = @down\ \mathrm{h}$$"
        ),
        follows=lambda a: (1 - a) * YEAR,
    )


def repair_in_cycle(value: float) -> Mistake:
    message = "A cycle is a time of work and a repair. Divide by the whole cycle."
    return Mistake(value, "λ/μ for U", message)


def steady(rate: float, repair: float) -> Probability:
    up, down = 1 / rate, 1 / repair
    return Probability(
        "Find its availability in the long run.",
        up / (up + down),
        rarer=[
            repair_in_cycle(1 - down / up),
            Mistake(down / (rate + down), "mean time for rate", "μ is 1 over the repair time."),
        ],
        hints=[
            "Think of one cycle: a time of work, and then a repair. What share of it is work?",
            r"$A = \mu / (\lambda + \mu)$, where each rate is 1 over its mean time.",
        ],
        solution=with_values(up=up, down=down, a=up / (up + down))(r"""
            On average it works for $@up$ hours, and is then down for $@down$:
            $$A = \frac{@up}{@up + @down} = @a$$"""),
    )


@topic.kind(1, "The availability of one unit")
def one_unit(dice: Dice) -> Exercise:
    up, down = dice([400, 500, 800, 1000, 1250, 2000]), dice([16, 20, 25, 40, 50])
    works = dice(
        [
            f"works for ${hours(up)}$ on average before it fails",
            f"fails at the rate ${per_hour(1 / up)}$",
        ]
    )
    return Exercise(
        f"A hospital's {dice(MACHINES)} {works}. A repair takes ${hours(down)}$ on average.",
        steady(1 / up, 1 / down),
        down_time(down / (up + down)),
    )


@topic.kind(2, "The availability of one unit")
def after_a_service(dice: Dice) -> Exercise:
    rate, repair = dice([0.001, 0.002, 0.004, 0.005]), dice([0.02, 0.025, 0.04, 0.05, 0.1])
    t, both = round(dice([0.4, 0.8, 1.2]) / repair), rate + repair
    a = (repair + rate * exp(-both * t)) / both
    unbroken = "That is R, the probability of no failure at all. A repaired unit counts as well."
    return Exercise(
        rf"A hospital's {dice(MACHINES)} fails at the constant rate $\lambda = {per_hour(rate)}$, "
        rf"and is repaired at the rate $\mu = {per_hour(repair)}$. It is working now.",
        steady(rate, repair),
        Probability(
            f"Find the probability that it is working ${hours(t)}$ from now.",
            a,
            rarer=[
                Mistake(exp(-rate * t), "reliability for availability", unbroken),
                Mistake(repair / both, "steady value too soon", "That holds only in the long run."),
                Mistake(
                    (repair + rate * exp(-repair * t)) / both,
                    "wrong rate of settling",
                    "The start is forgotten at the rate λ + μ.",
                ),
            ],
            hints=[
                "$A(t)$ starts at 1, and sinks exponentially to the value of (a).",
                r"$A(t) = A + (1 - A)\, e^{-(\lambda + \mu) t}$.",
            ],
            solution=with_values(s=repair / both, q=rate / both, x=both * t, a=a)(r"""
                From 1 it sinks to the value $A$ of (a), at the rate $\lambda + \mu$:
                $$A(t) = A + (1 - A)\, e^{-(\lambda + \mu) t} = @s + @q \, e^{-@x} = @a$$"""),
            follows=lambda a: a + (1 - a) * exp(-both * t),
        ),
    )


def repaired_apart(dice: Dice, ways: list[str]) -> Exercise:
    story, down = Story(dice, ways), dice([20, 24, 40, 48])
    up = story.values(dice, [400, 500, 800, 1000, 1500, 2000])
    a = {name: x / (x + down) for name, x in up.items()}
    rough = story.system.reliability({name: 1 - down / x for name, x in up.items()})
    misread = [Mistake(m.value.reliability(a), m.name, m.message) for m in story.misreadings()]
    asked = f"Find the availability of the {story.device.name} in the long run."
    question = reduced(asked, story.system, a, *misread, repair_in_cycle(rough))
    question.hints = [
        "Find each part's own availability: its time of work over its whole cycle.",
        "The parts are independent, so use those as you would reliabilities in the block diagram.",
    ]
    rows = [(name, f"${tex(x)} / {tex(x + down)}$", a[name]) for name, x in up.items()]
    question.solution = with_values(
        rows=table(["Part", "Work over cycle", "Availability"], rows),
        steps=lambda: steps(story.system.reduce(a)),
    )(
        "The parts are independent, so their availabilities combine as reliabilities do. Below, "
        "$p$ and $R$ stand for availabilities.\n\n@rows\n\n@steps"
    )
    return Exercise(
        f"{story.text}\n\nThe mean time to failure is "
        f"{by_sort({name: hours(x) for name, x in up.items()})}. Any repair takes ${hours(down)}$ "
        "on average. Each part fails and is repaired independently of the others.",
        question,
        down_time(1 - question.answer),
        tutor={"system": story.system, "p": a},
    )


@topic.kind(2, "Independent repair")
def small_device(dice: Dice) -> Exercise:
    return repaired_apart(dice, ["either", dice(["one", "both", "either"])])


@topic.kind(2, "Hidden failures")
def hidden(dice: Dice) -> Exercise:
    rate, gap = dice([5e-5, 6e-5, 8e-5, 1e-4, 1.2e-4]), dice([720, 2190, 4380])
    x = rate * gap
    q = 1 - (1 - exp(-x)) / x
    worst = "That is the value just before a test. Average over the whole interval."
    return Exercise(
        rf"{dice(GUARDS)} fails unnoticed, at the constant rate "
        rf"$\lambda = {per_hour(rate)}$. It is tested every $\tau = {hours(gap)}$, "
        "and mended at once if it has failed.",
        Probability(
            "Find the exact probability that it is out of order at a random moment.",
            q,
            rarer=[
                Mistake(1 - exp(-x), "worst moment for the mean", worst),
                Mistake(x, "worst moment for the mean", worst),
                Mistake(x / 2, "λt for Q", "λτ/2 is a good estimate, but the exact mean is asked."),
            ],
            hints=[
                r"At a time $t$ after a test it has failed with probability $1 - e^{-\lambda t}$.",
                r"The mean of that from 0 to $\tau$ is $1 - (1 - e^{-\lambda\tau})/(\lambda\tau)$. "
                "Keep all your digits.",
            ],
            solution=with_values(x=x, q=q)(r"""
                Each test starts it afresh. Average $1 - e^{-\lambda t}$ over one interval, with
                $\lambda\tau = @x$: $$\bar Q = \frac{1}{\tau} \int_0^\tau (1 - e^{-\lambda t})\, dt
                = 1 - \frac{1 - e^{-@x}}{@x} = @q$$"""),
        ),
    )


@topic.kind(3, "Independent repair")
def large_device(dice: Dice) -> Exercise:
    return repaired_apart(dice, ["vote", "reserve"])


def _weights(n: int, needed: int, ratio: float, crews: int, is_cold: bool) -> list[float]:
    """The steady probabilities of 0 to n failed units, as multiples of the first."""
    weights = [1.0]
    for failed in range(n):
        running = min(needed, n - failed) if is_cold else n - failed
        weights.append(weights[-1] * running * ratio / min(crews, failed + 1))
    return weights


@topic.kind(3, "The steady state")
def one_crew(dice: Dice) -> Exercise:
    n, needed, is_cold = dice([(2, 1, False), (2, 1, True), (3, 2, False), (3, 1, False)])
    rate, repair = dice([0.002, 0.004, 0.005, 0.01]), dice([0.04, 0.05, 0.1])
    machine = dice(MACHINES)

    def chance(crews: int = 1, is_cold: bool = is_cold, ratio: float = rate / repair) -> float:
        weights = _weights(n, needed, ratio, crews, is_cold)
        return sum(weights[: n - needed + 1]) / sum(weights)

    def figure() -> Any:
        from relwidgets.drawing.states import StateDiagram

        states = [f"{k} failed" for k in range(n + 1)]
        arrows = {(states[k], states[k + 1]): rate * (1 if is_cold else n - k) for k in range(n)}
        arrows |= {(states[k + 1], states[k]): repair for k in range(n)}
        return StateDiagram(Markov(arrows, states[0], states[: n - needed + 1]))

    weights = _weights(n, needed, rate / repair, 1, is_cold)
    duty = (
        "Only one runs at a time, and an idle one cannot fail"
        if is_cold
        else "Each runs whenever it can"
    )
    crew = "That repairs several at once. There is one technician."
    return Exercise(
        f"A hospital has ${n}$ {machine}s, and its service is available while at least ${needed}$ "
        rf"can run. {duty}. A running one fails at the rate $\lambda = {per_hour(rate)}$. One "
        rf"technician repairs them, one at a time, at the rate $\mu = {per_hour(repair)}$.",
        Probability(
            "Find the availability of the service in the long run.",
            chance(),
            rarer=[
                Mistake(chance(crews=n), "independent repair assumed", crew),
                Mistake(chance(is_cold=not is_cold), "running units miscounted", "How many run?"),
                Mistake(1 - sum(weights[n - needed + 1 :]), "not normalised", "Divide by the sum."),
                Mistake(1 / sum(weights), "a state left out", "It also works with one failed."),
            ],
            hints=[
                "In the long run, the flows between two neighbouring states are equal: each is a "
                "state's probability times its arrow's rate.",
                "Write every probability as a multiple of the first, and make them add up to 1.",
            ],
            solution=with_values(
                rows=table(["Failed", "Weight"], enumerate(weights)),
                up=added(weights[: n - needed + 1]),
                total=sum(weights),
                a=chance(),
            )(
                "Give the first state the weight 1. The flows between neighbours balance, so each "
                r"next weight is the last times the rate of failing, over $\mu$."
                "\n\n@rows\n\nThe availability is the working states' share of all the weights: "
                r"$$A = \frac{@up}{@total} = @a$$"
            ),
        ),
        down_time(1 - chance()),
        figure=figure,
    )
