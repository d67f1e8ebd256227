"""Turn columns of cells into numbers. One decimal mark, and one order of dates, holds for a whole table."""

import datetime
import math
import re
from collections.abc import Collection, Mapping
from itertools import accumulate, pairwise

import numpy as np

from demolab import inputs
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.headers import WORDS, folded
from demolab.data.reading.table import Table
from demolab.data.reading.values import as_date, as_number, is_blank, is_date
from demolab.inputs import Floats
from demolab.language import _, listing

Columns = Mapping[str, list[Cell]]


def numbers(
    table: Table, columns: Columns, decimal: str | None, *, counts: Collection[str] = ()
) -> dict[str, Floats]:
    """Numbers of 0 or more, and NaN for a blank. In a column of `counts`, even 1.000 is in doubt."""
    meanings = {cell: as_number(cell) for cells in columns.values() for cell in cells}
    if decimal is None:
        marks = {next(iter(ways)) for ways in meanings.values() if len(ways) == 1}
    else:
        marks = {inputs.choice("decimal", decimal, (".", ","))}
    if marks == {","}:
        table.understood.append(_("The decimal mark is a comma."))

    def value(role: str, index: int, cell: Cell) -> float:
        ways = meanings[cell]
        if is_blank(cell):
            return math.nan
        if decimal is not None:
            ways = {decimal: ways[decimal]} if decimal in ways else {}
        if not ways:
            raise table.fault(role, index, _not_a_number(cell))
        if len(ways) == 1 or ways["."] == ways[","]:
            return next(iter(ways.values()))
        if len(marks) == 1:
            return ways[next(iter(marks))]
        if not marks and table.grid.delimiter == "," and "." in str(cell) and role not in counts:
            return ways["."]
        point, comma = _("The decimal mark is a point"), _("The decimal mark is a comma")
        answers = {point: {"decimal": "."}, comma: {"decimal": ","}}
        raise table.fault(role, index, _("Its mark may stand for thousands or for decimals."), answers)

    result = {
        role: np.array([value(role, *item) for item in enumerate(cells)]) for role, cells in columns.items()
    }
    for role, values in result.items():
        table.refuse(role, values < 0, _("It cannot be negative. For no data, leave the cell empty."))
    return result


def _not_a_number(cell: Cell) -> str:
    if is_date(cell):
        return _(
            "That is a date. If the spreadsheet made it from a span such as 5-9, type only the span's start."
        )
    if shown(cell).endswith("%"):
        return _("That is a percentage. Give the number itself.")
    return _("That is not a number. Correct the cell.")


def holds_dates(columns: Columns) -> bool:
    """Whether at least half the filled cells are dates; the rest are then reported as faults."""
    filled = [cell for cells in columns.values() for cell in cells[:200] if not is_blank(cell)]
    return 2 * sum(map(is_date, filled)) >= len(filled) > 0


def days(table: Table, columns: Columns, day_first: bool | None) -> dict[str, Floats]:
    """Days since the earliest date, and NaN for a blank."""
    meanings = {cell: as_date(cell) for cells in columns.values() for cell in cells}
    orders = {next(iter(ways)) for ways in meanings.values() if len(ways) == 1}
    answers = {
        _("The day comes first"): {"day_first": True},
        _("The month comes first"): {"day_first": False},
    }
    if day_first is not None:
        orders = {inputs.switch("day_first", day_first)}
    elif any(isinstance(cell, datetime.datetime) for cell in meanings):
        # A spreadsheet set to the other order converts 04/09 wrongly, and leaves 13/09 as text.
        problem = _(
            "This date is text while others are true dates, so the spreadsheet may have swapped "
            "their day and month. Check them, then say how this one is written."
        )
        for role, cells in columns.items():
            table.refuse(role, np.array([len(meanings[cell]) == 1 for cell in cells]), problem, answers)

    def value(role: str, index: int, cell: Cell) -> datetime.datetime | None:
        ways = meanings[cell]
        if is_blank(cell):
            return None
        if len(orders) == 1:
            ways = {order: date for order, date in ways.items() if order in orders}
        if not ways:
            raise table.fault(role, index, _("That is not a date like the others. Correct the cell."))
        if len(orders) != 1 and ways.get(True) != ways.get(False):
            problem = _("The dates do not agree on, or do not show, whether day or month comes first.")
            raise table.fault(role, index, problem, answers)
        return next(iter(ways.values()))

    dates = {role: [value(role, *item) for item in enumerate(cells)] for role, cells in columns.items()}
    first = min(date for column in dates.values() for date in column if date)
    if "born" not in columns:
        table.attrs["since"] = first.date().isoformat()
        table.understood.append(_("Dates became days since {date}.", date=table.attrs["since"]))
    day = datetime.timedelta(days=1)
    return {
        role: np.array([(date - first) / day if date else math.nan for date in column])
        for role, column in dates.items()
    }


def leave_out_unknown_groups(table: Table) -> None:
    """ "?" or NA is not one more group. An empty cell is another matter: see `groups`."""
    if "group" in table.columns:
        cells = table.cells("group")
        codes = {c for c in set(cells) if c != "" and (is_blank(c) or folded(shown(c)) in WORDS["unknown"])}
        reason = _("their group is not known ({codes})", codes=listing(sorted(map(shown, codes))))
        table.leave_out(np.array([cell in codes for cell in cells]), reason, table.naming("group", None))


def groups(table: Table) -> list[str]:
    """Each row's group. A name given once over empty cells, as merged cells have it, holds for them all."""
    # A CSV saved by demolab puts an apostrophe before text that a spreadsheet would run as a formula.
    names = [re.sub(r"^'(?=[=+\-@])", "", shown(cell)) for cell in table.cells("group")]
    written = [name for name in names if name]
    in_blocks = len(names) >= 2 * len(written) and all(a != b for a, b in pairwise(written))
    if names[0] and (in_blocks or len(names) > len(written) == len(set(written))):
        names = [written[count - 1] for count in accumulate(map(int, map(bool, names)))]
        table.assume(
            _("An empty cell under {heading!r} takes the group above it.", heading=table.heading("group"))
        )
    table.refuse("group", np.array([not name for name in names]), _("Every row needs its group. Fill it in."))
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(names):
        if (first := spellings.setdefault(folded(name).rstrip("."), name)) != name:
            table.warn(
                _("{a!r} and {b!r} count as two groups. If they are one, spell them alike.", a=first, b=name)
            )
    return names
