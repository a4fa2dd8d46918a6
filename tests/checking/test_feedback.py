import sys
import time

import pytest

from relwidgets.checking import (
    Exercise,
    Formula,
    Function,
    Mistake,
    Number,
    Probability,
    Sheet,
    python_slips,
    verify,
)

PRODUCT = Mistake(0.8549536, "modes taken as independent", "A circuit cannot be both.")
DIODES = Probability("", 0.854596, mistakes=[PRODUCT], hints=["a", "b"])
DOUBLE = Function("", lambda n: 2 * n, [(1,), (2,), (3,)])


@pytest.mark.parametrize("given", [0.8549536, 0.85495, "0,8550", "85.495 %", 0.9975 * 0.8571])
def test_a_mistake_inside_the_tolerance_is_named_by_its_digits(judge, given):
    assert judge(DIODES, given).mistake == PRODUCT.name


@pytest.mark.parametrize("given", [0.855, "0,855", 0.8545, 0.8546, 0.85449, 0.8552, 0.854596])
def test_a_rounding_still_passes(judge, given):
    assert judge(DIODES, given)


def test_a_formula_inside_the_tolerance_is_named(judge):
    near = Mistake("1/λ + 0.001", "a stray term", "One term too many.")
    question = Formula("", "1/λ", {"λ": (0.1, 0.5)}, mistakes=[near])
    assert judge(question, "0.001 + λ^-1").mistake == near.name
    assert judge(question, "1.0001/λ")


def test_verify_allows_a_near_miss_but_not_the_answer_itself():
    def sheet_with(question):
        sheet = Sheet("lab", "")
        sheet.exercise("1", "")(lambda pick: Exercise("", question))
        return sheet

    verify(sheet_with(DIODES))
    same = Probability("", PRODUCT.value, mistakes=[PRODUCT], hints=["a", "b"])
    with pytest.raises(ValueError, match="gives the right answer"):
        verify(sheet_with(same))


def test_a_rarer_mistake_is_dropped_where_it_cannot_be_told():
    values = [0.5, 0.904837, 0.9, 0.9049, 0.7]
    rarer = [Mistake(value, str(value), "No.") for value in values]
    question = Probability("", 0.904837, mistakes=[Mistake(0.5, "first", "No.")], rarer=rarer)
    assert [mistake.name for mistake in question.known_mistakes] == ["first", "0.7"]


@pytest.mark.parametrize(
    ("question", "given", "said", "unsaid"),
    [
        (Number("", 155600), 151600, "near the value", "round"),
        (Number("", 4), -4, "sign is wrong", "near"),
        (Number("", 4), -7.3, "below zero", "sign"),
        (Probability("", 0.76), 1.309964, "between 0 and 1", "%"),
        (Probability("", 0.9963), 99.2, "between 0 and 1", "%"),
        (Number("", 5e-6), 5 * 10 ^ -6, "^ is not a power", "sign"),
        (Number("", 1e6), 10 ^ 6, "^ is not a power", "sign"),
        (Number("", 125), 5 ^ 3, "^ is not a power", "sign"),
        (Number("", 125), "6", "not the value", "^"),
        (Probability("", 0.825), (0, 825), "decimal comma", "kind"),
        (Probability("", 0.72), (0, 9 * 0, 8), "decimal comma", "kind"),
        (DOUBLE, lambda n: n * 2.0 ^ 1, "^ is not a power", "comma"),
        (DOUBLE, lambda n: (n * 2, 0), "decimal comma", "^"),
    ],
)
def test_feedback_says_only_what_is_true(judge, question, given, said, unsaid):
    result = judge(question, given)
    assert not result
    assert said in result.advice
    assert unsaid not in result.advice


def idle(n):
    while True:
        pass


def on_one_line(n):
    while True: pass  # fmt: skip  # noqa: E701


def late(n):
    while n > 1:
        n += 1
    return 2 * n


def stubborn(n):
    while True:
        try:
            for _ in range(1000):
                n += 1
        except:  # noqa: E722
            n = 0


@pytest.mark.parametrize(
    ("function", "where"), [(idle, 1), (on_one_line, 1), (late, 2), (stubborn, 1)]
)
def test_a_function_that_never_ends_is_stopped(judge, monkeypatch, function, where):
    monkeypatch.setattr(python_slips, "TIME_LIMIT", 0.2)
    tracer = sys.gettrace()
    result = judge(DOUBLE, function)
    assert result.status == "wrong"
    assert f"For n = {where} your function ran too long, and was stopped" in result.advice
    assert sys.gettrace() is tracer


def test_one_slow_line_such_as_an_import_is_not_held_against_a_function(judge, monkeypatch):
    def slow(n):
        time.sleep(0.3 * (n == 1))
        return 2 * n

    monkeypatch.setattr(python_slips, "TIME_LIMIT", 0.2)
    assert judge(DOUBLE, slow)


def test_two_slips_with_one_value_are_both_offered(judge):
    one, other = Mistake(0.3, "one", "The first slip."), Mistake(0.3, "other", "The second.")
    advice = judge(Probability("", 0.9, mistakes=[one], rarer=[other]), 0.3).advice
    assert advice == "More than one slip gives this. Either: The first slip. Or: The second."
