"""The sheep with a yearly harvest, which is the known truth, and simulated collar studies of them."""

import numpy as np

from demolab.authoring import Floats, dataset
from demolab.authoring.methods import (
    Simulation,
    elasticities,
    solve_lotka,
    stable_shares,
    survivorship,
    variance_terms,
)

AGE, UNHARVESTED, _L_X, M_X = dataset("sheep").to_numpy().T
HARVEST = 1 / 7
COLLARS = 30
# Simulated: the survivors of 30 ewes at each age. No ewe outlives age 11, so that age has no collars.
SURVIVORS = np.array([21, 23, 26, 28, 24, 25, 20, 21, 18, 20, 11, 0])
ESTIMATED = SURVIVORS / COLLARS
COLLARED_AGES = AGE[:-1]


def true_survival(harvest: float = HARVEST) -> Floats:
    return UNHARVESTED * (1 - harvest)


def r_of(s_x: Floats) -> Floats:
    """Lotka's r for one row of survival rates, or for many."""
    return solve_lotka(AGE, survivorship(s_x) * M_X)


def shares_of_births() -> Floats:
    """The terms of Lotka's equation, at the study's estimates."""
    return np.exp(-r_of(ESTIMATED) * AGE) * survivorship(ESTIMATED) * M_X


def weights(s_x: Floats) -> Floats:
    """The elasticity of survival at each collared age."""
    return elasticities(AGE, survivorship(s_x) * M_X, r_of(s_x))[:-1]


def variance_by_age(collars: Floats | float) -> Floats:
    """Each collared age's part of Var r, had the study's rates come from this many ewes an age."""
    return variance_terms(weights(ESTIMATED), ESTIMATED[:-1], np.asarray(collars))


def futures(size: int, years: int, rates: Floats, rng: np.random.Generator) -> Simulation:
    """Lesson D's demographic chance, for one future at each of the `rates`, which it keeps in every year."""
    survival = stable_shares(AGE, survivorship(ESTIMATED), float(r_of(ESTIMATED))) @ ESTIMATED
    young = np.clip(np.exp(rates) - survival, 0, 1)
    sizes = [np.full(len(rates), size, dtype=np.int64)]
    for _year in range(years):
        sizes.append(rng.binomial(sizes[-1], survival) + rng.binomial(sizes[-1], young))
    return Simulation(np.transpose(sizes))
