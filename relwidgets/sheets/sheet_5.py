"""Sheet 5: dependence, the best n, slips to find, and design (all the lectures)."""

from fractions import Fraction
from functools import partial
from math import exp, floor, log, sqrt

from relwidgets.checking import (
    Choice,
    Count,
    Design,
    Exercise,
    Formula,
    Mistake,
    Number,
    Pick,
    Probability,
    Sheet,
    tex,
)
from relwidgets.sheets import slips
from relwidgets.sheets.diodes import MODES, ModeFormula, mode_forgotten, two_states_assumed
from relwidgets.sheets.pump_brief import FORM, OVER_BUDGET, TARGET_MISSED, TOO_MANY_VALVES, Brief
from relwidgets.sheets.structures import bridge, drawn, listed
from relwidgets.systems.building import parallel, series
from relwidgets.systems.dependence import dependent_parallel, dependent_series
from relwidgets.systems.pump import PRICES, ROOM, InfusionPump, valve_modes
from relwidgets.systems.three_state import best_count, break_even_count

MODES_SWAPPED = "q_z and q_p swapped"
PER_HOUR = r"\ \mathrm{h^{-1}}"

sheet = Sheet("5", "Dependence, slips and design")


def independence_assumed(value: object) -> Mistake:
    message = "That holds for independent elements. These tend to fail together."
    return Mistake(value, "dependence ignored", message)


def rounded_down(n0: float) -> Mistake:
    return Mistake(floor(n0), "n0 rounded down", "Compare R for this n and its neighbours.")


@sheet.exercise("5.1", "Three fans in one dusty case", reread=(4, "Dependent elements"))
def fans(pick: Pick) -> Exercise:
    q = pick("q", [0.05, 0.04, 0.08, 0.1])
    second = pick("second", [0.3, 0.25, 0.35, 0.4])
    third = pick("third", [0.6, 0.5, 0.7])
    pair = dependent_series([1 - q, 1 - q * (1 - second) / (1 - q)]).reliability
    return Exercise(
        f"Each of the fans A, B and C of an ultrasound scanner fails within a year with "
        f"probability {q}. They breathe the same dust. If A fails in that year, B does so too with "
        f"probability {second}. If both A and B fail, C does so with probability {third}.",
        Probability(
            "One working fan is enough. What is the probability that the cooling fails?",
            dependent_parallel([q, second, third]).unreliability,
            mistakes=[
                independence_assumed(q**3),
                Mistake(
                    second * third,
                    "first factor left out",
                    "That is the probability once A is known to have failed.",
                ),
            ],
            hints=[
                "All three must fail. Take them one after another.",
                r"$Q = P(\bar A)\,P(\bar B \mid \bar A)\,P(\bar C \mid \bar A \cap \bar B)$.",
            ],
        ),
        Probability(
            "Suppose instead that both A and B are needed, whatever C does. What is the "
            "probability that both last the year?",
            pair,
            mistakes=[
                independence_assumed((1 - q) ** 2),
                Mistake(
                    (1 - q) * (1 - second),
                    "wrong condition",
                    "The conditional probability given is for a failed A, not for a working one.",
                ),
                Mistake(1 - q * second, "series and parallel swapped"),
            ],
            hints=[
                "First find the probability that both fail.",
                r"At least one fails with $P(\bar A) + P(\bar B) - P(\bar A \cap \bar B)$.",
            ],
        ),
    )


@sheet.exercise("5.2", "A stack of diodes", reread=(8, "The best number of elements"))
def stack(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.35, 0.3, 0.4, 0.5])
    q_p = pick("q_p", [0.025, 0.015, 0.04, 0.06])
    [n] = best_count(q_z, q_p, "series")
    n0, chain = break_even_count(q_z, q_p, "series"), series(*range(n))
    best = chain.three_state(q_z, q_p)
    return Exercise(
        "The rectifier of an X-ray generator is a chain of identical, independent diodes in "
        f"series. Each fails short with $q_z = {q_z}$ and open with $q_p = {q_p}$.",
        Count(
            "How many diodes give the highest reliability?",
            n,
            mistakes=[
                Mistake(best_count(q_p, q_z, "series")[0], MODES_SWAPPED),
                rounded_down(n0),
                Mistake(n0, "n0 for n", "That is n0. Diodes come in whole numbers."),
            ],
            hints=[
                "One more diode helps as long as $n < n_0$.",
                r"$n_0 = \ln\frac{q_p}{1 - q_z} \big/ \ln\frac{q_z}{1 - q_p}$, and the best $n$ is "
                r"$\lfloor n_0 \rfloor + 1$.",
            ],
        ),
        Probability(
            "What is that reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                mode_forgotten(1 - best.short),
                two_states_assumed(chain.reliability(1 - q_z - q_p)),
            ],
            hints=[
                "The chain is open if any diode is open, and short if all are short.",
                "$R = (1 - q_p)^n - q_z^n$.",
            ],
        ),
    )


@sheet.exercise("5.3", "Valves side by side", reread=(8, "The best number of elements"))
def side_by_side(pick: Pick) -> Exercise:
    modes = pick("modes", ["1/7 3/7", "1/13 4/13", "1/21 5/21", "4/19 10/19", "1/8 1/8", "1/6 1/6"])
    q_z, q_p = map(Fraction, modes.split())
    low, high = best_count(float(q_z), float(q_p), "parallel")
    options = {"A": (1,), "B": (2,), "C": (3,), "D": (1, 2), "E": (2, 3), "F": (3, 4)}
    letter = {counts: label for label, counts in options.items()}
    half = "No other n beats that one. But work out the R of each neighbour too, exactly."
    lesser = "Some other n has a higher R. Find n0 exactly, or work out R for n = 1, 2, 3 and 4."
    return Exercise(
        "A drain has $n$ identical, independent valves in parallel. A valve sticks open (short) "
        "with probability $q_z$, and blocks (open circuit) with probability $q_p$.",
        ModeFormula(
            "By how much does $R$ change when one more valve is added? Give $R_{n+1} - R_n$.",
            "q_p^n (1 - q_p) - (1 - q_z)^n q_z",
            {**MODES, "n": range(1, 6)},
            mistakes=[
                Mistake("q_z^n (1 - q_z) - (1 - q_p)^n q_p", MODES_SWAPPED),
                mode_forgotten("q_p^n (1 - q_p)"),
                Mistake(
                    "(1 - q_z)^n q_z - q_p^n (1 - q_p)",
                    "gain and loss swapped",
                    "That is the change in Q, which has the opposite sign.",
                ),
            ],
            hints=[
                "The group is short if any valve is short, and blocked if all are blocked.",
                "Write $R_n = (1 - q_z)^n - q_p^n$ for $n + 1$ and for $n$, and subtract.",
            ],
        ),
        Choice(
            f"Let $q_z = {q_z}$ and $q_p = {q_p}$ exactly. Which $n$ gives the highest $R$?",
            letter[low, high],
            {
                label: f"{n[0]} and {n[1]} equally" if n[1:] else f"{n[0]} alone"
                for label, n in options.items()
            },
            mistakes=[
                Mistake(label, "a tie missed", half)
                if n in [(low,), (high,)]
                else Mistake(label, "not the best n", lesser)
                for label, n in options.items()
                if n != (low, high)
            ],
            hints=[
                "Put $n = 1, 2, 3$ into your formula, and keep the fractions.",
                "Go on adding valves while the change is positive. What does a change of 0 mean?",
            ],
        ),
    )


@sheet.exercise("5.4", "How long to simulate?", reread=(9, "Simulation"))
def simulated(pick: Pick) -> Exercise:
    trials = pick("trials", [2000, 1000, 2500, 4000])
    failures = pick("failures", [50, 40, 64, 80])
    margin = pick("margin", [0.001, 0.002, 0.0005])
    q = failures / trials
    needed = 4 * q * (1 - q) / margin**2
    return Exercise(
        f"A simulation of a hospital's oxygen network fails in {failures} of {trials} trials.",
        Number(
            r"Estimate the standard error $\sigma$ of $\hat R$.",
            sqrt(q * (1 - q) / trials),
            mistakes=[
                Mistake(q * (1 - q) / trials, "σ² for σ", "That is the variance."),
                Mistake(sqrt(q * (1 - q)), "one trial for all", "That is for a single trial."),
            ],
            hints=[r"First find $\hat R$ and $\hat Q$.", r"$\sigma = \sqrt{RQ/N}$."],
        ),
        Number(
            rf"How many trials in all would narrow the interval $\hat R \pm 2\sigma$ to "
            rf"$\pm {margin}$, if $\hat R$ stays as it is?",
            needed,
            mistakes=[
                Mistake(needed / 4, "σ for 2σ", "That makes σ itself so small, not 2σ."),
                Mistake(
                    sqrt(needed * trials),
                    "error taken to fall as 1/N",
                    "Twice the trials do not halve the error: it falls as 1/√N.",
                ),
            ],
            hints=[r"What must $\sigma$ be?", r"Solve $\sigma = \sqrt{RQ/N}$ for $N$."],
        ),
    )


@sheet.exercise("5.5", "Find the slip: a worn tyre", reread=(2, "The Rayleigh law"))
def worn_tyre(pick: Pick) -> Exercise:
    k = pick("k", [2e-9, 1e-9, 1.5e-9, 2.5e-9])
    years = pick("years", [2, 1.5])
    return slips.find_the_slip(
        rf"A wheelchair's tyre has the failure rate $\lambda(t) = kt$, with $k = {tex(k)}\ "
        rf"\mathrm{{h^{{-2}}}}$. What is the probability that it fails within {years} years? "
        "(A year has 8760 hours.)",
        partial(slips.wear, k, years),
        slips.WEAR,
        pick("slip", ["Q for R", "factor 1/2 lost", "1 − H for R"]),
        (
            "Check the integral, the step from $H$ to $R$, and which event the question is about.",
            r"$Q = 1 - \exp(-\int_0^t k\tau\,d\tau)$.",
        ),
    )


@sheet.exercise("5.6", "Find the slip: two paths", reread=(7, "Inclusion and exclusion"))
def two_paths(pick: Pick) -> Exercise:
    p = {"a": pick("a", [0.8, 0.7, 0.75]), "b": pick("b", [0.6, 0.5, 0.65])}
    p["c"] = pick("c", [0.55, 0.45, 0.4])
    return slips.find_the_slip(
        rf"These independent elements have {listed(p)}, and $q = 1 - p$. Find $R$ from the minimal "
        r"paths $T_1 = \{a, b\}$ and $T_2 = \{a, c\}$.",
        partial(slips.paths, p["a"], p["b"], p["c"]),
        slips.PATHS,
        pick("slip", list(slips.PATHS)),
        (
            "Which elements must work for one path, and which for both? Is a state counted twice?",
            "Check by reduction: b and c are in parallel, and a is in series with them.",
        ),
        figure=series("a", parallel("b", "c")),
    )


@sheet.exercise("5.7", "Find the slip: three diodes", reread=(8, "Three-state elements in series"))
def three_diodes(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.15, 0.1, 0.2, 0.25])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
    return slips.find_the_slip(
        f"Three independent diodes are in series. Each fails short with $q_z = {q_z}$ and open "
        f"with $q_p = {q_p}$. Find $R$ by listing the states in which the chain works.",
        partial(slips.diodes, q_z, q_p),
        slips.DIODES,
        pick("slip", list(slips.DIODES)[::-1]),
        (
            "One diode's three probabilities must add up to 1. Each state needs one factor for "
            "each diode, and may arise in several orders.",
            "Check by the other route: $R = 1 - Q_p - Q_z = (1 - q_p)^3 - q_z^3$.",
        ),
        figure=drawn(series("D1", "D2", "D3"), symbol="diode"),
    )


@sheet.exercise("5.8", "Find the slip: a bridge", reread=(9, "Decomposing the bridge"))
def bridged(pick: Pick) -> Exercise:
    outer = pick("outer", [(0.9, 0.8, 0.6, 0.7), (0.95, 0.85, 0.7, 0.6), (0.7, 0.6, 0.8, 0.9)])
    link = pick("link", [0.75, 0.8, 0.65, 0.85])
    p = dict(zip("12345", [*outer[:2], link, *outer[2:]], strict=True))
    return slips.find_the_slip(
        f"The independent elements of this bridge have {listed(p)}, and $q = 1 - p$. Element 3 "
        "passes the signal both ways. Find $R$ by decomposition on 3.",
        partial(slips.bridge, p),
        slips.BRIDGE,
        pick("slip", list(slips.BRIDGE)),
        (
            "Draw the diagram twice, with a wire and with a gap in place of 3.",
            "A wire leaves two parallel pairs in series. A gap leaves two chains in parallel.",
        ),
        figure=bridge(1, 2, 3, 4, 5),
    )


@sheet.exercise("5.9", "Find the slip: a mean life", reread=(6, "Parallel systems in time"))
def three_lamps(pick: Pick) -> Exercise:
    rates = pick("rates", [(1, 2, 4), (1, 3, 4), (2, 3, 5), (1.5, 2, 3), (1, 2.5, 3), (1, 2, 5)])
    given = ", ".join(rf"$\lambda_{i} = {rate}$" for i, rate in enumerate(rates, 1))
    return slips.find_the_slip(
        f"A theatre light works while any of its three independent lamps does. Their constant "
        f"failure rates are {given} per year. Find its mean time to failure.",
        partial(slips.mean_life, rates),
        slips.MEAN_LIFE,
        pick("slip", list(slips.MEAN_LIFE)),
        (
            "Multiply the brackets out yourself. How many terms are there, with which signs, and "
            "what is the product of two exponentials?",
            r"Each non-empty set of lamps gives $1/\sum\lambda$: plus if its size is odd, minus "
            "if it is even.",
        ),
        unit="years",
    )


MONITORS = {
    "spare chain": series("a", parallel("b", series("c", "d"))),
    "two pairs": series(parallel("a", "b"), parallel("c", "d")),
    "bypass": parallel("d", series("a", parallel("b", "c"))),
    "inner pair": series("a", parallel("b", "c"), "d"),
}


@sheet.exercise("5.10", "The weak element of a monitor", reread=(11, "Finding the weak element"))
def monitor(pick: Pick) -> Exercise:
    system = MONITORS[pick("diagram", list(MONITORS))]
    chances = pick("p", [(0.9, 0.7, 0.6, 0.85), (0.95, 0.55, 0.8, 0.75), (0.85, 0.65, 0.7, 0.9)])
    prices = pick("prices", [(90, 20, 25, 60), (30, 50, 10, 80), (120, 15, 60, 25)])
    p, price = dict(zip("abcd", chances, strict=True)), dict(zip("abcd", prices, strict=True))
    importance, r = system.importance(p), system.reliability(p)
    gain = {x: system.reliability({**p, x: 1 - (1 - p[x]) ** 2}) - r for x in p}
    best = max(p, key=lambda x: gain[x] / price[x])
    new = 0.95

    def lure(x: str) -> Mistake:
        if x == max(p, key=gain.__getitem__):
            return Mistake(x, "price ignored", "That spare gains the most, but at what price?")
        if x == min(p, key=p.__getitem__):
            why = "That is the least reliable element. How much does the system depend on it?"
            return Mistake(x, "importance ignored", why)
        return Mistake(x, "not the best buy", "Another spare gains more for each euro.")

    return Exercise(
        f"The independent elements of a patient monitor have {listed(p)}.",
        Number(
            "Find the Birnbaum importance $I_b$ of element b.",
            importance["b"],
            mistakes=[
                Mistake(
                    system.reliability({**p, "b": 1}),
                    "failed case not subtracted",
                    "That is R with b working. Without b the system may still work.",
                ),
                Mistake(
                    importance["b"] * (1 - p["b"]),
                    "potential for importance",
                    "That is what a perfect b would gain. Compare a working b with a failed one.",
                ),
                Mistake(r / p["b"], "series rule for any element", "I = R/p holds only in series."),
            ],
            hints=[
                "Decompose on b.",
                r"$I_b = R(\text{b works}) - R(\text{b has failed})$.",
            ],
        ),
        Number(
            f"By how much does $R$ rise if b is replaced by a part with $p_b = {new}$?",
            system.reliability({**p, "b": new}) - r,
            mistakes=[
                Mistake(new - p["b"], "importance ignored", "That is b's gain, not the system's."),
                Mistake(
                    system.reliability({**p, "b": new}), "new R for its rise", "That is the new R."
                ),
            ],
            hints=[
                "$R$ is a straight line in $p_b$.",
                r"Its slope is $I_b$: $\Delta R = I_b\,\Delta p_b$.",
            ],
        ),
        Choice(
            "Instead, you may give one element an identical, independent spare in parallel. A "
            f"spare for a, b, c or d costs {', '.join(f'€{x}' for x in prices[:3])} or "
            f"€{prices[3]}, in that order. Which raises $R$ the most per euro?",
            best,
            list(p),
            mistakes=[lure(x) for x in p if x != best],
            hints=[
                "A spare raises an element's reliability from $p$ to $1 - q^2$, that is, by $pq$.",
                r"Find $I\,p\,q$ for each element, and divide by its price.",
            ],
            reread=(11, "Spending the budget"),
        ),
        figure=system,
    )


@sheet.exercise("5.11", "Valves over the years", reread=(11, "Valves that fail in two ways"))
def clamps(pick: Pick) -> Exercise:
    rate_z = pick("rate_z", [6e-5, 5e-5, 8e-5])
    rate_p = pick("rate_p", [1e-5, 4e-6, 5e-6])
    t = pick("t", [5000, 4000, 6000, 8000])
    q_z, q_p = valve_modes(t, rate_z, rate_p)
    # Only limits for which a student's rounding cannot change the count.
    limit = pick("limit", [x for x in (0.0005, 0.001, 0.002) if 0.1 < log(x, q_z) % 1 < 0.9])
    alone_z, alone_p = 1 - exp(-rate_z * t), 1 - exp(-rate_p * t)
    n = next(n for n in range(1, 100) if q_z**n < limit)
    pair = series(1, 2)
    competing = "That lets each failure happen on its own. A valve suffers only the first of them."
    return Exercise(
        rf"A working valve sticks open at the constant rate $\lambda_z = {tex(rate_z)}{PER_HOUR}$, "
        rf"and blocks at $\lambda_p = {tex(rate_p)}{PER_HOUR}$. It then stays as it is. Valves "
        f"fail independently, and the mission lasts {t} h.",
        Probability(
            "What is the probability $q_z$ that one valve is stuck open at the end?",
            q_z,
            mistakes=[
                Mistake(alone_z, "competing failure ignored", competing),
                Mistake(q_p, MODES_SWAPPED),
                Mistake(q_z + q_p, "both modes counted", "That is failure of either kind."),
            ],
            hints=[
                "How likely is it to have failed at all? What share of failures is of this kind?",
                r"$q_z = (\lambda_z/\lambda)(1 - e^{-\lambda t})$, with "
                r"$\lambda = \lambda_z + \lambda_p$.",
            ],
        ),
        Probability(
            "What is the reliability of two such valves, one after the other on a tube?",
            pair.three_state(q_z, q_p).reliability,
            mistakes=[
                Mistake(
                    pair.three_state(alone_z, alone_p).reliability,
                    "competing failure ignored",
                    competing,
                ),
                two_states_assumed(pair.reliability(1 - q_z - q_p)),
                Mistake(pair.three_state(q_p, q_z).reliability, MODES_SWAPPED),
            ],
            hints=[
                "Find $q_p$ as you found $q_z$. Then this is lecture 8.",
                "Neither may be blocked, and not both stuck open: $R = (1 - q_p)^2 - q_z^2$.",
            ],
        ),
        Count(
            "If all the valves on the tube are stuck open, the drug flows freely. What is the "
            f"smallest number of valves that keeps the probability of this below {limit}?",
            n,
            mistakes=[
                Mistake(n - 1, "count rounded down", "Work out Q_z for that n. Is it low enough?"),
                Mistake(n + 1, "one valve too many", "Enough, but is it the smallest number?"),
            ],
            hints=["This is about $Q_z$ alone, not about $R$.", "Try $n = 1, 2, 3, …$ in $q_z^n$."],
        ),
    )


def approximated(value: float) -> Mistake:
    message = "That is lecture 11's approximation for good parts. It is too rough for these."
    return Mistake(value, "βq for the common cause", message)


@sheet.exercise("5.12", "Compressors with a common cause", reread=(11, "Common causes"))
def compressors(pick: Pick) -> Exercise:
    rate = pick("rate", [4e-5, 5e-5, 6e-5, 8e-5])
    t = pick("t", [3000, 2000, 4000])
    beta = pick("beta", [0.1, 0.05, 0.15, 0.2])
    n = pick("n", [2, 3])
    p = exp(-rate * t)
    own, common = p ** (1 - beta), p**beta
    group = parallel(*range(n))
    twice = "That leaves each copy its full rate. The common cause is a share of that rate."
    return Exercise(
        rf"A ventilator has {n} compressors in parallel. Each fails at the constant rate $\lambda "
        rf"= {tex(rate)}{PER_HOUR}$ in all. A share $\beta = {beta}$ of that rate is a common "
        f"cause, which stops them all at once; the rest is independent. The mission lasts {t} h.",
        Probability(
            "What is the probability that the air supply fails during the mission?",
            1 - common * group.reliability(own),
            mistakes=[
                independence_assumed(group.unreliability(p)),
                Mistake(1 - common * group.reliability(p), "common share counted twice", twice),
                approximated(beta * (1 - p) + (1 - p) ** 2) if n == 2 else None,
                Mistake(
                    group.unreliability(own),
                    "common cause left out",
                    "That is for their own failures only. Where does the common cause stand?",
                ),
            ],
            hints=[
                "Draw the common cause as one more block, in series with the parallel group.",
                r"That block has the rate $\beta\lambda$, and each compressor is left with "
                r"$(1 - \beta)\lambda$.",
            ],
        ),
        Probability(
            "To what value would that probability fall with ever more compressors?",
            1 - common,
            mistakes=[
                independence_assumed(0),
                Mistake(beta, "β for a probability", "β is a share of the rate, not of missions."),
                approximated(beta * (1 - p)),
            ],
            hints=["Against which block is a spare no help?", "Let the group's own $R$ reach 1."],
        ),
        Formula(
            "Now take three pressure sensors, of which two must work, with a common cause of the "
            r"same kind. Each has the reliability $p$ in all. Find $R$ for any $p$ and $\beta$. "
            "You may type `beta` for `β`.",
            "p^β (3 p^(2(1-β)) - 2 p^(3(1-β)))",
            {"p": (0.3, 1), "β": (0.05, 0.9)},
            mistakes=[
                independence_assumed("3p^2 - 2p^3"),
                Mistake("p^β (3p^2 - 2p^3)", "common share counted twice", twice),
                Mistake("3 p^β p^(2(1-β)) (1 - p^(1-β))", "exactly m for at least m"),
            ],
            hints=[
                r"If $p = e^{-\lambda t}$, what is $e^{-\beta\lambda t}$?",
                r"Put $p^{1-\beta}$ into the 2-of-3 formula, and put $p^\beta$ in series.",
            ],
        ),
    )


# Time, β, the motor's η, budget and target. For each, at least three designs pass.
BRIEFS = [
    (2500, 0.05, 7000, 520, 0.915),
    (2000, 0.05, 5000, 520, 0.925),
    (2500, 0.1, 5000, 520, 0.875),
    (3000, 0.05, 5000, 500, 0.83),
    (3500, 0.1, 7000, 520, 0.825),
    (3000, 0.1, 10000, 520, 0.89),
    (1500, 0.05, 15000, 510, 0.965),
    (2500, 0.05, 15000, 510, 0.93),
    (1000, 0.1, 20000, 500, 0.975),
    (2000, 0.1, 20000, 510, 0.945),
    (1500, 0.05, 30000, 490, 0.965),
    (2500, 0.1, 30000, 510, 0.93),
]


@sheet.exercise("5.13", "Design the pump", reread=(11, "Spending the budget"))
def design(pick: Pick) -> Exercise:
    brief = Brief(*pick("brief", BRIEFS))
    prototype = InfusionPump()
    rows = [
        ["Part", *ROOM],
        ["---"] * (len(ROOM) + 1),
        ["Price, €", *(str(PRICES[part]) for part in ROOM)],
        ["How many", *(f"{least} to {most}" for least, most in ROOM.values())],
    ]
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return Exercise(
        f"A home-care service wants the infusion pump of lecture 11 to last **{brief.t} h** with a "
        f"reliability of **at least {brief.target}**, for **at most €{brief.budget}**. It "
        "prescribes a motor whose records fit a Weibull law with $m = 2$ and the scale "
        rf"$\eta = {tex(brief.eta)}$ h, and the common-cause share $\beta = {brief.common_cause}$. "
        f"All else is as in the lecture, and the one mains supply costs €{PRICES['mains']}.\n\n"
        f"{table}\n\nYou may calculate by hand, with `rw.InfusionPump`, or in the live figure. "
        "To open that, copy these lines into a cell and fill in the dots:\n\n```python\n"
        "motor = rw.Weibull.from_scale(m=..., eta=...)\n"
        'pump = rw.InfusionPump(common_cause=..., laws={"motor": motor})\n'
        "rw.explorers.design(pump, t=..., target=..., budget=...)\n```",
        Design(
            f"Give the number of each part, in the form `{FORM}`. That is the prototype, drawn "
            "below. Any design that meets both limits passes.",
            brief.example(),
            brief.missed,
            mistakes=[
                Mistake(prototype.counts, TARGET_MISSED),
                Mistake({**dict.fromkeys(ROOM, 2), "sensor": 4}, OVER_BUDGET),
                Mistake(prototype.changed(valve=6).counts, TOO_MANY_VALVES),
            ],
            hints=[
                "Start from the prototype. Which element has the largest improvement potential?",
                "Try one more of each part, and buy the one that gains the most per euro. Then "
                "rank them again: each purchase changes the order.",
                "If the money runs out just short of the target, trade one purchase for another. "
                "Some spares gain almost nothing, and a valve can do harm.",
            ],
        ),
        figure=prototype.system,
    )
