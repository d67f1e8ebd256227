"""The size of a closed population, from the marked animals that are caught again."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _
from demolab.methods import plotting
from demolab.methods.intervals import z_for
from demolab.methods.quadrats import PopulationSize

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_ANIMALS = 10**9


def petersen(marked: float, caught: float, recaptured: float) -> tuple[float, float]:
    """The estimate and its variance. With no recapture there is no finite estimate."""
    if not recaptured:
        return math.inf, math.nan
    variance = marked * caught * (marked - recaptured) * (caught - recaptured) / recaptured**3
    return marked * caught / recaptured, variance


def chapman_estimate(marked: Any, caught: Any, recaptured: Any) -> Any:
    """For numbers, or for arrays with one for each study."""
    return (marked + 1) * (caught + 1) / (recaptured + 1) - 1


def chapman(marked: float, caught: float, recaptured: float) -> tuple[float, float]:
    """The estimate and its variance."""
    spread = (marked + 1) * (caught + 1) * (marked - recaptured) * (caught - recaptured)
    return chapman_estimate(marked, caught, recaptured), spread / ((recaptured + 1) ** 2 * (recaptured + 2))


def recapture_chances(population: float, marked: float, caught: float) -> tuple[Floats, Floats]:
    """The numbers of recaptures that are at all likely, and the hypergeometric chance of each."""
    mean = marked * caught / population
    reach = 12 * math.sqrt(mean) + 40
    fewest = max(0, marked + caught - population, math.floor(mean - reach))
    m = np.arange(fewest, min(marked, caught, mean + reach) + 0.5, dtype=float)
    k = m[:-1]
    next_over_this = (marked - k) * (caught - k) / ((k + 1) * (population - marked - caught + k + 1))
    logs = np.append(0, np.cumsum(np.log(next_over_this)))
    chances = np.exp(logs - logs.max())
    return m, chances / chances.sum()


def exact_limits(marked: float, caught: float, recaptured: float, confidence: float) -> tuple[float, float]:
    """Every population size under which the recaptures lie in neither tail of their distribution."""
    tail, seen = (1 - confidence) / 2, marked + caught - recaptured

    def is_large_enough(population: float) -> bool:
        m, chances = recapture_chances(population, marked, caught)
        return bool(chances[m <= recaptured].sum() > tail)

    def is_too_large(population: float) -> bool:
        m, chances = recapture_chances(population, marked, caught)
        return bool(chances[m >= recaptured].sum() <= tail)

    return _first(is_large_enough, seen), _first(is_too_large, seen) - 1 if recaptured else math.inf


def _first(holds: Callable[[float], bool], start: float) -> float:
    """The least whole number from `start` on for which something holds that then goes on holding."""
    low, high = int(start) - 1, int(start)
    while not holds(float(high)):
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(float(middle)) else (middle, high)
    return float(high)


@dataclass(frozen=True, repr=False, eq=False)
class Recaptures(PopulationSize):
    """A population's size, and the catches that it was estimated from."""

    marked: Floats
    caught: Floats
    recaptured: Floats

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """The marked share of each catch against the number marked, with the line that the estimate gives.

        The band is that of the limits. Points that bend away from the line suggest a failed assumption.
        """
        ax = plotting.labelled_axes(ax, _("Animals marked before the catch"), _("Marked share of the catch"))
        marked = np.linspace(0, 1.1 * self.marked.max(), 50)
        line, *band = (np.minimum(marked / max(n, 1), 1) for n in (self.estimate, self.upper, self.lower))
        colour = plotting.draw_line(ax, marked, line, label, style, band)
        fished = self.caught > 0
        ax.scatter(self.marked[fished], self.recaptured[fished] / self.caught[fished], color=colour, zorder=3)
        return ax


def mark_recapture(
    marked: ArrayLike,
    caught: ArrayLike,
    recaptured: ArrayLike,
    method: str | None = None,
    *,
    interval: str = "exact",
    confidence: float = 0.95,
) -> Recaptures:
    """The size N of a closed population, by capture-recapture (named on the course's slides).

        N = M n / m                             "petersen"
        N = (M + 1)(n + 1) / (m + 1) − 1        "chapman"
        N = Σ n M / Σ m                         "schnabel", for several catches
        N = Σ n M / (Σ m + 1)                   "schnabel-chapman"

    marked: M, the marked animals in the population just before the catch: a number, or one for each catch.
    caught: n, all the animals in the catch.
    recaptured: m, those of them that carry a mark.
    method: one of the four above. The default is "chapman" for numbers, and "schnabel" for lists.
    interval: "exact", from the hypergeometric distribution of m, or for several catches the Poisson
        distribution of Σ m. "wald" is N ± z SE, which is far too narrow when recaptures are few.
    confidence: what the limits promise.

    >>> size = dl.mark_recapture(109, 177, 57)
    >>> print(f"{size.estimate:.0f}, from {size.lower:.0f} to {size.upper:.0f}")
    337, from 295 to 403
    """
    big_m, n, m = _catches(marked, caught, recaptured)
    usual = "schnabel" if len(m) > 1 else "chapman"
    method = inputs.choice("method", method or usual, ("petersen", "chapman", "schnabel", "schnabel-chapman"))
    inputs.choice("interval", interval, ("exact", "wald"))
    confidence = inputs.confidence(confidence)
    if method.startswith("schnabel"):
        estimate, variance, lower, upper = _schnabel(big_m, n, m, method != "schnabel", confidence)
    elif len(m) > 1:
        raise DataError(
            _('{method!r} is for a single recapture. For lists, use method="schnabel".', method=method)
        )
    else:
        counts = float(big_m[0]), float(n[0]), float(m[0])
        estimate, variance = (petersen if method == "petersen" else chapman)(*counts)
        lower, upper = exact_limits(*counts, confidence)
    se = math.sqrt(variance)
    if interval == "wald":
        lower, upper = estimate - z_for(confidence) * se, estimate + z_for(confidence) * se
    if not m.any():
        warn(
            _(
                "No marked animal was caught again, so these data set no upper limit on the population. "
                "Report only the exact lower limit, or mark and catch more animals."
            )
        )
    return Recaptures(estimate, se, lower, upper, big_m, n, m)


def _schnabel(big_m: Floats, n: Floats, m: Floats, corrected: bool, confidence: float) -> tuple[float, ...]:
    """The estimate, its variance and its limits. Σ m is a Poisson count, whose mean is Σ n M / N."""
    from scipy.special import gammaincinv

    chances, total, tail = float(n @ big_m), float(m.sum()), (1 - confidence) / 2
    divisor = total + corrected
    estimate = chances / divisor if divisor else math.inf
    lower = max(chances / gammaincinv(total + 1, 1 - tail), np.max(big_m + n - m))
    upper = chances / gammaincinv(total, tail) if total else math.inf
    return estimate, estimate**2 / divisor if divisor else math.nan, float(lower), float(max(upper, lower))


def _catches(marked: ArrayLike, caught: ArrayLike, recaptured: ArrayLike) -> tuple[Floats, ...]:
    given = {"marked": marked, "caught": caught, "recaptured": recaptured}
    rules: dict[str, Any] = {"least": 0, "most": MOST_ANIMALS, "whole": True}
    lists = {
        name: inputs.series(name, np.atleast_1d(inputs.array(name, values, **rules)))
        for name, values in given.items()
    }
    if len({len(values) for values in lists.values()}) > 1:
        raise DataError(_("Give marked, caught and recaptured one number each for every catch."))
    big_m, n, m = lists.values()
    for at in np.flatnonzero(m > np.minimum(big_m, n)):
        reason = _(
            "{recaptured} animals cannot be recaptured when {marked} were marked and {caught} were caught. "
            "Give the marked first, then the whole catch, then the marked animals in it.",
            recaptured=m[at],
            marked=big_m[at],
            caught=n[at],
        )
        raise DataError(_("Catch {number}:", number=at + 1) + " " + reason if len(m) > 1 else reason)
    if not n @ big_m:
        raise DataError(
            _("No animal was caught after any had been marked, so there is nothing to estimate from.")
        )
    return big_m, n, m
