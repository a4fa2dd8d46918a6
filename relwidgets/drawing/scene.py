"""A scene: panels in rows, with the key results beside them and a sentence below."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from relwidgets.displayable import Displayable
from relwidgets.drawing import lettering
from relwidgets.drawing.shapes import Group, Line, Picture, Shape, Text, box
from relwidgets.drawing.style import FONT, SMALL, WIDTH

COLUMN = 170  # the width of the results


class Panel(Displayable):
    """One part of a picture. It is told its width, and chooses its height."""

    height: float

    def settled(self, before: "Panel | None") -> "Panel":
        """This panel ready to draw, given the one that stood here in the last frame.

        ``before`` is that panel, or None. An axis keeps its old range for as long as it can.

        >>> Veil(100).settled(None).height
        100
        """
        return self

    def veiled(self) -> "Panel":
        """What stands in this panel's place until the student has made a guess.

        >>> from relwidgets import Diagram, series
        >>> diagram = Diagram(series("a", "b"))
        >>> diagram.veiled().height == diagram.height
        True
        """
        return Veil(self.height)

    def shapes(self, width: float) -> list[Shape]:
        """The lines and texts that draw it ``width`` pixels wide.

        >>> Veil(100).shapes(300)[-1].text
        '?'
        """
        raise NotImplementedError


@dataclass
class Veil(Panel):
    height: float

    def shapes(self, width: float) -> list[Shape]:
        edge = Line(box(8, 4, width - 16, self.height - 8), "grey", 1, "dotted")
        return [edge, Text(width / 2, self.height / 2, "?", "middle", "grey", 22)]


@dataclass
class Scene(Displayable):
    """Each row is a panel, or a list of panels that share the width equally.

    ``results`` maps a name to its value as text. Keep heights the same from frame to frame, or
    the page jumps; a ``note`` has room for three lines.
    """

    rows: Sequence[Panel | Sequence[Panel]]
    results: Mapping[str, str] = field(default_factory=dict)
    note: str = ""

    def grid(self) -> list[list[Panel]]:
        return [[row] if isinstance(row, Panel) else list(row) for row in self.rows]

    def settled(self, before: "Scene | None" = None) -> "Scene":
        old = iter([panel for row in before.grid() for panel in row] if before else [])
        return replace(self, rows=[[p.settled(next(old, None)) for p in r] for r in self.grid()])

    def veiled(self) -> "Scene":
        """A settled scene at the same size, with nothing that would answer a question about it."""
        rows = [[panel.veiled() for panel in row] for row in self.grid()]
        # The names of the results go too: "R, all 5 working rows" would tell.
        return Scene(rows, {"results": "?"} if self.results else {}, self.note and " ")

    def picture(self) -> Picture:
        """The panels of a settled scene."""
        shapes, y = [], 0.0
        for row in self.grid():
            width = WIDTH / len(row)
            shapes += [Group(panel.shapes(width), i * width, y) for i, panel in enumerate(row)]
            y += max(panel.height for panel in row)
        return Picture(shapes, WIDTH, y)

    def still(self, title: str = "", footnote: str = "") -> Picture:
        """The whole of a settled scene as one picture, to stand in for a live figure."""
        picture, top = self.picture(), 36 if title else 6
        width = WIDTH + (COLUMN if self.results else 0) + 12
        shapes: list[Shape] = [Text(14, 18, title, size=15), Group(picture.shapes, 6, top)]
        y = top + 14.0
        for name, value in self.results.items():
            for line in lettering.wrap(name, SMALL, COLUMN - 12):
                shapes.append(Text(WIDTH + 18, y, line, colour="grey", size=SMALL))
                y += 16
            for line in lettering.wrap(value, 15, COLUMN - 12):
                shapes.append(Text(WIDTH + 18, y + 2, line, size=15))
                y += 19
            y += 9
        y = max(y - 14, top + picture.height) + 12
        for line in lettering.wrap(self.note, FONT, width - 28) if self.note else []:
            shapes.append(Text(14, y, line))
            y += 19
        for line in lettering.wrap(footnote, SMALL, width - 28) if footnote else []:
            shapes.append(Text(14, y + 2, line, colour="grey", size=SMALL))
            y += 17
        border = [Line(box(0.5, 0.5, width - 1, y - 1), "faint", 1)] if title else []
        return Picture([*shapes, *border], width, y)

    def summary(self) -> str:
        """The results as one line of plain text."""
        return lettering.as_plain("; ".join(f"{k} = {v}" for k, v in self.results.items()))
