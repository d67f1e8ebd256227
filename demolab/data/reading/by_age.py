"""What the tables with one row an age or a year share, and the plainest of them: a census."""

import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers, left_out
from demolab.data.reading.columns import leave_out_unknown_groups, numbers
from demolab.data.reading.doubts import Answers
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.table import Table
from demolab.inputs import Floats
from demolab.language import _

_SPAN = re.compile(r"(\d[\d.,]*) ?(?:[-–—]|(?<=\d{4})/) ?\d[\d.,]*")


def read_census(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read year and count, leaving out years with no count. The arguments are those of `read_counts`."""
    table = find_table(path, headers.CENSUS, columns, sheet, encoding)
    table.settle()
    table.require("year", "count")
    left_out.check_table_of_counts(table)
    table.leave_out(table.blanks("count"), _("years with no count"))
    values = values_by(table, "year", decimal, counts=["count"])
    if 0 in np.trim_zeros(values["count"][np.argsort(values["year"])]):
        table.warn(_("The count falls to 0 and comes back. If a year was not counted, leave its cell empty."))
    return table.frame(values)


def key_cells(table: Table, key: str) -> list[Cell]:
    """The ages or years, without a word that only repeats the heading, as in "age1" or "Week 3"."""
    cells = table.cells(key)
    found = {cell: match for cell in set(cells) if (match := headers.WITH_UNIT.fullmatch(shown(cell)))}
    units = {headers.UNITS.get(word) for cell in found for word in re.findall("[a-z]+", shown(cell).lower())}
    if len(units - {None}) > 1:  # "6 months" beside "1 year" is refused later, as not a number
        return cells
    return [found[cell][1] if isinstance(cell, str) and cell in found else cell for cell in cells]


def values_by(
    table: Table,
    key: str,
    decimal: str | None,
    *,
    counts: Collection[str] = (),
    cells: Mapping[str, list[Cell]] | None = None,
    once: bool = True,
) -> dict[str, Floats]:
    """The numbers of `key`, of the `counts` and of other `cells`. Each age or year may stand only `once`."""
    cells = {key: key_cells(table, key)} | {role: table.cells(role) for role in counts} | dict(cells or {})
    spans = [_SPAN.fullmatch(cell) if isinstance(cell, str) else None for cell in cells[key]]
    if any(spans):
        cells[key] = [span[1] if span else cell for span, cell in zip(spans, cells[key], strict=True)]
        table.assume(_("A span such as {span!r} is read as its start.", span=next(filter(None, spans))[0]))
    values = numbers(table, cells, decimal, counts=counts)
    table.refuse_blank(key, values[key])
    if once:
        table.refuse(key, pd.Series(values[key]).duplicated().to_numpy(), *repeated(table))
    for role in cells:
        left_out.check_for_codes(table, role, values[role])
    return values


def repeated(table: Table) -> tuple[str, Answers]:
    """What to say of an age that stands twice, and the columns that could be the groups."""
    unused = table.unused() if "group" in table.vocabulary else []
    names = [table.headings[c] for c in unused if parts_ages(table, {c})]
    problem = _(
        "That stands in an earlier row too. Give each one row: add them up, or read one group at a time."
    )
    return problem, table.naming("group", *names[:3])


def parts_ages(table: Table, columns: set[int]) -> bool:
    """Whether these columns make groups in which no age repeats, with empty cells as the ones above."""
    cells = pd.DataFrame({c: [shown(cell) or None for cell in table.cells_of(c)] for c in columns}).ffill()
    return bool(columns) and not cells.assign(age=table.cells("age")).duplicated().any()


def settle_groups(table: Table) -> None:
    """A "group" parts the table only where the ages repeat. Otherwise it may class the ages."""
    if table.is_guessed("group") and len(set(table.cells("age"))) == len(table.rows):
        del table.columns["group"]
    leave_out_unknown_groups(table)


def whole(table: Table, role: str, values: Floats) -> np.ndarray:
    table.refuse(role, (values % 1 != 0) | (values > 1e15), _("A count of animals must be a whole number."))
    return values.astype(np.int64)
