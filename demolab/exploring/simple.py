"""A lecturer's own explorer: plain values in, and the lessons' controls and picture out."""

import inspect
import math
from collections.abc import Callable, Iterable
from itertools import islice
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from demolab.errors import DataError
from demolab.exploring.explorer import Choice, Control, Explorer, NewSample, Slider
from demolab.exploring.picture import SERIES, TRUTH, Axis, Picture, Plot, Style
from demolab.language import _, listing

MOST_VALUES = 2000


class Sketch:
    """What a lecturer's function draws on. Each new label takes the next colour, dash and marker."""

    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        self._styles: dict[str, Style] = {}

    def line(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        """A line through the points; for a 2-D `y`, one line a row."""
        x, y = _matched(x, y)
        self._plot.line(x, y, self._style(label), str(label))

    def steps(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        """A line that holds each y until the next x."""
        x, y = _matched(x, y)
        self._plot.steps(x, y, self._style(label), str(label))

    def points(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        x, y = _matched(x, y)
        self._plot.points(x, y, self._style(label), str(label))

    def bars(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        xs, ys = (values.ravel() for values in _matched(x, y))
        gaps = np.diff(np.unique(xs[np.isfinite(xs)]))
        width = 0.8 * (gaps.min() if gaps.size else 1)
        self._plot.bars(xs, ys, self._style(label).but(opacity=0.55), str(label), width=width)

    def band(self, x: ArrayLike, lower: ArrayLike, upper: ArrayLike, label: str = "") -> None:
        xs, low, high = (values.ravel() for values in _matched(x, lower, upper))
        self._plot.band(xs, low, high, self._style(label).but(opacity=0.2), str(label))

    def level(self, y: float, label: str = "") -> None:
        """A dotted line across the plot, as the lessons draw a true value."""
        self._plot.level(y, TRUTH, str(label))

    def _style(self, label: str) -> Style:
        return self._styles.setdefault(label, SERIES[len(self._styles) % len(SERIES)])


def control(label: str, values: Iterable[Any], start: Any = None) -> Slider | Choice:
    """A slider over numbers, or a menu of texts, for `own_explorer`. It starts at `start`, or the first."""
    is_list = isinstance(values, Iterable) and not isinstance(values, str)
    listed = list(islice(values, MOST_VALUES + 1)) if is_list else []
    numeric = all(_is_number(value) for value in listed)
    if numeric:
        listed, start = [_tidy(value) for value in listed], _tidy(start) if _is_number(start) else start
    usable = numeric or all(isinstance(value, str) for value in listed)
    if not usable or not 2 <= len(set(listed)) == len(listed) <= MOST_VALUES:
        raise DataError(
            _(
                "The control {label!r} needs a list of 2 to {most} different values, all numbers or all "
                "texts, such as range(1, 21) or ['forest', 'field'].",
                label=label,
                most=MOST_VALUES,
            )
        )
    start = listed[0] if start is None else start
    if start not in listed:
        raise DataError(
            _(
                "The control {label!r} cannot start at {start!r}. Choose one of its values: {values}.",
                label=label,
                start=start,
                values=listing(map(repr, listed)),
            )
        )
    if numeric:
        return Slider(str(label), listed, start, ".10g")
    return Choice(str(label), {text: text for text in (start, *listed)})


def simple_explorer(
    draw: Callable[..., str | None], /, *, x_axis: tuple, y_axis: tuple, **given: Slider | Choice
) -> Explorer:
    """The explorer that `dl.own_explorer` would show for these arguments."""
    x, y = _axis("x_axis", x_axis), _axis("y_axis", y_axis)
    for name, value in given.items():
        if not isinstance(value, Slider | Choice):
            raise DataError(_("Write {name}=dl.control(label, values).", name=name))
    controls: dict[str, Control] = dict(given)
    try:
        signature = inspect.signature(draw)
        if "seed" in signature.parameters:
            controls.setdefault("seed", NewSample())
        signature.bind(None, **controls)
    except TypeError as reason:
        raise DataError(
            _(
                "The function and the controls do not match ({reason}). Begin it with def draw({names}): "
                "or give a control for each of its other parameters.",
                reason=str(reason),
                names=", ".join(["plot", *controls]),
            )
        ) from None

    def picture(**settings: Any) -> Picture:
        plot = Plot(x, y)
        caption = draw(Sketch(plot), **settings)
        return Picture(plot, "" if caption is None else str(caption))

    return Explorer(picture, **controls)


def _axis(name: str, given: Any) -> Axis:
    match given:
        case (str(label), low, high, *scale) if _is_number(low) and _is_number(high) and low != high:
            if not scale or (scale == ["log"] and min(low, high) > 0):
                return Axis(label, float(low), float(high), log=bool(scale))
    raise DataError(
        _(
            "{name} is {given!r}. Give a label and two different limits, as in ('Age', 0, 15), or for a "
            "log scale two limits above 0, as in ('Size', 1, 1000, 'log').",
            name=name,
            given=given,
        )
    )


def _matched(*values: ArrayLike) -> tuple[np.ndarray, ...]:
    arrays = [np.atleast_1d(np.asarray(value, dtype=float)) for value in values]
    try:
        return tuple(np.broadcast_arrays(*arrays))
    except ValueError:
        lengths = listing(array.shape[-1] for array in arrays)
        raise DataError(
            _("A plot needs one y for each x, but the lengths are {lengths}.", lengths=lengths)
        ) from None


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and math.isfinite(value)


def _tidy(value: Any) -> float:
    """A plain Python number, without the 0.30000000000000004 that np.arange leaves."""
    return int(value) if isinstance(value, Integral) else float(f"{value:.12g}")
