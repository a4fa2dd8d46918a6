import random

import pytest

from relwidgets.checking import Choice, Count, Cuts, Formula, Mistake, Number, Probability
from relwidgets.checking.marker import Marker
from relwidgets.checking.result import Unreadable
from relwidgets.course.sheets.loader import load
from tests.checking.written_forms import NOT_RIGHT, OWN_NOT_RIGHT, OWN_RIGHT, RIGHT, STUDENT, cases

SHAPE = Number("", 2.873, mistakes=[Mistake(3.663, "one log only", "Take two.")])
DECAY = Formula("", "exp(-λ*t)", {"λ": (0.1, 2), "t": (0, 3)})


def verdicts(table, student=None):
    markers = {name: Marker(load(name), student) for name in "0123456"}
    return {
        (id, text): markers[id[0]].judge_stored(id, {"text": text}, guess=False)
        for id, text in cases(table)
    }


def test_right_answers_pass_as_people_write_them():
    results = [*verdicts(RIGHT).items(), *verdicts(OWN_RIGHT, STUDENT).items()]
    assert {case: r.message for case, r in results if not r} == {}


def test_no_word_or_sign_that_changes_the_meaning_is_dropped():
    results = [*verdicts(NOT_RIGHT).items(), *verdicts(OWN_NOT_RIGHT, STUDENT).items()]
    assert {case: r.message for case, r in results if r} == {}


def test_of_two_readings_the_right_one_or_a_known_mistake_is_taken(judge):
    assert judge(SHAPE, "2,873").message == "Read as 2.873."
    assert judge(Number("", 2873), "2,873").message == "Read as 2873."
    assert judge(SHAPE, "3,663").mistake == "one log only"
    assert SHAPE.value({"text": "3,663"}) == 3.663
    neither = judge(SHAPE, "4,125")
    assert neither.status == "unreadable"
    assert "4.125 or 4125" in neither.message


def test_a_dot_that_may_mark_thousands_is_neither_passed_nor_called_wrong(judge):
    life = Number("", 16920, "h", mistakes=[Mistake(33840, "twice", "Halve it.")])
    doubtful = judge(life, "16.920 h")
    assert doubtful.status == "unreadable"
    assert "16.92 h or 16920 h. Write thousands with a space" in doubtful.message
    assert judge(life, "16.920,4 h").message == "Read as 16920.4 h."
    assert judge(life, "33.840").mistake == "twice"
    assert "18.5 h or 18500 h" in judge(life, "18.500").message
    assert life.preview("16.920") == r"16.92\ \mathrm{h} \quad\text{or}\quad 16920\ \mathrm{h}"
    # Not in a Python number, beside a decimal point, or where the usual reading is the nearer.
    assert [judge(life, x).status for x in (16.920, "0.5 * 33.840")] == ["wrong", "wrong"]
    assert judge(SHAPE, "4.125").message.startswith("Read as 4.125. ")


def test_min_and_max_in_a_formula(judge):
    weakest = Formula("", lambda a, b: a if a < b else b, {"a": (0, 1), "b": (0, 1)})
    assert judge(weakest, "min(b, a)").message == "Read as min(b; a)."
    assert judge(weakest, "a + b - max{a, b}")
    assert judge(weakest, "max(a, b)").status == "wrong"


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("Není 0,5", "“Není” changes the meaning."),
        ("0.5 or 0.6", "“or” changes the meaning."),
        ("0.5 to 0.6", "That is a range."),
        ("Odds = 0.5", "The word “Odds” is not understood."),
        ("The chance that it does not last is 0.5", "That gives Q, but the question asks for R."),
    ],
)
def test_a_refusal_gives_its_true_reason_in_the_students_words(judge, text, advice):
    assert judge(Probability("Find $R$.", 0.5), text).advice.startswith(advice)


def test_a_preview_shows_every_reading_whatever_the_answer():
    assert (
        SHAPE.preview("2,873")
        == Number("", 1).preview("2,873")
        == r"2.873 \quad\text{or}\quad 2873"
    )
    assert Number("", 1, "h").preview("2 days") == r"48\ \mathrm{h}"
    assert Probability("", 0.5).preview("3:4") == r"\frac{3}{4} = 0.75"
    assert DECAY.preview("e^-λt") == r"{e}^{-λ} \cdot t \quad\text{or}\quad {e}^{-λ \cdot t}"
    assert Cuts("", [{"a", "b"}]).preview("ba") == r"\{\mathrm{a,\ b}\}"
    with pytest.raises(Unreadable, match="Unknown variable “kt”"):
        DECAY.preview("kt")


def test_the_value_of_a_stored_answer():
    typed = DECAY.value({"text": "λt^2"})
    assert typed(2, 3) == typed(t=3, λ=2) == 18
    called = DECAY.value(DECAY.encode(lambda t: 2 * t))
    assert called(**DECAY.points[0]) == pytest.approx(2 * DECAY.points[0]["t"])
    with pytest.raises(Unreadable):
        SHAPE.value({"blank": None})


def test_latex_in_an_ordinary_python_string(judge):
    assert judge(Number("", 5e-6), "\frac{1}{2} \times 10^{-5}")


def test_any_text_gets_a_verdict():
    rng = random.Random(3)
    pieces = [
        piece for _, text in cases(RIGHT + NOT_RIGHT) for piece in (text[:4], text[-5:], text)
    ]
    questions = [SHAPE, DECAY, Number("", 1, "1/h"), Probability("", 0.5), Count("", 3)]
    questions += [Choice("", "A", {"A": "one 2", "B": "other"}), Cuts("", [{"a", "1"}])]
    texts = [rng.choice(["", " "]).join(rng.sample(pieces, 3)) for _ in range(400)]
    texts += [
        (piece * 999)[:999] for piece in ("1 ", "a ", "1,", "(1", r"\frac", "1 h ", "q=", "1.10^")
    ]
    for text in texts:
        for question in questions:
            assert question.judge({"text": text}).status in (
                "correct",
                "wrong",
                "unreadable",
                "imprecise",
            )
