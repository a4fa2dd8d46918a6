"""Shapes as a PNG still, for a notebook that is read with no kernel.

Pillow paints them, since matplotlib would take longer to load than all the rest of a first figure.
"""

import base64
import io
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from PIL import Image, ImageColor, ImageDraw

from relwidgets.arguments import Array
from relwidgets.drawing import lettering
from relwidgets.drawing.shapes import Dots, Group, Line, Picture, Shape, Text
from relwidgets.drawing.style import COLOURS, DASHES, Colour

DENSITY = 2  # image pixels to a screen pixel
SMOOTHING = 2  # Pillow's edges are jagged, so it paints this much larger and then shrinks


def png(picture: Picture) -> bytes:
    size = [round(DENSITY * length) * SMOOTHING for length in (picture.width, picture.height)]
    image = Image.new("RGB", (size[0], size[1]), "white")
    _paint(image, picture.shapes, np.zeros(2), DENSITY * SMOOTHING)
    image = image.reduce(SMOOTHING).quantize(128, Image.Quantize.FASTOCTREE)  # a third of the size
    image.putpalette([255 if level > 251 else level for level in image.getpalette() or ()])
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def bundle(picture: Picture, description: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and the metadata of a notebook output."""
    data = {"image/png": base64.b64encode(png(picture)).decode("ascii"), "text/plain": description}
    look = {"width": round(picture.width), "alt": description}
    # JupyterLab turns the background into a class, by which our extension finds what to darken.
    return data, {"image/png": look, "needs_background": "light"}


def _paint(image: Image.Image, shapes: Sequence[Shape], origin: Array, scale: float) -> None:
    pen = ImageDraw.Draw(image, "RGBA")
    for shape in shapes:
        match shape:
            case Line():
                for piece in _pieces(origin + scale * np.reshape(shape.points, (-1, 2))):
                    _line(pen, shape, piece, scale)
            case Dots():
                centres = origin + scale * np.reshape(shape.points, (-1, 2))
                _dots(pen, centres, scale * shape.radius, shape.colour)
            case Text():
                _text(pen, shape, origin, scale)
            case Group():
                corner, inner = origin + scale * np.array([shape.x, shape.y]), scale * shape.scale
                if shape.clip is None:
                    _paint(image, shape.shapes, corner, inner)
                    continue
                left, top, right, bottom = np.r_[corner, corner + inner * np.array(shape.clip)]
                part = image.crop((round(left), round(top), round(right), round(bottom)))
                _paint(part, shape.shapes, corner - corner.round(), inner)
                image.paste(part, (round(left), round(top)))


def _rgba(colour: Colour, opacity: float = 1) -> tuple[int, ...]:
    return (*ImageColor.getrgb(COLOURS[colour][0]), round(255 * opacity))


def _pieces(points: Array) -> Iterator[Array]:
    """The stretches of a line between its NaNs."""
    for piece in np.split(points, np.flatnonzero(np.isnan(points[:, 0]))):
        if len(known := piece[~np.isnan(piece[:, 0])]) > 1:
            yield known


def _line(pen: ImageDraw.ImageDraw, line: Line, points: Array, scale: float) -> None:
    if line.fill:
        points = np.r_[points, points[:1]]
        pen.polygon((points - 0.5).round().ravel().tolist(), _rgba(line.fill, line.opacity))
    if line.colour:
        width = max(round(scale * line.width), 1)
        for stroke in _dashes(points, scale * np.array(DASHES[line.dash])):
            pen.line((stroke - 0.5).round().ravel().tolist(), _rgba(line.colour), width)
            joins = stroke[1:] if (stroke[0] == stroke[-1]).all() else stroke[1:-1]
            _dots(pen, joins, width / 2, line.colour)


def _dashes(points: Array, pattern: Array) -> Iterator[Array]:
    """A line cut into strokes: ``pattern`` is the length of one, and of the gap after it."""
    if not pattern.size:
        yield points
        return
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    starts = np.arange(0, along[-1], pattern.sum())
    at = starts[:, None] + pattern[0] * np.array([0, 0.5, 1])
    yield from np.stack([np.interp(at, along, axis) for axis in points.T], axis=-1)


def _dots(pen: ImageDraw.ImageDraw, centres: Array, radius: float, colour: Colour) -> None:
    ink = _rgba(colour)
    for corners in np.c_[centres - radius, centres + max(radius - 1, -radius)].round().tolist():
        pen.ellipse(corners, ink)


def _text(pen: ImageDraw.ImageDraw, text: Text, origin: Array, scale: float) -> None:
    share = {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
    x = text.x - share * lettering.width(text.text, text.size)
    for characters, level in lettering.runs(text.text):
        size = text.size * (lettering.SCRIPT if level else 1)
        left, base = origin + scale * np.array(
            [x, text.y + (0.35 + lettering.DROP[level]) * text.size]
        )
        pen.text(
            (left, base),
            characters.replace("\n", " "),
            _rgba(text.colour),
            lettering.font(max(scale * size, 1)),
            anchor="ls",
            stroke_width=round(1.75 * scale) if text.halo else 0,
            stroke_fill="white",
        )
        x += lettering.run_width(characters) * size
