"""Uploaders whose names the roster spells otherwise, or not at all."""

import pytest

from tests.classroom.grading.submissions import Run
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
