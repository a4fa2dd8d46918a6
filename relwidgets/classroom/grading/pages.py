"""The class report and the feedback pages: HTML files that need no script and no network."""

import math
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import count
from typing import Any, NamedTuple
from urllib.parse import quote

import jinja2

from relwidgets.classroom.grading.batch import Batch, Standing, counted
from relwidgets.classroom.grading.grade import Flag, Grade, Status, common
from relwidgets.classroom.grading.roster import Person
from relwidgets.classroom.grading.spreadsheets import as_given

VERDICTS = {
    "correct": ("✓", "correct"),
    "imprecise": ("≈", "too few digits"),
    "wrong": ("✗", "wrong"),
    "unreadable": ("?", "unreadable"),
    "not run": ("!", "not run"),
    "solution seen": ("◐", "solution seen, no point"),
    "blank": ("○", "not answered"),
}
OWN_FLAGS = (Flag.EDITED, Flag.IN_TEXT, Flag.CHANGED, Flag.REVEALED)  # they name no classmate
_RESERVED = re.compile(r"(?i)con|prn|aux|nul|(com|lpt)\d")  # on Windows


class CommonMistake(NamedTuple):
    """A named mistake, with how many students made it and where."""

    name: str
    students: int
    parts: list[str]
    sections: list[str]


@cache
def _template(name: str) -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(VERDICTS=VERDICTS, counted=counted, url=quote, as_given=as_given)
    return environment.get_template(name)


def file_name(person: Person | None, file: str, taken: set[str]) -> str:
    """A name for one student's page that is safe on every system, and not yet ``taken``."""
    words = person.label or person.name if person else ""
    words = words or "unsure_" + file.removesuffix(".ipynb")[-43:]
    encoding = sys.getfilesystemencoding()
    words = words.encode(encoding, "replace").decode(encoding)
    stem = re.sub(r"[^\w-]+", "_", words)[:50].strip("_-") or "student"
    stem += "_" if _RESERVED.fullmatch(stem) else ""
    names = (f"{stem}{f'_{number}' if number > 1 else ''}.html" for number in count(1))
    name = next(name for name in names if name.casefold() not in taken)
    taken.add(name.casefold())
    return name


def feedback(person: Person | None, grades: Sequence[Grade]) -> str:
    """One student's page. It gives away no answer, and nothing of a classmate."""
    shown = [grade for grade in grades if person is None or person in grade.credited]
    return _template("feedback.html").render(
        who=(person and (person.name or person.label)) or grades[0].file,
        student=person.label if person and person.name else None,
        sheets=[(grade, grade.score) for grade in shown],
        OWN_FLAGS=OWN_FLAGS,
        others=[grade for grade in grades if grade not in shown],
    )


def report(batch: Batch) -> str:
    return _template("report.html").render(
        batch=batch,
        sheets=[_sheet(standing) for standing in batch.standings],
        attention=[g for g in batch.grades if g.flags or g.status != Status.GRADED],
    )


def _sheet(standing: Standing) -> dict[str, Any]:
    marker = common(standing.sheet)
    titles = marker.tally({}).titles
    parts = [
        (id, titles[id].partition(" ")[2], Counter(g.marks[id].status for g in standing.grades))
        for id in marker.ids
    ]
    return {
        "standing": standing,
        "spread": spread([grade.points for grade in standing.grades], standing.max_points),
        "parts": parts,
        "slips": slips(standing.grades),
    }


def spread(points: Sequence[int], most: int) -> list[tuple[str, int]]:
    """The bars of a histogram: one for each score, or for each few if there are over 40.

    >>> spread([0, 2, 2], 2), spread([41], 41)[-1]
    ([('0', 1), ('1', 0), ('2', 2)], ('40–41', 1))
    """
    width = math.ceil((most + 1) / 41)
    tally = Counter(score // width for score in points)
    ranges = [(low, min(low + width - 1, most)) for low in range(0, most + 1, width)]
    return [(f"{a}" if a == b else f"{a}–{b}", tally[a // width]) for a, b in ranges]


def slips(grades: Sequence[Grade]) -> list[CommonMistake]:
    """The named mistakes, the one made by most students first."""
    made = defaultdict(list)
    for grade in grades:
        for mark in grade.marks.values():
            if mark.result.mistake:
                made[mark.result.mistake].append((grade, mark.result))
    found = [
        CommonMistake(
            name,
            len({grade for grade, _ in cases}),
            [part for part, _ in Counter(r.exercise for _, r in cases).most_common()],
            [place for place, _ in Counter(r.reread for _, r in cases if r.reread).most_common(2)],
        )
        for name, cases in made.items()
    ]
    return sorted(found, key=lambda slip: (-slip.students, slip.name))
