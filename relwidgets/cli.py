"""The ``relwidgets`` command. Each subcommand imports what it needs, so that help is instant."""

import io
import sys
from pathlib import Path
from typing import Any

import click

PATH = click.Path(path_type=Path)


class _Commands(click.Group):
    """Reports what the user can mend in one line, without a traceback."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # A Windows code page lacks most letters.
                stream.reconfigure(errors="backslashreplace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ValueError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise  # click ends quietly.
        except OSError as error:
            name = error.filename2 or error.filename
            raise click.ClickException(
                f"{name}: {error.strerror}" if name else str(error)
            ) from None


class _PassesArgumentsOn(click.Command):
    """Leaves all that follows ``--`` in ``ctx.args``."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        split = args.index("--") if "--" in args else len(args)
        super().parse_args(ctx, args[:split])
        ctx.args = args[split + 1 :]
        return ctx.args

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "[-- JUPYTER_ARGS]"]


def _folder(path: Path | None) -> Path:
    """The student's copy. Windows shells leave ``~`` for the program to expand."""
    from relwidgets.classroom.workbook import default_folder

    return (path or default_folder()).expanduser().resolve()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="relwidgets")
def main() -> None:
    """A JupyterLab workbook for learning reliability theory. Start with: relwidgets lab"""


@main.command(cls=_PassesArgumentsOn)
@click.argument("folder", metavar="[DIR]", type=PATH, required=False)
@click.pass_context
def lab(ctx: click.Context, folder: Path | None) -> None:
    """Open your copy of the workbook in JupyterLab.

    The copy is made or updated first, and your work is never overwritten. DIR is
    relwidgets-workbook in your home folder unless you name another. Options after -- go to
    JupyterLab, as in: relwidgets lab -- --no-browser --port=8890
    """
    from relwidgets.classroom.launch import launch
    from relwidgets.classroom.workbook import hand_out

    folder = _folder(folder)
    try:
        notes = hand_out(folder)
    except OSError as error:  # A read-only copy, or one on a full disk, can still be worked in.
        if not (folder / "exercises").is_dir():
            raise
        notes = [f"Your copy could not be updated ({error.strerror}), so it is opened as it is."]
    for note in notes:
        click.echo(note)
    click.echo(f"Your workbook is in {folder}")
    click.echo("Keep this window open while you work. To stop, save and press Ctrl+C here twice.")
    launch(folder, ctx.args)


_own_courses = click.option(
    "--add",
    "courses",
    metavar="COURSE",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Also hand out a course folder of your own. May be repeated.",
)


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--solutions/--no-solutions",
    default=None,
    help="Include the worked solutions, or leave them out. The copy remembers the choice.",
)
@_own_courses
def init(folder: Path, solutions: bool | None, courses: tuple[Path, ...]) -> None:
    """Make or update a copy of the workbook in DIR.

    Unedited notebooks are refreshed. An edited one stays, and a newer version is put beside it.
    """
    from relwidgets.classroom.workbook import hand_out

    folder = _folder(folder)
    for note in hand_out(folder, solutions, courses):
        click.echo(note)
    click.echo(f"The workbook is in {folder}")


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--pyodide",
    metavar="FOLDER",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A local copy of Pyodide, instead of downloading it.",
)
@click.option("--solutions/--no-solutions", default=True, help="Include the worked solutions.")
@_own_courses
def site(folder: Path, pyodide: Path | None, solutions: bool, courses: tuple[Path, ...]) -> None:
    """Build a web site in DIR, on which the workbook runs with nothing installed.

    Any web server can host it, under any path. An earlier site in DIR is replaced.
    """
    from relwidgets.classroom.site.build import build_site

    folder = _folder(folder)
    build_site(folder, pyodide, solutions, courses, click.echo)
    click.echo(f"The site is in {folder}")
    click.echo(f'To try it: python -m http.server --bind 127.0.0.1 --directory "{folder}"')


@main.command()
@click.argument("paths", metavar="[PATH]...", type=PATH, nargs=-1)
@click.option("--check", is_flag=True, help="Run and change nothing; fail if anything is amiss.")
def build(paths: tuple[Path, ...], check: bool) -> None:
    """Rerun notebooks and derive exercises/ from solutions/.

    PATH is a notebook, or a course folder with lectures/ or solutions/ in it. The default is the
    current folder. Cells tagged 'solution' are dropped from a sheet, those tagged 'work' are
    emptied, and in those tagged 'answer' each sheet.check(...) is left blank.
    """
    from relwidgets.classroom import build as builder

    def report(path: Path, text: str, err: bool = False) -> None:
        click.echo(f"{path.parent.name}/{path.name}: {text}", err=err)

    notebooks = builder.find(paths or [Path()])
    failed = set()
    for path in [] if check else notebooks:
        try:
            report(path, "rebuilt" if builder.build(path) else "unchanged")
        except ValueError as error:
            report(path, str(error), err=True)
            failed.add(path)
    problems = [(p, text) for p in notebooks if p not in failed for text in builder.problems(p)]
    for path, text in problems:
        report(path, text if check else f"warning: {text}", err=True)
    if failed or (check and problems):
        raise SystemExit(1)
    if check:
        click.echo(f"Checked {len(notebooks)} notebook(s): all in order.")


_own_sheets = click.option(
    "--sheet",
    "sheets",
    metavar="FILE.py",
    multiple=True,
    type=PATH,
    help="A teacher's own sheet, besides the built-in ones. It is run. May be repeated.",
)


@main.command()
@click.argument("folder", metavar="[DIR]", type=PATH, required=False)
@_own_sheets
def progress(folder: Path | None, sheets: tuple[Path, ...]) -> None:
    """Show what is done on every sheet, and what to reread.

    DIR is your workbook: the current folder if it has exercises/, and otherwise
    relwidgets-workbook in your home folder. Save your notebooks first.
    """
    from relwidgets.classroom.grading.catalogue import Catalogue
    from relwidgets.classroom.progress import progress

    if folder is None and Path("exercises").is_dir():
        folder = Path()
    for paragraph in progress(_folder(folder), Catalogue(sheets, allow_changed=True)):
        click.echo(paragraph)


@main.command()
@click.argument("paths", metavar="PATH...", type=PATH, nargs=-1, required=True)
@click.option(
    "--out", metavar="DIR", type=PATH, required=True, help="Where the results go, replacing any."
)
@click.option("--roster", metavar="FILE", type=PATH, help="The class list, as CSV or .xlsx.")
@click.option("--roster-encoding", metavar="NAME", help="Such as cp1250, if names come out wrong.")
@click.option("--roster-worksheet", metavar="NAME", help="If the roster has several worksheets.")
@_own_sheets
@click.option(
    "--only", metavar="SHEET", multiple=True, help="Grade just this sheet, as in --only 3."
)
@click.option(
    "--identities",
    metavar="FILE",
    type=PATH,
    help="Whose the doubtful files are: the results' identities.csv, completed.",
)
@click.option(
    "--allow-changed",
    is_flag=True,
    help="Grade even if the sheet has changed. Answers to other numbers earn no point.",
)
def grade(
    paths: tuple[Path, ...],
    out: Path,
    roster: Path | None,
    roster_encoding: str | None,
    roster_worksheet: str | None,
    sheets: tuple[Path, ...],
    only: tuple[str, ...],
    identities: Path | None,
    allow_changed: bool,
) -> None:
    """Grade saved notebooks without running them.

    PATH is a notebook, a folder, or a zip archive from Moodle, Canvas, Teams or Classroom.

    \b
    Exit status:
      0  every file was graded
      1  an error: nothing was written
      2  a mistake in the command
      3  results were written, but some files could not be graded
    """
    from relwidgets.classroom.grading import results
    from relwidgets.classroom.grading.catalogue import Catalogue
    from relwidgets.classroom.grading.roster import Roster, read_roster

    if not roster and (roster_encoding or roster_worksheet):
        raise click.UsageError("--roster-encoding and --roster-worksheet need --roster.")
    people = read_roster(roster, roster_encoding, roster_worksheet) if roster else Roster()
    own_files = [*sheets, *([roster] if roster else [])]
    catalogue = Catalogue(sheets, only, allow_changed)
    batch = results.grade(paths, out, catalogue, people, own_files, identities)
    for line in batch.summary():
        click.echo(line)
    click.echo(f"Open {out / 'report.html'}")
    if batch.ungraded:
        raise SystemExit(3)
