"""Numbers and symbols as the course writes them.

In the text of a figure, ``T_s`` and ``R_{low}`` have subscripts and ``e^{−λt}`` has a
superscript. Pass a user's text through ``literal`` so that it is shown as it was typed.
"""

import html
import importlib.util
import math
import re
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import Any

from relwidgets.wording import raised

FONT_FILE = "DejaVuSans.ttf"
SCRIPT = 0.78  # the size of a subscript or superscript, relative to the text
DROP = {"": 0.0, "_": 0.25, "^": -0.38}  # and how far below the baseline it stands
_MARKUP = re.compile(r"\\(.)|([_^])(?:\{((?:\\.|[^}\\])*)\}|(\w))|([^\\_^]+|.)", re.DOTALL)
_ESCAPES = str.maketrans({sign: f"\\{sign}" for sign in "\\_^{}"})
_SINGULAR = {"years": "year", "months": "month"}


def number(value: float, digits: int = 4, powers: bool = False) -> str:
    """A number to so many significant digits, with a power of ten if asked for or needed.

    >>> number(2.5e-7), number(0.125), number(float("inf"))
    ('2.5·10⁻⁷', '0.125', '∞')
    """
    if not math.isfinite(value):
        return "undefined" if math.isnan(value) else "∞" if value > 0 else "−∞"
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    power = int(exponent)
    if not value or (-4 <= power < 7 and not powers):
        text = f"{value + 0.0:,.{max(digits - 1 - power, 0)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
        text = text.replace(",", "\u00a0" if power > 3 else "")
    else:
        text = f"{float(mantissa):.{digits}g}·10{raised(power)}"
        text = re.sub("^(-?)1·", r"\1", text)
    return text.replace("-", "−")


def amount(value: float, unit: str, digits: int = 4) -> str:
    """A number with its unit, if it has one.

    >>> amount(1, "years"), amount(2.5, "years"), amount(1, "ms"), amount(1, "")
    ('1 year', '2.5 years', '1 ms', '1')
    """
    return f"{number(value, digits)} {_SINGULAR.get(unit, unit) if value == 1 else unit}".strip()


def chance(value: float, digits: int = 4) -> str:
    """A probability. Near 1 it gains digits, so that 0.99997 never passes for certainty.

    >>> chance(0.825438), chance(0.9999712)
    ('0.8254', '0.999971')
    """
    if 0.99 < value < 1:
        digits = min(max(digits, 1 - math.floor(math.log10(1 - value))), 12)
    return number(value, digits)


def literal(text: object) -> str:
    return str(text).translate(_ESCAPES)


@lru_cache(maxsize=512)
def runs(text: str) -> tuple[tuple[str, str], ...]:
    """Split text into (characters, level), where the level is "", "_" or "^"."""
    found: list[tuple[str, str]] = []
    for escaped, level, braced, single, other in _MARKUP.findall(text):
        characters = escaped or single or other or re.sub(r"\\(.)", r"\1", braced)
        if found and found[-1][1] == level:
            characters = found.pop()[0] + characters
        found.append((characters, level))
    return tuple(found)


def as_html(text: str) -> str:
    tags = {"": "{}", "_": "<sub>{}</sub>", "^": "<sup>{}</sup>"}
    return "".join(tags[level].format(html.escape(part)) for part, level in runs(text))


def as_plain(text: str) -> str:
    parts = (f"^({p})" if level == "^" and len(p) > 1 else level + p for p, level in runs(text))
    return "".join(parts).replace("\u00a0", " ")


def width(text: str, size: float) -> float:
    """In DejaVu Sans, the stills' font. Browsers' fonts are no wider, so what fits here fits."""
    return size * sum(run_width(part) * (SCRIPT if level else 1) for part, level in runs(text))


def run_width(characters: str) -> float:
    return sum(map(_advance, characters))


def wrap(text: str, size: float, limit: float) -> list[str]:
    """Break text at its spaces and line ends into lines no wider than ``limit``."""
    lines: list[str] = []
    for paragraph in text.split("\n"):
        used = math.inf
        for word in re.findall(r"(?:[_^]\{[^}]*\}|[^ ])+", paragraph) or [""]:
            length = width(word, size) + size * _advance(" ")
            if used + length > limit:
                lines.append(word)
                used = length
            else:
                lines[-1] += " " + word
                used += length
    return lines


@lru_cache(maxsize=2048)
def _advance(character: str) -> float:
    """In units of the font's size. A browser takes the wide scripts from some other font."""
    is_wide = unicodedata.east_asian_width(character) in ("W", "F")
    return 1.0 if is_wide else font(2048).getlength(character) / 2048


@lru_cache(maxsize=32)
def font(size: float) -> Any:
    """DejaVu Sans, whose widths lay every picture out."""
    from PIL import ImageFont

    return ImageFont.truetype(str(font_file()), size, layout_engine=ImageFont.Layout.BASIC)


def font_file() -> Path:
    """matplotlib's copy, found without importing it. A web site has a copy beside this file."""
    if (own := Path(__file__).with_name(FONT_FILE)).exists():
        return own
    spec = importlib.util.find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).with_name("mpl-data") / "fonts" / "ttf" / FONT_FILE
