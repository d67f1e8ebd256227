"""An exercise's working table on its page: the part as it is built, and what table.js asks of Python.

In each request, `cell` and `saved` are those of the page's answer boxes, which hold the table's columns.
"""

from functools import lru_cache
from typing import Any

from demolab.checking import grid, pasting
from demolab.checking.table import TableSheet
from demolab.course.cells import Call
from demolab.course.questions import work_shown
from demolab.course.saved_work import offered, saved_file
from demolab.course.tables import View, view_of, views_of
from demolab.errors import DataError
from demolab.exploring.downloads import data_address
from demolab.exploring.vector import picture_html
from demolab.language import _, current_language
from demolab.site.boxes import tutors_of


def part(call: Call) -> str:
    from demolab.site.parts import render  # a browser has no Jinja

    sheet, view = work_shown(call)
    words = {
        "waiting": _("The table and the figure will follow as soon as Python has loaded."),
        "failed": _("Python could not be reached. What you typed is kept. Try again when you are online."),
        "replaced": _("The formula of this column has been replaced by its values."),
        "filled": _("The formula has filled the column."),
        "right": _("Every column that you have filled in is right."),
        "empty": _("No answer yet."),
        "locked": _("This column cannot be changed while you go through its steps."),
    }
    return render(
        "table",
        lesson=sheet.lesson,
        view=view,
        tabs=[sheet.steps[name] for name in view.columns],
        settings={
            "sizes": {name: sheet.size(name) for name in sheet.steps},
            "names": list(sheet.spellings),
            "words": words,
        },
        tables=_tables(sheet, view),
        picture=_picture(sheet, view),
        help=grid.formula_help(sheet),
        saves=offered(view),
        columns=_("Columns of this step"),
        check=_("Check the table"),
        undo=_("Undo"),
        keys=_("Tab, Enter and the arrow keys move between cells, and Esc leaves the table."),
    )


def shown(cell: str, saved: dict[str, Any], pictures: list[str], tables: list[str]) -> dict[str, Any]:
    """Every column's cells, the pictures of some views, and the empty tables of some."""
    sheet, views = _opened(cell, current_language())
    typed = {name: state["draft"] for name, state in saved.items()}
    held = typed
    if any(state.get("steps") is not None for state in saved.values()):  # a box may hold a step's text
        held = {name: tutor.held for name, tutor in tutors_of(cell, saved)[1].items()}
    for name, text in held.items():
        sheet.hold(name, text)
    return {
        "columns": {
            name: pasting.cells_of(sheet, name)._asdict() | {"text": text, "locked": held[name] != text}
            for name, text in typed.items()
            if name in sheet.steps
        },
        "pictures": {name: _picture(sheet, views[name]) for name in pictures},
        "tables": {name: _tables(sheet, views[name]) for name in tables},
    }


def paste(cell: str, saved: dict[str, Any], name: str, row: int, block: str) -> dict[str, Any]:
    sheet, _tutors = tutors_of(cell, saved)
    assert isinstance(sheet, TableSheet)
    try:
        texts = pasting.pasted(sheet, name, row, block)
    except DataError as reason:
        return {"texts": {}, "message": str(reason)}
    return {"texts": texts, "message": pasting.pasted_into(sheet, texts)}


def save(cell: str, saved: dict[str, Any], view: str, kind: str) -> dict[str, str]:
    name, content = saved_file(*view_of(tutors_of(cell, saved)[0], view), kind)
    return {"name": name, "address": data_address(name, content)}


@lru_cache(maxsize=4)
def _opened(cell: str, _language: str) -> tuple[TableSheet, dict[str, View]]:
    """Kept from one key to the next, so that only the columns that change are worked out again."""
    sheet, _tutors = tutors_of(cell, {})
    assert isinstance(sheet, TableSheet)
    return sheet, views_of(sheet)


def _tables(sheet: TableSheet, view: View) -> str:
    steps = view.steps(sheet)
    records = grid.records_html(sheet) if view.records else ""
    return records + grid.table_html(sheet, steps, editable=True) if steps else ""


def _picture(sheet: TableSheet, view: View) -> str:
    return picture_html(picture) if (picture := view.picture(sheet)) else ""
