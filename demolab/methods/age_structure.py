"""Growth rate and survival from one year's counts by age: Michod and Anderson (section 7.13)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing
from demolab.lazy import pd
from demolab.methods.results import Result


@dataclass(frozen=True, repr=False, eq=False)
class MichodAnderson(Result):
    """r by eq. A6, `survival` (l_x+p) by eq. A5, and `stationary_survival` (N_x/N_0) by eq. A1."""

    r: float
    survival: Floats
    stationary_survival: Floats

    def _shown(self) -> pd.DataFrame:
        ages = np.arange(len(self.survival))
        return pd.DataFrame({_("age"): ages, "A1": self.stationary_survival, "A5": self.survival})

    def _footer(self) -> str:
        return _("r = {r:.4f}, by eq. A6.", r=self.r)


def michod_anderson(counts: ArrayLike, fertility: ArrayLike, *, lp: float) -> MichodAnderson:
    """The growth rate r, and survival, from one year's counts by age (section 7.13).

        e^r = Σ (N_x / N_0) l_p m_x          eq. A6
        l_x+p = (N_x / N_0) e^rx l_p         eq. A5

    counts: N_x, at ages 0, 1, 2…
    fertility: m_x, the daughters born at the next breeding season per female counted now. So it includes
        her survival until then.
    lp: l_p, newborn survival up to the survey.

    >>> print(f"{dl.michod_anderson([400, 200, 120, 40], [0.6, 1, 1.2, 0], lp=0.8).r:.5f}")
    0.15529
    """
    n, m = inputs.series("counts", counts, least=0), inputs.series("fertility", fertility, least=0)
    inputs.same_length(counts=n, fertility=m)
    lp = inputs.scalar("lp", lp, above=0, most=1)
    if n[0] == 0:
        raise DataError(_("The count at age 0 is 0, and every equation divides by it. Count the young too."))
    if n @ m == 0:
        raise DataError(_("No female counted has any daughters, so r is undefined. Check fertility."))

    ratio = n / n[0]  # eq. A1
    r = math.log(np.sum(ratio * lp * m))  # eq. A6
    survival = ratio * np.exp(r * np.arange(len(n))) * lp  # eq. A5
    if (rises := np.flatnonzero(np.diff(survival) > 1e-12) + 1).size:
        warn(
            _(
                "Estimated survival rises at age {ages}, which is impossible. The sample may be small, "
                "the ages not stable, or lp too high.",
                ages=listing(rises),
            )
        )
    return MichodAnderson(r, survival, ratio)
