"""Draw a student's own survival curve as they work it out, and lay it over demolab's at the end."""

from collections.abc import Sequence

import numpy as np

from demolab.authoring import Floats, _
from demolab.authoring.explorers import (
    BARS,
    FIRST,
    GUIDE,
    SECOND,
    Axis,
    Explorer,
    Picture,
    Plot,
    proportion_axis,
)
from demolab.authoring.questions import Unreadable, read_answer


def first_age(values: Floats, ours: Floats) -> int:
    """Which of the curve's ages a column begins at: 0 if it lists survival to the beginning of each class.

    Note 12 allows that, and also survival after each class. `ours` runs from 1 at the first age. It only
    tells the two apart, and is not drawn.
    """
    if len(values) >= len(ours):
        return 0
    gaps = [np.nansum(np.abs(ours[start : start + len(values)] - values)) for start in (0, 1)]
    return 0 if values[0] == 1 and gaps[0] < 0.6 * gaps[1] else 1


def at_ages(values: Floats, start: int, count: int) -> Floats:
    """A column's values at each of the curve's `count` ages, with NaN where it has none."""
    is_begun = np.isfinite(values).any()
    return np.concatenate([[1 if is_begun else np.nan] * start, values, [np.nan] * count])[:count]


def survival_axis(*columns: Floats) -> Axis:
    """From 0 to 1, and further if a value lies outside, so that the mistake can be seen."""
    values = np.concatenate([[0, 1], *columns])
    low, high = np.nanmin(values), np.nanmax(values)
    if (low, high) == (0, 1):
        return proportion_axis(_("Survivorship lₓ"))
    return Axis(_("Survivorship lₓ"), low - 0.04 * (high - low), high + 0.04 * (high - low))


def curve_plot(axis: Axis, ages: Floats, curve: Floats, limits: Sequence[Floats] = ()) -> Plot:
    """The student's values at `ages`, as steps. `limits` are the lower and the upper ones."""
    plot = Plot(axis, survival_axis(curve, *limits), share=3)
    if np.isnan([curve, *limits]).all():
        plot.text((axis.low + axis.high) / 2, 0.5, _("Your curve will appear here."))
        return plot

    def held(values: Floats) -> Floats:
        return np.append(values, values[-1])

    edges = np.append(ages, min(ages[-1] + 0.5, axis.high))  # so that the last value can be seen too
    for bound in (0, 1) if plot.y.ticks is None else ():
        plot.level(bound, GUIDE)
    if limits and np.isfinite(limits[0] + limits[1]).any():
        plot.band(edges, held(limits[0]), held(limits[1]), label=_("95% limits"), steps=True)
    for limit in limits:
        if np.isfinite(limit).any():
            plot.steps(edges, held(limit), FIRST.but(width=1, dash="--"), _("95% limits"))
    plot.steps(edges, held(curve), FIRST, _("Kaplan-Meier estimate"))
    rises = _rises(curve)
    if len(rises):
        plot.points(ages[rises], curve[rises], SECOND, _("the curve rises"))
    return plot


def at_risk_plot(axis: Axis, middles: Floats, at_risk: Floats) -> Plot:
    low, high = np.nanmin([0, *at_risk]), np.nanmax([1, *at_risk])
    plot = Plot(axis, Axis(_("At risk"), low, high * 1.05, (0, round(high))), share=1)
    plot.bars(middles, at_risk, BARS.but(colour=GUIDE.colour))
    return plot


def oddities(ages: Floats, curve: Floats, limits: Sequence[Floats] = ()) -> list[str]:
    """What no survivorship can do, in words, for a caption."""
    said = [
        _("The curve rises at age {age}, which is impossible.", age=age) for age in ages[_rises(curve)][:1]
    ]
    for age in ages[(curve < 0) | (curve > 1 + 1e-9)][:1]:
        said.append(_("At age {age} the curve is outside the range from 0 to 1.", age=age))
    for age in ages[limits[1] > 1 + 1e-9][:1] if limits else ():
        said.append(_("At age {age} the upper limit is above 1.", age=age))
    for age in ages[limits[0] < -1e-9][:1] if limits else ():
        said.append(_("At age {age} the lower limit is below 0.", age=age))
    return said


def _rises(curve: Floats) -> np.ndarray:
    return np.flatnonzero(np.diff(curve) > 1e-9) + 1


def comparison(yours: object, ages: Floats, ours: Floats, axis: Axis) -> Explorer:
    """`ours` is survival at `ages`, from 1 at the first. It stays hidden until there is an answer."""

    def draw() -> Picture:
        try:
            values = read_answer(yours)
        except Unreadable:
            values = np.empty(0)
        if len(ours) - len(values) not in (0, 1) or not np.isfinite(values).all():
            waiting = _("Once step 3 is done, your curve is laid over demolab's here.")
            return Picture(curve_plot(axis, ages, ours * np.nan), waiting)
        start = first_age(values, ours)
        rows = slice(start, start + len(values))
        plot = Plot(axis, survival_axis(values))
        plot.steps(ages, ours, FIRST, "demolab")
        plot.points(ages[rows], values, SECOND.but(hollow=True, size=5.5), _("yours"))
        gaps = np.abs(ours[rows] - values)
        if gaps.max() < 0.0005:
            return Picture(plot, _("Your curve and demolab's agree to three decimals at every age."))
        caption = _(
            "The curves differ most at age {age}, by {gap:.4f}. Rounding explains up to about 0.01.",
            age=ages[rows][gaps.argmax()],
            gap=gaps.max(),
        )
        return Picture(plot, caption)

    return Explorer(draw)
