"""The cells of a working table as text: what each column shows, and where a pasted block goes."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from demolab.checking import answers
from demolab.checking.answers import Unreadable
from demolab.checking.columns import written_name
from demolab.checking.formulas import figure
from demolab.checking.table import TableSheet
from demolab.errors import DataError
from demolab.language import _, current_language, listing, number

MOST_CELLS = 200  # of one column


class Cells(NamedTuple):
    """A column from its own first row down: each cell with all its digits, and as it is shown."""

    exact: list[str]
    shown: list[str]
    is_formula: bool = False


def cells_of(sheet: TableSheet, name: str) -> Cells:
    blank = [""] * sheet.size(name)
    if typed := sheet.typed_cells(name):
        return Cells(typed, list(map(_shortened, typed)))
    is_formula = sheet.is_formula(name, sheet.text(name))
    try:
        values = sheet.read(name)[:MOST_CELLS]
    except Unreadable:
        return Cells(blank, blank, is_formula)
    undefined = "", "–" if is_formula else ""
    cells = [_written(value, current_language()) or undefined for value in values.tolist()]
    rest = blank[len(values) :]
    return Cells(
        [exact for exact, _shown in cells] + rest, [shown for _exact, shown in cells] + rest, is_formula
    )


def pasted(sheet: TableSheet, name: str, row: int, block: str) -> dict[str, str]:
    """The new text of each column that a block fills, when it is pasted at a column's `row`th cell.

    A block that has the table's headings or row labels goes where they say. Its copy of the data is left out.
    """
    if not block.strip():
        raise DataError(_("There is nothing to paste. Copy some cells in your spreadsheet first."))
    lines = [line.split("\t") for line in re.split(r"\r\n?|\n", block.rstrip("\r\n"))]
    width = max(map(len, lines))
    lines = [[cell.strip() for cell in line] + [""] * (width - len(line)) for line in lines]
    if len(lines) == 1 and width >= sheet.size(name):
        lines = [[cell] for cell in lines[0]]  # a column that was laid out as a row
    targets = _targets(sheet, name, lines)
    if not any(map(_is_number, lines[0])) and any(map(_is_word, lines[0])) and len(lines) > 1:
        del lines[0]
    rows: list[int | None] = [sheet.steps[name].first_row + row + down for down in range(len(lines))]
    if sheet.layout.heading.name in targets:
        rows = [_row_labelled(sheet, line[targets.index(sheet.layout.heading.name)]) for line in lines]
    elif row == 0 and len(lines) == len(sheet.layout.rows) > sheet.size(name) + 1:
        rows = list(range(len(lines)))  # the whole height of the table
    texts = {}
    for target, column in zip(targets, zip(*lines, strict=True), strict=True):
        if target in sheet.steps and (any(column) or len(targets) == 1):
            is_placed = sheet.layout.heading.name in targets or rows[0] == 0 < sheet.steps[target].first_row
            texts[target] = _with_cells(sheet, target, dict(zip(rows, column, strict=True)), is_placed)
    if not texts:
        raise DataError(_("Nothing was pasted, as none of those columns is one that you fill in."))
    return texts


def pasted_into(sheet: TableSheet, texts: dict[str, str]) -> str:
    return _("Pasted into: {names}.", names=listing([sheet.steps[name].label for name in texts], most=20))


def _targets(sheet: TableSheet, name: str, lines: list[list[str]]) -> list[str]:
    """The column of the table that each column of a block belongs to."""
    layout, steps = sheet.layout, list(sheet.steps)
    labelled = [layout.heading, *layout.data, *sheet.steps.values()]
    known = sheet.spellings | {written_name(column.label): column.name for column in labelled}
    named = [known.get(written_name(cell), "") for cell in lines[0]]
    if len(named) > 1 and len(set(named) - {""}) == sum(map(bool, lines[0])) > 0:
        return named  # every heading is that of a different column
    targets = []
    labels = [_row_labelled(sheet, line[0]) for line in lines[1:]]
    if len(named) > 1 and len(labels) > 2 and None not in labels and set(np.diff(labels)) == {1}:  # type: ignore[arg-type]
        targets.append(layout.heading.name)
        for index, column in enumerate([] if sheet.has_records else layout.data, start=1):
            copy = [_value(line[index]) for line in lines[1:] if index < len(line)]
            if copy != list(sheet.given[column.name][labels]):
                break
            targets.append(column.name)
    targets += steps[steps.index(name) :]
    if len(named) > len(targets):
        raise DataError(
            _(
                "Nothing was pasted. That block has {count} columns, and there is only room for: {names}.",
                count=len(named),
                names=listing([sheet.steps[step].label for step in steps[steps.index(name) :]], most=20),
            )
        )
    return targets[: len(named)]


def _with_cells(sheet: TableSheet, name: str, new: dict[int | None, str], only_own_rows: bool) -> str:
    """A column's text, with new cells in some of the table's rows."""
    cells, size = dict(enumerate(cells_of(sheet, name).exact)), sheet.size(name)
    for row, cell in new.items():
        index = -1 if row is None else row - sheet.steps[name].first_row
        if index >= 0 and (index < size or (cell and not only_own_rows)):
            cells[index] = cell
    if max(cells) >= MOST_CELLS or sum(map(len, cells.values())) > 25 * MOST_CELLS:
        raise DataError(_("Nothing was pasted, as that is far too long for this table."))
    listed = [cells.get(index, "") for index in range(max(cells) + 1)]
    return ("\t" if len(listed) == size else "\n").join(listed)


def _row_labelled(sheet: TableSheet, cell: str) -> int | None:
    rows = np.flatnonzero(sheet.layout.rows == _value(cell))
    return int(rows[0]) if len(rows) else None


def _value(cell: str) -> float:
    try:
        return float(answers.read([cell])[0])
    except Unreadable:
        return np.nan


def _is_number(cell: str) -> bool:
    return not _is_word(cell) and not np.isnan(_value(cell))


def _is_word(cell: str) -> bool:
    return cell[:1].isalpha() and cell.casefold() not in ("nan", "nd", "na", "n/a")


@lru_cache(maxsize=2048)
def _written(value: float, _language: str) -> tuple[str, str] | None:
    return (number(value, ".12g"), figure(value)) if math.isfinite(value) else None


def _shortened(cell: str) -> str:
    """A spreadsheet's long decimals would not fit in a cell."""
    return figure(_value(cell)) if len(cell) > 7 and _is_number(cell) else cell
