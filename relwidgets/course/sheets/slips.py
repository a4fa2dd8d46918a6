"""Calculations with one slip in them, for sheet 5.

Each function writes its calculation with the named slip, or with none. The lines after a slip
follow from it correctly, as they would in a student's work.
"""

from collections.abc import Mapping
from itertools import combinations
from math import exp, prod
from typing import Any

from relwidgets.checking import tex
from relwidgets.course.sheets.slip_hunt import Slip, Working
from relwidgets.course.sheets.slip_hunt import find_the_slip as find_the_slip


def _printed(value: float) -> float:
    """A value as its line shows it. Later lines go on from that, so that they can be checked."""
    return round(value, 6)


def _digits(value: float) -> str:
    return tex(_printed(value))


WEAR = {
    "days for hours": Slip(1, "k is per hour squared, so the time must be in hours."),
    "factor 1/2 lost": Slip(
        2,
        "The integral of kt is not kt².",
        r"The integral of $k\tau$ from 0 to $t$ is $kt^2/2$, and the classmate has lost the half.",
    ),
    "1 − H for R": Slip(
        3,
        "R ≈ 1 − H only while H is tiny.",
        "The reliability is $e^{-H}$. The classmate takes $1 - H$, which is close only "
        "while $H$ is tiny.",
    ),
    "Q for R": Slip(
        4,
        lesson="The question is about *failing*, but the classmate reports $R$, the probability of "
        "surviving.",
    ),
}


def wear(k: float, years: float, slip: str) -> Working:
    per_year = 365 if slip == "days for hours" else 8760
    t = years * per_year
    area, h = ("kt^2", k * t**2) if slip == "factor 1/2 lost" else ("kt^2/2", k * t**2 / 2)
    rule, survival = (
        ("1 - H", lambda h: 1 - h) if slip == "1 − H for R" else ("e^{-H}", lambda h: exp(-h))
    )
    event, asked = ("R", lambda r: r) if slip == "Q for R" else ("1 - R", lambda r: 1 - r)
    r = _printed(survival(_printed(h)))
    return [
        rf"The time is $t = {years} \cdot {per_year} = {tex(t)}$.",
        f"The area under the rate is $H = {area} = {_digits(h)}$.",
        f"So $R = {rule} = {_digits(r)}$.",
        f"The probability asked for is ${event} = {_digits(asked(r))}$.",
    ], asked(survival(h))


PATHS = {
    "overlapping paths taken as independent": Slip(
        2,
        lesson="The classmate multiplies the paths' probabilities, as if they were independent. "
        "They share a, and the product counts $p_a$ twice: both work when a, b and c do.",
    ),
    "a bound for the exact value": Slip(
        3,
        lesson="The plain sum counts twice the states in which both paths work, so it is only an "
        "upper bound. The classmate found their probability, but did not subtract it.",
    ),
    "series and parallel swapped": Slip(
        1,
        lesson="A path works only if *all* its elements do, so their reliabilities multiply. "
        "The classmate uses the parallel rule.",
    ),
}


def paths(a: float, b: float, c: float, slip: str) -> Working:
    each, first, second = "$P(T_1) = p_a p_b = {}$ and $P(T_2) = p_a p_c = {}$", a * b, a * c
    if slip == "series and parallel swapped":
        each = "$P(T_1) = 1 - q_a q_b = {}$ and $P(T_2) = 1 - q_a q_c = {}$"
        first, second = 1 - (1 - a) * (1 - b), 1 - (1 - a) * (1 - c)
    rule, both = "p_a p_b p_c", a * b * c
    if slip == "overlapping paths taken as independent":
        rule, both = r"P(T_1)\,P(T_2)", first * second
    union, r = r"P(T_1) + P(T_2) - P(T_1 \cap T_2)", first + second - both
    if slip == "a bound for the exact value":
        union, r = "P(T_1) + P(T_2)", first + second
    return [
        f"The paths work with {each.format(_digits(first), _digits(second))}.",
        rf"Both work with $P(T_1 \cap T_2) = {rule} = {_digits(both)}$.",
        f"At least one works with $R = {union} = {_digits(r)}$.",
    ], r


DIODES = {
    "the two modes taken as independent": Slip(
        1,
        "A diode cannot be both short and open.",
        "A diode is short, open or working, so the three probabilities add up to 1. The classmate "
        "multiplies, as if the two failures were independent.",
    ),
    "orders not counted": Slip(
        3,
        "Any one of the three diodes can be the shorted one.",
        "Any of the three diodes can be the shorted one. That makes three states, and "
        "the classmate "
        "counts only one.",
    ),
    "the handout's repeated term": Slip(
        4,
        "One term stands twice, as in the handout (Czech exercise sheet). Two shorts need q_z "
        "twice.",
        "Two shorted diodes and a working one have the probability $q_z^2 p$. The "
        "classmate repeats "
        "the term for one short.",
    ),
}


def diodes(q_z: float, q_p: float, slip: str) -> Working:
    rule, p = "1 - q_z - q_p", 1 - q_z - q_p
    if slip == "the two modes taken as independent":
        rule, p = "(1 - q_z)(1 - q_p)", (1 - q_z) * (1 - q_p)
    one = ("q_z p^2", q_z * p**2) if slip == "orders not counted" else ("3q_z p^2", 3 * q_z * p**2)
    two = one if slip == "the handout's repeated term" else ("3q_z^2 p", 3 * q_z**2 * p)
    r, total = p**3 + one[1] + two[1], sum(map(_printed, [p**3, one[1], two[1]]))
    return [
        f"A diode works with probability $p = {rule} = {_digits(p)}$.",
        f"All three work: $p^3 = {_digits(p**3)}$.",
        f"One is short and two work: ${one[0]} = {_digits(one[1])}$.",
        f"Two are short and one works: ${two[0]} = {_digits(two[1])}$.",
        f"The chain works in no other state, so $R$ is the sum of these three, ${_digits(total)}$.",
    ], r


BRIDGE = {
    "the handout's pairs": Slip(
        2,
        "With a gap in place of 3, 1 does not lead to 2, though the handout (Ukrainian "
        "notes) says so.",
        "With a gap in place of 3, the routes are 1–4 and 2–5. The classmate chains 1 with 2 and "
        "4 with 5, and neither of those leads from input to output.",
    ),
    "a working pivot left out": Slip(
        1,
        "A working pivot is a wire that joins the two routes.",
        "A working 3 is a wire, which leaves the parallel pair 1, 2 in series with the parallel "
        "pair 4, 5. The classmate keeps the two chains apart, as if 3 were a gap.",
    ),
    "the pivot's weights swapped": Slip(
        3,
        "Each case goes with its own probability.",
        "The case that 3 works has the probability $p_3$, and the case that it has failed $q_3$. "
        "The classmate has exchanged the two weights.",
    ),
}


def bridge(p: Mapping[str, float], slip: str) -> Working:
    def chains(*pairs: str) -> tuple[str, float]:
        text = "".join(f"(1 - p_{i} p_{j})" for i, j in map(tuple, pairs))
        return f"1 - {text}", 1 - prod(1 - p[pair[0]] * p[pair[1]] for pair in pairs)

    works = (
        "(1 - q_1 q_2)(1 - q_4 q_5)",
        prod(1 - (1 - p[pair[0]]) * (1 - p[pair[1]]) for pair in ("12", "45")),
    )
    if slip == "a working pivot left out":
        works = chains("14", "25")
    failed = chains("12", "45") if slip == "the handout's pairs" else chains("14", "25")
    rule, weight = "p_3 R_1 + q_3 R_0", p["3"]
    if slip == "the pivot's weights swapped":
        rule, weight = "q_3 R_1 + p_3 R_0", 1 - p["3"]
    r = weight * works[1] + (1 - weight) * failed[1]
    return [
        f"If 3 works, the reliability is $R_1 = {works[0]} = {_digits(works[1])}$.",
        f"If 3 has failed, it is $R_0 = {failed[0]} = {_digits(failed[1])}$.",
        f"So $R = {rule} = {_digits(r)}$.",
    ], r


MEAN_LIFE = {
    "the handout's neighbours only": Slip(
        3,
        "Every pair counts, not only the neighbours.",
        "Three brackets give three products of two exponentials. The classmate takes neighbours "
        "only, and misses the pair of lamps 1 and 3.",
    ),
    "the handout's products of rates": Slip(
        3,
        "When exponentials are multiplied, their rates are not. The handout (Czech slides) "
        "slips here.",
        "In a product of two exponentials the rates *add*. The classmate multiplies them, which "
        "does not even give a time.",
    ),
    "three rates multiplied": Slip(
        4,
        "What is the product of three exponentials?",
        "In a product of three exponentials the rates *add*. The classmate multiplies them, which "
        "does not even give a time.",
    ),
    "signs not alternating": Slip(
        5,
        "Multiply out the three brackets, and watch the signs.",
        "Multiplying out gives plus for one exponential, minus for two, and plus again for three. "
        "The classmate subtracts the last term.",
    ),
}


def mean_life(rates: tuple[float, float, float], slip: str) -> Working:
    def terms(groups: Any, times: bool = False) -> tuple[str, float]:
        sign, join = (" ", prod) if times else (" + ", sum)
        below = [sign.join(rf"\lambda_{i + 1}" for i in group) for group in groups]
        value = sum(1 / join(rates[i] for i in group) for group in groups)
        return " + ".join(f"1/({x})" if " " in x else f"1/{x}" for x in below), value

    pairs = list(combinations(range(3), 2))
    a = terms([(0,), (1,), (2,)])
    b = terms(
        [(0, 1), (1, 2)] if slip == "the handout's neighbours only" else pairs,
        times=slip == "the handout's products of rates",
    )
    c = terms([(0, 1, 2)], times=slip == "three rates multiplied")
    last = -1 if slip == "signs not alternating" else 1
    mean = a[1] - b[1] + last * c[1]
    total = _printed(a[1]) - _printed(b[1]) + last * _printed(c[1])
    return [
        r"$R = 1 - (1 - e^{-\lambda_1 t})(1 - e^{-\lambda_2 t})(1 - e^{-\lambda_3 t})$. Multiply "
        "it out, and integrate each term, for now without its sign.",
        f"The terms with one exponential give $A = {a[0]} = {_digits(a[1])}$.",
        f"Those with two give $B = {b[0]} = {_digits(b[1])}$.",
        f"The one with three gives $C = {c[0]} = {_digits(c[1])}$.",
        f"With the signs, $T_s = A - B {'+' if last > 0 else '-'} C = {_digits(total)}$ years.",
    ], mean
