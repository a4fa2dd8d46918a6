"""Random classes. The simulation knows who wrote and who uploaded each file; grading does not.

CLASSES=1000 in the environment runs that many for each layout.
"""

import csv
import io
import os
import random
from dataclasses import dataclass
from functools import cache

import pytest

from relwidgets.checking.marker import Marker
from relwidgets.checking.records import Record, as_output
from relwidgets.classroom.grading import gradebooks
from relwidgets.classroom.grading.batch import grade_all
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.roster import Roster, read_roster
from relwidgets.classroom.grading.sources import Source
from relwidgets.course.sheets.loader import load
from tests.classroom.grading.submissions import cell, notebook

NAMES = {
    "en": ("Ann Bob Cleo Dan", "Ash Birch O'Hara Smith-Lee Young"),
    "cs": ("Jan Jana Eva Tomáš", "Novák Nováková Malá Nová Černý"),
    "uk": ("Олена Ігор Мар'яна Юрій", "Шевченко Коваль Їжак Бойко Лук'янець"),
}
WORKSHEET = {
    "en": ("Participant ", "Identifier", "Full name", "Email address", "Group"),
    "cs": ("Účastník", "Identifikátor", "Celý název", "E-mailová adresa", "Skupina"),
    "uk": ("Учасник", "Ідентифікатор", "Повна назва", "Електронна пошта", "Група"),
}
TEAMS = {
    "en": ("Submitted files", "Version"),
    "cs": ("Odevzdáno", "Verze"),
    "uk": ("Здано", "Версія"),
}
LAYOUTS = {
    "moodle": "Moodle",
    "moodle flat": "Moodle",
    "moodle groups": "Moodle",
    "moodle anonymous": "Moodle, anonymous",
    "canvas": "Canvas",
    "canvas groups": "Canvas",
    "canvas anonymous": "Canvas, anonymous",
    "teams": "Teams",
    "classroom": "Google Classroom",
    "folders": "plain files",
    "plain": "plain files",
}


@dataclass(eq=False)
class Student:
    id: str
    first: str
    last: str
    number: int  # in Moodle or Canvas: small, so that dates and groups hit it
    group: int
    points: int  # nobody else has as many, so an exported grade tells its file
    conduct: str
    typed: str = ""

    @property
    def name(self):
        return f"{self.first} {self.last}"


@cache
def _marker(id):
    return Marker(load(1), id)


def _notebook(typed, points):
    def shown(record):
        data, metadata = as_output(record)
        return [{"data": data, "metadata": metadata}]

    marker = _marker(typed)
    cells = [cell(f"sheet = rw.sheet(1, student={typed!r})", shown(Record("1", typed)))]
    for part in marker.ids[:points]:
        question = marker.question(part)
        cells.append(cell("", shown(Record("1", typed, part, question.encode(question.answer)))))
    return notebook(*cells)


def _class(chance, language):
    size = chance.randint(3, 9)
    firsts, lasts = (names.split() for names in NAMES[language])
    numbers, points = chance.sample(range(1, 32), size), chance.sample(range(1, 11), size)
    students = [
        Student(
            f"{521001 + n}",
            chance.choice(firsts),
            chance.choice(lasts),
            numbers[n],
            n // 2,
            points[n],
            chance.choices(["honest", "absent", "mistyped", "copied"], [7, 1, 1, 1])[0]
            if n > 2
            else "honest",
        )
        for n in range(size)
    ]
    for student in students:
        student.typed = student.id
        if student.conduct == "mistyped":  # often into a classmate's id
            student.typed = student.id[:-1] + chance.choice([*"0123456789", "", "00"])
        elif student.conduct == "copied":
            student.typed = chance.choice(students[:3]).id
    return students


def _date(chance):
    day, month = chance.randint(1, 28), chance.randint(1, 12)
    return chance.choice(
        [f"{day}_{month}_2026", f"{day:02}_{month:02}_26", f"2026_{month}_{day}", f"{day}.{month}."]
    )


def _own_name(chance, student, students):
    last, other = student.last.lower().replace("'", ""), chance.choice(students)
    return chance.choice(
        [
            "sheet_1",
            student.typed,
            student.name,
            f"{last}_{_date(chance)}",
            f"{last}_{student.typed}_1_final",
            f"{last}_1_{student.typed}_final",
            f"sheet_1_{_date(chance)}_v2",
            f"reseni_{other.number}_{chance.randint(1, 12)}_x",
        ]
    )


def _path(layout, chance, language, student, own):
    word, title = WORKSHEET[language][0].strip(), own + ".ipynb"
    late, file = chance.choice(["", "", "LATE_"]), 9000 + student.points
    team = chance.choice(["team", "team_"])
    joined = "".join(filter(str.isalpha, student.last + student.first)).lower()
    return {
        "moodle": f"{student.name}_{student.number}_assignsubmission_file/{title}",
        "moodle flat": f"{student.name}_{student.number}_assignsubmission_file_{title}",
        "moodle groups": f"Team {student.group}_{student.group + 1}_assignsubmission_file/{title}",
        "moodle anonymous": f"{word}_{student.number}_assignsubmission_file_/{title}",
        "canvas": f"{joined}_{late}{student.number}_{file}_{title}",
        "canvas groups": f"{team}{student.group}_{late}{student.number}_{file}_{title}",
        "canvas anonymous": f"{late}anon_q{student.number:02}Zx_{file}_{title}",
        "teams": f"{TEAMS[language][0]}/{student.name}/Sheet 1/{TEAMS[language][1]} 1/{title}",
        "classroom": f"{student.name} - sheet_1.ipynb",
        "folders": f"{student.name}/{title}",
        "plain": title,
    }[layout]


def _roster(kind, language, students, path):
    word, *headings = WORKSHEET[language]
    rows = {
        "list": [["id", "name"], *([s.id, s.name] for s in students)],
        "worksheet": [
            headings,
            *(
                [f"{word}{s.number}", s.name, f"{s.id}@example.org", f"Team {s.group}"]
                for s in students
            ),
        ],
        "canvas": [
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Group"],
            ["    Points Possible"],
            *([f"{s.last}, {s.first}", s.number, s.id, "", f"Team {s.group}"] for s in students),
        ],
    }[kind]
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    path.write_text(text.getvalue(), encoding="utf-8", newline="")
    return read_roster(path)


def _exported(batch, students):
    """Points by student, as Moodle and as Canvas would place the rows."""
    sheet, places = load(1), []
    by_id, by_number = {s.id: s for s in students}, {str(s.number): s for s in students}
    for id, _, email, _, points in list(gradebooks.moodle_rows(sheet, batch.grades))[1:]:
        places.append((by_id.get(id or email.partition("@")[0]), points, "moodle"))
    canvas = gradebooks.canvas_rows(sheet, batch.grades, batch.roster.listed)
    for _, user, id, login, _, points in list(canvas)[2:]:
        student = by_number[user] if user else by_id.get(id or login.partition("@")[0])
        places.append((student, points, "canvas"))
    return [place for place in places if place[0]]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_points_go_to_their_own_student(layout, tmp_path):
    placed = 0
    for seed in range(int(os.environ.get("CLASSES", "30"))):
        placed += _simulate(random.Random(f"{layout} {seed}"), layout, tmp_path / "roster.csv")
    assert placed > 60, "too few honest students were looked at"


def _simulate(chance, layout, roster_path):
    language = chance.choice(list(NAMES))
    students = _class(chance, language)
    system, is_group = layout.split()[0], "groups" in layout
    kinds = {"moodle": ["worksheet"], "canvas": ["canvas"]}.get(system, ["canvas", "worksheet"])
    kind = chance.choice(kinds if is_group else [*kinds, "list", None])
    roster = _roster(kind, language, students, roster_path) if kind else Roster()
    outer = chance.choice(["", "class/", "submissions_{}.zip/", "lab_{}/all_{}.zip/"])
    outer = outer.replace("{}", _date(chance))
    uploaders = [s for s in students[:: 1 + is_group] if s.conduct != "absent"]
    files = {}
    for student in uploaders:
        name = outer + _path(
            layout, chance, language, student, _own_name(chance, student, students)
        )
        while name in files:
            name = name.replace(".ipynb", " (1).ipynb")
        files[name] = student
    sources = [Source(name, _notebook(s.typed, s.points)) for name, s in files.items()]
    batch = grade_all(sources, Catalogue(), roster)
    story = f"{kind} roster; " + "; ".join(f"{f}: {s.id} as {s.typed}" for f, s in files.items())
    assert batch.layout.startswith(f"Layout: {LAYOUTS[layout]} ("), story

    def has_namesake(student):
        return sum(other.name == student.name for other in students) > 1

    def is_vouched(student):
        """Whether the download and the roster tell the uploader without the id."""
        if kind in kinds and system in ("moodle", "canvas"):
            return layout != "canvas anonymous"
        by_name = layout in ("moodle", "moodle flat", "canvas", "teams")
        return bool(kind) and by_name and not has_namesake(student)

    def is_named(student):
        return bool(kind) and layout in ("classroom", "folders") and not has_namesake(student)

    by_points = {student.points: student for student in uploaders}
    exported = _exported(batch, students)
    for student, points, _ in exported:
        source = by_points[points]
        if source is student or (is_group and source.group == student.group):
            continue
        # All that is left is a file that says, in every way, that it is this student's.
        assert source.typed == student.id and not is_vouched(source), story
        assert not is_named(source), story
        # Not even the surname of somebody who then has no file stands against it.
        [file] = [name for name, s in files.items() if s is source]
        is_signed = source.last.lower().replace("'", "") in file and source.last != student.last
        is_alone = sum(s.typed == source.id for s in uploaders) == 0
        assert not (kind and is_signed and is_alone), story
        if student.conduct == "honest" and (kind or system in ("moodle", "canvas")):
            # Two files that are both named by one id are taken for one student's.
            names = [name for name, s in files.items() if s in (source, student)]
            assert layout == "plain" and all(student.id in name for name in names), story

    honest = 0
    for student in uploaders:
        rivals = [s for s in uploaders if s is not student and s.typed == student.id]
        shares_folder = layout == "teams" and has_namesake(student)
        is_sure = student.typed == student.id and (not rivals or is_named(student))
        if is_vouched(student) or (is_sure and not shares_folder):
            honest += 1
            members = [s for s in students if s.group == student.group] if is_group else [student]
            for member in members:
                assert (member, student.points, "canvas") in exported, story
                assert not kind or (member, student.points, "moodle") in exported, story
    # Nothing is lost silently: a file gives a row, or is listed, or lost to one of the same id.
    for grade in batch.grades:
        assert grade.credited or grade.doubt or "duplicate id" in grade.flags, story
    return honest
