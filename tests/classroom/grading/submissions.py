"""Submissions with the outputs that a kernel would leave, made without one."""

import csv
import io
import json
import zipfile
from pathlib import Path
from unittest import mock

from click.testing import CliRunner

from relwidgets.checking import output
from relwidgets.checking.records import MIME
from relwidgets.checking.worksheet import Worksheet
from relwidgets.cli import main
from relwidgets.course.sheets.loader import load

ROOT = Path(__file__).parents[3]
RIGHT = object()


def outputs(action, *arguments):
    """What ``action`` would leave below its cell."""
    shown = []

    def publish(data, metadata=None):
        shown.append({"output_type": "display_data", "data": data, "metadata": metadata or {}})

    def display(thing, raw=False, metadata=None):
        if raw:
            return publish(thing, metadata)
        with mock.patch("relwidgets.drawing.notebook.publish_display_data", publish):
            thing._ipython_display_()

    with mock.patch.object(output, "shell", object), mock.patch("IPython.display.display", display):
        action(*arguments)
    return shown


def cell(source, shown=(), count=None):
    fields = {"cell_type": "code", "metadata": {}, "execution_count": count}
    return fields | {"source": source, "outputs": list(shown)}


def opening(student, sheet=1):
    source = f"import relwidgets as rw\nsheet = rw.sheet({sheet!r}, student={student or ''!r})"
    return cell(source, outputs(Worksheet(load(sheet), student).announce))


def check(student, id, answer=RIGHT, sheet=1):
    """A cell that was run now. Its source holds the answer only if that is a plain value."""
    worksheet = Worksheet(load(sheet), student)
    answer = worksheet.question(id).answer if answer is RIGHT else answer
    return cell(_call(id, answer), outputs(worksheet.check, id, answer))


def _call(id, answer):
    if isinstance(answer, float):
        answer = float(answer)
    is_plain = isinstance(answer, str | int | float) or answer is ...
    typed = repr(answer).replace("Ellipsis", "...")
    return f'sheet.check("{id}", {typed if is_plain else f"sheet.question({id!r}).answer"})'


def notebook(*cells):
    document = {"cells": list(cells), "metadata": {}, "nbformat": 4, "nbformat_minor": 4}
    return json.dumps(document, indent=1, ensure_ascii=False).encode("utf-8")


def answered(student, ids=("1.1a", "1.1b", "1.2"), sheet=1):
    """A notebook with the right answers to ``ids``."""
    return notebook(opening(student, sheet), *(check(student, id, sheet=sheet) for id in ids))


def cleared(content):
    cells = json.loads(content)["cells"]
    return notebook(*(cell("".join(c["source"])) for c in cells if c["cell_type"] == "code"))


def in_form(shown):
    for each in shown:
        each["data"][MIME]["form"] = True
    return shown


def form(student, id, answer=RIGHT, sheet=1):
    """A form's cell, with one part answered."""
    shown = check(student, id, answer, sheet)["outputs"]
    return cell(f'sheet.ask("{id.rstrip("abcdef")}")', in_form(shown))


def archive(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method, compresslevel=1) as zipped:
        for name, content in files.items():
            zipped.writestr(name, content)
    return buffer.getvalue()


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class Run:
    """``relwidgets grade`` on some files. Index it by file for that row of grades.csv."""

    def __init__(self, scratch, files, *options, roster=None):
        self.out = scratch / "results"
        if roster is not None:
            content = roster.encode("utf-8") if isinstance(roster, str) else roster
            options += ("--roster", write(scratch, {"roster.csv": content}) / "roster.csv")
        result = command("grade", write(scratch / "in", files), "--out", self.out, *options)
        self.exit_code, self.output = result.exit_code, result.output

    def table(self, name):
        return table(self.out / f"{name}.csv")

    def column(self, heading):
        return {row["file"]: row[heading] for row in self.table("grades")}

    def __getitem__(self, file):
        [row] = [row for row in self.table("grades") if row["file"] == file]
        return row
