"""Find the header of a table in a grid, and say which column is which."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice

from demolab.data.reading.grids import Cell, Grid, letters, shown
from demolab.data.reading.headers import WITH_UNIT, Vocabulary, folded, readings, tells_time, without_brackets
from demolab.data.reading.values import is_blank, is_date, is_value

MOST_ROWS_ABOVE_HEADER = 100
# A row that names one of these sets of roles is a header, wherever it stands.
_SURE_SIGNS = (
    *("exit died", "exit lost", "exit death", "died lost", "death lost", "entry died", "entry death"),
    *("age at_risk deaths", "age catch", "age lx mx", "age sx mx", "year count", "caught recaptured"),
)


@dataclass(frozen=True)
class Wanted:
    """The columns that a reader knows, and any the user has named."""

    vocabulary: Vocabulary
    named: Mapping[str, str | None]


@dataclass(frozen=True)
class Header:
    """The header's rows, each column's heading, and the columns that might hold each wanted thing."""

    grid: Grid
    rows: list[int]
    headings: list[str]
    candidates: dict[str, list[int]]


def find_header(grid: Grid, wanted: Wanted) -> Header | None:
    """The first row, or pair of rows, that names enough columns."""
    filled = list(islice(grid.filled(), MOST_ROWS_ABOVE_HEADER + 2))
    for position, row in enumerate(filled[:-1]):
        single, pair = header_in(grid, [row], wanted), filled[position : position + 2]
        if _may_be_a_pair(grid, pair):
            double = header_in(grid, pair, wanted)
            if _is_enough(double, wanted) and (
                not _is_enough(single, wanted) or _continues(single, double, wanted)
            ):
                return double
        if _is_enough(single, wanted):
            return single
    return None


def likely_header(grid: Grid, wanted: Wanted) -> Header | None:
    """Whatever its words, the row in which most of them stand over numbers or dates."""
    filled = list(islice(grid.filled(), MOST_ROWS_ABOVE_HEADER + 2))

    def heads(position: int) -> int:
        below = filled[position + 1 : position + 6]
        return sum(
            _is_word(cell) and any(_is_figure(grid.cell(row, column)) for row in below)
            for column, cell in enumerate(grid.rows[filled[position]][:200])
        )

    scores = [heads(position) for position in range(len(filled))]
    if not any(scores):
        return None
    best = max(scores)
    singles = {at: header_in(grid, [filled[at]], wanted) for at, score in enumerate(scores) if score == best}
    position = max(singles, key=lambda at: (len(singles[at].candidates), len(singles[at].headings)))
    pair = filled[position : position + 2]
    below = (cell for row in filled[position + 1 : position + 3] for cell in grid.rows[row])
    if grid.turned and any(map(_is_word, below)):
        return None
    if sum(bool(WITH_UNIT.fullmatch(name)) and not is_value(name) for name in singles[position].headings) > 2:
        return None  # under "age1", "age2" and "age3", the ages run across
    units_below = scores[position + 1] and _may_be_a_pair(grid, pair)
    return header_in(grid, pair, wanted) if units_below else singles[position]


def _is_figure(cell: Cell) -> bool:
    return is_value(cell) or bool(WITH_UNIT.fullmatch(shown(cell)))


def _is_word(cell: Cell) -> bool:
    return not is_blank(cell) and not _is_figure(cell)


def _is_enough(header: Header, wanted: Wanted) -> bool:
    """Cells such as "dead" and "T" read as headings too, but have no numbers or dates under them."""
    named = {role for role, name in wanted.named.items() if name is not None}
    if not any(named.union(roles.split()) <= header.candidates.keys() for roles in _SURE_SIGNS):
        return False
    below = header.grid.rows[header.rows[-1] + 1 :][:200]
    timed = [c for role, found in header.candidates.items() if role not in ("died", "lost") for c in found]
    cells = (cell for row in below for column, cell in enumerate(row) if column in timed)
    return any(re.search(r"\d", shown(cell)) for cell in cells) or not (timed or header.grid.turned)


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


def header_in(grid: Grid, rows: list[int], wanted: Wanted) -> Header:
    width = max(len(grid.rows[row]) for row in rows)
    parts = [[shown(grid.cell(row, column)) for row in rows] for column in range(width)]
    headings = [" ".join(lines).strip() for lines in parts]
    # Of a heading on two rows, try the lower row, then both together, then the upper.
    forms = [
        list(dict.fromkeys([lines[-1], heading, lines[0]]))
        for lines, heading in zip(parts, headings, strict=True)
    ]

    uses = Counter(headings)
    for column, heading in enumerate(headings):
        lettered = f"{heading} ({letters(column)})".strip()
        if uses[heading] > 1 if heading else lettered in wanted.named.values():
            headings[column] = lettered
            forms[column].append(lettered)

    candidates: dict[str, list[int]] = {}
    for role, name in wanted.named.items():
        if name is not None:
            name = " ".join(name.split())
            exact = [column for column in range(width) if name in forms[column]]
            candidates[role] = exact or [c for c in range(width) if folded(name) in map(folded, forms[c])]
    taken = {column for found in candidates.values() for column in found}
    known = frozenset().union(*(tier for names in wanted.vocabulary.values() for tier in names))

    def meant(form: str, column: int) -> frozenset[str]:
        """Over dates, or with a word such as "age", a heading may name the time of a thing."""
        timed = known & {reading + "@" for reading in readings(form)}
        below = (grid.cell(row, column) for row in range(rows[-1] + 1, min(rows[-1] + 200, len(grid.rows))))
        is_time = timed and (tells_time(without_brackets(form)) or any(map(is_date, below)))
        return timed if is_time else readings(form)

    for clarity in range(3):
        open_roles = [
            role for role in wanted.vocabulary if role not in candidates and role not in wanted.named
        ]
        for column in sorted(set(range(width)) - taken):
            meanings = (
                role
                for names in (meant(form, column) for form in forms[column])
                for role in open_roles
                if names & wanted.vocabulary[role][clarity]
            )
            if meaning := next(meanings, None):
                candidates.setdefault(meaning, []).append(column)
                taken.add(column)
    return Header(grid, rows, headings, {role: found for role, found in candidates.items() if found})
