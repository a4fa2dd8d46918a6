"""Modules that have moved stay importable under the names that they were released with."""

import importlib
import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "checking.expressions": "checking.reading.expressions",
    "checking.quantities": "checking.reading.quantities",
    "decoding": "files.decoding",
    "drawing.diagram": "drawing.diagrams.diagram",
    "explorers.any_system": "widgets.any_system",
    "explorers.bathtub_curve": "course.figures.lecture_03",
    "explorers.common": "widgets.common",
    "explorers.complex_structures": "course.figures.lecture_09",
    "explorers.controls": "widgets.controls",
    "explorers.explorer": "widgets.explorer",
    "explorers.failure_modes": "course.figures.lecture_08",
    "explorers.fitting": "course.figures.lecture_10",
    "explorers.laws": "course.figures.lecture_02",
    "explorers.measures": "course.figures.lecture_01",
    "explorers.methods": "course.figures.lecture_05",
    "explorers.paths_cuts": "course.figures.lecture_07",
    "explorers.pump_design": "course.figures.lecture_11",
    "explorers.records": "course.figures.lecture_10",
    "explorers.series_parallel": "course.figures.lecture_04",
    "explorers.system_parts": "widgets.system_parts",
    "explorers.systems_in_time": "course.figures.lecture_06",
    "explorers.upload": "course.figures.upload",
    "explorers.view": "widgets.view",
    "lifetimes.survivor": "lifetimes.law",
    "sheets": "course.sheets",
    "sheets.diodes": "course.sheets.diodes",
    "sheets.loader": "course.sheets.loader",
    "sheets.pump_brief": "course.sheets.pump_brief",
    "sheets.sheet_0": "course.sheets.sheet_0",
    "sheets.sheet_1": "course.sheets.sheet_1",
    "sheets.sheet_2": "course.sheets.sheet_2",
    "sheets.sheet_3": "course.sheets.sheet_3",
    "sheets.sheet_4": "course.sheets.sheet_4",
    "sheets.sheet_5": "course.sheets.sheet_5",
    "sheets.slips": "course.sheets.slips",
    "sheets.structures": "course.sheets.structures",
    "systems.diagram": "systems.decision",
    "systems.pump": "course.pump",
    "tables": "files.tables",
}
RENAMED = {
    "explorers.controls": {"Choice": "Selector"},
    "systems.diagram": {"Diagram": "DecisionDiagram"},
    "systems.pump": {"Block": "PumpPart"},
    "tables": {"Number": "NumberCell", "Table": "FileTable"},
}
DEPARTED = {
    "course.sheets.loader.sheet": "course.opening",
    "lifetimes.data.dataset": "course.datasets",
}


def departed(module: str) -> Callable[[str], Any]:
    """The ``__getattr__`` of a module that has stayed, for the names that have left it."""

    def find(name: str) -> Any:
        if home := DEPARTED.get(f"{module.partition('.')[2]}.{name}"):
            return getattr(importlib.import_module(f"relwidgets.{home}"), name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


class _Aliases:
    """An importer that answers an old name with a view of the module's new home."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "relwidgets" or old not in MOVED:
            return None
        return ModuleSpec(name, self, is_package=old == "sheets")  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.partition(".")[2]
        home, renamed = importlib.import_module(f"relwidgets.{MOVED[old]}"), RENAMED.get(old, {})

        def find(name: str) -> Any:
            return getattr(home, renamed.get(name, name))

        vars(module).update(
            __doc__=home.__doc__,
            __all__=[name for name in [*vars(home), *renamed] if not name.startswith("_")],
            __getattr__=find,
        )


def install() -> None:
    sys.meta_path.append(_Aliases())
