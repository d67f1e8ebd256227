"""Open xlsx, xls and ods files, after checking that they will fit in memory."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from demolab.data.reading.grids import Grid, refuse_size, tidy
from demolab.errors import DataError
from demolab.language import _

MOST_UNPACKED_BYTES = 300_000_000

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,7})(\d{1,10})["'][^<>]*(?<!/)>""")
_ODS_PART = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(\s[^<>]*?)?/?>")
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated=["'](\d{1,20})""")


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def workbook_grids(content: bytes, only: str | None) -> Iterator[Grid]:
    """Each sheet in turn, or the one named."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    try:
        book = CalamineWorkbook.from_filelike(
            io.BytesIO(_checked(content) if content[:4] == _ZIP else content)
        )
        names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        if only is not None and only not in names:
            raise DataError(_("There is no sheet {name!r}. Choose one of: {names}.", name=only, names=names))
        for name in names if only is None else [only]:
            sheet = book.get_sheet_by_name(name)
            if sheet.end is not None:
                refuse_size(sheet.end[0] + 1, sheet.end[1] + 1)
                yield Grid(tidy(sheet.to_python(skip_empty_area=False)), sheet=name)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError) as reason:
        raise DataError(
            _(
                "The workbook cannot be opened ({reason}). Remove any password, and save it again as xlsx.",
                reason=str(reason)[:120],
            )
        ) from None


def _checked(content: bytes) -> bytes:
    """Refuse an archive that unpacks too large, or whose sheets reach too far: one stray cell can do it."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise DataError(
                _(
                    "Unpacked, the workbook is over the limit of {limit} MB. Save the table alone, as CSV.",
                    limit=MOST_UNPACKED_BYTES // 10**6,
                )
            )
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheets = [name for name in parts if name.lower().startswith("xl/worksheets/")]
    for name in sheets:
        _refuse_wide_xlsx(parts[name])
    _refuse_wide_ods(parts.get("content.xml", b""))
    if not any(b' t="e"' in parts[name] for name in sheets):
        return content
    # calamine gives a cell such as #DIV/0! as empty. Marked as text, it can be quoted.
    repacked = io.BytesIO()
    with zipfile.ZipFile(repacked, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(b' t="e"', b' t="str"') if name in sheets else part)
    return repacked.getvalue()


def _refuse_wide_xlsx(sheet: bytes) -> None:
    rows, names = 0, set()
    for cell in _FILLED_XLSX_CELL.finditer(sheet):
        names.add(cell[1])
        rows = max(rows, int(cell[2]))
    columns = (
        sum((letter - 64) * 26**place for place, letter in enumerate(name.upper()[::-1])) for name in names
    )
    refuse_size(rows, max(columns, default=0))


def _refuse_wide_ods(content: bytes) -> None:
    row = column = widest = 0
    for part in _ODS_PART.finditer(content):
        attributes = part[2] or b""
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if part[1] == b"table":
            row = widest = 0
        elif part[1] == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes:
                widest = max(widest, column)
                refuse_size(row, widest)
