"""A benchmark's result: our figure beside a baseline from the same run."""

from dataclasses import dataclass


@dataclass
class Row:
    what: str
    ours: float
    baseline: float
    unit: str
    reach: float  # the least baseline / ours that meets the target; 0 for no target

    @property
    def ratio(self):
        return self.baseline / self.ours if self.ours > 0 else float("inf")

    @property
    def met(self):
        return self.ratio >= self.reach


def markdown(rows):
    lines = ["| What | Ours | Baseline | Ratio | Reach | |", "|---|--:|--:|--:|--:|---|"]
    for row in rows:
        verdict = f"{row.reach:g}× | {'met' if row.met else 'MISSED'}" if row.reach else " | "
        lines.append(
            f"| {row.what} | {row.ours:.4g} {row.unit} | {row.baseline:.4g} {row.unit} "
            f"| {row.ratio:.2f}× | {verdict} |"
        )
    return "\n".join(lines)
