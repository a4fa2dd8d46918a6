"""How the tutor looks on a desk, and what each of its buttons does."""

from collections.abc import Mapping
from typing import Any

from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.widgets import remarks
from relwidgets.widgets.desk import Presenter, TextBox, button, feedback, height_for, picture
from relwidgets.widgets.tutor.merges import can_redraw, has_vote
from relwidgets.widgets.tutor.model import Tutoring
from relwidgets.widgets.tutor.reducing import Reducing

SKELETON = """<div class="rw-desk rw-tutor" role="group" aria-label="Step by step">
<div class="rw-row"><span class="rw-title">Step by step</span><span data-region="tabs"></span></div>
<div class="rw-stage"><div class="rw-picture" data-region="picture"></div>
<div class="rw-margin rw-log" data-region="working"></div></div>
<div class="rw-prompt" aria-live="polite" data-region="prompt"></div>
<div class="rw-row rw-moves"><span data-region="moves"></span>
<div data-box="0"></div><div data-box="1"></div><span data-region="check"></span></div>
<div role="status" data-region="remark"></div>
<div class="rw-row" data-region="tools"></div></div>"""
METHODS = {"reduce": "Reduce or decompose", "sets": "Paths and cuts"}
LONGEST_LABEL = 22  # characters; a longer formula is only in the working


class TutorView(Presenter):
    """``more`` is HTML for further buttons, which are someone else's to answer."""

    def __init__(self, tutor: Tutoring, more: str = "") -> None:
        self.tutor, self.more = tutor, more
        self._height = 0.0
        self._height = height_for(self.diagram(), least=220)

    def diagram(self) -> Diagram:
        tutor, task = self.tutor, self.tutor.task
        route, names, failed = tutor.route, tutor.system.elements, tutor.remark.failed
        labels = {name: " | ".join(x.text for x in route.blocks[name]) for name in names}
        symbols = tutor.symbols
        condition = route.case.condition if isinstance(route, Reducing) else ""
        caption = f"Case: {remarks.unmarked(condition)}" if condition else tutor.title
        return Diagram(
            tutor.system,
            symbol={name: symbols[name] for name in names if name in symbols},
            labels={name: text for name, text in labels.items() if len(text) <= LONGEST_LABEL},
            highlight=tutor.chosen or (task.marked if task else ()),
            states=None if failed is None else dict.fromkeys(failed, tutor.givens.down),
            clicks={name: {} for name in names} if self._can_choose else {},
            caption=f"{caption}. Under each block: {' | '.join(tutor.givens.quantities)}",
            height=self._height,
        )

    @property
    def _can_choose(self) -> bool:
        tutor = self.tutor
        if tutor.method == "reduce":
            return not (tutor.task or tutor.done)
        return not tutor.done

    def frame(self) -> dict[str, Any]:
        tutor, task = self.tutor, self.tutor.task
        example = "a formula" if tutor.givens.variables else "a number, or a calculation"
        boxes = {
            str(k): TextBox(f"{remarks.html(ask.label)} =", "!check", id(task), "", example)
            for k, ask in enumerate(task.asks if task else ())
        }
        tabs = (button(f"!{x}", name, pressed=x == tutor.method) for x, name in METHODS.items())
        tools = [
            button("!hint", "Hint", shortcut="H"),
            button("!undo", "Undo", shortcut="U", ready=tutor.can_undo),
            button("!restart", "Start again", "rw-quiet rw-spacer"),
        ]
        regions = {
            "tabs": "".join(tabs),
            "picture": picture(self.diagram()),
            "working": self._working(),
            "prompt": remarks.html(task.prompt if task else tutor.route.prompt),
            "moves": self._moves() if self._can_choose else "",
            "check": button("!check", "Check", "rw-primary") if task else "",
            "remark": feedback(tutor.remark, tutor.turn),
            "tools": "".join(tools) + self.more,
        }
        return {"skeleton": SKELETON, "regions": regions, "boxes": boxes, "focus": "0"}

    def _moves(self) -> str:
        count, system = len(self.tutor.chosen), self.tutor.system
        if self.tutor.method == "sets":
            moves = [("path", "Add path", "P", count > 0), ("cut", "Add cut", "C", count > 0)]
        else:
            moves = [("series", "Series", "S", count > 1), ("parallel", "Parallel", "P", count > 1)]
            moves += [("vote", "Vote", "V", count > 1)] * has_vote(system)
            moves += [("pivot", "Pivot", "D", count == 1)]
            moves += [("redraw", "Redraw", "R", True)] * can_redraw(system)
        buttons = [button(f"!{x}", name, shortcut=key, ready=on) for x, name, key, on in moves]
        clear = button("!choose", "Choose none", "rw-quiet", shortcut="N", ready=count > 0)
        return "".join(buttons) + ("" if self.tutor.task else clear)

    def _working(self) -> str:
        route = self.tutor.route
        lines = "".join(f"<p>{remarks.html(line)}</p>" for line in route.lines)
        html = f"<h4>Your working</h4>{lines or '<p>Nothing yet.</p>'}"
        if isinstance(route, Reducing) and len(route.waiting) > 1:
            html += "<h4>Cases to solve, in any order</h4>"
            for branch in route.waiting:
                key = "!case " + "".join(str(int(wire)) for wire in branch)
                html += button(key, route.cases[branch].condition, pressed=branch == route.here)
        return html

    def press(self, key: str, texts: Mapping[str, str]) -> None:
        tutor = self.tutor
        if key in tutor.system.elements:
            tutor.click(key)
        elif key == "!check":
            tutor.answer(
                *(texts[str(k)] for k, _ in enumerate(tutor.task.asks if tutor.task else ()))
            )
        elif key[1:] in METHODS:
            tutor.switch(key[1:])
        elif key.startswith("!case "):
            tutor.open(tuple(digit == "1" for digit in key[6:]))
        elif key[1:] in _PLAIN_MOVES:
            getattr(tutor, key[1:])()

    def preview(self, key: str, text: str) -> str:
        task = self.tutor.task
        if not task or int(key) >= len(task.asks):
            return ""
        ask = task.asks[int(key)]
        question = ask.question(ask.recipes[0], self.tutor.givens.variables)
        return question.preview(task.spelt_out(text))


_PLAIN_MOVES = {"series", "parallel", "vote", "pivot", "redraw", "path", "cut"}
_PLAIN_MOVES |= {"choose", "hint", "undo", "restart"}
