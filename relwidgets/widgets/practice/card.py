"""The practice card: mastery by topic, one problem's form, and the way to the next."""

from collections.abc import Mapping
from html import escape
from typing import Any

import traitlets

from relwidgets.checking import output
from relwidgets.checking.result import Result
from relwidgets.widgets.forms.form import Form
from relwidgets.widgets.page.card import Card, script, style
from relwidgets.widgets.page.still import Still
from relwidgets.widgets.practice.coach import Plan, has_news, plan, plan_like
from relwidgets.widgets.practice.history import ALL_STEPS, History, Mastery
from relwidgets.widgets.practice.topic import LEVELS, Kind, Problem, Topic, traps

ANSWERS = "practice-answers"  # the journal that refills a problem's form
NONE_LIKE = "Practice has no problem of just that kind. This one is on the same topic."


class PracticeCard(Card):
    """Sets problems on the ``chosen`` topic, or on all.

    Under an exercise it is brief, and keeps to the kinds that are ``like`` it, if there are any.
    """

    state = traitlets.Dict().tag(sync=True)
    _esm = script("forms/inputs.js", "practice/card.js")
    _css = style("practice/card.css")

    def __init__(
        self, topics: Mapping[str, Topic], chosen: str | None = None, like: list[Kind] | None = None
    ) -> None:
        super().__init__()
        self.topics, self.chosen, self.like = topics, chosen, like
        self.level: int | None = None
        self.history = History()
        self._still: Still | None = None
        self.form: Form | None = None
        if like is not None:
            self.on_next()
        elif not self._resume():
            # Nothing is written until the student acts: Run All must not use problems up.
            self._set(self._plan(), is_noted=False)

    def show(self) -> None:
        """Put the card on the page, with its still for readers who have no kernel."""
        about = self.topics[self.chosen].title.lower() if self.chosen else "every topic"
        text = f"**Practice: {about}.** *Run this cell for endless problems. None is graded.*"
        output.publish(self.bundle() | output.as_markdown(text))
        self._still = Still()
        self._draw()

    def on_next(self) -> None:
        if self.form:
            self._note_shown()
        self._set(self._plan(), is_noted=False)
        self._note_shown()

    def on_topic(self, name: str | None) -> None:
        self.chosen = name
        self.on_next()

    def on_level(self, level: int | None) -> None:
        self.level = level
        self.on_next()

    def _offered(self) -> Mapping[str, Topic]:
        return {self.chosen: self.topics[self.chosen]} if self.chosen else self.topics

    def _plan(self) -> Plan:
        if self.like and self.chosen and not self.level:
            return plan_like(self.topics[self.chosen], self.like, self.history)
        return plan(self._offered(), self.history, self.level)

    def _resume(self) -> bool:
        """Bring back the problem that was left unfinished. One not begun yields to a new slip."""
        for entry in reversed(self.history.events("shown")):
            if entry["topic"] in self._offered():
                self._set(Plan(self.topics[entry["topic"]], entry["seed"]), is_noted=True)
                is_wanted = self.sheet.standing() or not has_news(self._offered(), self.history)
                return bool(is_wanted) and not self._is_solved()
        return False

    def _set(self, planned: Plan, is_noted: bool) -> None:
        old, self._reason, self._is_noted = self.form, planned.reason, is_noted
        self.sheet = Problem(planned.topic, planned.seed, ANSWERS)
        self.form = self.sheet.form(self.sheet.id, self._note_answer)
        self._draw()
        if old:
            old.close()

    def _note_shown(self) -> None:
        if not self._is_noted:
            self._note("shown", is_return=bool(self._reason))
        self._is_noted = True

    def _note_answer(self, result: Result) -> None:
        part = result.exercise
        self._note_shown()
        self._note(
            "answer",
            exercise=part,
            level=self.sheet.level,
            status=result.status,
            mistake=result.mistake,
            hints=len(self.sheet.hints(part)),
            traps=traps(self.sheet.question(part)),
        )
        self._draw()

    def _note(self, event: str, **more: Any) -> None:
        self.history.note(event, self.sheet.topic.name, self.sheet.seed, **more)

    def _is_solved(self) -> bool:
        return all(self.sheet.result(id, guess=False) for id in self.sheet.ids)

    def _draw(self) -> None:
        mastery = self.history.mastery()
        rows = [_row(topic, mastery[name]) for name, topic in self.topics.items()]
        own = [row for row in rows if row["name"] in self._offered()]
        self.state = {
            "topics": rows if self.like is None else own,
            "is_brief": self.like is not None,
            "chosen": self.chosen,
            "levels": ["like the exercise" if self.like else "my level", *LEVELS.values()],
            "level": self.level,
            "reason": self._reason or NONE_LIKE * (self.like == []),
            "form": self.form and self.form.model_id,
            "code": repr(self.sheet),
            "is_solved": self._is_solved(),
        }
        if self._still:
            self._still.show(_table(own))


def _row(topic: Topic, mastery: Mastery) -> dict[str, Any]:
    words = "mastered" if mastery.steps >= ALL_STEPS else f"at the {LEVELS[mastery.level]} level"
    if count := len(mastery.slips):
        words = f"{count} slip{'s' * (count > 1)} to revisit"
    return {
        "name": topic.name,
        "title": topic.title,
        "lecture": topic.lecture,
        "percent": round(100 * mastery.steps / ALL_STEPS),
        "words": words if mastery.tried else "not begun",
        "is_due": bool(mastery.slips),
    }


def _table(rows: list[dict[str, Any]]) -> dict[str, str]:
    lines = [(row["title"], f"{row['percent']}%, {row['words']}") for row in rows]
    left = 'style="text-align: left"'
    cells = "".join(f"<tr><td {left}>{escape(a)}</td><td {left}>{b}</td></tr>" for a, b in lines)
    head = f"<tr><th {left}>Topic</th><th {left}>Mastery</th></tr>"
    return {
        "text/html": f'<div class="rw-saved"><table>{head}{cells}</table></div>',
        "text/plain": "\n".join(f"{a}: {b}" for a, b in lines),
    }
