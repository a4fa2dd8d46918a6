"""From the bytes of a text file to its text, however a spreadsheet or an editor saved it."""

import codecs
import re
from collections import Counter

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

# Windows code pages carry no mark. The right one spells each word with the letters of one
# language, where a wrong one mixes them: Dvořák comes out as Dvoøák or Dvoшбk.
_ALPHABETS = {
    "cp1250": "áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű ăâîşţ čćđšž äöüß",
    "cp1252": "àâçéèêëîïôœùûü áéíñóúü áàâãçéêíóôõú àèéìòù äöüß åäöé åæøé",
    "cp1251": "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя",
}
_UNSPEAKABLE = re.compile(r"[èìù][aeiouyk]|ń[aeouy]|^ř[rl]|[jsmb]ř[rlnd]|ŕ$|^[ěůńę]")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, and the encodings that suit it equally well; the first is the one used.

    >>> decode("Dvořák".encode("cp1250")), decode("Шевченко".encode("cp1251"))
    (('Dvořák', ['cp1250']), ('Шевченко', ['cp1251']))
    """
    candidates = [encoding] if encoding else _candidates(data)
    try:
        text = data.decode(candidates[0])
    except (LookupError, TypeError):
        raise ValueError(
            f"encoding must be a name such as 'utf-8', 'cp1250' or 'cp1251', not {encoding!r}."
        ) from None
    except UnicodeError as error:
        row = data[: getattr(error, "start", 0)].count(b"\n") + 1
        raise ValueError(
            f"row {row} is not {candidates[0]} text. Save the file as CSV UTF-8, or name its "
            "encoding, as in encoding='cp1250'."
        ) from None
    return text.lstrip("\ufeff").rstrip("\0\x1a"), candidates


def _candidates(data: bytes) -> list[str]:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return [name]
    # In UTF-16 every digit, delimiter and line end has a zero byte, always on the same side.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if abs(even - odd) > 1 + min(len(data), 4096) // 100:
        return ["utf-16-be" if even > odd else "utf-16-le"]
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if not _is_spoilt_utf8(data):
            return _code_pages(data)
    return ["utf-8"]


def _is_spoilt_utf8(data: bytes) -> bool:
    """A stray byte must not send the rest of a text through a code page.

    >>> _is_spoilt_utf8("Příliš".encode() + b"\\xe9"), _is_spoilt_utf8("Příliš".encode("cp1250"))
    (True, False)
    """
    text = data.decode("utf-8", "replace")
    return 3 * text.count("\ufffd") < len(text) - len(text.encode("ascii", "ignore"))


def _code_pages(data: bytes) -> list[str]:
    words = Counter(w for w in re.findall(rb"[A-Za-z\x80-\xff]+", data[: 2**20]) if not w.isascii())
    readings: dict[str, str] = {}
    for page in _ALPHABETS:
        try:
            readings.setdefault(data.decode(page), page)
        except UnicodeDecodeError:
            continue
    oddness = {
        page: sum(n * _is_odd(word.decode(page).lower(), page) for word, n in words.items())
        for page in readings.values()
    }
    return [page for page in oddness if oddness[page] == min(oddness.values())] or ["utf-8"]


def _is_odd(word: str, page: str) -> bool:
    letters = [c for c in word if c.isalpha()]
    accented = {c for c in letters if not c.isascii()}
    symbols = set(word) - set(letters) - set("\xa0–—‘’‚“”„«»°№€×…")
    all_accents = page != "cp1251" and len(letters) > 1 and not any(map(str.isascii, letters))
    mixed = page == "cp1251" and bool(accented) and any(map(str.isascii, letters))
    spelt = any(accented <= set(alphabet) for alphabet in _ALPHABETS[page].split())
    return bool(symbols or all_accents or mixed or not spelt or _UNSPEAKABLE.search(word))
