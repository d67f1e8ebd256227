"""Read catches by age, from their numbers or from one row a fish."""

import re
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers, left_out
from demolab.data.reading.by_age import key_cells, parts_ages, repeated, settle_groups, values_by
from demolab.data.reading.columns import groups
from demolab.data.reading.doubts import Doubt
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.table import Table
from demolab.language import _

_AND_OLDER = re.compile(r"^[>≥+].*|.*\+$|.*\b(plus|older|over|more|mais)\b.*|plus.*", re.IGNORECASE)


def read_catches(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age and catch, and any group. With no catches, each row is a fish. Arguments as in `read_counts`.

    A plus group, such as "10+", is left out. `attrs["plus_group"]` has its catch by group, or under "".
    """
    table = find_table(path, headers.CATCHES, columns, sheet, encoding)
    table.settle(optional=["group"])
    if "age" not in table.columns:
        table.require("age", *["catch"] * table.is_open("catch"))
    settle_groups(table)
    ages_repeat = len(set(table.cells("age"))) < len(table.rows)
    if ages_repeat and table.is_vague("catch") and table.columns["catch"] < table.columns["age"]:
        numbering = table.figures(table.columns["catch"])
        if numbering is not None and np.all(np.diff(numbering) > 0):  # it only numbers the fish
            del table.columns["catch"]
    if by_fish := "catch" not in table.columns:
        _take_as_fish(table, ages_repeat)
    left_out.check_table_of_counts(table)

    ages, older = _ages(table)
    values = values_by(
        table, "age", decimal, counts=[] if by_fish else ["catch"], cells={"age": ages}, once=False
    )
    rows = pd.DataFrame({"age": values["age"], "catch": values.get("catch", 1.0)})
    table.refuse_blank("catch", rows["catch"].to_numpy())
    rows["group"] = groups(table) if "group" in table.columns else ""
    plus_group = rows[older].groupby("group")["catch"].sum().to_dict()
    table.leave_out(older, _("a plus group that pools several ages"))
    rows = rows[~older].reset_index(drop=True)
    if by_fish:
        rows = rows.groupby(["group", "age"], as_index=False).sum()
    elif (twice := rows.duplicated(["group", "age"]).to_numpy()).any():
        table.refuse("age", twice, *repeated(table))
    totals = rows.groupby("group")["catch"].sum()
    if (rows["catch"] % 1).any() and any(np.allclose(totals, whole, rtol=0.005) for whole in (1, 100)):
        table.warn(_("The catches add up as percentages do. The limits of Z need the numbers of fish."))
    kept = ["age", "catch", *table.columns.keys() & {"group"}]
    return table.frame(dict(rows[kept]), plus_group=plus_group)


def _take_as_fish(table: Table, ages_repeat: bool) -> None:
    if table.is_open("catch"):
        if not ages_repeat:
            raise table.missing("catch")
        counts = [c for c in table.spare() if headers.WORDS["traits"].isdisjoint(headers.words_of(c))]
        if counts or table.is_vague("age"):
            others = {*table.unused(), *table.columns.values()} - {table.columns["age"]}
            counts = [name for name in counts if parts_ages(table, others - {table.headings.index(name)})]
            question = _("Is each row one fish, or is there a column of numbers caught?")
            raise Doubt(question, table.naming("catch", *counts[:3], None))
    table.leave_out(table.blanks("age"), _("fish with no age"))
    table.assume(_("Each row is taken as one fish, and they are counted by age."))


def _ages(table: Table) -> tuple[list[Cell], np.ndarray]:
    """The ages, with 0 for a plus group, and which rows those are. Where all are like "2+", none is one."""
    cells = key_cells(table, "age")
    marked = {cell for cell in set(cells) if _AND_OLDER.fullmatch(shown(cell)[:40])}
    if (len(marked) > 1 and "group" not in table.columns) or marked == set(cells):
        return [shown(cell).removesuffix("+") for cell in cells], np.zeros(len(cells), bool)
    return [0.0 if cell in marked else cell for cell in cells], np.array([cell in marked for cell in cells])
