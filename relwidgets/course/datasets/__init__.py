"""The published failure data that the course uses, with their credits."""

import csv
from importlib import resources

import numpy as np

from relwidgets.lifetimes.data import FailureData

_DATASETS = {
    "ball_bearings": (
        "million revolutions",
        "Ball bearings run to failure. Lieblein and Zelen (1956), J. Res. NBS 57(5).",
        "Values from a reprint. Reprints give the seventh as 48.48 (used here), 48.4 or 48.80.",
    ),
    "generator_fans": (
        "hours",
        "Generator fans. Nelson's data, as genfan in R's survival package.",
    ),
    "aarset_devices": (
        "",
        "Devices with a bathtub failure rate. Aarset (1987), IEEE Trans. Reliability R-36(1).",
        "Values from a reprint. The unit of time is not stated.",
    ),
    "dialysis_catheters": (
        "days",
        "Time to infection at a catheter. McGilchrist and Aisbett (1991), Biometrics 47(2).",
        "Values from a reprint. Infections, not hardware failures: two correlated times for "
        "each of 38 patients.",
    ),
}


def dataset(name: str) -> FailureData:
    """Published data: ball_bearings, generator_fans, aarset_devices or dialysis_catheters.

    >>> dataset("generator_fans")
    70 units: 12 failed, 58 still running; times from 450 to 11500 hours
    Generator fans. Nelson's data, as genfan in R's survival package.
    """
    if not isinstance(name, str) or name not in _DATASETS:
        raise ValueError(f"name must be one of {', '.join(map(repr, _DATASETS))}, not {name!r}.")
    file = resources.files(__name__) / f"{name}.csv"
    rows = list(csv.DictReader(file.read_text(encoding="utf-8").splitlines()))
    times = np.array([float(row["time"]) for row in rows])
    failed = np.array([row["status"] == "failed" for row in rows])
    unit, *credit = _DATASETS[name]
    return FailureData(times[failed], times[~failed], unit, tuple(credit))
