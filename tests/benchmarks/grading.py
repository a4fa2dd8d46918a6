"""Grading a class on sheet 3, against running its notebooks.

Each submission is the handed-out notebook with one student's numbers, statements, diagrams and
feedback; about 70% of the answers are right. Ours is the whole command in a new process, with a
roster and every report. nbclient runs a sample, and its time is scaled to the class. The first
release grades the same files, in turn with ours; the least processor time of each is compared.
"""

import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from relwidgets.checking import Function, Number, tolerance
from relwidgets.checking.records import MIME
from relwidgets.checking.worksheet import Worksheet
from relwidgets.course.sheets.loader import load
from tests.benchmarks import released
from tests.benchmarks.table import Row
from tests.classroom.grading.submissions import ROOT, cell, in_form, outputs, table

SAMPLE = 5
# Linux's ru_maxrss would include the memory of the process that started this one.
MEASURED = """
import atexit, re, resource, sys, time
from pathlib import Path
from relwidgets.cli import main

def peak():
    if sys.platform == "linux":
        return 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

atexit.register(lambda: print(time.process_time(), peak()))
main()
"""


class Classmates:
    """Notebooks after Run All. What many have alike is made once."""

    def __init__(self):
        self.handout = json.loads((ROOT / "exercises/sheet_3.ipynb").read_bytes())
        self.statements, self.verdicts = {}, {}
        self.score = outputs(Worksheet(load(3)).score)  # for its size: grading does not read it

    def notebook(self, student):
        """The file, and the points that the checker gave."""
        chance = random.Random(student)
        skill, sheet = chance.betavariate(6, 2.5), Worksheet(load(3), student)
        cells, points = [], 0
        for each in self.handout["cells"]:
            source, shown, parts = "".join(each["source"]), [], []
            if "rw.sheet(" in source:
                source = source.replace('student=""', f"student={student!r}")
                shown = outputs(sheet.announce)
            elif asked := re.fullmatch(r'sheet\.ask\("(.*)"\)', source):
                key = id(sheet.variant(asked[1]))
                if key not in self.statements:
                    self.statements[key] = outputs(sheet.show, asked[1])
                shown = list(self.statements[key])
                parts = [
                    x for x in sheet.parts(asked[1]) if type(sheet.question(x)) is not Function
                ]
            elif checked := re.fullmatch(r'sheet\.check\("(.*)", \.\.\.\)', source):
                parts = [checked[1]]
            elif source == "sheet.score()":
                shown = self.score
            for part in parts:
                answer = attempt(sheet.question(part), skill, chance)
                if answer is not ...:
                    source = source.replace("...", f"sheet.question({part!r}).answer")
                verdict, point = self.check(sheet, part, answer)
                shown += in_form(verdict) if ".ask(" in source else verdict
                points += point
            cells.append(cell(source, shown, 1) if each["cell_type"] == "code" else each)
        text = json.dumps(self.handout | {"cells": cells}, ensure_ascii=False)
        return text.encode("utf-8"), points

    def check(self, sheet, part, answer):
        key = id(sheet.question(part)), repr(answer)
        if key not in self.verdicts:
            [shown] = outputs(Worksheet(sheet.sheet, sheet.student).check, part, answer)
            self.verdicts[key] = shown, "✓" in shown["data"]["text/plain"]
        shown, point = self.verdicts[key]
        record = shown["data"][MIME] | {"student": sheet.student}
        return [shown | {"data": shown["data"] | {MIME: record}}], point


def attempt(question, skill, chance):
    is_float = isinstance(question.answer, float)
    if chance.random() < skill:
        return f"{question.answer:.8g}".replace(".", ",") if is_float else question.answer
    slip = chance.random()
    if slip < 0.8:
        wrong = chance.choice(question.known_mistakes).value
        if is_float and slip < 0.4:
            wrong = float(f"{question.answer * chance.uniform(0.7, 1.02):.4g}")
        # The first release lets every slip within the tolerance pass, so it would grade otherwise.
        is_number = isinstance(question, Number)
        if not (is_number and tolerance.close(wrong, question.answer, question.is_probability)):
            return wrong
    return ... if slip < 0.95 else "no idea"


def hand_in(folder, size, classmates):
    folder.mkdir()
    points = {}
    # A guess at each slip would take most of the time here, and grading does not read it.
    with mock.patch("relwidgets.checking.marker.diagnose", lambda *given: given[-1]):
        for student in (f"s{number:05}" for number in range(size)):
            content, points[student] = classmates.notebook(student)
            (folder / f"{student}.ipynb").write_bytes(content)
    roster = "".join(f"{student},Student {student}\n" for student in points)
    folder.with_suffix(".csv").write_text("id,name\n" + roster, encoding="utf-8")
    return points


def grade(folder, points, variables=None):
    """Seconds by the clock, seconds of processor time, and peak megabytes."""
    out, roster = folder.with_suffix(".results"), folder.with_suffix(".csv")
    command = [sys.executable, "-c", MEASURED, "grade", folder, "--out", out, "--roster", roster]
    start = time.perf_counter()
    done = subprocess.run(
        command, check=True, capture_output=True, env=os.environ | (variables or {})
    )
    seconds = time.perf_counter() - start
    assert {row["student"]: int(row["points"]) for row in table(out / "grades.csv")} == points
    processor, peak = map(float, done.stdout.split()[-2:])
    return seconds, processor, peak / 1e6


def execute(folder):
    """Seconds for one notebook, its kernel's start included."""
    import nbformat
    from nbclient import NotebookClient

    start = time.perf_counter()
    for path in sorted(folder.iterdir())[:SAMPLE]:
        NotebookClient(nbformat.read(path, as_version=4)).execute()
    return (time.perf_counter() - start) / SAMPLE


def run(size=300):
    with tempfile.TemporaryDirectory() as scratch:
        small, large = Path(scratch, "small"), Path(scratch, "large")
        classmates, release = Classmates(), released.checkout(Path(scratch))
        points = hand_in(small, size, classmates)
        runs = [grade(small, points, variables) for variables in (None, release) * 3]
        seconds, processor, megabytes = map(min, *runs[::2])
        _, processor_then, megabytes_then = map(min, *runs[1::2])
        executed = size * execute(small)
        _, tenfold, _ = grade(large, hand_in(large, 10 * size, classmates))
    what = f"Grade {size} submissions"
    return [
        Row(f"{what}; baseline nbclient on {SAMPLE}, scaled", seconds, executed, "s", 50),
        Row(f"{what}; baseline the 10 s budget", seconds, 10, "s", 1),
        Row(f"{what}, peak memory; baseline the 300 MB budget", megabytes, 300, "MB", 1),
        Row(
            f"{what}, processor time; baseline release 1.0", processor, processor_then, "s", 1 / 1.2
        ),
        Row(f"{what}, peak memory; baseline release 1.0", megabytes, megabytes_then, "MB", 1 / 1.2),
        Row(
            f"Grade {10 * size:,}, processor time; baseline 12 × that for {size}",
            tenfold,
            12 * processor,
            "s",
            1,
        ),
    ]
