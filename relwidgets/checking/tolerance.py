"""How close is close enough. There is no absolute tolerance: a tiny Q matters."""

import math
from decimal import Decimal

TOLERANCE = 0.005


def error(given: float, true: float, probability: bool) -> float:
    """The error as a share of the true value, or of the smaller of R and 1 − R.

    >>> error(0.991, 0.9999, probability=True) > TOLERANCE > error(0.991, 0.9909, False)
    True
    """
    scale = min(true, 1 - true) if probability and 0 <= true <= 1 else abs(true)
    if given == true:
        return 0.0
    return abs(given - true) / scale if scale else math.inf


def close(given: float, true: float, probability: bool) -> bool:
    # The last factor keeps an error of exactly 0.5% inside, whichever way floats round it.
    return error(given, true, probability) <= TOLERANCE * (1 + 1e-9)


def rounds_to(true: float, given: float, needed: int = 1) -> bool:
    """Is ``given`` what ``true`` becomes when rounded to ``needed`` or more significant digits?

    >>> rounds_to(0.9963, 0.996), rounds_to(0.9963, 0.997), rounds_to(1e-9, 0)
    (True, False, False)
    """
    if not given or not true:
        return False
    last_needed = 10.0 ** (math.floor(math.log10(abs(true))) - needed + 1)
    return abs(given - true) <= 0.5 * min(last_place(given), last_needed) * (1 + 1e-9)


def last_place(value: float) -> float:
    """What the last digit of a number is worth, trailing zeros aside."""
    return 10.0 ** int(Decimal(f"{value:.14g}").normalize().as_tuple().exponent)


def digits(value: float, place: float = 0) -> int:
    """How many are significant. ``place`` is what the last is worth, if that is a typed zero.

    >>> digits(0.0086), digits(0.0086, 1e-5), digits(1200)
    (2, 3, 2)
    """
    return len(str(round(abs(value) / (place or last_place(value) or 1))))


def betrays(given: float, slip: float, true: float, needed: int = 4, place: float = 0) -> bool:
    """Do the digits of a value inside the tolerance show that it came from ``slip``?

    It takes ``needed`` of them, and they must not be the true value's, rounded or cut short.
    ``place`` is what the last one is worth, if that is a typed zero.

    >>> [betrays(given, 0.8549536, 0.854596) for given in (0.85495, 0.855, 0.8545, 0.8548)]
    [True, False, False, False]
    """
    place = place or last_place(given)
    if digits(given, place) < needed:
        return False
    if abs(given - true) < max(place * 0.9999, 1e-9 * abs(true)):
        return False
    return abs(given - slip) <= max(place * 0.500001, abs(slip - true) / 20)


def written(value: float) -> str:
    """Seven digits of a number, or more where they would hide its distance from 1.

    >>> written(0.82543721), written(1 - 2.5e-9), written(17724.0)
    ('0.8254372', '0.9999999975', '17724')
    """
    return f"{value:.15g}" if 0.9999 < value < 1 else f"{value:.7g}"
