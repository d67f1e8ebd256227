"""The formulas inside the estimators, which work on many simulated studies at once.

`pd` is pandas, imported at its first use, so that a page whose lesson does not call it need not fetch it.
"""

from demolab.lazy import pd
from demolab.methods.growth import GrowthRate, stable_shares
from demolab.methods.intervals import METHODS as INTERVALS
from demolab.methods.intervals import binomial_between, z_for
from demolab.methods.lotka import elasticities, solve_lotka, survivorship, variance_terms
from demolab.methods.planning import animals_needed, survivors_within
from demolab.methods.recapture import chapman_estimate
from demolab.methods.simulation import Simulation
from demolab.methods.survival import cox_oakes, greenwood

__all__ = [
    "INTERVALS",
    "GrowthRate",
    "Simulation",
    "animals_needed",
    "binomial_between",
    "chapman_estimate",
    "cox_oakes",
    "elasticities",
    "greenwood",
    "pd",
    "solve_lotka",
    "stable_shares",
    "survivors_within",
    "survivorship",
    "variance_terms",
    "z_for",
]
