"""A risk curve with its sampling interval."""

import numpy as np

from demolab.exploring.picture import BAND, FIRST, SECOND, Axis, Picture, Plot, proportion_axis
from demolab.language import _
from demolab.methods.simulation import Simulation


def risk_picture(futures: Simulation, thresholds: Axis, threshold: float, of: str) -> Picture:
    """The risk of reaching each threshold, read off at one of them."""
    levels = np.linspace(thresholds.low, thresholds.high, 241)
    risk = futures.risk(np.append(levels, threshold), of=of)
    label = _("Risk of falling that low") if of == "decline" else _("Risk of rising that high")
    plot = Plot(thresholds, proportion_axis(label))
    plot.band(levels, risk.lower[:-1], risk.upper[:-1], BAND, _("95% limits of the simulation"))
    plot.line(levels, risk.estimate[:-1], FIRST, _("risk curve"))
    plot.upright(threshold)
    plot.points(threshold, risk.estimate[-1], SECOND.but(size=9), _("risk at the threshold"))
    caption = _(
        "From {start:.0f}, the risk of reaching {threshold:.10g} by year {years} is {risk:.3f} "
        "(limits {lower:.3f} and {upper:.3f}, from {replicates} simulated futures).",
        start=futures.sizes[0, 0],
        threshold=threshold,
        years=futures.sizes.shape[1] - 1,
        risk=risk.estimate[-1],
        lower=risk.lower[-1],
        upper=risk.upper[-1],
        replicates=len(futures.sizes),
    )
    return Picture(plot, caption)


def first_futures(futures: Simulation, replicates: int, years: int) -> Simulation:
    """Part of a larger run, so that adding replicates or years leaves the earlier ones as they were."""
    return Simulation(futures.sizes[:replicates, : years + 1])
