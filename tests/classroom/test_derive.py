import pytest
from nbformat.v4 import new_notebook

from relwidgets.classroom.derive import derive
from tests.classroom.courses import code, text


def derived(*cells):
    return [cell["source"] for cell in derive(new_notebook(cells=list(cells)))["cells"]]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (text("R = 0.97", "solution"), []),
        (code("r = 0.97", "solution"), []),
        (text("Statement"), ["Statement"]),
        (code("rw.sheet(1, student=False)"), ['rw.sheet(1, student="")']),
        (text("Because 0.97", "work"), ["*Room for your reasoning.*"]),
        (code("%time r = 0.97", "work"), ["# Room to work."]),
        (
            code('λ = 2  # secret\nsheet.check("1.1", λ)  # 2', "answer"),
            ['sheet.check("1.1", ...)'],
        ),
        (code('λ = 2; assert s.check("č", answer=f(\n1, ")"))', "answer"), ['s.check("č", ...)']),
        (
            code('print(s.check("a", 1))\ns.check("b", 2)', "answer"),
            ['s.check("a", ...)\ns.check("b", ...)'],
        ),
        (code('sheet.check("1.0", 0.5)', "example"), ['sheet.check("1.0", 0.5)']),
        (code('sheet.check("1.0", ...)'), ['sheet.check("1.0", ...)']),
        (code("def f(p): return p**2", "work"), ["def f(p):\n    ..."]),
        (
            code(
                'k = 3\ndef f(p, n=2):\n    """One.\n\n    Two."""\n    # p^n\n    return p', "work"
            ),
            ['def f(p, n=2):\n    """One.\n\n    Two."""\n    ...'],
        ),
    ],
)
def test_what_each_tag_leaves(cell, expected):
    assert derived(cell) == expected


def test_only_the_title_loses_its_suffix():
    cells = text("# Sheet 1: solutions\nText"), text("## Equations: solutions")
    assert derived(*cells) == ["# Sheet 1\nText", "## Equations: solutions"]


def test_outputs_do_not_leak_and_the_solutions_are_untouched():
    solutions = new_notebook(cells=[code("r", "work", shows={"text/plain": "0.97"})])
    assert "0.97" not in str(derive(solutions))
    assert "0.97" in str(solutions)


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        (code('sheet.check("1.1", 0.97)'), "cell 2 would give an answer away"),
        (code('%time x = 1\nsheet.check("1.1", x)'), "cell 2 would give an answer away"),
        (code("r = 0.97", "answer"), "cell 2 is tagged 'answer' but"),
    ],
)
def test_a_wrong_tag_is_refused(cell, message):
    with pytest.raises(ValueError, match=message):
        derived(text("# Title"), cell)


def test_a_form_replaces_the_checks_of_its_parts_except_of_a_function():
    assert derived(
        code('sheet.ask("L1")\nsheet.ask("L2b")'),
        code("def f(p):\n    return p", "work"),
        code('sheet.check("L1a", 0.9)\nsheet.check("L1b", f)', "answer"),
        code('sheet.check("L2a", 0.9)', "answer"),
        code('sheet.check("L2b", "p^2")', "answer"),
    )[2:] == ['sheet.check("L1b", ...)', 'sheet.check("L2a", ...)']
