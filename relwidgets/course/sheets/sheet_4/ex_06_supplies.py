"""Exercise 4.6: A pair that ages."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import parallel_life, rates_added
from relwidgets.lifetimes.families import Exponential
from relwidgets.systems.building import parallel


@sheet.exercise("4.6", "A pair that ages", reread=(6, "The failure rate of a system"))
def supplies(pick: Pick) -> Exercise:
    a, b = pick("λ1", [0.2, 0.1, 0.15, 0.25]), pick("λ2", [0.5, 0.4, 0.6])
    t = pick("t", [2, 1.5, 2.5])
    system = parallel(1, 2)
    law = system.lifetime({1: Exponential(a), 2: Exponential(b)})
    constant = Mistake(
        1 / parallel_life([a, b]), "1/T_s for λ", "λ = 1/T_s needs a constant rate. Is this one?"
    )
    r1, r2 = exp(-a * t), exp(-b * t)
    f, r = law.density(t), law.reliability(t)
    work = with_values(a=a, b=b, both=a + b, t=t, r1=r1, r2=r2, r12=r1 * r2, f=f, r=r)
    slips = [
        Mistake(
            a * b,
            "rates multiplied",
            "Probabilities of failing multiply in parallel; rates do not.",
        ),
        Mistake((a + b) / 2, "rates averaged", "That is the average of the two rates."),
        Mistake(a * b / (a + b), "mean lives added", "That is one over the sum of the mean lives."),
    ]
    return Exercise(
        "An anaesthesia machine has two independent power supplies in parallel, which are not "
        rf"repaired. Their failure rates are constant: $\lambda_1 = {a}$ and $\lambda_2 = {b}$ "
        "per year.",
        Number(
            f"Find the failure rate of the pair at the age of {t} years.",
            law.hazard(t),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
            ],
            rarer=[
                constant,
                *slips,
                Mistake(
                    -log(r) / t,
                    "mean rate for the rate",
                    "That is the rate's average up to that age.",
                ),
                Mistake(f / (1 - r), "Q for R", "Divide f by R, not by Q."),
                Mistake(
                    (a * r1 + b * r2) / (r1 + r2),
                    "overlap left out",
                    "R has a third term, for both supplies working.",
                ),
                Mistake((a * r1 + b * r2) / r, "overlap left out", "f has a third term, like R."),
                Mistake(
                    (f + 2 * (a + b) * r1 * r2) / r,
                    "a sign lost",
                    "The third term of f keeps its minus.",
                ),
                Mistake(a, "limit for the rate", "That is the better supply's own rate."),
                Mistake(r, "R for λ", "That is the pair's reliability."),
                Mistake(1 - r, "Q for λ", "That is the pair's Q."),
            ],
            hints=[
                "Write the pair's $R(t)$ as a sum of three exponentials.",
                r"Differentiate it for $f = -dR/dt$. Then $\lambda = f/R$.",
            ],
            solution=work(
                r"""
                The rate of the pair is not constant, so go back to the definition
                $\lambda = f/R$. The parallel rule $R_1 + R_2 - R_1R_2$ and its derivative give
                $$R(t) = e^{-@a t} + e^{-@b t} - e^{-@both t}$$
                $$f(t) = -R'(t) = @a\,e^{-@a t} + @b\,e^{-@b t} - @both\,e^{-@both t}$$
                At @t years,
                $$R = @r1 + @r2 - @r12 = @r$$
                $$f = @a \cdot @r1 + @b \cdot @r2 - @both \cdot @r12 = @f$$
                $$\lambda(@t) = \frac{@f}{@r} = @rate\ \text{per year}$$
                """,
                rate=f / r,
            ),
        ),
        Number(
            "To what value does that rate tend at a great age?",
            min(a, b),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(max(a, b), "the wrong survivor", "Which supply tends to fail first?"),
                constant,
            ],
            rarer=[
                *slips,
                Mistake(0, "f for λ", "f tends to 0, but so does R. What does their ratio do?"),
            ],
            hints=[
                "If a very old pair still works, what is probably left of it?",
                "In both $f$ and $R$, keep only the exponential that falls most slowly.",
            ],
            solution=work(
                r"""
                An old pair that still works is almost surely running on its better supply alone.
                The formulas agree. In both
                $$R = e^{-@a t} + e^{-@b t} - e^{-@both t}$$
                and $f = -R'$, the term with the smallest rate falls most slowly, and in the end
                dwarfs the others:
                $$\lambda(t) = \frac{f}{R} \to \frac{@a\,e^{-@a t}}{e^{-@a t}}
                  = @a\ \text{per year}$$
                """
            ),
        ),
        figure=system,
        tutor={"system": system, "p": {"1": r1, "2": r2}, "title": "The first step of (a)"},
        topic="in_time",
    )
