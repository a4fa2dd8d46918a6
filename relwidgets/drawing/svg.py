"""Shapes as inline SVG: sharp on any screen, and coloured by the page's theme."""

from html import escape
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike

from relwidgets.drawing import lettering
from relwidgets.drawing.shapes import Dots, Group, Hotspot, Line, Picture, Shape, Text
from relwidgets.drawing.style import COLOURS, DASHES, Colour


def colour_variables(dark: bool = False) -> str:
    """The CSS declarations that an SVG from here needs from the page around it."""
    return "".join(f"--rw-{name}:{pair[dark]};" for name, pair in COLOURS.items())


def svg(picture: Picture, description: str) -> str:
    body = "".join(map(_element, picture.shapes))
    # The children of an "img" are hidden from screen readers, which would hide its buttons.
    role = "group" if "data-key=" in body else "img"
    return (
        f'<svg viewBox="0 0 {picture.width:g} {picture.height:g}" role="{role}" '
        f'aria-label="{escape(description)}" stroke-linejoin="round">{body}</svg>'
    )


def _element(shape: Shape) -> str:
    match shape:
        case Line():
            pattern = " ".join(map(str, DASHES[shape.dash]))
            dashes = pattern and f' stroke-dasharray="{pattern}"'
            opacity = f' fill-opacity="{shape.opacity}"' if shape.opacity < 1 else ""
            return (
                f'<path d="{_path(shape.points, closed=shape.fill is not None)}" '
                f'stroke="{_paint(shape.colour)}" stroke-width="{shape.width}" '
                f'fill="{_paint(shape.fill)}"{dashes}{opacity}/>'
            )
        case Dots():  # a line of no length with round ends is a dot
            flat = _flat(shape.points)
            return (
                f'<path d="{"M%.1f %.1fh0" * (len(flat) // 2) % flat}" '
                f'stroke="{_paint(shape.colour)}" stroke-width="{2 * shape.radius}" '
                'stroke-linecap="round"/>'
            )
        case Text():
            halo = ' stroke="var(--rw-paper)" stroke-width="3.5" paint-order="stroke"'
            return (
                f'<text x="{shape.x:.1f}" y="{shape.y + 0.35 * shape.size:.1f}" '
                f'font-size="{shape.size:g}" text-anchor="{shape.anchor}" '
                f'fill="{_paint(shape.colour)}"{halo if shape.halo else ""}>{_spans(shape)}</text>'
            )
        case Hotspot():
            return (
                f'<rect data-key="{escape(shape.key)}" role="button" tabindex="0" '
                f'aria-label="{escape(shape.label)}" x="{shape.x:.1f}" y="{shape.y:.1f}" '
                f'width="{shape.width:.1f}" height="{shape.height:.1f}" rx="4"/>'
            )
        case Group():
            body = "".join(_element(s) for s in shape.shapes if not isinstance(s, Hotspot))
            # In a layer of their own, hotspots keep their places from frame to frame.
            if spots := "".join(_element(s) for s in shape.shapes if isinstance(s, Hotspot)):
                body = f"<g>{body}</g><g>{spots}</g>"
            if shape.clip:
                body = f'<svg width="{shape.clip[0]:.1f}" height="{shape.clip[1]:.1f}">{body}</svg>'
            move = f"translate({shape.x:.1f} {shape.y:.1f}) scale({shape.scale:.3f})"
            return f'<g transform="{move}">{body}</g>'


def _paint(colour: Colour | None) -> str:
    return f"var(--rw-{colour})" if colour else "none"


def _flat(points: ArrayLike) -> tuple[float, ...]:
    if isinstance(points, list):  # as in a diagram: numpy would take longer than all the rest
        return tuple(chain.from_iterable(points))
    return tuple(np.ravel(points).tolist())


def _path(points: ArrayLike, closed: bool) -> str:
    flat = _flat(points)
    pieces = ("%.1f %.1f " * (len(flat) // 2) % flat).split("nan nan ")
    return "".join(f"M{piece}{'Z' if closed else ''}" for piece in pieces if piece)


def _spans(text: Text) -> str:
    spans, height = [], 0.0
    for characters, level in lettering.runs(text.text):
        drop = lettering.DROP[level] * text.size
        size = text.size * (lettering.SCRIPT if level else 1)
        moved = f'<tspan dy="{drop - height:.1f}" font-size="{size:.1f}">{{}}</tspan>'
        spans.append((moved if drop or height else "{}").format(escape(characters)))
        height = drop
    return "".join(spans)
