"""Count events by age. Survival estimates spend most of their time here, so it is written for speed."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from demolab.inputs import Floats

Tally = tuple[Floats, list[NDArray[np.int64]]]
# As many numbers as stay in the processor's cache.
BLOCK = 2**15


def rounding_noise(age: Any) -> Any:
    """How far apart two ages can be through float rounding alone. Ages that close are tied."""
    return 1e-10 * (1 + age)


def tally(*events: Floats) -> Tally:
    """The distinct ages among some kinds of event, and how many of each kind fall on each age."""
    return _by_counting(events) or _by_sorting(events)


def _by_counting(events: tuple[Floats, ...]) -> Tally | None:
    """Whole days, weeks or years need no sorting: each has a counter. Other ages give None."""
    oldest = max(ages.max(initial=0) for ages in events)
    if oldest >= BLOCK:
        return None
    counts = np.zeros((len(events), int(oldest) + 1), dtype=np.int64)
    for count, ages in zip(counts, events, strict=True):
        for first in range(0, len(ages), BLOCK):
            block = ages[first : first + BLOCK]
            whole = block.astype(np.intp)
            if (whole != block).any():
                return None
            count += np.bincount(whole, minlength=len(count))
    age = np.flatnonzero(counts.any(axis=0))
    return age.astype(float), list(counts[:, age])


def _by_sorting(events: tuple[Floats, ...]) -> Tally:
    """Sort each kind, merge them, and see in which row each event lands."""
    ages, ends = np.concatenate(events), np.cumsum([len(kind) for kind in events])[:-1]
    for kind in np.split(ages, ends):
        kind.sort()
    order = np.argsort(ages, kind="stable")  # which merges sorted runs in one pass
    ages = ages.take(order)
    new_age = np.append(True, np.diff(ages) > rounding_noise(ages[1:]))
    age = ages.compress(new_age)
    row = np.empty_like(order)
    row[order] = np.cumsum(new_age) - 1
    return age, [np.bincount(kind, minlength=len(age)) for kind in np.split(row, ends)]
