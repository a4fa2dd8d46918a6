"""Lists, powers and errors, as a sentence tells them."""

from collections.abc import Iterable

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def in_words(items: Iterable[object]) -> str:
    """The items, with "and" before the last.

    >>> in_words([1, 2, 3]), in_words(["a"]), in_words([])
    ('1, 2 and 3', 'a', '')
    """
    texts = list(map(str, items))
    return " and ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))


def raised(exponent: int) -> str:
    """A whole number in superscript.

    >>> raised(-12)
    '⁻¹²'
    """
    return str(exponent).translate(_SUPERSCRIPTS)


def explained(error: Exception, opening: str = "That did not work") -> str:
    """A ``ValueError`` is written for the student. Any other error is a fault, and is named.

    >>> explained(ValueError("p is too large.")), explained(KeyError(7))
    ('p is too large.', 'That did not work (KeyError: 7).')
    """
    if isinstance(error, ValueError):
        return str(error)
    return f"{opening} ({type(error).__name__}: {error})."
