"""Exercise 6.10: Suction that must not stop."""

from relwidgets.checking import Exercise, Formula, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import repair_ignored

# The story, and how many pumps run while none is down and while one is.
PLANTS = {
    "2 of 3": ("three vacuum pumps, and needs two. Every pump that is up runs.", 3, 2),
    "3 of 4": ("four vacuum pumps, and needs three. Every pump that is up runs.", 4, 3),
    "2 and a cold spare": (
        "three vacuum pumps, and needs two. Only two run at a time. A third that is up stands by, "
        "cannot fail while it does, and takes over without fail.",
        2,
        2,
    ),
}


@sheet.exercise("6.10", "Suction that must not stop", reread=(13, "The time to the first failure"))
def suction(pick: Pick) -> Exercise:
    story, j, k = PLANTS[pick("plant", list(PLANTS))]
    up, down = pick("MTTF", [2000, 1500, 2500, 4000]), pick("MTTR", [50, 40, 80, 100])
    rate, repair = 1 / up, 1 / down
    lost = k * rate / (k * rate + repair)

    def life(first: int, second: int, mending: float = repair) -> float:
        return ((first + second) * rate + mending) / (first * second * rate**2)

    def formula(first: int, second: int) -> str:
        return f"({first + second} λ + μ)/({first * second} λ^2)"

    pair = "That is the lecture's parallel pair. How many pumps run in each state here?"
    counted = "Count the pumps that run in each state: any one of them may fail."
    quick = "That is only the leading term for quick repairs. Keep the rest."
    work = with_values(j=j, k=k, total=j + k, product=j * k, rate=rate, repair=repair)
    return Exercise(
        rf"A hospital's suction plant has {story} A running pump fails at the constant rate "
        r"$\lambda$. One technician repairs a failed pump at the constant rate $\mu$. A pump's "
        f"MTTF is {up} h, and its MTTR is {down} h.",
        Probability(
            "Every pump was up, and one has just failed. Find the probability that another fails "
            "before that one is repaired.",
            lost,
            mistakes=[
                Mistake(rate / (rate + repair), "running units miscounted", counted),
                Mistake(1 - lost, "the other arrow", "That is the chance that the repair wins."),
            ],
            rarer=[
                Mistake(
                    (k + 1) * rate / ((k + 1) * rate + repair), "running units miscounted", counted
                ),
                Mistake(
                    k * rate / repair,
                    "one rate for the sum",
                    "Divide by the sum of the rates of all the arrows that leave the state.",
                ),
            ],
            hints=[
                "Two arrows leave the state with one pump down. What are their rates?",
                "The chances of the arrows are in the ratio of their rates.",
            ],
            solution=work(
                r"""
                The rates are $\lambda = 1/@up = @rate$ and $\mu = 1/@down = @repair$ per hour.
                With one pump down, @k run. So a failure at the rate $@k\lambda$ races a repair at
                the rate $\mu$, and wins with probability
                $$\frac{@k\lambda}{@k\lambda + \mu}
                  = \frac{@k \cdot @rate}{@k \cdot @rate + @repair} = @lost$$
                """,
                up=up,
                down=down,
                lost=lost,
            ),
        ),
        Formula(
            "At the start every pump is up. Find the mean time until too few are up for the first "
            r"time, for any $\lambda$ and $\mu$.",
            formula(j, k),
            {"λ": (0.1, 2), "μ": (0.5, 10)},
            mistakes=[
                repair_ignored(f"1/({j} λ) + 1/({k} λ)"),
                Mistake(formula(2, 1), "the pair's formula", pair),
                Mistake(f"μ/({j * k} λ^2)", "approximation for the exact value", quick),
                Mistake(
                    f"({j} λ + μ)/({j * k} λ^2)",
                    "started with one down",
                    "That is the mean time from the state with one pump down.",
                ),
                Mistake(
                    f"1/({j} λ) + 1/({k} λ + μ)",
                    "no return after repair",
                    "After a repair the plant starts afresh, with its whole mean time before it.",
                ),
                Mistake(formula(3, 2), "hot spares for cold", "The spare cannot fail as it waits.")
                if j == k
                else Mistake(formula(j, j), "running units miscounted", counted),
            ],
            hints=[
                "Let $T_a$ be the mean time to failure with all pumps up, and $T_b$ with one down. "
                "Each is the mean stay, plus what follows it.",
                rf"$T_a = 1/({j}\lambda) + T_b$. From the other state, a repair leads back to "
                "$T_a$, and a failure leaves no time at all.",
            ],
            solution=work(
                r"""
                Let $T_a$ be the mean time to failure with all pumps up, when @j run, and $T_b$
                with one down, when @k run. Each is the mean stay, plus what follows it:
                $$T_a = \frac{1}{@j\lambda} + T_b, \qquad
                  T_b = \frac{1}{@k\lambda + \mu} + \frac{\mu}{@k\lambda + \mu}\,T_a$$
                Put the first into the second, and multiply by $@k\lambda + \mu$. That leaves
                $@k\lambda\,T_b = 1 + \mu/(@j\lambda)$, and so
                $$T_a = \frac{1}{@j\lambda} + \frac{1}{@k\lambda} + \frac{\mu}{@product\lambda^2}
                  = \frac{@total\lambda + \mu}{@product\lambda^2}$$
                """
            ),
        ),
        Number(
            "Find that mean time for these pumps.",
            life(j, k),
            unit="h",
            mistakes=[
                repair_ignored(life(j, k, 0)),
                Mistake(life(2, 1), "the pair's formula", pair),
            ],
            rarer=[
                Mistake(life(j, k) - life(j, k, 0), "approximation for the exact value", quick),
                Mistake(life(j, k, down), "mean time for rate", "μ is one over the MTTR."),
                Mistake(life(j, k, 2 * repair), "two crews for one", "One pump is being repaired."),
                Mistake(life(j, k) / 8760, "years for hours"),
            ],
            hints=[
                "The formula of (b) takes rates, and the statement gives mean times.",
                r"$\lambda = 1/\text{MTTF}$ and $\mu = 1/\text{MTTR}$, both per hour.",
            ],
            solution=work(
                r"""
                Without repair, $\mu = 0$, the plant would last $@plain$ h on average. With
                $\lambda = @rate$ and $\mu = @repair$ per hour in (b), it lasts
                $$T_s = \frac{@total \cdot @rate + @repair}{@product \cdot (@rate)^2}
                  = @life\ \mathrm{h}$$
                """,
                plain=life(j, k, 0),
                life=life(j, k),
            ),
            follows=lambda b: b(λ=rate, μ=repair),
        ),
        topic="availability",
    )
