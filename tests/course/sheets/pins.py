"""The numbers that some ids get, which grades depend on.

``python -m tests.course.sheets.pins N`` adds the missing pins of sheet N and changes none.
"""

import json
import sys
from pathlib import Path

import relwidgets as rw

STUDENTS = ["student-001", "student-002", "žák-003", "студент-004"]


def path(name):
    return Path(__file__).parent / "pinned" / f"sheet_{name}.json"


def read(name):
    return json.loads(path(name).read_text(encoding="utf-8")) if path(name).exists() else {}


def numbers(sheet, id):
    """The picked values. Systems and the like are left to the pinned answer to tell apart."""
    return json.loads(json.dumps(sheet.variant(id).numbers, default=lambda value: None))


def add(name):
    pins = read(name)
    for student in STUDENTS:
        sheet = rw.sheet(name, student)
        for id in sheet.ids:
            question = sheet.question(id)
            pin = {"numbers": numbers(sheet, id), "answer": question.encode(question.answer)}
            pins.setdefault(f"{student} {id}", pin)
    lines = [json.dumps({key: pin}, ensure_ascii=False)[1:-1] for key, pin in pins.items()]
    path(name).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        add(name)
