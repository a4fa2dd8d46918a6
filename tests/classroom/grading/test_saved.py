"""Every later release must grade this submission the same. Change neither it nor the verdicts.

JupyterLab saved it: sheet 3, with most other cells deleted. The suffix keeps nbval and ruff off.
"""

from pathlib import Path

from tests.classroom.grading.submissions import command, table

SAVED = Path(__file__).with_name("saved_v1.ipynb.json")
VERDICTS = {
    "3.1": "correct",  # a function
    "3.2": "correct",  # wrong at first, then right in a cell further up, after a restart
    "3.3": "wrong",
    "3.4": "correct",  # at least 4 of 7 with p = 0.75, typed with a decimal comma
    "3.5a": "unreadable",
    "3.6a": "correct",  # a formula as text
    "3.6b": "correct",  # a formula as a function
    "3.10": "not run",  # a NameError
    "3.11a": "correct",  # a float
    "3.11b": "unreadable",  # True
    "3.12a": "unreadable",  # a decimal comma outside quotes
}


def test_a_submission_with_records_of_version_1(tmp_path):
    assert command("grade", SAVED, "--out", tmp_path / "out").exit_code == 0
    [row] = table(tmp_path / "out/grades.csv")
    assert list(row.values())[1:6] == ["Žák-008", "3", "6", "27", "graded"]
    answers = [a for a in table(tmp_path / "out/answers.csv") if a["status"] != "blank"]
    assert {answer["exercise"]: answer["status"] for answer in answers} == VERDICTS
    assert not [answer for answer in answers if answer["read_from"] == "source"]


def test_a_submission_with_the_optional_fields(tmp_path):
    """A kernel left these outputs: fingerprints, forms, kept copies and a solution seen."""
    saved = SAVED.with_name("saved_v1_forms.ipynb.json")
    assert command("grade", saved, "--out", tmp_path / "out").exit_code == 0
    [row] = table(tmp_path / "out/grades.csv")
    assert list(row.values())[1:6] == ["Žák-008", "3", "3", "27", "graded"]
    assert row["flags"] == "solution seen; edited after its last run"
    assert row["notes"].endswith("counts: 3.11a.")
    answers = [a for a in table(tmp_path / "out/answers.csv") if a["status"] != "blank"]
    assert {answer["exercise"]: answer["status"] for answer in answers} == {
        "3.1": "correct",  # a function, in code
        "3.2": "correct",  # in a form whose cell was deleted
        "3.3": "solution seen",  # and then answered rightly
        "3.4": "correct",  # in a form
        "3.11a": "wrong",  # in code that was edited afterwards
    }
