"""An exercise's working table, from its table.yaml, and the student's own figures, from its figures.py."""

import keyword
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from demolab import inputs
from demolab.checking.table import Column, Layout, TableSheet
from demolab.checking.worksheet import Worksheet
from demolab.course.course import current_course
from demolab.course.entries import Entry
from demolab.errors import DataError, collected_warnings
from demolab.exploring.picture import Picture
from demolab.language import _

FILE = "table.yaml"


class View(NamedTuple):
    """What one call of `dl.show_work` shows.

    The table has the `columns` that are worked out here, after all the earlier ones. `records` puts the
    animals' records beside it, and `saves` adds the buttons that save the figure and the table.
    """

    name: str
    columns: list[str]
    figure: Callable[[TableSheet], Picture] | None
    records: bool
    saves: bool
    whole: bool

    def steps(self, sheet: TableSheet) -> list[Column]:
        """The student's columns that it shows."""
        names = list(sheet.steps)
        count = len(names) if self.whole else max((names.index(name) + 1 for name in self.columns), default=0)
        return list(sheet.steps.values())[:count]

    def picture(self, sheet: TableSheet) -> Picture | None:
        with collected_warnings(), np.errstate(all="ignore"):
            return self.figure(sheet) if self.figure else None


def exercise_sheet(lesson: str, *arguments: Any, **options: Any) -> Worksheet:
    """An exercise's worksheet, with its working table if it has one. The arguments are a Worksheet's."""
    sheet = Worksheet(lesson, *arguments, **options)
    fields = _fields(lesson)
    return TableSheet(_layout(fields, sheet), lesson, *arguments, **options) if fields else sheet


def views_of(sheet: Worksheet) -> dict[str, View]:
    if not isinstance(sheet, TableSheet):
        return {}
    modules = current_course().lesson(sheet.lesson).modules("figures.py")
    figures = {name: draw for module in modules for name, draw in getattr(module, "FIGURES", {}).items()}
    views = {}
    for name, entry in _fields(sheet.lesson)["views"].named().items():
        fields = entry.fields((), ("columns", "figure", "records", "save", "whole_table"))
        views[name] = View(
            name,
            [item.one_of(sheet.steps) for item in fields["columns"].items()] if "columns" in fields else [],
            figures[fields["figure"].one_of(figures)] if "figure" in fields else None,
            *(key in fields and fields[key].flag() for key in ("records", "save", "whole_table")),
        )
    return views


def view_of(sheet: Worksheet, name: str) -> tuple[TableSheet, View]:
    if not isinstance(sheet, TableSheet):
        raise DataError(_("{lesson} has no working table. Declare one in table.yaml.", lesson=sheet.lesson))
    views = views_of(sheet)
    return sheet, views[inputs.choice("name", name, views)]


def own_figures(sheet: Worksheet) -> list[Picture]:
    """The figures that a student can save, drawn from the answers entered. None if no column has a value."""
    if not isinstance(sheet, TableSheet) or all(np.isnan(sheet.own(name)).all() for name in sheet.steps):
        return []
    views = {view.figure: view for view in views_of(sheet).values() if view.saves}
    return [picture for view in views.values() if (picture := view.picture(sheet))]


def table_texts(entry: Entry) -> Iterator[str]:
    """All that a translator must translate in one part of table.yaml."""
    for key, inner in entry.value.items() if isinstance(entry.value, dict) else ():
        yield from [inner.value] if key == "label" and isinstance(inner.value, str) else table_texts(inner)


def _fields(lesson: str) -> dict[str, Entry]:
    entries = current_course().lesson(lesson).entries(FILE)
    if not entries:
        return {}
    return Entry(next(iter(entries.values())).file, 1, entries).fields(("rows", "columns", "views"), ["data"])


def _layout(fields: dict[str, Entry], sheet: Worksheet) -> Layout:
    data = sheet.data
    assert data is not None
    about = fields["rows"].fields(["name"], ("label", "symbols", "from", "to"))
    heading = _column(about["name"].text(), fields["rows"], about)
    if heading.name in data:
        rows = data[heading.name].to_numpy(float)
    else:
        fields["rows"].fields(("from", "to"), about)
        rows = np.arange(about["from"].number(), about["to"].number() + 0.5, dtype=float)
    numeric = list(data.select_dtypes(["number", "bool"]))
    given = [
        _column(entry.one_of(numeric, name), entry, entry.fields((), ("label", "symbols")))
        for name, entry in (fields["data"].named() if "data" in fields else {}).items()
    ]
    sizes = {name: working.size for name in sheet.names if (working := sheet.posed(name).working)}
    steps = []
    for name, entry in fields["columns"].named().items():
        entry.one_of([name for name, size in sizes.items() if size > 1], name)
        about = entry.fields((), ("label", "symbols", "from"))
        first = int(np.searchsorted(rows, about["from"].number())) if "from" in about else 0
        if first + sizes[name] > len(rows):
            raise entry.fault(
                _("This column has {count} values, which do not fit in the rows.", count=sizes[name])
            )
        column = _column(name, entry, about)._replace(first_row=first)
        steps.append(column if "label" in about else column._replace(label=sheet.posed(name).question.title))
    return Layout(heading, rows, given, sorted(steps, key=lambda step: sheet.names.index(step.name)))


def _column(name: str, entry: Entry, about: dict[str, Entry]) -> Column:
    symbols = [item.text() for item in about["symbols"].items()] if "symbols" in about else []
    for word in (name, *symbols):
        if not word.isidentifier() or keyword.iskeyword(word) or word in ("e", "E"):
            raise entry.fault(_("“{word}” cannot be a name in a formula. Choose another word.", word=word))
    return Column(name, about["label"].words() if "label" in about else name, symbols)
