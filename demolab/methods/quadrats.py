"""The size of a population, from the animals counted in a random sample of quadrats."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _
from demolab.methods import plotting
from demolab.methods.results import Result

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class PopulationSize(Result):
    """An estimated number of animals, with its standard error and its limits."""

    estimate: float
    se: float
    lower: float
    upper: float

    def _shown(self) -> pd.DataFrame:
        import pandas as pd

        columns = {
            _("estimate"): self.estimate,
            _("SE"): self.se,
            _("lower"): self.lower,
            _("upper"): self.upper,
        }
        return pd.DataFrame([columns]).round(1)


@dataclass(frozen=True, repr=False, eq=False)
class Quadrats(PopulationSize):
    """A population's size, and the counts that it was estimated from."""

    counts: Floats
    quadrats_in_all: float

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Each quadrat's count, around a line at their mean. The band is that of the mean's limits."""
        ax = plotting.labelled_axes(ax, _("Quadrat"), _("Animals counted"))
        ends = [0.5, len(self.counts) + 0.5]
        mean, *band = ([size / self.quadrats_in_all] * 2 for size in (self.estimate, self.lower, self.upper))
        colour = plotting.draw_line(ax, ends, mean, label, style, band)
        ax.scatter(np.arange(1, len(self.counts) + 1), self.counts, color=colour, zorder=3)
        return ax


def quadrat_estimate(counts: ArrayLike, quadrats_in_all: float, *, confidence: float = 0.95) -> Quadrats:
    """The size N of a population, from k of the K quadrats in its area (named on the course's slides).

        N = K ȳ,  SE = K (s / √k) √(1 − k/K),  limits = N ± t SE

    counts: the animals in each quadrat, empty ones included. Their mean is ȳ, and their SD is s.
    quadrats_in_all: K, the whole area divided by that of one quadrat.
    confidence: what the limits promise. t has k − 1 degrees of freedom. The lower limit is never below the
        number of animals seen.

    >>> size = dl.quadrat_estimate([0, 2, 1, 5, 0, 0, 3, 9, 1, 0, 4, 2], quadrats_in_all=200)
    >>> print(f"{size.estimate:.0f}, from {size.lower:.1f} to {size.upper:.1f}")
    450, from 117.2 to 782.8
    """
    from scipy.special import stdtrit

    y = inputs.series("counts", counts, least=0, most=1e12, whole=True)
    k, whole = len(y), inputs.scalar("quadrats_in_all", quadrats_in_all, above=0, most=1e15)
    if k < 2:
        raise DataError(_("One quadrat cannot show how much the counts vary. Give two or more."))
    if k > whole:
        raise DataError(
            _(
                "There are {k} counts, but quadrats_in_all is {whole}. Give the number of quadrats that "
                "would cover the whole area.",
                k=k,
                whole=whole,
            )
        )
    estimate = whole * float(y.mean())
    se = whole * float(y.std(ddof=1)) / math.sqrt(k) * math.sqrt(1 - k / whole)
    half_width = -float(stdtrit(k - 1, (1 - inputs.confidence(confidence)) / 2)) * se
    if k < whole and not np.ptp(y):
        warn(
            _(
                "Every quadrat has the same count, so the limits have no width. That does not make the "
                "estimate certain: count more quadrats, or larger ones."
            )
        )
    return Quadrats(estimate, se, max(estimate - half_width, float(y.sum())), estimate + half_width, y, whole)
