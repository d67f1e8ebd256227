"""The Kaplan-Meier and Nelson-Aalen survival curves, and their variances (section 7.10)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing, number
from demolab.lazy import pd
from demolab.methods.intervals import Limits, z_for
from demolab.methods.plotting import draw_line, labelled_axes
from demolab.methods.results import Result
from demolab.methods.risk_sets import Counts, counts_from
from demolab.methods.tally import rounding_noise

if TYPE_CHECKING:
    from matplotlib.axes import Axes

VARIANCES = ("greenwood", "cox-oakes", "cox-oakes-next")
INTERVALS = ("log-log", "plain")
GAP_RULES = ("carry", "interpolate")


@dataclass(frozen=True, repr=False, eq=False)
class SurvivalCurve(Result):
    """A survival curve and its median (NaN if the curve does not reach 0.5).

    `table` has age, at_risk, deaths, S_x, l_x (survival to the beginning of the row), and survival
    (after the row's deaths) with its se, lower and upper.
    """

    table: pd.DataFrame
    median: float
    _begins: float | None = None  # None where each row is an age class

    def plot(self, ax: Axes | None = None, *, label: str = "", **style: Any) -> Axes:
        """Draw the curve as steps, in a band of its limits. `style` goes to matplotlib.

        From a table of counts, each fall stands at the end of its age class, where l_x has it.
        """
        ax, age = labelled_axes(ax, _("Age"), _("Survivorship lₓ")), self.table["age"].to_numpy()
        if self._begins is None:
            age = np.append(age, age[-1] + (age[-1] - age[-2] if len(age) > 1 else 1))
        else:
            age = np.append(self._begins, age)
        survival, lower, upper = (np.append(1, self.table[name]) for name in ("survival", "lower", "upper"))
        draw_line(ax, age, survival, label, {"drawstyle": "steps-post"} | style, (lower, upper))
        ax.update_datalim([(age[0], 0)])
        ax.autoscale_view()
        return ax

    def _shown(self) -> pd.DataFrame:
        counted = [_("age"), _("at risk"), _("deaths")]
        estimated = ["S_x", "l_x", _("survival"), _("SE"), _("lower"), _("upper")]
        return self.table.set_axis(counted + estimated, axis=1)

    def _footer(self) -> str:
        legend = _("l_x is survival to the beginning of a row; survival and its limits are at the end.")
        if math.isnan(self.median):
            return legend + " " + _("The curve does not reach 0.5, so there is no median.")
        return legend + " " + _("Median: {median:.6g}.", median=self.median)


def kaplan_meier(
    data: pd.DataFrame,
    *,
    start: float | None = None,
    variance: str = "greenwood",
    interval: str = "log-log",
    confidence: float = 0.95,
    gaps: str = "carry",
) -> SurvivalCurve:
    """Survival as the product of the rates at each age (section 7.10). Sums and products stop at x − 1.

        l_x = Π (1 − D_i / N_i)
        Var l_x = l_x² Σ D_i / (N_i (N_i − D_i))      eq. 7.21: "greenwood"
        Var l_x = l_x² (1 − l_x) / N                  its footnote: "cox-oakes"

    data: a table of animals (exit, died, and optionally entry), or of counts (age, at_risk, deaths).
    start: the first age kept. Deaths at that very age count.
    variance: "greenwood", "cox-oakes" (with the N of the same row) or "cox-oakes-next" (of the next).
    interval: "log-log", or "plain" (eq. 7.19, not clipped).
    confidence: that of the limits.
    gaps: where nobody is at risk, S_x is 1 ("carry"), or the mean of the nearest known rate on either
        side ("interpolate").

    >>> last = dl.kaplan_meier(dl.dataset("quail")).table.iloc[-1]
    >>> print(f"{last['survival']:.4f}, SE {last['se']:.4f}")
    0.1389, SE 0.0860
    """
    inputs.choice("variance", variance, VARIANCES)
    counts, q_x = _death_rates(data, start, gaps)
    s_x = 1 - q_x
    survival = np.cumprod(s_x)
    if variance == "greenwood":
        var = greenwood(survival, counts.at_risk, counts.deaths)
    else:
        var = cox_oakes(survival, counts.at_risk if variance == "cox-oakes" else _next_at_risk(counts))
    if survival[-1] == 0:
        _warn_of_early_zero(counts, survival)
    return _curve(counts, start, s_x, survival, var, interval, confidence)


def nelson_aalen(
    data: pd.DataFrame,
    *,
    start: float | None = None,
    interval: str = "log-log",
    confidence: float = 0.95,
    gaps: str = "carry",
) -> SurvivalCurve:
    """Survival from the summed death rates (section 7.10). Sums stop at x − 1.

        l_x = exp(−Σ D_i / N_i)
        Var l_x = l_x² Σ D_i / N_i²      eq. 7.22

    data: a table of animals (exit, died, and optionally entry), or of counts (age, at_risk, deaths).
    start: the first age kept. Deaths at that very age count.
    interval: "log-log", or "plain" (eq. 7.19, not clipped).
    confidence: that of the limits.
    gaps: "carry" or "interpolate", as in `kaplan_meier`.

    >>> young_bears = dl.dataset("bears").query("age < 5")
    >>> print(f"{dl.nelson_aalen(young_bears, start=2.5).table['survival'].iloc[-1]:.4f}")
    0.6514
    """
    counts, q_x = _death_rates(data, start, gaps)
    survival = np.exp(-np.cumsum(q_x))
    var = nelson_aalen_variance(survival, counts.at_risk, counts.deaths)
    return _curve(counts, start, np.exp(-q_x), survival, var, interval, confidence)


def greenwood(l: Floats, n: np.ndarray, d: np.ndarray) -> Floats:
    """Eq. 7.21: l² Σ D / (N (N − D)), along the last axis. Undefined once the curve is at 0."""
    n = _divisor(n)
    with np.errstate(divide="ignore", invalid="ignore"):
        return l**2 * np.cumsum(d / (n * (n - d)), axis=-1)


def cox_oakes(l: Floats, n: np.ndarray) -> Floats:
    """l² (1 − l) / N. Undefined where nobody is at risk, unless nobody has died yet."""
    return l**2 * (1 - l) / np.where((n > 0) | (l == 1), _divisor(n), np.nan)


def nelson_aalen_variance(l: Floats, n: np.ndarray, d: np.ndarray) -> Floats:
    """Eq. 7.22: l² Σ D / N², along the last axis."""
    return l**2 * np.cumsum(d / _divisor(n) ** 2, axis=-1)


def log_log_limits(l: Floats, se: Floats, z: float) -> Limits:
    """Eq. 7.19 on the scale of ln(−ln l), turned back: such limits stay within 0 and 1."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        ln_l = np.log(l)
        power = np.exp(z * se / (l * -ln_l))
        power[l == 1] = 1
        return np.exp(ln_l * power), np.exp(ln_l / power)


def _divisor(n: np.ndarray) -> Floats:
    """N, but 1 where nobody is at risk: D is 0 there, so the row adds nothing to a sum."""
    return np.maximum(n, 1.0)


def _death_rates(data: pd.DataFrame, start: float | None, gaps: str) -> tuple[Counts, Floats]:
    """The rows from `start` on, and q_x = D_x/N_x with the gaps filled."""
    inputs.choice("gaps", gaps, GAP_RULES)
    counts = counts_from(data)
    if start is not None:
        start = inputs.scalar("start", start)
        first = np.searchsorted(counts.age, start - rounding_noise(abs(start)))
        counts = Counts._make(None if column is None else column[first:] for column in counts)
    if not counts.at_risk.any():
        raise DataError(_("Nobody is at risk at the ages kept. Check the counts, or choose a lower start."))
    q_x = counts.deaths / _divisor(counts.at_risk)
    empty = np.flatnonzero(counts.at_risk == 0)
    _warn_of_gaps(counts, empty, start, gaps)
    if gaps == "interpolate":
        known = np.flatnonzero(counts.at_risk)
        between = empty[(empty > known[0]) & (empty < known[-1])]
        after = np.searchsorted(known, between)
        q_x[between] = (q_x[known[after - 1]] + q_x[known[after]]) / 2
    return counts, q_x


def _warn_of_gaps(counts: Counts, empty: np.ndarray, start: float | None, gaps: str) -> None:
    places = []
    for row in empty[:10]:
        if counts.added is None:
            places.append(number(float(counts.age[row])))
            continue
        # A row of a risk table reaches back to the row before. Before the first, the study has not begun.
        since = counts.age[row - 1] if row else start
        if since is not None and since < counts.age[row] - rounding_noise(counts.age[row]):
            places.append(_("{since} to {until}", since=since, until=counts.age[row]))
    if not places:
        return
    rule = (
        _("The curve is carried across as if nobody died.")
        if gaps == "carry"
        else _("Between known rates, S_x is filled with the mean of the nearest on either side.")
    )
    warn(
        _(
            "Nobody is at risk at age {ages}. {rule} That is an assumption, and the limits ignore it.",
            ages=listing(places),
            rule=rule,
        )
    )


def _warn_of_early_zero(counts: Counts, survival: Floats) -> None:
    row = int(np.argmax(survival == 0))
    if (later := np.flatnonzero(counts.at_risk[row + 1 :])).size:
        warn(
            _(
                "Every animal at risk at age {age} died, so the curve stays at 0, though others were "
                "followed later. To use those, set start={start!r}.",
                age=counts.age[row],
                start=float(counts.age[row + 1 + later[0]]),
            )
        )


def _next_at_risk(counts: Counts) -> np.ndarray:
    return np.append(counts.at_risk[1:], 0)


def _curve(
    counts: Counts,
    start: float | None,
    s_x: Floats,
    survival: Floats,
    variance: Floats,
    interval: str,
    confidence: float,
) -> SurvivalCurve:
    se, z = np.sqrt(variance), z_for(inputs.confidence(confidence))
    if inputs.choice("interval", interval, INTERVALS) == "plain":
        limits: Limits = survival - z * se, survival + z * se
    else:
        limits = log_log_limits(survival, se, z)
    columns = {
        "age": counts.age,
        "at_risk": counts.at_risk,
        "deaths": counts.deaths,
        "S_x": s_x,
        "l_x": np.append(1.0, survival[:-1]),
        "survival": survival,
        "se": se,
        "lower": limits[0],
        "upper": limits[1],
    }
    # Animals are followed from the first entry, or, if they have none, from the start.
    begins = counts.age[0] if counts.at_risk[0] == 0 else min(start or 0, counts.age[0])
    table = pd.DataFrame(columns, copy=False)
    return SurvivalCurve(table, _median(counts, survival), None if counts.added is None else begins)


def _median(counts: Counts, survival: Floats) -> float:
    """The age at which the curve passes 0.5; if it rests on 0.5, the middle of that stretch."""
    reached, passed = survival <= 0.5 + 1e-9, survival < 0.5 - 1e-9
    if not reached[-1]:
        return math.nan
    end = np.argmax(passed) if passed[-1] else np.flatnonzero(counts.at_risk)[-1]
    return float(counts.age[np.argmax(reached)] + counts.age[end]) / 2
