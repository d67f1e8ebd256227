"""Explorers of the quail exercise. Their captions give no answer away."""

import numpy as np
import pandas as pd

from demolab import kaplan_meier
from demolab.authoring import Floats, _, dataset
from demolab.authoring.explorers import (
    FIRST,
    SECOND,
    Axis,
    Explorer,
    Menu,
    Picture,
    Plot,
    Slider,
    proportion_axis,
)
from demolab.authoring.plots import survival_at, timelines

from ..shared.own_curve import comparison
from ..shared.student_studies import LAST_WEEK

WEEKS = np.arange(LAST_WEEK + 1.0)


def weeks_axis() -> Axis:
    return Axis(_("Age (weeks)"), -0.2, LAST_WEEK + 0.5, tuple(range(1, LAST_WEEK + 1)))


def survival_by_week(birds: pd.DataFrame) -> Floats:
    return survival_at(kaplan_meier(birds).table, WEEKS)


def bird_timelines(birds: pd.DataFrame | None = None) -> Explorer:
    study = dataset("quail") if birds is None else birds

    def draw(week: int) -> Picture:
        caption = _(
            "Week {week} is shaded. The birds at risk in it, drawn with thick lines, were tagged in an "
            "earlier week and had not yet died or been lost.",
            week=week,
        )
        return Picture(timelines(study, weeks_axis(), _("Bird"), week), caption)

    return Explorer(draw, week=Slider(_("Week x"), range(2, LAST_WEEK + 1), 6))


def what_if(birds: pd.DataFrame | None = None) -> Explorer:
    study = dataset("quail") if birds is None else birds
    lost = study[(study["died"] == 0) & (study["exit"] < LAST_WEEK)].sort_values("exit").index
    usual = survival_by_week(study)

    def draw(dead: int, late: str) -> Picture:
        changed = study.assign(died=study["died"].where(~study.index.isin(lost[:dead]), 1))
        if late == "drop":
            changed = changed[changed["entry"] == 1]
        elif late == "backdate":
            changed = changed.assign(entry=1)
        curve = survival_by_week(changed)
        followed = changed["exit"].max() >= WEEKS
        plot = Plot(weeks_axis(), proportion_axis(_("Survivorship lₓ")))
        plot.steps(WEEKS, usual, FIRST, _("usual Kaplan-Meier estimate"))
        plot.steps(WEEKS[followed], curve[followed], SECOND, _("with your changes"))
        caption = _(
            "With these settings, survival to the end is {ratio:.0%} of the usual Kaplan-Meier estimate. "
            "Birds used: {count}.",
            ratio=curve[-1] / usual[-1],
            count=len(changed),
        )
        return Picture(plot, caption)

    late = {
        "keep": _("count from their tagging"),
        "drop": _("leave them out"),
        "backdate": _("count from week 1"),
    }
    return Explorer(
        draw,
        dead=Slider(_("Lost birds that really died"), range(len(lost) + 1), 0),
        late=Menu(_("Birds tagged late"), late),
    )


def compare(yours: object = None, birds: pd.DataFrame | None = None) -> Explorer:
    return comparison(
        yours, WEEKS, survival_by_week(dataset("quail") if birds is None else birds), weeks_axis()
    )


EXPLORERS = {"timelines": bird_timelines, "what-if": what_if, "compare": compare}
