"""Find the slip that would give a wrong answer.

Hundreds of slips are tried, so one of them may fit a single number by coincidence. Naming the wrong
slip misleads a student more than naming none, so a slip is named only if such a coincidence is unlikely.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

import numpy as np

from demolab.checking import rounding, slips
from demolab.checking.question import Kind
from demolab.checking.rounding import Match, Result
from demolab.checking.working import Calculation, Working, best_fits
from demolab.inputs import Floats
from demolab.language import _

# A general slip is named only if the chance that it fits by coincidence is at most this.
_MOST_CHANCE = 0.1
# Rounding at the steps may move a general slip's result by this share. More would let too many fit.
_GENERAL_DRIFT = 0.02
# In a shorter column, values that are out of place cannot be told from wrong ones.
_SHORTEST_COLUMN = 4


def impossible(kind: Kind, values: Floats) -> str:
    """Why no right answer of this kind could have these values, or an empty text."""
    known = values[np.isfinite(values)]
    if kind == "share" and np.any((known < 0) | (known > 1)):
        return _("A proportion or a probability lies between 0 and 1.")
    if kind == "variance" and np.any(known < 0):
        return _("A variance cannot be negative.")
    if kind == "count" and np.any(known % 1):
        return _("A count is a whole number.")
    return _("This value cannot be negative.") if kind in ("count", "positive") and np.any(known < 0) else ""


def causes(working: Working, answer: Floats) -> list[Calculation]:
    """The likeliest slip that gives this answer, followed by any others that fit as well."""
    if not np.isfinite(answer).any():
        return []
    match, written = best_fits(working.slips, answer)
    if match < Match.EQUAL and _is_rounded_too_far(working, answer):
        message = _("That may be right, but it is rounded too far to tell. Keep more digits.")
        return [_in_writing(working, "rounded", message)]
    if match >= Match.ROUNDED:
        return written
    if working.step.kind in ("share", "limit") and best_fits(working.right, np.round(answer / 100, 12))[0]:
        message = _("That looks like a percentage. Add the sign %, or give it as a proportion.")
        return [_in_writing(working, "percentage", message)]
    # A written slip that fits only roughly gives way to a general one that fits exactly.
    if written and _coincidence(working, written[0], match, answer, working.slips) <= 2 * _MOST_CHANCE:
        return general_causes(working, answer, Match.ROUNDED, most_chance=_MOST_CHANCE / 5) or written
    return general_causes(working, answer, Match.BETWEEN) or list(islice(_misplaced(working, answer), 1))


def general_causes(
    working: Working, answer: Floats, at_least: Match, most_chance: float = _MOST_CHANCE
) -> list[Calculation]:
    """The commonest general slips that give an answer. A rare one that fits exactly beats a rough fit."""
    tried: list[Calculation] = []
    rough_fits: list[Calculation] = []
    for tier in _general_slips(working):
        tried += tier
        match, fits = best_fits(tier, answer, Match.ROUNDED if rough_fits else at_least, _GENERAL_DRIFT)
        if match and _coincidence(working, fits[0], match, answer, tried) <= most_chance:
            if match >= Match.ROUNDED or len(answer) > 1:
                return fits
            rough_fits = fits
    return rough_fits


def _general_slips(working: Working) -> Iterator[list[Calculation]]:
    """The tiers of general slips, commonest first. Each is worked out once, and only if it is needed."""
    worked_out, remaining = _cached_tiers(working)
    yield from list(worked_out)
    for tier in remaining:
        worked_out.append(tier)
        yield tier


@lru_cache(maxsize=64)
def _cached_tiers(working: Working) -> tuple[list[list[Calculation]], Iterator[list[Calculation]]]:
    return [], slips.general(working)


def _coincidence(
    working: Working, slip: Calculation, match: Match, answer: Floats, tried: Sequence[Calculation]
) -> float:
    """The chance that one of the `tried` slips would fit any number within a quarter of this answer.

    It is the number of slips in that interval, times the width that each one covers, over the
    interval's width. A whole column does not fit by coincidence, and a 0 says nothing.
    """
    if len(answer) > 1:
        return 0
    size = abs(answer[0])
    if not size:
        return 1
    width = 10.0 ** -max(rounding.typed_places(answer)[0], rounding.needed_places(answer)[0])
    if working.step.kind == "count" and not size % 1:
        width = 1
    elif match == Match.EQUAL:
        width /= 5
    elif match == Match.RUN:
        width *= len(set(np.round(slip.result.runs[:, 0] / width)))
    elif match == Match.BETWEEN:
        width += 3 * np.ptp(slip.result.runs)
    results = {
        round(other.result.values[0], 9)
        for other in tried
        if len(other.result.values) == 1 and not other.is_variant
    }
    nearby = max(1, sum(abs(result - answer[0]) <= size / 4 for result in results))
    return float((nearby - 0.5) * width / (size / 2))


def _in_writing(working: Working, cause: str, message: str) -> Calculation:
    """A slip in how the answer is written down. It changes none of the steps."""
    return Calculation({}, working.right[0].result, cause, message)


def _is_rounded_too_far(working: Working, answer: Floats) -> bool:
    """A column is taken to be rounded alike throughout. A bare 0 or 1 is not taken for a rounded value."""
    places = rounding.typed_places(answer).max()
    if working.step.kind == "count" or not (places or np.all(answer > 1)):
        return False
    results = [right.result for right in working.right if len(right.result.values) == len(answer)]
    return any(result.agrees(answer, places).all() for result in results)


def _misplaced(working: Working, answer: Floats) -> Iterator[Calculation]:
    """The slips that put right values in the wrong rows."""
    right = working.right[0].result
    size = len(right.values)
    if size == 1 and len(answer) > 1 and right.match(answer[-1:]):
        yield _in_writing(
            working, "whole_column", _("That is a whole column. One number of it is asked for.")
        )
    if size < _SHORTEST_COLUMN:
        return
    yield from _shifted(working, answer)
    yield from _wrong_length(working, answer)
    if len(answer) == size and working.step.kind == "count":
        rows = np.flatnonzero(answer != right.values)
        if len(rows) == 2 and rows[1] == rows[0] + 1 and answer.sum() == right.values.sum():
            first, second = map(working.place, rows.tolist())
            message = _(
                "A count is in the wrong row: look at {first} and {second}.", first=first, second=second
            )
            yield _in_writing(working, "wrong_row", message)


def _shifted(working: Working, answer: Floats) -> Iterator[Calculation]:
    message = _(
        "The values are one row out of place. The first should be for {first}.", first=working.place(0)
    )
    but_first, but_last = slice(1, None), slice(None, -1)
    for calculation in [*working.right, *working.slips]:
        result = calculation.result
        if len(result.values) == working.size and (
            _rows_match(result, but_last, answer[1:]) or _rows_match(result, but_first, answer[:-1])
        ):
            slip = calculation.message if calculation.cause else ""
            yield _in_writing(working, "shifted", f"{slip} {message}".strip())


def _wrong_length(working: Working, answer: Floats) -> Iterator[Calculation]:
    size, length = working.size, len(answer)
    for result in (right.result for right in working.right if len(right.result.values) == size):
        for row in reversed(range(size)) if length == size - 1 else ():
            if _rows_match(result, np.delete(np.arange(size), row), answer):
                message = _("One value is left out, near {place}.", place=working.place(row))
                yield _in_writing(working, "value_missing", message)
        for row in range(length) if length == size + 1 else ():
            if result.match(np.delete(answer, row)):
                place = working.place(min(row, size - 1))
                message = _("One value too many is given, near {place}.", place=place)
                yield _in_writing(working, "value_extra", message)
        if _SHORTEST_COLUMN <= length < size:
            if _rows_match(result, slice(length), answer):
                message = _("These values are right, but stop at {place}.", place=working.place(length - 1))
                yield _in_writing(working, "wrong_length", message)
            if _rows_match(result, slice(-length, None), answer):
                place = working.place(size - length)
                message = _("These values are right, but start only at {place}.", place=place)
                yield _in_writing(working, "wrong_length", message)
        if length > size and result.match(answer[:size]):
            place = working.place(size - 1)
            message = _("These values are right up to {place}, where they should stop.", place=place)
            yield _in_writing(working, "wrong_length", message)


def _rows_match(result: Result, rows: slice | np.ndarray, answer: Floats) -> bool:
    """Whether an answer is some rows of a result."""
    return bool(
        Result(lambda rounded: (result.runs if rounded else result.values[None])[:, rows]).match(answer)
    )
