"""Error cells and hidden sheets in each kind of workbook."""

# ruff: noqa: E501 (lines of XML)

import datetime
import io
import re
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt

import demolab as dl


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xlsx(rows, hidden=()):
    book = openpyxl.Workbook()
    old = book.create_sheet("old")
    old.sheet_state = "hidden"
    for sheet, cells in ((book.active, rows), (old, hidden)):
        for row in cells:
            sheet.append(row)
    return saved(book)


def ods_with(cell):
    """A table whose one catch is this cell, in LibreOffice's own words."""
    file, changed = io.BytesIO(), io.BytesIO()
    pd.DataFrame({"age": [1], "catch": [777]}).to_excel(file, engine="odf", index=False)
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            new.writestr(
                name, re.sub(rb'<table:table-cell [^>]*"777".*?</table:table-cell>', cell, old.read(name))
            )
    return changed.getvalue()


def test_every_kind_of_cell_reads_from_xlsx():
    day = datetime.date(2024, 2, 28)
    rows = [
        [],
        [None, "start", "end", "died", "group"],
        [None, day, datetime.datetime(2024, 3, 1, 12), True, 7],
    ]
    table = dl.read_animals(xlsx([*rows, [], [None, day, "2024-02-29", False, "Évora"]]))
    assert table.to_numpy().tolist() == [[0, 2.5, 1, "7"], [0, 1, 0, "Évora"]]
    assert "Row 2 holds the headings." in table.attrs["understood"]


@pytest.mark.parametrize("cell", ["#N/A", "=B2+1"])
def test_an_error_or_an_unworked_formula_in_xlsx_is_not_a_missing_year(cell):
    with pytest.raises(dl.DataError, match=re.escape(f"Row 3, column B (N) has '{cell}'")):
        dl.read_census(xlsx([["year", "N"], [2001, 5], [2002, cell]]))


def test_an_xls_file_keeps_its_errors_dates_and_hidden_sheets():
    book, dated = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    old, new = book.add_sheet("old"), book.add_sheet("new")
    old.visibility = 1
    for sheet in (old, new):
        for column, heading in enumerate(["start", "end", "died"]):
            sheet.write(0, column, heading)
        sheet.write(1, 0, datetime.date(2024, 2, 28), dated)
        sheet.write(1, 2, True)
    old.row(1).set_cell_error(1, "#DIV/0!")
    new.write(1, 1, datetime.date(2024, 3, 1), dated)
    assert dl.read_animals(saved(book)).to_numpy().tolist() == [[0, 2, 1]]
    with pytest.raises(dl.DataError, match="has '#DIV/0!'"):
        dl.read_animals(saved(book), sheet="old")


@pytest.mark.parametrize("kept", [b'"string" office:string-value=""', b'"float" office:value="0"'])
def test_an_error_in_ods_is_quoted(kept):
    cell = b"<table:table-cell office:value-type=%s><text:p>#DIV/0!</text:p></table:table-cell>"
    with pytest.raises(dl.DataError, match="has '#DIV/0!'"):
        dl.read_catches(ods_with(cell % kept))


def test_ods_repeats_cells_and_rows_and_hides_sheets():
    def ods(rows):
        file = io.BytesIO()
        hidden = '<style name="h"><table-properties display="false"/></style>'
        old = '<table name="old" style-name="h"><table-row><table-cell><p>x</p></table-cell></table-row></table>'
        with zipfile.ZipFile(file, "w") as archive:
            sheets = f'<spreadsheet>{old}<table name="new">{rows}</table></spreadsheet>'
            archive.writestr("content.xml", f'<document xmlns="urn:any">{hidden}{sheets}</document>')
        return file.getvalue()

    headings = "".join(f"<table-cell><p>{name}</p></table-cell>" for name in ("exit", "died"))
    ones = '<table-cell value="1" number-columns-repeated="2"/><table-cell number-columns-repeated="16000"/>'
    rows = f'<table-row number-rows-repeated="2"/><table-row>{headings}</table-row>'
    rows += (
        f'<table-row number-rows-repeated="3">{ones}</table-row><table-row number-rows-repeated="2000000"/>'
    )
    table = dl.read_animals(ods(rows))
    assert table.to_numpy().tolist() == [[1, 1]] * 3
    assert {"Row 3 holds the headings.", "Sheets not read: old."} <= set(table.attrs["understood"])
    with pytest.raises(dl.DataError, match="the limits are"):
        dl.read_animals(ods(rows.replace('"3"', '"3000000000"')))


def test_a_hidden_sheet_is_read_only_by_name():
    hidden = [["age", "catch"], [1, 5]]
    assert dl.read_catches(xlsx([["age", "n"], [1, 9]], hidden))["catch"].tolist() == [9]
    with pytest.raises(dl.DataError, match="'catch': 'trapped'"):
        dl.read_catches(xlsx([["age", "trapped"], [1, 9]], hidden))
    with pytest.raises(dl.DataError, match="sheet='old'"):
        dl.read_catches(xlsx([["Notes"]], hidden))
    assert dl.read_catches(xlsx([], hidden), sheet="old")["catch"].tolist() == [5]


def test_a_damaged_workbook_is_refused():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    for content in (file.getvalue(), b"\xd0\xcf\x11\xe0" + bytes(600)):
        with pytest.raises(dl.DataError, match="cannot be opened"):
            dl.read_catches(content)
