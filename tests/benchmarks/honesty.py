"""The flag "fits another student's numbers", on 3,000 honest students in one class, sheet by sheet.

tests/classroom/grading/honest.py says which mistakes they make. Fifty more retype a classmate's
right answers. One class is the hard case: the more classmates, the more chances of a fit.
"""

from relwidgets.course.sheets.loader import PRACTICE, builtin_names
from tests.benchmarks.table import Row
from tests.classroom.grading.honest import accused


def run(size=3000, copiers=50):
    rows = []
    for sheet in (name for name in builtin_names() if name != PRACTICE):
        honest, caught = accused(sheet, size, copiers)
        rows += [
            Row(f"Sheet {sheet}: accused, of {size:,} honest; baseline none", honest, 0, "", 1),
            Row(f"Sheet {sheet}: copiers caught; baseline all", caught, copiers, "", 0),
        ]
    return rows
