"""Net reproductive rate, generation time and the growth rate r, from a life table."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError
from demolab.inputs import Floats
from demolab.language import _
from demolab.methods.results import Result


@dataclass(frozen=True, repr=False, eq=False)
class GrowthRate(Result):
    """Rates are per unit of age. `table` has age, lx, mx and stable_share (c_x), by rising age."""

    r: float
    r_approx: float
    r0: float
    generation_time: float
    generation_time_from_r: float
    table: pd.DataFrame

    def _shown(self) -> pd.DataFrame:
        headings = ["R0", _("T (mean age)"), "T (ln R0 / r)", _("rough r"), _("Lotka's r")]
        values = [self.r0, self.generation_time, self.generation_time_from_r, self.r_approx, self.r]
        return pd.DataFrame([values], columns=headings)


def growth_rate(ages: ArrayLike, lx: ArrayLike, mx: ArrayLike) -> GrowthRate:
    """R0 = Σ l_x m_x, T = Σ x l_x m_x / R0, the rough r = ln R0 / T, and r by Lotka's equation."""
    x, l, m = _life_table(ages, lx, mx)
    r0 = float(np.sum(l * m))
    generation_time = float(np.sum(x * l * m)) / r0
    r = _solve_lotka(x, l * m)
    # ln R0 / r tends to the first estimate of T as r tends to 0.
    from_r = generation_time if abs(math.log(r0)) < 1e-7 else math.log(r0) / r
    table = pd.DataFrame({"age": x, "lx": l, "mx": m, "stable_share": stable_shares(x, l, r)})
    return GrowthRate(r, math.log(r0) / generation_time, r0, generation_time, from_r, table)


def stable_shares(x: Floats, l: Floats, r: float) -> Floats:
    """c_x = e^−rx l_x / Σ e^−rx l_x. Where ages are uneven, each class also counts by its width."""
    width = np.append(np.diff(x), x[-1] - x[-2]) if len(x) > 1 else 1.0
    with np.errstate(divide="ignore"):
        log_size = -r * x + np.log(l * width)
    size = np.exp(log_size - log_size.max())
    return size / size.sum()


def _solve_lotka(x: Floats, daughters: Floats) -> float:
    """The r at which Σ e^−rx l_x m_x = 1."""
    from scipy.optimize import brentq

    still_needed = 1 - daughters[x == 0].sum()
    later = (x > 0) & (daughters > 0)
    if still_needed <= 0 or not later.any():
        raise DataError(
            _(
                "No r solves Lotka's equation: too much of the breeding is at age 0. "
                "Give the age at which the young are born; the first breeding is rarely at 0."
            )
        )
    x, log_daughters = x[later], np.log(daughters[later] / still_needed)

    def log_sum(r: float) -> float:
        return float(np.logaddexp.reduce(log_daughters - r * x))

    # r lies between the rates that would hold if all breeding were at the first age, or at the last.
    low, high = sorted(log_sum(0) / x[[0, -1]])
    margin = 1e-6 * (abs(low) + abs(high) + 1 / x[-1])
    return float(brentq(log_sum, low - margin, high + margin, xtol=1e-15 / x[-1], maxiter=500))


def _life_table(ages: ArrayLike, lx: ArrayLike, mx: ArrayLike) -> tuple[Floats, Floats, Floats]:
    x = inputs.series("ages", ages, least=0)
    l, m = inputs.series("lx", lx, least=0, most=1), inputs.series("mx", mx, least=0)
    inputs.same_length(ages=x, lx=l, mx=m)
    order = inputs.age_order("ages", x)
    x, l, m = x[order], l[order], m[order]
    if (rises := np.flatnonzero(np.diff(l) > 1e-12)).size:
        raise DataError(
            _(
                "lx rises at age {age}, but survival from birth can only fall. "
                "If these are yearly rates S_x, multiply them up first.",
                age=x[rises[0] + 1],
            )
        )
    if l @ m == 0:
        raise DataError(_("No age has both survivors and daughters, so r is undefined. Check lx and mx."))
    return x, l, m
