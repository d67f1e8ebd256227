"""Project a population under demographic chance, environmental chance, or both."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from demolab import inputs
from demolab.errors import DataError
from demolab.inputs import Floats
from demolab.language import _
from demolab.lazy import pandas_is_loaded, pd
from demolab.methods.intervals import Interval, proportion_interval
from demolab.methods.plotting import draw_line, labelled_axes
from demolab.methods.results import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_VALUES = 50_000_000
MOST_ANIMALS = 1e15


@dataclass(frozen=True, repr=False, eq=False)
class Simulation(Result):
    """`sizes` has one row a replicate and one column a year, from year 0."""

    sizes: np.ndarray

    @property
    def table(self) -> pd.DataFrame:
        """The mean, sd, minimum and maximum of the replicates, year by year."""
        sizes = self.sizes
        columns = {
            "year": np.arange(sizes.shape[1]),
            "mean": sizes.mean(axis=0),
            "sd": sizes.std(axis=0, ddof=1) if len(sizes) > 1 else math.nan,
            "minimum": sizes.min(axis=0),
            "maximum": sizes.max(axis=0),
        }
        return pd.DataFrame(columns)

    def risk(self, threshold: ArrayLike, *, of: str = "decline", confidence: float = 0.95) -> Interval:
        """The share of replicates that reach a threshold in any year after the start.

        threshold: a population size. A list of them gives a risk curve.
        of: "decline" (at or below it) or "outbreak" (at or above).
        confidence: that of the Wilson limits (eq. 7.20), which cover only the simulation's own error.
        """
        thresholds, future = inputs.array("threshold", threshold, least=0), self.sizes[:, 1:]
        if inputs.choice("of", of, ("decline", "outbreak")) == "decline":
            reached = np.searchsorted(np.sort(future.min(axis=1)), thresholds + 1e-9)
        else:
            reached = len(future) - np.searchsorted(np.sort(future.max(axis=1)), thresholds - 1e-9)
        return proportion_interval(reached, len(future), confidence=confidence)

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Draw the mean by year, in a band that holds 95% of the replicates. `style` goes to matplotlib."""
        ax = labelled_axes(ax, _("Year"), _("Simulated population: mean and middle 95%"))
        middle = np.quantile(self.sizes, [0.025, 0.975], axis=0)
        draw_line(ax, np.arange(self.sizes.shape[1]), self.sizes.mean(axis=0), label, style, middle)
        return ax

    def _shown(self) -> pd.DataFrame:
        headings = [_("year"), _("mean"), _("SD"), _("minimum"), _("maximum")]
        return self.table.round(1).set_axis(headings, axis=1)

    def _footer(self) -> str:
        return _("Simulated. Replicates: {count}.", count=len(self.sizes))


class _Classes(NamedTuple):
    """Classes of λ, and the share of years up to and including each. A single λ is a class of no width."""

    lower: Floats
    upper: Floats
    cumulative: Floats

    def draw(self, rng: np.random.Generator, size: int) -> Floats:
        """A uniform number picks the class, and its place in that class's share picks λ."""
        u = rng.random(size)
        index = np.searchsorted(self.cumulative, u, side="right")
        before = np.append(0, self.cumulative)[index]
        place = (u - before) / (self.cumulative[index] - before)
        return self.lower[index] + place * (self.upper[index] - self.lower[index])

    def typical(self) -> float:
        """About the geometric mean."""
        return float(np.prod(((self.lower + self.upper) / 2) ** np.diff(self.cumulative, prepend=0)))


def simulate(
    n0: float,
    *,
    years: int,
    replicates: int = 1000,
    survival: float | None = None,
    surviving_young: float | None = None,
    litters: bool = False,
    growth: ArrayLike | pd.DataFrame | None = None,
    seed: int | None = None,
) -> Simulation:
    """Simulate the futures of a population (lesson D). The arguments given choose the model.

        N' = Binomial(N, S) + Binomial(N, bS)      demographic chance: survival and surviving_young
        N' = N λ, with λ drawn anew each year      environmental chance: growth
        the first, with bS = λ − S                 both: survival and growth

    n0: the animals at the start.
    years: how long each future runs.
    replicates: how many futures.
    survival: S. With growth, it drops only in a year whose λ is below it.
    surviving_young: bS.
    litters: if True, the young are Poisson.
    growth: a list of observed λ to resample, or a table of classes with lower, upper and years.
    seed: a whole number that makes the run repeat.

    >>> futures = dl.simulate(1, years=10, replicates=100_000, survival=0.921, surviving_young=0.227, seed=1)
    >>> print(f"{futures.risk(0).estimate:.2f}")
    0.25
    """
    years = inputs.count("years", years, least=1, most=100_000)
    replicates = inputs.count("replicates", replicates, least=1)
    litters = inputs.switch("litters", litters)
    classes = None if growth is None else _classes(growth)
    s, young = _rates(survival, surviving_young, litters, classes)
    n0 = inputs.scalar("n0", n0, least=0, most=MOST_ANIMALS, whole=survival is not None)
    _refuse_too_large(n0, years, replicates, s + young if classes is None else classes.typical())
    rng = np.random.default_rng(None if seed is None else inputs.count("seed", seed))

    sizes = np.empty((years + 1, replicates), dtype=float if survival is None else np.int64)
    sizes[0] = n0
    for year in range(years):
        n = sizes[year]
        if classes is None:
            sizes[year + 1] = _live_and_breed(rng, n, s, young, litters)
        elif survival is None:
            sizes[year + 1] = n * classes.draw(rng, replicates)
        else:
            lam = classes.draw(rng, replicates)
            sizes[year + 1] = _live_and_breed(rng, n, np.minimum(s, lam), np.maximum(lam - s, 0), litters)
        if sizes[year + 1].max() > MOST_ANIMALS:
            raise _overflow(year + 1)
    return Simulation(sizes.T)


def _live_and_breed(rng: np.random.Generator, n: np.ndarray, s: Any, young: Any, litters: bool) -> np.ndarray:
    """N' = Bin(N, S) + Bin(N, bS), or Poisson(N·bS) young."""
    return rng.binomial(n, s) + (rng.poisson(n * young) if litters else rng.binomial(n, young))


def _rates(
    survival: float | None, young: float | None, litters: bool, classes: _Classes | None
) -> tuple[float, float]:
    """S and bS, once the arguments are known to describe one model. One not in that model is 0."""
    if (young is None) == (classes is None) or (survival is None and (young is not None or litters)):
        raise DataError(
            _(
                "Give survival and surviving_young (demographic chance), growth alone (environmental "
                "chance), or survival and growth (both)."
            )
        )
    if survival is None:
        return 0, 0
    s = inputs.scalar("survival", survival, least=0, most=1)
    if classes is None:
        return s, inputs.scalar("surviving_young", young, least=0, most=1000 if litters else 1)
    if not litters and classes.upper.max() > s + 1:
        raise DataError(
            _("A λ of {growth} needs more than one young each. Set litters=True.", growth=classes.upper.max())
        )
    return s, 0


def _classes(growth: Any) -> _Classes:
    if not (pandas_is_loaded() and isinstance(growth, pd.DataFrame)):
        lam = np.sort(inputs.series("growth", growth, least=0, most=1000))
        return _Classes(lam, lam, np.arange(1, len(lam) + 1) / len(lam))
    inputs.table("growth", growth, ("lower", "upper", "years"))
    lower, upper = (inputs.array(edge, growth[edge], least=0, most=1000) for edge in ("lower", "upper"))
    years = np.cumsum(inputs.array("years", growth["years"], least=0))
    if np.any(upper < lower) or years[-1] == 0:
        raise DataError(
            _("In growth, each upper must be at least its lower, and some class must have years.")
        )
    return _Classes(lower, upper, years / years[-1])


def _refuse_too_large(n0: float, years: int, replicates: int, typical_growth: float) -> None:
    if replicates * (years + 1) > MOST_VALUES:
        raise DataError(
            _(
                "{replicates} replicates of {years} years need {gigabytes:.1f} GB of memory. "
                "Use at most {most} replicates, or fewer years.",
                replicates=replicates,
                years=years,
                gigabytes=replicates * (years + 1) * 8e-9,
                most=MOST_VALUES // (years + 1),
            )
        )
    if n0 > 0 and typical_growth > 1:
        years_of_room = math.log(MOST_ANIMALS / n0) / math.log(typical_growth)
        if years > years_of_room:
            raise _overflow(math.ceil(years_of_room))


def _overflow(year: int) -> DataError:
    return DataError(
        _(
            "The population would pass 10¹⁵ animals by about year {year}, and the count would overflow: "
            "nothing in this model limits growth. Simulate fewer years.",
            year=year,
        )
    )
