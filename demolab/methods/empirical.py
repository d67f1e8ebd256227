"""Mortality from the oldest animal, or from the median length (section 7.12)."""

import math
from dataclasses import dataclass

import pandas as pd

from demolab import inputs
from demolab.language import _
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
    """Z from the greatest age in years, by ln Z = a − b ln x_max.

    `relation` is "hoenig" (b = 0.982), "hoenig-printed" (the course's 0.984), one of Hoenig's groups
    ("fish", "cetaceans", "molluscs"), or "then" (Then et al. 2015), which gives natural mortality.
    """
    a, b = LONGEVITY_RELATIONS[inputs.choice("relation", relation, LONGEVITY_RELATIONS)]
    z = math.exp(a - b * math.log(inputs.scalar("max_age", max_age, least=1e-6)))
    return Mortality(z, math.exp(-z))


def median_length_mortality(
    median_length: float, *, k: float, asymptotic_length: float, first_length: float
) -> Mortality:
    """Z = K ln 2 / (Y_m − Y_c), where Y = −ln(1 − length/L∞).

    `k` and `asymptotic_length` are von Bertalanffy's K and L∞; `first_length` is l_c, the length at
    first capture.
    """
    k = inputs.scalar("k", k, above=0)
    l_inf = inputs.scalar("asymptotic_length", asymptotic_length, above=0)
    l_c = inputs.scalar("first_length", first_length, least=0, below=l_inf)
    median = inputs.scalar("median_length", median_length, above=l_c * (1 + 1e-12), below=l_inf)
    y_m, y_c = -math.log1p(-median / l_inf), -math.log1p(-l_c / l_inf)
    z = k * math.log(2) / (y_m - y_c)
    return Mortality(z, math.exp(-z))
