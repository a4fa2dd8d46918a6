"""The whole way: answer in JupyterLab, save, and grade that file."""

import math

from relwidgets.checking.worksheet import Worksheet
from relwidgets.course.sheets.loader import load
from tests.browser.lab import PANEL
from tests.classroom.grading.submissions import command, table

STUDENT = "Žák-008"
OPEN = f'import relwidgets as rw\nsheet = rw.sheet(3, student="{STUDENT}")'
AT_LEAST = """\
from math import comb
def at_least(m, n, p): return sum(comb(n, k) * p**k * (1 - p)**(n - k) for k in range(m, n + 1))
sheet.check("3.1", at_least)"""


def answer(notebook):
    """Answer some of sheet 3 as a student would, and return the verdicts due."""
    numbers = Worksheet(load(3), STUDENT).variant("3.4").numbers
    (m, n), p = numbers["strands"], numbers["p"]
    rope = sum(math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(m, n + 1))
    assert abs(rope - 0.9963) > 1e-3, "this id must not get the common numbers"
    notebook.edit("rw.sheet(", OPEN)
    notebook.edit('check("3.1"', AT_LEAST)
    # The right answer is run last, in a cell above the wrong one, and after a restart.
    notebook.edit('ask("3.3"', 'sheet.check("3.2", "series"); sheet.check("3.3", "parallel")')
    notebook.page.evaluate(f"{PANEL}.sessionContext.restartKernel()")
    notebook.wait_until_ready()
    notebook.edit("rw.sheet(", OPEN)
    notebook.edit('ask("3.2"', 'sheet.check("3.2", "Parallel")')
    typed = f"{rope:.7f}".replace(".", ",")
    notebook.edit('ask("3.4"', f'sheet.check("3.4", "{typed}")')
    notebook.edit('ask("3.5"', 'sheet.check("3.5a", "banana?")')
    notebook.edit('ask("3.10"', 'sheet.check("3.10", undefined)')
    correct = dict.fromkeys(["3.1", "3.2", "3.4"], "correct")
    return correct | {"3.3": "wrong", "3.5a": "unreadable", "3.10": "not run"}


def test_a_saved_notebook_is_graded(open_notebook, tmp_path):
    notebook = open_notebook("exercises/sheet_3.ipynb")
    due = answer(notebook)
    saved = notebook.save()
    assert command("grade", saved, "--out", tmp_path / "results").exit_code == 0
    [row] = table(tmp_path / "results/grades.csv")
    assert (row["student"], row["sheet"], row["points"]) == (STUDENT, "3", "3")
    answers = table(tmp_path / "results/answers.csv")
    assert {a["exercise"]: a["status"] for a in answers if a["status"] != "blank"} == due
    assert {a["read_from"] for a in answers} == {"output", ""}
    assert "Sheet 3: 3 of" in command("progress", saved.parents[1]).output
