"""How the editor looks on a desk, and what each of its buttons does."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from relwidgets.drawing.lettering import chance, literal
from relwidgets.systems.structure import ALWAYS, MOfN
from relwidgets.systems.system import System
from relwidgets.widgets import remarks
from relwidgets.widgets.desk import Presenter, TextBox, button, feedback, height_for, picture
from relwidgets.widgets.editor import edits
from relwidgets.widgets.editor.canvas import Canvas
from relwidgets.widgets.editor.model import Editing
from relwidgets.widgets.editor.results import results
from relwidgets.widgets.remarks import Remark, named
from relwidgets.widgets.tutor.model import Tutoring
from relwidgets.widgets.tutor.view import TutorView

SKELETON = """<div class="rw-desk rw-editor" role="group" aria-label="Draw a system">
<div class="rw-row"><span class="rw-title">Draw a system</span>
<span data-region="tools"></span></div>
<div class="rw-stage"><div class="rw-picture" data-region="picture"></div>
<div class="rw-margin" data-region="results"></div></div>
<div class="rw-prompt" data-region="prompt"></div>
<div class="rw-row rw-line"><span class="rw-side">New block</span><div data-box="name"></div>
<div class="rw-row rw-names" data-region="names"></div></div>
<div class="rw-row rw-line"><span class="rw-side">Add it</span>
<span data-region="adding"></span></div>
<div class="rw-row rw-line"><span class="rw-side">Change</span>
<div data-box="rename"></div><span data-region="rename"></span>
<div data-box="p"></div><span data-region="p"></span>
<div data-box="m"></div><span data-region="m"></span></div>
<div role="status" data-region="remark"></div><div data-region="code"></div></div>"""


class EditorView(Presenter):
    """``changed`` is called after each edit that is made here. It may return a warning."""

    def __init__(self, editor: Editing, changed: Callable[[], str] = str) -> None:
        self.editor, self.changed = editor, changed
        self.tutor: TutorView | None = None
        self._picked: str | System | None = None  # for the next block, in place of a fresh name
        self._warning, self._is_edited, self._height = "", False, 0.0
        self._canvas = self.canvas()  # the one on the page
        self._height = height_for(self._canvas, least=250)

    def canvas(self) -> Canvas:
        editor, failed = self.editor, self.editor.remark.failed
        return Canvas(
            editor.system,
            editor.chosen,
            labels={} if editor.names else {name: chance(p, 6) for name, p in editor.p.items()},
            states=None if failed is None else dict.fromkeys(failed, "failed"),
            height=self._height,
        )

    def frame(self) -> dict[str, Any]:
        if self.tutor:
            return self.tutor.frame()
        editor, free = self.editor, not self.editor.names
        turn = f"{hash(repr(editor.drawing))} {self._picked}"
        name = "" if self._picked is ALWAYS else str(self._picked or editor.next_name)
        boxes = {"m": TextBox("m =", "vote", turn, "", "2")}
        if free:
            add = "link" if len(editor.joints) == 2 else "series"
            boxes |= {
                "name": TextBox("Name of the new block", add, turn, name, "plain wire"),
                "rename": TextBox("New name", "rename", turn, "", "new name"),
                "p": TextBox("p =", "set_p", turn, "", "0.9"),
            }
        self._canvas = self.canvas()
        regions = {
            "picture": picture(self._canvas),
            "results": results(editor.system, editor.p if free else None),
            "prompt": remarks.html(self._warning or self._prompt()),
            "names": self._names(name),
            "remark": feedback(editor.remark, editor.turn),
            "code": f"In Python: <code>{escape(editor.code)}</code>" if free else "",
        }
        regions |= self._buttons(name)
        return {"skeleton": SKELETON, "regions": regions, "boxes": boxes}

    def _buttons(self, name: str) -> dict[str, str]:
        editor, free = self.editor, not self.editor.names
        blocks, pair = editor.blocks, len(editor.joints) == 2
        vote, drawn = self._is_on_a_vote, bool(editor.system.elements)
        tools = [
            button("choose", "Choose none", "rw-quiet", shortcut="N", ready=bool(editor.chosen)),
            button("undo", "Undo", shortcut="U", ready=editor.can_undo),
            button("restart", "Start again", "rw-quiet"),
            button("tutor", "Work it step by step", ready=drawn) * free,
        ]
        adding = [
            button(
                "series", "In series", "" if drawn else "rw-primary", shortcut="S", ready=not pair
            ),
            button("parallel", "In parallel", shortcut="P", ready=drawn and not editor.joints),
            button("link", "As a two-way link", shortcut="L", ready=pair),
            button("one-way", "As a one-way link", shortcut="O", ready=pair),
            button("branch", "To the vote", shortcut="B", ready=vote),
        ]
        rename = "Rename" if free else f"Replace by {named(name) if name else 'a wire'}"
        voting = [
            button(
                "vote",
                "Set m" if vote else "Make a vote",
                shortcut="V",
                ready=vote or len(blocks) > 1,
            ),
            button("delete", "Delete", shortcut="Delete", ready=bool(blocks)),
        ]
        return {
            "tools": "".join(tools),
            "adding": "".join(adding),
            "rename": button("rename", rename, ready=len(blocks) == 1 and not vote),
            "p": button("set_p", "Set p", ready=drawn) * free,
            "m": "".join(voting),
        }

    def _names(self, current: str) -> str:
        editor = self.editor
        names = editor.names or editor.system.elements
        chips = [button(f"name {x}", named(x), pressed=x == current) for x in names]
        if editor.system.elements:
            chips.append(button("wire", "a plain wire", pressed=not current))
        return "<span>or use again</span>" * bool(chips and not editor.names) + "".join(chips)

    def _prompt(self) -> str:
        editor = self.editor
        if not editor.system.elements:
            pick = "Pick" if editor.names else "Name"
            return f"The diagram is empty. {pick} the first block below, and press In series."
        if len(editor.joints) == 2:
            return "Two junctions are chosen. Add a link: a one-way link leads from 1 to 2."
        if editor.joints:
            return "Click a second junction to add a link, or add a block in series here."
        if editor.blocks:
            more = " Branches that lie side by side can become a vote." * (len(editor.blocks) > 1)
            if self._is_on_a_vote:
                more = " “To the vote” makes it one more branch."
            return (
                "A new block goes after what is chosen (in series) or beside it (in parallel)."
                + more
            )
        return (
            "Click blocks to add to them or change them, or two rings to link them. With nothing "
            "chosen, a new block goes after or beside the whole diagram."
        )

    @property
    def _is_on_a_vote(self) -> bool:
        system, blocks = self.editor.system, self.editor.blocks
        return len(blocks) == 1 and isinstance(edits.part_at(system, blocks[0]), MOfN)

    def press(self, key: str, texts: Mapping[str, str]) -> None:
        editor, before = self.editor, self.editor.drawing
        if key == "back":
            self.tutor = None
        elif self.tutor:
            self.tutor.press(key, texts)
        elif key == "tutor":
            self._open_tutor()
        elif key == "wire" or key.startswith("name "):
            picked = ALWAYS if key == "wire" else key.removeprefix("name ")
            self._picked = None if picked == self._picked and not editor.names else picked
        else:
            self._edit(key, texts)
        if editor.drawing is not before:
            self._picked, self._is_edited = None, True

    def follow_up(self) -> bool:
        before = self._warning
        if self._is_edited:
            self._warning, self._is_edited = self.changed(), False
        return self._warning != before

    def _edit(self, key: str, texts: Mapping[str, str]) -> None:
        editor = self.editor
        name = texts.get("name", "").strip() or self._picked
        if key in ("series", "parallel", "link", "branch"):
            getattr(editor, key)(name)
        elif key == "one-way":
            editor.link(name, one_way=True)
        elif key == "rename":
            editor.rename((name or editor.next_name) if editor.names else texts["rename"])
        elif key in ("vote", "set_p"):
            getattr(editor, key)(texts["m" if key == "vote" else "p"].strip())
        elif key in ("delete", "undo", "restart", "choose"):
            getattr(editor, key)()
        elif spot := next((x for x in self._canvas.spots() if repr(x.what) == key), None):
            editor.click(spot.what)

    def _open_tutor(self) -> None:
        editor = self.editor
        try:
            tutor = Tutoring(editor.system, editor.p)
        except ValueError as problem:
            text = str(problem) if editor.system.elements else "First add a block."
            editor.say(Remark(literal(text), "early"))
        else:
            self.tutor = TutorView(tutor, button("back", "Back to the drawing"))

    def preview(self, key: str, text: str) -> str:
        return self.tutor.preview(key, text) if self.tutor and key.isdigit() else ""
