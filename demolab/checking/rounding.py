"""Decide whether a typed answer is the result of a calculation, allowing for rounding.

Students round twice: when they write down each step, and when they type the answer. To allow for the
first, a calculation is run many times at once, each time with different rounding at its steps. Its
values are arrays with a row for each such *run*, and a column for each number of the answer.
"""

from collections.abc import Callable
from enum import IntEnum
from functools import cached_property

import numpy as np

from demolab.inputs import Floats

# The largest share by which rounding at the steps may move an answer that is still accepted.
MOST_DRIFT = 0.15
_TINY = 1e-9

# The first run does not round. Each of the next four keeps one of these habits at every step.
_HABITS = np.array(
    [
        # (significant digits, least decimals)
        (1, 3),
        (1, 4),
        (2, 2),
        (3, 2),
    ]
)
_DIGITS, _DECIMALS = _HABITS.T[:, :, None, None]
_CONSISTENT_RUNS = 1 + len(_HABITS)
# A student may also change habit from step to step. The remaining 32 runs take the highest or the lowest
# rounding at each of five steps, in every combination, so that any mixture of habits lies between them.
_MIXED_STEPS = 5
_MIXED_RUNS = 2**_MIXED_STEPS
_TAKES_HIGHEST = (np.arange(_MIXED_RUNS) >> np.arange(_MIXED_STEPS)[:, None] & 1).astype(bool)[:, :, None]


def rounded(values: Floats, step: int) -> Floats:
    """The values as each run writes them down at a calculation's `step`th step.

    `values` has a row for each run, or a single row if nothing has been rounded yet.
    """
    scale = 10 ** np.maximum(_first_digit(values) + _DIGITS - 1, _DECIMALS)
    by_habit = np.concatenate([values[None], np.floor(values * scale + 0.5 + _TINY) / scale])
    habits = np.arange(_CONSISTENT_RUNS)
    consistent = by_habit[habits, habits if len(values) > 1 else 0]
    mixed = by_habit[:, -_MIXED_RUNS:]
    extremes = np.where(_TAKES_HIGHEST[step % _MIXED_STEPS], mixed.max(axis=0), mixed.min(axis=0))
    return np.concatenate([consistent, extremes])


def unrounded(answer: Floats) -> Floats:
    """Runs that start from a typed answer. A spreadsheet may have kept more digits than were typed."""
    half_digit = 0.5 * 10.0 ** -np.maximum(typed_places(answer), needed_places(answer))
    hidden = np.where(answer % 1 == 0, 0, half_digit)
    extremes = answer + np.where(_TAKES_HIGHEST[-1], hidden, -hidden)
    return np.concatenate([np.tile(answer, (_CONSISTENT_RUNS, 1)), extremes])


def _first_digit(values: Floats) -> Floats:
    """The decimal place of each value's first significant digit: 2 for 0.03."""
    return np.fmin(np.fmax(-np.floor(np.log10(np.abs(values) + 1e-300)), -1), 20)


def needed_places(values: Floats) -> Floats:
    """The decimals that an answer needs: two significant digits, and two decimals (one from 10 up).

    A column is usually shown with the same decimals all the way down, so less is asked of its small
    values: one significant digit below 0.01, and never more than four decimals.
    """
    first = _first_digit(np.where(np.abs(values) > 1e-12, values, 0.01))
    least = np.where(np.abs(values) < 10, 2, 1)
    if len(values) == 1:
        return np.maximum(first + 1, least)
    return np.clip(first + (first < 3), least, 4)


def typed_places(answer: Floats) -> Floats:
    """The decimals that each number was written with, up to 7."""
    shifted = np.where(np.abs(answer) < 1e15, answer, 0)[:, None] * 10.0 ** np.arange(7)
    is_whole = np.abs(shifted - np.rint(shifted)) < _TINY * np.maximum(np.abs(shifted), 1)
    return 7 - is_whole.sum(axis=1)


class Match(IntEnum):
    """How well an answer fits a calculation, from worst to best."""

    NONE = 0
    NEAR = 1  # no rounding gives it, but it is nearer the exact value than an answer that rounding gives
    BETWEEN = 2  # between the results of two runs
    RUN = 3  # the result of one run
    ROUNDED = 4  # the exact value, to the digits typed
    EQUAL = 5


class Result:
    """The numbers that a calculation gives. NaN marks a value that it leaves undefined, such as 0/0.

    `calculate(False)` gives the exact row, and `calculate(True)` a row for each run. The runs are
    slow to work out, so that is done only for an answer that comes close.
    """

    def __init__(self, calculate: Callable[[bool], Floats], *, is_count: bool = False) -> None:
        self._calculate = calculate
        self.values = calculate(False)[0]
        self._is_count = is_count

    @cached_property
    def runs(self) -> Floats:
        return self._calculate(True)

    def match(self, answer: Floats, drift: float = MOST_DRIFT) -> Match:
        """`drift` is the share by which rounding at the steps is allowed to have moved the values."""
        if not self._is_in_reach(answer):
            return Match.NONE
        if self.is_within(answer, _TINY):
            return Match.EQUAL
        tolerance = self._tolerance(answer)
        if self.is_within(answer, tolerance):
            return Match.ROUNDED
        if not drift or not self.is_within(answer, drift * self._scale + tolerance):
            return Match.NONE
        if self._between(answer, self.runs, self.runs, tolerance).all(axis=1).any():
            return Match.RUN
        return Match.BETWEEN if not self._is_whole and self.agrees(answer).all() else Match.NONE

    def is_nearer_than_accepted(self, answer: Floats) -> bool:
        """Whether an answer is nearer the exact values than one that `match` accepts.

        If 0.45 is right for 0.44933, it would be unfair to refuse 0.4494.
        """
        if not self._is_in_reach(answer) or (self._is_whole and np.any(answer % 1)):
            return False
        # Most wrong answers are beyond any run and any rounding, which is far quicker to see.
        spread = np.nan_to_num(np.fmax.reduce(abs(self.runs - self.values)))
        if not self.is_within(answer, spread + self._tolerance(np.zeros_like(answer))):
            return False
        return self.is_within(answer, np.maximum(self._farthest_accepted - _TINY, self._tolerance(answer)))

    def agrees(self, answer: Floats, places: float | None = None) -> np.ndarray:
        """Which of an answer's numbers lie among the runs' results, to the digits typed or to `places`."""
        tolerance = self._tolerance(answer) if places is None else 0.5 * 10.0**-places + _TINY
        return self._between(answer, np.fmin.reduce(self.runs), np.fmax.reduce(self.runs), tolerance)

    def is_within(self, answer: Floats, distance: Floats | float) -> bool:
        """Whether each of an answer's numbers is within `distance` of the exact value."""
        return bool(self._between(answer, self.values, self.values, distance).all())

    def _is_in_reach(self, answer: Floats) -> bool:
        return len(answer) == len(self.values) and self.is_within(answer, MOST_DRIFT * self._scale + 0.05)

    @cached_property
    def _is_whole(self) -> bool:
        return self._is_count and not np.any(self.values % 1)

    @cached_property
    def _needed_places(self) -> Floats:
        return needed_places(self.values)

    @cached_property
    def _scale(self) -> Floats:
        """What drift is a share of. A small value may be the difference of two large ones in its column."""
        return abs(self.values) + np.fmax.reduce(abs(self.values)) / 3

    @cached_property
    def _farthest_accepted(self) -> Floats:
        """For each value, the distance to the farthest number that `match` accepts in its place."""
        lowest, highest = np.fmin.reduce(self.runs), np.fmax.reduce(self.runs)
        limit = MOST_DRIFT * self._scale
        ends = [np.fmax(lowest, self.values - limit), np.fmin(highest, self.values + limit)]
        farthest = np.zeros_like(self.values)
        for scale in 10.0 ** np.arange(1 if self._is_whole else 8):
            for end in ends:
                for typed in (np.floor(end * scale) / scale, np.ceil(end * scale) / scale):
                    distance = abs(typed - self.values)
                    is_accepted = self.agrees(typed) & (distance <= limit + self._tolerance(typed))
                    farthest = np.fmax(farthest, np.where(is_accepted, distance, 0))
        return farthest

    def _tolerance(self, answer: Floats) -> Floats:
        """Half of the last digit typed.

        An answer with too few digits is read as if zeros followed, so 0.5 means 0.50. It is also
        accepted if it has been rounded to two decimals, and that has moved it by under 1.5%.
        """
        places = typed_places(answer)
        with_zeros = 0.5 * 10.0 ** -np.maximum(places, self._needed_places)
        barely_moved = np.minimum(0.5 * 10.0 ** -np.maximum(places, 2), 0.015 * abs(self.values))
        return np.maximum(with_zeros, barely_moved) + _TINY

    def _between(self, answer: Floats, low: Floats, high: Floats, tolerance: Floats | float) -> np.ndarray:
        """Where a value is undefined, an empty cell or a 0 is taken for it."""
        inside = (answer >= low - tolerance) & (answer <= high + tolerance)
        undefined = np.isnan(self.values)
        return inside | (undefined & (~np.isfinite(answer) | (answer == 0))) if undefined.any() else inside
