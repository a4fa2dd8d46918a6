"""Exercise 5.5: Find the slip: a worn tyre."""

from functools import partial
from math import exp

from relwidgets.checking import Exercise, Mistake, Pick, tex
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.usual import density_for_chance


@sheet.exercise("5.5", "Find the slip: a worn tyre", reread=(2, "The Rayleigh law"))
def worn_tyre(pick: Pick) -> Exercise:
    k = pick("k", [2e-9, 1e-9, 1.5e-9, 2.5e-9])
    years = pick("years", [2, 1.5])
    t = years * 8760
    h = k * t**2 / 2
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
        data={"k": k},
        rarer=[
            Mistake(1 - exp(-k * t), "k taken as a constant rate", "k is not λ: the rate is kt."),
            Mistake(
                exp(-2 * h), "factor 1/2 lost", "That is R, and the integral of kt is not kt²."
            ),
            Mistake(
                1 - h,
                "1 − H for R",
                "That is 1 − H, which is near R only while H is tiny. And Q is asked for.",
            ),
            density_for_chance(k * t * exp(-h)),
        ],
        topic="laws",
        like="steady_wear",
    )
