"""Read tables with one row an age or a year: counts at risk, catches, life tables and censuses."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers
from demolab.data.reading.columns import numbers, refuse, refuse_blank
from demolab.data.reading.grids import Cell
from demolab.data.reading.table import Table, read_table
from demolab.inputs import Floats
from demolab.language import _

Named = Mapping[str, str | None] | None


def read_counts(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age, at_risk and deaths. "ND", or both counts blank, is no data and gives at_risk 0.

    `path` is a file, an upload or pasted text; `columns` names your headings, as in {"age": "Class"}.
    """
    table = read_table(path, headers.COUNTS, [{"age", "at_risk", "deaths"}], columns, sheet, encoding)
    values = _values(table, "age", decimal, counts=("at_risk", "deaths"))
    no_data = np.isnan(values["deaths"]) & ~(values["at_risk"] > 0)
    counts = {}
    for role in ("at_risk", "deaths"):
        column = np.where(no_data, 0, values[role])
        refuse_blank(table, role, column)
        refuse(
            table, role, (column % 1 != 0) | (column > 1e15), _("A count of animals must be a whole number.")
        )
        counts[role] = column.astype(np.int64)
    refuse(
        table, "deaths", counts["deaths"] > counts["at_risk"], _("That is more deaths than animals at risk.")
    )
    return table.frame({"age": values["age"]} | counts)


def read_catches(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age and catch. The arguments are those of `read_counts`."""
    return _two_columns(
        read_table(path, headers.CATCHES, [{"age", "catch"}], columns, sheet, encoding),
        "age",
        "catch",
        decimal,
    )


def read_census(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read year and count. The arguments are those of `read_counts`."""
    return _two_columns(
        read_table(path, headers.CENSUS, [{"year", "count"}], columns, sheet, encoding),
        "year",
        "count",
        decimal,
    )


def read_life_table(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age, lx and mx; without lx, the rates sx are multiplied up. Arguments as in `read_counts`."""
    table = read_table(
        path, headers.LIFE_TABLE, [{"age", "lx", "mx"}, {"age", "sx", "mx"}], columns, sheet, encoding
    )
    survival = "lx" if "lx" in table.columns else "sx"
    cells = {role: table.cells(role) for role in ("age", survival, "mx")}
    percent = np.array([isinstance(cell, str) and cell.endswith("%") for cell in cells[survival]])
    cells[survival] = [
        cell.removesuffix("%").strip() if isinstance(cell, str) else cell for cell in cells[survival]
    ]
    values = _values(table, "age", decimal, cells=cells)
    age, rates = values["age"], values[survival] / np.where(percent, 100, 1)
    refuse_blank(table, "mx", values["mx"])
    refuse(table, survival, rates > 1, _("Survival is a proportion, from 0 to 1. Divide by the number born."))
    if survival == "lx":
        refuse_blank(table, "lx", rates)
        return table.frame({"age": age, "lx": rates, "mx": values["mx"]})

    order = np.argsort(age)
    rates[order[-1]] = 0  # the last rate leads to no listed age
    refuse_blank(table, "sx", rates)
    refuse(
        table,
        "age",
        (age == age.min()) & (age > 0),
        _("Rates give lx only from age 0. Add that row, or give lx."),
    )
    lx = np.empty(len(age))
    lx[order] = np.cumprod(np.append(1, rates[order][:-1]))
    table.understood.append(_("lx is the product of the rates sx before each age."))
    return table.frame({"age": age, "lx": lx, "mx": values["mx"]})


def _two_columns(table: Table, key: str, count: str, decimal: str | None) -> pd.DataFrame:
    values = _values(table, key, decimal, counts=(count,))
    refuse_blank(table, count, values[count])
    return table.frame({key: values[key], count: values[count]})


def _values(
    table: Table,
    key: str,
    decimal: str | None,
    *,
    counts: tuple[str, ...] = (),
    cells: Mapping[str, list[Cell]] | None = None,
) -> dict[str, Floats]:
    """The table's numbers, where each row has an age or year of its own."""
    values = numbers(
        table, cells or {role: table.cells(role) for role in table.columns}, decimal, counts=counts
    )
    refuse_blank(table, key, values[key])
    repeated = pd.Series(values[key]).duplicated().to_numpy()
    refuse(
        table, key, repeated, _("That stands in an earlier row too. Give each one row, adding up if need be.")
    )
    return values
