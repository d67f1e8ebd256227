"""A sheet as a grid of tidy cells."""

import datetime
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import TypeAlias

from demolab.errors import DataError
from demolab.language import _

MOST_ROWS = 1_000_000
MOST_CELLS = 10_000_000

Cell: TypeAlias = str | float | datetime.datetime

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\x1a"))


@dataclass(frozen=True)
class Grid:
    """`rows` are numbered as in the spreadsheet, from 0, and may differ in length. An empty cell is ""."""

    rows: list[list[Cell]]
    sheet: str = ""
    delimiter: str = ""
    turned: bool = False
    hidden: bool = False

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def turn(self) -> "Grid":
        """Swap rows and columns, for a table whose ages run across."""
        refuse_size(len(self.rows), max(map(len, self.rows)))
        return replace(
            self, rows=[list(cells) for cells in zip_longest(*self.rows, fillvalue="")], turned=True
        )

    def filled(self) -> Iterator[int]:
        """The rows that are not empty."""
        return (row for row, cells in enumerate(self.rows) if any(cell != "" for cell in cells))

    def text(self, row: int) -> str:
        return " ".join(shown(cell) for cell in self.rows[row] if cell != "")[:300]

    def place(self, row: int, column: int) -> str:
        if self.turned:
            row, column = column, row
        return _("Row {row}, column {column}", row=row + 1, column=letters(column))

    def record(self, row: int) -> str:
        """Where a whole record is."""
        return _("Column {column}", column=letters(row)) if self.turned else _("Row {row}", row=row + 1)


def tidy(rows: Iterable[Iterable[object]]) -> list[list[Cell]]:
    return [[_tidy(cell) for cell in row] for row in rows]


def shown(cell: Cell) -> str:
    """A cell as text, for a name or a message."""
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def refuse_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS or rows * columns > MOST_CELLS:
        raise DataError(
            _(
                "The sheet spans {rows} rows and {columns} columns; the limits are {most_rows} rows and "
                "{most_cells} cells. Copy only the table to a new file.",
                rows=rows,
                columns=columns,
                most_rows=MOST_ROWS,
                most_cells=MOST_CELLS,
            )
        )


def _tidy(cell: object) -> Cell:
    if isinstance(cell, str):
        if not (cell.isascii() and cell.isprintable()):
            cell = unicodedata.normalize("NFC", cell.translate(_INVISIBLE))
        return " ".join(cell.split())
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, int | float):
        return float(cell)
    if isinstance(cell, datetime.datetime):
        return cell
    return "" if cell is None else str(cell)


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
