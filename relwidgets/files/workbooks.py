"""The values in a workbook's cells, by worksheet.

openpyxl reads xlsx, also in the browser. The compiled python-calamine reads xls and ods.
"""

import io
import zipfile
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"  # how the files begin


class Tab(NamedTuple):
    title: str
    visible: bool
    rows: Callable[[], Iterable[Sequence[object]]]  # from cell A1


def unpacked_size(data: bytes) -> int:
    if not data.startswith(ZIP):
        return len(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return sum(item.file_size for item in archive.infolist())


def tabs(data: bytes) -> list[Tab]:
    if data.startswith(COMPOUND) or "content.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist():
        return _by_calamine(data)
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    return [Tab(s.title, s.sheet_state == "visible", partial(_rows, s)) for s in book.worksheets]


def _rows(sheet: Any) -> Iterable[Sequence[object]]:
    sheet.reset_dimensions()  # some programs record a wrong size, which would cut rows off
    return sheet.iter_rows(values_only=True)


def _by_calamine(data: bytes) -> list[Tab]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def rows(title: str) -> Iterable[Sequence[object]]:
        return book.get_sheet_by_name(title).to_python(skip_empty_area=False)

    return [
        Tab(sheet.name, sheet.visible == SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]
