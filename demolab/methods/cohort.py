"""Survival of one cohort, with variances and limits: Tables 7.3 and 7.4."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing
from demolab.lazy import pd
from demolab.methods.intervals import wilson, z_for
from demolab.methods.plotting import draw_line, labelled_axes
from demolab.methods.results import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class CohortTable(Result):
    """`table` has age, N_x, then S_x and l_x, each with its _var, _sd, _lower and _upper."""

    table: pd.DataFrame

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Draw l_x, with a bar for its limits at each age. `style` goes to matplotlib."""
        ax, table = labelled_axes(ax, _("Age"), _("Survivorship lₓ")), self.table
        colour = draw_line(ax, table["age"], table["l_x"], label, {"marker": "o"} | style)
        ax.vlines(table["age"], table["l_x_lower"], table["l_x_upper"], color=colour)
        ax.update_datalim([(table["age"].iloc[0], 0)])
        return ax

    def _shown(self) -> pd.DataFrame:
        spread = [_("Var"), _("SD"), _("lower"), _("upper")]
        return self.table.set_axis([_("age"), "N_x", "S_x", *spread, "l_x", *spread], axis=1)


def cohort_table(
    alive: ArrayLike, *, divisor: str = "N", interval: str = "wilson", confidence: float = 0.95
) -> CohortTable:
    """S_x and l_x of one cohort, with variances and limits, as in Tables 7.3 and 7.4.

        S_x = N_x+1 / N_x      Var S_x = S_x (1 − S_x) / N_x      eq. 7.16; eq. 7.17 has N_x − 1
        l_x = N_x / N_0        Var l_x = l_x (1 − l_x) / N_0      eq. 7.18 has N_0 − 1

    alive: N_x, the animals alive at ages 0, 1, 2…
    divisor: "N", as in the printed tables, or "N-1".
    interval: "wilson" (eq. 7.20, which uses no variance) or "wald" (eq. 7.19).
    confidence: that of the limits.

    >>> dl.cohort_table([100, 99, 50, 20, 5, 1, 0]).table["l_x"].tolist()
    [1.0, 0.99, 0.5, 0.2, 0.05, 0.01]
    """
    lost = 1 if inputs.choice("divisor", divisor, ("N", "N-1")) == "N-1" else 0
    inputs.choice("interval", interval, ("wilson", "wald"))
    confidence = inputs.confidence(confidence)
    counts = _cohort(alive)

    def estimate(name: str, k: Floats, n: Floats) -> dict[str, Floats]:
        theta = k / n
        variance = theta * (1 - theta) / np.where(n > lost, n - lost, np.nan)
        sd, z = np.sqrt(variance), z_for(confidence)
        lower, upper = wilson(k, n, confidence) if interval == "wilson" else (theta - z * sd, theta + z * sd)
        columns = {"": theta, "_var": variance, "_sd": sd, "_lower": lower, "_upper": upper}
        return {name + suffix: values for suffix, values in columns.items()}

    ages = np.flatnonzero(counts > 0)
    n_x, n_next = counts[ages], np.append(counts, np.nan)[ages + 1]
    if lost and np.any(n_x == 1):
        warn(
            _(
                "With one animal, N − 1 is 0: the variance is undefined at age {ages}.",
                ages=listing(ages[n_x == 1]),
            )
        )
    rates, survivorship = estimate("S_x", n_next, n_x), estimate("l_x", n_x, np.full_like(n_x, counts[0]))
    survivorship["l_x_lower"][0] = survivorship["l_x_upper"][0] = 1  # l_0 is 1 by definition
    return CohortTable(pd.DataFrame({"age": ages, "N_x": n_x.astype(np.int64)} | rates | survivorship))


def _cohort(alive: ArrayLike) -> Floats:
    counts = inputs.series("alive", alive, least=0, whole=True)
    if counts[0] == 0:
        raise DataError(_("The cohort starts with no animals. Begin with the number alive at age 0."))
    if (rises := np.flatnonzero(np.diff(counts) > 0)).size:
        raise DataError(
            _(
                "A cohort cannot grow, but the count rises at age {age}. "
                "If animals joined it, use kaplan_meier.",
                age=rises[0] + 1,
            )
        )
    return counts
