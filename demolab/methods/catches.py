"""Total mortality Z from the ages in a catch (section 7.12)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing
from demolab.lazy import pd
from demolab.methods.intervals import z_for
from demolab.methods.plotting import draw_line, labelled_axes
from demolab.methods.results import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes

METHODS = ("chapman-robson", "regression", "weighted")
MOST_AGE_CLASSES = 100_000


@dataclass(frozen=True, repr=False, eq=False)
class CatchCurve(Result):
    """Z with its standard error and limits. `table` has the age, catch and fitted catch of the rows used."""

    z: float
    se: float
    lower: float
    upper: float
    survival: float
    table: pd.DataFrame

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Draw the catches used and the fit, on a logarithmic scale. `style` goes to matplotlib."""
        ax = labelled_axes(ax, _("Age"), _("Fish caught (log scale)"), log=True)
        colour = draw_line(ax, self.table["age"], self.table["fitted"], label, style)
        caught = self.table[self.table["catch"] > 0]
        ax.scatter(caught["age"], caught["catch"], color=colour)
        return ax

    def _shown(self) -> pd.DataFrame:
        headings = ["Z", _("SE"), _("lower"), _("upper"), _("survival")]
        return pd.DataFrame([[self.z, self.se, self.lower, self.upper, self.survival]], columns=headings)

    def _footer(self) -> str:
        age = self.table["age"]
        return _("From ages {first} to {last}.", first=age.iloc[0], last=age.iloc[-1])


class _Line(NamedTuple):
    slope: float
    se: float
    df: int
    fitted: Floats


def catch_curve(
    ages: ArrayLike,
    catches: ArrayLike,
    *,
    method: str = "chapman-robson",
    first_age: float | None = None,
    last_age: float | None = None,
    confidence: float = 0.95,
) -> CatchCurve:
    """Total mortality Z, and survival S, from the fall of catches C with age.

    Section 7.12 prints no formula. With y = age − first age, n = Σ C and T = Σ y C:

        ln C = a − Z·age,  S = e^−Z                                         "regression", "weighted"
        S = T / (n + T − 1),  Z = −ln S − (n−1)(n−2) / [n (T+1)(n+T−1)]     "chapman-robson"
        Σ y e^−Zy / Σ e^−Zy = T / n,  S = e^−Z                              the same, cut by last_age

    ages: the age classes.
    catches: the fish caught at each. Chapman-Robson needs counts, not catch rates.
    method: one of the three above. "weighted" refits once, with the fitted ln C as weights.
    first_age: the first age used. By default that of the largest catch; for Chapman-Robson, the next.
    last_age: the last age used. By default the oldest.
    confidence: that of the limits.

    >>> trout = dl.dataset("lake-trout")
    >>> print(f"{dl.catch_curve(trout['age'], trout['catch']).z:.4f}")
    0.5972
    """
    inputs.choice("method", method, METHODS)
    confidence = inputs.confidence(confidence)
    age, catch = inputs.series("ages", ages, least=0), inputs.series("catches", catches, least=0)
    inputs.same_length(ages=age, catches=catch)
    order = inputs.age_order("ages", age)
    age, catch = age[order], catch[order]

    last = age[-1] if last_age is None else inputs.scalar("last_age", last_age, least=age[0])
    if first_age is None:
        first = age[np.argmax(catch[age <= last])] + (method == "chapman-robson")
    else:
        first = inputs.scalar("first_age", first_age, least=age[0])
    kept = (age >= first - 1e-9) & (age <= last + 1e-9)
    if method == "chapman-robson":
        counts = _yearly_counts(age[kept], catch[kept], first, min(last, age[-1]))
        return _chapman_robson(counts, first, bool(catch[age > last + 1e-9].any()), confidence)
    return _regression(age[kept], catch[kept], method == "weighted", confidence)


def _regression(age: Floats, catch: Floats, weighted: bool, confidence: float) -> CatchCurve:
    """ln C = a − Z·age. The weighted form refits once, with the fitted ln C as weights."""
    from scipy.special import stdtrit

    if (catch == 0).any():
        warn(_("Left out, as 0 has no logarithm: the catch at age {ages}.", ages=listing(age[catch == 0])))
    age, catch = age[catch > 0], catch[catch > 0]
    _need_ages(len(age), 3)
    line = _fit_line(age, np.log(catch), np.ones_like(age))
    if weighted and line.slope < 0:
        weights = np.maximum(line.fitted, 0)
        if np.count_nonzero(weights) < 3:
            raise DataError(
                _("The weighted fit needs three ages with a fitted catch above 1. Use method='regression'.")
            )
        line = _fit_line(age, np.log(catch), weights)
    if line.slope > -1e-12:
        raise _no_decline(age)
    z, half_width = -line.slope, float(stdtrit(line.df, (1 + confidence) / 2)) * line.se
    table = pd.DataFrame({"age": age, "catch": catch, "fitted": np.exp(line.fitted)})
    return CatchCurve(z, line.se, z - half_width, z + half_width, math.exp(-z), table)


def _fit_line(x: Floats, y: Floats, weights: Floats) -> _Line:
    dx, mean_y = x - np.average(x, weights=weights), np.average(y, weights=weights)
    slope = np.sum(weights * dx * (y - mean_y)) / np.sum(weights * dx**2)
    fitted = mean_y + slope * dx
    df = int(np.count_nonzero(weights)) - 2
    se = np.sqrt(np.sum(weights * (y - fitted) ** 2) / df / np.sum(weights * dx**2))
    return _Line(float(slope), float(se), df, fitted)


def _chapman_robson(catch: Floats, first: float, cut: bool, confidence: float) -> CatchCurve:
    """From the n fish and the T years that they have lived past the first age. `cut`: older were left out."""
    k = len(catch)
    y = np.arange(k)
    n, t = float(catch.sum()), float(y @ catch)
    if n < 2 or t == 0:
        raise DataError(
            _("Chapman-Robson needs two fish or more, some older than the first age. Lower first_age.")
        )
    if t / n >= (k - 1) / 2:
        raise _no_decline(first + y)
    if cut:
        z, share, spread = _fit_cut_series(y, t / n)
        s, variance, df = math.exp(-z), 1 / (n * spread), k - 2
    else:
        s = t / (n + t - 1)
        z = -math.log(s) - (n - 1) * (n - 2) / (n * (t + 1) * (n + t - 1))
        share, variance, df = (1 - s) * s**y, (1 - s) ** 2 / (n * s), k - 1
    expected = n * share
    chi_squared = np.sum((catch - expected) ** 2 / np.maximum(expected, 1e-200))
    # Empty old ages shrink c, though no sample of fish scatters less than a random one.
    c = max(chi_squared / df, 1) if df else 1
    se = math.sqrt(c * variance)
    half_width = z_for(confidence) * se
    table = pd.DataFrame({"age": first + y, "catch": catch, "fitted": expected})
    return CatchCurve(z, se, z - half_width, z + half_width, s, table)


def _fit_cut_series(y: np.ndarray, mean_years: float) -> tuple[float, Floats, float]:
    """The Z at which the shares P_y = e^−Zy / Σ e^−Zy have the mean T/n; then P, and its variance of y."""
    z = 0.0
    while True:  # Newton's method: the mean is convex in Z, so each step falls short of the answer
        share = np.exp(-z * y) / np.exp(-z * y).sum()
        mean = float(y @ share)
        spread = float((y - mean) ** 2 @ share)
        if (step := (mean - mean_years) / spread) < 1e-13:
            return z, share, spread
        z += step


def _yearly_counts(age: Floats, caught: Floats, first: float, last: float) -> Floats:
    """The fish caught at each year of age from `first` to `last`; an absent age is a catch of 0."""
    _need_ages(len(age), 2)
    if (rates := np.abs(caught - np.rint(caught)) > 1e-9).any():
        raise DataError(
            _(
                "The catch at age {age} is {catch}, but Chapman-Robson needs counts of fish. "
                "For catch rates use method='regression'.",
                age=age[rates][0],
                catch=caught[rates][0],
            )
        )
    years = age - first
    if np.any(np.abs(years - np.rint(years)) > 1e-9) or last - first > MOST_AGE_CLASSES:
        raise DataError(
            _(
                "Chapman-Robson needs age classes one unit apart, counted from the first age ({first}). "
                "Number the classes 0, 1, 2…, or use method='regression'.",
                first=first,
            )
        )
    catch = np.zeros(int(last - first + 1e-6) + 1)
    catch[np.rint(years).astype(int)] = caught
    return catch


def _need_ages(count: int, least: int) -> None:
    if count < least:
        raise DataError(
            _(
                "This catch curve needs catches at {least} ages or more, but has {count}. "
                "Choose a younger first age or an older last age.",
                least=least,
                count=count,
            )
        )


def _no_decline(age: Floats) -> DataError:
    return DataError(
        _(
            "Catches do not fall from age {first} to {last}, so they say nothing of mortality. "
            "Start at an age that the gear catches fully.",
            first=age[0],
            last=age[-1],
        )
    )
