"""From the paths that a teacher names to a finished results folder."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from tqdm import tqdm

from relwidgets.classroom.grading import folder, gradebooks, pages, sources, spreadsheets
from relwidgets.classroom.grading.batch import Batch, grade_all
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.roster import Roster


def grade(
    paths: Sequence[Path],
    out: Path,
    catalogue: Catalogue,
    roster: Roster,
    skip: Sequence[Path] = (),
) -> Batch:
    """Grade all under ``paths`` but the files ``skip`` and earlier results, and write ``out``."""
    out = out.expanduser().resolve()
    folder.require_ours(out)
    files = sources.find(paths, {path.expanduser().resolve() for path in skip})
    for parent in {path.parent for path in files if path.name == "grades.csv"}:
        for path in folder.written_in(parent):
            if path.suffix != ".ipynb":
                files.pop(path, None)
    if not files:
        raise ValueError(f"There are no files to grade in {', '.join(map(str, paths))}")
    with tqdm(total=len(files), desc="Grading", unit=" files", leave=False, disable=None) as bar:
        batch = grade_all(_unpacked(files, bar), catalogue, roster)
        bar.set_description("Writing")
        with folder.replacing(out) as new:
            _write_pages(batch, new)
            _write_tables(batch, new)
            _write_gradebooks(batch, new)
    return batch


def _unpacked(files: dict[Path, str], bar: tqdm) -> Iterator[sources.Source]:
    def expect(members: int) -> None:
        bar.total += members - 1

    for path, name in files.items():
        for source in sources.unpack(path, name, expect):
            yield source
            bar.update()


def _write_pages(batch: Batch, out: Path) -> None:
    by_owner = defaultdict(list)
    for grade in batch.grades:
        if grade.counts or not grade.is_anonymous:
            by_owner[grade.owner].append(grade)
    (out / "feedback").mkdir()
    taken: set[str] = set()
    for grades in by_owner.values():
        page = f"feedback/{pages.file_name(grades, taken)}"
        _write_page(out / page, pages.feedback(grades))
        for grade in grades:
            grade.page = page
    _write_page(out / "report.html", pages.report(batch))


def _write_tables(batch: Batch, out: Path) -> None:
    tables = {"grades": list(spreadsheets.grade_rows(batch))}
    if batch.roster.people:
        tables["missing"] = list(spreadsheets.missing_rows(batch))
    for name, rows in tables.items():
        spreadsheets.write_csv(out / f"{name}.csv", rows)
    spreadsheets.write_csv(out / "answers.csv", spreadsheets.answer_rows(batch))
    for standing in batch.standings:
        tables[f"sheet {standing.sheet.name[:22]}"] = list(spreadsheets.point_rows(standing))
    spreadsheets.write_workbook(out / "grades.xlsx", tables)


def _write_gradebooks(batch: Batch, out: Path) -> None:
    for standing in batch.standings:
        ending = f"sheet_{standing.sheet.name}.csv"
        moodle = gradebooks.moodle_rows(standing, batch.roster)
        spreadsheets.write_csv(out / f"moodle_{ending}", moodle)
        canvas = gradebooks.canvas_rows(standing, batch.roster)
        spreadsheets.write_csv(out / f"canvas_{ending}", canvas)


def _write_page(path: Path, html: str) -> None:
    path.write_text(html, encoding="utf-8", errors="replace", newline="\n")
