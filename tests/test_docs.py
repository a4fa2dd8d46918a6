"""The manual's code runs and its links lead somewhere."""

import doctest
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", text(name), re.DOTALL | re.MULTILINE)
    assert found
    return "\n".join(found)


@pytest.mark.parametrize("name", ["README.md", "docs/library.md", "docs/repair.md"])
def test_sessions_give_what_they_show(name):
    session = doctest.DocTestParser().get_doctest(blocks(name, "pycon"), {}, name, name, 0)
    assert doctest.DocTestRunner().run(session).failed == 0


def test_the_recipes_for_a_law_and_a_figure():
    names = {"__name__": "recipe"}
    exec(blocks("docs/contributing.md", "python"), names)
    assert "image/png" in names["gompertz"]()._repr_mimebundle_()[0]


def test_the_fitting_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "".join(f"{t},failed\n" for t in range(1, 6)) + "6,running\n" * 100
    Path("pumps.csv").write_text("time,status\n" + rows, encoding="utf-8")
    names = {}
    exec("import relwidgets as rw\n" + blocks("docs/failure-data.md", "python"), names)
    assert names["fit"].law.eta == pytest.approx(71.83, abs=0.01)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", text(page)):
        assert (page.parent / target).exists(), target


def test_the_readme_lists_every_page_and_lecture():
    for path in [*PAGES[1:], *(ROOT / "lectures").glob("*.ipynb")]:
        assert f"({path.relative_to(ROOT).as_posix()})" in text("README.md")


def test_ci_runs_the_readmes_test_command():
    (line,) = re.findall(r"^python3 .* -m pytest$", text("README.md"), re.MULTILINE)
    assert line in text(".ci/run")
