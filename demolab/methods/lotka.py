"""Lotka's equation, and how its r answers to survival.

Ages run along the last axis, so that many life tables can be worked at once.
"""

import numpy as np

from demolab.inputs import Floats


def survivorship(s_x: Floats) -> Floats:
    """l_x = S_0 · … · S_x−1, from l_0 = 1. The last rate leads to no listed age."""
    return np.cumprod(np.concatenate([np.ones_like(s_x[..., :1]), s_x[..., :-1]], axis=-1), axis=-1)


def solve_lotka(x: Floats, daughters: Floats) -> Floats:
    """The r at which Σ e^−rx l_x m_x = 1, for `daughters` l_x m_x. It is −∞ if none are born after age 0."""
    barren = ~np.any(daughters * x > 0, axis=-1)
    # The daughters born at age 0 are not discounted, and leave less for the later ages to make up.
    still_needed = 1 - daughters[..., x == 0].sum(axis=-1, keepdims=True)
    x, daughters = x[x > 0], np.where(barren[..., None], 1, daughters / still_needed)[..., x > 0]
    # Start where one age alone makes the sum 1. The logarithm of the sum is convex in r, so from there
    # Newton's method climbs to the answer, and never passes it.
    r = np.max(_log(daughters) / x, axis=-1)
    while True:
        t = discounted(x, daughters, r)
        total = t.sum(axis=-1)
        step = np.log(total) * total / (t @ x)
        r = r + step
        if not np.any(total > 1 + 1e-10):
            return np.where(barren, -np.inf, r)


def discounted(x: Floats, daughters: Floats, r: Floats | float) -> Floats:
    """The terms of Lotka's sum: t_x = e^−rx l_x m_x."""
    return np.exp(_log(daughters) - np.multiply.outer(r, x))


def reproductive_values(x: Floats, l: Floats, m: Floats, r: float) -> Floats:
    """v_x = (e^rx / l_x) Σ_y≥x t_y. Undefined at an age that nobody reaches."""
    log_to_come = np.logaddexp.accumulate((_log(l * m) - r * x)[::-1])[::-1]
    return np.exp(r * x + log_to_come) / np.where(l > 0, l, np.nan)


def elasticities(x: Floats, daughters: Floats, r: Floats | float) -> Floats:
    """w_x = ∂r/∂ln S_x = Σ_y>x t_y / Σ y t_y."""
    t = discounted(x, daughters, r)
    later = np.zeros_like(t)
    later[..., :-1] = np.cumsum(t[..., :0:-1], axis=-1)[..., ::-1]
    return later / (t @ x)[..., None]


def variance_terms(w: Floats, s_x: Floats, n: Floats) -> Floats:
    """Each age's part of Var r: Greenwood's term (1 − S_x) / (N_x S_x), weighted by w_x²."""
    return w**2 * (1 - s_x) / np.where(w > 0, n * s_x, 1)


def _log(values: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.log(values)
