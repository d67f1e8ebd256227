"""Read a life table, with survival as lx, as rates or as numbers alive."""

import re
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading import headers, left_out
from demolab.data.reading.by_age import values_by
from demolab.data.reading.doubts import Doubt
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.table import Table
from demolab.inputs import Floats
from demolab.language import _

_SCALES = (100, 1000, 10_000, 100_000, 1_000_000)


def read_life_table(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age, lx and mx. The arguments are those of `read_counts`.

    Without lx, the rates "sx" are multiplied up, or the numbers alive ("at_risk") divided by those born.
    "offspring" are the daughters of the whole cohort. `attrs["at_risk"]` has any counts of real animals.
    """
    table = find_table(path, headers.LIFE_TABLE, columns, sheet, encoding)
    _set_aside_years_lived(table)
    table.settle(optional=["at_risk"])
    survival, fertility = _one_of(table, "lx", "sx", "at_risk"), _one_of(table, "mx", "offspring")
    table.require("age", *[survival] * ("age" not in table.columns))
    if survival not in table.columns:
        raise _missing(table, "lx", "sx")
    if fertility not in table.columns:
        raise _missing(table, "mx", "offspring")
    left_out.check_table_of_counts(table)
    cells = {role: table.cells(role) for role in (survival, fertility)}
    percent = np.array([isinstance(cell, str) and cell.endswith("%") for cell in cells[survival]])
    cells[survival] = [c.removesuffix("%").strip() if isinstance(c, str) else c for c in cells[survival]]
    values = values_by(table, "age", decimal, cells=cells, counts=["at_risk"] * (survival == "at_risk"))
    age, given = values["age"], values[survival] / np.where(percent, 100, 1)

    alive = table.figures(table.columns["at_risk"]) if "at_risk" in table.columns else None
    if survival == "sx":
        lx = _multiplied_up(table, age, given)
    else:
        table.refuse_blank(survival, given)
        lx = given
        if given.max() > 1 or survival == "at_risk":
            lx = given / _born(table, survival, age, given)
            alive = given if alive is None or survival == "at_risk" else alive
        elif np.any(given[age == 0] < 1):
            table.warn(_("{heading!r} is read as lx, yet is below 1 at age 0.", heading=table.heading("lx")))
    mx = np.where((lx == 0) & np.isnan(values[fertility]), 0, values[fertility])
    table.refuse(
        fertility, np.isnan(mx), _("A number is needed here. Write 0 for an age that does not breed.")
    )
    if fertility == "offspring":
        if alive is None:
            raise table.missing("at_risk")
        mx = mx / np.where(alive > 0, alive, np.inf)
        table.assume(_("mx is {heading!r} divided by the number alive.", heading=table.heading("offspring")))
    elif table.is_guessed("mx") and not headers.readings(table.heading("mx")) & {"mx", "m"}:
        _question_totals(table, lx, mx, alive)
    elif table.is_guessed("mx"):
        _question_death_rates(table, lx[np.argsort(age)], mx[np.argsort(age)], np.diff(np.sort(age)))
    return table.frame({"age": age, "lx": lx, "mx": mx}, **_real_animals(table, alive, lx))


def _one_of(table: Table, *roles: str) -> str:
    """Of roles that tell the same thing, the one that was named, or else the first that was found."""
    found = [role for role in roles if role in table.columns] or [roles[0]]
    chosen = max(found, key=lambda role: role in table.named and role != "at_risk")
    for role in set(found) - {chosen, "at_risk"}:
        del table.columns[role]
    return chosen


def _set_aside_years_lived(table: Table) -> None:
    """Demographers write Lx, with a capital, for the years lived in a class. Unlike lx, it starts below 1."""
    found = table.header.candidates
    years = [c for c in found.get("lx", ()) if re.match(r"n?L[_(]?x", table.headings[c])]
    if len(years) == 1 and "lx" not in table.named:
        values, others = table.figures(years[0]), [c for c in found["lx"] if c not in years]
        if others:
            found["lx"], table.columns["lx"] = others, others[0]
        elif found.keys() & {"at_risk", "sx"} and values is not None and np.nanmax(values) != 1:
            del found["lx"], table.columns["lx"]


def _missing(table: Table, role: str, other: str) -> Doubt:
    """A lone spare column may hold either of two things. The likelier is offered first."""
    spare = table.spare()
    if len(spare) == 1:
        ((name, values),) = spare.items()
        if values[0] < 1 if role == "lx" else np.nansum(values) > 50:
            return table.which_role(name, other, role)
        if role == "mx":
            return table.which_role(name, role, other)
    return table.missing(role)


def _question_death_rates(table: Table, lx: Floats, mx: Floats, widths: Floats) -> None:
    """Demographers write mx for the death rate: a class's deaths over the years lived in it."""
    lived = widths * (lx[:-1] + lx[1:]) / 2
    rates = -np.diff(lx)[lived > 0] / lived[lived > 0]
    if len(rates) > 1 and mx[0] > 0 and np.mean(np.isclose(mx[:-1][lived > 0], rates, rtol=0.2)) >= 0.75:
        others = [c for c in table.spare() if not headers.readings(c) & {"qx", "dx", "lx", "ex", "tx"}]
        question = _(
            "{heading!r} seems to be the death rate, not the daughters.", heading=table.heading("mx")
        )
        table.ask("mx", question, table.naming("mx", *others[:3]))


def _multiplied_up(table: Table, age: Floats, rates: Floats) -> Floats:
    order, name = np.argsort(age), table.heading("sx")
    falls = bool(np.all(np.diff(rates[order]) <= 0))
    as_lx = table.naming("lx", name) if falls else None
    table.refuse("sx", rates > 1, _("A survival rate is a proportion, from 0 to 1, or has a % sign."), as_lx)
    if rates[order[0]] == 1 and table.is_guessed("sx"):
        table.warn(
            _("{heading!r} is read as survival to the next age, yet starts at 1.", heading=name), as_lx
        )
    rates[order[-1]] = 0  # the last rate leads to no listed age
    table.refuse_blank("sx", rates)
    late = (age == age.min()) & (age > 0)
    table.refuse("age", late, _("Rates give lx only from age 0. Add that row, or give lx."))
    table.understood.append(_("lx is the product of the rates sx before each age."))
    return np.cumprod(np.append(1, rates[order][:-1]))[np.argsort(order)]


def _born(table: Table, role: str, age: Floats, alive: Floats) -> float:
    first = age == age.min()
    born = float(alive[first][0])
    table.refuse(
        role, (alive > born) | (born == 0), _("Survival from birth can only fall. Check the column.")
    )
    late = first & (age > 0) & (born not in _SCALES)
    table.refuse(role, late, _("Numbers alive give lx only from the number born. Add a row for age 0."))
    name = table.heading(role)
    table.assume(_("lx is {heading!r} divided by {born}, taken as the number born.", heading=name, born=born))
    return born


def _question_totals(table: Table, lx: Floats, mx: Floats, alive: Floats | None) -> None:
    """Under a heading such as Fx, some books give the offspring of the whole cohort."""
    name = table.heading("mx")
    as_large = alive is not None and mx.sum() >= np.nanmax(alive) / 2 > 1
    # Numbers alive that are unlike lx may be sample sizes, and then cannot give mx.
    if alive is not None and as_large and not np.any(abs(alive / np.nanmax(alive) * lx.max() - lx) > 0.02):
        raise table.which_role(name, "offspring", "mx")
    if as_large or headers.readings(name) & {"fx", "f"}:
        doubt = _(
            "{heading!r} is read as the daughters of each female, not of the whole cohort.", heading=name
        )
        table.warn(doubt, table.naming("offspring", name) if as_large else None)


def _real_animals(table: Table, alive: Floats | None, lx: Floats) -> dict[str, list[int]]:
    """The numbers behind the survival rates, if they are counts and not a scale such as per thousand."""
    if alive is None or np.any(alive % 1 != 0) or np.any((alive <= 0) & (lx > 0)) or alive.max() > 1e15:
        return {}
    if "at_risk" not in table.columns and alive.max() in _SCALES:
        table.understood.append(_("That is taken as a scale, not as a count of animals, so r has no limits."))
        return {}
    return {"at_risk": [int(count) for count in alive]}
