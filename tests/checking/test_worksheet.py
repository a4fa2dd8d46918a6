import hashlib
import random
import subprocess
import sys
import unicodedata

import pytest

import relwidgets as rw
from relwidgets.checking import Choice, Exercise, Formula, Mistake, Number, Paths, Sheet, verify
from relwidgets.checking.worksheet import Worksheet

HINTS = ["A nudge.", "The method."]


def numbers(sheet):
    return [sheet.variant(id).numbers for id in sheet.ids]


def one_exercise(function):
    sheet = Sheet("lab", "A test")
    sheet.exercise("1", "Only")(function)
    return sheet


def test_a_decimal_comma_outside_quotes():
    sheet = rw.sheet(1)
    for result in (sheet.check("1.2", 0, 67032), sheet.check("1.2", (0, 67032))):
        assert result.status == "unreadable"
        assert "decimal comma outside quotes" in result.message


@pytest.mark.parametrize("id", ["1.99", "1.1z", "1.2a", "", 1.1, None])
def test_an_unknown_id_lists_the_valid_ones(id):
    with pytest.raises(ValueError, match=r"1\.1a, 1\.1b, 1\.1c, 1\.2, "):
        rw.sheet(1).check(id, 0.5)


def test_ids_of_parts():
    assert rw.sheet(1).check(" 1,1 A", 0.825).exercise == "1.1a"
    with pytest.raises(ValueError, match=r"one of 1\.1a, 1\.1b, 1\.1c\."):
        rw.sheet(1).check("1.1", 0.825)


def test_hints_come_one_by_one_for_the_first_open_part(capsys):
    sheet = rw.sheet(1)
    sheet.check("1.1a", 0.825)
    sheet.hint("1.1")
    first = capsys.readouterr().out
    assert "Hint 1 of 2 for 1.1b" in first
    assert "Hint 2" not in first
    sheet.hint("1.1b")
    assert "Hint 2 of 2" in capsys.readouterr().out


def test_the_score_follows_the_last_answer(capsys):
    sheet = rw.sheet(1)
    sheet.check("1.1a", 0.825)
    sheet.check("1.2", 0.67)
    sheet.check("1.2", 0.33)
    score = sheet.score()
    assert (score.points, score.max_points) == (1, len(sheet.ids))
    assert score.reread == {"lecture 2, “The Weibull law”": ["1.2"]}
    assert "Reread lecture 2" in capsys.readouterr().out


def test_one_id_in_any_spelling_gives_the_same_numbers():
    spellings = ["žák-7", "  ŽÁK-7\n", unicodedata.normalize("NFD", "Žák-7"), "\ufeffžák-７"]
    first, *others = (numbers(rw.sheet(1, student)) for student in spellings)
    assert others == [first] * 3
    assert first != numbers(rw.sheet(1, "žák-8"))
    assert numbers(rw.sheet(1, 123456)) == numbers(rw.sheet(1, "123456"))


def test_a_pick_depends_on_its_own_hash_alone():
    def plain(pick):
        return Exercise("", Number("", pick("x", range(1000))))

    def extended(pick):
        pick("added later", [1, 2, 3])
        return plain(pick)

    expected = int(hashlib.sha256(b'["id-1", "lab", "1", "x"]').hexdigest(), 16) % 1000
    for function in (plain, extended):
        assert Worksheet(one_exercise(function), "ID-1").question("1").answer == expected


def test_the_hub_login_is_the_default_id(monkeypatch):
    assert rw.sheet(1, " ").student is None
    monkeypatch.setenv("JUPYTERHUB_USER", "login-1")
    students = [rw.sheet(1, given).student for given in (None, "", "other", False)]
    assert students == ["login-1", "login-1", "other", None]


def test_the_answer_for_the_common_numbers_is_recognised():
    result = rw.sheet(1, "student-001").judge("1.1c", 17724.5)
    assert result.status == "wrong"
    assert "common numbers" in result.message


@pytest.mark.parametrize(
    ("mistakes", "hints", "problem"),
    [
        (lambda x: [Mistake(2 * x, "doubled", "Twice.")], HINTS, "'x': 2.*gives the right answer"),
        (lambda x: [Mistake(-1, "a", "A."), Mistake(-1.001, "b", "B.")], HINTS, "told apart"),
        (lambda x: [Mistake(-1, "no such name")], HINTS, "needs a message"),
        (lambda x: [None], HINTS, "at least one mistake"),
        (lambda x: [Mistake(-1, "Q for R")], HINTS[:1], "two hints"),
    ],
)
def test_proofreading_finds_a_fault_in_any_variant(mistakes, hints, problem):
    def square(pick):
        x = pick("x", [3, 5, 2] if pick("deep", [False, True]) else [3])
        return Exercise("", Number("", x * x, mistakes=mistakes(x), hints=hints))

    with pytest.raises(ValueError, match=problem):
        verify(one_exercise(square))


def test_no_text_makes_the_checker_raise(judge):
    questions = [
        Number("", 0.123, unit="h"),
        Formula("", "p^7", {"p": (0, 1)}),
        Paths("", [{"p", "1"}]),
        Choice("", "x", ["x", "y"]),
    ]
    pieces = [*"0129 ,.+-*/^(){}[]%=pehλ²⁻½√_;\n\ud800\x00٣", "ln", "gamma", "1e308", "10^", "year"]
    rng = random.Random(0)
    for _ in range(3000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        for question in questions:
            assert judge(question, text).html().encode("utf-8")


def test_checking_in_a_script_is_light_and_prints_on_any_console():
    script = (
        "import sys, relwidgets as rw; sys.stdout.reconfigure(encoding='cp1250');"
        "s = rw.sheet(1, False); assert s.check('1.2', '0,67'); s.check('1.9a', 'a t'); s.score();"
        "assert not {'sympy', 'matplotlib', 'IPython'} & set(sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert b"correct. Read as 0.67." in run.stdout
