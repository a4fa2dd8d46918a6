"""Exercise 4.7: Two sensors of three."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import YEAR, parallel_life
from relwidgets.course.sheets.structures import overlap_ignored
from relwidgets.course.sheets.usual import added_for_union, linear_r, median_for_mean
from relwidgets.systems.building import m_of_n


@sheet.exercise("4.7", "Two sensors of three", reread=(6, "Two of three against one"))
def voting(pick: Pick) -> Exercise:
    rate = pick("rate", [2e-5, 1e-5, 1.2e-5, 1.5e-5, 2.5e-5])
    years = pick("years", [2, 1.5, 2.5])
    system, p = m_of_n(2, 1, 2, 3), exp(-rate * years * YEAR)
    life, crossing = 1 / (3 * rate) + 1 / (2 * rate), log(2) / rate

    def other_groups(alone: float, any_one: float, all_three: float) -> list[Mistake]:
        return [
            Mistake(alone, "one element for the group", "That is for a single sensor."),
            Mistake(any_one, "one of three", "One sensor is not enough."),
            Mistake(all_three, "three of three", "The group survives its first failure."),
        ]

    t, r = years * YEAR, system.reliability(p)
    work = with_values(rate=rate, years=years, t=t, p=p, r=r, life=life, crossing=crossing)
    return Exercise(
        "A dialysis machine runs day and night, and needs at least two of its three pressure "
        rf"sensors. They fail independently, each at the constant rate ${tex(rate)}\ "
        r"\mathrm{h^{-1}}$, and are not repaired. A year has 8760 hours.",
        Probability(
            f"Find the reliability of the group after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(system.reliability(exp(-rate * years)), "years for hours"),
                Mistake(3 * p**2 * (1 - p), "exactly m for at least m"),
                *other_groups(p, 1 - (1 - p) ** 3, p**3),
                overlap_ignored(system, p),
            ],
            rarer=[
                Mistake(
                    p**2 * (1 - p) + p**3,
                    "binomial coefficient left out",
                    "Any of the three can be the one that has failed.",
                ),
                Mistake(
                    3 * p**2 - p**3,
                    "overlap miscounted",
                    "The state in which all three work must count once.",
                ),
                added_for_union(3 * p**2),
                linear_r(system.reliability(1 - rate * t)),
                Mistake(
                    exp(-t / life), "exponential law assumed", "The group's rate is not constant."
                ),
            ],
            hints=[
                "Find one sensor's reliability $p$ at that age.",
                "Add the probabilities that exactly two and that all three work.",
            ],
            solution=work(
                r"""
                The rate is per hour, so take $t = @years \cdot 8760 = @t$ h. One sensor survives
                with
                $$p = e^{-@rate \cdot @t} = @p$$
                The group works with exactly two sensors, which can happen in three ways, or with
                all three:
                $$R = 3p^2(1 - p) + p^3 = 3p^2 - 2p^3$$
                $$R = 3 \cdot @p^2 - 2 \cdot @p^3 = @r$$
                """
            ),
        ),
        Number(
            "Find the group's mean time to failure.",
            life,
            unit="h",
            mistakes=[
                Mistake(life / YEAR, "years for hours"),
                *other_groups(1 / rate, parallel_life([rate] * 3), 1 / (3 * rate)),
            ],
            rarer=[
                Mistake(
                    2 / (3 * rate),
                    "rate not lowered after a failure",
                    "That is 2/(3λ). After the first failure only two sensors can fail.",
                ),
                Mistake(
                    3 / (2 * rate),
                    "a term missing",
                    "That is 3/(2λ), the area under the first term of R alone.",
                ),
                Mistake(
                    1 / (2 * rate), "two of two", "That is for two sensors that are both needed."
                ),
                Mistake(13 / (6 * rate), "a sign lost", "The second term of R is subtracted."),
                Mistake(
                    6 / (5 * rate),
                    "fraction upside down",
                    "Check the subtraction of the two fractions.",
                ),
                *(
                    Mistake(n / rate, "mean lives added", "The sensors age side by side.")
                    for n in (2, 3)
                ),
                median_for_mean(crossing),
            ],
            hints=[
                "Write $R$ as a polynomial in $p$.",
                r"Put $p = e^{-\lambda t}$ and integrate: the area under $p^k$ is $1/(k\lambda)$.",
            ],
            solution=work(
                r"""
                Two of three work with $R = 3p^2 - 2p^3$. Put in $p = e^{-\lambda t}$:
                $$R(t) = 3e^{-2\lambda t} - 2e^{-3\lambda t}$$
                The mean life is the area under $R$, and the area under $e^{-at}$ is $1/a$:
                $$T_s = \frac{3}{2\lambda} - \frac{2}{3\lambda} = \frac{5}{6\lambda}$$
                That is *less* than one sensor's $1/\lambda$. Here
                $$T_s = \frac{5}{6 \cdot @rate} = @life\ \mathrm{h}$$
                """
            ),
        ),
        Number(
            "From what age on is the group less reliable than a single sensor?",
            crossing / YEAR,
            unit="years",
            mistakes=[
                Mistake(crossing, "years for hours"),
                Mistake(life / YEAR, "mean life for the crossing", "That is the group's T_s."),
                Mistake(0.5, "p for the age", "That is a sensor's reliability then. At what age?"),
            ],
            rarer=[
                Mistake(1 / rate / YEAR, "mean life for the crossing", "That is one sensor's T_s."),
                linear_r(0.5 / rate / YEAR),
                *(
                    Mistake(
                        log(x) / rate / YEAR,
                        "wrong crossing",
                        "Put that age's p into R(p) = p: it does not fit.",
                    )
                    for x in (1.5, 3)
                ),
            ],
            hints=[
                "For which $p$ between 0 and 1 is the group exactly as reliable as one sensor?",
                r"Solve $R(p) = p$, and then $e^{-\lambda t} = p$ for $t$.",
            ],
            solution=work(
                r"""
                Group and sensor are equally reliable when $3p^2 - 2p^3 = p$. That factorises as
                $p\,(1 - p)(2p - 1) = 0$, so the curves cross at $p = 1/2$; below that, voting
                does harm. Solve $e^{-\lambda t} = 1/2$:
                $$t = \frac{\ln 2}{\lambda} = \frac{\ln 2}{@rate} = @crossing\ \mathrm{h}$$
                In years,
                $$t = \frac{@crossing}{8760} = @age\ \mathrm{years}$$
                """,
                age=crossing / YEAR,
            ),
        ),
        figure=system,
        tutor={"system": system, "p": p},
        topic="m_of_n",
        like="in_time.vote_story",
    )
