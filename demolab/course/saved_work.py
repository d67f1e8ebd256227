"""A student's own figure and table as files for a report, each with its caption, in the language in use."""

import io

from demolab.checking.grid import spreadsheet_rows
from demolab.checking.table import TableSheet
from demolab.course.tables import View
from demolab.language import _


def offered(view: View) -> dict[str, str]:
    """The kinds of file that a view can be saved as, and the words on the button for each."""
    kinds = {"png": _("Save the figure")} if view.figure else {}
    kinds |= {"xlsx": _("Save the table")} if view.columns or view.whole else {}
    return kinds if view.saves else {}


def saved_file(sheet: TableSheet, view: View, kind: str) -> tuple[str, bytes]:
    """The file's name and its content."""
    return f"{sheet.lesson}-{view.name}.{kind}", _figure(sheet, view) if kind == "png" else _table(sheet)


def _figure(sheet: TableSheet, view: View) -> bytes:
    from matplotlib.image import imsave

    from demolab.exploring.figures import pixels

    picture, file = view.picture(sheet), io.BytesIO()
    assert picture
    imsave(file, pixels(picture, [picture.caption, sheet.source]), format="png")
    return file.getvalue()


def _table(sheet: TableSheet) -> bytes:
    import pandas as pd

    from demolab.data.saving import table_bytes

    headings, *rows = spreadsheet_rows(sheet)
    notes = ["", f"{_('The working for each step of the exercise.')} {sheet.source}"]
    for name, step in sheet.steps.items():
        if sheet.is_formula(name, sheet.text(name)):
            notes.append(f"{step.label}: {sheet.text(name).strip()}")
    rows += [[note, *[""] * (len(headings) - 1)] for note in notes]
    return table_bytes(pd.DataFrame(rows, columns=pd.Index(headings)), "xlsx")
