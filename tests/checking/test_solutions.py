"""Worked solutions: who sees which, at what cost. And an error carried forward."""

import pytest

from relwidgets.checking import Exercise, Formula, Number, Sheet
from relwidgets.checking.carrying import built_on, following, right_value
from relwidgets.checking.worksheet import Worksheet
from relwidgets.course.sheets.loader import builtin_names, load


def squares(sides=(17, 19, 23)):
    sheet = Sheet("lab", "A test")

    @sheet.exercise("1", "A square")
    def square(pick):
        x = pick("x", sides)
        return Exercise(
            f"A square has the side {x}.",
            Number("Its area?", x * x, solution=f"It is {x * x}."),
            Number("The cube's?", 6 * x * x, solution=f"Six times {x * x} is {6 * x * x}."),
            Number("Twice (a)?", 2 * x * x, follows=lambda a: 2 * a),
        )

    return sheet


def shown(capsys, call, *arguments, **more):
    capsys.readouterr()
    call(*arguments, **more)
    return capsys.readouterr().out


def test_ones_own_solution_is_free_only_after_a_right_answer(capsys):
    sheet = Worksheet(squares())
    assert "289" not in shown(capsys, sheet.solution, "1")
    sheet.check("1a", 289)
    assert "It is 289." in shown(capsys, sheet.solution, "1a")
    assert sheet.score().points == 1


def test_a_confirmed_solution_costs_each_open_part_that_it_gives_away(capsys):
    sheet = Worksheet(squares())
    assert sheet.at_stake("1b") == ["1a", "1b"]
    assert "is 1734" in shown(capsys, sheet.solution, "1b", confirm=True)
    results = [sheet.check(id, x) for id, x in {"1a": 289, "1b": 1734, "1c": 578}.items()]
    assert all(results)
    assert ["no point" in result.advice for result in results] == [True, True, False]
    assert (sheet.score().points, sheet.score().revealed) == (1, {"1a", "1b"})


@pytest.mark.parametrize("sides", [[17], [17, -17], [17, 17.01]])
def test_other_numbers_with_the_same_answer_are_not_shown(capsys, sides):
    text = shown(capsys, Worksheet(squares(sides), solutions="withheld").solution, "1a")
    assert "289" not in text
    assert "no other numbers" in text


@pytest.mark.parametrize("name", builtin_names())
def test_other_numbers_never_answer_ones_own(name):
    sheet = Worksheet(load(name), "student-001")
    others = {id: sheet.other_numbers(id) for id in sheet.ids}
    assert sum(map(bool, others.values())) >= len(others) / 2
    for id, other in others.items():
        assert other is None or not sheet.judge(id, other.parts[id].answer), id


def test_an_error_carried_forward_is_named_and_earns_nothing():
    sheet = Worksheet(squares())
    assert "follows" not in sheet.check("1c", 620).advice
    sheet.check("1a", "310")
    assert "follows from your own (a)" in sheet.result("1c").advice
    assert "follows" not in sheet.check("1c", 730).advice
    assert sheet.check("1c", 578)
    assert sheet.check("1c", 620).status == "wrong"
    assert sheet.score().points == 0


def test_a_formula_carried_forward():
    p = {"p": (0, 1)}
    whole = Formula("", "p^3 + (1-p) p", p, follows=lambda a, b, p: p * a + (1 - p) * b)
    sheet = Sheet("lab", "A test")
    parts = Formula("", "p^2", p), Formula("", "p", p), whole
    sheet.exercise("1", "Cases")(lambda pick: Exercise("", *parts))
    sheet = Worksheet(sheet)
    sheet.check("1a", "p^4")
    assert "your own (a)," in sheet.check("1c", "p^5 + p - p^2").advice
    sheet.check("1a", "ln(p - 5) + p")
    assert "your own" not in sheet.check("1c", "p^5 + p - p^2").advice


@pytest.mark.parametrize("name", builtin_names())
def test_from_the_right_answers_the_right_one_follows(name):
    sheet = Worksheet(load(name), "student-001")
    for id in filter(lambda id: sheet.question(id).follows, sheet.ids):
        variant = sheet.variant(id)
        earlier = {part[-1]: variant.parts[part] for part in built_on(variant, id)}
        values = {name: right_value(q) for name, q in earlier.items()}
        question = variant.parts[id]
        assert following(question, values).judge(question.encode(question.answer)), id
