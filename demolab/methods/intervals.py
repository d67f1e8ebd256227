"""Confidence intervals for a proportion, and how often they hold the truth (section 7.9)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError
from demolab.inputs import Floats
from demolab.language import _
from demolab.lazy import pd
from demolab.methods.results import Result

Limits: TypeAlias = tuple[Floats, Floats]

MOST_TRIALS_SUMMED = 1_000_000


def z_for(confidence: float) -> float:
    """The two-sided normal quantile: 1.96 for a confidence of 0.95."""
    return -NormalDist().inv_cdf((1 - confidence) / 2)


def wald(k: Floats, n: Floats, confidence: float) -> Limits:
    """Eq. 7.19, with the variance of eq. 7.16. The limits are not clipped."""
    theta, z = k / n, z_for(confidence)
    half_width = z * np.sqrt(theta * (1 - theta) / n)
    return theta - half_width, theta + half_width


def wald_unbiased(k: Floats, n: Floats, confidence: float) -> Limits:
    """Eq. 7.19, with the variance of eq. 7.17."""
    if np.any(n < 2):
        raise DataError(_("Dividing by N − 1 needs two animals or more. Use method='wilson' for one."))
    theta, z = k / n, z_for(confidence)
    half_width = z * np.sqrt(theta * (1 - theta) / (n - 1))
    return theta - half_width, theta + half_width


def wilson(k: Floats, n: Floats, confidence: float) -> Limits:
    """Eq. 7.20, which the course calls Agresti-Coull."""
    theta, z = k / n, z_for(confidence)
    centre = theta + z**2 / (2 * n)
    half_width = z * np.sqrt(theta * (1 - theta) / n + z**2 / (4 * n**2))
    lower, upper = (centre - half_width) / (1 + z**2 / n), (centre + half_width) / (1 + z**2 / n)
    # At the walls the formula gives exactly 0 or 1, which rounding would miss.
    return np.where(k == 0, 0.0, lower), np.where(k == n, 1.0, upper)


def agresti_coull(k: Floats, n: Floats, confidence: float) -> Limits:
    """Wald's interval after adding z²/2 survivors and z²/2 deaths, kept within 0 and 1."""
    z = z_for(confidence)
    lower, upper = wald(k + z**2 / 2, n + z**2, confidence)
    return np.maximum(lower, 0), np.minimum(upper, 1)


def clopper_pearson(k: Floats, n: Floats, confidence: float) -> Limits:
    """Every proportion under which k lies in neither tail of the binomial distribution."""
    from scipy.special import betaincinv

    tail = (1 - confidence) / 2
    lower = betaincinv(np.maximum(k, 1), n - k + 1, tail)
    upper = betaincinv(k + 1, np.maximum(n - k, 1), 1 - tail)
    return np.where(k == 0, 0.0, lower), np.where(k == n, 1.0, upper)


METHODS: dict[str, Callable[[Floats, Floats, float], Limits]] = {
    "wald": wald,
    "wald-unbiased": wald_unbiased,
    "wilson": wilson,
    "agresti-coull": agresti_coull,
    "clopper-pearson": clopper_pearson,
}


@dataclass(frozen=True, repr=False, eq=False)
class Interval(Result):
    """A proportion and its limits: numbers, or arrays where arrays were given."""

    estimate: Any
    lower: Any
    upper: Any

    def _shown(self) -> pd.DataFrame:
        columns = {_("estimate"): self.estimate, _("lower"): self.lower, _("upper"): self.upper}
        return pd.DataFrame({heading: np.ravel(values) for heading, values in columns.items()})


def proportion_interval(
    successes: ArrayLike, trials: ArrayLike, *, method: str = "wilson", confidence: float = 0.95
) -> Interval:
    """Confidence limits for a proportion θ = successes / trials, with N trials.

        θ ± z √(θ (1 − θ) / N)                                      eqs. 7.16, 7.19: "wald"
        θ ± z √(θ (1 − θ) / (N − 1))                                eqs. 7.17, 7.19: "wald-unbiased"
        [θ + z²/2N ± z √(θ (1 − θ) / N + z²/4N²)] / (1 + z²/N)      eq. 7.20: "wilson"

    successes: the survivors: a number, or a list.
    trials: the animals followed: a number, or a list.
    method: one of the three above, "agresti-coull" or "clopper-pearson". Wald's limits are not clipped.
    confidence: 0.95 gives z = 1.96.

    >>> limits = dl.proportion_interval(20, 100)
    >>> print(f"{limits.lower:.4f} to {limits.upper:.4f}")
    0.1334 to 0.2888
    """
    # The formulas are the functions of the same names in this file, such as `wilson`.
    limits = METHODS[inputs.choice("method", method, METHODS)]
    k, n = inputs.side_by_side(
        successes=inputs.array("successes", successes, least=0, whole=True),
        trials=inputs.array("trials", trials, least=1, whole=True),
    )
    if np.any(k > n):
        raise DataError(
            _(
                "{k} survivors out of {n} animals is impossible. Give the survivors first, then the total.",
                k=k[k > n][0],
                n=n[k > n][0],
            )
        )
    lower, upper = limits(k, n, inputs.confidence(confidence))
    return Interval(plain(k / n), plain(lower), plain(upper))


def coverage(p: ArrayLike, trials: int, *, method: str = "wilson", confidence: float = 0.95) -> Any:
    """The exact chance that an interval of section 7.9 holds the truth.

        coverage = Σ C(N, k) p^k (1 − p)^(N−k), over every k whose limits hold p

    p: the true proportion: a number, or a list.
    trials: N, the animals followed.
    method: as in `proportion_interval`.
    confidence: what the interval promises.

    >>> print(f"{dl.coverage(0.9, 20, method='wald'):.4f}")
    0.8760
    """
    truth = inputs.array("p", p, least=0, most=1)
    n = inputs.count("trials", trials, least=1, most=MOST_TRIALS_SUMMED)
    interval = proportion_interval(np.arange(n + 1), n, method=method, confidence=confidence)
    # Limits rise with k wherever they lie within 0 and 1, so the k that hold p form one run.
    first = np.searchsorted(np.minimum(interval.upper, 1), truth, side="left")
    last = np.searchsorted(np.maximum(interval.lower, 0), truth, side="right") - 1
    return plain(binomial_between(first, last, n, truth))


def binomial_between(first: Any, last: Any, n: Any, p: Any) -> Floats:
    """The chance that from `first` to `last` of n animals survive, each with probability p."""
    from scipy.special import betainc

    def at_least(k: Any) -> Floats:
        inside = np.clip(k, 1, n)
        return np.where(k <= 0, 1.0, np.where(k > n, 0.0, betainc(inside, n - inside + 1, p)))

    return np.maximum(at_least(first) - at_least(last + 1), 0)


def plain(values: Floats) -> Any:
    """A Python float for a single value, the array otherwise."""
    return float(values) if np.ndim(values) == 0 else values
