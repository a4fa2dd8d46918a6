"""Shapes painted by matplotlib: the baseline for a panel that has no axes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox

from relwidgets.drawing import lettering
from relwidgets.drawing.shapes import Dots, Group, Line, Shape, Text
from relwidgets.drawing.style import COLOURS, DASHES, Colour


def paint(
    figure: Figure,
    shapes: Sequence[Shape],
    place: Transform,
    scale: float = 1,
    clip: TransformedBbox | None = None,
) -> None:
    common: dict[str, Any] = {"transform": place, "clip_box": clip, "zorder": 1}
    for shape in shapes:
        match shape:
            case Line() if np.size(shape.points):
                dashes = [length / shape.width for length in DASHES[shape.dash]]
                patch = PathPatch(
                    _path(shape),
                    edgecolor=_rgba(shape.colour),
                    facecolor=_rgba(shape.fill, shape.opacity),
                    linewidth=shape.width * scale,
                    linestyle=(0, dashes) if dashes else "solid",
                    joinstyle="round",
                    **common,
                )
                figure.add_artist(patch)
            case Dots():
                x, y = np.reshape(shape.points, (-1, 2)).T
                look: dict[str, Any] = {"ms": 2 * shape.radius * scale, "mew": 0, **common}
                figure.add_artist(Line2D(x, y, ls="", marker="o", c=_rgba(shape.colour), **look))
            case Text():
                _write(figure, shape, scale, common)
            case Group():
                inner = Affine2D().scale(shape.scale).translate(shape.x, shape.y) + place
                edge = shape.clip and Bbox([(0, shape.clip[1]), (shape.clip[0], 0)])
                cut = TransformedBbox(edge, inner) if edge else clip
                paint(figure, shape.shapes, inner, scale * shape.scale, cut)


def _rgba(colour: Colour | None, opacity: float = 1) -> tuple[float, float, float, float]:
    return to_rgba(COLOURS[colour][0], opacity) if colour else (0, 0, 0, 0)


def _path(line: Line) -> Path:
    points = np.asarray(line.points, dtype=float)
    gaps = np.flatnonzero(np.isnan(points[:, 0]))
    pieces = [piece[~np.isnan(piece[:, 0])] for piece in np.split(points, gaps)]
    if line.fill:
        paths = [Path(np.r_[piece, piece[:1]], closed=True) for piece in pieces if len(piece)]
    else:
        paths = [Path(piece) for piece in pieces if len(piece)]
    return Path.make_compound_path(*paths)


def _write(figure: Figure, text: Text, scale: float, common: dict[str, Any]) -> None:
    share = {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
    x = text.x - share * lettering.width(text.text, text.size)
    for characters, level in lettering.runs(text.text):
        size = text.size * (lettering.SCRIPT if level else 1)
        figure.text(
            x,
            text.y + (0.35 + lettering.DROP[level]) * text.size,
            characters,
            color=_rgba(text.colour),
            family="DejaVu Sans",
            size=size * scale,
            parse_math=False,
            path_effects=[withStroke(linewidth=3.5, foreground="white")] if text.halo else [],
            **common,
        )
        x += lettering.run_width(characters) * size
