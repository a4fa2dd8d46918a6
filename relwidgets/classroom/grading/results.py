"""From the paths that a teacher names to a finished results folder."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from tqdm import tqdm

from relwidgets.classroom.folder import OutputFolder
from relwidgets.classroom.grading import gradebooks, pages, sources, spreadsheets
from relwidgets.classroom.grading.batch import Batch, grade_all
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.decisions import identity_rows, read_decisions
from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.roster import Person, Roster

RESULTS = OutputFolder(".relwidgets-results.json", "--out")


def grade(
    paths: Sequence[Path],
    out: Path,
    catalogue: Catalogue,
    roster: Roster,
    skip: Sequence[Path] = (),
    identities: Path | None = None,
) -> Batch:
    """Grade all under ``paths`` but the files ``skip`` and earlier results, and write ``out``."""
    out = out.expanduser().resolve()
    RESULTS.require_ours(out)
    decisions = read_decisions(identities, roster) if identities else []
    given = {path.expanduser().resolve() for path in (*skip, identities) if path}
    for path in (out / "identities.csv", out / "identities.xlsx"):
        if path not in given and RESULTS.is_edited(path):
            raise ValueError(
                f"{path} has been edited, and new results would replace it. Give it with "
                "--identities, or move it out."
            )
    files = sources.find(paths, given)
    for parent in {path.parent for path in files if path.name == "grades.csv"}:
        for path in RESULTS.written_in(parent):
            if path.suffix != ".ipynb":
                files.pop(path, None)
    if not files:
        raise ValueError(f"There are no files to grade in {', '.join(map(str, paths))}")
    with tqdm(total=len(files), desc="Grading", unit=" files", leave=False, disable=None) as bar:
        batch = grade_all(_unpacked(files, bar), catalogue, roster, decisions)
        bar.set_description("Writing")
        with RESULTS.replacing(out) as new:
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
    """A doubtful file gets a page of its own, so that no student is sent another's work."""
    by_owner: dict[Person | Grade, list[Grade]] = defaultdict(list)
    for grade in batch.grades:
        for person in grade.owners:
            by_owner[person].append(grade)
        if grade.doubt and not grade.owners:
            by_owner[grade] = [grade]
    (out / "feedback").mkdir()
    taken: set[str] = set()
    for owner, grades in sorted(by_owner.items(), key=lambda item: isinstance(item[0], Grade)):
        whose = owner if isinstance(owner, Person) else None
        page = f"feedback/{pages.file_name(whose, grades[0].file, taken)}"
        _write_page(out / page, pages.feedback(whose, grades))
        for grade in grades:
            grade.page = grade.page or page
    _write_page(out / "report.html", pages.report(batch))


def _write_tables(batch: Batch, out: Path) -> None:
    tables = {"grades": list(spreadsheets.grade_rows(batch))}
    if batch.roster.listed:
        tables["missing"] = list(spreadsheets.missing_rows(batch))
    for name, rows in tables.items():
        spreadsheets.write_csv(out / f"{name}.csv", rows)
    spreadsheets.write_csv(out / "answers.csv", spreadsheets.answer_rows(batch))
    for standing in batch.standings:
        tables[f"sheet {standing.sheet.name[:22]}"] = list(spreadsheets.point_rows(standing))
    spreadsheets.write_workbook(out / "grades.xlsx", tables)
    if batch.doubtful or batch.decisions:
        identities = list(identity_rows(batch.decisions, batch.doubtful))
        spreadsheets.write_csv(out / "identities.csv", identities)
        spreadsheets.write_workbook(out / "identities.xlsx", {"identities": identities})


def _write_gradebooks(batch: Batch, out: Path) -> None:
    sheets = [standing.sheet for standing in batch.standings]
    for sheet in dict.fromkeys(sheets + [g.sheet for g in batch.doubtful if g.sheet]):
        grades = [grade for grade in batch.grades if grade.sheet is sheet and grade.marks]
        moodle = gradebooks.moodle_rows(sheet, grades)
        spreadsheets.write_csv(out / f"moodle_sheet_{sheet.name}.csv", moodle)
        canvas = gradebooks.canvas_rows(sheet, grades, batch.roster.listed)
        spreadsheets.write_csv(out / f"canvas_sheet_{sheet.name}.csv", canvas)


def _write_page(path: Path, html: str) -> None:
    path.write_text(html, encoding="utf-8", errors="replace", newline="\n")
