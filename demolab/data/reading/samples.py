"""Read the samples from which a population's size is estimated: quadrats, and catches of marked animals."""

from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers, left_out
from demolab.data.reading.by_age import whole
from demolab.data.reading.columns import numbers
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.table import Table
from demolab.language import _


def read_quadrats(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read count, from one row a quadrat. The arguments are those of `read_counts`."""
    table = find_table(path, headers.QUADRATS, columns, sheet, encoding)
    table.settle()
    table.require("count")
    if "quadrat" in table.columns:
        twice = pd.Series(table.cells("quadrat")).duplicated().to_numpy()
        table.refuse("quadrat", twice, _("Give each quadrat one row."), table.naming("quadrat", None))
    return table.frame(_counts(table, decimal))


def read_recaptures(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read marked (before the catch), caught and recaptured, from one row a catch, in order of time.

    Without "marked", those "newly_marked" in the earlier catches are added up.
    """
    table = find_table(path, headers.RECAPTURES, columns, sheet, encoding)
    table.settle()
    if table.is_open("recaptured") and table.is_vague("marked") and "caught" in table.columns:
        raise table.missing("recaptured", fitting=[table.heading("marked")])  # the marked ones in the catch
    table.require("caught", "recaptured")
    counts = _counts(table, decimal)
    unmarked = counts["caught"] - counts["recaptured"]
    if "marked" not in counts:
        counts["marked"] = np.append(0, np.cumsum(counts.get("newly_marked", unmarked))[:-1])
        if "newly_marked" not in counts:
            table.assume(_("Every unmarked animal that was caught is taken as marked and released."))
    elif table.is_vague("marked") and len(unmarked) > 1 and np.all(counts["marked"] <= unmarked):
        raise table.which_role(table.heading("marked"), "newly_marked", "marked")
    too_many = counts["recaptured"] > np.minimum(counts["marked"], counts["caught"])
    table.refuse("recaptured", too_many, _("That is more than were caught, or than had been marked."))
    return table.frame({role: counts[role] for role in ("marked", "caught", "recaptured")})


def _counts(table: Table, decimal: str | None) -> dict[str, np.ndarray]:
    left_out.check_table_of_counts(table)
    cells = {role: table.cells(role) for role in table.columns if role != "quadrat"}
    values = numbers(table, cells, decimal, counts=cells)
    for role in values:
        table.refuse(role, np.isnan(values[role]), _("A number is needed here. Write 0 for none."))
        left_out.check_for_codes(table, role, values[role])
    return {role: whole(table, role, values[role]) for role in values}
