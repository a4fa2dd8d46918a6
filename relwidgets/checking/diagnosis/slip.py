"""One way to go wrong, and the names by which slips are grouped."""

import math
from typing import Any, NamedTuple

LEFT_OUT = "an element left out"
SWAPPED = "series and parallel swapped"
P_FOR_Q = "p for q"
OVERLAP = "overlapping paths taken as independent"
ADDED = "probabilities added"
TERM = "a term missing"
SIGN = "a wrong sign"
FACTOR = "a factor missing"
LOG = "log10 for ln"
TIME = "a time unit not converted"
TEN = "a factor of ten"
COMBINED = "rates or means combined wrongly"
INVERSE = "a rate for a mean"
LINEAR = "λt for Q"

LN10 = math.log(10)


class Guess(NamedTuple):
    """``what`` follows the words "you may have", with {} for the ``place``.

    ``value`` is what the slip leads to: a number, a formula's values, or sets of elements. On the
    way there it may be the wrong system.
    """

    name: str
    what: str
    value: Any
    place: str = ""
