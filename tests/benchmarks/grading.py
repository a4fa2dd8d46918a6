"""Grading a class on sheet 3, against running its notebooks.

Each submission is the handed-out notebook with one student's numbers, statements, diagrams and
feedback; about 70% of the answers are right. Ours is the whole command in a new process, with a
roster and every report. nbclient runs a sample, and its time is scaled to the class.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from tests.benchmarks.table import Row
from tests.classroom.grading.submissions import table, worked

SAMPLE = 5
# Linux's ru_maxrss would include the memory of the process that started this one.
MEASURED = """
import atexit, re, resource, sys
from pathlib import Path
from relwidgets.cli import main

def peak():
    if sys.platform == "linux":
        return 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

atexit.register(lambda: print(peak()))
main()
"""


def hand_in(folder, size):
    folder.mkdir()
    points = {}
    for student in (f"s{number:05}" for number in range(size)):
        # A guess at each slip would take most of the time here, and grading does not read it.
        with mock.patch("relwidgets.checking.marker.diagnose", lambda *given: given[-1]):
            content, points[student] = worked(student, 3)
        (folder / f"{student}.ipynb").write_bytes(content)
    roster = "".join(f"{student},Student {student}\n" for student in points)
    folder.with_suffix(".csv").write_text("id,name\n" + roster, encoding="utf-8")
    return points


def grade(folder, points):
    """Seconds and peak megabytes."""
    out, roster = folder.with_suffix(".results"), folder.with_suffix(".csv")
    command = [sys.executable, "-c", MEASURED, "grade", folder, "--out", out, "--roster", roster]
    start = time.perf_counter()
    printed = subprocess.run(command, check=True, capture_output=True).stdout
    seconds = time.perf_counter() - start
    assert {row["student"]: int(row["points"]) for row in table(out / "grades.csv")} == points
    return seconds, int(printed.split()[-1]) / 1e6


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
        seconds, megabytes = grade(small, hand_in(small, size))
        executed = size * execute(small)
        tenfold, _ = grade(large, hand_in(large, 10 * size))
    what = f"Grade {size} submissions"
    return [
        Row(f"{what}; baseline nbclient on {SAMPLE}, scaled", seconds, executed, "s", 50),
        Row(f"{what}; baseline the 10 s budget", seconds, 10, "s", 1),
        Row(f"{what}, peak memory; baseline the 300 MB budget", megabytes, 300, "MB", 1),
        Row(
            f"Grade {10 * size:,}; baseline 12 × the time for {size}", tenfold, 12 * seconds, "s", 1
        ),
    ]
