"""Check what the headings of a table of animals suggest against what its columns hold."""

import re
from datetime import datetime, timedelta

import numpy as np

from demolab.data.reading.animal_checks import fate_answers, is_before, names_each_animal
from demolab.data.reading.columns import holds_dates
from demolab.data.reading.doubts import Answers, Doubt
from demolab.data.reading.fates import holds_fates
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.headers import readings, tells_time, words_of
from demolab.data.reading.table import Table
from demolab.data.reading.values import is_blank
from demolab.language import _

_DIGITS_OF_A_DATE = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)")
_YEAR = re.compile(r"(1[5-9]|2[01])\d\d([.,]\d+)?")
_SERIAL_DATE, _DAY_ZERO = re.compile(r"[34]\d{4}(\.\d+)?"), datetime(1899, 12, 30)


def settle(table: Table) -> str | None:
    """Leave in `table.columns` roles that can be read together, or ask. Give the role with the fates."""
    table.settle(optional=("born", "frequency"))
    columns = table.columns
    if "duration" in columns:
        columns["exit"] = columns.pop("duration")  # the entry is added to it later
    if "exit" in columns and table.heading("exit").lower() == "time2" and table.is_open("entry"):
        # In R's Surv(time, time2, event), time is the entry.
        columns.update(("entry", c) for c in table.unused() if table.headings[c].lower() == "time")
    if "died" in columns and "death" not in columns:
        cells = table.cells("died")
        only_flags = holds_fates(cells) and not ("lost" in columns and any(map(is_blank, cells)))
        if _scale(table, "died") != "age" or not ("exit" in columns or only_flags):
            columns["death"] = columns.pop("died")
    elif table.is_guessed("died") and _scale(table, "died") != "age":
        del columns["died"]  # a year or date, beside the age at death
    elif "exit" in columns and table.is_open("died") and table.is_guessed("death"):
        cells = table.cells("death")
        if holds_fates(cells) and not any(map(is_blank, cells)):  # as under "died in year"
            columns["died"] = columns.pop("death")
    _keep_one_scale(table)
    if "death" in columns and "exit" not in columns and fate_role(table) and "lost" not in timed(table):
        if any(map(is_blank, table.cells("death"))):
            raise table.missing("exit", fitting=_dated(table) or None)
        columns["exit"] = columns.pop("death")  # beside a fate, it times the survivors too
    if "death" not in columns:
        _require_exit_and_fate(table)
    _require_origin(table)
    if as_duration(table):
        _ask_about_duration(table)
    if table.is_guessed("frequency") and not _holds_frequencies(table):
        del columns["frequency"]
    return fate_role(table)


def as_duration(table: Table) -> Answers:
    """The answer that counts the exit from the entry, where it could be so."""
    if (
        {"entry", "exit"} - table.columns.keys()
        or "duration" in table.named
        or _scale(table, "exit") != "age"
    ):
        return {}
    return table.naming("duration", table.heading("exit"))


def _ask_about_duration(table: Table) -> None:
    """A "survival time" beside an "age at capture" need not be an age."""
    entry, end = readings(table.heading("entry")), table.heading("exit")
    is_age = {"age", "idade"}.intersection
    a_span = re.search("dura|surviv|sobreviv|futime|follow|monitor|track|since|desde|after|post", end.lower())
    unlike = is_age(words_of(table.heading("entry"))) and table.is_vague("exit")
    if (a_span or unlike) and not is_age(words_of(end)):
        question = _("{heading!r} is read as an age. Is it the time since tagging?", heading=end)
        lifelines = "entry" in entry and "duration" in readings(end)  # it has these names for two ages
        table.ask("" if lifelines else "exit", question, as_duration(table))


def timed(table: Table) -> list[str]:
    """The roles that hold ages or dates. A loss may be either an age or a flag."""
    roles: list[str] = [role for role in ("entry", "born", "exit", "death", "lost") if role in table.columns]
    if "lost" in roles and _scale(table, "lost") != "date":
        flags = holds_fates(table.cells("lost"))
        if "exit" in roles:
            is_flag = flags or not tells_time(table.heading("lost"))
        else:
            is_flag = flags and ("death" not in roles or not any(map(is_blank, table.cells("death"))))
        if is_flag:
            roles.remove("lost")
    return roles


def fate_role(table: Table) -> str | None:
    flags = [role for role in ("died", "lost") if role in table.columns and role not in timed(table)]
    return flags[0] if flags else None


def times_in(table: Table, role: str) -> list[Cell]:
    """A column's cells, with dates such as 20210402, or a spreadsheet's 44288, spelt out."""
    cells = table.cells(role)
    if all(is_blank(cell) or _DIGITS_OF_A_DATE.fullmatch(shown(cell)) for cell in cells):
        return [_DIGITS_OF_A_DATE.sub(r"\1-\2-\3", shown(cell)) for cell in cells]
    if "entry" in table.columns and all(
        is_blank(cell) or _SERIAL_DATE.fullmatch(shown(cell)) for cell in table.cells("entry") + cells
    ):
        return [cell if is_blank(cell) else _DAY_ZERO + timedelta(float(shown(cell))) for cell in cells]
    return cells


def _scale(table: Table, role: str) -> str:
    if holds_dates({role: times_in(table, role)}):
        return "date"
    cells = [cell for cell in table.cells(role) if not is_blank(cell)]
    calendar = cells and all(_YEAR.fullmatch(shown(cell)) for cell in cells)
    return "year" if calendar and not {"days", "dias"} & set(words_of(table.heading(role))) else "age"


def _keep_one_scale(table: Table) -> None:
    """Ages, years and dates do not mix: of two columns that the headings suggest, one is left unused."""
    columns = table.columns
    if {"exit", "death"} <= columns.keys():
        exit_, death = _scale(table, "exit"), _scale(table, "death")
        origins = {_scale(table, role) for role in columns.keys() & {"entry", "born"}}
        if exit_ != death:
            by_death = table.is_guessed("exit") and (death in origins - {exit_} or "death" in table.named)
            del columns["exit" if by_death and (exit_ not in origins or "death" in table.named) else "death"]
        elif table.is_vague("exit"):
            deaths, name = table.cells("death"), table.heading("exit")
            if not any(map(is_blank, deaths)):
                del columns["exit"]
            elif any(map(is_before, table.cells("exit"), deaths)):
                question = _("Is {heading!r} when each survivor was last seen?", heading=name)
                raise Doubt(question, table.naming("exit", *list(table.spare())[:3], name))
    beside_a_fate = table.is_guessed("lost") and {"exit", "died"} <= columns.keys()
    if beside_a_fate and _scale(table, "lost") == "date" != _scale(table, "exit"):
        del columns["lost"]
    end = "exit" if "exit" in columns else "death"
    from_birth = {"born", end} <= columns.keys() and _scale(table, "born") == _scale(table, end) != "age"
    if table.is_guessed("born") and ("entry" in columns or not from_birth):
        del columns["born"]


def _require_exit_and_fate(table: Table) -> None:
    if "exit" not in table.columns:
        if not table.columns.keys() & {"died", "lost"}:
            raise table.missing(*["death"] if "born" in table.header.candidates else ["exit", "died"])
        dated = "entry" in table.columns and _scale(table, "entry") == "date"
        raise table.missing("exit", fitting=_dated(table) if dated else None)
    if fate_role(table) is None:
        found = [column for column in table.unused() if holds_fates(table.cells_of(column))]
        doubt = table.missing("died", fitting=[])
        answers = fate_answers(table, found[0]) if len(found) == 1 else doubt.answers
        ((words, all_died),) = table.naming("death", table.heading("exit")).items()
        at_death = {} if found else {words: {"columns": {**all_died["columns"], "exit": None}}}
        raise Doubt(doubt.question, {**answers, **at_death})


def _require_origin(table: Table) -> None:
    end = "exit" if "exit" in table.columns else "death"
    scale, origins = _scale(table, end), table.columns.keys() & {"entry", "born"}
    if not origins and scale == "date":
        raise table.missing("entry", fitting=_dated(table))
    if not origins and scale == "year" and table.is_open("born") and not fate_role(table):
        raise table.missing("born")
    only_entry_dated = "entry" in origins and _scale(table, "entry") == "date" != scale
    if only_entry_dated and table.figures(table.columns[end]) is not None:
        question = _("{heading!r} is not a date. Is it the time since tagging?", heading=table.heading(end))
        raise Doubt(question, table.naming(end, *_dated(table)) | table.naming("entry", None))


def _dated(table: Table) -> list[str]:
    return [table.headings[c] for c in table.unused() if holds_dates({"": table.cells_of(c)})]


def _holds_frequencies(table: Table) -> bool:
    """A "frequency" may be a radio collar's, and an "n" may number the animals or describe each of them."""
    column, vague = table.columns["frequency"], table.is_vague("frequency")
    values = table.figures(column)
    if values is None:
        return not vague
    if 100 < np.nanmin(values) < np.nanmax(values) < 1.25 * np.nanmin(values):
        return False  # one band of radio frequencies, or one series of rings
    if not vague:
        return True
    if np.any(values % 1 != 0) or not values.any():
        return False
    in_front = column == min(table.columns.values()) and len(set(values)) == len(values)
    rising, in_a_series = np.all(np.diff(values) > 0), len(values) > 3 and values[-1] < 2 * values[0]
    if sorted(values) == list(range(1, len(values) + 1)) or (rising and (in_front or in_a_series)):
        return False
    others = [table.cells_of(other) for other in range(len(table.headings)) if other != column]
    if names_each_animal(table) or len(set(zip(*others, strict=True))) < len(values):
        return False  # a tally has no names, and no row twice
    if in_front:
        table.could_be("frequency", table.heading("frequency"), stop=True)
    return True
