"""What a file's name says: its letters, and who handed it in to Moodle or Canvas."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

# Windows zips names in its DOS code page, and some archivers in the Windows one.
_CODE_PAGES = ("cp852", "cp866", "cp1250", "cp1251", "cp850")
_LATIN = re.compile(r"[a-záäčďéěíĺľňóôöřšťúůüýžąćęłńśźżß]+")
_CYRILLIC = re.compile(r"[а-яёєіїґi]+")

# Full name_participant_assignsubmission_file_, as a folder or in front of the file's name.
_MOODLE = re.compile(r"(?:^|/)([^/]+?)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)", re.DOTALL)
# surnamefirstname_LATE_user_attachment_ in front of the file's name.
_CANVAS = re.compile(r"(?:^|/)([^\W\d][\w-]*?)_(?:LATE_|late_)?(\d+)_(\d+)_(.+)", re.DOTALL)
_TASK = re.compile(r"(?:.*_)?(sheet|lab|hw|homework|exercises?|ukol|úkol|cviceni|cvičení|лаб)\d*")


class Sender(NamedTuple):
    """``number`` is Moodle's participant number or Canvas's user id."""

    system: str
    name: str
    number: str
    rest: str  # the part of the path that the student chose


def sender(file: str) -> Sender | None:
    """Who uploaded a file, if Moodle or Canvas named it.

    >>> sender("class.zip/Student One_512_assignsubmission_file/sheet_3.ipynb")[:3]
    ('moodle', 'Student One', '512')
    >>> sender("onestudent_LATE_77_90210_sheet_3-1.ipynb")
    Sender(system='canvas', name='onestudent', number='77', rest='sheet_3-1.ipynb')
    """
    if match := _MOODLE.search(file):
        return Sender("moodle", *match.groups())
    # sheet_3_2026_final.ipynb has the same form, but is a student's own name for a file.
    if match := _CANVAS.search(file):
        name, user, attachment, rest = match.groups()
        is_date = any(re.fullmatch(r"20[2-9]\d|0\d", number) for number in (user, attachment))
        if not (is_date or _TASK.fullmatch(name.lower())):
            return Sender("canvas", name, user, rest)
    return None


def decode_names(names: Sequence[bytes]) -> list[str]:
    """Read names as UTF-8, and those that are not in the code page that spells them best.

    >>> decode_names(["Řešení.ipynb".encode("cp852")]), decode_names(["Задача".encode("cp866")])
    (['Řešení.ipynb'], ['Задача'])
    """
    legacy = {name for name in names if name.decode("utf-8", "ignore").encode("utf-8") != name}
    text = b" ".join(legacy)
    page = max(_CODE_PAGES, key=lambda page: _well_spelt(text.decode(page, "replace")))
    decoded = (name.decode(page if name in legacy else "utf-8", "replace") for name in names)
    return [unicodedata.normalize("NFC", name) for name in decoded]


def _well_spelt(text: str) -> int:
    """How many letters stand in words of one alphabet, with capitals where capitals go."""
    return sum(
        len(word)
        for word in re.findall(r"[A-Za-z\x80-\uffff]+", text)
        if word.islower() or word.istitle() or word.isupper()
        if _CYRILLIC.fullmatch(word.lower())
        or (_LATIN.fullmatch(word.lower()) and re.search("[A-Za-z]", word))
    )
