"""The sheets that may be graded: the built-in ones, and the files that the teacher names."""

from collections.abc import Mapping, Sequence
from pathlib import Path, PureWindowsPath

from relwidgets.checking.answers import Answer
from relwidgets.checking.fingerprint import Change, compare, fingerprint
from relwidgets.checking.marker import Marker
from relwidgets.checking.numeric import Number
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.grade import common
from relwidgets.course.sheets.loader import PRACTICE, builtin_names, load

_LONGEST_KEPT = 2000  # characters of an answer


class Catalogue:
    """A name from a submission is only ever looked up here, never opened or imported.

    With ``allow_changed``, a file is graded even if some of its answers are to other numbers.
    """

    def __init__(
        self, files: Sequence[Path] = (), only: Sequence[str] = (), allow_changed: bool = False
    ) -> None:
        self.allow_changed = allow_changed
        # By the identity of a variant: a sheet keeps its variants, and a class shares few.
        self._verdicts: dict[tuple[int, str, str], Result] = {}
        self.names = [name for name in builtin_names() if name != PRACTICE]
        self._sheets: dict[str, Sheet] = {}
        self._files: dict[str, str] = {}
        for file in dict.fromkeys(file.expanduser().resolve() for file in files):
            self._add(file)
        self.only = list(only)
        for name in only:
            if name not in self.names:
                raise ValueError(f"--only must be one of {', '.join(self.names)}, not {name!r}.")

    def _add(self, file: Path) -> None:
        if file.suffix.lower() != ".py":
            raise ValueError(
                f"--sheet takes the .py file of a sheet of your own, not {file.name!r}. "
                "The built-in sheets are known without it."
            )
        try:
            sheet = load(file)
        except ValueError:
            raise
        except Exception as error:  # the teacher's own code
            raise ValueError(f"{file} fails with {type(error).__name__}: {error}") from None
        if sheet.name in self.names:
            raise ValueError(f"Two --sheet files name their sheet {sheet.name!r}.")
        self.names.append(sheet.name)
        self._sheets[sheet.name] = sheet
        self._files[file.name.casefold()] = sheet.name

    def sheet(self, name: str) -> Sheet:
        """``name`` must be one of ``names``."""
        if name not in self._sheets:
            self._sheets[name] = load(self.names[self.names.index(name)])
        return self._sheets[name]

    def opened_by(self, argument: str) -> str:
        """The name of the sheet that ``rw.sheet(argument)`` opens, as far as it is known."""
        return self._files.get(PureWindowsPath(argument).name.casefold(), argument)

    def judge(
        self, marker: Marker, part: str, answer: Answer | None, earlier: Mapping[str, Answer | None]
    ) -> Result:
        """The verdict on a stored answer. One that classmates also gave is judged only once."""
        key = id(marker.variant(part)), part, repr(answer)
        if (result := self._verdicts.get(key)) is None:
            result = marker.judge_stored(part, answer, guess=False)
            if len(key[2]) < _LONGEST_KEPT:
                self._verdicts[key] = result
        # Perhaps an error carried forward. In formulas it is too costly to look for in a class.
        question = marker.question(part)
        if earlier and not result and isinstance(question, Number) and question.follows:
            return marker.judge_stored(part, answer, guess=False, earlier=earlier)
        return result

    def change(self, marker: Marker, part: str, stored: str) -> Change:
        """What has happened to a student's question since it had the fingerprint ``stored``."""
        if (known := self.part(marker.name, part)) is None:
            return Change.NONE  # it is flagged as a stray record
        return compare(stored, fingerprint(marker.variant(known), known))

    def part(self, name: str, exercise: str) -> str | None:
        """The id of a part, however it is typed, or None if the sheet has no such part."""
        try:
            [part] = common(self.sheet(name)).parts(exercise) if name in self.names else []
        except ValueError:
            return None
        return part
