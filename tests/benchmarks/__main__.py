"""Run the benchmarks: ``python -m tests.benchmarks [TOPIC ...]``. Exits with 1 on a miss."""

import importlib
import sys

from tests.benchmarks.table import markdown

TOPICS = [
    "frames",
    "browser",
    "forms",
    "judging",
    "editor",
    "systems",
    "repair",
    "fitting",
    "grading",
    "site",
    "honesty",
]

topics = sys.argv[1:] or TOPICS
if unknown := set(topics) - set(TOPICS):
    sys.exit(f"No benchmark is called {', '.join(sorted(unknown))}. Choose from {TOPICS}.")
missed = False
for topic in topics:
    rows = importlib.import_module(f"tests.benchmarks.{topic}").run()
    print(f"\n## {topic}\n\n{markdown(rows)}", flush=True)
    missed |= not all(row.met for row in rows)
sys.exit(missed)
