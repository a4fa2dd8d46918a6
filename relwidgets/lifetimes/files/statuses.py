"""Which column tells who failed, and what each of its cells means."""

import difflib
import re
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from relwidgets.files.tables import FileTable, Row, TableError
from relwidgets.lifetimes.files import cells, dates, words
from relwidgets.lifetimes.files.columns import Column, Columns, how_to_name, listed


class Fate(IntEnum):
    FAILED = 0
    RUNNING = 1
    LEFT = 2  # found failed at its first inspection
    INTERVAL = 3


Meanings = dict[str, Fate]  # by the spelling of a status

_USUAL: Meanings = {
    spelling: fate
    for fate, spellings in zip(
        Fate, (words.FAILED, words.RUNNING, words.LEFT, words.INTERVAL), strict=True
    )
    for spelling in spellings
}
# "Left" may also be an eye, or a patient who left the study.
_IN_CONTEXT = {"left": Fate.LEFT, "l": Fate.LEFT, "i": Fate.INTERVAL}
_IN_CONTEXT |= dict.fromkeys(words.RIGHT, Fate.RUNNING)


def find(columns: Columns, given: Meanings) -> Column | None:
    """The status column. An unused column that may be one raises a question."""
    if not columns.is_open("status"):
        return columns.roles.get("status")
    free = [column for column in columns.free if not (column.is_dates or column.numbers_rows)]
    headed = [column for column in free if words.is_status(column.heading)]
    likely = [c for c in headed if _is_words(c) or c.is_flags or c.spellings & given.keys()]
    coded = [column for column in headed if column.is_numeric]
    # Without a heading to vouch for it, a column of "ok" or "C" proves nothing.
    unnamed = [column for column in free if not column.is_name and not column.is_numeric]
    worded = [c for c in unnamed if _is_words(c) and c.spellings & (words.FAILED | words.LEFT)]
    worded = [column for column in worded if not column.says(words.TRAITS)] or [
        column for column in worded if len(column.spellings & _USUAL.keys()) > 1
    ]
    modes = [column for column in unnamed if _names_modes(column)]
    dated = [c for c in columns.free if _is_failure_date(c) and _lacks_dates(c)]
    explained = [column for column in free if column.spellings & given.keys()]
    if found := likely or coded or worded or modes or dated or headed or explained:
        return columns.take("status", *found)
    for column in columns.all:
        if not column.values and (words.is_status(column.heading) or _is_failure_date(column)):
            raise columns.doubt(
                f"column {column.label} is empty. Give status=False only if every unit failed."
            )
    _question_the_rest(columns)
    return None


def _question_the_rest(columns: Columns) -> None:
    """Before all count as failed: ask on a sign of a status, and warn of any other words."""
    suspects = [column for column in columns.free if _may_be_status(column, columns)]
    if suspects := [column for column in suspects if column.says(words.TELLS)] or suspects:
        condition = "it is filled for those alone" if suspects[0].is_dates else "so"
        advice = how_to_name("status", suspects[0])
        advice = advice if suspects[1:] else f"give status={suspects[0].label}."
        raise columns.doubt(
            f"{listed(suspects)} may say which units failed. If {condition}, {advice} "
            "Give status=False only if every unit failed."
        )
    worded = [c for c in columns.free if _is_text(c) and len(set(c.cells)) > 1]
    if unread := [c for c in worded if not (c.is_name or c.says(words.TRAITS, words.CAUSE))]:
        columns.cautions.append(
            f"Every unit counts as failed, whatever the words in {listed(unread)} say: if that is "
            "right, give status=False."
        )


def _is_text(column: Column) -> bool:
    """Whether it holds words, rather than numbers, dates or labels such as P-12."""
    if column.is_numeric or column.is_dates:
        return False
    return any(re.search(r"(^| )[^\W\d]{2,}( [^\W\d]|$)", x) for x in column.spellings)


def _is_failure_date(column: Column) -> bool:
    dated = column.is_dates or column.says(words.DATE)
    return dated and column.says(words.FAILURE_DATE) and not column.says(words.OTHER_DATE)


def _lacks_dates(column: Column) -> bool:
    return any(dates.is_absent(cell) or not dates.any_readings(cell) for cell in set(column.cells))


def _is_words(column: Column) -> bool:
    known = column.spellings & {*_USUAL, "left", *words.RIGHT}
    return 2 * len(known) > len(column.spellings)


def _names_modes(column: Column) -> bool:
    """Whether a word for "running" stands beside the names of the ways in which others failed."""
    if column.says(words.MODE) or column.name == "mode":
        return bool(column.spellings & (words.RUNNING | words.NO_FAULT | {"right"}))
    plain_failure = column.spellings & words.FAILED  # then a third word is a third thing
    return bool(column.spellings & words.CENSORED) and not (
        column.says(words.REMARK) or plain_failure
    )


def _may_be_status(column: Column, columns: Columns) -> bool:
    """Whether passing over this column might turn running units into failures."""
    spellings, hinted = column.spellings, column.says(words.TELLS, words.MODE)
    hinted |= column.name in ("c", "d", "e")  # as SurPyval and lifelines head it
    if column.says(words.CAUSE) and spellings & words.NO_FAULT:
        return True
    if column.says(words.AFTERMATH) and (column.has_gaps or np.mean(column.numbers == 0) > 0.25):
        return True  # only a failed unit is repaired
    if column.numbers_rows:
        return False
    if column.is_dates:
        return not column.says(words.START_DATE, words.OTHER_DATE) and _lacks_dates(column)
    if column.says(words.TELLS) and not column.says(words.CAUSE) and _is_text(column):
        return True
    if column.says(words.MODE) and not (column.has_gaps or column.is_numeric):
        return not all(_is_mode(x) or words.UNKNOWN.search(x) for x in spellings)
    # Among the letters that name units A, B and C, the last does not mean "censored".
    naming = column.is_name or len(spellings) == len(column.cells)
    lettered = len(spellings) > 3 or (naming and {"a", "b"} <= spellings)
    marks = {mark for mark in spellings if len(mark) > 1 or not lettered}
    if column.says(words.TRAITS) and not hinted and "code" not in column.name:
        return bool(marks & (_USUAL.keys() - set("fscr")))
    return bool(
        column.is_flags
        or (len(spellings) == 2 and len(column.cells) > 3)
        or (spellings in ({"0", "1", "2"}, {"-1", "0", "1"}) and len(column.cells) > 3)
        or (hinted and (len(spellings) < 5 or column.has_gaps))
        or marks & {*_USUAL, "+", "*", "x"}
        or spellings == {"left", "right"}
        or (not column.is_name and any(map(words.SPARED.search, marks)))
        or (_is_text(column) and _marks_the_longest(column, columns.roles.get("time")))
    )


def _marks_the_longest(column: Column, time: Column | None) -> bool:
    """In any language, words kept for the units that share the longest time mean "it lasted"."""
    if not time:
        return False
    longest, cells = time.numbers == np.fmax.reduce(time.numbers), np.array(column.cells)
    return bool(1 < longest.sum() < longest.size and all((cells == cells[longest][0]) == longest))


def _is_mode(spelling: str) -> bool:
    """Whether a word can only be the name of a way to fail: no remark, and no slip of the pen."""
    if spelling in words.FAILED:
        return True
    if spelling in words.VAGUE or "?" in spelling or spelling.isdecimal():
        return False
    slip = difflib.get_close_matches(spelling, words.RUNNING, 1, 0.85)
    return not (slip or words.NO_MODE.search(spelling) or words.UNKNOWN.search(spelling))


def read(table: FileTable, column: Column, given: Meanings, failed: str) -> NDArray[np.intp]:
    """Each row's fate. The caller's spellings come before the usual ones.

    ``failed`` is the argument that a question advises for an unknown mark of failure.
    """
    meanings = _usual(column, given) | given
    fates = [meanings.get(words.spelling(cell)) for cell in column.cells]
    for row, cell in zip(table.rows, column.cells, strict=True):
        if not cell:
            cells.refuse_summary_word(table, row, "Give it a status if it is a unit")
    if None in fates:
        raise _unknown(table, table.rows[fates.index(None)], column, meanings, failed)
    return np.array(fates)


def refuse_rivals(columns: Columns, status: Column, fates: NDArray[np.intp]) -> None:
    """No other column may say outright that a unit failed, where the status says it did not."""
    for column in [] if "status" in columns.named else columns.free:
        if column.says(words.TELLS) and any(contradicts(column, fates != Fate.RUNNING)):
            raise columns.doubt(
                f"{listed([status, column])} disagree on which units failed, so "
                f"{how_to_name('status', status)}"
            )


def contradicts(column: Column, failed: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A unit may well be running again after its failure, but it cannot then be censored."""
    said = list(map(words.spelling, column.cells))
    return np.where(failed, np.isin(said, list(words.CENSORED)), np.isin(said, list(words.FAILED)))


def _usual(column: Column, given: Meanings) -> Meanings:
    meanings, spellings = dict(_USUAL), column.spellings
    if column.is_dates or _is_failure_date(column):
        for fate, test in (Fate.FAILED, dates.any_readings), (Fate.RUNNING, dates.is_absent):
            meanings |= dict.fromkeys(map(words.spelling, filter(test, set(column.cells))), fate)
        return meanings
    if "cens" in column.name or spellings & {*words.RIGHT, "exact", "interval", "i"}:
        meanings |= _IN_CONTEXT
    if _names_modes(column) or column.says(words.MODE):
        letters = {spelling for spelling in spellings if len(spelling) == 1 and spelling.isalpha()}
        if letters - meanings.keys():  # beside modes A and B, C need not be "censored"
            meanings = {key: fate for key, fate in meanings.items() if key not in letters - {"f"}}
            meanings |= dict.fromkeys(letters if spellings & words.CENSORED else (), Fate.FAILED)
        meanings |= dict.fromkeys(words.NO_FAULT, Fate.RUNNING)
        if Fate.FAILED not in given.values():  # who names one mode may not count the others
            meanings = dict.fromkeys(filter(_is_mode, spellings), Fate.FAILED) | meanings
    if given and given.keys() < spellings == {"1", "2"}:  # one code explains the other
        other = Fate.FAILED if Fate.RUNNING in given.values() else Fate.RUNNING
        meanings |= dict.fromkeys(spellings, other)
    if yes_and_no := _yes_and_no(column, given):
        meanings |= dict.fromkeys(words.YES, yes_and_no[0]) | dict.fromkeys(words.NO, yes_and_no[1])
    if "t" in spellings:  # beside T, an F is "false" rather than "failed"
        meanings["f"] = yes_and_no[1] if yes_and_no else Fate.FAILED
    return meanings


def _yes_and_no(column: Column, given: Meanings) -> tuple[Fate, Fate] | None:
    for spelling, fate in given.items():
        pair = fate, Fate.FAILED if fate == Fate.RUNNING else Fate.RUNNING
        if spelling in words.YES | words.NO:
            return pair if spelling in words.YES else pair[::-1]
    if words.is_status(column.heading) and column.name not in words.STATUS:
        failed = column.name in words.FAILED
        return (Fate.FAILED, Fate.RUNNING) if failed else (Fate.RUNNING, Fate.FAILED)
    return None


def _unknown(
    table: FileTable, row: Row, column: Column, meanings: Meanings, failed: str
) -> TableError:
    cell = row.cell(column.index)[:60]
    spelt = words.spelling(cell)
    shown = spelt if spelt.lstrip("-").isdecimal() else repr(cell)
    problem = (
        f"{repr(cell) if cell else 'an empty cell'} in column {column.label} could mean "
        "failed or still running"
    )
    remedy = f"Give {failed}={shown} if it marks a failure, or running={shown} if it does not"
    if column.is_dates:
        problem, remedy = f"{cell!r} in column {column.label} is not a date", "Mend it"
    elif cell and column.spellings <= {"0", "1"}:
        remedy = f"Give {failed}=1 if 1 marks a failure, or {failed}=0 if 0 does"
    elif cell and column.spellings == {"1", "2"}:
        remedy = f"Give {failed}=2 if 2 marks a failure, or {failed}=1 if 1 does"
    elif spelt in ("left", "l", "-1"):
        problem = f"{cell!r} in column {column.label} has several meanings"
        remedy = (
            f"Give left={shown} if the unit had failed before that time, or else running={shown}"
        )
    elif cell and len(unknown := column.spellings - meanings.keys()) > 1:
        codes = sorted(x for x in column.values if words.spelling(x) in unknown)
        remedy = (
            f"Of {', '.join(map(repr, codes[:8]))}{' and the rest' * (len(codes) > 8)}, list those "
            f"that mark a failure in {failed}=[…], and the others in running=[…]"
        )
    return table.error(row, problem, remedy)
