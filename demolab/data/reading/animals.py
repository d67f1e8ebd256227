"""Read one row an animal: when it entered, when it left, and whether by death."""

import re
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import animal_roles, headers, left_out
from demolab.data.reading.animal_checks import check_unused_columns, refuse_other_kinds
from demolab.data.reading.columns import days, groups, holds_dates, leave_out_unknown_groups, numbers
from demolab.data.reading.fates import Codes, fates
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.grids import MOST_ROWS, Cell, shown
from demolab.data.reading.table import Table
from demolab.inputs import Floats
from demolab.language import _

_STILL_ALIVE = re.compile(r"^(?:>=?|≥) ?|(?<=\d) ?\+$")


def read_animals(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    day_first: bool | None = None,
    dead: Codes = None,
    alive: Codes = None,
) -> pd.DataFrame:
    """Read a file, an upload or pasted text into the columns exit and died, with entry and group if given.

    `columns` names your headings for "entry", "exit", "died" (the fate), "death" (its age or date), "lost",
    "duration", "born", "frequency" or "group"; None says that there is no such column. `dead` and `alive`
    give your codes for the fates, with "" for an empty cell. `attrs["understood"]` tells how it was read.
    """
    table = find_table(path, headers.ANIMALS, columns, sheet, encoding)
    if not table.named and dead is None and alive is None:
        refuse_other_kinds(table)
    fate = animal_roles.settle(table)
    leave_out_unknown_groups(table)
    left_out.check_words(table)
    ages, still_alive = _ages(table, animal_roles.timed(table), decimal, day_first)
    if table.named.get("duration"):
        ages["exit"] = ages["exit"] + ages.get("entry", 0)
    exits, died = _ends(table, ages, still_alive, fates(table, fate, dead, alive) if fate else None)
    result: dict[str, Any] = {"exit": exits, "died": died}
    for role in ages.keys() & {"entry", "born"}:
        table.refuse_blank(role, ages[role])
        table.refuse(role, still_alive[role], _("That is not a number. Correct the cell."))
        too_late = _("That is after the animal left. Check both ages.")
        table.refuse(role, ages[role] > exits + 1e-9, too_late, animal_roles.as_duration(table))
    if "entry" in ages:
        result = {"entry": ages["entry"]} | result
    if "born" in ages:
        result |= {role: result[role] - ages["born"] for role in result.keys() - {"died"}}
        table.assume(
            _("Ages are counted from {heading!r}: in days, if it has dates.", heading=table.heading("born"))
        )
    if "group" in table.columns:
        result["group"] = groups(table)
    check_unused_columns(table, exits, died, fate)
    if fate is None and died.all() and not table.columns.keys() & {"entry", "lost", "exit"}:
        table.assume(
            _("Every animal counts as followed from birth to its death, with none lost or still alive.")
        )
    times = _frequencies(table, decimal) if "frequency" in table.columns else 1
    result = {role: np.repeat(values, times) for role, values in result.items()}
    if table.named.get("duration"):
        table.columns["duration"] = table.columns.pop("exit")
    # The estimators leave out an animal that was never at risk, and name it by its row in the spreadsheet.
    idle, rows = np.flatnonzero(result["exit"] == result.get("entry", 0)), np.repeat(table.rows, times)
    return table.frame(result, rows={int(index): int(rows[index]) + 1 for index in idle[:100]})


def _ages(
    table: Table, roles: list[str], decimal: str | None, day_first: bool | None
) -> tuple[dict[str, Floats], dict[str, np.ndarray]]:
    """The ages or dates in these columns, and which were written as "> 17" or "17+"."""
    bare: dict[str, list[Cell]] = {}
    marked = {}
    for role in roles:
        cells = animal_roles.times_in(table, role)
        bare[role] = [_STILL_ALIVE.sub("", cell) or cell if isinstance(cell, str) else cell for cell in cells]
        marked[role] = np.array([a != b for a, b in zip(cells, bare[role], strict=True)])
    if holds_dates(bare):
        ages = days(table, bare, day_first)
        left_out.check_for_early_date(table, ages)
    else:
        ages = numbers(table, bare, decimal)
    for role in ages:
        left_out.check_for_codes(table, role, ages[role])
    return ages, marked


def _ends(
    table: Table, ages: dict[str, Floats], still_alive: dict[str, np.ndarray], fate: np.ndarray | None
) -> tuple[Floats, np.ndarray]:
    """A record ends at the death if there is one, else at the loss, else at the exit."""
    death, loss, last = (
        ages.get(role, np.full(len(table.rows), np.nan)) for role in ("death", "lost", "exit")
    )
    both = _("This animal is given as both dead and lost. Keep the one that came first.")
    table.refuse("death", ~np.isnan(death) & ~np.isnan(loss), both)
    exits = np.where(np.isnan(death) & np.isnan(loss), last, np.fmax(death, loss))
    for role in ages.keys() & {"death", "lost"} if fate is None else ():
        unknown = np.array([cell == "?" for cell in table.cells(role)]) & np.isnan(death) & np.isnan(loss)
        table.refuse(role, unknown, _("That is not a number. Correct the cell."))
    died = ~np.isnan(death) & ~still_alive.get("death", np.False_)
    if fate is not None:
        if "death" in ages:
            table.refuse(
                "death", died != (fate == 1), _("That does not agree with this animal's fate. Check both.")
            )
        died = fate == 1
        table.refuse("lost", died & ~np.isnan(loss), both)
    if "exit" not in ages:
        neither = _(
            "This animal neither died nor was lost. "
            "If it outlived the study, write > and the last age, as in > 17."
        )
        fitting = [
            name for name, other in table.spare().items() if not np.isnan(other[np.isnan(exits)]).any()
        ]
        table.refuse("death", np.isnan(exits), neither, table.naming("exit", *fitting[:3]))
    else:
        table.refuse_blank("exit", exits)
        table.refuse("exit", still_alive["exit"] & died, _("That means still alive, but its fate is dead."))
        if len(ages.keys() & {"death", "lost"}):
            table.understood.append(
                _("{heading!r} is used only where no death or loss is dated.", heading=table.heading("exit"))
            )
    if {"died", "lost"} <= table.columns.keys() - ages.keys():
        flagged = [shown(cell).lower() in headers.WORDS["yes"] for cell in table.cells("lost")]
        table.refuse("lost", np.array(flagged) & died, both)
    return exits, died.astype(np.int64)


def _frequencies(table: Table, decimal: str | None) -> np.ndarray:
    (times,) = numbers(table, {"frequency": table.cells("frequency")}, decimal, counts=["frequency"]).values()
    none = table.naming("frequency", None)
    table.refuse("frequency", times % 1 != 0, _("A count of animals must be a whole number."), none)
    too_many = _("The rows must stand for 1 to {most} animals in all.", most=MOST_ROWS)
    table.refuse("frequency", (times.cumsum() > MOST_ROWS) | (times.sum() == 0), too_many, none)
    name, count = table.heading("frequency"), int(times.sum())
    table.assume(_("{heading!r} counts each row's animals: {count} in all.", heading=name, count=count), none)
    return times.astype(np.intp)
