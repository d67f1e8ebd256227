"""Mortality from the oldest animal, or from the median length (section 7.12)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from demolab import inputs
from demolab.language import _
from demolab.lazy import pd
from demolab.methods.results import Result

# a and b in ln Z = a − b ln x_max
LONGEVITY_RELATIONS = {
    "hoenig": (1.44, 0.982),
    "hoenig-printed": (1.44, 0.984),
    "fish": (1.46, 1.01),
    "cetaceans": (0.941, 0.873),
    "molluscs": (1.23, 0.832),
    "then": (math.log(4.899), 0.916),
}


@dataclass(frozen=True, repr=False, eq=False)
class Mortality(Result):
    """An instantaneous mortality rate, and the survival rate e^−Z."""

    z: float
    survival: float

    def _shown(self) -> pd.DataFrame:
        return pd.DataFrame({"Z": [self.z], _("survival"): [self.survival]})


def longevity_mortality(max_age: float, *, relation: str = "hoenig") -> Mortality:
    """Total mortality Z from the oldest animal, by a pattern across species (section 7.12).

        ln Z = a − b ln x_max,  S = e^−Z

    max_age: x_max, in years.
    relation: "hoenig" (a = 1.44, b = 0.982), "hoenig-printed" (the course's b = 0.984), one of Hoenig's
        groups ("fish", "cetaceans", "molluscs"), or "then" (Then et al. 2015), for natural mortality.

    >>> print(f"{dl.longevity_mortality(10, relation='hoenig-printed').survival:.3f}")
    0.645
    """
    a, b = LONGEVITY_RELATIONS[inputs.choice("relation", relation, LONGEVITY_RELATIONS)]
    z = math.exp(a - b * math.log(inputs.scalar("max_age", max_age, least=1e-6)))
    return Mortality(z, math.exp(-z))


def median_length_mortality(
    median_length: float, *, k: float, asymptotic_length: float, first_length: float
) -> Mortality:
    """Total mortality Z from the median length in a catch (section 7.12, as Note 16 reads it).

        Z = K ln 2 / (Y_m − Y_c),  where Y = −ln(1 − length / L∞)

    median_length: the median of the fish longer than l_c. It gives Y_m.
    k: von Bertalanffy's K.
    asymptotic_length: von Bertalanffy's L∞.
    first_length: l_c, the length at first capture. It gives Y_c.

    >>> print(f"{dl.median_length_mortality(45, k=0.2, asymptotic_length=100, first_length=30).z:.4f}")
    0.5748
    """
    k = inputs.scalar("k", k, above=0)
    l_inf = inputs.scalar("asymptotic_length", asymptotic_length, above=0)
    l_c = inputs.scalar("first_length", first_length, least=0, below=l_inf)
    median = inputs.scalar("median_length", median_length, above=l_c * (1 + 1e-12), below=l_inf)
    y_m, y_c = -math.log1p(-median / l_inf), -math.log1p(-l_c / l_inf)
    z = k * math.log(2) / (y_m - y_c)
    return Mortality(z, math.exp(-z))
