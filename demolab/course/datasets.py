"""A course's data sets: CSV files in notebooks/data, whose first lines, after a #, give their source."""

import csv
import io
import re
from pathlib import Path
from typing import TYPE_CHECKING

from demolab import inputs
from demolab.course.course import current_course
from demolab.errors import FileError
from demolab.language import _

if TYPE_CHECKING:
    import pandas as pd

DATA = Path("notebooks", "data")
_INDEX = re.compile(r"# Rows are numbered by: (\w+)")


def dataset_files() -> dict[str, Path]:
    """A lecturer's file replaces ours of the same name."""
    roots = reversed(current_course().roots)
    return {path.stem: path for root in roots for path in sorted((root / DATA).glob("*.csv"))}


def dataset(name: str) -> "pd.DataFrame":
    """A fresh copy of one of the course's data sets, by its name. An unknown name lists them all."""
    import pandas as pd

    files = dataset_files()
    path = files[inputs.choice("name", name, files)]
    table = pd.DataFrame(columns_in(path))
    index = _INDEX.search(_text(path))
    return table.set_index(index[1]) if index and index[1] in table else table


def columns_in(path: Path) -> dict[str, list[float] | list[str]]:
    """A file with semicolons or tabs may have decimal commas, as a spreadsheet saves it in Portugal."""
    lines = [line + "\n" for line in _text(path).splitlines()]
    skipped = next((row for row, line in enumerate(lines) if not re.match(r'"?#|[\s,;]*$', line)), len(lines))
    body = "".join(lines[skipped:])
    separator = next((sign for sign in "\t;" if sign in body.partition("\n")[0]), ",")
    reader = csv.reader(io.StringIO(body), delimiter=separator)
    numbered = ((skipped + reader.line_num, [cell.strip() for cell in row]) for row in reader)
    rows = {line: row for line, row in numbered if any(row)}
    if len(rows) < 2:
        raise FileError(path, skipped + 1, _("A data set needs a row of headings, and then its rows."))
    headings = rows.pop(min(rows))
    while not headings[-1]:
        headings.pop()
    if len(set(headings) - {""}) < len(headings) or any(_number(word) is not None for word in headings):
        raise FileError(path, skipped + 1, _("Give each column a heading of its own, in words."))
    for line, row in rows.items():
        if len(row) < len(headings) or any(row[len(headings) :]):
            advice = _(
                "This row has {cells} cells, under {headings} headings. Begin any title line with #. "
                "Where commas separate the cells, write decimals with a point.",
                cells=len(row),
                headings=len(headings),
            )
            raise FileError(path, line, advice)
        if separator == ";" and (
            dotted := [cell for cell in row if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell)]
        ):
            advice = _("{text} could be thousands or decimals. Write it with no point.", text=dotted[0])
            raise FileError(path, line, advice)
    cells = {heading: {line: row[at] for line, row in rows.items()} for at, heading in enumerate(headings)}
    return {heading: _column(path, heading, column) for heading, column in cells.items()}


def _column(path: Path, heading: str, cells: dict[int, str]) -> list[float] | list[str]:
    numbers = {line: _number(cell) for line, cell in cells.items()}
    words = [line for line, number in numbers.items() if number is None]
    if 2 * len(words) > len(cells):
        return list(cells.values())
    if words:
        advice = _(
            "The column {heading} holds numbers, but here it has “{cell}”. Give a plain number.",
            heading=heading,
            cell=cells[words[0]],
        )
        raise FileError(path, words[0], advice)
    return [number for number in numbers.values() if number is not None]


def _number(cell: str) -> float | None:
    """1,234 is not read, as it may be a count with a separator or a number with decimals."""
    if re.fullmatch(r"-?\d+", cell):
        return int(cell)
    is_number = re.fullmatch(r"(?![1-9]\d{0,2},\d{3}$)-?\d*[.,]?\d+(?:[eE][-+]?\d+)?", cell)
    return float(cell.replace(",", ".")) if is_number else None


def _text(path: Path) -> str:
    content = path.read_bytes()
    try:
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")
