"""Read one row an animal: as entry, exit and fate, or as the course's sheet of tagged, died and lost."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers
from demolab.data.reading.columns import days, holds_dates, numbers, refuse, refuse_blank
from demolab.data.reading.fates import Codes, fates
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.table import Table, read_table
from demolab.data.reading.values import as_number, is_value
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _

_ENOUGH = ({"exit", "died"}, {"exit", "lost"}, {"died", "lost"}, {"entry", "died"})
_STILL_ALIVE = re.compile(r"^(?:>=?|≥) ?|(?<=\d) ?\+$")


def read_animals(
    path: Any,
    *,
    columns: Mapping[str, str | None] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    day_first: bool | None = None,
    dead: Codes = None,
    alive: Codes = None,
) -> pd.DataFrame:
    """Read a file, an upload or pasted text into the columns exit and died, with entry and group if given.

    `columns` names your headings for "entry", "exit", "died", "lost" or "group"; None ignores a column.
    `dead` and `alive` give your codes for the fates. `attrs["understood"]` tells how the table was read.
    """
    table = read_table(path, headers.ANIMALS, _ENOUGH, columns, sheet, encoding)
    _take_r_start(table, columns or {})
    roles = ("entry", "exit") if "exit" in table.columns else ("entry", "died", "lost")
    ages, still_alive = _ages(table, [role for role in roles if role in table.columns], decimal, day_first)

    if "exit" in ages:
        refuse_blank(table, "exit", ages["exit"])
        exits, died = ages["exit"], _died(table, dead, alive)
        refuse(
            table,
            "exit",
            still_alive["exit"] & (died == 1),
            _("That means still alive, but its fate is dead."),
        )
    else:
        exits, died = _from_the_sheet(table, ages, still_alive)
    result: dict[str, Any] = {"exit": exits, "died": died}
    if "entry" in ages:
        refuse_blank(table, "entry", ages["entry"])
        refuse(table, "entry", still_alive["entry"], _("That is not a number. Correct the cell."))
        refuse(
            table, "entry", ages["entry"] > exits + 1e-9, _("That is after the animal left. Check both ages.")
        )
        result = {"entry": ages["entry"]} | result
        _warn_of_duration(table, columns or {})
    elif "entry" not in (columns or {}):
        _warn_of_missed_entry(table, exits)
    if "group" in table.columns:
        result["group"] = _groups(table)
    return table.frame(result)


def _take_r_start(table: Table, named: Mapping[str, str | None]) -> None:
    """In R's Surv(time, time2, event), time is the entry."""
    if (
        "exit" in table.columns
        and table.heading("exit").lower() == "time2"
        and "entry" not in {*table.columns, *named}
    ):
        for column in table.unused():
            if table.headings[column].lower() == "time":
                table.columns["entry"] = column
                table.understood.append(_("{heading!r} is read as {role}.", heading="time", role="entry"))


def _ages(
    table: Table, roles: list[str], decimal: str | None, day_first: bool | None
) -> tuple[dict[str, Floats], dict[str, np.ndarray]]:
    """The ages or dates in these columns, and which were written as "> 17" or "17+"."""
    bare: dict[str, list[Cell]] = {}
    marked = {}
    for role in roles:
        cells = table.cells(role)
        bare[role] = [_STILL_ALIVE.sub("", cell) or cell if isinstance(cell, str) else cell for cell in cells]
        marked[role] = np.array([a != b for a, b in zip(cells, bare[role], strict=True)])
    if not holds_dates(bare):
        return numbers(table, bare, decimal), marked
    if "entry" not in bare:
        raise DataError(
            _(
                "With dates, each animal also needs its date of tagging. "
                "Add it, or name it with columns={example}.",
                example={"entry": _("my heading")},
            )
        )
    return days(table, bare, day_first), marked


def _died(table: Table, dead: Codes, alive: Codes) -> np.ndarray:
    if "died" not in table.columns:
        return fates(table, "lost", dead, alive)
    died = fates(table, "died", dead, alive)
    if "lost" in table.columns:
        flagged = [
            shown(cell).lower() in ("1", "true", "yes", "sim", "verdadeiro") for cell in table.cells("lost")
        ]
        refuse(table, "lost", np.array(flagged) & (died == 1), _both_fates())
    return died


def _from_the_sheet(
    table: Table, ages: dict[str, Floats], still_alive: dict[str, np.ndarray]
) -> tuple[Floats, np.ndarray]:
    death, loss = ages["died"], ages.get("lost", np.full(len(table.rows), np.nan))
    if (
        not holds_dates({"died": table.cells("died")})
        and np.all(np.isnan(death) | (death == 0) | (death == 1))
        and not np.any(loss > 1)
    ):
        raise DataError(
            _(
                "The column {heading!r} says whether each animal died, but not when. "
                "Name the column of last ages with columns={example}.",
                heading=table.heading("died"),
                example={"exit": _("my heading")},
            )
        )
    refuse(table, "died", ~np.isnan(death) & ~np.isnan(loss), _both_fates())
    neither = _(
        "This animal neither died nor was lost. "
        "If it outlived the study, write > and the last age, as in > 17."
    )
    refuse(table, "died", np.isnan(death) & np.isnan(loss), neither)
    return np.fmax(death, loss), (~np.isnan(death) & ~still_alive["died"]).astype(int)


def _both_fates() -> str:
    return _("This animal is given as both dead and lost. Keep the one that came first.")


def _warn_of_duration(table: Table, named: Mapping[str, str | None]) -> None:
    spans = {"duration", "durations", "duracao", "futime"}
    if "exit" in table.columns and "exit" not in named and headers.readings(table.heading("exit")) & spans:
        warn(
            _(
                "{heading!r} is read as the age at exit, as lifelines has it. "
                "If it is the time since entry, add the entry to it.",
                heading=table.heading("exit"),
            )
        )


def _warn_of_missed_entry(table: Table, exits: Floats) -> None:
    """Ignoring late entry changes the curve, so an unknown heading over likely entry ages is reported."""
    for column in table.unused():
        if headers.readings(table.headings[column]) & headers.IDENTIFIERS:
            continue
        cells = table.cells_of(column)
        if all(map(is_value, cells)) and all(
            min(as_number(cell).values(), default=0) <= exit_
            for cell, exit_ in zip(cells, exits, strict=True)
        ):
            warn(
                _(
                    "No column of entry ages was found, so all animals count from age 0. "
                    "If {heading!r} is that column, give columns={example}.",
                    heading=table.headings[column],
                    example={"entry": table.headings[column]},
                )
            )


def _groups(table: Table) -> list[str]:
    cells = table.cells("group")
    refuse(
        table,
        "group",
        np.array([cell == "" for cell in cells]),
        _("Every animal needs its group. Fill it in."),
    )
    # A CSV saved by demolab puts an apostrophe before text that a spreadsheet would run as a formula.
    names = [re.sub(r"^'(?=[=+\-@])", "", shown(cell)) for cell in cells]
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(names):
        if (first := spellings.setdefault(headers.folded(name), name)) != name:
            warn(
                _(
                    "{first!r} and {second!r} count as two groups. If they are one, spell them alike.",
                    first=first,
                    second=name,
                )
            )
    return names
