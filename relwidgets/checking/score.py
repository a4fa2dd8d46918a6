"""A student's standing on one sheet: what is done, and what to reread."""

from dataclasses import dataclass
from html import escape
from itertools import groupby

from relwidgets.checking import output
from relwidgets.checking.result import COLOURS, LABELS, Result

MARKS = {**LABELS, "revealed": "◇ solution seen"}


@dataclass
class Score(output.ShownOnce):
    """One point for each correct part, unless it is ``revealed``: its solution was seen first.

    ``results`` and ``titles`` have every part, by id.
    """

    heading: str
    results: dict[str, Result]
    titles: dict[str, str]
    revealed: frozenset[str] = frozenset()

    @property
    def points(self) -> int:
        return sum(self.status(id) == "correct" for id in self.results)

    @property
    def max_points(self) -> int:
        return len(self.results)

    @property
    def reread(self) -> dict[str, list[str]]:
        """The sections behind the wrong answers, each with the ids of those answers."""
        sections: dict[str, list[str]] = {}
        for id, result in self.results.items():
            if result.status == "wrong" and result.reread:
                sections.setdefault(result.reread, []).append(id)
        return sections

    def status(self, id: str) -> str:
        """A part's verdict, or "revealed"."""
        return "revealed" if id in self.revealed else self.results[id].status

    def summary(self) -> str:
        share = 100 * self.points // max(self.max_points, 1)
        blank = sum(self.status(id) == "blank" for id in self.results)
        waiting = f", {blank} not answered yet" if blank else ""
        return f"{self.heading}: {self.points} of {self.max_points} correct ({share}%){waiting}"

    def advice(self) -> list[str]:
        return [f"Reread {place} for {', '.join(ids)}." for place, ids in self.reread.items()]

    def rows(self) -> list[tuple[str, list[str]]]:
        """Each exercise's title, with the ids of its parts."""
        return [(title, list(ids)) for title, ids in groupby(self.results, self.titles.__getitem__)]

    def text(self) -> str:
        width = max(map(len, self.titles.values()), default=0)
        rows = [
            f"  {title:{width}}  " + "; ".join(_letter(id) + MARKS[self.status(id)] for id in ids)
            for title, ids in self.rows()
        ]
        return "\n".join([self.summary(), *rows, *self.advice()])

    def html(self) -> str:
        cell = '<td style="text-align: left">{}</td>'.format
        texts = [[escape(title), *map(self._mark, ids)] for title, ids in self.rows()]
        width = max(map(len, texts), default=0)
        rows = "".join(
            f"<tr>{''.join(map(cell, row + [''] * (width - len(row))))}</tr>" for row in texts
        )
        table = f'<table style="margin-left: 0">{rows}</table>'
        advice = "<br>".join(map(escape, self.advice()))
        colour = COLOURS["correct" if self.points == self.max_points else "blank"]
        return output.panel(f"<b>{escape(self.summary())}</b>{table}{advice}", colour)

    def _mark(self, id: str) -> str:
        sign, words = MARKS[self.status(id)].split(" ", 1)
        colour = COLOURS.get(self.status(id), COLOURS["blank"])
        return f'{_letter(id)}<b style="color: {colour}">{sign}</b> {words}'


def _letter(id: str) -> str:
    return f"({id[-1]}) " if id[-1].isalpha() else ""
