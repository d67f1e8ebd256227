"""Open xlsx, xls and ods files, after checking that they will fit in memory."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from xml.etree import ElementTree

from demolab.data.reading.grids import Grid, refuse_size, tidy
from demolab.errors import DataError
from demolab.language import _

MOST_UNPACKED_BYTES = 300_000_000

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNCOMPUTED_FORMULA = re.compile(rb"""<c (?![^<>]*"str")[^<>]*><f>[^<>]*</f>(?:<v ?/>|<v></v>)?</c>""")

# A sheet's name, whether it is hidden, and its rows.
Sheet = tuple[str, bool, Iterable[Iterable[object]]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def workbook_grids(content: bytes) -> list[Grid]:
    """Every sheet. A cell with an error, such as #DIV/0!, is that text."""
    try:
        sheets = _xls(content) if content.startswith(_OLD_EXCEL) else _zipped(content)
        return [Grid(tidy(rows), sheet=name, hidden=hidden) for name, hidden, rows in sheets]
    except (DataError, ImportError):  # a browser fetches a missing library, and tries again
        raise
    except Exception as reason:  # On a damaged file, these libraries raise errors of every kind.
        problem = _("The workbook cannot be opened ({reason}).", reason=str(reason)[:120])
        raise DataError(problem + " " + _("Remove any password, and save it again as xlsx.")) from None


def _zipped(content: bytes) -> Iterator[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
        limit = MOST_UNPACKED_BYTES // 10**6
        raise DataError(_("Unpacked, the workbook is over {limit} MB. Save the table as CSV.", limit=limit))
    if "content.xml" in archive.namelist():
        return _ods(archive.read("content.xml"))
    sheets = (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/"))
    return _xlsx(content, uncomputed=any(map(_UNCOMPUTED_FORMULA.search, sheets)))


def _xlsx(content: bytes, uncomputed: bool) -> Iterator[Sheet]:
    """A formula that was never worked out would pass for an empty cell. Formulas are then given as text."""
    import openpyxl

    with warnings.catch_warnings(action="ignore", category=UserWarning):  # about styles that it drops
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=not uncomputed)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs write them wrongly
            rows = (([(cell, 1) for cell in row], 1) for row in sheet.values)
            yield sheet.title, sheet.sheet_state != "visible", _trimmed(rows)


def _ods(content: bytes) -> Iterator[Sheet]:
    """The libraries for ods either do not run in a browser, or give an error cell as 0."""

    def about(element: ElementTree.Element) -> dict[str, str]:
        return {name.rpartition("}")[2]: value for name, value in element.items()}

    def cell(element: ElementTree.Element) -> tuple[object, int]:
        kept, text = about(element), " ".join("".join(part.itertext()) for part in element.findall("{*}p"))
        value: object = text
        if "date-value" in kept:
            value = datetime.datetime.fromisoformat(kept["date-value"])
        elif "boolean-value" in kept:
            value = kept["boolean-value"] == "true"
        elif "value" in kept and not re.match(r"#[A-Z]|Err:\d", text):
            value = float(kept["value"])
        return value, int(kept.get("number-columns-repeated", 1))

    root = ElementTree.fromstring(re.sub(rb"<text:(s|tab|line-break)\b[^<>]*/>", b" ", content))
    styles = root.iterfind(".//{*}style")
    hidden = {about(s)["name"] for s in styles if any(about(part).get("display") == "false" for part in s)}
    for sheet in root.iterfind(".//{*}spreadsheet/{*}table"):
        rows = (
            (list(map(cell, row)), int(about(row).get("number-rows-repeated", 1)))
            for row in sheet.iterfind(".//{*}table-row")
        )
        yield about(sheet)["name"], about(sheet).get("style-name") in hidden, _trimmed(rows)


def _trimmed(rows: Iterable[tuple[list[tuple[object, int]], int]]) -> list[list[object]]:
    """Each row and cell comes with how often it repeats. Empty ones at the end are dropped."""
    kept: list[list[object]] = []
    height = width = 0
    for cells, repeats in rows:
        while cells and cells[-1][0] in (None, ""):
            cells.pop()
        if cells:
            width = max(width, sum(times for _value, times in cells))
            refuse_size(height + repeats, width)
            kept += [[]] * (height - len(kept)) + [[v for v, times in cells for _i in range(times)]] * repeats
        height += repeats
    return kept


def _xls(content: bytes) -> Iterator[Sheet]:
    import xlrd

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)
    for sheet in book.sheets():
        refuse_size(sheet.nrows, sheet.ncols)
        yield sheet.name, bool(sheet.visibility), (map(value, row) for row in sheet.get_rows())
