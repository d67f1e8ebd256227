"""Net reproductive rate, generation time and the growth rate r, from a life table."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing
from demolab.lazy import pd
from demolab.methods import lotka
from demolab.methods.intervals import z_for
from demolab.methods.plotting import draw_line, labelled_axes
from demolab.methods.results import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class GrowthRate(Result):
    """Rates are per unit of age. `se`, `lower` and `upper` are those of r: NaN without `at_risk`.

    `table` has age, lx, mx, stable_share (c_x), reproductive_value (v_x) and sensitivity.
    Despite its name, that last column holds the elasticities, w_x = ∂r/∂ln S_x.
    """

    r: float
    r_approx: float
    r0: float
    generation_time: float
    generation_time_from_r: float
    table: pd.DataFrame
    se: float
    lower: float
    upper: float

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Draw e^rt for two generations, with its limits if r has any. `style` goes to matplotlib."""
        ax = labelled_axes(ax, _("Time"), _("Population, as a multiple of its start"))
        time = np.linspace(0, 2 * self.generation_time_from_r, 101)
        size, lower, upper = np.exp(np.outer([self.r, self.lower, self.upper], time))
        draw_line(ax, time, size, label, style, None if math.isnan(self.se) else (lower, upper))
        return ax

    def _shown(self) -> pd.DataFrame:
        headings = ["R0", _("T (mean age)"), "T (ln R0 / r)", _("approximate r"), _("Lotka's r")]
        values = [self.r0, self.generation_time, self.generation_time_from_r, self.r_approx, self.r]
        if not math.isnan(self.se):
            headings += [_("SE"), _("lower"), _("upper")]
            values += [self.se, self.lower, self.upper]
        return pd.DataFrame([values], columns=headings)

    def _footer(self) -> str:
        return "" if math.isnan(self.se) else _("The limits are for Lotka's r, and take fertility as known.")


def growth_rate(
    ages: ArrayLike,
    lx: ArrayLike,
    mx: ArrayLike,
    *,
    at_risk: ArrayLike | None = None,
    confidence: float = 0.95,
) -> GrowthRate:
    """The growth rate of a life table. The course's slides give these equations no numbers.

        R0 = Σ l_x m_x        T = Σ x l_x m_x / R0        approximate r = ln R0 / T
        1 = Σ e^−rx l_x m_x                               Lotka's equation, solved for r
        Var r = Σ w_x² (1 − S_x) / (N_x S_x)              lesson F; w_x = ∂r/∂ln S_x

    ages: x, in any unit. They need not be evenly spaced.
    lx: survival from birth to each age.
    mx: daughters per female of each age.
    at_risk: N_x, the animals behind the survival from each row to the next; or one number for
        every row. The last row needs none. With it, r has a standard error and limits.
    confidence: that of the limits, r ± z SE.

    >>> sheep = dl.dataset("sheep")
    >>> result = dl.growth_rate(sheep["age"], sheep["lx"], sheep["mx"], at_risk=50)
    >>> print(f"{result.r:.4f}, SE {result.se:.4f}")
    0.1999, SE 0.0176
    """
    z = z_for(inputs.confidence(confidence))
    x, l, m, order = _life_table(ages, lx, mx)
    r0 = float(np.sum(l * m))
    generation_time = float(np.sum(x * l * m)) / r0
    rough = math.log(r0) / generation_time
    r = float(lotka.solve_lotka(x, l * m))
    # ln R0 / r tends to the first estimate of T as r tends to 0.
    from_r = generation_time if abs(math.log(r0)) < 1e-7 else math.log(r0) / r
    w = lotka.elasticities(x, l * m, r)
    se = math.nan if at_risk is None else _standard_error(x, l, m, w, _animals(at_risk, order))
    columns = {
        "age": x,
        "lx": l,
        "mx": m,
        "stable_share": stable_shares(x, l, r),
        "reproductive_value": lotka.reproductive_values(x, l, m, r),
        "sensitivity": w,
    }
    return GrowthRate(
        r, rough, r0, generation_time, from_r, pd.DataFrame(columns), se, r - z * se, r + z * se
    )


def stable_shares(x: Floats, l: Floats, r: float) -> Floats:
    """c_x = e^−rx l_x / Σ e^−rx l_x. Where ages are uneven, each class also counts by its width."""
    width = np.append(np.diff(x), x[-1] - x[-2]) if len(x) > 1 else 1.0
    with np.errstate(divide="ignore"):
        log_size = -r * x + np.log(l * width)
    size = np.exp(log_size - log_size.max())
    return size / size.sum()


def _standard_error(x: Floats, l: Floats, m: Floats, w: Floats, n: Floats) -> float:
    """√Var r, once the counts are known to fit the rates that bear on r."""
    s_x = np.minimum(np.append(l[1:], 0) / np.where(l > 0, l, 1), 1)
    if (unknown := (w > 0) & (n == 0)).any():
        raise DataError(
            _(
                "at_risk is 0 at age {ages}, yet lx gives the survival from there. "
                "Give the number of animals that this survival comes from.",
                ages=listing(x[unknown]),
            )
        )
    certain = (w > 0) & (s_x > 1 - 1e-12)
    if certain.any():
        warn(
            _(
                "No animal died at age {ages}. The formula takes a survival of 1 as certain, so the "
                "limits of r are too narrow. Follow more animals, or pool neighbouring ages.",
                ages=listing(x[certain]),
            )
        )
    if (too_few := (w > 0) & ~certain & ((n * np.minimum(s_x, 1 - s_x) < 0.5 - 1e-9) | (n == 1))).any():
        warn(
            _(
                "At age {ages}, so few animals cannot have given the survival that lx shows. "
                "Check that at_risk counts the animals at the start of each age.",
                ages=listing(x[too_few]),
            )
        )
    if m[l == 0].any():
        warn(
            _(
                "Every animal followed at age {age} died, so r leaves out the daughters of later ages, "
                "and so do its limits. Follow more animals, or pool neighbouring ages.",
                age=x[l > 0][-1],
            )
        )
    if l[0] < 1 - 1e-12:
        warn(
            _(
                "The limits of r take survival up to age {age} as known, as no count stands behind it. "
                "Add a row for age 0, with lx 1.",
                age=x[0],
            )
        )
    return math.sqrt(lotka.variance_terms(w, s_x, n).sum())


def _animals(at_risk: Any, order: np.ndarray) -> Floats:
    """N_x for every row, by rising age. The oldest row leads to no other, so it may have none."""
    n, oldest = inputs.floats("at_risk", at_risk), order[-1]
    if n.ndim == 0:
        return np.full(len(order), float(inputs.count("at_risk", at_risk, least=1)))
    if n.shape == (oldest,) and oldest == len(order) - 1:
        n = np.append(n, 0)
    inputs.same_length(ages=order, at_risk=n)
    n = np.where(np.isnan(n) & (np.arange(len(n)) == oldest), 0, n) if n.ndim == 1 else n
    return inputs.series("at_risk", n, least=0, whole=True)[order]


def _life_table(ages: ArrayLike, lx: ArrayLike, mx: ArrayLike) -> tuple[Floats, Floats, Floats, np.ndarray]:
    """The checked columns by rising age, and the order that sorted them."""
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
    if (l * m)[x == 0].sum() >= 1 or not (x * l * m).any():
        raise DataError(
            _(
                "No r solves Lotka's equation: too much of the breeding is at age 0. "
                "Give the age at which the young are born; the first breeding is rarely at 0."
            )
        )
    return x, l, m, order
