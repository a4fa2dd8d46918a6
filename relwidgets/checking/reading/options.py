"""Reading which option was chosen: by its label, by another name for it, or in its own words."""

import re
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from functools import partial

from relwidgets.checking.reading import words
from relwidgets.checking.reading.claims import refuse_changers
from relwidgets.checking.reading.latex import without_latex
from relwidgets.checking.reading.signs import LOOK_ALIKES, SIGNS
from relwidgets.checking.reading.vocabulary import refuse_unknown, stem, stems
from relwidgets.checking.reading.words import LETTER, any_of, plain
from relwidgets.checking.result import Unreadable, quote

_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "vi": 6}
_TERM = re.compile(rf"(?<![\w.,])-?\d+(?:\.\d+)?|\d+|{LETTER}+")
# Labels that are also little words, as the "a" of "a spare for b", when a longer word follows.
_LITTLE_WORD = re.compile(
    rf"(?<!\w)(?:a|i|v|one|[авіс]) (?!{words.AND}|with |then |also ){LETTER}{{3}}"
    rf"|(?<={LETTER}{{3}} )one$|(?<=\d )[aiі] \d"
)
_REASON = re.compile(rf"(?:,? {words.BECAUSE}|[:,]| -)(?= \S+ \S+ \S)| \((?=\S+ \S+ \S)")
# The box stands where the option was named.
_TURNED_DOWN = re.compile(
    rf"{words.REJECTS}|□ (?:{words.IS} )?{words.DENIED}|^{words.BESIDE} (?:\w+ ){{0,2}}□"
)


class Options:
    """``described`` maps each label to its description, and ``synonyms`` to other names for it."""

    def __init__(
        self,
        described: Mapping[str, str],
        synonyms: Mapping[str, Sequence[str]],
        question: str,
        statement: str = "",
    ) -> None:
        self._described = {label: _tidy(text) for label, text in described.items()}
        self._names = {label: _names(label, synonyms.get(label, ())) for label in described}
        self._stems = stems(" ".join([statement, question, *described.values()]))
        self._seeks_fault = bool(re.search("slip|mistake|error|wrong|false", question, re.I))

    def chosen(self, typed: str) -> str:
        """The label of the one option that the text names. Raises ``Unreadable`` otherwise."""
        with words.quoting(typed):
            return self._read(typed)

    def _read(self, typed: str) -> str:
        text = _tidy(typed)
        for label in self._names:
            if text == _tidy(label):
                return label
        named = self._named(text) or set(filter(partial(_misspelt, text), self._names))
        if described := self._by_description(text):
            others = self._named(text, strictly=True) - {described}
            if others in (set(), self._named(self._described[described], True) - {described}):
                return described
            named.add(described)
        elif (claim := self._without_reason(text)) != text:
            text, named = claim, self._named(claim)
        listed = ", ".join(self._names)
        if len(named) > 1:
            raise Unreadable(f"That names more than one option. Choose one of {listed}.")
        if not named:
            raise Unreadable(f"{quote(typed)} is not one of the options: {listed}.")
        [label] = named
        if not _misspelt(text, label):
            self._check_rest(re.sub(self._names[label], "□", text), label)
        return label

    def _without_reason(self, text: str) -> str:
        """The choice alone, if what follows it is an explanation and no second choice."""
        if not (joint := _REASON.search(text)) or not self._named(claim := text[: joint.start()]):
            return text
        reason = text[joint.end() :].strip()
        doubts = re.match(f"{words.CHANGERS}|{words.AND}", reason) or re.search(
            words.FAULTY, reason
        )
        rivals = self._named(re.sub(r"[\w.]+ ?[-+*/^=<>] ?[\w.]+", "", reason), strictly=True)
        explains = re.search(words.BECAUSE, joint[0]) or rivals <= self._named(claim)
        return claim if explains and (not doubts or self._seeks_fault) else text

    def _named(self, text: str, strictly: bool = False) -> set[str]:
        """The options whose names stand in the text; little words count only if no other does."""
        for part in (_LITTLE_WORD.sub(lambda m: m[0].partition(" ")[2], text), text):
            found = {
                (label, match.span())
                for label, names in self._names.items()
                for match in re.finditer(names, part)
            }
            # A name inside a longer one, as "normal" is in "log-normal", is not named.
            named = {
                label
                for label, (a, b) in found
                if not any(c <= a and b <= d and d - c > b - a for _, (c, d) in found)
            }
            if named or strictly:
                break
        return named

    def _by_description(self, text: str) -> str | None:
        """The option whose description the text repeats, whole or in a telling part."""
        terms = _terms(text) - {_tidy(label) for label in self._names if len(label) == 1}
        numbers = {term for term in terms if term[-1].isdigit()}
        fitting = []
        for label, description in self._described.items():
            own = _terms(description)
            if text == description:
                return label
            if numbers:
                others = set().union(*map(_terms, self._described.values())) - own
                fits = numbers == {term for term in own if term[-1].isdigit()}
                fits = fits and not terms & others
            else:
                fits = len(terms & own) >= max(2, 0.7 * len(terms))
            doubts = set(re.findall(words.CHANGERS, text)) - set(_TERM.findall(description))
            if fits and doubts <= (
                {"or", "either", "between", "nebo", "або", "чи"} if numbers else set()
            ):
                fitting.append(label)
        return fitting[0] if len(fitting) == 1 else None

    def _check_rest(self, rest: str, label: str) -> None:
        """What is left of the text beside the option's name must not bear on the choice."""
        if self._seeks_fault:
            if re.search(f"(?:{words.LINE} □|□ {words.LINE}) (?:{words.IS} )?{words.SOUND}", rest):
                raise Unreadable("That says where the slip is not. Say where it is.")
            rest = re.sub(f"{words.FAULTY}|{words.NEGATION} {words.SOUND}", "", rest)
        own = set(_TERM.findall(self._described[label]))
        foreign = _TERM.sub(lambda term: "" if term[0] in own else term[0], rest)
        refuse_changers(foreign)
        if _TURNED_DOWN.search(foreign):
            raise Unreadable("This says what the answer is not. Say what it is.")
        doubtful = r"\b(?:after|before|next|then|all|every)\b" if label.isdigit() else r"\bthen\b"
        if re.search(rf"{doubtful}|^-|[<>≤≥!¬≠](?==? ?□)|^[^a-zа-я€]*\d[^a-zа-я€]*$", rest):
            raise Unreadable("There is more here than an option. Give just one, on its own.")
        refuse_unknown(foreign, self._stems)


def _tidy(text: str) -> str:
    """In lower case, with Latin letters for a lone Cyrillic one, or for a Roman numeral."""
    text = " ".join(plain(without_latex(text)).translate(SIGNS).split()).strip(".' ")
    text = re.sub(rf" {words.IDLE}|\bno\.? ?(?=\d)", "", text)  # No. 4
    return re.sub(
        r"(?<![\w'-])(?:[авсеб]|і+)(?![\w'])", lambda m: m[0].translate(LOOK_ALIKES), text
    )


def _misspelt(text: str, label: str) -> bool:
    """Whether the text is a long label with one letter wrong, lost or added."""
    own = _tidy(label)
    alike = len(own) > 6 and text.isalpha() and text[0] == own[0] and abs(len(text) - len(own)) < 2
    return alike and SequenceMatcher(None, text, own).ratio() > 0.85


def _names(label: str, synonyms: Sequence[str]) -> str:
    """A pattern for everything that names an option."""
    own = _tidy(label)
    names = [any_of(_tidy(name).replace(" ", "_")) for name in synonyms]
    names += [pattern for pattern in words.SAME_OPTION if re.fullmatch(pattern, own)]
    number = int(own) if own.isdecimal() else _ROMAN.get(own) if label.isupper() else None
    if number is not None:
        names.append(rf"(?<![\d.])(?<!(?<!\w)-){number}(?!\.?\d)")
        names += [table[number] for table in (words.CARDINALS, words.ORDINALS) if number in table]
    if not own.isdecimal():
        loosely = re.sub(r"\\[- ]", "[- ]?", re.escape(own)).replace(r"\.", "[.,]")
        names.append(rf"(?<![\w']){loosely}(?![\w']|\.\w)")
    return "|".join(names)


def _terms(text: str) -> set[str]:
    """The words that carry meaning, cut to their stems, and the numbers."""
    for number, names in words.CARDINALS.items():
        text = re.sub(names, str(number), text) if number > 1 else text
    terms = _TERM.findall(re.sub(words.SLIGHT, " ", text))
    return {stem(term) for term in terms}
