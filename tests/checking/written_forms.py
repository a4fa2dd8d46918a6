"""Answers to the built-in sheets, with the common numbers, as people write them.

A line of a file in written/ is a part's id and then its answers, set apart by two or more spaces.
They are model-written and model-labelled.
"""

import re
from pathlib import Path


def cases(table):
    rows = (re.split(" {2,}", line) for line in table.strip().splitlines())
    return [(id, text) for id, *texts in rows for text in texts]


RIGHT, NOT_RIGHT = (
    (Path(__file__).parent / "written" / name).read_text(encoding="utf-8")
    for name in ("right.txt", "not_right.txt")
)
