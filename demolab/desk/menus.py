"""The menus through which the user says what each column, and each code for a fate, means."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from demolab.data.reading.animal_roles import fate_role
from demolab.data.reading.fates import meanings
from demolab.data.reading.grids import letters
from demolab.data.reading.headers import wording
from demolab.data.reading.table import Table
from demolab.exploring.explorer import Choice
from demolab.language import _

MOST_CODES = 30
ENCODINGS = ("utf-8", "cp1252", "mac_roman", "cp850", "cp1250", "cp1251", "utf-16")

# The reader's argument that a menu sets, and which role or code of it, as in ("columns", "exit").
Key = tuple[str, str]


class Menu(NamedTuple):
    """`value` is the option on show, or "" for none. A `folded` menu is seldom needed.

    One with no options is a field to type in.
    """

    choice: Choice
    value: Any
    folded: bool = False


def headings_of(table: Table) -> list[str]:
    """A column with no heading goes by its letter."""
    return [name or f"({letters(column)})" for column, name in enumerate(table.headings)]


def menus_for(
    table: Table | None, used: Mapping[str, str], sheets: list[str], options: Mapping[str, Any]
) -> dict[Key, Menu]:
    """`used` has the heading that was read for each role, and `options` what the user has chosen."""
    unsaid: dict[Any, str] = {"": _("work it out")}
    menus = {}
    if len(sheets) > 1:
        choice = Choice(_("Sheet"), unsaid | {name: name for name in sheets})
        menus["sheet", ""] = Menu(choice, table.grid.sheet if table else options.get("sheet", ""))
    others = {"decimal": Choice(_("Decimal mark"), unsaid | {".": "0.5", ",": "0,5"})}
    if not sheets:
        others["encoding"] = Choice(_("Encoding"), unsaid | {name: name for name in ENCODINGS})
    if table:
        names = {"": _("no column")} | {name: name for name in headings_of(table)}
        # The roles in use, and the usual ones, are always on show.
        rare = {"death", "duration", "born", "frequency", "survivors", "added", "offspring"} - used.keys()
        for role in table.vocabulary:
            label = wording(role)[0].upper() + wording(role)[1:]
            menus["columns", role] = Menu(Choice(label, names), used.get(role, ""), role in rare)
        if "died" in table.vocabulary:
            menus |= _fates(table, used, options)
            others["day_first"] = Choice(_("Dates"), unsaid | {True: "31/12/2024", False: "12/31/2024"})
    return menus | {(name, ""): Menu(choice, options.get(name, ""), True) for name, choice in others.items()}


def _fates(table: Table, used: Mapping[str, str], options: Mapping[str, Any]) -> dict[Key, Menu]:
    role = fate_role(table)
    if role is None or used.get(role) != table.heading(role):
        return {}
    codes = meanings(table, role, options.get("dead"), options.get("alive"))
    fates = {"": _("choose…"), "dead": _("dead"), "alive": _("alive when last seen")}
    return {
        ("fate", code): Menu(
            Choice(_("{code!r} means", code=code[:30]) if code else _("An empty cell means"), fates),
            {None: "", 1: "dead", 0: "alive"}[fate],
        )
        for code, fate in codes.items()
        if len(codes) <= MOST_CODES
    }
