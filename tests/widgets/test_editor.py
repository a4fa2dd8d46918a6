import json
import random
import re
from itertools import combinations
from types import SimpleNamespace

import pytest

import relwidgets as rw
from relwidgets.checking import Structure
from relwidgets.systems.simplify import occurrences
from relwidgets.widgets.desk import Desk
from relwidgets.widgets.editor import Editor, keeping
from relwidgets.widgets.editor.model import Drawing
from relwidgets.widgets.editor.results import results
from relwidgets.widgets.editor.view import EditorView
from relwidgets.widgets.editor.wiring import INPUT, OUTPUT, Joint, fold, unfold
from tests.systems.examples import (
    BRIDGE,
    bridge,
    chance,
    good_states,
    random_system,
    subsets,
    works,
)

pytestmark = pytest.mark.filterwarnings("ignore:.*is given more than once")
PUMP = rw.series(rw.parallel("mains", "battery"), "motor")


def two_chains():
    editor = Editor()
    assert editor.series(1) and editor.series(4) and editor.choose()
    assert editor.parallel(2) and editor.series(5)
    assert editor.code == 'rw.parallel(rw.series("1", "4"), rw.series("2", "5"))'
    return editor


@pytest.mark.parametrize("one_way", [False, True])
def test_a_bridge_from_nothing(one_way):
    editor = two_chains()
    editor.choose(editor.after("1"), editor.after("2"))
    assert editor.link(one_way=one_way)
    assert good_states(editor.system) == good_states(rw.network(BRIDGE, directed=[3] * one_way))
    assert editor.delete() and editor.system == two_chains().system


def test_series_and_parallel_with_a_selection():
    editor = Editor(rw.series("a", "b", "c"))
    editor.choose("a", "c")
    assert "one piece" in str(editor.parallel()) and not editor.can_undo
    editor.choose("b", "c")
    assert editor.parallel() and editor.series("a") and "several places" in str(editor.remark)
    assert editor.system == rw.series("a", rw.parallel(rw.series("b", "c"), rw.series("d", "a")))
    editor.choose(INPUT)
    assert editor.series("in") and editor.system.parts[0] == rw.series("in")


def test_votes():
    editor = Editor(rw.series(rw.parallel("a", "b", "c"), "d"))
    editor.choose("a", "b", "c")
    assert "from 1 to 3" in str(editor.vote(4)) and not editor.vote("1,5") and editor.vote()
    assert editor.system == rw.series(rw.m_of_n(2, "a", "b", "c"), "d")
    editor.choose("c")
    assert editor.series("e")
    editor.choose("a", "d")
    assert "as a whole" in str(editor.parallel())
    editor.choose(Joint((0, 2), 0), OUTPUT)
    assert "cannot lead into" in str(editor.link())
    editor.choose((0,))
    assert editor.branch("f") and editor.choose((0,)) and editor.vote("4")
    editor.choose("a", "c")
    assert editor.delete() and editor.system == rw.series(rw.m_of_n(3, "b", "e", "f"), "d")


def test_rename_set_p_and_undo():
    editor = Editor(rw.from_paths([{"a", "b"}, {"a", "c"}]))
    editor.choose((0, 0))
    assert not editor.set_p("95") and not editor.set_p("high") and editor.set_p("0,5")
    assert editor.chosen == ((0, 0),)
    editor.choose((1, 0))
    assert not editor.rename(" ") and editor.rename('series "<b>"')
    assert editor.p == {'series "<b>"': 0.5, "b": 0.9, "c": 0.9}
    assert eval(editor.code, {"rw": rw}) == editor.system
    frame = EditorView(editor).frame()["regions"]
    assert "R = 0.495<" in frame["results"] and '"<b>' not in "".join(frame.values())
    assert editor.undo() and editor.undo() and editor.p["a"] == 0.9 and not editor.can_undo


def test_a_click_after_adding_starts_a_new_choice():
    editor = Editor()
    assert editor.series() and editor.series() and editor.click((0,)) and editor.parallel()
    assert editor.system == rw.series(rw.parallel("a", "c"), "b")


@pytest.mark.parametrize("seed", range(80))
def test_unfolding_and_folding_keep_the_logic_and_every_block(seed):
    system = random_system(seed)
    again = fold(unfold(system))
    assert good_states(again) == good_states(system) and occurrences(again) == occurrences(system)


@pytest.mark.parametrize("seed", [*range(30), 180])  # the last has no route at all
def test_random_edits_do_what_they_say(seed):
    """With the new block working (in series) or failed (elsewhere), the old system is back."""
    rng = random.Random(seed)
    editor = Editor(random_system(seed) if seed % 3 == 0 else None)
    view = EditorView(editor)
    for _ in range(14):
        before, spots = editor.system, [spot.what for spot in view.canvas().spots()]
        move = rng.choice(["series", "parallel", "link", "one-way", "vote", "branch", "delete"])
        move = move if len(before.elements) < 8 else "delete"
        kind = [x for x in spots if isinstance(x, Joint) == (move in ("link", "one-way"))]
        editor.choose()
        for what in rng.sample(kind, min(len(kind), rng.choice([1, 2, 2]))):
            view.press(repr(what), {})
        name = editor.next_name
        view.press(move, {"m": ""})
        view.frame()
        after = editor.system
        assert eval(editor.code, {"rw": rw}) == after
        if not editor.remark:
            assert after is before
        elif move == "delete":
            assert after != before and occurrences(after) <= occurrences(before)
        elif move == "vote":
            assert occurrences(after) == occurrences(before)
        elif before.elements:
            assert occurrences(after) - occurrences(before) == {name: 1}
            extra = {name} if move == "series" else set()
            for up in subsets(before.elements):
                assert works(after, up | extra) == works(before, up)


def test_deleting_from_a_bridge_never_cuts_the_line():
    for doomed in combinations("12345", 2):
        editor = Editor(bridge())
        editor.choose(*doomed)
        assert editor.delete()
        assert set(editor.system.simplified().elements) == set("12345") - set(doomed)
    editor.choose(*editor.system.elements)
    assert editor.delete() and editor.system == rw.ALWAYS


def test_as_the_answer_to_a_question():
    question = Structure("", PUMP, subject="the pump")
    editor = Editor(names=question.names)
    assert not editor.series("pipe")
    assert editor.series() and editor.series() and editor.series()
    editor.mark(question.judge(question.encode(editor)))
    assert editor.remark.failed == ["battery"] or editor.remark.failed == ["mains"]
    editor.choose("mains")
    assert editor.remark.failed and editor.delete() and editor.remark.failed is None
    editor.choose("battery")
    assert editor.parallel() and question.judge(question.encode(editor))


def test_the_drawing_opens_in_the_tutor():
    view = EditorView(Editor(PUMP, {"mains": 0.5, "battery": 0.6, "motor": 0.9}))
    for key in "tutor", "mains", "battery", "!parallel", "!check":
        view.press(key, {"0": "0,8"})
    assert view.tutor.tutor.system == rw.series("I", "motor")
    view.press("back", {})
    assert "Draw a system" in view.frame()["skeleton"]


def test_a_full_drawing_says_so():
    editor = Editor(rw.series(range(80)))
    assert "up to 80 blocks" in str(editor.series()) and not editor.can_undo


SAVED_V1 = """{"key": "k", "time": 5, "notebook": "old name.ipynb", "p": {"a": 0.5, "b": "x"},
    "system": {"system": 1, "parts": ["a", "b", ["parallel", 2]]}}"""


def test_the_later_of_the_saved_and_the_journalled_drawing_comes_back(tmp_path, monkeypatch):
    def save(name, *entries):
        outputs = [{"metadata": {keeping.MIME: entry}} for entry in entries]
        (tmp_path / name).write_text(json.dumps({"cells": [{"outputs": outputs}]}), "utf-8")
        monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / name))

    monkeypatch.delenv("RELWIDGETS_JOURNAL", raising=False)
    saved = json.loads(SAVED_V1)
    save("one.ipynb", saved, {"key": "k", "time": 6, "system": "damaged"}, [])
    assert keeping.Keeper("k").recall() == Drawing(rw.parallel("a", "b"), {"a": 0.5})
    assert keeping.Keeper("other").recall() is None
    assert keeping.Keeper("k").keep(Drawing(PUMP, {})) == ""
    assert keeping.Keeper("k").recall().system == PUMP
    save("copy.ipynb")
    assert keeping.Keeper("k").recall() is None
    (tmp_path / "one.ipynb").unlink()  # so it was renamed
    assert keeping.Keeper("k").recall().system == PUMP


def test_an_editor_is_known_by_its_cell_its_place_in_it_and_its_start():
    def keys(cell, run, *systems):
        shell = SimpleNamespace(parent_header={"metadata": {"cellId": cell}}, execution_count=run)
        return [keeping.key_in_cell(shell, Drawing(system, {})) for system in systems]

    first = keys("x", 1, PUMP, PUMP)
    assert keys("x", 2, PUMP, PUMP) == first
    assert len({*first, *keys("y", 3, PUMP), *keys("x", 4, bridge())}) == 4


@pytest.mark.parametrize("seed", range(25))
def test_results_by_stages_are_those_of_the_whole(seed):
    own = rw.series(rw.parallel("v", "w"), "x")
    system = rw.series(random_system(seed), own if seed % 5 else random_system(seed + 1))
    p = {name: 0.5 + k / 50 for k, name in enumerate(system.elements)}
    r, paths, cuts = re.findall("<p.*?>(.*?)</p>", results(system, p))
    assert float(r[4:]) == pytest.approx(chance(good_states(system), p), rel=1e-5)
    for shown, sets in (paths, system.minimal_paths()), (cuts, system.minimal_cuts()):
        listed = [frozenset(re.findall(r"\w+", x)) for x in re.findall("{(.*?)}", shown)]
        assert listed == sets or (set(listed) < set(sets) and f"{len(sets) - 30} more" in shown)


def test_a_bridge_in_a_chain_stays_a_stage_of_it():
    editor = Editor(rw.series("in", bridge(), "out"))
    assert editor.series("end") and editor.code.startswith('rw.series("in", rw.network(')
    assert editor.code.endswith('"out", "end")')


def test_the_picture_is_sent_before_the_drawing_is_written_down():
    editor, events = Editor(PUMP), []
    desk = Desk(EditorView(editor, lambda: events.append("kept") or "Read-only."), editor.watchers)
    desk.observe(lambda change: events.append(change.new["regions"]["prompt"][:5]), "frame")
    desk.on_press("series", {})
    assert events == ["A new", "kept", "Read-"]
