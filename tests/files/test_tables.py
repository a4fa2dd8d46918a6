import io
import zipfile

import openpyxl
import pytest

from relwidgets.files import tables
from relwidgets.files.decoding import decode
from relwidgets.files.tables import NumberCell, TableError, fold, read_table


def read(source, **options):
    source = source.encode("utf-8") if isinstance(source, str) else source
    return read_table(source, lambda cell: fold(cell) in {"id", "name"}, **options)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_encodings_and_delimiters(encoding, delimiter):
    table = read("ID;Name\r\ns1;Зразок Їжак\r\n".replace(";", delimiter).encode(encoding))
    assert (table.header.cells, table.rows) == (("ID", "Name"), [(2, ("s1", "Зразок Їжак"))])
    assert not table.notes


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Příliš žluťoučký kůň", "cp1250"),
        ("čerpadlo běží", "cp1250"),
        ("zażółć gęślą", "cp1250"),
        ("Größe", "cp1252"),
        ("mañana", "cp1252"),
        ("smørrebrød på", "cp1252"),
        ("déjà cassé à Noël", "cp1252"),
        ("час до відмови", "cp1251"),
        ("п’ять", "cp1251"),
    ],
)
def test_code_pages_are_told_apart(text, page):
    assert decode(text.encode(page))[0] == text


def test_a_doubtful_code_page_is_reported_and_can_be_named():
    data = "id,name\ns1,crème\n".encode("cp1252")
    assert "encoding='cp1252'" in read(data).notes[0]
    table = read(data, encoding="cp1252")
    assert (table.rows[0].cell(1), table.notes) == ("crème", [])


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_rows_keep_their_numbers(end):
    table = read(end.join(["Class A, autumn", "", "id;name", ";", " s1 ;\xa0A, B;;", "s2"]))
    assert table.title == [(1, ("Class A, autumn",))]
    assert table.rows == [(5, ("s1", "A, B")), (6, ("s2",))]
    assert table.rows[1].cell(1) == ""


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("sep=:\nid:name\ns1:a,b;c\n", ("s1", "a,b;c")),
        ("id,name\ns1,a;b;c\n", ("s1", "a;b;c")),
        ('id, name\n"s1" , "a\nb ""c"""\n', ("s1", 'a\nb "c"')),
        ("id\n1,5\n", ("1,5",)),
        ("1,5;2,5\n", ("1,5", "2,5")),
        ("s1,a\t\n", ("s1", "a")),
    ],
)
def test_delimiter(text, cells):
    assert [row.cells for row in read(text).rows] == [cells]


def test_workbook():
    data = workbook(
        About=[["Notes"]], Data=[["Title"], [], [None, "id"], [None, 7.0, 1.234, "1.5"]]
    )
    table = read(data)
    assert table.rows == [(4, ("", "7", "1.234", "1.5"))]
    assert [isinstance(cell, NumberCell) for cell in table.rows[0].cells] == [
        False,
        True,
        True,
        False,
    ]
    assert "'Data'" in table.notes[0]


def test_two_worksheets_need_a_choice():
    data = workbook(A=[["id"], ["a"]], B=[["id"], ["b"]])
    with pytest.raises(TableError, match="worksheet='A'"):
        read(data)
    assert read(data, worksheet="b").rows == [(2, ("b",))]
    with pytest.raises(TableError, match=r"one of \['A', 'B'\]"):
        read(data, worksheet="C")


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (" \n\n", {}, "is empty"),
        ('id,name\ns1,"open\ns2,b\n', {}, "row 2 .* quotation mark"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", {}, "neither text nor"),
        (b"\xd0\xcf\x11\xe0....", {}, "password"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (b"id\n\xe8", {"encoding": "utf-8"}, "row 2 is not utf-8"),
        ("id", {"encoding": "czech"}, "encoding must be"),
        ("id", {"delimiter": "tab"}, "one character"),
        (3, {}, "not int"),
    ],
)
def test_refusals(source, options, message):
    with pytest.raises(TableError, match=message):
        read(source, **options)


def test_paths(tmp_path):
    with pytest.raises(TableError, match=r"lost\.csv: there is no such file"):
        read(tmp_path / "lost.csv")
    with pytest.raises(TableError, match="cannot be opened"):
        read(tmp_path)
    (tmp_path / "really xlsx.csv").write_bytes(workbook(A=[["id"], ["a"]]))
    assert read(tmp_path / "really xlsx.csv").rows == [(2, ("a",))]


@pytest.mark.parametrize("limit", ["MAX_BYTES", "MAX_UNPACKED_BYTES", "MAX_ROWS", "MAX_CELLS"])
def test_limits(monkeypatch, limit):
    monkeypatch.setattr(tables, limit, 2)
    with pytest.raises(TableError, match="limit"):
        read(workbook(A=[["id"], ["a"], ["b"]]))


def test_a_wrong_recorded_size_loses_no_rows():
    source, target = zipfile.ZipFile(io.BytesIO(workbook(A=[["id"], ["a"], ["b"]]))), io.BytesIO()
    with zipfile.ZipFile(target, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b"A1:A3", b"A1:A2"))
    assert len(read(target.getvalue()).rows) == 2
