"""Slips that turn up on several sheets. Each takes the value that the slip leads to."""

from typing import Any

from relwidgets.checking import Mistake


def h_for_q(value: Any) -> Mistake:
    message = "That is the area H under the rate, the exponent. Q ≈ H only while H is tiny."
    return Mistake(value, "λt for Q", message)


def linear_r(value: Any) -> Mistake:
    message = "That takes exp(−x) as 1 − x, which is too rough unless x is tiny."
    return Mistake(value, "λt for Q", message)


def density_for_chance(value: Any) -> Mistake:
    message = "That comes from the density f at one moment. A probability is an area under f."
    return Mistake(value, "density for a probability", message)


def rate_for_chance(value: Any) -> Mistake:
    message = "That comes from the failure rate at one moment. A rate is not a probability."
    return Mistake(value, "rate for a probability", message)


def minus_lost(value: Any) -> Mistake:
    message = "The exponent has lost its minus. Without it, R would grow beyond 1."
    return Mistake(value, "minus lost in the exponent", message)


def log10_for_ln(value: Any) -> Mistake:
    message = "That uses log₁₀. Take the natural logarithm: ln on a calculator, log in Python."
    return Mistake(value, "log10 for ln", message)


def mean_for_quantile(value: Any) -> Mistake:
    message = "That is the mean life. The question asks for the age at which R has a given value."
    return Mistake(value, "mean for a quantile", message)


def median_for_mean(value: Any) -> Mistake:
    message = "That is the median, the age at which R = 1/2. The mean life is the area under R."
    return Mistake(value, "median for mean", message)


def added_for_union(value: Any) -> Mistake:
    message = "That adds the probabilities of events that can happen together, so it counts twice."
    return Mistake(value, "probabilities added", message)


def both_modes_multiplied(value: Any) -> Mistake:
    message = (
        "That is (1 − Q_z)(1 − Q_p), as if short and open were independent. They exclude one "
        "another: the circuit is in exactly one of three states."
    )
    return Mistake(value, "short and open taken as independent", message)


def working_for_not_failed(value: Any) -> Mistake:
    message = (
        "That uses 1 − q_z − q_p, the probability that an element works. But an element that is "
        "not open may be short, and one that is not short may be open."
    )
    return Mistake(value, "working for not failed in this way", message)


def one_case_only(value: Any) -> Mistake:
    return Mistake(value, "one case only", "That covers one case only. Weight all, and add.")


def weights_left_out(value: Any) -> Mistake:
    message = "The cases cannot simply be added: each happens only some of the time."
    return Mistake(value, "the pivot's weights left out", message)


def cases_averaged(value: Any) -> Mistake:
    message = "That is the plain average of the cases, but they are not equally likely."
    return Mistake(value, "cases averaged", message)


def best_slips(one: float, every: float, n: int, n0: float) -> list[Mistake]:
    """Wrong values of the highest R = (1 − one)ⁿ − everyⁿ of n three-state elements."""
    other = "That is R for a neighbouring number of elements, which is not the best."
    whole = "That puts n0 itself into R. Elements come in whole numbers."
    return [
        both_modes_multiplied((1 - one) ** n * (1 - every**n)),
        *(Mistake((1 - one) ** k - every**k, "not the best n", other) for k in (n - 1, n + 1)),
        Mistake((1 - one) ** n0 - every**n0, "n0 for n", whole),
        Mistake((1 - every) ** n - one**n, "q_z and q_p swapped"),
        Mistake(
            1 - one**n - every**n, "one rule for both modes", "One failure needs only one element."
        ),
        Mistake((1 - one) ** n + every**n, "a sign lost", "Subtract both ways of failing from 1."),
        added_for_union(1 - n * one - every**n),
    ]
