"""Explorers of the bear exercise. Their captions give no answer away."""

import numpy as np
import pandas as pd

from demolab import kaplan_meier
from demolab.authoring import _, collected_warnings, dataset
from demolab.authoring.explorers import FIRST, Axis, Explorer, Picture, Plot, Slider, proportion_axis
from demolab.authoring.plots import add_curve, controls

from ..shared.bear_counts import counts
from ..shared.own_curve import comparison


def ages_axis() -> Axis:
    return Axis(_("Age (years)"), 0, 30)


def larger_study(bears: pd.DataFrame | None = None) -> Explorer:
    study = dataset("bears") if bears is None else bears

    def draw(times: int, gaps: str) -> Picture:
        larger = study.assign(at_risk=study["at_risk"] * times, deaths=study["deaths"] * times)
        table = kaplan_meier(larger, start=2.5, gaps=gaps).table
        empty = study["age"][study["at_risk"] == 0]
        plot = Plot(ages_axis(), proportion_axis(_("Survivorship lₓ")))
        plot.shade(empty, empty + 1, label=_("no data"))
        add_curve(plot, table, FIRST, _("estimate"), start=2.5, delay=1, limits=_("95% limits"))
        width = (table["upper"] - table["lower"]).to_numpy()
        caption = _(
            "With every count multiplied by {times}, the interval is {middle:.3f} wide at age 15.5 "
            "and {end:.3f} wide at the end.",
            times=times,
            middle=width[12],
            end=width[-1],
        )
        return Picture(plot, caption)

    times = Slider(_("Times as many bears"), [1, 2, 3, 4, 6, 9, 16, 25, 50, 100], 1)
    return Explorer(draw, times=times, gaps=controls.gap_rule())


def compare(yours: object = None, bears: pd.DataFrame | None = None) -> Explorer:
    with collected_warnings():
        table = kaplan_meier(dataset("bears") if bears is None else bears, start=2.5).table
    return comparison(yours, np.append(2.5, table["age"] + 1), np.append(1, table["survival"]), ages_axis())


EXPLORERS = {"counts": counts, "larger-study": larger_study, "compare": compare}
