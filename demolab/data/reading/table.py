"""The one table reader: from any source to named columns of cells, with an account of what it did."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from demolab import inputs
from demolab.data.reading.grids import Cell, Grid, shown, text_grids
from demolab.data.reading.headers import Vocabulary, folded
from demolab.data.reading.layout import Header, Wanted, find_header
from demolab.data.reading.sources import content_of, decode
from demolab.data.reading.values import as_number, is_value
from demolab.data.reading.workbooks import is_workbook, workbook_grids
from demolab.errors import DataError, warn
from demolab.language import _, listing

_TOTAL = re.compile(r"(grand |sub-?)?(totals?|totais|sum|soma|somatorio|σ|mean|average|media)\b\D*$")
_NOTE = re.compile(r"[*#†]|(notes?|notas?|sources?|fontes?|obs|legenda)\b")


class Table:
    """The data rows under a header. `columns` maps each wanted thing to its column."""

    def __init__(self, header: Header, understood: list[str]) -> None:
        self.grid, self.headings, self.columns = header.grid, header.headings, header.columns()
        self.understood = understood
        self._describe(header)
        self.rows = self._data_rows(header)

    def cells(self, role: str) -> list[Cell]:
        return self.cells_of(self.columns[role])

    def cells_of(self, column: int) -> list[Cell]:
        return [self.grid.cell(row, column) for row in self.rows]

    def heading(self, role: str) -> str:
        return self.headings[self.columns[role]]

    def unused(self) -> list[int]:
        return [
            column
            for column, name in enumerate(self.headings)
            if name and column not in self.columns.values()
        ]

    def fault(self, role: str, index: int, problem: str) -> DataError:
        """An error that gives the place of a data cell, quotes it, and says what is wrong."""
        row, column = self.rows[index], self.columns[role]
        return DataError(
            _(
                "{place} ({heading}) has {cell!r}. {problem}",
                place=self.grid.place(row, column),
                heading=self.heading(role),
                cell=shown(self.grid.cell(row, column))[:80],
                problem=problem,
            )
        )

    def frame(self, columns: Mapping[str, Any]) -> pd.DataFrame:
        """The result, with the account in `attrs["understood"]`."""
        frame = pd.DataFrame(columns)
        frame.attrs["understood"] = [*self.understood, _("Rows of data read: {count}.", count=len(frame))]
        return frame

    def _describe(self, header: Header) -> None:
        if self.grid.sheet:
            self.understood.append(_("Sheet: {name}.", name=self.grid.sheet))
        else:
            self.understood.append(_("Cells are separated by {mark!r}.", mark=self.grid.delimiter))
        self.understood.append(_("{place} holds the headings.", place=self.grid.record(header.rows[0])))
        for role in self.columns:
            self.understood.append(_("{heading!r} is read as {role}.", heading=self.heading(role), role=role))
        if unused := self.unused():
            self.understood.append(
                _("Columns not used: {names}.", names=listing(self.headings[c] for c in unused))
            )

    def _data_rows(self, header: Header) -> list[int]:
        """Every row under the header but empty ones, totals, and notes at the foot."""
        grid = self.grid
        for row in range(header.rows[0]):
            if self._values_in(row) >= 2:
                warn(
                    _(
                        "{place} looks like data, but is above the headings and was not read.",
                        place=grid.record(row),
                    )
                )
        rows = [
            row for row in range(header.rows[-1] + 1, len(grid.rows)) if any(c != "" for c in grid.rows[row])
        ]
        foot = []
        while rows and (self._is_total(rows[-1]) or self._is_note(rows[-1]) or self._is_bare_sum(rows)):
            foot.append(rows.pop())
        for row in foot[:-9:-1]:
            self.understood.append(self._left_out(row))
        subtotals = {row for row in rows if self._is_total(row)}
        if subtotals:
            warn(_("Left out as totals: {places}.", places=listing(map(grid.record, sorted(subtotals)))))
        rows = [row for row in rows if row not in subtotals]
        if not rows:
            raise DataError(_("There are headings, but no rows of data under them."))
        if grid.delimiter == "," and not grid.turned:
            self._refuse_split_cells(rows)
        return rows

    def _left_out(self, row: int) -> str:
        text = " ".join(shown(cell) for cell in self.grid.rows[row] if cell != "")
        return _(
            "{place} is left out, as a total or a note: {text!r}.",
            place=self.grid.record(row),
            text=text[:80],
        )

    def _values_in(self, row: int) -> int:
        return sum(is_value(self.grid.cell(row, column)) for column in self.columns.values())

    def _label(self, row: int) -> tuple[int, str]:
        """The first filled cell of a row, and its text if it has any."""
        column, cell = next((column, cell) for column, cell in enumerate(self.grid.rows[row]) if cell != "")
        return column, folded(cell) if isinstance(cell, str) and not cell[0].isdigit() else ""

    def _is_total(self, row: int) -> bool:
        column, label = self._label(row)
        if not _TOTAL.match(label):
            return False
        # A group may really be called "Média" or "Total": its rows are as full as any other.
        return column != self.columns.get("group") or self._values_in(row) == 0

    def _is_note(self, row: int) -> bool:
        """Words with no value beside them. A lone word may be an animal whose row was never filled in."""
        column, label = self._label(row)
        if _NOTE.match(label):
            return self._values_in(row) == 0 or (
                column in self.columns.values() and column != self.columns.get("group")
            )
        return len(label.split()) >= 2 + label[-1:].isdigit() and self._values_in(row) == 0

    def _is_bare_sum(self, rows: list[int]) -> bool:
        """A last row with no age or year, whose other cells are the sums of their columns."""
        key, *others = self.columns.get("age", self.columns.get("year")), *self.columns.values()
        if key is None or len(rows) < 3 or self.grid.cell(rows[-1], key) != "":
            return False
        for column in set(others) - {key}:
            *parts, total = (as_number(self.grid.cell(row, column)).get(".", 0) for row in rows)
            if total == 0 or abs(sum(parts) - total) > 1e-9 * total:
                return False
        return True

    def _refuse_split_cells(self, rows: list[int]) -> None:
        width = len(self.headings)
        for row in rows:
            if any(cell != "" for cell in self.grid.rows[row][width:]):
                raise DataError(
                    _(
                        "{place} has more cells than there are headings: {text!r}. "
                        "If its numbers have decimal commas, save the file with semicolons, or as xlsx.",
                        place=self.grid.record(row),
                        text=",".join(map(shown, self.grid.rows[row]))[:80],
                    )
                )


def read_table(
    source: Any,
    vocabulary: Vocabulary,
    enough: Sequence[set[str]],
    columns: Mapping[str, str | None] | None,
    sheet: str | None,
    encoding: str | None,
) -> Table:
    """Find the one table in `source` whose headings name `enough` of the columns in `vocabulary`."""
    wanted, understood = Wanted(vocabulary, enough, _named(columns, vocabulary)), []
    content = content_of(source)
    if isinstance(content, bytes) and is_workbook(content):
        grids = workbook_grids(content, sheet)
    else:
        if sheet is not None:
            raise DataError(_("This is a text file, which has no sheets. Leave out the argument sheet."))
        if isinstance(content, bytes):
            content, encoding = decode(content, encoding)
            understood.append(_("The text is encoded as {encoding}.", encoding=encoding))
        grids = text_grids(content)
    return Table(_only_header(grids, wanted), understood)


def _named(columns: Mapping[str, str | None] | None, vocabulary: Vocabulary) -> Mapping[str, str | None]:
    if columns is None:
        return {}
    if not isinstance(columns, Mapping) or not all(isinstance(name, str | None) for name in columns.values()):
        raise DataError(_("Write columns as {example}.", example={next(iter(vocabulary)): _("my heading")}))
    for role in columns:
        inputs.choice("columns", role, vocabulary)
    names = [folded(name) for name in columns.values() if name is not None]
    if len(set(names)) < len(names):
        raise DataError(_("columns gives one heading two meanings. Name each column once."))
    return columns


def _only_header(grids: Iterator[Grid], wanted: Wanted) -> Header:
    found: list[Header] = []
    seen: list[str] = []
    for grid in grids:
        if not any(cell != "" for row in grid.rows for cell in row):
            continue
        header = find_header(grid, wanted) or find_header(grid.turn(), wanted)
        if header is None:
            fullest = max(grid.rows[:20], key=lambda row: sum(cell != "" for cell in row))
            seen = max(seen, [shown(cell)[:40] for cell in fullest if cell != ""], key=len)
        elif not grid.sheet:
            return header
        else:
            found.append(header)
    if len(found) > 1:
        names = [header.grid.sheet for header in found]
        raise DataError(
            _(
                "The sheets {names} all have such a table. Choose with sheet={first!r}.",
                names=names,
                first=names[0],
            )
        )
    if found:
        return found[0]
    if not seen:
        raise DataError(_("The file is empty. Check that it was saved."))
    needed = [role for role in wanted.vocabulary if role in wanted.enough[0] or wanted.named.get(role)]
    raise DataError(
        _(
            "No table with the columns {needed} and data under them was found. The file has: {seen}. "
            "Add or rename headings, or name yours with columns={example}.",
            needed=", ".join(wanted.named.get(role) or role for role in needed),
            seen=listing(map(repr, seen), most=12),
            example={needed[0]: _("my heading")},
        )
    )
