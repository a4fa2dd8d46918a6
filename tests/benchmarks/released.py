"""Release 1.0 as a baseline, taken from git's history and run on the same dependencies."""

import subprocess
import zipfile
from pathlib import Path

COMMIT = "ebf93b9"


def checkout(scratch):
    """Unpack it under ``scratch``. Returns the variables that make a new process import it."""
    archive, folder = scratch / "released.zip", scratch / "released"
    command = ["git", "archive", "--output", archive, COMMIT]
    subprocess.run(command, cwd=Path(__file__).parents[2], check=True)
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder)
    return {"PYTHONPATH": str(folder), "PYTHONSAFEPATH": "1"}
