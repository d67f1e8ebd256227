"""Read one cell as a number or a date, in each way that it could be meant."""

import datetime
import math
import re
from functools import lru_cache

from demolab.data.reading.grids import Cell
from demolab.data.reading.headers import folded

_NUMBER = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:(?:{thousands}\d{{3}})+|(?:[ '’]\d{{3}})+))"  # 1000, 1,000, 1 000
        rf"(?:{point}\d*)?|{point}\d+)"
        r"(?:[eE][+-]?\d{1,3})?",
        re.ASCII,
    )
    for mark, point, thousands in ((".", r"\.", ","), (",", ",", r"\."))
}
_TIME = re.compile(r"[ t](\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?z?$")
_MONTH_NAMES = (
    "january janeiro,february fevereiro,march marco,april abril,may maio,june junho,july "
    "julho,august agosto,september setembro,october outubro,november novembro,december dezembro"
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES.split(","), start=1)
    for name in names.split()
    for length in (3, 4, None)
}
_BLANKS = set(",?,-,--,–,—,−,.,na,n/a,nd,n.d.,n/d,nan,null,no data,not counted,sem dados".split(","))  # noqa: SIM905


def is_blank(cell: Cell) -> bool:
    """Empty, a dash, a question mark, or a word for no data."""
    return isinstance(cell, str) and cell.lower() in _BLANKS


def is_value(cell: Cell) -> bool:
    return bool(cell != "" and (as_number(cell) or as_date(cell)))


def is_date(cell: Cell) -> bool:
    return not as_number(cell) and bool(as_date(cell))


@lru_cache(maxsize=4096)
def as_number(cell: Cell) -> dict[str, float]:
    """The number under each decimal mark that allows one: "1,000" gives 1000 and 1."""
    if not isinstance(cell, str):
        return dict.fromkeys(".,", cell) if isinstance(cell, float) and math.isfinite(cell) else {}
    text, numbers = cell.removeprefix("'").replace("−", "-"), {}
    for mark, pattern in _NUMBER.items():
        if len(text) < 50 and pattern.fullmatch(text):
            numbers[mark] = float(re.sub(rf"[^\d{mark}eE+-]", "", text).replace(",", "."))
    return {mark: number for mark, number in numbers.items() if math.isfinite(number)}


@lru_cache(maxsize=4096)
def as_date(cell: Cell) -> dict[bool, datetime.datetime]:
    """The date with the day first (True) and with the month first (False), where each is possible."""
    if not isinstance(cell, str) or len(cell) > 50:
        return dict.fromkeys((True, False), cell) if isinstance(cell, datetime.datetime) else {}
    text, clock = folded(cell), (0, 0, 0)
    if time := _TIME.search(text):
        hour = int(time[1]) % 12 + 12 * (time[4] == "pm") if time[4] else int(time[1])
        text, clock = text[: time.start()], (hour, int(time[2]), int(time[3] or 0))
    dates = {}
    for day_first, (year, month, day) in _date_parts(
        [p for p in re.split(r"[-/., ]+|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)", text) if p != "de"]
    ).items():
        try:
            dates[day_first] = datetime.datetime(year, month, day, *clock)
        except (ValueError, OverflowError):
            continue
    return dates


def _date_parts(parts: list[str]) -> dict[bool, tuple[int, int, int]]:
    """Field records are of the past, so a year of two digits is never later than next year."""
    if len(parts) != 3 or not all(part.isdecimal() or part in _MONTHS for part in parts):
        return {}
    a, b, c = (_MONTHS.get(part) or int(part) for part in parts)
    if parts[0].isdecimal() and len(parts[0]) == 4:
        return dict.fromkeys((True, False), (a, b, c))
    if not parts[2].isdecimal() or len(parts[2]) not in (2, 4):
        return {}
    year = c if len(parts[2]) == 4 else c + (2000 if 2000 + c <= datetime.date.today().year + 1 else 1900)
    if parts[0] in _MONTHS or parts[1] in _MONTHS:
        return dict.fromkeys((True, False), (year, a, b) if parts[0] in _MONTHS else (year, b, a))
    return {True: (year, b, a), False: (year, a, b)}
