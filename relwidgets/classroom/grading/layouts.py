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
  github.com/lwchkg/teams_assignment_explorer. Neither says what they are called in other
  languages, so there they are known by their shape. Only where there are no versions does a
  word-for-word translation of ``Working files`` have to serve.
- Google Classroom keeps the work in a Drive folder, under names that students can change, so its
  download vouches for nobody. It is known only by a run of ``NAME - TITLE``, or by Drive's zip.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from relwidgets.classroom.grading.roster import Roster
from relwidgets.classroom.grading.spelling import id_key, squeezed

_MOODLE = re.compile(r"([^/]+?)(?:_(\d+))?_assignsubmission_[a-z]+(?:[_/]+(.*))?", re.DOTALL)
_NUMBERS = r"_(?P<late>LATE_|late_)?(?P<user>[1-9]\d*)_(?P<file>[1-9]\d*)_(.+)"
_CANVAS = re.compile(r"(?P<name>[\w-]+?)" + _NUMBERS)
_CANVAS_NUMBERED = re.compile(r"(?P<name>[\w-]+?_\d+)" + _NUMBERS)
_CANVAS_ANONYMOUS = re.compile(r"(LATE_)?anon_([A-Za-z0-9]{5})_\d+_(.+)")
_TEAMS = r"(?P<name>[^/]+)/(?P<task>[^/]+)/(?:(?:[vw]er[sz]|верс)\w+ (?P<version>\d{1,6})/)"
_TEAMS_INSIDE = re.compile(rf"(?P<top>){_TEAMS}(?P<rest>.+)", re.IGNORECASE)
_TEAMS_LIBRARY = re.compile(rf"(?P<top>[^/]+)/{_TEAMS}?(?P<rest>.+)", re.IGNORECASE)
_SUBMITTED = re.compile("Submitted files", re.IGNORECASE)
_WORKING = re.compile("Working files|Pracovní soubory|Робочі файли", re.IGNORECASE)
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
    task: str = ""  # the assignment, within which Teams counts its versions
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
    is_outer = len(entries) == 1 and not _SUBMITTED.fullmatch(min(entries))
    if is_outer and any(_uploaders(found) > 1 for found in inner):
        return inner  # an archive or a folder around the download, whatever its name
    for found in (_moodle(ids), _canvas(entries, roster), _teams(ids, roster)):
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
    readings = _canvas_readings({e: entries[e] for e in entries if e not in hidden}, roster)
    fits = {e: m for e, (m, *_) in readings.items() if not _DATE.match(e, m.start("user"))}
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
            number, code = (user, "") if len(readings[entry]) == 1 else ("", user)
            origins[entry] = Origin(Layout.CANVAS, chosen, name, number, code, bool(late))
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


def _canvas_readings(entries: Mapping[str, Ids], roster: Roster) -> dict[str, list[re.Match[str]]]:
    """In ``team_5_77_9001_x`` the 5 may end a group's name, or the 9001 begin the student's own.

    The roster or the neighbours tell which. Where they do not, both readings are left.
    """
    readings = {entry: [match] for entry in entries if (match := _CANVAS.fullmatch(entry))}
    for entry, [short] in readings.items():
        long = _CANVAS_NUMBERED.fullmatch(entry)
        if not long or long.start("user") != short.start("file") or short["late"]:
            continue
        if _is_listed(short, roster) or roster.by_group(short["name"]):
            continue
        is_own = long["file"] in map(id_key, entries[entry].values())
        if roster.by_number("canvas", long["user"]) or roster.by_group(long["name"]):
            readings[entry] = [long]
        elif not (is_own or _NO_ATTACHMENT.fullmatch(long["file"])):
            readings[entry] = [short, long]
    # The attachments of one assignment have numbers of one length, and groups are named alike.
    widths = {len(both[0]["file"]) for both in readings.values() if len(both) == 1}
    unsure = {entry: both for entry, both in readings.items() if len(both) == 2}
    stems = Counter(name for name, _ in {(m["name"], m["user"]) for m, _ in unsure.values()})
    for entry, both in unsure.items():
        likely = [match for match in both if len(match["file"]) in widths]
        if len(likely) == 1:
            readings[entry] = likely
        elif stems[both[0]["name"]] > 1:
            readings[entry] = both[1:]
    return readings


def _is_listed(match: re.Match[str], roster: Roster) -> bool:
    person = roster.by_number("canvas", match["user"])
    return bool(person and person.is_called(match["name"]))


def _teams(ids: Ids, roster: Roster) -> dict[str, Origin]:
    """What was handed in lies in versions. The working copies lie in a twin folder without them."""
    matches = {
        file: match
        for file in ids
        if (match := _TEAMS_INSIDE.fullmatch(file) or _TEAMS_LIBRARY.fullmatch(file))
    }
    tops = Counter(match["top"] for match in matches.values())
    versioned = defaultdict(list)
    for match in matches.values():
        if match["version"]:
            versioned[match["top"]].append(match["name"])
    submitted = {
        top
        for top, names in versioned.items()
        if 2 * len(names) > tops[top] and (len(set(names)) > 1 or roster.by_name(names[0]))
    }
    submitted |= set(filter(_SUBMITTED.fullmatch, tops))
    working = set(filter(_WORKING.fullmatch, tops))

    def twins(known: set[str]) -> set[str]:
        tasks = {m.group("name", "task") for m in matches.values() if m["top"] in known}
        return {m["top"] for m in matches.values() if m.group("name", "task") in tasks} - known

    submitted |= twins(working)
    working |= twins(submitted) - versioned.keys()
    return {
        file: Origin(
            Layout.TEAMS,
            match["rest"],
            match["name"],
            task=match["task"],
            version=int(match["version"] or 0),
            handed_in=match["top"] not in working,
        )
        for file, match in matches.items()
        if match["top"] in submitted or match["top"] in working
    }


def _loose(ids: Ids) -> dict[str, Origin]:
    """Files that no system vouches for. A folder that holds a class is no part of their names."""
    held: dict[str, set[str]] = defaultdict(set)
    for file, id in ids.items():
        for slash in re.finditer("/", file):
            held[file[: slash.end()]] |= {id_key(id)} if id else set()
    everyone = len({id_key(id) for id in ids.values() if id})
    outer = {folder for folder, within in held.items() if len(within) >= min(max(everyone, 2), 3)}
    names = (re.sub(r" ?\(\d+\)", "", file.rpartition("/")[2]) for file in ids)  # Drive's "(1)"
    titles = Counter(name.partition(" - ")[2] for name in names)
    most = max((count for title, count in titles.items() if title), default=0)
    is_copies = most > 1 and 2 * most > len(ids)
    origins = {}
    for file in ids:
        ends = (slash.end() for slash in re.finditer("/", file) if file[: slash.end()] in outer)
        layout = Layout.CLASSROOM if is_copies or _DRIVE_ZIP.search(file) else Layout.PLAIN
        origins[file] = Origin(layout, file[max(ends, default=0) :])
    return origins
