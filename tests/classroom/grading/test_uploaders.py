"""Uploaders whose names the roster spells otherwise, or not at all."""

import pytest

from tests.classroom.grading.submissions import Run, answered, write
from tests.classroom.grading.test_layouts import CLASS, moodle, work

NAMES = ["Бондаренко Оксана Іванівна", "Коваль Андрій Петрович", "Ткаченко Юрій Ігорович"]
ROSTERS = {
    "Cyrillic": ("ПІБ", NAMES),
    "a longer heading": ("ПІБ студента", NAMES),
    "initials": ("ПІБ", ["Бондаренко О. І.", "Коваль А. П.", "Ткаченко Ю. І."]),
    "surnames": ("Surname", ["Bondarenko", "Koval", "Tkachenko"]),
    "addresses": ("email", ["oksana.bondarenko@x", "andrii.koval@x", "yurii.tkachenko@x"]),
}
LAYOUTS = {
    "Moodle": "{first} {last}_{n}_assignsubmission_file/sheet_1.ipynb",
    "Teams": "Submitted files/{first} {last}/Sheet 1/Version 1/sheet_1.ipynb",
    "Canvas": "{joined}_7{n}_900{n}_sheet_1.ipynb",
}


def uploads(layout, *ids):
    people = zip([("Oksana", "Bondarenko"), ("Andrii", "Koval")], ids, strict=True)
    return {
        layout.format(first=first, last=last, joined=(last + first).lower(), n=n): work(id, n)
        for n, ((first, last), id) in enumerate(people, 1)
    }


def roster(heading, cells):
    return f"id;{heading}\n" + "".join(f"{2101 + k};{cell}\n" for k, cell in enumerate(cells))


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize("column", ROSTERS.values(), ids=ROSTERS)
def test_a_classmates_id_does_not_outweigh_a_name_spelt_otherwise(tmp_path, layout, column):
    honest = Run(tmp_path / "a", uploads(layout, "2101", "2102"), roster=roster(*column))
    assert moodle(honest) == {"2101": 1, "2102": 2}
    mistyped = Run(tmp_path / "b", uploads(layout, "2101", "2103"), roster=roster(*column))
    assert moodle(mistyped) == {"2101": 1}
    [doubtful] = mistyped.table("identities")
    assert "2102" in doubtful["candidates"]


def test_a_roster_with_no_names_is_pointed_out(tmp_path):
    run = Run(tmp_path, uploads(LAYOUTS["Moodle"], "2101", "2102"), roster="id\n2101\n2102\n")
    assert moodle(run) == {"2101": 1, "2102": 2}
    assert "No names were read from the roster" in run.output


@pytest.mark.parametrize(("id", "points"), [("499999", {}), ("521050", {"521005": 2})])
def test_a_longer_name_with_a_strangers_id_is_doubtful(tmp_path, id, points):
    files = {
        "Petra Dvořáková_1_assignsubmission_file/s": work("521002", 1),
        "Eva Marie Malá_2_assignsubmission_file/s": work(id, 2),
    }
    assert moodle(Run(tmp_path, files, roster=CLASS)) == {"521002": 1} | points


def test_teams_counts_versions_within_one_assignment(tmp_path):
    files = {
        "Submitted files/Eva Malá/Sheet 1/Version 3/s.ipynb": work("521005", 1),
        "Submitted files/Eva Malá/Retake/Version 1/s.ipynb": work("521005", 4),
    }
    run = Run(tmp_path, files, roster=CLASS)
    assert moodle(run) == {"521005": 4}
    assert set(run.column("flags").values()) == {"duplicate id"}


def test_a_namesake_with_a_title_keeps_their_own_points(tmp_path):
    files = {"Eva Malá_2_assignsubmission_file/s": work("523777", 2)}
    assert moodle(Run(tmp_path, files, roster=CLASS + "523777,Bc. Eva Malá\n")) == {"523777": 2}


@pytest.mark.parametrize(("id", "points"), [("2102", {"2102": 2}), ("2101", {})])
def test_initials_tell_namesakes_apart(tmp_path, id, points):
    files = {
        "Олена Шевченко_1_assignsubmission_file/s": work("2103", 1),
        "Оксана Коваль_2_assignsubmission_file/s": work(id, 2),
    }
    names = roster("ПІБ", ["Коваль І.І.", "Коваль О.П.", "Шевченко О.В."])
    assert moodle(Run(tmp_path, files, roster=names)) == {"2103": 1} | points


def test_files_with_one_id_and_two_surnames_are_doubtful_without_a_roster(tmp_path):
    run = Run(tmp_path, {"Novak_du1.ipynb": work("s1", 1), "Bily_du1.ipynb": work("s1", 2)})
    assert len(run.table("identities")) == 2


def test_groups_of_two_courses_are_not_merged_and_any_column_may_name_them(tmp_path):
    listed = "id,name,Skupina,Tým\ns1,A B,Út,Tým 1\ns2,C D,St,Tým 1\n"
    listed += "s3,E F,Út,Tým 2\ns4,G H,Út,Tým 2\n"
    teams = {"Tým 1_41": work("s1", 1), "Tým 1_71": work("s2", 5), "Tým 2_42": work("s3", 2)}
    files = {f"{team}_assignsubmission_file/s": content for team, content in teams.items()}
    run = Run(tmp_path, files, roster=listed)
    assert moodle(run) == {"s3": 2, "s4": 2}
    assert (len(run.table("identities")), "Sheet 1: 2 students" in run.output) == (2, True)


def test_confirming_a_draft_does_not_lower_a_grade(tmp_path):
    files = {"Eva Malá.ipynb": work("521005", 4), "draft.ipynb": work("", 2)}
    decided = write(tmp_path, {"who.csv": b"file,student\ndraft.ipynb,521005\n"}) / "who.csv"
    assert moodle(Run(tmp_path, files, "--identities", decided, roster=CLASS)) == {"521005": 4}


def test_two_assignments_are_graded_together_without_a_roster(tmp_path):
    files = {
        f"du{sheet}/{name}_{sheet}0{n}_assignsubmission_file/s": answered(f"s{n}", [part], sheet)
        for sheet, part in [(1, "1.2"), (3, "3.4")]
        for n, name in enumerate(["Eva Malá", "Jan Novák"])
    }
    run = Run(tmp_path, files)
    assert moodle(run) == {"s0": 1, "s1": 1}
    assert len(run.table("moodle_sheet_3")) == 2


def test_nobody_is_flagged_for_a_kind_of_id_that_the_roster_lacks(tmp_path):
    names = ["Petra Dvořáková", "Олена Шевченко", "Eva Malá"]
    files = {
        f"{x}_{n}_assignsubmission_file/s": work(f"login{n}", n) for n, x in enumerate(names, 1)
    }
    run = Run(tmp_path, files, roster=CLASS)
    assert moodle(run) == {"521002": 1, "521003": 2, "521005": 3}
    assert set(run.column("flags").values()) == {""} and "lacks the ids" in run.output
