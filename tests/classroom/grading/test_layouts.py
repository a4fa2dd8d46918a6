"""Downloads as Moodle, Canvas, Teams and Classroom make them, and names that only look so."""

import os

import pytest

from relwidgets.classroom.grading.layouts import recognise
from relwidgets.classroom.grading.roster import Roster
from tests.classroom.grading.submissions import Run, answered, archive, table, write

PARTS = ["1.1a", "1.1b", "1.1c", "1.2", "1.3a"]
CLASS = "id,name\n521002,Petra Dvořáková\n521003,Олена Шевченко\n521005,Eva Malá\n"
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1 (55)
,,,,,Manual Posting
    Points Possible,,,,,26.00
"Dvořáková, Petra",77,521002,pd,A,
"Шевченко, Олена",78,521003,os,A,
"Malá, Eva",79,521005,em,A,
"Nová, Anna",21,521008,an,A,
"""
WORKSHEETS = [
    ("Identifier,Full name,Email address,Group", "Participant "),
    ("Identifikátor,Celý název,E-mailová adresa,Skupina", "Účastník"),
    ("Ідентифікатор,Повна назва,Електронна пошта,Група", "Учасник"),
]


def work(id, points):
    return answered(id, PARTS[:points])


def moodle(run, column="ID number"):
    return {row[column]: int(row["Sheet 1"]) for row in run.table("moodle_sheet_1")}


def canvas(run):
    return {row["ID"]: int(row["Sheet 1"]) for row in run.table("canvas_sheet_1")[1:]}


def worksheet(headings, word):
    rows = [
        "11,Petra Dvořáková,521002@x,A",
        "13,Олена Шевченко,521003@x,A",
        "12,Eva Malá,521005@x,B",
    ]
    return "\n".join([headings, *(word + row for row in rows)])


@pytest.mark.parametrize(
    ("file", "who"),
    [
        ("Žák První_512_assignsubmission_file_/s.ipynb", ("Moodle", "Žák První", "512")),
        ("c.zip/Žák První_512_assignsubmission_file_s.ipynb", ("Moodle", "Žák První", "512")),
        ("Participant_9_assignsubmission_file/w.zip/s.ipynb", ("Moodle", "", "9")),
        ("Default group_assignsubmission_file/s.ipynb", ("Moodle", "", "")),
        ("A_1_assignsubmission_file/B_2_assignsubmission_file/s.ipynb", ("Moodle", "A", "1")),
        ("A_1_assignsubmission_file/b_77_9001_s.ipynb", ("Moodle", "A", "1")),
        ("c.zip/prvnížák_77_90210_sheet_3.ipynb", ("Canvas", "prvnížák", "77")),
        ("prvnížák_LATE_77_90210_work.zip/s.ipynb", ("Canvas", "prvnížák", "77")),
        ("LATE_anon_12345_90210_521003_s.ipynb", ("Canvas", "", "")),
        ("w.zip/Submitted files/Eva Malá/Sheet/Version 2/s.ipynb", ("Teams", "Eva Malá", "")),
        *(
            (name, ("plain files", "", ""))
            for name in (
                "sheet_3_2026_final.ipynb",
                "mala_21_12_2026.ipynb",
                "mala_2026_12_21_v2.ipynb",
                "mala_521002_3_final.ipynb",
                "mala_3_521002_final.ipynb",
                "mala_3_20261221_final.ipynb",
                "class_5_4711_spring.zip/s.ipynb",
                "class/Eva/Version 1/s.ipynb",
            )
        ),
    ],
)
def test_what_one_name_says(file, who):
    origin = recognise({file: "521002"}, Roster())[file]
    assert (origin.layout, origin.name, origin.number) == who


def test_a_students_folder_that_imitates_a_download(tmp_path):
    files = {f"{n}.ipynb": work(f"s{n}", 1) for n in range(3)}
    files |= {
        f"e/{name}_9_assignsubmission_file/s": work("521005", 4) for name in ("Anna Nová", "X")
    }
    run = Run(tmp_path, files, roster=CANVAS)
    assert "Layout: plain files (5 files)." in run.output
    assert "21" not in canvas(run)


@pytest.mark.parametrize("roster", [CANVAS, None])
@pytest.mark.parametrize(
    "outer", ["submissions_21_12_2026", "nováanna_21_4711_x", "a_1_assignsubmission_file_"]
)
def test_an_archives_name_supplies_no_user(tmp_path, outer, roster):
    files = {
        "dvořákovápetra_77_9001_sheet_1.ipynb": work("521002", 3),
        "шевченкоолена_LATE_78_9002_nováanna_21_9_x.ipynb": work("521003", 2),
        "maláeva_79_9003_21_12_2026.ipynb": work("521005", 1),
    }
    run = Run(tmp_path, {f"{outer}.zip": archive(files)}, roster=roster)
    assert canvas(run) == {"77": 3, "78": 2, "79": 1}
    assert "Layout: Canvas (3 files)." in run.output
    assert sorted(run.column("late").values()) == ["", "", "yes"]


@pytest.mark.parametrize("name", ["mala_21_12_2026", "reseni_21_4711_x", "21"])
def test_a_students_own_name_supplies_no_user(tmp_path, name):
    assert canvas(Run(tmp_path, {f"{name}.ipynb": work("521005", 2)}, roster=CANVAS)) == {"79": 2}


def test_in_anonymous_grading_the_id_decides_unless_two_typed_it(tmp_path):
    files = {
        "anon_Ab3xZ_21_sheet_1.ipynb": work("521002", 3),
        "LATE_anon_q8Wn2_77_521003_x.ipynb": work("521003", 2),
        "anon_k2Lp9_78_x.ipynb": work("521003", 4),
    }
    run = Run(tmp_path, files, roster=CANVAS)
    assert canvas(run) == {"77": 3}
    assert {row["file"] for row in run.table("identities")} == set(list(files)[1:])


@pytest.mark.parametrize(("headings", "word"), WORKSHEETS)
def test_moodle_in_each_language(tmp_path, headings, word):
    def exported(first, second):
        files = {f"{first}_assignsubmission_file/s": work("521002", 1)}
        files[f"{second}_assignsubmission_file/s"] = work("521002", 4)
        run = Run(tmp_path, {"a.zip": archive(files)}, roster=worksheet(headings, word))
        return moodle(run, "Email address")

    due = {"521002@x": 1, "521005@x": 4}
    assert exported("Petra Dvořáková_11", "Malá Eva_12") == due
    assert exported(f"{word.strip()}_11", f"{word.strip()}_12") == due
    # A group's number may be anybody's participant number.
    assert exported("A_12", "B_11") == due | {"521003@x": 1}


def test_a_worksheet_without_names_takes_the_typed_ids(tmp_path):
    files = {f"Учасник_{n}_assignsubmission_file/s": work(f"s{n}", n) for n in (1, 2)}
    run = Run(tmp_path, files, roster="Ідентифікатор,Статус\nУчасник1,\nУчасник2,\nУчасник3,\n")
    assert (moodle(run), len(run.table("missing"))) == ({"s1": 1, "s2": 2}, 1)


def test_an_uploader_who_is_not_on_the_roster_is_left_to_the_teacher(tmp_path):
    files = {
        "Eva Malá_1_assignsubmission_file/s": work("521005", 1),
        "Шевченко Олена Іванівна_2_assignsubmission_file/s": work("typo", 2),
        "Karel Bílý_3_assignsubmission_file/s": work("521002", 3),
    }
    run = Run(tmp_path, files, roster=CLASS)
    assert moodle(run) == {"521005": 1, "521003": 2}
    assert [row["candidates"] for row in run.table("identities")] == ["Petra Dvořáková (521002)"]


def test_teams_counts_the_last_version_that_was_turned_in(tmp_path):
    files = {
        "Submitted files/Eva Malá/Sheet 1/Version 9/s.ipynb": work("521005", 3),
        "Submitted files/Eva Malá/Sheet 1/Version 10/s.ipynb": work("521005", 2),
        "Working files/Eva Malá/Sheet 1/s.ipynb": work("521005", 4),
        "Working files/Petra Dvořáková/Sheet 1/s.ipynb": work("521002", 4),
    }
    run = Run(tmp_path, {"OneDrive_1_21-12-2026.zip": archive(files)}, roster=CLASS)
    assert moodle(run) == {"521005": 2}
    assert ["Petra" in row["file"] for row in run.table("identities")] == [True]


@pytest.mark.parametrize(("date", "points"), [("Date", "Points"), ("Дата", "Бали")])
def test_classroom(tmp_path, date, points):
    roster = f"Last Name,First Name,Email Address,Sheet 1\n{date},,,21 Dec 2026\n{points},,,26\n"
    roster += "Dvořáková,Petra,521002@x,\nMalá,Eva,521005@x,\n"
    files = {"Eva Malá - s.ipynb": work("521005", 2), "Petra Dvořáková - s.ipynb": work("52102", 1)}
    run = Run(tmp_path, files, roster=roster)
    assert "Layout: Google Classroom" in run.output
    assert moodle(run, "Email address") == {"521005@x": 2, "521002@x": 1}
    assert run.table("missing") == []


@pytest.fixture
def doubt(tmp_path):
    files = {"Eva Malá/s.ipynb": work("521002", 5), "Petra Dvořáková/s.ipynb": work("521002", 1)}
    return Run(tmp_path, files, roster=CLASS)


def test_a_doubtful_file_displaces_nothing_and_heads_the_report(doubt):
    assert moodle(doubt) == {"521002": 1}
    [row] = doubt.table("identities")
    assert (row["file"], row["student"]) == ("Eva Malá/s.ipynb", "")
    assert row["candidates"].startswith("Eva Malá (521005); Petra Dvořáková (521002)")
    report = (doubt.out / "report.html").read_text(encoding="utf-8")
    assert report.index("Eva Malá (521005)") < report.index("Spread of scores")
    assert "Eva" not in (doubt.out / "feedback/521002.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("students", "due"),
    [
        (["521005"], {"521002": 1, "521005": 5}),
        (["malá eva", "521003"], {"521002": 1, "521005": 5, "521003": 5}),
        (["521002"], {"521002": 5}),
        (["Nobody"], {"521002": 1}),
    ],
)
def test_the_teachers_word_settles_it(tmp_path, doubt, students, due):
    path = doubt.out / "identities.csv"
    rows = "".join(f"Eva Malá\\s.ipynb;{student}\r\n" for student in students)
    path.write_bytes(f"File;Student\r\n{rows}".encode("utf-16"))
    for _ in range(2):  # the new results keep the decisions
        assert moodle(Run(tmp_path, {}, "--identities", path, roster=CLASS)) == due
        assert [row["student"] for row in table(path) if row["student"]] == students


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("file,student\nEva Malá/s.ipynb,521050", "row 2: '521050' is not on the roster"),
        ("file,student\ns.ipynb,521005", "row 2: Several files are called"),
        ("file,student\nx.ipynb,521005", "row 2: No file to grade is called"),
        ("file,student,points,why;\nEva Malá/s.ipynb,,5,Why.;521005", "in one column"),
        ('file,student,candidates,points\n"Eva Malá/s.ipynb,521005,A; B,5,"', "in one column"),
        ("path,who\nx.ipynb,521005", "headed 'file'"),
    ],
)
def test_a_slip_in_the_identities_stops_the_run(tmp_path, doubt, content, cause):
    path = write(tmp_path, {"mine.csv": content.encode()}) / "mine.csv"
    run = Run(tmp_path, {}, "--identities", path, roster=CLASS)
    assert run.exit_code == 1 and cause in run.output


def test_completed_identities_are_not_overwritten_by_a_run_without_them(tmp_path, doubt):
    path = doubt.out / "identities.csv"
    os.utime(path, (path.stat().st_mtime + 60,) * 2)
    run = Run(tmp_path, {}, roster=CLASS)
    assert run.exit_code == 1 and "--identities" in run.output


def test_identities_without_a_roster(tmp_path):
    files = {f"{n}_{n}_assignsubmission_file/s": work("s1", n) for n in (1, 2)}
    path = write(tmp_path, {"i.csv": b"file,student\n2_2_assignsubmission_file/s,s2"}) / "i.csv"
    assert moodle(Run(tmp_path, files)) == {}
    assert moodle(Run(tmp_path, files, "--identities", path)) == {"s1": 1, "s2": 2}


def test_a_number_in_a_groups_name_is_no_user(tmp_path):
    files = {"team_21_77_9001_s.ipynb": work("521002", 2), "lab_78_9002_s.ipynb": work("521003", 1)}
    assert canvas(Run(tmp_path, files, roster=CANVAS)) == {"77": 2, "78": 1}


def test_a_namesake_who_is_not_on_the_roster_displaces_nobody(tmp_path):
    own, other = (f"Eva Malá_{number}_assignsubmission_file/s.ipynb" for number in (12, 40))
    run = Run(tmp_path, {own: work("521005", 1), other: work("777123", 3)}, roster=CLASS)
    assert moodle(run) == {"521005": 1}
    assert [row["file"] for row in run.table("identities")] == [other]


def test_an_id_that_is_joined_to_a_word_in_the_name_is_evidence(tmp_path):
    assert moodle(Run(tmp_path, {"uco521005.ipynb": work("521002", 3)}, roster=CLASS)) == {}


@pytest.mark.parametrize(("ran_as", "due"), [("521002", {}), ("521050", {"521005": 2})])
def test_an_id_that_was_changed_and_not_run_again(tmp_path, ran_as, due):
    file = work(ran_as, 2).replace(f"student='{ran_as}'".encode(), b"student='521005'")
    assert moodle(Run(tmp_path, {"s.ipynb": file}, roster=CLASS)) == due


def test_a_name_typed_for_an_id_gives_a_candidate(tmp_path):
    [row] = Run(tmp_path, {"s.ipynb": work("Malá Eva", 1)}, roster=CLASS).table("identities")
    assert row["candidates"] == "Eva Malá (521005)"


@pytest.mark.parametrize(
    ("submitted", "working", "version"),
    [("Odevzdáno", "Rozpracováno", "Verze"), ("Подані файли", "Чернетки", "Версія")],
)
@pytest.mark.parametrize("classmate", [{}, {"521002": 1}])
def test_teams_is_known_by_its_shape(tmp_path, submitted, working, version, classmate):
    files = {
        f"{submitted}/Eva Malá/DÚ/{version} 1/s.ipynb": work("521005", 3),
        f"{submitted}/Eva Malá/DÚ/{version} 2/s.ipynb": work("521005", 2),
        f"{working}/Eva Malá/DÚ/s.ipynb": work("521005", 4),
    }
    if classmate:
        files[f"{submitted}/Petra Dvořáková/DÚ/{version} 1/s.ipynb"] = work("521002", 1)
    run = Run(tmp_path, {"a.zip": archive(files)}, roster=CLASS)
    assert f"Layout: Teams ({len(files)} files)." in run.output
    assert moodle(run) == {"521005": 2} | classmate
    assert set(run.column("flags").values()) == {"", "not handed in"}
    assert run[f"a.zip/{next(iter(files))}"]["notes"] == "A later version was handed in."


@pytest.mark.parametrize(
    "other",
    ["Pracovní soubory/Eva Malá/DÚ", "Submitted files/Petra Dvořáková/DÚ/Version 1"],
)
def test_teams_without_versions(tmp_path, other):
    top = "Submitted files" if "Petra" in other else "Odevzdáno"
    files = {f"{top}/Eva Malá/DÚ/s.ipynb": work("typo", 2), f"{other}/s.ipynb": work("521005", 4)}
    if "Petra" in other:
        files[f"{top}/Олена Шевченко/DÚ/Version 1/s.ipynb"] = work("521003", 1)
    assert moodle(Run(tmp_path, files, roster=CLASS))["521005"] == 2


def test_one_students_versions_do_not_make_a_download_teams(tmp_path):
    files = {
        "Eva Malá/DÚ/verze 2/s.ipynb": work("521005", 3),
        "Petra/handout/exercises/s.ipynb": work("521002", 1),
        "Олена/handout/exercises/s.ipynb": work("521003", 2),
    }
    run = Run(tmp_path, {"a.zip": archive(files)}, roster=CLASS)
    assert "Layout: plain files (3 files)." in run.output
    assert moodle(run) == {"521005": 3, "521002": 1, "521003": 2}


@pytest.mark.parametrize(
    ("first", "second", "users"),
    [
        ("team_5_301_88001", "team_6_302_88002", ["301", "302"]),
        ("team_5_301_88001", "owls_302_88002", ["301", "302"]),
        ("maláeva_301_88001_521050", "nováanna_302_88002", ["301", "302"]),
        ("maláeva_301_88001_521005", "nováanna_302_88002_521008", ["301", "302"]),
        ("team_5_301_88001", "lab_6_302_88002", ["521005", "521008"]),  # or users 5 and 6
    ],
)
def test_three_numbers_in_a_canvas_name_without_a_roster(tmp_path, first, second, users):
    files = {f"{first}_s.ipynb": work("521005", 2), f"{second}_s.ipynb": work("521008", 1)}
    rows = Run(tmp_path, files).table("canvas_sheet_1")[1:]
    assert {r["ID"] or r["SIS User ID"]: r["Sheet 1"] for r in rows} == dict(
        zip(users, "21", strict=True)
    )


def test_a_numbered_canvas_group_with_a_plain_roster(tmp_path):
    files = {"team_5_301_88001_s.ipynb": work("s1", 2)}
    assert moodle(Run(tmp_path, files, roster="id,group\ns1,Team 5\ns2,Team 5")) == {
        "s1": 2,
        "s2": 2,
    }


@pytest.mark.parametrize(
    ("name", "candidate"),
    [
        ("mala_du1", "521005"),
        ("MalaFinal2", "521005"),
        ("emala", "521005"),
        ("Eva/sheet_1", "521005"),
        ("mala_521002", "521005"),
        ("anon_Ab3xZ_9001_mala", "521005"),
        ("olena_shevchenko", "521003"),
        ("Ševčenko", "521003"),
    ],
)
def test_one_word_of_an_absent_classmates_name_makes_a_file_doubtful(tmp_path, name, candidate):
    run = Run(tmp_path, {f"{name}.ipynb": work("521002", 3)}, roster=CLASS)
    [row] = run.table("identities")
    assert moodle(run) == {} and row["candidates"].split(";")[0].endswith(f"({candidate})")


def test_a_shared_double_surname_does_not_make_a_copy_ones_own(tmp_path):
    files = {"smith-lee.ipynb": work("s1", 1), "smith-lee_final.ipynb": work("s1", 3)}
    assert moodle(Run(tmp_path, files, roster="id,name\ns1,Ann Smith-Lee\ns2,Bob Smith-Lee")) == {}


def test_two_who_typed_each_others_ids(tmp_path):
    files = {"mala.ipynb": work("521002", 3), "dvorakova.ipynb": work("521005", 1)}
    assert moodle(Run(tmp_path, files, roster=CLASS)) == {}


def test_a_word_that_only_looks_like_a_name_costs_nothing(tmp_path):
    files = {"malá oprava.ipynb": work("521002", 3), "s.ipynb": work("521005", 1)}
    assert moodle(Run(tmp_path / "a", files, roster=CLASS)) == {"521002": 3, "521005": 1}
    files = {f"malá úloha {n}.ipynb": work(f"s{n}", n) for n in (1, 2, 3)}
    run = Run(tmp_path / "b", files, roster=CLASS + "s1,\ns2,\ns3,\n")
    assert moodle(run) == {"s1": 1, "s2": 2, "s3": 3} and not any(run.column("flags").values())


@pytest.mark.parametrize(("name", "due"), [("521005", {}), ("s_211226_143512", {"521002": 3})])
def test_another_id_in_the_name_without_a_roster(tmp_path, name, due):
    assert moodle(Run(tmp_path, {f"{name}.ipynb": work("521002", 3)})) == due


def test_an_uploader_in_another_alphabet_is_known_with_the_id(tmp_path):
    files = {
        "Eva Malá_1_assignsubmission_file/s": work("521005", 1),
        "Olena Shevchenko_2_assignsubmission_file/s": work("521003", 2),
    }
    assert moodle(Run(tmp_path, files, roster=CLASS)) == {"521005": 1, "521003": 2}
