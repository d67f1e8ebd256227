"""Speak up where something that a reader did not use could change what the table means.

That may be words in a heading, a note beside the table, or a whole column. What is known to be harmless is
only listed in the account. The rest gets a warning, or a question if the result would very likely be wrong.
"""

import re
from collections.abc import Mapping

import numpy as np

from demolab.data.reading.grids import shown
from demolab.data.reading.headers import MEASURES, UNITS, WORDS, folded, readings, words_of
from demolab.data.reading.table import Table
from demolab.data.reading.values import is_blank, is_value
from demolab.inputs import Floats
from demolab.language import _, listing

_TIMES = ("age", "year", "entry", "exit", "death", "born")
_COUNTS = ("at_risk", "survivors", "deaths", "catch", "count", "recaptured")
_SHARE = r"(?<!\d)%|‰|per ?cent|proporc|proportion"
_SCALE = r"thousand|milha|million|milho|x ?10|\b000|\b(log|ln)(10)?\b"
_CODE = re.compile(r"(?<![\w.,])(-?\d+) ?(?:= ?|means |indicates |significa )[a-z]")
_FATES = WORDS["dead"] | WORDS["alive"]


def check_words(table: Table) -> None:
    """The words in the headings that were used, and in the notes around the table."""
    roles = [role for role in table.columns if role != "group"]
    for role in roles:
        heading = table.heading(role)
        is_share = role in (*_COUNTS, "mx") and re.search(_SHARE, folded(heading))
        if is_share or (role in ("deaths", "catch", "lost") and "cumul" in folded(heading)):
            question = _("{heading!r} seems to hold percentages or running totals.", heading=heading)
            table.ask(role, question + " " + _("Give the number of animals at each age alone."))
        elif table.is_guessed(role) and (unread := _unread_words(table, role)):
            table.warn(_("In {heading!r}, {words!r} was not understood.", heading=heading, words=unread))
    timed = [table.heading(role) for role in roles if role in _TIMES]
    for names in [timed, *(set(map(shown, table.cells_of(c)[:1000])) for c in table.unused())]:
        units = {UNITS[word] for name in names for word in words_of(name) if word in UNITS}
        if len(units) > 1 and len(names) < 5:  # in the headings, or in a column of units
            table.warn(
                _("{names} are read as if in the same units.", names=listing(map(repr, sorted(names))))
            )
    columns = [role for role in roles if role not in ("died", "lost")]  # a key to the fates is for fates.py
    for place, text in table.notes():
        codes = set(_CODE.findall(folded(text))) if not _FATES & set(words_of(text)) else set()
        coded = codes and any(codes & set(map(shown, table.cells(role))) for role in columns)
        if coded or (table.columns.keys() & _COUNTS and re.search(f"{_SHARE}|{_SCALE}|cumul", folded(text))):
            table.warn(_("{place} says {text!r}, but that was not applied.", place=place, text=text[:80]))


def _unread_words(table: Table, role: str) -> str:
    """Words beside the known heading. A description before a symbol, as in "young (mx)", needs no check."""
    names = {name.strip("@()") for tier in table.vocabulary[role] for name in tier}
    known = names | MEASURES | WORDS["harmless"] | WORDS["fillers"]
    first, *others = re.split(r"[()\[\]]", table.heading(role))
    if role in ("died", "lost"):
        known |= _FATES
        others = [part for part in others if not re.search("[=:]", part)]  # a key, which fates.py reads
    has_symbol = any(re.fullmatch(r"\([a-z]x\)", reading) for reading in readings(table.heading(role)))
    is_known = any(readings(first) & tier for tiers in table.vocabulary.values() for tier in tiers)
    for part in others if has_symbol or is_known else [first, *others]:
        words = [word for word in words_of(part) if not re.fullmatch(r"[a-z][xit]?|\d|(19|20)\d\d", word)]
        if not (known.issuperset(words) or readings(part) & names):
            return part.strip()
    return ""


def check_for_codes(table: Table, role: str, values: Floats) -> None:
    """A value far beyond all the others, such as 999 or the year 9999, often stands for "unknown"."""
    *rest, top = np.unique(np.append(0, values[~np.isnan(values)]))
    nines = re.fullmatch("9{2,}" if role in _TIMES else "9{3,}", f"{top:g}")
    factor = 3 if nines else 10 if role == "age" else 1000 if role in _TIMES else np.inf
    if len(rest) > (1 if nines and role == "age" else 2) and top > factor * rest[-1]:
        problem = _("That is far beyond the rest. If it is a code for 'unknown', leave the cell empty.")
        question = table.fault(role, int(np.argmax(values == top)), problem).question
        table.ask(role if nines and role == "age" else "", question)


def check_for_early_date(table: Table, days: Mapping[str, Floats]) -> None:
    """A spreadsheet or a database may put a date such as 1900-01-01 where there was none."""
    first, *rest = np.unique(np.concatenate([values[~np.isnan(values)] for values in days.values()]))
    if len(rest) > 1 and rest[0] - first > max(10 * 365, 5 * (rest[-1] - rest[0])):
        role = next(role for role, values in days.items() if first in values)
        problem = _("That is long before the other dates. If it stands for 'unknown', delete the row.")
        table.warn(table.fault(role, int(np.argmax(days[role] == first)), problem).question)


def check_table_of_counts(table: Table) -> None:
    """The words and the unused columns of any table but one of animals."""
    check_words(table)
    for role in filter(table.is_guessed, table.columns):
        if role in (*_COUNTS, "lx", "sx", "mx", "age"):
            _check_rivals(table, role)
    if table.columns.keys() & {"catch", "count"}:
        _check_effort(table)
    if table.is_open("group"):
        for column in table.unused():
            _check_labels(table, column)


def _check_rivals(table: Table, role: str) -> None:
    """Another column may be the same thing by another name, or other animals, such as the males."""
    values, names = table.figures(table.columns[role]), table.vocabulary[role]
    if values is None:
        return
    own, rivals = _stems(table.heading(role)), {}
    for name, other in table.spare(whole=role in _COUNTS).items():
        words = _stems(name)
        alike = own == words or (own < words and not table.is_vague(role))
        a_part = words & WORDS["parts"] or (words & WORDS["places"] and len(words_of(name)) > 1)
        same_role = role != "age" and readings(name) & (names.clear | names.vague) - {"lx"}
        clearer = table.is_vague(role) and words & names.clear
        could_be = same_role or clearer or ((alike or a_part) if role in _COUNTS else alike and a_part)
        harmless = words & (WORDS["traits"] | WORDS["derived"]) or "%" in name
        if could_be and not harmless and not _is_product(table, values, other):
            rivals[name] = np.nan_to_num(other)
    if rivals and "total" not in own and not np.array_equal(sum(rivals.values()), np.nan_to_num(values)):
        heading, others = table.heading(role), listing(map(repr, rivals))
        problem = _("Only {heading!r} is read, and not {names}.", heading=heading, names=others)
        advice = _("Check that it is the right column, or give one column for them all.")
        table.warn(f"{problem} {advice}", table.naming(role, *list(rivals)[:3]))


def _is_product(table: Table, values: Floats, other: Floats) -> bool:
    """Whether a column was worked out from two that are used, as a cohort's offspring are from nx and mx."""
    factors = (table.figures(table.columns[role]) for role in table.columns.keys() & {"lx", "at_risk"})
    return any(f is not None and np.allclose(f * values, other, rtol=0.05, equal_nan=True) for f in factors)


def _check_effort(table: Table) -> None:
    """Twice the searching finds more animals, whatever the population does."""
    for name, values in table.spare().items():
        if WORDS["effort"] & set(words_of(name)) and np.nanmax(values) > np.nanmin(values):
            question = _(
                "{heading!r} differs between rows, but the counts are read as if the effort were equal.",
                heading=name,
            )
            table.warn(question)


def _check_labels(table: Table, column: int) -> None:
    """A column of a few repeated names, such as sites, may part the rows into several populations."""
    name, cells = table.headings[column], [cell for cell in table.cells_of(column) if not is_blank(cell)]
    words, labels = set(words_of(name)), list(dict.fromkeys(map(shown, cells)))
    parting = WORDS["places"] | ({"sex", "sexo", "year", "ano"} if table.columns.keys() & _COUNTS else set())
    known = words & parting and words <= parting | {"name", "id", "code"}
    repeats, in_words = len(labels) < len(cells), not any(map(is_value, cells))
    unknown = in_words and repeats and not words & (WORDS["remarks"] | WORDS["traits"] | MEASURES)
    if len(labels) > 1 and (unknown or (known and (repeats or in_words))):
        question = _(
            "The rows differ in {heading!r} ({labels}), but are read as one population. "
            "If they are not, read each by itself.",
            heading=name,
            labels=listing(label[:30] for label in labels),
        )
        table.warn(question, table.naming("group", name) if "group" in table.vocabulary else None)


def _stems(heading: str) -> set[str]:
    return {word.rstrip("0123456789") for word in words_of(heading)} - {""}
