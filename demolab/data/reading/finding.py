"""From any source to the one table in it."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from demolab import inputs
from demolab.data.reading.delimited import refuse_encounter_histories, text_grids
from demolab.data.reading.doubts import Doubt
from demolab.data.reading.grids import Grid
from demolab.data.reading.headers import Vocabulary, folded
from demolab.data.reading.layout import Header, Wanted, find_header, likely_header
from demolab.data.reading.sources import content_of, decode
from demolab.data.reading.table import Table
from demolab.data.reading.workbooks import is_workbook, workbook_grids
from demolab.errors import DataError
from demolab.language import _, listing

Named = Mapping[str, str | None] | None


class Workbook(NamedTuple):
    grids: list[Grid]

    @property
    def sheets(self) -> list[str]:
        return [grid.sheet for grid in self.grids]


def opened(source: Any) -> bytes | str | Workbook:
    """A source that can be read many times over, without going back to the file."""
    content = source if isinstance(source, Workbook) else content_of(source)
    return (
        Workbook(workbook_grids(content)) if isinstance(content, bytes) and is_workbook(content) else content
    )


def find_table(
    source: Any,
    vocabulary: Vocabulary,
    columns: Named = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Table:
    """The table whose headings name enough of `vocabulary`, or else the likeliest, to be asked about."""
    wanted, origin = Wanted(vocabulary, _named(columns, vocabulary)), []
    if isinstance(content := opened(source), Workbook):
        grids, names = content.grids, content.sheets
        if sheet is not None and sheet not in names:
            raise DataError(_("There is no sheet {name!r}. Choose one of: {names}.", name=sheet, names=names))
        hidden = [grid.sheet for grid in grids if grid.hidden and sheet is None]
        chosen = [grid for grid in grids if grid.sheet not in hidden and sheet in (None, grid.sheet)]
        header = _only_header(chosen, wanted, hidden)
        others = [grid for grid in grids if grid.sheet != header.grid.sheet and any(grid.rows)]
        if others:
            origin.append(_("Sheets not read: {names}.", names=listing(grid.sheet for grid in others)))
        return Table(header, wanted, origin, others)
    if sheet is not None:
        raise DataError(_("This is a text file, which has no sheets. Leave out the argument sheet."))
    if isinstance(content, bytes):
        content, encoding = decode(content, encoding)
        origin.append(_("The text is encoded as {encoding}.", encoding=encoding))
    refuse_encounter_histories(content)
    return Table(_only_header(text_grids(content), wanted, []), wanted, origin)


def _named(columns: Named, vocabulary: Vocabulary) -> Mapping[str, str | None]:
    if columns is None:
        return {}
    if not isinstance(columns, Mapping) or not all(isinstance(name, str | None) for name in columns.values()):
        raise DataError(_("columns takes each role with its heading in quotes, or with None."))
    for role in columns:
        inputs.choice("columns", role, vocabulary)
    names = [folded(name) for name in columns.values() if name is not None]
    if len(set(names)) < len(names):
        raise DataError(_("columns gives one heading two meanings. Name each column once."))
    return columns


def _only_header(grids: Iterable[Grid], wanted: Wanted, hidden: list[str]) -> Header:
    found: list[Header] = []
    others: list[Grid] = []
    for grid in grids:
        if next(grid.filled(), None) is None:
            continue
        if header := find_header(grid, wanted) or find_header(grid.turn(), wanted):
            if not grid.sheet:
                return header
            found.append(header)
        others.append(grid)
    found = found or _likeliest(others, wanted)
    if len(found) == 1:
        return found[0]
    if found:
        names = [header.grid.sheet for header in found]
        question = _("The sheets {names} all have a table. Which is it?", names=listing(map(repr, names)))
    elif others:
        names = hidden
        question = _(
            "No row of headings with numbers or dates under it was found. Check that the table has both."
        )
    else:
        names = hidden
        question = _("The file is empty, or its table is hidden. Check that it was saved.")
    raise Doubt(question, {_("Read the sheet {name!r}", name=name): {"sheet": name} for name in names})


def _likeliest(grids: list[Grid], wanted: Wanted) -> list[Header]:
    """The header with most known headings; in a workbook, that of each sheet that has as many."""
    headers = [
        header for grid in grids for way in (grid, grid.turn()) if (header := likely_header(way, wanted))
    ]

    def fit(header: Header) -> tuple[bool, int, bool, bool, int]:
        grid, width = header.grid, len(header.headings)
        split_evenly = grid.sheet or len(grid.rows[max(grid.filled())]) == width > 1
        return bool(split_evenly), len(header.candidates), not grid.turned, grid.delimiter != " ", width

    best: dict[str, Header] = {}
    for header in sorted(headers, key=fit, reverse=True):
        best.setdefault(header.grid.sheet, header)
    most = max((len(header.candidates) for header in best.values()), default=0)
    return [header for header in best.values() if len(header.candidates) == most]
