import json
import random

import pytest

import relwidgets as rw
from relwidgets.checking import Exercise, Mistake, Sheet, Structure, verify
from relwidgets.checking.stored_systems import restore, store
from relwidgets.checking.worksheet import Worksheet
from tests.systems.examples import good_states, random_system, subsets, works

PUMP = rw.series(rw.parallel("mains", "battery"), "motor")
WIRING = Mistake(rw.series("mains", "battery", "motor"), "the wiring", "That is the wiring.")
QUESTION = Structure(
    "Draw it.", PUMP, ["lamp"], "the pump", mistakes=[WIRING], hints=["Power?", "Motor?"]
)
SAVED_V1 = """{"system": 1, "parts": ["mains", "battery", ["vote", 2, 1], "motor", true,
    ["series", 2], false, ["parallel", 2], ["network", 2, [0, 2, true], [1, 2, false]]]}"""


def judge(value, question=QUESTION):
    """By way of JSON, as the grader gets it."""
    return question.judge(json.loads(json.dumps(question.encode(value))))


@pytest.mark.parametrize(
    "system",
    [
        rw.series("motor", rw.m_of_n(1, "battery", "mains")),
        rw.from_paths([{"mains", "motor"}, {"battery", "motor"}, {"lamp", "mains", "motor"}]),
        rw.network({"Mains": ("s", 1), "BATTERY": (1, "s"), " motor": (1, "t")}),
    ],
)
def test_any_equivalent_structure_is_right(system):
    assert judge(system).status == "correct"


def test_a_counterexample_in_words_and_on_the_picture():
    result = judge(rw.series("motor"))
    assert result.advice.startswith(
        "With the battery and the mains failed, your system works, but the pump does not."
    )
    result = judge(rw.series(PUMP, "lamp"))
    assert result.advice == "With the lamp failed, your system fails, but the pump still works."
    assert result.figure().states == {"lamp": "failed"}


def test_mistakes_are_known_by_their_logic():
    assert judge(rw.m_of_n(3, "motor", "mains", "battery")).mistake == "the wiring"
    swapped = rw.parallel(rw.series("mains", "battery"), "motor")
    assert judge(swapped).mistake == "series and parallel swapped"
    assert judge(rw.series("motor", "mains")).mistake is None


@pytest.mark.parametrize("seed", range(60))
def test_verdicts_agree_with_the_truth_tables(seed):
    true = random_system(seed)
    question = Structure("", true, "abcdefg")
    assert good_states(restore(store(true))) == good_states(true)
    pivot = random.Random(seed).choice(true.elements)
    for given in true.simplified(), true.given(failed=pivot), random_system(seed + 100):
        if given.elements:
            result = judge(given, question)
            assert bool(result) == all(
                works(given, x) == works(true, x) for x in subsets("abcdefg")
            )
            if not result:
                up = set("abcdefg") - set(result.failed)
                assert works(given, up) != works(true, up)
                assert ("your system works" in result.advice) == works(given, up)


@pytest.mark.filterwarnings("ignore:The part that holds")
def test_what_is_no_diagram_of_the_story():
    assert judge(...).status == judge(rw.ALWAYS).status == "blank"
    assert "no element “pipe”" in judge(rw.series("pipe", "motor")).advice
    huge = PUMP
    for _ in range(60):
        huge = rw.series(huge, huge)
    for value in 0.9, "series", [1, 2], {"a": 1}, rw.series, huge:
        assert judge(value).status == "unreadable"


@pytest.mark.parametrize(
    "parts",
    [
        [],
        ["motor", "mains"],
        ["motor", ["series", 2]],
        ["motor", ["vote", 1, 5]],
        ["motor", ["network", 1, [0, [], True]]],
        ["motor", [["series"], 1]],
        ["motor", *[["series", 1]] * 300],
        "motor",
    ],
)
def test_a_damaged_answer_is_unreadable(parts):
    answer = {"data": {"system": 1, "parts": parts}}
    assert QUESTION.judge(answer).status == "unreadable"
    assert QUESTION.drawn(answer) is None


def test_the_stored_form_is_versioned():
    assert QUESTION.judge({"data": json.loads(SAVED_V1)})
    assert "Upgrade" in QUESTION.judge({"data": {"system": 2}}).advice


def test_on_a_sheet():
    sheet = Sheet("own", "Stories")
    sheet.exercise("1", "The pump")(lambda pick: Exercise("A pump.", QUESTION))
    verify(sheet)
    assert Worksheet(sheet).check("1", PUMP)
    assert Worksheet(sheet, "s1").check("1", WIRING.value).failed in [("battery",), ("mains",)]
    with pytest.raises(ValueError, match="must be a system"):
        Structure("Draw it.", "series")
