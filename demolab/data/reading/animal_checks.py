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
    no_row_twice = len(set(zip(exits, died, strict=True))) == len(exits) > 1
    like_a_tally = no_row_twice and "entry" not in table.columns and not names_each_animal(table)
    for column in table.unused():
        _question_repeated_animals(table, column, exits, died)
        if table.is_open("lost") and fate not in table.named:
            _question_other_fates(table, column, died, fate)
        if "exit" in table.columns:
            _question_earlier_end(table, column, died)
    recognised = {table.headings[c]: role for role, found in table.header.candidates.items() for c in found}
    for name, values in table.spare().items():
        unknown = (name not in recognised or tells_time(name)) and not _describes(name)
        if unknown and table.is_vague("exit") and "duration" not in table.named:
            # A plain "age" is often the age at tagging, beside the time for which the animal was followed.
            is_age = bool(readings(table.heading("exit")) & {"age", "idade"})
            stop = is_age and (
                tells_time(name) or bool(re.search("follow|monitor|surv(?!ey)|seguim", name.lower()))
            )
            if stop or ((is_age or tells_time(name)) and np.nanmax(values) > 2):
                table.could_be("exit", name, stop=stop)
        if unknown and table.is_open("entry") and "born" not in table.columns and np.all(values <= exits):
            table.could_be("entry", name)
        if like_a_tally and unknown and values.max() > 2 and not tells_time(name):
            _question_tally(table, name, values)
    for column in table.header.candidates.get("frequency", ()):
        in_front = column < min(table.columns.values()) and readings(table.headings[column]) & IDENTIFIERS
        if column in table.unused() and not in_front and (counts := table.figures(column)) is not None:
            _question_tally(table, table.headings[column], counts)


def _describes(heading: str) -> bool:
    words = set(words_of(heading))
    return bool(words & WORDS["traits"]) or words <= WORDS["places"]


def _question_tally(table: Table, name: str, values: Floats) -> None:
    """Whole numbers may count animals, unless they are row numbers, rings or radio frequencies."""
    in_a_band, steps = values.max() < 1.25 * values.min(), np.diff(values)
    in_order = len(values) > 4 and (np.all(steps == 1) or (in_a_band and np.all(steps > 0)))
    labels = in_order or (in_a_band and values.min() > 20_000)
    if table.is_open("frequency") and not np.nansum(values % 1) and np.nanmax(values) > 1 and not labels:
        table.could_be("frequency", name)


def names_each_animal(table: Table) -> bool:
    return any(
        readings(table.headings[c]) & IDENTIFIERS and len(set(table.cells_of(c))) == len(table.rows)
        for c in table.unused()
    )


def _question_repeated_animals(table: Table, column: int, exits: Floats, died: np.ndarray) -> None:
    """A row for each check counts an animal many times. Periods that follow one another do not."""
    name, cells = table.headings[column], table.cells_of(column)
    known = bool(readings(name) & WORDS["names"]) or "id" in words_of(name)
    if not known and (len(set(cells)) < 3 or _describes(name)):
        return
    others = {role: table.cells(role) if role in table.columns else "" for role in ("group", "entry")}
    rows = pd.DataFrame({"name": list(map(shown, cells)), "exit": exits, "died": died, **others})
    rows = rows[~rows["name"].map(is_blank)].sort_values("exit")
    again = rows.duplicated(["name", "group", "entry"], keep="last")
    like_checks = not rows["died"][again].any() and not rows.duplicated(["name", "group", "exit"]).any()
    if again.any() and (known or (like_checks and again.mean() >= 0.5 and died.any())):
        question = _(
            "{name!r} has more than one row under {heading!r}, and each row counts as another animal. "
            "If the rows are checks of the same animals, keep only the last of each.",
            name=rows["name"][again].iloc[0],
            heading=name,
        )
        table.ask("exit" if known and like_checks else "", question)


def _question_other_fates(table: Table, column: int, died: np.ndarray, fate: str | None) -> None:
    """Flags that differ among the dead matter if nobody would survive, or if they speak of losses."""
    name, cells = table.headings[column], table.cells_of(column)
    ticked = not fate and "entry" not in table.columns and "" in cells and len(set(cells)) == 2
    if WORDS["traits"] & set(words_of(name)) or not (ticked or holds_fates(cells)):
        return
    censors = re.search("(?<!left.)cens", name.lower())
    of_the_dead = {cell for cell, dead in zip(cells, died, strict=True) if dead}
    if len(of_the_dead) > 1 and (died.all() or censors or re.search("lost|perdid", name.lower())):
        answers = fate_answers(table, column) if died.all() else {}
        question = _("The animals counted as dead differ in {heading!r}. Were some not dead?", heading=name)
        if censors or not fate:
            raise Doubt(question, {**answers, **table.naming("lost", None)})
        table.warn(question, answers)


def _question_earlier_end(table: Table, column: int, died: np.ndarray) -> None:
    """A time before the exit, given for the dead alone or for some survivors alone, may be the true end."""
    name, cells = table.headings[column], table.cells_of(column)
    filled = np.array([not is_blank(cell) for cell in cells])
    role = "death" if np.array_equal(filled, died) else "" if died[filled].any() else "lost"
    if role and table.is_open(role) and (tells_time(name) or holds_dates({name: cells})):
        since_entry = "entry" in table.columns and not any(map(is_before, cells, table.cells("entry")))
        if any(map(is_before, cells, table.cells("exit"))) and (since_entry or not filled.all()):
            table.could_be(role, name, stop=table.is_guessed("exit"))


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
        question = _("This seems to have a row for each age or year: see {readers}.", readers=listing(keys))
        raise Doubt(question, {_("Each row is one animal"): {"columns": {"exit": next(iter(keys.values()))}}})


def _holds_counts(table: Table, fate: int) -> bool:
    """Fates may be numbered too: 0 and 1, 1 and 2, or one code for each kind of "event"."""
    if (values := table.figures(fate)) is None:
        return False
    if any(re.search(r"\b(at|n|em).?ris(k|co)", name.lower()) for name in table.headings):
        return True
    codes = set(values[values >= 0])
    return not (codes <= {0, 1} or codes <= {1, 2} or "event" in readings(table.headings[fate]))
