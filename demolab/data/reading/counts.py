"""Read numbers at risk and deaths by age.

A table may give both, or only the numbers alive, or only the deaths. What is missing is worked out from

    alive at the next age = alive − deaths − lost + added
"""

import copy
import re
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from demolab.data.reading import headers, left_out
from demolab.data.reading.by_age import settle_groups, values_by, whole
from demolab.data.reading.columns import groups
from demolab.data.reading.doubts import Doubt
from demolab.data.reading.finding import Named, find_table
from demolab.data.reading.table import Table
from demolab.inputs import Floats
from demolab.language import _


class Cohort(NamedTuple):
    """One group's rows and their numbers, in order of age. A column that is not there is all zeros."""

    table: Table
    age: Floats
    alive: np.ndarray
    deaths: np.ndarray
    lost: np.ndarray
    added: np.ndarray


def read_counts(
    path: Any,
    *,
    columns: Named = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Read age, at_risk, deaths and any group. "ND", or both counts blank, is no data: at_risk is 0.

    A cohort's numbers alive are enough alone, and so are its deaths, with any "lost" and "added".
    "survivors" are those alive after a row's deaths. `path` is a file, an upload or pasted text; `columns`
    names your headings, as in {"age": "Class"}.
    """
    table = find_table(path, headers.COUNTS, columns, sheet, encoding)
    _settle_roles(table)
    left_out.check_table_of_counts(table)
    if "deaths" not in table.columns:
        table.leave_out(table.blanks(_alive_role(table)), _("ages with no count"))
    cohorts = {name: _cohort(part, decimal) for name, part in _split_into_groups(table).items()}
    if "deaths" not in table.columns:
        complete = _from_numbers_alive
        table.attrs["last_age"] = {name: float(cohort.age[-1]) for name, cohort in cohorts.items()}
    elif all(_lacks_numbers_alive(cohort.table) for cohort in cohorts.values()):
        complete = _from_deaths
    else:
        complete = _from_both
        if table.is_guessed("at_risk") and any(map(_was_counted_after_the_deaths, cohorts.values())):
            table.columns["survivors"] = table.columns.pop("at_risk")
        for role in ("added", "lost") if "at_risk" in table.columns else ("added",):
            table.columns.pop(role, None)  # not needed, and so listed as unused
    results = []
    for name, cohort in cohorts.items():
        at_risk, deaths = complete(cohort)
        rows = {"age": cohort.age[: len(deaths)], "at_risk": at_risk, "deaths": deaths, "group": name}
        results.append(pd.DataFrame(rows, index=cohort.table.rows[: len(deaths)]))
    result = pd.concat(results).sort_index().reset_index(drop=True)  # in the order of the file
    return table.frame(dict(result if "group" in table.columns else result.drop(columns="group")))


def _alive_role(table: Table) -> str:
    return "survivors" if "survivors" in table.columns else "at_risk"


def _settle_roles(table: Table) -> None:
    table.settle(optional=["lost", "added", "group"])
    columns = table.columns
    if table.is_vague("added") and "lost" not in columns:
        del columns["added"]
    if table.is_open("added") and {"deaths", "lost"} <= columns.keys():
        # Ax is the number alive in many books, but the course's sheet has it for the animals added.
        for column in (c for c, name in enumerate(table.headings) if "ax" in headers.readings(name)):
            if column in table.unused():
                columns["added"] = column
            elif table.is_guessed("at_risk"):
                raise table.which_role(table.headings[column], "added", "at_risk")
    no_age = table.is_open("age") and table.is_vague("at_risk") and table.is_guessed("deaths")
    if no_age and headers.tells_time(table.heading("deaths")):
        # Under the headings "age at death" and "number", the numbers are of deaths.
        columns |= {"age": columns["deaths"], "deaths": columns.pop("at_risk")}
    if "survivors" in columns:
        columns.pop("survivors" if table.named.get("at_risk") else "at_risk", None)
    table.require("age", *([] if columns.keys() & {"survivors", "deaths"} else ["at_risk"]))
    settle_groups(table)


def _split_into_groups(table: Table) -> dict[str, Table]:
    """The parts share the table's columns and its account."""
    names = groups(table) if "group" in table.columns else [""] * len(table.rows)
    parts = {name: copy.copy(table) for name in names}
    for name, part in parts.items():
        part.rows = [row for row, group in zip(table.rows, names, strict=True) if group == name]
    return parts


def _cohort(table: Table, decimal: str | None) -> Cohort:
    roles = (_alive_role(table), "deaths", "lost", "added")
    values = values_by(table, "age", decimal, counts=[role for role in roles if role in table.columns])
    order = np.argsort(values["age"])
    counts = [whole(table, role, np.nan_to_num(values.get(role, 0 * order)))[order] for role in roles]
    table.rows = [table.rows[index] for index in order]
    return Cohort(table, values["age"][order], *counts)


def _lacks_numbers_alive(table: Table) -> bool:
    """Whether there are none, or only the number at the start."""
    if "at_risk" not in table.columns:
        return "survivors" not in table.columns
    return bool(table.blanks("at_risk")[1:].all() and not table.blanks("deaths")[1:].all())


def _from_both(cohort: Cohort) -> tuple[np.ndarray, np.ndarray]:
    table, _age, alive, deaths, lost, _added = cohort
    role, needed = _alive_role(table), _("A number is needed here. Fill it in, or delete the row.")
    table.refuse(role, table.blanks(role) & ~table.blanks("deaths"), needed)
    table.refuse("deaths", table.blanks("deaths") & (alive > 0), needed)
    name = table.heading(role)
    if role == "at_risk":
        afterwards = table.naming("survivors", name) if table.is_vague(role) else None
        table.refuse("deaths", deaths > alive, _("That is more deaths than animals at risk."), afterwards)
        return alive, deaths
    assumption = _(
        "{heading!r} is taken as counted after each row's deaths and losses, so they are added back.",
        heading=name,
    )
    table.assume(assumption, table.naming("at_risk", name) if np.all(deaths <= alive) else None)
    return alive + deaths + lost, deaths


def _was_counted_after_the_deaths(cohort: Cohort) -> bool:
    """If so, each count falls by its own row's deaths and losses, and not by the previous row's."""
    table, _age, alive, deaths, lost, added = cohort
    fall, gone, name = added[:-1] - np.diff(alive), deaths + lost, table.heading("at_risk")
    if np.array_equal(fall, gone[:-1]):
        return False
    vague = table.is_vague("at_risk")  # "alive" may be either, but "at risk" needs more evidence
    if any(np.ptp(alive + total) == 0 for total in (gone, np.append(0, gone[:-1]))):
        _question_running_total(table, gone, "at_risk")  # alive and dead always add up to the same number
    if np.array_equal(fall, gone[1:]) and np.count_nonzero(fall) >= (1 if vague else 2):
        return True
    never_falls = vague and not fall.any()
    if gone.sum() > alive[0]:
        _question_running_total(table, gone, "deaths" if never_falls else "")
    if never_falls and np.count_nonzero(gone[:-1]) >= 2:
        table.warn(_("{heading!r} never falls, but is read as those alive at each age.", heading=name))
    if vague and gone[1:].any() and np.all(fall >= gone[1:]) and np.any(fall < gone[:-1]):
        raise table.which_role(name, "survivors", "at_risk")
    return False


def _from_numbers_alive(cohort: Cohort) -> tuple[np.ndarray, np.ndarray]:
    table, age, alive, _deaths, lost, added = cohort
    role, fall = _alive_role(table), -np.diff(alive)
    between = slice(-1) if role == "at_risk" else slice(1, None)  # whose losses lie between two counts
    deaths = fall - lost[between] + added[:-1]
    # An unused column could be the deaths, unless it is too large, is what was worked out, or is their total.
    spare = {
        name: other
        for name, other in table.spare(whole=True).items()
        if not np.any(other > alive) and np.any(other[:-1] != deaths) and np.ptp(other + alive) != 0
    }
    expects_deaths = re.search("risk|risco", table.heading(role).lower()) and "lost" not in table.named
    if table.is_open("deaths") and (spare or len(age) < 2 or expects_deaths):
        losses = [name for name in spare if not np.any(spare[name][between] > deaths)]
        raise _which_column(table, "deaths", deaths=list(spare), lost=losses)
    if table.is_vague(role) and not lost[0] and lost.any() and np.all(lost[1:] <= fall):
        raise table.which_role(table.heading(role), "survivors", "at_risk")
    problem = _("A cohort needs two counts or more, and cannot grow. If animals joined, add the deaths.")
    table.refuse(role, np.append(len(age) < 2, deaths < 0), problem)
    table.assume(_("This is taken as one cohort: those missing from the next count died, or were lost."))
    return alive[:-1], deaths


def _from_deaths(cohort: Cohort) -> tuple[np.ndarray, np.ndarray]:
    table, age, alive, deaths, lost, added = cohort
    table.refuse(
        "deaths", table.blanks("deaths"), _("A number is needed here. Fill it in, or delete the row.")
    )
    gone, given = deaths + lost, alive[0]
    if (spare := table.spare(whole=True)) and table.is_open("at_risk"):
        after = [name for name in spare if len(age) > 1 and np.array_equal(-np.diff(spare[name]), gone[1:])]
        before = [name for name in spare if not np.any(spare[name] < deaths)]
        raise _which_column(table, "at_risk", survivors=after, at_risk=before, lost=list(spare))
    if not given or deaths.sum() > given + added.sum():
        only_deaths = not table.columns.keys() & {"at_risk", "lost", "added"}
        _question_running_total(table, deaths, "deaths" if given or only_deaths else "")
    start = given or max((gone - added).sum(), 0)
    at_risk = start + np.append(0, np.cumsum(added - gone)[:-1])
    too_few = _(
        "Too few animals are left for that. Give the number at the start in the first row of a column "
        "'at risk', with the rest empty, and check the animals added."
    )
    table.refuse("deaths", (deaths > at_risk) | (gone > at_risk + added), too_few)
    if "added" in table.columns:
        table.assume(_("The animals added are at risk from the next row on."))
    if start:
        assumption = _("The study is taken to start with {count} animals.", count=start)
        how = _("That is its deaths and losses, less any added: list the survivors as the last row's losses.")
        table.assume(assumption if given else f"{assumption} {how}")
    return at_risk, deaths


def _question_running_total(table: Table, deaths: np.ndarray, role: str) -> None:
    """Stop until the user has named the column of `role`. With no role, only warn."""
    if np.all(np.diff(deaths) >= 0) and np.count_nonzero(np.diff(deaths)) >= 2:
        question = _(
            "{heading!r} never falls, so it may be a running total. "
            "If it is, give instead the deaths of each row alone.",
            heading=table.heading("deaths"),
        )
        table.ask(role, question, table.naming("deaths", None) if role == "at_risk" else None)


def _which_column(table: Table, missing: str, **fitting: list[str]) -> Doubt:
    """A column is worked out only when no unused one could be it. `fitting` has headings by role."""
    answers: dict[str, Any] = {}
    for role in filter(table.is_open, fitting):
        answers |= table.naming(role, *fitting[role][:3])
    return Doubt(table.missing(missing).question, answers | table.naming(missing, None))
