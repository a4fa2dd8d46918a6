"""Recognising a download, and what its file names then say about who handed in.

A name that fits a pattern proves nothing, for students and teachers name files too. A system names
everything in its folder, so a name is believed only where its neighbours bear it out.

The formats come from:

- Moodle: mod/assign/classes/downloader.php. ``NAME_NUMBER_assignsubmission_file`` is a folder, or
  stands before the file's name. NAME is a student's, a group's, or in anonymous marking the word
  for "participant". NUMBER is the participant's or the group's; the default group has none.
- Canvas: lib/content_zipper.rb. ``name_[LATE_]USER_ATTACHMENT_file``, with the student's or the
  group's name in lower case, or in anonymous grading ``[LATE_]anon_CODE_ATTACHMENT_file``.
- Teams: Microsoft's "Assignments Admin Documentation" names the library, Student Work. Its folders,
  ``Submitted files/NAME/ASSIGNMENT/Version N``, are in the README of
  github.com/lwchkg/teams_assignment_explorer.
- Google Classroom keeps the work in a Drive folder, under names that students can change, so its
  download vouches for nobody. It is known only by a run of ``NAME - TITLE``, or by Drive's zip.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from relwidgets.classroom.grading.roster import Roster, id_key, squeezed

_MOODLE = re.compile(r"([^/]+?)(?:_(\d+))?_assignsubmission_[a-z]+(?:[_/]+(.*))?", re.DOTALL)
_CANVAS = re.compile(
    r"(?P<name>[\w-]+?)_(?P<late>LATE_|late_)?(?P<user>[1-9]\d*)_(?P<file>[1-9]\d*)_(.+)"
)
_CANVAS_ANONYMOUS = re.compile(r"(LATE_)?anon_([A-Za-z0-9]{5})_\d+_(.+)")
_TEAMS = re.compile(
    r"(?:(?P<working>Working files|Pracovní soubory|Робочі файли)/"
    r"|(?P<submitted>Submitted files|Odeslané soubory|Odevzdané soubory|Надіслані файли)/)?"
    r"(?P<name>[^/]+)/[^/]+/(?:(?:Version|Verze|Версія) (?P<version>\d{1,6})/)?(?P<rest>.+)",
    re.IGNORECASE,
)
_DRIVE_ZIP = re.compile(r"-\d{8}T\d{6}Z(-\d+)+\.zip/")
_PARTICIPANT = {squeezed(word) for word in ("Participant", "Účastník", "Учасник")}
_DATE = re.compile(r"\d\d?_\d\d?_(20)?\d\d(?!\d)|20\d\d_\d\d?_|\d\d?_20\d\d_\d")
_NO_ATTACHMENT = re.compile(r"\d\d?|20[2-9]\d([01]\d[0-3]\d)?|[0-3]\d[01]\d20[2-9]\d")


class Layout(StrEnum):
    MOODLE = "Moodle"
    CANVAS = "Canvas"
    TEAMS = "Teams"
    CLASSROOM = "Google Classroom"
    PLAIN = "plain files"


class Origin(NamedTuple):
    """What a file's name says. Only ``chosen`` was in a student's hands."""

    layout: Layout
    chosen: str
    name: str = ""  # of the uploader or the group; empty if the system hides it
    number: str = ""  # Moodle's for the participant or the group, or Canvas's for the user
    code: str = ""  # tells apart the uploaders who have no number
    late: bool = False
    version: int = 0
    handed_in: bool = True

    @property
    def account(self) -> str:
        """Equal for the uploads of one student or group. Empty if nobody logged in."""
        who = self.number + self.name + self.code
        return who and f"{self.layout} {who}"


Ids = Mapping[str, str | None]  # by file, the id typed in it: "" for none, None if it is no sheet


def recognise(ids: Ids, roster: Roster) -> dict[str, Origin]:
    """The origin of every file of a batch.

    >>> files = {"a.zip/oneann_77_9001_x.ipynb": "s1", "a.zip/twobob_LATE_78_9002_x.ipynb": "s2"}
    >>> [origin.number for origin in recognise(files, Roster()).values()]
    ['77', '78']
    >>> recognise({"one_21_12_2026.ipynb": "s1"}, Roster())["one_21_12_2026.ipynb"].layout.name
    'PLAIN'
    """
    downloads = _downloads(ids, roster)
    origins = {file: origin for found in downloads for file, origin in found.items()}
    total = sum(id is not None or file in origins for file, id in ids.items())
    # What only a corner of the batch looks like may be one student's own naming.
    sizes = Counter(origin.layout for origin in origins.values())
    sure = {layout for layout, size in sizes.items() if 2 * size > total}
    if 2 * len(origins) >= total:
        shared = (found for found in downloads if _uploaders(found) > 1)
        sure |= {origin.layout for found in shared for origin in found.values()}
    origins = {file: origin for file, origin in origins.items() if origin.layout in sure}
    return origins | _loose({file: id for file, id in ids.items() if file not in origins})


def _uploaders(origins: Mapping[str, Origin]) -> int:
    return len({origin.account for origin in origins.values()})


def _downloads(ids: Ids, roster: Roster, depth: int = 0) -> list[dict[str, Origin]]:
    """The outermost folders that a system has filled. Below them, all names are a student's."""
    entries: dict[str, dict[str, str | None]] = defaultdict(dict)
    for file, id in ids.items():
        entry, _, rest = file.partition("/")
        entries[entry][rest] = id
    inner = [
        {f"{entry}/{file}": origin for file, origin in found.items()}
        for entry, files in entries.items()
        if "" not in files and depth < 50
        for found in _downloads(files, roster, depth + 1)
    ]
    if len(entries) == 1 and any(_uploaders(found) > 1 for found in inner):
        return inner  # an archive or a folder around the download, whatever its name
    for found in (_moodle(ids), _canvas(entries, roster), _teams(ids)):
        named = {file.partition("/")[0] for file in found}
        sheets = {entry for entry, files in entries.items() if set(files.values()) != {None}}
        if found and 2 * len(named) >= len(named | sheets):
            return [found, *(other for other in inner if found.keys().isdisjoint(other))]
    return inner


def _moodle(ids: Ids) -> dict[str, Origin]:
    matches = {file: match for file in ids if (match := _MOODLE.fullmatch(file))}
    names = {match[2]: match[1] for match in matches.values()}
    is_one_word = len(names) > 2 and len(set(names.values())) == 1  # in any language
    found = {}
    for file, match in matches.items():
        name, number, chosen = match.groups("")
        if not number:
            found[file] = Origin(Layout.MOODLE, chosen, code=name)
        else:
            is_hidden = is_one_word or squeezed(name) in _PARTICIPANT
            found[file] = Origin(Layout.MOODLE, chosen, "" if is_hidden else name, number)
    return found


def _canvas(entries: Mapping[str, Ids], roster: Roster) -> dict[str, Origin]:
    hidden = {entry: m for entry in entries if (m := _CANVAS_ANONYMOUS.fullmatch(entry))}
    fits = {
        entry: match
        for entry in entries
        if entry not in hidden and (match := _canvas_name(entry, roster))
        if not _DATE.match(entry, match.start("user"))
    }
    # Each attachment has a number of its own, and each user one name.
    attachments = Counter(match["file"] for match in fits.values())
    names = Counter(user for user, _ in {(m["user"], m["name"]) for m in fits.values()})
    origins = {
        entry: Origin(Layout.CANVAS, m[3], code=m[2], late=bool(m[1]))
        for entry, m in hidden.items()
    }
    listed = {match["user"] for match in fits.values() if roster.by_number("canvas", match["user"])}
    has_numbers = any(person.canvas for person in roster.people) if fits else False
    telling = len(hidden)
    for entry, match in fits.items():
        name, late, user, attachment, chosen = match.groups()
        typed = {id_key(id) for id in entries[entry].values() if id}
        person, is_listed = roster.by_number("canvas", user), _is_listed(match, roster)
        is_possible = (
            name == name.lower()
            and attachments[attachment] == names[user] == 1
            and attachment not in typed
        )
        if is_listed or is_possible:
            origins[entry] = Origin(Layout.CANVAS, chosen, name, user, late=bool(late))
            is_wrapper = "" not in entries[entry] and (len(entries) == 1 or len(typed) > 1)
            is_homemade = is_wrapper or user in typed or _NO_ATTACHMENT.fullmatch(attachment)
            if has_numbers and not (person and (len(listed) > 1 or any(map(person.has_id, typed)))):
                is_homemade = True
            telling += is_listed or bool(late) or not is_homemade
    if 2 * telling < len(origins):
        return {}
    return {
        f"{entry}/{rest}".removesuffix("/"): origin._replace(chosen=f"{origin.chosen}/{rest}")
        for entry, origin in origins.items()
        for rest in entries[entry]
    }


def _canvas_name(entry: str, roster: Roster) -> re.Match[str] | None:
    """In ``team_5_77_9001_x`` the 5 may end a group's name. The roster tells which is the user."""
    match = _CANVAS.fullmatch(entry)
    if match and not (_is_listed(match, roster) or match["late"] or roster.by_group(match["name"])):
        longer = _CANVAS.fullmatch(f"{match['name']}-{entry[match.start('user') :]}")
        if longer and longer["user"] == match["file"] and roster.by_number("canvas", match["file"]):
            return longer
    return match


def _is_listed(match: re.Match[str], roster: Roster) -> bool:
    person = roster.by_number("canvas", match["user"])
    return bool(person and person.is_called(match["name"]))


def _teams(ids: Ids) -> dict[str, Origin]:
    matches = {file: match for file in ids if (match := _TEAMS.fullmatch(file))}
    # With the library's own folder left out, only the versions of several students tell.
    versioned = {match["name"] for match in matches.values() if match["version"]}
    return {
        file: Origin(
            Layout.TEAMS,
            match["rest"],
            match["name"],
            version=int(match["version"] or 0),
            handed_in=not match["working"],
        )
        for file, match in matches.items()
        if match["submitted"] or match["working"] or (match["version"] and len(versioned) > 1)
    }


def _loose(ids: Ids) -> dict[str, Origin]:
    """Files that no system vouches for. A folder that holds a class is no part of their names."""
    held: dict[str, set[str]] = defaultdict(set)
    for file, id in ids.items():
        for slash in re.finditer("/", file):
            held[file[: slash.end()]] |= {id_key(id)} if id else set()
    everyone = len({id_key(id) for id in ids.values() if id})
    outer = {folder for folder, within in held.items() if len(within) >= min(max(everyone, 2), 3)}
    titles = Counter(file.rpartition("/")[2].partition(" - ")[2] for file in ids)
    most = max((count for title, count in titles.items() if title), default=0)
    is_copies = most > 1 and 2 * most > len(ids)
    origins = {}
    for file in ids:
        ends = (slash.end() for slash in re.finditer("/", file) if file[: slash.end()] in outer)
        layout = Layout.CLASSROOM if is_copies or _DRIVE_ZIP.search(file) else Layout.PLAIN
        origins[file] = Origin(layout, file[max(ends, default=0) :])
    return origins
