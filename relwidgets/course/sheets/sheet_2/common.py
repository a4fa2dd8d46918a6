"""What several exercises of sheet 2 share."""

from typing import Any

from relwidgets.checking import Mistake
from relwidgets.lifetimes.families import Exponential
from relwidgets.lifetimes.mixture import Mixture
from relwidgets.wording import in_words

PER_HOUR = r"\ \mathrm{h^{-1}}"


def two_kinds(c1: float, rate1: float, rate2: float) -> Mixture:
    return Mixture([(c1, Exponential(rate1)), (1 - c1, Exponential(rate2))])


def left_out(value: float) -> Mistake:
    message = "That leaves out the units that did not fail. Their time at work is evidence too."
    return Mistake(value, "censored units left out", message)


def taken_as_failed(value: float) -> Mistake:
    message = "That counts every unit as failed. Some were still working when last seen."
    return Mistake(value, "censored units counted as failed", message)


def eta_for_t0(value: float) -> Mistake:
    message = "That is the scale η of other books. The course writes R = exp(−t^m / t0)."
    return Mistake(value, "t0 taken as the scale η", message)


def others(answer: str, name: str, replies: dict[str, str]) -> list[Mistake]:
    """A mistake for each wrong option of a choice."""
    return [Mistake(x, name.format(x), why) for x, why in replies.items() if x != answer]


def listing(times: Any) -> str:
    return in_words(f"{t:g}" for t in times)
