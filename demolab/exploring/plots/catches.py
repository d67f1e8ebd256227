"""A catch curve with its fitted line."""

import math
from typing import Any

import numpy as np

from demolab.errors import DataError, collected_warnings
from demolab.exploring.picture import FIRST, SECOND, Axis, Plot
from demolab.language import _
from demolab.methods.catches import catch_curve


def catch_axis(smallest: float, largest: float) -> Axis:
    """A logarithmic axis with room for these catches."""
    powers = range(math.floor(math.log10(smallest)), math.ceil(math.log10(largest)) + 1)
    factors = (1, 3) if len(powers) < 5 else (1,)
    low, high = smallest / 1.6, largest * 2.2
    ticks = [factor * 10.0**power for power in powers for factor in factors]
    return Axis(
        _("Fish caught (log scale)"), low, high, tuple(t for t in ticks if low <= t <= high), log=True
    )


def add_catch_curve(plot: Plot, age: np.ndarray, catch: np.ndarray, **options: Any) -> str:
    """Draw the catches and, if they allow one, the fit. Say what Z is, or why there is none."""
    try:
        with collected_warnings() as warnings:
            fit = catch_curve(age, catch, **options)
    except DataError as reason:
        fitted_age = fitted = np.empty(0)
        caption = _("No estimate. {reason}", reason=str(reason))
    else:
        fitted_age, fitted = fit.table["age"].to_numpy(), fit.table["fitted"].to_numpy()
        result = _(
            "From ages {first} to {last}, Z = {z:.4f} (95% limits {lower:.3f} and "
            "{upper:.3f}) and S = {survival:.3f}.",
            first=fitted_age[0],
            last=fitted_age[-1],
            z=fit.z,
            lower=fit.lower,
            upper=fit.upper,
            survival=fit.survival,
        )
        caption = " ".join([result, *warnings])
    used = np.isin(np.round(age, 6), np.round(fitted_age, 6))
    plot.line(fitted_age, np.where(plot.y.holds(fitted), fitted, np.nan), SECOND.but(dash="-"), _("fitted"))
    plot.points(age[used & (catch > 0)], catch[used & (catch > 0)], FIRST.but(size=8), _("ages used"))
    plot.points(age[~used & (catch > 0)], catch[~used & (catch > 0)], FIRST.but(hollow=True), _("left out"))
    return caption
