"""Practice in spares that wait."""

from itertools import accumulate, count
from math import exp

from relwidgets.checking import Count, Exercise, Mistake, Number, Probability
from relwidgets.course.practice.diagrams import chances, nested, reduced
from relwidgets.course.practice.in_time import RATES, over_a_diagram
from relwidgets.course.practice.lives import hours, per_hour, poisson, rate_for_mean, rounded
from relwidgets.course.sheets.phrasing import added, steps, table, with_values
from relwidgets.course.sheets.structures import drawn
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("standby", "Standby", lecture=12)
COLD = "Cold spares and the Erlang law"
WARM = "Warm spares, and several needed"
UNITS = [  # the place, the unit, and its usual mean life in hours
    ("A field hospital gets its power from", "generator", 500),
    ("A surgical microscope gets its light from", "lamp", 1000),
    ("A hospital ship gets its oxygen from", "concentrator", 4000),
    ("A remote clinic cools its vaccines with", "compressor", 10_000),
    ("A dialysis ward gets its water through", "pump", 5000),
    ("An isolation ward keeps its low pressure with", "fan", 8000),
]
NUMBERS = ["no", "one", "two", "three"]


def several(n: int, noun: str) -> str:
    return f"{NUMBERS[n]} {noun}{'s' * (n > 1)}"


def story(dice: Dice, needed: int = 1) -> tuple[str, float, float]:
    """The words, the rate of a running unit, and a mission that makes failures likely."""
    place, unit, life = dice(UNITS)
    rate = rounded(dice([0.5, 0.8, 1, 1.6, 2]) / life)
    t = rounded(dice([0.4, 0.6, 0.8, 1, 1.2, 1.5]) / (needed * rate))
    group = f"{several(needed, unit)}{', all of them needed' * (needed > 1)}"
    text = (
        f"{place} {group}. While it runs, a {unit} fails at the constant rate "
        rf"$\lambda = {per_hour(rate)}$. Nothing is repaired."
    )
    return text, rate, t


def as_hot(value: float, kept: str = "cold") -> Mistake:
    message = (
        "That is for units in parallel, which all run from the start. A waiting spare lasts longer."
    )
    return Mistake(value, f"hot spares for {kept}", message)


def miscounted(value: float) -> Mistake:
    message = "Count the lives again: the unit that runs first, and then each spare."
    return Mistake(value, "units and spares confused", message)


def perfect_switch(value: float) -> Mistake:
    return Mistake(
        value, "switch taken as perfect", "A spare helps only if its switching succeeds."
    )


def one_runs(value: float) -> Mistake:
    message = "Several units run at once, so failures come that many times as often."
    return Mistake(value, "one running for several", message)


def cold(dice: Dice, spares: int, switch: float = 1, needed: int = 1) -> Exercise:
    text, rate, t = story(dice, needed)
    total, a = needed * rate, needed * rate * t
    weights = [switch**k for k in range(spares + 1)]
    terms = [w * x for w, x in zip(weights, poisson(a, spares), strict=True)]
    mean, s = sum(weights) / total, "s^k " * (switch < 1)
    plain, symbol = sum(poisson(a, spares)), rf"{needed if needed > 1 else ''}\lambda"
    work = with_values(a=a, total=total, t=t, n=spares, terms=added(terms), r=sum(terms), mean=mean)
    whole = "The switch is not needed until a unit fails, so it cannot spoil the first life."
    switching = (
        f"Each switching succeeds with probability $s = {switch}$; if it does not, all is lost."
        if switch < 1
        else "The switching never fails."
    )
    weighted = ", each times the probability that its stretch begins at all" * (switch < 1)
    each = r" Each failure also needs a successful switching, hence $s^k$." * (switch < 1)
    return Exercise(
        f"{text} There {'is' if spares == 1 else 'are'} {several(spares, 'cold spare')}, which "
        f"cannot fail while waiting. {switching}",
        Probability(
            f"Find the probability that the supply survives ${hours(t)}$.",
            sum(terms),
            rarer=[
                perfect_switch(plain),
                Mistake(switch * plain, "switch in series", whole),
                one_runs(
                    sum(w * x for w, x in zip(weights, poisson(rate * t, spares), strict=True))
                ),
                as_hot(1 - (1 - exp(-a)) ** (spares + 1)),
                miscounted(sum(terms[:-1])),
                miscounted(sum(poisson(a, spares + 1))),
                Mistake(terms[-1], "exactly n for at most n", "Fewer failures will do as well."),
            ],
            hints=[
                f"Failures come at the steady rate ${symbol}$. How many can the supply survive?",
                rf"Add ${s}e^{{-a}} a^k / k!$ for $k$ from 0 to {spares}, with $a = {symbol} t$.",
            ],
            solution=work(rf"""
                Failures come at the rate ${symbol}$, so their number follows the Poisson law with
                the mean $a = @total \cdot @t = @a$. The supply survives up to @n of them.{each}
                $$R = \sum_{{k=0}}^{{@n}} {s}\frac{{a^k}}{{k!}} e^{{-a}} = @terms = @r$$"""),
        ),
        Number(
            "Find the mean life $T_s$ of the supply.",
            mean,
            "h",
            rarer=[
                perfect_switch((spares + 1) / total),
                Mistake(switch * (spares + 1) / total, "switch in series", whole),
                one_runs(mean * needed),
                as_hot(sum(1 / k for k in range(1, spares + 2)) / total),
                miscounted(sum(weights[:-1]) / total),
                rate_for_mean(1 / mean),
            ],
            hints=[
                f"The life is a row of stretches, each with the mean $\\frac{{1}}{{{symbol}}}$.",
                f"Add their means{weighted}.",
            ],
            solution=work(
                rf"""
                The life is a row of stretches from one failure to the next, each with the mean
                $\frac{{1}}{{{symbol}}}$. Add their means{weighted}:
                $$T_s = \frac{{@weights}}{{@total}} = @mean\ \mathrm{{h}}$$""",
                weights=added(weights),
            ),
        ),
    )


@topic.kind(1, COLD)
def cold_spares(dice: Dice) -> Exercise:
    return cold(dice, dice([1, 1, 2]))


@topic.kind(2, "A switch that may fail")
def poor_switch(dice: Dice) -> Exercise:
    return cold(dice, dice([1, 2]), switch=dice([0.8, 0.85, 0.9, 0.95]))


@topic.kind(2, COLD)
def how_many(dice: Dice) -> Exercise:
    (text, rate, t), target = story(dice), dice([0.95, 0.98, 0.99, 0.995])
    terms = poisson(rate * t, 9)
    sums = list(accumulate(terms))
    n = next(k for k in count() if sums[k] >= target)
    hot = next(k for k in count() if 1 - (1 - terms[0]) ** (k + 1) >= target)
    rows = table(["Spares $k$", "$P(k)$", "$R$"], list(zip(count(), terms, sums))[: n + 1])
    return Exercise(
        f"{text} Cold spares cannot fail while waiting, and the switching never fails.",
        Count(
            f"How many spares does the supply need, to survive ${hours(t)}$ with a probability of "
            f"at least ${target}$?",
            n,
            rarer=[
                miscounted(n + 1),
                as_hot(hot),
                Mistake(n - 1, "target just missed", "R is still too low."),
            ],
            hints=[
                "With $k$ spares the supply survives up to $k$ failures.",
                r"Add $P(k) = e^{-a} a^k / k!$, with $a = \lambda t$, until the sum is enough.",
            ],
            solution=with_values(a=rate * t, rate=rate, t=t, rows=rows, n=n)(
                r"The number of failures follows the Poisson law, with $a = @rate \cdot @t = @a$. "
                "Each spare adds one term $P(k) = e^{-a} a^k / k!$ to $R$:\n\n@rows\n\n"
                "The target is first reached at $k = @n$."
            ),
        ),
    )


@topic.kind(3, WARM)
def several_needed(dice: Dice) -> Exercise:
    return cold(dice, dice([1, 2]), switch=dice([1, 0.9, 0.95]), needed=dice([2, 3]))


@topic.kind(3, WARM)
def warm_spare(dice: Dice) -> Exercise:
    text, rate, t = story(dice)
    idle = rate * dice([0.2, 0.25, 0.4, 0.5])
    a, b, mean = rate * t, idle * t, 1 / (rate + idle) + 1 / rate
    r = exp(-a) * (1 + a / b * (1 - exp(-b)))
    work = with_values(a=a, b=b, ratio=a / b, r=r, rate=rate, both=rate + idle, mean=mean)
    as_cold = "That is for a cold spare. This one can fail while it waits."
    return Exercise(
        rf"{text} There is one warm spare, which fails at the rate $\lambda_0 = {per_hour(idle)}$ "
        "while waiting. The switching never fails.",
        Probability(
            f"Find the probability that the supply survives ${hours(t)}$.",
            r,
            rarer=[
                Mistake(exp(-a) * (1 + a), "cold spares for warm", as_cold),
                as_hot(1 - (1 - exp(-a)) ** 2, "warm"),
                as_hot(1 - (1 - exp(-a)) * (1 - exp(-b)), "warm"),
                Mistake(r - exp(-a), "one case only", "The first unit may also last throughout."),
            ],
            hints=[
                "Either the first unit lasts; or it fails at some time $x$, the spare has survived "
                "its wait, and it runs for the rest. Integrate over $x$.",
                r"$R = e^{-\lambda t} [1 + (\lambda/\lambda_0)(1 - e^{-\lambda_0 t})]$.",
            ],
            solution=work(r"""
                Either the first unit lasts, or it fails at a time $x$, and the spare both survives
                its wait and runs for the rest:
                $$R = e^{-\lambda t} + \int_0^t \lambda e^{-\lambda x} \, e^{-\lambda_0 x} \,
                e^{-\lambda (t - x)} \, dx = e^{-\lambda t} \left[1 + \frac{\lambda}{\lambda_0}
                (1 - e^{-\lambda_0 t})\right]$$
                $$R = e^{-@a} [1 + @ratio (1 - e^{-@b})] = @r$$"""),
        ),
        Number(
            "Find the mean life $T_s$ of the supply.",
            mean,
            "h",
            rarer=[
                Mistake(2 / rate, "cold spares for warm", as_cold),
                as_hot(1.5 / rate, "warm"),
                Mistake(
                    1 / rate + 1 / idle, "mean lives added", "Once it runs, the spare has λ too."
                ),
                miscounted(1 / (rate + idle)),
            ],
            hints=[
                "There are two stretches: until the first failure of either unit, and after it.",
                r"The first ends at the rate $\lambda + \lambda_0$, and the second at $\lambda$.",
            ],
            solution=work(r"""
                While both are sound, a failure comes at the rate $\lambda + \lambda_0$. Whichever
                it strikes, one running unit is left. Add the means of the two stretches:
                $$T_s = \frac{1}{@both} + \frac{1}{@rate} = @mean\ \mathrm{h}$$"""),
        ),
    )


@topic.kind(3, COLD)
def inside_a_system(dice: Dice) -> Exercise:
    system, t = nested(dice, dice([3, 4])), dice([4000, 5000, 8000])
    rates = chances(dice, system, RATES)
    weakest = max(rates, key=rates.__getitem__)
    bare = {name: exp(-rate * t) for name, rate in rates.items()}
    p = bare | {weakest: bare[weakest] * (1 + rates[weakest] * t)}
    question = reduced(
        f"Find the probability that the whole survives ${hours(t)}$.",
        system,
        p,
        as_hot(system.reliability(bare | {weakest: 1 - (1 - bare[weakest]) ** 2})),
        miscounted(system.reliability(bare)),
    )
    question.hints = [
        f"Take {weakest} and its spare as one block. Find each block's reliability at that age.",
        r"With one cold spare it is $e^{-\lambda t}(1 + \lambda t)$. Then reduce the diagram.",
    ]
    question.solution = with_values(
        x=weakest,
        rows=table(["Block", r"$\lambda t$", "$p$"], [(x, rates[x] * t, p[x]) for x in p]),
        steps=lambda: steps(system.reduce(p)),
    )(
        r"With its spare, block @x survives one failure, so $p = e^{-\lambda t}(1 + \lambda t)$. "
        "The others have $p = e^{-\\lambda t}$.\n\n@rows\n\n@steps"
    )
    return Exercise(
        f"{over_a_diagram(dice, rates)} Element {weakest} has one cold spare like itself, and the "
        "switching never fails.",
        question,
        figure=drawn(system, {weakest: "+ spare"}, highlight=[weakest]),
        tutor={"system": system, "p": p},
    )
