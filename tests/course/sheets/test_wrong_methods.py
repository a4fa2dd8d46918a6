"""Wrong methods are named, even inside the tolerance, and honest rounding is not taken for one."""

import inspect
from itertools import product
from math import exp, isclose

import pytest

import relwidgets as rw
from relwidgets.checking import Count, Number, tolerance
from relwidgets.course.sheets.loader import load

NUMBERS = [
    (part, question, variant)
    for name in range(1, 7)
    for declaration in load(name).exercises.values()
    for variant in declaration.variants()
    for part, question in variant.parts.items()
    if isinstance(question, Number) and not isinstance(question, Count)
]


def judged(question, value):
    return question.judge(question.encode(value))


def rounded(value, digits):
    return float(f"{float(value):.{digits}g}")


@pytest.mark.parametrize(
    ("student", "id", "answer", "mistake"),
    [
        ("novak17", "1.1a", 0.3650322, "30-day months"),
        ("novak17", "1.1a", 0.9999981, "months for hours"),
        ("novak17", "1.1b", 5.595848e-05, "density for a probability"),
        ("novak17", "1.6c", 0.85564, "log10 for ln"),
        ("novak17", "1.8b", 6, "mean for a quantile"),
        ("novak17", "1.10a", 0.055, "conditional for plain probability"),
        ("novak17", "1.11a", 3.66299, "one logarithm short"),
        ("novak17", "2.6b", 0.1095248, "area misread"),
        ("novak17", "2.10a", 2.201071, "another plotting position"),
        ("shevchenko4", "3.5a", "2q_p", "probabilities added"),
        ("shevchenko4", "3.7a", 0.06973402, "working for not failed in this way"),
        ("shevchenko4", "3.7c", 0.9689705, "short and open taken as independent"),
        ("shevchenko4", "3.9a", "1-(1-p)(1-p^2)", "an element left out"),
        ("shevchenko4", "3.11c", 0.43, "p for q"),
        ("shevchenko4", "4.4b", 0.9999995, "rates multiplied"),
        ("shevchenko4", "4.5b", "1/L1+1/L2+1/L3-1/(L1+L2+L3)", "pairs left out"),
        ("shevchenko4", "4.6a", 0.1360825, "1/T_s for λ"),
        ("shevchenko4", "4.7b", 66666.67, "rate not lowered after a failure"),
        ("shevchenko4", "4.9a", "ab, cd, bc", "arrow reversed"),
        ("shevchenko4", "4.11c", 0.8019375, "cases averaged"),
        ("shevchenko4", "4.12c", 13058.42, "exponential law assumed"),
        ("shevchenko4", "5.4b", 151600, "extra trials for the total"),
        ("shevchenko4", "5.7b", 0.421875, "two-state rule for three states"),
        ("shevchenko4", "5.10a", 0.26775, "own q for the partner's"),
        ("benes14", "6.4a", 4.61538, "rates averaged"),
        ("benes14", "6.7b", (1 - 24 / 2500) * (1 - 1 / 13**2) * (400 / 424) ** 2, "λ/μ for U"),
        (
            "tkachenko77",
            "6.7c",
            8760 * (24 / 2524 + (1 - 900 / 960 * 500 / 520) ** 2),
            "probabilities added",
        ),
        ("benes14", "6.14b", 0.00574608, "product for the sum"),
        ("marek8", "6.11a", 1 - 0.98 * (1 - 0.018 - 0.0036), "probabilities added"),
        ("marek8", "6.11c", 0.02 + 1 - 0.982 * 0.9964, "product for the sum"),
        ("marek8", "6.12b", 4 * 0.09**3 * 0.91 + 0.09**4 + 0.07**2, "probabilities added"),
        ("", "2.5b", 0.948926, "sound units never scrapped"),
        ("marek8", "2.3b", "0.00640000", "probabilities added"),
    ],
)
def test_slips_worked_on_paper_are_named(student, id, answer, mistake):
    assert rw.sheet(id[0], student).judge(id, answer).mistake == mistake


@pytest.mark.parametrize(
    ("id", "method"),
    [
        ("3.7c", lambda a, b, **_: (1 - a) * (1 - b)),
        ("3.13c", lambda b, q_z, q_p, **_: (1 - q_z) ** b * (1 - q_p**b)),
        ("4.2", lambda p: 1 - sum(n * (1 - p) ** k for k, n in enumerate([2, 2, -5, 3], 2))),
        ("5.7b", lambda q_z, q_p, **_: (1 - q_p) ** 3 * (1 - q_z**3)),
        ("5.12a", lambda b, rate, t, beta, n, **_: b + (1 - exp(-(1 - beta) * rate * t)) ** n),
        ("6.4a", lambda needed, spares, λ, λd, **_: (spares + 1) / (needed * λ + spares * λd / 2)),
        (
            "6.4b",
            lambda needed, λ, λd, t, **_: (
                exp(-needed * λ * t) * (1 + needed * λ * t * exp(-λd * t / 2))
            ),
        ),
        ("6.6a", lambda MTTF, wait, job, **_: MTTF**2 / (MTTF + wait) / (MTTF + job)),
        ("6.7b", lambda b, softener, **_: b * (1 - (softener[1] / softener[0]) ** 2)),
    ],
)
def test_a_wrong_method_passes_for_no_numbers(id, method):
    inside = 0
    for part, question, variant in NUMBERS:
        if part == id:
            answers = {name[-1]: q.answer for name, q in variant.parts.items() if name[-1] > "9"}
            value = method(**variant.numbers, **answers)
            if abs(value - question.answer) < 1.5e-5:
                continue  # 0.97847 for 0.97848 is right to its last digit but one
            inside += tolerance.close(value, question.answer, question.is_probability)
            result = judged(question, f"{value:#.8g}")
            assert result.mistake or result.status == "imprecise", variant.numbers
    assert inside


def test_a_listed_mistake_passes_only_as_the_answer_rounded_to_three_digits():
    """On sheet 6 the numbers are chosen so that none does."""
    for part, question, variant in NUMBERS:
        true = float(question.answer)
        for mistake in filter(None, (*question.mistakes, *question.rarer)):
            value = float(mistake.value)
            inside = tolerance.close(value, true, question.is_probability)
            if inside and not isclose(value, true) and judged(question, value):
                assert part[0] != "6", (part, variant.numbers, mistake.name)
                assert any(isclose(value, rounded(true + 1e-15, n)) for n in (3, 4, 5)), part


def test_one_digit_that_a_wrong_method_gives_too_earns_no_point():
    variants = (v for part, _, v in NUMBERS if part == "5.12b")
    question = next(v for v in variants if v.numbers["beta"] == 0.05).parts["5.12b"]  # βλt = 0.006
    statuses = [judged(question, x).status for x in (0.006, "0.006000", 0.00598)]
    assert statuses == ["imprecise", "wrong", "correct"]


def test_a_right_answer_may_be_rounded():
    for part, question, variant in NUMBERS:
        for digits in (3, 4, 5, 6):
            value = rounded(question.answer, digits)
            if tolerance.close(value, float(question.answer), question.is_probability):
                assert judged(question, value), (part, variant.numbers, value)


def test_a_right_answer_may_be_worked_from_rounded_earlier_ones():
    refused = []
    for part, question, variant in NUMBERS:
        names = inspect.signature(question.follows).parameters if question.follows else ()
        earlier = {name: variant.parts[part[:-1] + name] for name in names}
        if not names or not all(isinstance(q, Number) for q in earlier.values()):
            continue
        for kept, given in product((3, 4), (4, 5, 9)):
            values = {name: rounded(q.answer, kept) for name, q in earlier.items()}
            value = rounded(question.follows(**values), given)
            inside = tolerance.close(value, float(question.answer), question.is_probability)
            if inside and not (result := judged(question, value)):
                refused.append((part, kept, given, value, question.answer, result.mistake))
    assert not refused
