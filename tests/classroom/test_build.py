import json
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_output

from relwidgets.classroom.notebooks import WIDGET_VIEW
from tests.classroom.courses import change, code, read, relwidgets, sources, text, write

SET_UP = """\
import os, pathlib, random, sys
from IPython.display import display
class Sheet:
    def check(self, exercise, answer):
        print(exercise, answer)
sheet = Sheet()
print(pathlib.Path("../sheets/lab.py").read_text("utf-8"), os.environ.get("JUPYTERHUB_USER"))"""
FIGURE = f"""\
view = {{"model_id": str(random.random())}}
display({{"{WIDGET_VIEW}": view, "image/png": "AAAA", "text/plain": "T_s = 250"}}, raw=True)
kind = "application/vnd.relwidgets.x+json"
display({{kind: {{"a": 1}}, "text/html": "<b>λ</b>\\n"}}, metadata={{kind: view}}, raw=True)"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A course built twice, on a hub, by a teacher whose own ``python3`` kernel is broken."""
    course = tmp_path_factory.mktemp("kurz č 1")
    (course / "sheets").mkdir()
    (course / "sheets/lab.py").write_text("found", encoding="utf-8")
    (course / "kernels/python3").mkdir(parents=True)
    decoy = json.dumps({"argv": ["no-such-python"], "display_name": "Decoy"})
    (course / "kernels/python3/kernel.json").write_text(decoy, encoding="utf-8")
    cells = text("# Lab: solutions"), code(SET_UP), code(FIGURE), text("same"), text("same")
    write(course / "solutions/lab.ipynb", *cells, code('sheet.check("1", 6 * 7)', "answer"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JUPYTER_PATH", str(course))
        patch.setenv("JUPYTERHUB_USER", "teacher")
        patch.chdir(course)
        runs = relwidgets("build"), relwidgets("build", "exercises/lab.ipynb")
    assert [run.exit_code for run in runs] == [0, 0], runs[0].output
    return course, runs[1].output


def test_build_runs_the_solutions_and_the_derived_sheet(built):
    solutions, sheet = (read(built[0] / name / "lab.ipynb") for name in ("solutions", "exercises"))
    assert solutions.cells[1].outputs[0].text == "found None\n"
    assert solutions.cells[-1].outputs[0].text == "1 42\n"
    assert sheet.cells[-1].outputs[0].text == "1 Ellipsis\n"
    assert set(sheet.cells[2].outputs[0].data) == {"image/png", "text/plain"}
    nbformat.validate(sheet)
    assert relwidgets("build", "--check", built[0]).exit_code == 0


def test_a_rebuild_changes_no_byte(built):
    course, second_run = built
    assert second_run == "solutions/lab.ipynb: unchanged\nexercises/lab.ipynb: unchanged\n"
    content = (course / "solutions/lab.ipynb").read_bytes()
    assert "λ".encode() in content
    assert b"\r" not in content


def test_nbval_passes_a_built_notebook_and_fails_a_changed_number(built, request):
    (built[0] / "changed").mkdir()
    stored = (built[0] / "solutions/lab.ipynb").read_text(encoding="utf-8")
    changed = stored.replace('"T_s = 250"', '"T_s = 251"')
    assert changed != stored
    (built[0] / "changed/lab.ipynb").write_text(changed, encoding="utf-8")
    ours = [option for option in request.config.getini("addopts") if "nbval" in option]
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-rf", *ours, "changed"],
        cwd=built[0],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    assert "FAILED changed/lab.ipynb::Cell 1" in run.stdout
    assert "1 failed, 2 passed" in run.stdout


def test_a_failing_notebook_is_named_and_left_as_it_was(tmp_path):
    path = write(tmp_path / "lectures/a.ipynb", text("# A"), code("1 / 0"))
    before = path.read_bytes()
    run = relwidgets("build", path)
    assert run.exit_code == 1
    assert run.output.startswith("lectures/a.ipynb: cell 2 (1 / 0) raised ZeroDivisionError")
    assert path.read_bytes() == before


@pytest.fixture
def course(tmp_path):
    heading = "## Střední doba $T_{s}*a*$, `mttf` (*MTTF*)\n<a id='here'></a>"
    links = (
        "[a](../lectures/a.ipynb#Střední-doba-$T_{s}*a*$,-mttf-(MTTF))"
        " [b](../lectures/a.ipynb#here)"
        " [c](https://example.org/x) `[d](code)` $R[e](t)$ [f](#Lab) [g](../lectures)"
    )
    write(tmp_path / "lectures/a.ipynb", text(heading), code("1"))
    for folder, answer in ("solutions", "1"), ("exercises", "..."):
        cells = text("# Lab"), text(links), code(f's.check("1", {answer})', "answer")
        write(tmp_path / folder / "lab.ipynb", *cells)
    write(tmp_path / "lectures/.ipynb_checkpoints/a.ipynb", text("[ignored](nowhere)"))
    assert (
        relwidgets("build", "--check", tmp_path).output == "Checked 3 notebook(s): all in order.\n"
    )
    return tmp_path


def adding(cell):
    return lambda notebook: notebook.cells.append(cell)


def showing(kind, **fields):
    return lambda notebook: notebook.cells[1].outputs.append(new_output(kind, **fields))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda nb: nb.metadata.update(widgets={}), "stores widget state"),
        (showing("display_data", data={WIDGET_VIEW: {}}), "stores widget state"),
        (lambda nb: nb.cells[1].update(execution_count=None), "cell 2 was not run"),
        (showing("error", ename="KeyError", evalue="", traceback=[]), "shows an error: KeyError"),
        (showing("stream", name="stderr", text="overflow\n"), "shows a warning: overflow"),
        (lambda nb: nb.cells[0].metadata.clear(), "cell 1 has no slide type"),
        (adding(text("x" * 600_000)), "over the limit of 500 KB"),
        (adding(text("[b](b.ipynb)")), "links to b.ipynb, which does not exist"),
        (adding(text("![b](b.png)")), "links to b.png, which does not exist"),
        (adding(text("[b](#Nowhere)")), "no such heading"),
        (adding(text("[b](../exercises/lab.ipynb#lab)")), "no such heading"),
        (showing("display_data", data={"text/html": "<a href='b'>b</a>"}), "links to b,"),
    ],
)
def test_each_check_can_fail(course, damage, message):
    change(course / "lectures/a.ipynb", damage)
    run = relwidgets("build", "--check", course)
    assert run.exit_code == 1
    assert message in run.output
    assert len(run.output.splitlines()) == 1


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda c: change(c / "solutions/lab.ipynb", adding(text("New"))), "does not match"),
        (lambda c: change(c / "exercises/lab.ipynb", adding(text("New"))), "does not match"),
        (lambda c: (c / "exercises/lab.ipynb").unlink(), "exercises/lab.ipynb: is missing"),
        (lambda c: (c / "solutions/lab.ipynb").unlink(), "no notebook of the same name"),
        (lambda c: (c / "solutions/lab.ipynb").write_bytes(b"[]"), "not a readable notebook"),
    ],
)
def test_sheets_must_match_their_solutions(course, damage, message):
    damage(course)
    run = relwidgets("build", "--check", course)
    assert run.exit_code == 1
    assert message in run.output


def test_check_changes_nothing(course):
    change(course / "exercises/lab.ipynb", adding(text("Mine")))
    relwidgets("build", "--check", course)
    assert sources(course / "exercises/lab.ipynb")[-1] == "Mine"


@pytest.mark.parametrize(
    ("name", "message"),
    [(".", "has no notebooks"), ("absent", "does not exist"), ("a.txt", "neither a notebook")],
)
def test_a_wrong_path_gets_one_line(tmp_path, name, message):
    (tmp_path / "a.txt").touch()
    run = relwidgets("build", tmp_path / name)
    assert run.exit_code == 1
    assert message in run.output
    assert len(run.output.splitlines()) == 1
