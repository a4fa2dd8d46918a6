"""The exercise that shows a calculation with one slip in it, and asks for the line."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from relwidgets.checking import Choice, Exercise, Mistake, Number, Probability
from relwidgets.course.sheets.phrasing import substituted

Working = tuple[list[str], float]  # the lines, and the result


class Slip(NamedTuple):
    line: int
    message: str = ""  # for a student who makes the same slip
    lesson: str = ""  # for the worked solution, where this slip is the one shown


def find_the_slip(
    problem: str,
    calculate: Callable[[str], Working],
    slips: Mapping[str, Slip],
    shown: str,
    hints: tuple[str, str],
    unit: str = "",
    figure: Any = None,
    rarer: Sequence[Mistake] = (),
    data: Mapping[str, float] | None = None,
    **about: Any,
) -> Exercise:
    """Ask for the faulty line, and for the right result. Without a unit it is a probability.

    ``rarer`` are further wrong results. ``data`` has the symbols' values, for the worked solution.
    ``about`` is the exercise's ``topic`` and ``tutor``.
    """
    lines, wrong = calculate(shown)
    faulty, numbers = str(slips[shown].line), [str(i + 1) for i in range(len(lines))]
    mended, right = calculate("")
    sound = "That line follows correctly from the data and the lines above it."
    copied = Mistake(wrong, "the shown slip repeated", "That is the result shown, slip and all.")
    made = [Mistake(calculate(x)[1], x, slip.message) for x, slip in slips.items() if x != shown]
    return Exercise(
        f"{problem} A classmate's solution has one slip; the other lines follow correctly from "
        f"those above them.\n\n{_numbered(lines)}",
        Choice(
            "In which line is the slip?",
            faulty,
            numbers,
            synonyms={numbers[-1]: ["last line", "last step", "poslední řád*", "останн* ряд*"]},
            mistakes=[Mistake(n, "a sound line blamed", sound) for n in numbers if n != faulty],
            hints=["The arithmetic is right. Ask of each line *why* its formula holds.", hints[0]],
            solution="Solve the problem yourself, and see where the two solutions part. "
            f"{slips[shown].lesson} Every other line follows from the data and the lines above "
            f"it, so the slip is in line **{faulty}**.",
        ),
        (Number if unit else Probability)(
            "What is the right result?",
            right,
            unit=unit,
            mistakes=[copied, *made],
            rarer=rarer,
            hints=["Mend the line, and work out again each line that uses it.", hints[1]],
            solution=lambda: (
                f"Mend line {faulty}, and work out again each line that uses it.\n\n"
                + _with_numbers(_numbered(mended), data or {})
            ),
        ),
        figure=figure,
        **about,
    )


def _numbered(lines: list[str]) -> str:
    return "\n".join(f"{number}. {line}" for number, line in enumerate(lines, 1))


def _with_numbers(working: str, data: Mapping[str, float]) -> str:
    """Give each “formula = value” a middle step, with the data and the earlier values put in."""
    known = dict(data)

    def expand(found: re.Match[str]) -> str:
        name, formula, value = found.groups("")
        filled = substituted(formula, known) if known else formula
        known[name.removesuffix(" = ") or formula] = float(value.replace(r"\,", ""))
        return found[0] if filled == formula else f"${name}{formula} = {filled} = {value}$"

    return re.sub(r"\$([^$=]+ = )?([^$=]+) = ([\d.\\,]+)\$", expand, working)
