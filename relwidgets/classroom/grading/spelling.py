"""When two spellings are one name, or one id."""

import re
from functools import lru_cache
from itertools import permutations

from relwidgets.checking.variants import normalise_id
from relwidgets.files.tables import fold

_LATIN = str.maketrans(
    "абвгґдеєжзиіыэклмнопрстуфхцчшgjyw", "abvhhdeezziiieklmnoprstufhccshiiv", "ьъ"
) | str.maketrans({"щ": "sc", "ю": "iu", "я": "ia", "x": "ks"})


def words_of(name: str) -> list[str]:
    """The words of a name, without accents. An apostrophe does not end one."""
    return fold(re.sub("['’ʼ`]", "", name)).split()


def squeezed(text: str) -> str:
    """Only the letters and digits, as Canvas writes a name."""
    return "".join(words_of(text))


@lru_cache(maxsize=64)
def spellings(name: str) -> set[str]:
    """A name with its words in any order, and with any left out but two."""
    words = words_of(name)
    if not 1 < len(words) < 6:
        return {"".join(words)} - {""}
    return {"".join(p) for size in range(2, len(words) + 1) for p in permutations(words, size)}


def sound(word: str) -> str:
    """What the usual transliterations of one of ``words_of`` share.

    >>> {sound(word) for word in words_of("Шевченко Shevchenko Ševčenko")}
    {'sevcenko'}
    >>> {sound(word) for word in words_of("Юрій Yurii Jurij Iurii")}
    {'iuri'}
    """
    word = re.sub(r"(?<=[szc])h|k(?=h)|i(?=e)", "", word.replace("ts", "c").translate(_LATIN))
    return re.sub(r"(.)\1+", r"\1", word)


def id_key(id: str | None) -> str:
    """Spreadsheets drop the zeros in front of a number, and may put decimals after it.

    >>> id_key("00123") == id_key("123,0") != id_key(" S123")
    True
    """
    key = normalise_id(id) or ""
    number = re.fullmatch(r"'?0*(\d+)(?:[.,]0+)?", key)
    return number[1] if number else key


def is_slip(typed: str, id: str) -> bool:
    """Whether two ids differ by one key, or by two neighbours swapped.

    >>> [is_slip(typed, "521002") for typed in ("521020", "52102", "521003", "521002", "521013")]
    [True, True, True, False, False]
    """
    a, b = typed.casefold(), id.casefold()
    at = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), None)
    if at is None:
        return abs(len(a) - len(b)) == 1 and bool(a and b)
    a, b = a[at:], b[at:]
    return a[1:] in (b, b[1:]) or a == b[1:] or a == b[1::-1] + b[2:]
