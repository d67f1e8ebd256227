"""Exact chances under demographic stochasticity: N' = Bin(N, S) + Bin(N, bS)."""

import numpy as np

from demolab import inputs
from demolab.inputs import Floats


def extinction_probability(
    n0: int, *, survival: float, surviving_young: float, years: int | None = None
) -> float:
    """The chance that `n0` animals leave no descendants within `years`, or ever.

    Each year an animal survives with probability `survival`, and independently leaves one young
    with probability `surviving_young` (the course's bS).
    """
    n0 = inputs.count("n0", n0)
    s = inputs.scalar("survival", survival, least=0, most=1)
    young = inputs.scalar("surviving_young", surviving_young, least=0, most=1)
    if years is None:
        # One animal's chance e solves e = f(e), a quadratic with the roots 1 and P(none) / P(two).
        none, two = (1 - s) * (1 - young), s * young
        return (0.0 if none == 0 else none / max(none, two)) ** n0
    extinct = 0.0
    for _year in range(inputs.count("years", years, most=10**6)):
        extinct = (1 - s + s * extinct) * (1 - young + young * extinct)
    return extinct**n0


def next_year_distribution(
    n0: int, *, survival: float, surviving_young: float, litters: bool = False
) -> Floats:
    """The chance of 0, 1, 2… animals next year. With `litters`, the young are Poisson."""
    from scipy.special import gammaln, xlog1py, xlogy

    n0 = inputs.count("n0", n0, most=10_000)
    s = inputs.scalar("survival", survival, least=0, most=1)
    litters = inputs.switch("litters", litters)
    young = inputs.scalar("surviving_young", surviving_young, least=0, most=20 if litters else 1)

    def binomial(p: float) -> Floats:
        k = np.arange(n0 + 1)
        log_ways = gammaln(n0 + 1) - gammaln(k + 1) - gammaln(n0 - k + 1)
        return np.exp(log_ways + xlogy(k, p) + xlog1py(n0 - k, -p))

    def poisson(mean: float) -> Floats:
        k = np.arange(int(mean + 10 * np.sqrt(mean)) + 20)  # what lies beyond is under 1e-16
        return np.exp(xlogy(k, mean) - mean - gammaln(k + 1))

    return np.convolve(binomial(s), poisson(n0 * young) if litters else binomial(young))
