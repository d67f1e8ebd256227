"""Ask, or warn, where a column left unused in a table of animals could change the curve."""

import re

import numpy as np
import pandas as pd

from demolab.data.reading import headers
from demolab.data.reading.columns import holds_dates
from demolab.data.reading.doubts import Answers, Doubt
from demolab.data.reading.fates import holds_fates
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.headers import IDENTIFIERS, WORDS, readings, tells_time, words_of
from demolab.data.reading.layout import Wanted, header_in
from demolab.data.reading.table import Table
from demolab.data.reading.values import as_date, as_number, is_blank
from demolab.inputs import Floats
from demolab.language import _, listing

_READERS = (
    ("read_life_table", headers.LIFE_TABLE, "age", {"mx"}),
    ("read_counts", headers.COUNTS, "age", {"at_risk", "deaths"}),
    ("read_catches", headers.CATCHES, "age", {"catch"}),
    ("read_census", headers.CENSUS, "year", {"count"}),
)


def check_unused_columns(table: Table, exits: Floats, died: np.ndarray, fate: str | None) -> None:
    """`fate` is the role of the column that gave the fates, if one did."""
    known = {table.headings[c] for found in table.header.candidates.values() for c in found}
    spare = {
        name: values
        for name, values in table.spare().items()
        if (name not in known or tells_time(name)) and not _describes(name)
    }
    _question_repeated_animals(table, exits, died)
    if table.is_vague("exit") and "duration" not in table.named:
        _question_other_exits(table, spare)
    if table.is_open("lost") and fate not in table.named:
        _question_other_fates(table, died, fate)
    if "exit" in table.columns:
        _question_earlier_ends(table, died)
    for name, values in spare.items():
        if table.is_open("entry") and "born" not in table.columns and np.all(values <= exits):
            doubt = _(
                "All animals count from age 0, unless {heading!r} holds their ages at entry.", heading=name
            )
            table.warn(doubt, table.naming("entry", name))
    if table.is_open("frequency"):
        rows_differ = len(set(zip(exits, died, strict=True))) == len(exits) > 1
        _question_tallies(table, spare, rows_differ and "entry" not in table.columns)


def _describes(heading: str) -> bool:
    words = set(words_of(heading))
    return bool(words & WORDS["traits"]) or words <= WORDS["places"]


def _are_labels(values: Floats) -> bool:
    """Rows numbered in order, a series of rings, or radio frequencies in kHz."""
    in_a_band, steps = values.max() < 1.25 * values.min(), np.diff(values)
    in_order = len(values) > 4 and (np.all(steps == 1) or (in_a_band and np.all(steps > 0)))
    return bool(in_order or (in_a_band and values.min() > 20_000))


def names_each_animal(table: Table) -> bool:
    return any(
        readings(table.headings[c]) & IDENTIFIERS and len(set(table.cells_of(c))) == len(table.rows)
        for c in table.unused()
    )


def _question_repeated_animals(table: Table, exits: Floats, died: np.ndarray) -> None:
    """A row for each check counts an animal many times. Periods that follow one another do not."""
    rows = pd.DataFrame({"exit": exits, "died": died})
    rows["group"] = table.cells("group") if "group" in table.columns else ""
    rows["entry"] = list(map(shown, table.cells("entry"))) if "entry" in table.columns else ""
    for column in table.unused():
        name, cells = table.headings[column], list(map(shown, table.cells_of(column)))
        known = bool(readings(name) & WORDS["names"]) or "id" in words_of(name)
        if not known and (len(set(cells)) < 3 or _describes(name) or table.figures(column) is not None):
            continue
        named = rows.assign(name=cells)[[not is_blank(cell) for cell in cells]].sort_values("exit")
        again = named.duplicated(["name", "group", "entry"], keep="last")
        like_checks = not named["died"][again].any() and not named.duplicated(["name", "group", "exit"]).any()
        if again.any() and (known or (like_checks and again.mean() >= 0.5 and died.any())):
            question = _(
                "{name!r} has more than one row under {heading!r}, and each row counts as another animal. "
                "If the rows are checks of the same animals, keep only the last of each.",
                name=named["name"][again].iloc[0],
                heading=name,
            )
            if known and like_checks and "exit" in table.columns:
                table.ask("exit", question)
            else:
                table.warn(question)


def _question_tallies(table: Table, spare: dict[str, Floats], rows_differ: bool) -> None:
    """Whole numbers may count animals, under a heading such as "n" or where no row repeats another."""
    like_a_tally = rows_differ and not names_each_animal(table)
    for column in table.unused():
        name, values = table.headings[column], table.figures(column)
        if values is None or np.nansum(values % 1) or np.nanmax(values) <= 1 or _are_labels(values):
            continue
        if column in table.header.candidates.get("frequency", ()):
            may_count = column > min(table.columns.values()) or not readings(name) & IDENTIFIERS
        else:
            may_count = like_a_tally and name in spare and values.max() > 2 and not tells_time(name)
        if may_count:
            table.warn(
                _("Each row counts as one animal, unless {heading!r} says how many it is.", heading=name),
                table.naming("frequency", name),
            )


def _question_other_exits(table: Table, spare: dict[str, Floats]) -> None:
    """A plain "age" is often the age at tagging, beside the time for which the animal was followed."""
    is_age = bool(readings(table.heading("exit")) & {"age", "idade"})
    for name, values in spare.items():
        question = _(
            "{heading!r} was taken as the column for: {role}. But that could be {name!r}, which is not used.",
            heading=table.heading("exit"),
            role=headers.wording("exit"),
            name=name,
        )
        if is_age and (tells_time(name) or re.search("follow|monitor|surv(?!ey)|seguim", name.lower())):
            table.ask("exit", question, table.naming("exit", name))
        if (is_age or tells_time(name)) and np.nanmax(values) > 2:
            table.warn(question, table.naming("exit", name))


def _question_other_fates(table: Table, died: np.ndarray, fate: str | None) -> None:
    """Flags that differ among the dead matter if nobody would survive, or if they speak of losses."""
    for column in table.unused():
        name, cells = table.headings[column], table.cells_of(column)
        ticked = not fate and "entry" not in table.columns and "" in cells and len(set(cells)) == 2
        if WORDS["traits"] & set(words_of(name)) or not (ticked or holds_fates(cells)):
            continue
        censors = re.search("(?<!left.)cens", name.lower())
        of_the_dead = {cell for cell, dead in zip(cells, died, strict=True) if dead}
        if len(of_the_dead) > 1 and (died.all() or censors or re.search("lost|perdid", name.lower())):
            answers = fate_answers(table, column) if died.all() else {}
            question = _(
                "The animals counted as dead differ in {heading!r}. Does it say that some were not?",
                heading=name,
            )
            if censors or not fate:
                raise Doubt(question, {**answers, **table.naming("lost", None)})
            table.warn(question, answers)


def _question_earlier_ends(table: Table, died: np.ndarray) -> None:
    """A time before the exit, given for the dead alone or for some survivors alone, may be the true end."""
    for column in table.unused():
        name, cells = table.headings[column], table.cells_of(column)
        filled = np.array([not is_blank(cell) for cell in cells])
        role = "death" if np.array_equal(filled, died) else "" if died[filled].any() else "lost"
        timely = tells_time(name) or holds_dates({name: cells})
        since_entry = "entry" in table.columns and not any(map(is_before, cells, table.cells("entry")))
        earlier = any(map(is_before, cells, table.cells("exit"))) and (since_entry or not filled.all())
        if timely and earlier and role and table.is_open(role):
            question = _(
                "{name!r} gives an earlier time for some animals. Did their records end then?", name=name
            )
            if table.is_guessed("exit"):
                raise Doubt(question, table.naming(role, name, None))
            table.warn(question, table.naming(role, name))


def is_before(cell: Cell, other: Cell) -> bool:
    pairs: list[tuple[dict, dict]] = [(as_date(cell), as_date(other)), (as_number(cell), as_number(other))]
    return any(first[way] < second[way] for first, second in pairs for way in first.keys() & second.keys())


def fate_answers(table: Table, column: int) -> Answers:
    name = table.headings[column]
    ((words, died),), (lost,) = table.naming("died", name).items(), table.naming("lost", name).values()
    if holds_fates(cells := table.cells_of(column), in_words=True) or not holds_fates(cells):
        return {words: died}
    if "died" in table.columns:
        lost = {"columns": {**lost["columns"], "died": None}}
    ways = [
        (_("In {heading!r}, 1 or yes means dead", heading=name), died),
        (_("In {heading!r}, 1 or yes means alive", heading=name), lost),
    ]
    return dict(ways[::-1] if re.search("cens|surv|aliv|lost|viv", name.lower()) else ways)


def refuse_other_kinds(table: Table) -> None:
    """Only where the table could not be read as animals, or says how many are at risk."""
    candidates = table.header.candidates
    fate = candidates.get("died", candidates.get("lost", [None]))[0]
    if candidates.keys() & {"entry", "born", "death"} or names_each_animal(table):
        return
    if fate is not None and not _holds_counts(table, fate):
        return
    keys = {}
    for reader, vocabulary, key, roles in _READERS:
        found = header_in(table.grid, table.header.rows, Wanted(vocabulary, {})).candidates
        counted = [column for role in roles for column in found.get(role, ())]
        fits = key in found and counted and fate in (None, *counted)
        if fits and len(set(table.cells_of(found[key][0]))) == len(table.rows):
            keys[reader] = table.headings[found[key][0]]
    if keys:
        raise Doubt(
            _(
                "This seems to have one row for each age or year, not for each animal. "
                "That is another kind of table: see {readers}.",
                readers=listing(keys),
            ),
            {_("Each row is one animal"): {"columns": {"exit": next(iter(keys.values()))}}},
        )


def _holds_counts(table: Table, fate: int) -> bool:
    """Fates may be numbered too: 0 and 1, 1 and 2, or one code for each kind of "event"."""
    if (values := table.figures(fate)) is None:
        return False
    if any(re.search(r"\b(at|n|em).?ris(k|co)", name.lower()) for name in table.headings):
        return True
    codes = set(values[values >= 0])
    return not (codes <= {0, 1} or codes <= {1, 2} or "event" in readings(table.headings[fate]))
