"""Sheet 1 against the values of the course and of its handout."""

import pytest

import relwidgets as rw


@pytest.mark.parametrize(
    ("id", "value"), [("1.1a", 0.82544), ("1.1b", 0.17456), ("1.1c", 17724.5), ("1.2", 0.67032)]
)
def test_the_fixed_answers(id, value):
    assert rw.sheet(1, False).question(id).answer == pytest.approx(value, rel=3e-5)


@pytest.mark.parametrize(
    ("id", "given", "words"),
    [
        ("1.1b", "0,825", "handout"),
        ("1.1c", "17 550", "handout"),
        ("1.1a", 0.9999999975, "8760 hours"),
        ("1.1c", 2.02, "8760 hours"),
        ("1.2", 0.9984, "scale η"),
        ("1.2", 0.998, "scale η"),
        ("1.2", 67.03, "percentage"),
        ("1.6b", 111.6, "not a time"),
        ("1.7b", 3.17e-5, "natural logarithm"),
    ],
)
def test_the_classic_mistakes(id, given, words):
    result = rw.sheet(1, False).judge(id, given)
    assert result.status == "wrong"
    assert words in result.message


@pytest.mark.parametrize("given", [125, "125 years^3"])
def test_t0_may_be_given_with_its_unit(given):
    assert rw.sheet(1, False).judge("1.6a", given).status == "correct"
