"""What a student has practised, how far each topic is mastered, and the slips to come back to.

Version 1 of an entry in the journal "practice" has "version", "time", "topic" and "seed", and an
"event". For "shown" it adds "is_return", which says whether the problem was set for a slip.
For "answer" it adds "exercise" (the part), "level", "status", "mistake" (a name or None), "hints"
(how many were seen) and "traps" (the slips that the part would catch). Others are passed over.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from relwidgets.checking.carrying import CARRIED
from relwidgets.widgets.forms.memory import attempts
from relwidgets.widgets.page.journal import Entry, Journal

VERSION = 1
STEPS_A_LEVEL = 4
ALL_STEPS = 3 * STEPS_A_LEVEL
AMENDS = 3  # right answers that make up for a slip, if none of them was a trap for it

_SHARED = {"topic": str, "seed": int}
_FIELDS: dict[str, dict[str, Any]] = {
    "shown": _SHARED | {"is_return": bool},
    "answer": _SHARED | {"exercise": str, "level": int, "status": str, "hints": int, "traps": list},
}


@dataclass
class Miss:
    """A wrong answer that is not yet made up for. ``name`` is "" if no mistake was recognised."""

    topic: str
    name: str
    exercise: str
    on_sheet: bool
    time: int
    owed: int = AMENDS


@dataclass
class Mastery:
    """One topic's standing. Only the first try at a part moves ``steps``."""

    steps: float = 0
    tried: int = 0
    slips: dict[str, Miss] = field(default_factory=dict)

    @property
    def level(self) -> int:
        return min(3, 1 + int(self.steps // STEPS_A_LEVEL))

    def count(self, answer: Entry, is_first: bool) -> None:
        """Take in an answer. One on a sheet has no level, and counts as easy."""
        exercise = answer["exercise"].rstrip("abcdefgh")
        self.tried += is_first
        if answer["status"] == "wrong":
            self.steps = max(0, self.steps - is_first)
            name, on_sheet = str(answer.get("mistake") or ""), "sheet" in answer
            self.slips[name] = Miss(answer["topic"], name, exercise, on_sheet, answer["time"])
        elif is_first:
            ceiling = max(self.steps, STEPS_A_LEVEL * answer.get("level", 1))
            self.steps = min(self.steps + (0.5 if answer.get("hints") else 1), ceiling, ALL_STEPS)
            for slip in list(self.slips.values()):
                if "sheet" not in answer and slip.exercise != exercise:
                    slip.owed -= AMENDS if slip.name in answer["traps"] else 1
                if slip.owed <= 0:
                    del self.slips[slip.name]


class History:
    """The journal of practice, read together with the answers to the sheets."""

    def __init__(self) -> None:
        self.journal = Journal("practice")

    def note(self, event: str, topic: str, seed: int, **more: Any) -> None:
        entry = {"version": VERSION, "event": event, "topic": topic, "seed": seed}
        self.journal.append(entry | more)

    def events(self, event: str) -> list[Entry]:
        """The sound entries of one kind, oldest first."""
        return [
            entry
            for entry in self.journal.entries()
            if (entry.get("version"), entry.get("event")) == (VERSION, event)
            and all(isinstance(entry.get(name), kind) for name, kind in _FIELDS[event].items())
            and entry["seed"] >= 0
        ]

    def mastery(self) -> defaultdict[str, Mastery]:
        """By the name of the topic."""
        on_sheets = [
            entry
            for entry in attempts()
            if all(isinstance(entry.get(name), str) for name in ("topic", "exercise", "sheet"))
            and entry["sheet"] != "0"  # the start page asks for wrong answers
            and not (entry.get("revealed") and entry["status"] == "correct")
        ]
        found: defaultdict[str, Mastery] = defaultdict(Mastery)
        tried = set()
        for answer in sorted(on_sheets + self.events("answer"), key=lambda entry: entry["time"]):
            if answer["status"] in ("correct", "wrong"):
                part = answer.get("sheet"), answer["topic"], answer["exercise"]
                if answer.get("mistake") != CARRIED:
                    found[answer["topic"]].count(answer, is_first=part not in tried)
                tried.add(part)
        return found
