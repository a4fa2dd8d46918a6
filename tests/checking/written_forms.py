"""Answers to the built-in sheets, as people write them.

A line of a file in written/ is a part's id and then its answers, set apart by two or more spaces.
The files named own_ are for the numbers of ``STUDENT``, and the others for the common ones.
They are model-written and model-labelled.
"""

import re
from pathlib import Path


def cases(table):
    rows = (re.split(" {2,}", line) for line in table.strip().splitlines())
    return [(id, text) for id, *texts in rows for text in texts]


STUDENT = "mira77"
RIGHT, NOT_RIGHT, OWN_RIGHT, OWN_NOT_RIGHT, SLIPS = (
    (Path(__file__).parent / "written" / name).read_text(encoding="utf-8")
    for name in ("right.txt", "not_right.txt", "own_right.txt", "own_not_right.txt", "slips.json")
)
