"""The bears' figures that are drawn from the student's own answers."""

import numpy as np

from demolab.authoring import _
from demolab.authoring.explorers import FIRST, SECOND, THIRD, Axis, Picture, Plot
from demolab.authoring.questions import TableSheet

from ..shared import own_curve
from .explorers import ages_axis, compare


def curve(work: TableSheet) -> Picture:
    classes, at_risk = work.given["age"], work.given["at_risk"]
    ages, values = classes + 1, work.own("curve")  # from 2.5 to the end of the last class
    start = own_curve.first_age(values, np.append(1, work.expected("curve")))
    survival = own_curve.at_ages(values, start, len(ages))
    plots = [
        own_curve.curve_plot(ages_axis(), ages, survival),
        own_curve.at_risk_plot(ages_axis(), classes + 0.5, at_risk),
    ]
    if np.isnan(survival).all():
        said = [_("The curve is drawn from your column of survivorship, as you fill it in.")]
    else:
        said = [_("Survivorship of the radio-collared bears, from age 2.5.")]
    said.append(_("The bars show the number of bears at risk in each age class."))
    if np.isfinite(survival[-1]):
        said.append(_("The curve ends at {survival:.4f}.", survival=survival[-1]))
    return Picture(plots, " ".join(said + own_curve.oddities(ages, survival)), stacked=True)


def estimates(work: TableSheet) -> Picture:
    """Survival across the span by each method, with the limits that the student's own variance gives."""
    methods = {
        _("Kaplan-Meier, Greenwood"): ("span_survival", "greenwood", FIRST),
        _("Kaplan-Meier, Cox-Oakes"): ("span_survival", "cox_oakes", SECOND),
        "Nelson-Aalen": ("nelson_aalen", "nelson_aalen_variance", THIRD),
    }
    survival = np.array([work.own(name)[0] for name, _variance, _style in methods.values()])
    variance = np.array([work.own(name)[0] for _survival, name, _style in methods.values()])
    lower, upper = survival - 1.96 * np.sqrt(variance), survival + 1.96 * np.sqrt(variance)
    heights = own_curve.survival_axis(survival, lower, upper)
    plot = Plot(
        Axis(_("Method"), -0.5, 2.5, (0, 1, 2), tuple(methods)),
        Axis(_("Survival from 5.5 to 15.5"), heights.low, heights.high, heights.ticks),
    )
    if np.isnan(survival).all():
        plot.text(1, 0.5, _("Your estimates will appear here."))
        return Picture(plot, _("The estimates are drawn from your answers to steps 4 and 5."))
    said = [_("The bears' survival from age 5.5 to age 15.5. Each line spans ± 1.96 standard deviations.")]
    for at, (method, (*_questions, style)) in enumerate(methods.items()):
        plot.segments(at, lower[at], at, upper[at], style.but(dash="-"))
        plot.points(at, survival[at], style.but(size=10))
        if np.isfinite(survival[at] + variance[at]):
            values = {"method": method, "survival": survival[at], "variance": variance[at]}
            said.append(_("{method}: {survival:.3f}, with variance {variance:.4f}.", **values))
    return Picture(plot, " ".join(said))


def beside_ours(work: TableSheet) -> Picture:
    return compare(work.own("curve") if work.may_show_answer("curve") else None, work.data).picture()


FIGURES = {"curve": curve, "estimates": estimates, "compare": beside_ours}
