"""The letters of file names that do not say how they are encoded."""

import re
import unicodedata
from collections.abc import Sequence

# Windows zips names in its DOS code page, and some archivers in the Windows one.
_CODE_PAGES = ("cp852", "cp866", "cp1250", "cp1251", "cp850")
_LATIN = re.compile(r"[a-záäčďéěíĺľňóôöřšťúůüýžąćęłńśźżß]+")
_CYRILLIC = re.compile(r"[а-яёєіїґi]+")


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
