"""The workbooks in which the lecturer marks the written answers.

A workbook is written once, and after that only read. Answers that arrive later go in a new one, so nothing
that the lecturer typed can be overwritten. A row's key ties its mark to one sender's very words.
"""

import hashlib
import io
import json
import re
import warnings
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl
import xlsxwriter

from demolab.course.assignments import Written
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import DECIMAL_MARKS, _, using_language
from demolab.marking.ledger import Entry

STEM = "written"
KEY = re.compile(r"v1-[0-9a-f]{16}")


class Given(NamedTuple):
    """What the lecturer typed in an answer's row, and where that is."""

    mark: Any
    comment: str
    place: str


class Marked(NamedTuple):
    """A written answer. `score` is None while it waits for the lecturer, and `fault` may say why."""

    text: str
    score: float | None
    comment: str = ""
    fault: str = ""


class Workbooks:
    """What the workbooks in a folder hold, and the answers that are in none of them yet."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._given: dict[str, list[Given]] = {}
        self._used: set[str] = set()
        self._new: dict[tuple[str, str], list[list[str]]] = {}
        self._parts: dict[tuple[str, str], Written] = {}
        for path in sorted(folder.glob(f"{STEM}*.xlsx")):
            for key, given in _rows_of(path):
                self._given.setdefault(key, []).append(given)

    def marked(self, entry: Entry, name: str, part: Written, text: str) -> Marked:
        """The mark and comment that an answer was given. One that is new is kept for the next workbook."""
        if not text.strip():
            return Marked("", 0)
        about = json.dumps([entry.sender, entry.assignment, entry.number, name, text.split()])
        key = "v1-" + hashlib.sha256(about.encode()).hexdigest()[:16]
        self._used.add(key)
        if key not in self._given:
            self._parts[entry.assignment, name] = part
            self._new.setdefault((entry.assignment, name), []).append(
                [entry.student, text, "", "", key, entry.copy]
            )
        rows = self._given.get(key, [])
        comment = "\n".join(dict.fromkeys(row.comment for row in rows if row.comment))
        places = {_as_number(row.mark): row.place for row in rows if row.mark != ""}
        if len(places) > 1:
            fault = _("Different marks are given in {places}.", places="; ".join(places.values()))
            return Marked(text, None, comment, fault)
        for score, place in places.items():
            if score is not None and 0 <= score <= part.marks:
                return Marked(text, score, comment)
            fault = _("{place}: the mark must be a number from 0 to {most}.", place=place, most=part.marks)
            return Marked(text, None, comment, fault)
        return Marked(text, None, comment)

    def unused(self) -> list[str]:
        """Where marks were given to answers that have since been changed or withdrawn."""
        rows = (row for key, given in self._given.items() if key not in self._used for row in given)
        return [row.place for row in rows if row.mark != ""]

    def write_new(self) -> str:
        """Write any new answers, with a sheet for each question, and give the file's name or ""."""
        if not self._new:
            return ""
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            for index, (about, rows) in enumerate(self._new.items(), start=1):
                title = re.sub(r"[^\w .-]", "", f"{index} {about[1]}")[:31]
                _write_sheet(book, title, about[0], self._parts[about], rows)
        names = (f"{STEM}-{number}.xlsx" if number > 1 else f"{STEM}.xlsx" for number in count(1))
        name = next(name for name in names if not (self._folder / name).exists())
        write_missing(self._folder, {Path(name): content.getvalue()})
        return name


def _headings() -> list[str]:
    return [_("Student"), _("Answer"), _("Mark"), _("Comment"), _("Key (do not change)"), _("File")]


def _write_sheet(book: Any, title: str, assignment: str, part: Written, rows: list[list[str]]) -> None:
    sheet = book.add_worksheet(title)
    plain = {"text_wrap": True, "valign": "top"}
    wrapped, bold = book.add_format(plain), book.add_format(plain | {"bold": True})
    to_fill = plain | {"bg_color": "#FFF8DC", "border": 1, "border_color": "#CCCCCC"}
    faint = book.add_format({"valign": "top", "font_color": "#666666"})
    # A comment's cell is formatted as text, so that one that begins with a dash is not taken for a formula.
    looks = [
        wrapped,
        wrapped,
        book.add_format(to_fill),
        book.add_format(to_fill | {"num_format": "@"}),
        faint,
        faint,
    ]
    for column, width in enumerate((16, 90, 8, 45, 22, 40)):
        sheet.set_column(column, column, width)
    above = [
        [_("Question"), part.wording.replace("**", "")],
        [_("Marking guide"), part.guide],
        [
            assignment,
            _("Give each answer a mark from 0 to {most}, and a comment if you wish.", most=part.marks),
        ],
    ]
    for row, cells in enumerate([*above, _headings(), *rows]):
        for column, cell in enumerate(cells):
            look = looks[column] if row > len(above) else bold if row == len(above) or not column else wrapped
            (sheet.write_string if cell else sheet.write_blank)(row, column, cell, look)
        lines = sum(1 + len(line) // 95 for line in cells[1].split("\n"))
        sheet.set_row(row, min(409, 15 * lines + 4))  # the tallest that Excel allows
    first, last = len(above) + 1, len(above) + len(rows)
    sheet.autofilter(first - 1, 0, last, len(looks) - 1)
    if len(part.wording + part.guide) < 1000:  # or else they would fill a laptop's screen
        sheet.freeze_panes(first, 0)
    limits = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": part.marks}
    sheet.data_validation(first, 2, last, 2, limits)


def _rows_of(path: Path) -> Iterator[tuple[str, Given]]:
    """Columns are found by their headings, as the lecturer may sort the rows and add columns."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles that openpyxl drops
            book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), data_only=True)
    except Exception as reason:  # on a damaged file, it raises errors of every kind
        raise DataError(
            _(
                "{path} cannot be opened ({reason}), so nothing was marked. "
                "Save it again as xlsx, or move it away.",
                path=path,
                reason=str(reason)[:120],
            )
        ) from None
    for sheet in book.worksheets:
        columns: Sequence[int] = ()
        for number, row in enumerate(sheet.values, start=1):
            cells = ["" if cell is None else cell.strip() if isinstance(cell, str) else cell for cell in row]
            columns = columns or _columns(cells)
            place = _("{file}, sheet “{sheet}”, row {row}", file=path.name, sheet=sheet.title, row=number)
            if columns:
                mark, comment, key = (cells[column] for column in columns)
                if KEY.fullmatch(str(key)):
                    yield key, Given(mark, str(comment), place)
                elif mark != "" and not _columns(cells):
                    yield "", Given(mark, "", place)
            elif any(KEY.fullmatch(str(cell)) for cell in cells):
                headings = ", ".join(_headings()[2:5])
                raise DataError(
                    _(
                        "{place} has no headings above it. Put back: {headings}.",
                        place=place,
                        headings=headings,
                    )
                )


def _columns(cells: list[Any]) -> list[int]:
    """Where the mark, the comment and the key are, if this is the row of headings in any language."""
    for language in DECIMAL_MARKS:
        with using_language(language):
            wanted = _headings()[2:5]
        if all(heading in cells for heading in wanted):
            return list(map(cells.index, wanted))
    return []


def _as_number(cell: Any) -> float | None:
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return None
