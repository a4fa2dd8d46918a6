"""Numbers as people write them: 1234.5, 1234,5, 1 234,5, 1,234.5 or 1,2E+03."""

import re

from relwidgets.files.tables import NumberCell, fold
from relwidgets.lifetimes.files import words

_LOOKALIKES = str.maketrans("−．，", "-.,")
_PLAIN = re.compile(r"\d+([.,])(?!\d{3}$)\d+")  # most cells: worth a short cut
_PATTERNS = {
    mark: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[\s'’{other}]\d{{3}})+(?![eE]))(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][-+]?\d+)?"
    )
    for mark, other in (".,", ",.")
}


def readings(cell: str) -> dict[str, float]:
    """The cell's value under each decimal mark with which it is a number.

    >>> readings("1,5"), readings("1,234"), readings("soon")
    ({',': 1.5}, {'.': 1234.0, ',': 1.234}, {})
    """
    if isinstance(cell, NumberCell) or cell.isdecimal():
        return dict.fromkeys(".,", float(cell))
    if plain := _PLAIN.fullmatch(cell):
        return {plain[1]: float(cell.replace(",", "."))}
    cell = cell.removeprefix("'").translate(_LOOKALIKES)
    return {
        mark: float(re.sub(rf"[^-+\deE{mark}]", "", cell).replace(",", "."))
        for mark, pattern in _PATTERNS.items()
        if pattern.fullmatch(cell)
    }


def without_unit(cells: list[str]) -> tuple[list[str], str]:
    """Part the numbers from a unit, as in "450 h", provided that every cell has the same one."""
    unit = re.search(r"(?<=[\d\s])[^\W\d]+$", cells[0]) if cells else None
    if unit and fold(unit[0]) in words.UNITS and all(cell.endswith(unit[0]) for cell in cells):
        return [cell.removesuffix(unit[0]).rstrip() for cell in cells], unit[0]
    return cells, ""


def column_mark(cells: list[str], values: list[dict[str, float]], delimiter: str | None) -> str:
    """The decimal mark that settles the column's doubtful cells, such as 1,234; or ""."""
    pairs = list(zip(cells, values, strict=True))
    doubtful = {"," if "," in cell else "." for cell, v in pairs if len(set(v.values())) > 1}
    sure = [(cell, mark) for cell, v in pairs if len(v) == 1 for mark in v]
    marks = {mark for _, mark in sure}
    if len(marks) == 1:
        # Beside 2.5, the cell 1,234 may be a slip of the finger; beside 2,345.6 it is not.
        (mark,) = marks
        grouped = any(("," if mark == "." else ".") in cell for cell, _ in sure)
        return mark if doubtful == {mark} or grouped else ""
    if not marks and doubtful == {"."}:
        # 1.234 is taken at its word unless semicolons, or 950 beside it, hint at thousands.
        hinted = delimiter == ";" or not all("." in cell for cell in cells)
        return "." if delimiter == "," or not hinted else ""
    return ""
