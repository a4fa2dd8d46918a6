import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy

from relwidgets.checking import Count, Mistake, Number, Probability
from relwidgets.checking.result import Unreadable

ROPE = Probability("", 0.9963, mistakes=[Mistake(0.0486, "exactly m for at least m")])


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0,9963", "", 0.9963),
        ("0,825", "", 0.825),
        (" .5 ", "", 0.5),
        ("99.63 %", "", 0.9963),
        ("82,544%", "", 0.82544),
        ("623/864", "", 623 / 864),
        ("1½", "", 1.5),
        ("2,5·10^-3", "", 0.0025),
        ("2,5.10^-3", "", 0.0025),
        ("1,234 × 10⁻³", "", 0.001234),
        ("2.5x10**(-3)", "", 0.0025),
        ("1,234E−3", "", 0.001234),
        ("−0,5", "", -0.5),
        ("0.978 48", "", 0.97848),
        ("R(10) = exp(-0,4) ≈ 0,67", "", math.exp(-0.4)),
        ("17 724.5", "h", 17724.5),
        ("17\u00a0724,500", "h", 17724.5),
        ("17,724.5", "h", 17724.5),
        ("17.724,5", "h", 17724.5),
        ("1,000,000", "h", 1e6),
        ("T_s = 17724.5 h", "h", 17724.5),
        ("17724.5hours", "h", 17724.5),
        ("2 years", "h", 17520),
        ("18 months", "years", 1.5),
        ("5e-6 1/h", "1/h", 5e-6),
        ("5·10⁻⁶ h⁻¹", "1/h", 5e-6),
        ("0.876 per year", "1/h", 1e-4),
        ("2e-7 h^-2", "1/h²", 2e-7),
        ("120 FIT", "FIT", 120),
        ("12,5 %", "%", 12.5),
    ],
)
def test_text_as_students_type_it(text, unit, value):
    assert Number("", value, unit).value({"text": text}) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("17,725", "17.725 h or 17725 h"),
        ("17,725 h", "two ways"),
        ("5.10^-3", "two ways"),
        ("1/2pi", "two ways"),
        ("12 34", "missing"),
        ("1,2,3", "“,”"),
        ("5 1/h", "is in h"),
        ("5 %", "is in h"),
        ("5 kg", "kg"),
        ("(5", "brackets"),
        ("1/0", "undefined"),
        ("nan", "not a number"),
        ("1e999", "too large"),
    ],
)
def test_doubtful_text_is_refused_with_its_cause(text, cause):
    with pytest.raises(Unreadable) as refusal:
        Number("", 1, "h").value({"text": text})
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    "value",
    [
        np.float32(0.9963),
        np.array(0.9963),
        Fraction(9963, 10000),
        Decimal("0.9963"),
        sympy.Rational(9963, 10000),
        sympy.exp(-sympy.Float(0.003707)),
    ],
)
def test_numbers_of_any_type(judge, value):
    result = judge(ROPE, value)
    assert result
    assert "Read as 0.996" in result.message


@pytest.mark.parametrize(
    "value",
    [
        True,
        np.True_,
        sympy.true,
        np.nan,
        np.inf,
        10**400,
        1 + 0j,
        sympy.I,
        sympy.nan,
        [1],
        {1},
        b"1",
        len,
        Decimal("sNaN"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_wrong_types_are_never_correct(judge, value):
    for kind in (Number, Probability, Count):
        assert judge(kind("", 1), value).status == "unreadable"


@pytest.mark.parametrize(
    ("true", "given", "status"),
    [
        (0.82544, 0.825, "correct"),
        (0.854596, 0.8545, "correct"),
        (0.854596, 0.8546, "correct"),
        (0.9963, 0.996, "imprecise"),
        (0.9963, "99.6 %", "imprecise"),
        (0.9963, 0.997, "wrong"),
        (0.9999, 0.991, "wrong"),
        (0.17456, 0.17, "imprecise"),
        (0.67032, 1, "wrong"),
        (1e-9, 0, "wrong"),
        (1e-9, 1.004e-9, "correct"),
        (1e-9, 1.006e-9, "wrong"),
        (1 - 1e-12, 1 - 1e-12, "correct"),
        (1 - 1e-12, 1 - 2e-12, "wrong"),
        (0.97848, 0.981, "wrong"),
        (0.2, 0.201, "correct"),
        (0.2, 0.2011, "wrong"),
    ],
)
def test_tolerance_of_a_probability(judge, true, given, status):
    assert judge(Probability("", true), given).status == status


def test_three_good_digits_always_pass(judge):
    rng = random.Random(0)
    for _ in range(500):
        x = 10 ** rng.uniform(-12, 12)
        assert judge(Number("", x), f"{x:.2e}")
        assert not judge(Number("", x), x * 1.0051)
        q = 10 ** rng.uniform(-11, -0.31)
        assert judge(Probability("", q), f"{q:.2e}")
        assert judge(Probability("", 1 - q), 1 - float(f"{q:.2e}"))


def test_counts_are_exact(judge):
    question = Count("", 1000, mistakes=[Mistake(999.409, "n0 for n", "Round it up.")])
    assert all(judge(question, given) for given in (1000, 1000.0, np.int64(1000), "1 000"))
    assert judge(question, 1001).status == "wrong"
    assert "whole number" in judge(Count("", 3), 3.001).message
    assert judge(question, 999.4).mistake == "n0 for n"


@pytest.mark.parametrize(
    ("given", "mistake"),
    [
        (0.0486, "exactly m for at least m"),
        (0.049, "exactly m for at least m"),
        (0.0037, "Q for R"),
        (99.63, "percentage without its sign"),
        ("99,6", "percentage without its sign"),
        (0.3, None),
    ],
)
def test_mistakes_are_named_without_giving_the_answer(judge, given, mistake):
    result = judge(ROPE, given)
    assert (result.status, result.mistake) == ("wrong", mistake)
    assert "996" not in result.advice


@pytest.mark.parametrize("value", [..., None, "", "  ", "..."])
def test_blank(judge, value):
    result = judge(ROPE, value)
    assert result.status == "blank"
    assert not result
