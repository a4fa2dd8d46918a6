"""A student's standing on one sheet: what is done, and what to reread."""

from dataclasses import dataclass
from html import escape
from itertools import groupby

from relwidgets.checking import output
from relwidgets.checking.result import COLOURS, LABELS, Result


@dataclass
class Score(output.ShownOnce):
    """One point for each correct part. ``results`` and ``titles`` have every part, by id."""

    heading: str
    results: dict[str, Result]
    titles: dict[str, str]

    @property
    def points(self) -> int:
        return sum(map(bool, self.results.values()))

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

    def summary(self) -> str:
        share = 100 * self.points // max(self.max_points, 1)
        blank = sum(result.status == "blank" for result in self.results.values())
        waiting = f", {blank} not answered yet" if blank else ""
        return f"{self.heading}: {self.points} of {self.max_points} correct ({share}%){waiting}"

    def advice(self) -> list[str]:
        return [f"Reread {place} for {', '.join(ids)}." for place, ids in self.reread.items()]

    def _rows(self) -> list[tuple[str, list[Result]]]:
        groups = groupby(self.results, self.titles.__getitem__)
        return [(title, [self.results[id] for id in ids]) for title, ids in groups]

    def text(self) -> str:
        width = max(map(len, self.titles.values()), default=0)
        rows = [
            f"  {title:{width}}  " + "; ".join(f"{_letter(r)}{LABELS[r.status]}" for r in results)
            for title, results in self._rows()
        ]
        return "\n".join([self.summary(), *rows, *self.advice()])

    def html(self) -> str:
        cell = '<td style="text-align: left">{}</td>'.format
        texts = [[escape(title), *map(_mark, results)] for title, results in self._rows()]
        width = max(map(len, texts), default=0)
        rows = "".join(
            f"<tr>{''.join(map(cell, row + [''] * (width - len(row))))}</tr>" for row in texts
        )
        table = f'<table style="margin-left: 0">{rows}</table>'
        advice = "<br>".join(map(escape, self.advice()))
        colour = COLOURS["correct" if self.points == self.max_points else "blank"]
        return output.panel(f"<b>{escape(self.summary())}</b>{table}{advice}", colour)


def _letter(result: Result) -> str:
    return f"({result.exercise[-1]}) " if result.exercise[-1].isalpha() else ""


def _mark(result: Result) -> str:
    sign, words = LABELS[result.status].split(" ", 1)
    return f'{_letter(result)}<b style="color: {COLOURS[result.status]}">{sign}</b> {words}'
