"""Lay a working table out: as HTML for a page or a notebook, and as rows for a spreadsheet."""

from collections.abc import Sequence
from html import escape

import numpy as np

from demolab.checking.formulas import figure
from demolab.checking.pasting import cells_of
from demolab.checking.table import Column, TableSheet
from demolab.language import _
from demolab.methods.results import NOT_MATHS

# The keypad that a phone should offer. Other kinds may need a minus sign, which these keypads lack.
_KEYPADS = {"count": "numeric", "share": "decimal", "variance": "decimal", "positive": "decimal"}


def given_columns(sheet: TableSheet) -> list[Column]:
    """The rows' labels, and any data that have a value for each row."""
    return [sheet.layout.heading, *([] if sheet.has_records else sheet.layout.data)]


def table_html(sheet: TableSheet, steps: Sequence[Column], *, editable: bool) -> str:
    """With fields to type in, which a page's script fills, or else with the values as text."""
    shown = {step.name: cells_of(sheet, step.name).shown for step in steps}
    wrong = {} if editable else {step.name: sheet.first_wrong_row(step.name) for step in steps}
    heading, *data = given_columns(sheet)

    def given(column: Column, row: int) -> str:
        values = sheet.given[column.name]
        return figure(values[row]) if row < len(values) else ""

    def cell(step: Column, row: int) -> str:
        index = row - step.first_row
        if not 0 <= index < len(shown[step.name]):
            return '<td class="outside"></td>'
        if not editable:
            text = escape(shown[step.name][index])
            return f'<td class="wrong">✗ {text}</td>' if index == wrong[step.name] else f"<td>{text}</td>"
        label = escape(f"{step.label}, {heading.label} {given(heading, row) or '+'}")
        return (
            f'<td><input data-column="{step.name}" data-row="{index}" aria-label="{label}" readonly '
            f'inputmode="{_KEYPADS.get(sheet.kind(step.name), "text")}" enterkeyhint="next" '
            'autocomplete="off" autocapitalize="off" spellcheck="false"></td>'
        )

    count = max(step.first_row + len(shown[step.name]) for step in steps)
    rows = [
        f'<th scope="row">{given(heading, row) or "+"}</th>'
        + "".join(f'<td class="given">{given(column, row)}</td>' for column in data)
        + "".join(cell(step, row) for step in steps)
        for row in range(count)
    ]
    headings = [_heading(column) for column in (heading, *data)]
    headings += [_heading(step, sheet.kind(step.name)) for step in steps]
    return _table(_("Your working"), "grid", headings, rows)


def records_html(sheet: TableSheet) -> str:
    """The data, where they have a row for each animal."""
    data = sheet.layout.data
    rows = [
        "".join(f'<td class="given">{figure(value)}</td>' for value in record)
        for record in zip(*(sheet.given[column.name] for column in data), strict=True)
    ]
    return _table(_("The data"), "records", list(map(_heading, data)), rows)


def formula_help(sheet: TableSheet) -> str:
    """What a formula can hold, folded. Its examples are not those of any step."""
    functions = {
        _("count(a = x, b > 0)"): _("how many records meet all the conditions, for each row"),
        _("previous(a, 1)"): _("a in the row above, or 1 in the first row; a may be this column itself"),
        _("next(a)"): _("a in the row below"),
        _("running_product(a)"): _("the product of a in this row and all the rows above"),
        _("running_total(a)"): _("the total of a in this row and all the rows above"),
        _("sum(a), product(a), last(a)"): _("one number from a whole column"),
        _("rows(a, 3, 8)"): _("a in the rows labelled 3 to 8 only, as in sum(rows(a, 3, 8))"),
        _("iferror(a, 1)"): _("a, or 1 where a has no value, as after a division by zero"),
        _("a^2, sqrt(a), exp(a), ln(a)"): _("a square, a square root, an exponential and a logarithm"),
    }
    lines = [f"<dt><code>{escape(call)}</code></dt><dd>{escape(use)}</dd>" for call, use in functions.items()]
    how = _(
        "Begin with = and use the short names at the top of the columns. The formula is worked out for "
        "every row, and follows any change that you make to an earlier column. Here, a and b stand for "
        "any column or sum."
    )
    return (
        f'<details class="formula-help {NOT_MATHS}"><summary>{escape(_("How to write a formula"))}</summary>'
        f"<p>{escape(how)}</p><dl>{''.join(lines[not sheet.has_records :])}</dl></details>"
    )


def spreadsheet_rows(sheet: TableSheet) -> list[list[object]]:
    """The headings, and then the table's rows with all their digits."""
    columns = [[column.label, *sheet.given[column.name]] for column in given_columns(sheet)]
    columns += [
        [step.label, *[np.nan] * step.first_row, *sheet.own(step.name)] for step in sheet.steps.values()
    ]
    height = max(map(len, columns))
    return [[column[row] if row < len(column) else np.nan for column in columns] for row in range(height)]


def _heading(column: Column, kind: str = "given") -> str:
    return (
        f'<th scope="col" class="{kind}" data-column="{column.name}">'
        f'<span class="full-name">{escape(column.label)}</span> <code>{escape(column.symbol)}</code></th>'
    )


def _table(caption: str, kind: str, headings: list[str], rows: list[str]) -> str:
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return (
        f'<div class="{kind} {NOT_MATHS}"><table><caption>{escape(caption)}</caption>'
        f"<thead><tr>{''.join(headings)}</tr></thead><tbody>{body}</tbody></table></div>"
    )
