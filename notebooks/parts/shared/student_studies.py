"""A simulated quail study and bear study for each student number.

Students' saved work and marks rest on these. Nothing here may change what a number gives, so the
tests for "worth working" use exact arithmetic and none of the package's estimators.
"""

from __future__ import annotations

import math
from fractions import Fraction
from itertools import pairwise, product

from demolab.authoring.methods import pd
from demolab.authoring.questions import Dice, student_key

LAST_WEEK = 17


def quail_study(student: object) -> pd.DataFrame:
    """Simulated: about 20 quail, some tagged in week 1 and the rest later, followed to week 17."""
    dice = Dice(f"quail 1 {student_key(student)}")
    while True:
        entries = [1] * dice.between(9, 12) + sorted(
            dice.between(2, 15) for _bird in range(dice.between(8, 11))
        )
        birds = [_follow(dice, entry, LAST_WEEK, death_percent=9, loss_percent=3) for entry in entries]
        if _quail_worth_working(birds):
            index = pd.RangeIndex(1, len(birds) + 1, name="bird")
            return pd.DataFrame(birds, columns=["entry", "exit", "died"], index=index)


def _quail_worth_working(birds: list[tuple[int, int, int]]) -> bool:
    """A death in the last week, lost birds, and each wrong turn ending well away from the others."""
    lost = [bird for bird in birds if not bird[2] and bird[1] < LAST_WEEK]
    if len(lost) < 2 or not any(died and exit_ == LAST_WEEK for _entry, exit_, died in birds):
        return False
    weeks = _weeks(birds)
    if min(n for n, _d in weeks) < 4 or any(n <= 2 * d + 1 for n, d in weeks):
        return False
    if next(d for _n, d in weeks if d) > 1:  # a single first death puts the upper limit above 1
        return False
    right = _survival(weeks)
    if not Fraction(1, 10) < right < Fraction(2, 5):
        return False
    wrong = [
        _survival(weeks[:-1]),
        _survival(_weeks([bird if bird[2] else (bird[0], LAST_WEEK, 0) for bird in birds])),
        _survival(_weeks([(entry - 1, exit_, died) for entry, exit_, died in birds])),
        _survival(_weeks([(1, exit_, died) for _entry, exit_, died in birds])),
        _survival(_weeks([(entry, exit_, died or exit_ < LAST_WEEK) for entry, exit_, died in birds])),
        _survival(_weeks([bird for bird in birds if bird not in lost])),
    ]
    return _apart([right], wrong, percent=10)


def _weeks(birds: list[tuple[int, int, int]]) -> list[tuple[int, int]]:
    return [
        (
            sum(entry < week <= exit_ for entry, exit_, _died in birds),
            sum(died for _entry, exit_, died in birds if exit_ == week),
        )
        for week in range(2, LAST_WEEK + 1)
    ]


def _follow(
    dice: Dice, entry: int, end: int, *, death_percent: int, loss_percent: int
) -> tuple[int, int, int]:
    """One animal's entry, exit and died, as it risks death and then loss at each age up to `end`."""
    for age in range(entry + 1, end + 1):
        if dice.chance(death_percent):
            return entry, age, 1
        if dice.chance(loss_percent):
            return entry, age, 0
    return entry, end, 0


def bear_study(student: object) -> pd.DataFrame:
    """Simulated counts in the real study's layout: all die at 1.5, and 17.5, 23.5 and 24.5 have no data."""
    dice = Dice(f"bears 1 {student_key(student)}")
    while True:
        first = dice.between(1, 3)
        rows, survivors = [(first, first)], dice.between(5, 8)
        for age in range(2, 29):
            usual = 8 if age < 11 else 4
            n = max(
                2,
                survivors
                + dice.between(0, 3) * (survivors < usual)
                - dice.between(0, 2) * (survivors > usual - 2),
            )
            deaths = min(sum(dice.chance(13) for _bear in range(n)), n // 2)
            deaths = max(deaths, int(age in (14, 15, 22)))  # at the span's end, and beside a gap
            rows.append((0, 0) if age in (17, 23, 24) else (n, deaths))
            survivors = rows[-1][0] - rows[-1][1]
        if _bears_worth_working(rows):
            at_risk, dead = zip(*rows, strict=True)
            return pd.DataFrame({"age": [row + 1.5 for row in range(28)], "at_risk": at_risk, "deaths": dead})


def _bears_worth_working(rows: list[tuple[int, int]]) -> bool:
    """Early deaths, entries and losses, a curve above 0, and wrong answers well away from right ones."""
    span, last, following = rows[4:14], rows[13], rows[14]  # classes 5.5 to 14.5, and 15.5
    if sum(d > 0 for _n, d in rows[1:10]) < 4 or not any(d for _n, d in rows[1:4]):
        return False
    net_entries = [after[0] - (n - d) for (n, d), after in pairwise(rows[1:15])]
    if not min(net_entries) < 0 < max(net_entries):
        return False
    l = _survival(span)
    if not Fraction(1, 5) < l < Fraction(3, 5) or _survival(rows[1:]) < Fraction(1, 50):
        return False
    total = sum(Fraction(d, n * (n - d)) for n, d in span)
    as_printed = sum(Fraction(d, n * after[0]) for (n, d), after in zip(span, rows[5:15], strict=True))
    n_next, d_next = following
    longer = (total + Fraction(d_next, n_next * (n_next - d_next))) * _survival([following]) ** 2
    last_ns = [Fraction(last[0]), Fraction(n_next)]
    collars = [Fraction(1536584, 1000) * s * (1 - s) for s in _pilot_rates(span)]  # z² S q / 0.05²
    return (
        _apart([l], [1 - l], percent=10)
        and _apart([total], [as_printed, longer], percent=15)
        and _apart(last_ns, [Fraction(span[0][0]), *(n * l for n in last_ns)], percent=20)
        and Fraction(1, 20) < collars[0] % 1 < Fraction(19, 20)
        and all(math.ceil(n) != math.floor(collars[0]) for n in collars)
    )


def _pilot_rates(span: list[tuple[int, int]]) -> list[Fraction]:
    """The pooled yearly survival, exact and rounded."""
    s = 1 - Fraction(sum(d for _n, d in span), sum(n for n, _d in span))
    return [s, *(Fraction(math.floor(s * scale + Fraction(1, 2)), scale) for scale in (100, 1000, 10_000))]


def _survival(rows: list[tuple[int, int]]) -> Fraction:
    return math.prod((1 - Fraction(d, n) for n, d in rows if n), start=Fraction(1))


def _apart(these: list, those: list, *, percent: int) -> bool:
    return all(100 * abs(a - b) > percent * max(a, b) for a, b in product(these, those))
