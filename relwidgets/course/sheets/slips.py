"""Calculations with one slip in them, for sheet 5.

Each function writes its calculation with the named slip, or with none. The lines after a slip
follow from it correctly, as they would in a student's work.
"""

from collections.abc import Callable, Mapping
from itertools import combinations
from math import exp, prod
from typing import Any, NamedTuple

from relwidgets.checking import Choice, Exercise, Mistake, Number, Probability, tex

Working = tuple[list[str], float]  # the lines, and the result


class Slip(NamedTuple):
    line: int
    message: str = ""  # for a student who makes the same slip


def find_the_slip(
    problem: str,
    calculate: Callable[[str], Working],
    slips: Mapping[str, Slip],
    shown: str,
    hints: tuple[str, str],
    unit: str = "",
    figure: Any = None,
) -> Exercise:
    """Ask for the faulty line, and for the right result. Without a unit it is a probability."""
    lines, wrong = calculate(shown)
    faulty, numbers = str(slips[shown].line), [str(i + 1) for i in range(len(lines))]
    written = "\n".join(f"{number}. {line}" for number, line in zip(numbers, lines, strict=True))
    sound = "That line follows correctly from the data and the lines above it."
    copied = Mistake(wrong, "the shown slip repeated", "That is the result shown, slip and all.")
    made = [Mistake(calculate(x)[1], x, slip.message) for x, slip in slips.items() if x != shown]
    return Exercise(
        f"{problem} A classmate's solution has one slip; the other lines follow correctly from "
        f"those above them.\n\n{written}",
        Choice(
            "In which line is the slip?",
            faulty,
            numbers,
            mistakes=[Mistake(n, "a sound line blamed", sound) for n in numbers if n != faulty],
            hints=["The arithmetic is right. Ask of each line *why* its formula holds.", hints[0]],
        ),
        (Number if unit else Probability)(
            "What is the right result?",
            calculate("")[1],
            unit=unit,
            mistakes=[copied, *made],
            hints=["Mend the line, and work out again each line that uses it.", hints[1]],
        ),
        figure=figure,
    )


def _digits(value: float) -> str:
    return tex(float(f"{value:.6g}"))


WEAR = {
    "days for hours": Slip(1, "k is per hour squared, so the time must be in hours."),
    "factor 1/2 lost": Slip(2, "The integral of kt is not kt²."),
    "1 − H for R": Slip(3, "R ≈ 1 − H only while H is tiny."),
    "Q for R": Slip(4),
}


def wear(k: float, years: float, slip: str) -> Working:
    per_year = 365 if slip == "days for hours" else 8760
    t = years * per_year
    area, h = ("kt^2", k * t**2) if slip == "factor 1/2 lost" else ("kt^2/2", k * t**2 / 2)
    rule, r = ("1 - H", 1 - h) if slip == "1 − H for R" else ("e^{-H}", exp(-h))
    event, q = ("R", r) if slip == "Q for R" else ("1 - R", 1 - r)
    return [
        rf"The time is $t = {years} \cdot {per_year} = {tex(t)}$.",
        f"The area under the rate is $H = {area} = {_digits(h)}$.",
        f"So $R = {rule} = {_digits(r)}$.",
        f"The probability asked for is ${event} = {_digits(q)}$.",
    ], q


PATHS = {
    "overlapping paths taken as independent": Slip(2),
    "a bound for the exact value": Slip(3),
    "series and parallel swapped": Slip(1),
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
    "the two modes taken as independent": Slip(1, "A diode cannot be both short and open."),
    "orders not counted": Slip(3, "Any one of the three diodes can be the shorted one."),
    "the handout's repeated term": Slip(
        4, "One term stands twice, as in the course's handout. Two shorts need q_z twice."
    ),
}


def diodes(q_z: float, q_p: float, slip: str) -> Working:
    rule, p = "1 - q_z - q_p", 1 - q_z - q_p
    if slip == "the two modes taken as independent":
        rule, p = "(1 - q_z)(1 - q_p)", (1 - q_z) * (1 - q_p)
    one = ("q_z p^2", q_z * p**2) if slip == "orders not counted" else ("3q_z p^2", 3 * q_z * p**2)
    two = one if slip == "the handout's repeated term" else ("3q_z^2 p", 3 * q_z**2 * p)
    r = p**3 + one[1] + two[1]
    return [
        f"A diode works with probability $p = {rule} = {_digits(p)}$.",
        f"All three work: $p^3 = {_digits(p**3)}$.",
        f"One is short and two work: ${one[0]} = {_digits(one[1])}$.",
        f"Two are short and one works: ${two[0]} = {_digits(two[1])}$.",
        f"The chain works in no other state, so $R$ is the sum of these three, ${_digits(r)}$.",
    ], r


BRIDGE = {
    "the handout's pairs": Slip(
        2, "With a gap in place of 3, 1 does not lead to 2, though the course's handout says so."
    ),
    "a working pivot left out": Slip(1, "A working pivot is a wire that joins the two routes."),
    "the pivot's weights swapped": Slip(3, "Each case goes with its own probability."),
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
    "the handout's neighbours only": Slip(3, "Every pair counts, not only the neighbours."),
    "the handout's products of rates": Slip(
        3, "When exponentials are multiplied, their rates are not. The course's handout slips here."
    ),
    "three rates multiplied": Slip(4, "What is the product of three exponentials?"),
    "signs not alternating": Slip(5, "Multiply out the three brackets, and watch the signs."),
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
    return [
        r"$R = 1 - (1 - e^{-\lambda_1 t})(1 - e^{-\lambda_2 t})(1 - e^{-\lambda_3 t})$. Multiply "
        "it out, and integrate each term, for now without its sign.",
        f"The terms with one exponential give $A = {a[0]} = {_digits(a[1])}$.",
        f"Those with two give $B = {b[0]} = {_digits(b[1])}$.",
        f"The one with three gives $C = {c[0]} = {_digits(c[1])}$.",
        f"With the signs, $T_s = A - B {'+' if last > 0 else '-'} C = {_digits(mean)}$ years.",
    ], mean
