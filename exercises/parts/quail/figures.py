"""The quail's figures that are drawn from the student's own answers."""

import numpy as np

from demolab.authoring import Floats, _
from demolab.authoring.explorers import Picture
from demolab.authoring.questions import TableSheet

from ..shared import own_curve
from .explorers import WEEKS, compare, weeks_axis


def curve(work: TableSheet) -> Picture:
    ours = np.append(1, work.expected("survivorship"))
    values = work.own("survivorship")
    start = own_curve.first_age(values, ours)
    survival = own_curve.at_ages(values, start, len(WEEKS))
    limits = [_limit(work, name, start) for name in ("lower", "upper")]
    plots = [own_curve.curve_plot(weeks_axis(), WEEKS, survival, limits)]
    if np.isnan(survival).all():
        said = [_("The curve is drawn from your column of survivorship, as you fill it in.")]
    elif np.isnan(limits).all():
        said = [_("Survivorship of the radio-tagged quail, by age.")]
    else:
        said = [_("Survivorship of the radio-tagged quail, by age, with its 95% limits.")]
    at_risk = own_curve.at_ages(work.own("at_risk"), 0, len(WEEKS) - 1)
    if np.isfinite(at_risk).any():
        plots.append(own_curve.at_risk_plot(weeks_axis(), WEEKS[1:] - 0.5, at_risk))
        said.append(_("The bars show the number of birds at risk in each week."))
    if np.isfinite(survival[-1]):
        said.append(_("The curve ends at {survival:.4f}.", survival=survival[-1]))
    said += own_curve.oddities(WEEKS, survival, limits)
    return Picture(plots, " ".join(said), stacked=len(plots) > 1)


def _limit(work: TableSheet, name: str, start: int) -> Floats:
    """A limit is listed as the survivorship is, unless it plainly has the other layout of Note 12."""
    values, ours = work.own(name), np.append(1, work.expected(name))
    other = own_curve.at_ages(values, 1 - start, len(WEEKS))
    fits_other = np.isfinite(values).all() and np.nanmax(np.abs(other - ours)) < 0.02
    return other if fits_other else own_curve.at_ages(values, start * (len(values) < len(WEEKS)), len(WEEKS))


def beside_ours(work: TableSheet) -> Picture:
    is_shown = work.may_show_answer("survivorship")
    return compare(work.own("survivorship") if is_shown else None, work.data).picture()


FIGURES = {"curve": curve, "compare": beside_ours}
