"""Exercise 5.5: Find the slip: a worn tyre."""

from functools import partial

from relwidgets.checking import Exercise, Pick, tex
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet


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
