"""Save a table so that a spreadsheet opens it as it was, and never over a file unasked."""

import csv
import datetime
import io
import math
import numbers
import os
from pathlib import Path

import pandas as pd

from demolab import inputs
from demolab.data.column_names import column_names
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, current_language


def save_table(
    table: pd.DataFrame, path: str | os.PathLike[str], *, decimal: str | None = None, overwrite: bool = False
) -> None:
    """Save as .xlsx, which suits Excel in any language, or as .csv.

    A CSV has commas between cells if `decimal` is ".", and semicolons if it is ","; by default it
    follows demolab's language. Text stays text in both: a CSV gets an apostrophe before "=1+1".
    """
    write_new(path, table_bytes(table, file_kind(path, ("xlsx", "csv")), decimal), overwrite)


def table_bytes(table: pd.DataFrame, kind: str = "xlsx", decimal: str | None = None) -> bytes:
    """The content of the file, the same on every run."""
    inputs.table("table", table, ())
    mark = inputs.choice("decimal", decimal or DECIMAL_MARKS[current_language()], (".", ","))
    if any(name is not None for name in table.index.names):
        table = table.reset_index(allow_duplicates=True)
    rows = [[_cell(value) for value in row] for row in (table.columns, *table.itertuples(index=False))]
    return _xlsx({"Sheet1": rows}) if kind == "xlsx" else _csv(rows, mark)


def study_workbook(study: pd.DataFrame, source: str) -> bytes:
    """An exercise's data, with where they are from on a second sheet."""
    return _xlsx({_("Data"): study_rows(study), _("Source"): [[source]]})


def study_rows(study: pd.DataFrame) -> list[list[str | float]]:
    """The headings come first. A translated one keeps its English name, which the exercise's text uses."""

    def heading(name: str) -> str:
        translated = column_names().get(name, name)
        return name if translated.replace(" ", "_") == name else f"{translated} ({name})"

    table = study.reset_index() if study.index.name else study
    return [list(map(_cell, row)) for row in (map(heading, table.columns), *table.itertuples(index=False))]


def file_kind(path: str | os.PathLike[str], kinds: tuple[str, ...]) -> str:
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in kinds:
        endings = ", ".join("." + kind for kind in kinds)
        raise DataError(
            _("End the name {name!r} with one of: {endings}.", name=os.fspath(path), endings=endings)
        )
    return kind


def write_new(path: str | os.PathLike[str], content: bytes, overwrite: bool) -> None:
    name = os.fspath(path)
    mode = "wb" if inputs.switch("overwrite", overwrite) else "xb"
    try:
        with Path(path).expanduser().open(mode) as file:
            file.write(content)
    except FileExistsError:
        raise DataError(
            _(
                "{name!r} exists already, and was left as it is. "
                "Choose another name, or ask to overwrite it.",
                name=name,
            )
        ) from None
    except OSError as reason:
        raise DataError(
            _(
                "{name!r} cannot be written ({reason}). Close it in Excel, or check the folder.",
                name=name,
                reason=reason.strerror,
            )
        ) from None


def _cell(value: object) -> str | float:
    if isinstance(value, numbers.Real) and math.isfinite(value):
        return float(value)
    return "" if pd.isna(value) is True else str(value)


def _csv(rows: list[list[str | float]], mark: str) -> bytes:
    def written(cell: str | float) -> str:
        if isinstance(cell, float):
            return f"{cell:.15g}".replace(".", mark)
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell

    text = io.StringIO()
    csv.writer(text, delimiter="," if mark == "." else ";").writerows(map(written, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _xlsx(sheets: dict[str, list[list[str | float]]]) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    write = sheet.write_number if isinstance(cell, float) else sheet.write_string
                    if cell != "" and write(row, column, cell) != 0:
                        raise DataError(_("The table is too large for a workbook. Save it as CSV."))
    return file.getvalue()
