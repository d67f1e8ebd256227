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
from demolab.data.reading.doubts import Answers, Doubt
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
    left_out.check_table_by_age(table)
    if "deaths" not in table.columns and (uncounted := table.blanks(_alive_role(table))).any():
        table.assume(_("Left out, as ages with no count: {places}.", places=table.leave_out(uncounted)))
    parts = _split_into_groups(table)
    if "deaths" not in table.columns:
        complete = _from_numbers_alive
    elif _alive_role(table) not in table.columns or all(map(_gives_only_the_start, parts.values())):
        complete = _from_deaths
    else:
        complete = _from_both
        table.columns.pop("added", None)
    cohorts = {name: _cohort(part, decimal, both=complete is _from_both) for name, part in parts.items()}
    if complete is _from_both and "at_risk" in table.columns:
        if table.is_guessed("at_risk") and any(map(_was_counted_after_the_deaths, cohorts.values())):
            table.columns["survivors"] = table.columns.pop("at_risk")
        else:
            table.columns.pop("lost", None)
    results = pd.concat(complete(cohort).assign(group=name) for name, cohort in cohorts.items())
    if complete is not _from_numbers_alive:
        results = results.sort_index()  # back to the order of the file
    kept = ["age", "at_risk", "deaths", *table.columns.keys() & {"group"}]
    return table.frame({column: results[column].to_numpy() for column in kept})


def _alive_role(table: Table) -> str:
    return "survivors" if "survivors" in table.columns else "at_risk"


def _settle_roles(table: Table) -> None:
    table.settle(optional=["lost", "added", "group"])
    columns = table.columns
    _tell_added_from_alive(table)
    no_age = table.is_open("age") and table.is_vague("at_risk") and table.is_guessed("deaths")
    if no_age and headers.tells_time(table.heading("deaths")):
        # Under the headings "age at death" and "number", the numbers are of deaths.
        columns |= {"age": columns["deaths"], "deaths": columns.pop("at_risk")}
    if "survivors" in columns:
        columns.pop("survivors" if table.named.get("at_risk") else "at_risk", None)
    table.require("age", *([] if columns.keys() & {"survivors", "deaths"} else ["at_risk"]))
    settle_groups(table)


def _tell_added_from_alive(table: Table) -> None:
    """Ax is the number alive in many books, but the course's sheet has it for the animals added."""
    columns = table.columns
    if table.is_vague("added") and "lost" not in columns:
        del columns["added"]
    if not table.is_open("added") or "deaths" not in columns:
        return
    if not (table.is_guessed("at_risk") and "ax" in headers.readings(name := table.heading("at_risk"))):
        columns.update(("added", c) for c in table.unused() if "ax" in headers.readings(table.headings[c]))
        return
    ax, deaths = table.figures(columns["at_risk"]), table.figures(columns["deaths"])
    if ax is not None and deaths is not None and np.any((np.nan_to_num(ax) == 0) & (deaths > 0)):
        columns["added"] = columns.pop("at_risk")  # animals cannot die where none is alive
    elif "lost" in columns and ax is not None and np.any(np.diff(ax) > 0):
        question = _("Is {heading!r} the number alive, or the number added?", heading=name)
        table.ask("at_risk", question, table.naming("added", name))


def _split_into_groups(table: Table) -> dict[str, Table]:
    """The parts share the table's columns and its account."""
    names = groups(table) if "group" in table.columns else [""] * len(table.rows)
    parts = {name: copy.copy(table) for name in names}
    for name, part in parts.items():
        part.rows = [row for row, group in zip(table.rows, names, strict=True) if group == name]
    return parts


def _gives_only_the_start(table: Table) -> bool:
    return bool(
        "at_risk" in table.columns
        and table.blanks("at_risk")[1:].all()
        and not table.blanks("deaths")[1:].all()
    )


def _cohort(table: Table, decimal: str | None, *, both: bool) -> Cohort:
    """With `both` counts, the losses are only a check, and a row with neither count has no data."""
    alive = _alive_role(table)
    roles = [
        role for role in (alive, "deaths", *(() if both else ("lost", "added"))) if role in table.columns
    ]
    values = values_by(table, "age", decimal, counts=roles)
    if both and "lost" in table.columns and (lost := table.figures(table.columns["lost"])) is not None:
        values["lost"] = np.floor(lost)
    no_data = np.isnan(values["deaths"]) & ~(values[alive] > 0) if both else np.False_
    numbers = []
    for role in (alive, "deaths", "lost", "added"):
        given = values.get(role, 0 * values["age"])
        blank_is_zero = no_data if role == "deaths" or (both and role == alive) else True
        numbers.append(whole(table, role, np.where(np.isnan(given) & blank_is_zero, 0, given)))
    order = np.argsort(values["age"])
    table.rows = [table.rows[index] for index in order]
    return Cohort(table, values["age"][order], *(column[order] for column in numbers))


def _result(cohort: Cohort, at_risk: np.ndarray, deaths: np.ndarray) -> pd.DataFrame:
    rows = len(deaths)
    return pd.DataFrame(
        {"age": cohort.age[:rows], "at_risk": at_risk, "deaths": deaths}, cohort.table.rows[:rows]
    )


def _from_both(cohort: Cohort) -> pd.DataFrame:
    table, _age, alive, deaths, lost, _added = cohort
    name = table.heading(_alive_role(table))
    if "at_risk" in table.columns:
        afterwards = table.naming("survivors", name) if table.is_vague("at_risk") else None
        table.refuse("deaths", deaths > alive, _("That is more deaths than animals at risk."), afterwards)
        return _result(cohort, alive, deaths)
    table.assume(
        _(
            "{heading!r} is taken as counted after each row's deaths and losses, so they are added back.",
            heading=name,
        ),
        table.naming("at_risk", name) if np.all(deaths <= alive) else None,
    )
    return _result(cohort, alive + deaths + lost, deaths)


def _was_counted_after_the_deaths(cohort: Cohort) -> bool:
    """If so, each count falls by its own row's deaths and losses, and not by the previous row's."""
    table, fall, gone = cohort.table, -np.diff(cohort.alive), cohort.deaths + cohort.lost
    previous, own = gone[:-1], gone[1:]
    # An unused column may hold the animals added, as in the course's sheet.
    falls = [fall, *(fall + np.nan_to_num(added[:-1]) for added in table.spare(whole=True).values())]
    if any(np.array_equal(each, previous) for each in falls):
        return False
    _check_that_deaths_and_survivors_agree(cohort)
    vague = table.is_vague("at_risk")  # "alive" may be either, but "at risk" needs more evidence
    if any(np.array_equal(each, own) for each in falls) and np.count_nonzero(own) >= (1 if vague else 2):
        return True
    if vague and own.any() and np.all(fall >= own) and np.any(fall < previous):
        raise _before_or_after(table)
    return False


def _check_that_deaths_and_survivors_agree(cohort: Cohort) -> None:
    """The deaths may be a running total, or the number alive may be the first one repeated."""
    table, fall, gone = cohort.table, -np.diff(cohort.alive), cohort.deaths + cohort.lost
    constant_sum = any(np.ptp(cohort.alive + total) == 0 for total in (gone, np.append(0, gone[:-1])))
    if constant_sum and np.all(fall >= 0) and np.count_nonzero(fall) >= 2:
        question = _(
            "{heading!r} seems to be a running total. If so, it is not needed.",
            heading=table.heading("deaths"),
        )
        table.ask("at_risk", question, table.naming("deaths", None))
    never_falls = table.is_vague("at_risk") and not fall.any()
    if gone.sum() > cohort.alive[0] and np.any(fall < gone[:-1]) and np.any(fall != gone[1:]):
        nearly_all_died = gone[-1] >= 0.8 * cohort.alive[0]
        _question_running_total(table, gone, likely=never_falls and table.is_vague("age") and nearly_all_died)
    if never_falls and np.count_nonzero(gone[:-1]) >= 2:
        table.warn(
            _(
                "{heading!r} never falls, though animals die. "
                "If it is the number at the start of the study, give instead those alive at each age.",
                heading=table.heading("at_risk"),
            )
        )


def _from_numbers_alive(cohort: Cohort) -> pd.DataFrame:
    table, age, alive, _deaths, lost, added = cohort
    role, fall = _alive_role(table), -np.diff(alive)
    between = (
        slice(-1) if role == "at_risk" else slice(1, None)
    )  # the rows whose losses lie between two counts
    deaths = fall - lost[between] + added[:-1]
    # An unused column could be the deaths, unless it is too large, is what was worked out, or is their total.
    spare = {
        name: other
        for name, other in table.spare(whole=True).items()
        if not np.any(other > alive) and np.any(other[:-1] != deaths) and np.ptp(other + alive) != 0
    }
    expects_deaths = re.search("risk|risco", table.heading(role).lower()) and "lost" not in table.named
    if table.is_open("deaths") and (spare or len(age) < 2 or expects_deaths):
        losses = [
            name for name in spare if table.is_open("lost") and not np.any(spare[name][between] > deaths)
        ]
        raise _which_column(
            table, "deaths", table.naming("deaths", *list(spare)[:3]) | table.naming("lost", *losses[:3])
        )
    if table.is_vague(role) and not lost[0] and lost.any() and np.all(lost[1:] <= fall):
        raise _before_or_after(table)
    problem = _("A cohort needs two counts or more, and cannot grow. If animals joined, add the deaths.")
    table.refuse(role, np.append(len(age) < 2, deaths < 0), problem)
    table.assume(
        _("This is taken as one cohort: those missing from the next count died, unless given as lost.")
    )
    table.attrs["last_age"] = max(float(age[-1]), table.attrs.get("last_age", 0))
    return _result(cohort, alive[:-1], deaths)


def _from_deaths(cohort: Cohort) -> pd.DataFrame:
    table, age, alive, deaths, lost, added = cohort
    gone, given = deaths + lost, alive[0]
    if (spare := table.spare(whole=True)) and table.is_open("at_risk"):
        after = [name for name in spare if len(age) > 1 and np.array_equal(-np.diff(spare[name]), gone[1:])]
        before = [name for name in spare if not np.any(spare[name] < deaths)]
        losses = list(spare) if table.is_open("lost") else []
        answers = table.naming("survivors", *after) | table.naming("at_risk", *before)
        raise _which_column(table, "at_risk", answers | table.naming("lost", *losses))
    if not given or deaths.sum() > given + added.sum():
        only_deaths = not table.columns.keys() & {"at_risk", "lost", "added"}
        _question_running_total(table, deaths, likely=bool(given) or only_deaths)
    start = given or max((gone - added).sum(), 0)
    at_risk = start + np.append(0, np.cumsum(added - gone)[:-1])
    too_few = _(
        "Too few animals are left for that. Give the number at the start in the first row of a column "
        "'at risk', with the rest empty, and check the animals added."
    )
    table.refuse("deaths", (deaths > at_risk) | (gone > at_risk + added), too_few)
    if "added" in table.columns:
        table.assume(
            _("Those in {heading!r} are at risk from the next row on.", heading=table.heading("added"))
        )
    if given:
        table.assume(_("The numbers at risk are worked out from the {count} at the start.", count=given))
    elif start:
        table.assume(
            _(
                "The study is taken to start with {count} animals, the sum of its deaths and losses, less "
                "any added. Any still alive at the end must be among the last row's losses.",
                count=start,
            )
        )
    return _result(cohort, at_risk, deaths)


def _question_running_total(table: Table, deaths: np.ndarray, *, likely: bool) -> None:
    if np.all(np.diff(deaths) >= 0) and np.count_nonzero(np.diff(deaths)) >= 2:
        question = _(
            "{heading!r} never falls, so it may be a running total. "
            "If it is, give instead the deaths of each row alone.",
            heading=table.heading("deaths"),
        )
        if likely:
            table.ask("deaths", question)
        table.warn(question)


def _before_or_after(table: Table) -> Doubt:
    name = table.heading("at_risk")
    question = _("Was {heading!r} counted before each row's deaths, or after them?", heading=name)
    return Doubt(question, table.naming("survivors", name) | table.naming("at_risk", name))


def _which_column(table: Table, role: str, answers: Answers) -> Doubt:
    """A column is worked out only when no unused one could be it."""
    return Doubt(table.missing(role).question, {**answers, **table.naming(role, None)})
