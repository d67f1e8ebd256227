"""Find the header of a table in a grid, and say which column is which."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from demolab.data.reading.grids import Grid, shown
from demolab.data.reading.headers import Vocabulary, folded, readings
from demolab.data.reading.values import is_value
from demolab.errors import DataError
from demolab.language import _

MOST_ROWS_ABOVE_HEADER = 100


@dataclass(frozen=True)
class Wanted:
    """The columns that a reader knows, the sets of them that are enough, and any the user has named."""

    vocabulary: Vocabulary
    enough: Sequence[set[str]]
    named: Mapping[str, str | None]


@dataclass(frozen=True)
class Header:
    """The header's rows, each column's heading, and the columns that might hold each wanted thing."""

    grid: Grid
    rows: list[int]
    headings: list[str]
    candidates: dict[str, list[int]]

    def columns(self) -> dict[str, int]:
        for role, found in self.candidates.items():
            if len(found) > 1:
                first, second = (self.headings[column] for column in found[:2])
                raise DataError(
                    _(
                        "The columns {first!r} and {second!r} could both be {role}. "
                        "Rename one, or choose with columns={example}.",
                        first=first,
                        second=second,
                        role=role,
                        example={role: first},
                    )
                )
        return {role: found[0] for role, found in self.candidates.items()}


def find_header(grid: Grid, wanted: Wanted) -> Header | None:
    """The first row, or pair of rows, that names enough columns."""
    filled = list(
        islice(
            (row for row, cells in enumerate(grid.rows) if any(cell != "" for cell in cells)),
            MOST_ROWS_ABOVE_HEADER + 2,
        )
    )
    for position, row in enumerate(filled[:-1]):
        single, pair = _header(grid, [row], wanted), filled[position : position + 2]
        if _may_be_a_pair(grid, pair):
            double = _header(grid, pair, wanted)
            if _is_enough(double, wanted) and (
                not _is_enough(single, wanted) or _continues(single, double, wanted)
            ):
                return double
        if _is_enough(single, wanted):
            return single
    return None


def _is_enough(header: Header, wanted: Wanted) -> bool:
    named = {role for role, name in wanted.named.items() if name is not None}
    return any(roles | named <= header.candidates.keys() for roles in wanted.enough)


def _may_be_a_pair(grid: Grid, rows: list[int]) -> bool:
    """A single cell above is a title, and a row with a value in it is data."""
    upper, lower = (grid.rows[row] for row in rows)
    return sum(cell != "" for cell in upper) > 1 and not any(map(is_value, upper + lower))


def _continues(single: Header, double: Header, wanted: Wanted) -> bool:
    """Under a header that is whole by itself, a row is more header only if it reads on, as units do."""
    for role, found in single.candidates.items():
        lower = shown(single.grid.cell(double.rows[1], found[0]))
        names = wanted.vocabulary[role]
        reads_on = readings(double.headings[found[0]]) & (names.clear | names.vague)
        if not (
            reads_on
            or readings(single.headings[found[0]]) & readings(double.headings[found[0]])
            or "=" in lower
        ):
            return False
    return True


def _header(grid: Grid, rows: list[int], wanted: Wanted) -> Header:
    width = max(len(grid.rows[row]) for row in rows)
    parts = [[shown(grid.cell(row, column)) for row in rows] for column in range(width)]
    headings = [" ".join(lines).strip() for lines in parts]
    # Of a heading on two rows, try the lower row, then both together, then the upper.
    forms = [
        list(dict.fromkeys([lines[-1], heading, lines[0]]))
        for lines, heading in zip(parts, headings, strict=True)
    ]

    candidates: dict[str, list[int]] = {}
    for role, name in wanted.named.items():
        if name is not None:
            name = " ".join(name.split())
            exact = [column for column in range(width) if name in forms[column]]
            candidates[role] = exact or [c for c in range(width) if folded(name) in map(folded, forms[c])]
    taken = {column for found in candidates.values() for column in found}
    for clarity in (0, 1):
        open_roles = [
            role for role in wanted.vocabulary if role not in candidates and role not in wanted.named
        ]
        for column in sorted(set(range(width)) - taken):
            meanings = (
                role
                for form in forms[column]
                for role in open_roles
                if readings(form) & wanted.vocabulary[role][clarity]
            )
            if meaning := next(meanings, None):
                candidates.setdefault(meaning, []).append(column)
                taken.add(column)
    return Header(grid, rows, headings, {role: found for role, found in candidates.items() if found})
