"""What several exercises of sheet 6 share."""

from math import comb, exp

from relwidgets.checking import Mistake
from relwidgets.course.sheets.phrasing import digits, multiplied

YEAR = 8760


def binomial_term(n: int, k: int, p: float) -> str:
    r"""The chance of exactly k in n, as a product in LaTeX.

    >>> print(binomial_term(3, 2, 0.9), "and", binomial_term(3, 3, 0.9))
    3 \cdot 0.9^2 \cdot 0.1 and 0.9^3
    """
    powers = [digits(x) + f"^{j}" * (j > 1) for x, j in [(p, k), (1 - p, n - k)] if j]
    return multiplied([comb(n, k), *powers] if 0 < k < n else powers)


def hot_for_cold(value: float) -> Mistake:
    message = "That has the spares running in parallel. A cold spare cannot fail while it waits."
    return Mistake(value, "hot spares for cold", message)


def spares_miscounted(value: float) -> Mistake:
    message = "Count again: the unit that is in use at the start is not one of the spares."
    return Mistake(value, "units and spares confused", message)


def one_unit_only(value: float) -> Mistake:
    return Mistake(value, "one unit for the group", "That is the value for a single unit.")


def exponential_assumed(value: float) -> Mistake:
    message = "That is exp(−t/T_s), which needs a constant failure rate. This group has none."
    return Mistake(value, "exponential law assumed", message)


def stages_averaged(value: float) -> Mistake:
    message = "That gives every stage one average rate. Each stage is left at a rate of its own."
    return Mistake(value, "rates averaged", message)


def two_equal_stages(exposure: float) -> float:
    """R of two stages in a row with one rate, where ``exposure`` is that rate times t."""
    return exp(-exposure) * (1 + exposure)


def last_stage_lost(value: float) -> Mistake:
    message = "One stage is missing: the group goes on working after its last reserve is gone."
    return Mistake(value, "a stage left out", message)


def up_for_down(value: float) -> Mistake:
    message = "A and U = 1 − A have changed places. Does the question ask about up, or down?"
    return Mistake(value, "A and U swapped", message)


def ratio_for_share(value: float) -> Mistake:
    message = (
        "That takes MTTR/MTTF for U. The time down is a share of the whole cycle, up and down."
    )
    return Mistake(value, "λ/μ for U", message)


def repair_ignored(value: float | str) -> Mistake:
    return Mistake(value, "repair ignored", "That holds if nothing is ever repaired.")
