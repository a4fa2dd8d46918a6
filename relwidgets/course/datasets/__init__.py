"""The published failure data that the course uses, with their credits."""

from dataclasses import replace
from importlib import resources

from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.files.reader import read_failures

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
    "heat_exchanger_tubes": (
        "years",
        "Cracks in heat-exchanger tubes, inspected yearly. Meeker and Escobar (1998).",
    ),
}


def dataset(name: str) -> FailureData:
    """Published failure records, with their credit (lecture 10).

    Parameters
    ----------
    name : str
        "ball_bearings" (millions of revolutions), "generator_fans" (hours), "aarset_devices",
        "dialysis_catheters" (days) or "heat_exchanger_tubes" (years; inspections).

    Returns
    -------
    FailureData
        Pass it whole to ``rw.fit``.

    Examples
    --------
    >>> dataset("generator_fans")
    70 units: 12 failed, 58 still running; times from 450 to 11500 hours
    Generator fans. Nelson's data, as genfan in R's survival package.
    """
    if not isinstance(name, str) or name not in _DATASETS:
        raise ValueError(f"name must be one of {', '.join(map(repr, _DATASETS))}, not {name!r}.")
    unit, *credit = _DATASETS[name]
    return replace(read_failures(as_file(name)[1]), unit=unit, notes=tuple(credit))


def as_file(name: str) -> tuple[str, bytes]:
    return f"{name}.csv", (resources.files(__name__) / f"{name}.csv").read_bytes()
