"""Tell the rows of data from the titles, totals and notes around them."""

import re
from collections.abc import Mapping

from demolab.data.reading.grids import Grid, shown
from demolab.data.reading.headers import folded
from demolab.data.reading.layout import Header
from demolab.data.reading.values import as_number, is_value
from demolab.errors import DataError, warn
from demolab.language import _, listing

_TOTAL = re.compile(r"(grand |sub-?)?(totals?|totais|sum|soma|somatorio|σ|mean|average|media|mediana?)\b\D*$")
_NOTE = re.compile(r"[*#†`]|(notes?|notas?|sources?|fontes?|obs|legenda)\b")


def data_rows(header: Header, columns: Mapping[str, int]) -> tuple[list[int], list[int]]:
    """The rows of data, and the other rows that are not empty. `columns` are those known so far, by role."""
    grid, key = header.grid, columns.get("age", columns.get("year"))

    def values_in(row: int) -> int:
        return sum(is_value(grid.cell(row, c)) for c in columns.values() or range(len(header.headings)))

    def is_total(row: int) -> bool:
        # A group may really be called "Média" or "Total": its rows are as full as any other.
        column, label = _label(grid, row)
        return bool(_TOTAL.match(label)) and (column != columns.get("group") or not values_in(row))

    def is_note(row: int) -> bool:
        # A lone word may be an animal whose row was never filled in.
        column, label = _label(grid, row)
        if _NOTE.match(label):
            return not values_in(row) or (column in columns.values() and column != columns.get("group"))
        return (len(label.split()) >= 2 + label[-1:].isdigit() or "=" in grid.text(row)) and not values_in(
            row
        )

    above = [row for row in range(header.rows[0]) if grid.text(row)]
    for row in above:
        if values_in(row) >= 2:
            warn(
                _(
                    "{place} looks like data, but is above the headings and was not read.",
                    place=grid.record(row),
                )
            )
    rows = under = [row for row in grid.filled() if row > header.rows[-1]]
    # Results such as R0 stand after an empty row, and have no age.
    gaps = [at for at in range(1, len(rows)) if rows[at] > rows[at - 1] + 1] if key is not None else []
    for at in reversed(gaps):
        if any(re.match(r"\W*\d", shown(grid.cell(row, key or 0))) for row in rows[at:]):
            break
        if max(map(values_in, rows[at:])) < values_in(rows[0]) and is_value(grid.cell(rows[0], key or 0)):
            rows = rows[:at]
    rows = list(rows)
    while rows and (is_total(rows[-1]) or is_note(rows[-1]) or _is_bare_sum(grid, rows, columns, key)):
        rows.pop()
    foot = under[len(rows) :]
    if subtotals := set(filter(is_total, rows)):
        warn(_("Left out as totals: {places}.", places=listing(map(grid.record, sorted(subtotals)))))
    for row in foot:
        if values_in(row) >= 2 and not is_total(row) and not _is_bare_sum(grid, [*rows, row], columns, key):
            warn(_("{place} looks like data, but has no age and was not read.", place=grid.record(row)))
    rows = [row for row in rows if row not in subtotals]
    if not rows:
        raise DataError(_("There are headings, but no rows of data under them."))
    if grid.delimiter and not grid.turned:
        _refuse_shifted_cells(grid, rows, len(header.headings))
    return rows, above + foot


def _label(grid: Grid, row: int) -> tuple[int, str]:
    """The first filled cell of a row, and its text if it has any."""
    column, cell = next((column, cell) for column, cell in enumerate(grid.rows[row]) if cell != "")
    return column, folded(cell) if isinstance(cell, str) and not cell[0].isdigit() else ""


def _is_bare_sum(grid: Grid, rows: list[int], columns: Mapping[str, int], key: int | None) -> bool:
    """A last row with no age or year, or of a group "Total", that adds up its columns."""
    unlabelled = key is not None and grid.cell(rows[-1], key) == ""
    if len(rows) < 3 or not (unlabelled or _label(grid, rows[-1])[1] == "total"):
        return False
    totalled = {column for column in columns.values() if as_number(grid.cell(rows[-1], column))}
    for column in totalled:
        *parts, total = (as_number(grid.cell(row, column)).get(".", 0) for row in rows)
        if total == 0 or abs(sum(parts) - total) > 1e-9 * total:
            return False
    return bool(totalled)


def _refuse_shifted_cells(grid: Grid, rows: list[int], width: int) -> None:
    """With more cells than headings, or between spaces fewer, a value may be under the wrong heading."""
    longer = [row for row in rows if any(cell != "" for cell in grid.rows[row][width:])]
    if grid.delimiter == " ":
        wrong = [row for row in rows if len(grid.rows[row]) != width]
        cure = _("With spaces between cells, write each heading as one word, and NA in an empty cell.")
    elif grid.delimiter == ",":
        wrong = longer
        cure = _("If its numbers have decimal commas, save the file with semicolons, or as xlsx.")
    else:
        wrong = longer if longer == rows else []
        cure = _("Give every column a heading, the first one too.")
    if wrong:
        raise DataError(
            _(
                "{place} does not have one cell for each heading: {text!r}. {cure}",
                place=grid.record(wrong[0]),
                text=grid.delimiter.join(map(shown, grid.rows[wrong[0]]))[:80],
                cure=cure,
            )
        )
