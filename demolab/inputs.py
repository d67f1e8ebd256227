"""Check what a caller passes in. Each check returns the value in the form that the methods use."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from demolab.errors import DataError
from demolab.language import _
from demolab.lazy import pandas_is_loaded, pd

Floats: TypeAlias = NDArray[np.floating[Any]]


def choice(name: str, value: object, choices: Collection[str]) -> str:
    """One of `choices`."""
    if not isinstance(value, str) or value not in choices:
        raise DataError(
            _(
                "{name} cannot be {value!r}. Choose one of: {choices}.",
                name=name,
                value=value,
                choices=", ".join(map(repr, choices)) or "–",
            )
        )
    return value


def switch(name: str, value: object) -> bool:
    """True or False, and nothing that only looks like one."""
    if not isinstance(value, bool | np.bool_):
        raise DataError(_("{name} cannot be {value!r}. Write True or False.", name=name, value=value))
    return bool(value)


def array(
    name: str,
    values: Any,
    *,
    least: float = -math.inf,
    most: float = math.inf,
    above: float = -math.inf,
    below: float = math.inf,
    whole: bool = False,
) -> Floats:
    """Finite numbers, of any shape, within the bounds. `least` and `most` are themselves allowed."""
    numbers = floats(name, values)
    if numbers.size == 0:
        return numbers
    low, high = numbers.min(), numbers.max()

    def refuse(wrong: Any, rule: str) -> None:
        position = int(np.argmax(wrong))
        value = float(numbers.flat[position])
        place = _place(name, values, position)
        if math.isnan(value):
            raise DataError(_("{place} is missing. Fill it in with a number.", place=place))
        raise DataError(_("{place} is {value}, but {rule}.", place=place, value=value, rule=rule))

    if not (math.isfinite(low) and math.isfinite(high)):
        refuse(~np.isfinite(numbers), _("it must be a finite number"))
    if low < least:
        refuse(numbers < least, _("it must be at least {bound}", bound=least))
    if low <= above:
        refuse(numbers <= above, _("it must be above {bound}", bound=above))
    if high > most or high >= below:
        if min(most, below) == 1 and 2 < high <= 100:
            refuse(numbers > 2, _("it must be a proportion, not a percentage: write 0.95 for 95%"))
        if high > most:
            refuse(numbers > most, _("it must be at most {bound}", bound=most))
        refuse(numbers >= below, _("it must be below {bound}", bound=below))
    if whole:
        rounded = np.rint(numbers)
        if (fractional := np.abs(numbers - rounded) > 1e-9).any():
            refuse(fractional, _("it is a count, and must be a whole number"))
        return rounded
    return numbers


def series(name: str, values: Any, **rules: Any) -> Floats:
    """A flat list of one number or more, under the rules of `array`."""
    numbers = array(name, values, **rules)
    if numbers.ndim != 1 or numbers.size == 0:
        raise DataError(_("{name} must be a list of numbers, such as [10, 6, 2].", name=name))
    return numbers


def scalar(name: str, value: Any, **rules: Any) -> float:
    """A single number, under the rules of `array`."""
    numbers = array(name, value, **rules)
    if numbers.ndim != 0:
        raise DataError(
            _("{name} must be a single number. Write decimals with a point, as in 0.5.", name=name)
        )
    return float(numbers)


def count(name: str, value: Any, *, least: int = 0, most: float = math.inf) -> int:
    """A single whole number."""
    return int(scalar(name, value, least=least, most=most, whole=True))


def confidence(value: Any) -> float:
    """A confidence level, as a proportion."""
    return scalar("confidence", value, above=0, below=1)


def same_length(**lists: np.ndarray) -> None:
    """Refuse lists that should run side by side and do not."""
    if len({len(values) for values in lists.values()}) > 1:
        lengths = ", ".join(f"{name}: {len(values)}" for name, values in lists.items())
        raise DataError(
            _("The lists differ in length ({lengths}). Give each one value for every age.", lengths=lengths)
        )


def side_by_side(**arrays: Floats) -> tuple[Floats, ...]:
    """Arrays stretched to one shape, so that a single number may stand for a whole list."""
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        raise DataError(
            _("{names} differ in length. Give equal lists, or a single number.", names=", ".join(arrays))
        ) from None


def age_order(name: str, ages: Floats) -> NDArray[np.intp]:
    """The order that sorts `ages`, none of which may stand twice."""
    order = np.argsort(ages, kind="stable")
    repeated = ages[order][1:][np.diff(ages[order]) == 0]
    if repeated.size:
        raise DataError(
            _("{name} has {age} more than once. Give each age one row.", name=name, age=repeated[0])
        )
    return order


def table(name: str, data: Any, columns: Sequence[str]) -> pd.DataFrame:
    """A DataFrame with at least one row and each of `columns`, once."""
    needed = ", ".join(columns)
    if not isinstance(data, pd.DataFrame):
        raise DataError(
            _("{name} must be a pandas DataFrame with the columns {needed}.", name=name, needed=needed)
        )
    if not data.columns.is_unique:
        twice = data.columns[data.columns.duplicated()][0]
        raise DataError(_("{name} has two columns called {column!r}. Keep one.", name=name, column=twice))
    if any(column not in data.columns for column in columns):
        raise DataError(
            _(
                "{name} needs the columns {needed}, but has {found}. Rename or add columns.",
                name=name,
                needed=needed,
                found=list(data.columns),
            )
        )
    if len(data) == 0:
        raise DataError(_("{name} has no rows. Give it at least one.", name=name))
    return data


def floats(name: str, values: Any) -> Floats:
    """Convert to floats, refusing text and dates, which NumPy would convert without a word."""
    try:
        given = np.asarray(values)
    except ValueError:
        raise DataError(_("{name} must be a list of numbers, such as [10, 6, 2].", name=name)) from None
    if given.dtype.kind in "biuf":
        return given.astype(np.float64, copy=False)
    if given.dtype.kind in "mM":
        raise DataError(_("{name} holds dates or durations. Turn them into numbers first.", name=name))
    cells = np.asarray(values, dtype=object)
    numbers = np.empty(cells.shape)
    for position, cell in enumerate(cells.flat):
        try:
            if isinstance(cell, str | bytes):
                raise TypeError
            is_missing = cell is None or (pandas_is_loaded() and cell is pd.NA)
            numbers.flat[position] = math.nan if is_missing else float(cell)
        except (TypeError, OverflowError):
            raise DataError(
                _(
                    "{place} is {value!r}, which is not a number. Write a number, without quotes.",
                    place=_place(name, values, position),
                    value=cell,
                )
            ) from None
    return numbers


def _place(name: str, values: Any, position: int) -> str:
    if pandas_is_loaded() and isinstance(values, pd.Series):
        return _("{name} in row {row}", name=name, row=values.index[position])
    if np.ndim(values) == 0:
        return name
    return _("Value {position} of {name}", name=name, position=position + 1)
