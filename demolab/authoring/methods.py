"""The estimators, and the formulas inside them that work on many simulated studies at once.

`pd` is pandas, imported at its first use, so that a page whose lesson does not call it need not fetch it.
"""

from demolab.lazy import pd
from demolab.methods.age_structure import michod_anderson
from demolab.methods.catches import catch_curve
from demolab.methods.cohort import cohort_table
from demolab.methods.comparison import log_rank
from demolab.methods.empirical import longevity_mortality, median_length_mortality
from demolab.methods.extinction import extinction_probability, next_year_distribution
from demolab.methods.growth import GrowthRate, growth_rate, stable_shares
from demolab.methods.intervals import METHODS as INTERVALS
from demolab.methods.intervals import binomial_between, coverage, proportion_interval, z_for
from demolab.methods.lotka import elasticities, solve_lotka, survivorship, variance_terms
from demolab.methods.planning import animals_needed, chance_within, sample_size, survivors_within
from demolab.methods.simulation import Simulation, simulate
from demolab.methods.survival import cox_oakes, greenwood, kaplan_meier, nelson_aalen

__all__ = [
    "INTERVALS",
    "GrowthRate",
    "Simulation",
    "animals_needed",
    "binomial_between",
    "catch_curve",
    "chance_within",
    "cohort_table",
    "coverage",
    "cox_oakes",
    "elasticities",
    "extinction_probability",
    "greenwood",
    "growth_rate",
    "kaplan_meier",
    "log_rank",
    "longevity_mortality",
    "median_length_mortality",
    "michod_anderson",
    "nelson_aalen",
    "next_year_distribution",
    "pd",
    "proportion_interval",
    "sample_size",
    "simulate",
    "solve_lotka",
    "stable_shares",
    "survivors_within",
    "survivorship",
    "variance_terms",
    "z_for",
]
