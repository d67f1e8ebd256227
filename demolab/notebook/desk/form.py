"""The menus through which the user says what each column, and each code for a fate, means."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import ipywidgets as widgets

from demolab.data.reading.animal_roles import fate_role
from demolab.data.reading.fates import meanings
from demolab.data.reading.grids import letters
from demolab.data.reading.headers import wording
from demolab.data.reading.table import Table
from demolab.exploring.explorer import Choice
from demolab.language import _
from demolab.notebook.sliders import Menu, close

LOOK: dict[str, Any] = {"layout": {"width": "auto"}, "style": {"description_width": "initial"}}
MOST_CODES = 30
ENCODINGS = ("utf-8", "cp1252", "mac_roman", "cp850", "cp1250", "cp1251", "utf-16")


class Form:
    """`menus` are keyed by argument, and role or code. A choice gives `answer` the arguments it sets."""

    def __init__(self, answer: Callable[[Mapping[str, Any]], None]) -> None:
        self._answer, self._filling = answer, False
        self._named: Mapping[str, str | None] = {}
        self._choices: dict[tuple[str, str], Choice] = {}
        self.menus: dict[tuple[str, str], Menu] = {}
        self._columns, self._fates, self._others = grid(), grid(), grid()
        more = widgets.Accordion([self._others], selected_index=None)
        more.set_title(0, _("Decimal mark, dates and encoding"))
        self.box = widgets.VBox([self._columns, self._fates, more])

    def fill(
        self, table: Table | None, used: Mapping[str, str], sheets: list[str], options: Mapping[str, Any]
    ) -> None:
        """Show the heading `used` for each role. An unchanged menu stays, and so keeps the focus."""
        self._named = options.get("columns", {})
        wanted = {(name, ""): (choice, options.get(name, "")) for name, choice in _others(table).items()}
        if len(sheets) > 1:
            names = {"": _("work it out")} | {name: name for name in sheets}
            wanted["sheet", ""] = (
                Choice(_("Sheet"), names),
                table.grid.sheet if table else options.get("sheet", ""),
            )
        if table:
            wanted |= _roles(table, used) | _fates(table, used, options)

        self._filling = True
        stale = [
            self.menus.pop(key)
            for key in self._choices
            if key not in wanted or wanted[key][0] != self._choices[key]
        ]
        self._choices = {key: choice for key, (choice, _value) in wanted.items()}
        for key, (choice, value) in wanted.items():
            if key not in self.menus:
                self.menus[key] = menu = Menu(choice)
                menu.layout.width, menu.style.description_width = "auto", "55%"
                menu.observe(partial(self._chosen, *key), "value")
            self.menus[key].value = value
        self._filling = False
        boxes = {"sheet": self._columns, "columns": self._columns, "fate": self._fates}
        for box in (self._columns, self._fates, self._others):
            box.children = [self.menus[key] for key in wanted if boxes.get(key[0], self._others) is box]
        if stale:
            close(widgets.Box(stale))

    def _chosen(self, argument: str, key: str, change: dict[str, Any]) -> None:
        if self._filling:
            return
        value = None if change["new"] == "" else change["new"]
        if argument == "columns":
            kept = {role: name for role, name in self._named.items() if name is None or name != value}
            self._answer({"columns": kept | {key: value}})
        elif argument == "fate":
            fates = {code: menu.value for (name, code), menu in self.menus.items() if name == "fate"}
            self._answer(
                {fate: [code for code in fates if fates[code] == fate] or None for fate in ("dead", "alive")}
            )
        else:
            self._answer({argument: value})


def grid(*children: widgets.Widget) -> widgets.GridBox:
    """Two columns, or one on a phone."""
    columns = "repeat(auto-fill, minmax(min(100%, max(320px, 45%)), 1fr))"
    return widgets.GridBox(children, layout={"grid_template_columns": columns, "grid_gap": "0 16px"})


def headings_of(table: Table) -> list[str]:
    """A column with no heading goes by its letter."""
    return [name or f"({letters(column)})" for column, name in enumerate(table.headings)]


def _roles(table: Table, used: Mapping[str, str]) -> dict[tuple[str, str], tuple[Choice, Any]]:
    names = {"": _("no column")} | {name: name for name in headings_of(table)}
    return {
        ("columns", role): (Choice(wording(role)[0].upper() + wording(role)[1:], names), used.get(role, ""))
        for role in table.vocabulary
    }


def _fates(
    table: Table, used: Mapping[str, str], options: Mapping[str, Any]
) -> dict[tuple[str, str], tuple[Choice, Any]]:
    role = fate_role(table)
    if role is None or "died" not in table.vocabulary or used.get(role) != table.heading(role):
        return {}
    codes = meanings(table, role, options.get("dead"), options.get("alive"))
    fates = {"": _("choose…"), "dead": _("dead"), "alive": _("alive when last seen")}
    return {
        ("fate", code): (
            Choice(_("{code!r} means", code=code[:30]) if code else _("An empty cell means"), fates),
            {None: "", 1: "dead", 0: "alive"}[fate],
        )
        for code, fate in codes.items()
        if len(codes) <= MOST_CODES
    }


def _others(table: Table | None) -> dict[str, Choice]:
    unsaid: dict[Any, str] = {"": _("work it out")}
    choices = {
        "decimal": Choice(_("Decimal mark"), unsaid | {".": "0.5", ",": "0,5"}),
        "encoding": Choice(_("Encoding"), unsaid | {name: name for name in ENCODINGS}),
    }
    if table and "died" in table.vocabulary:
        choices["day_first"] = Choice(_("Dates"), unsaid | {True: "31/12/2024", False: "12/31/2024"})
    return choices
