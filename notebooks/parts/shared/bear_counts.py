"""The figure of the bears at risk and their deaths, by age."""

from __future__ import annotations

from demolab.authoring import _, dataset
from demolab.authoring.explorers import (
    BARS,
    SECOND,
    Axis,
    Explorer,
    Picture,
    Plot,
)
from demolab.authoring.methods import pd


def counts(bears: pd.DataFrame | None = None) -> Explorer:
    table = dataset("bears") if bears is None else bears

    def draw() -> Picture:
        age, at_risk, deaths = table["age"], table["at_risk"], table["deaths"]
        plot = Plot(Axis(_("Age class (years)"), 0, 30), Axis(_("Bears"), 0, at_risk.max() + 0.5))
        plot.bars(age, at_risk, BARS.but(opacity=0.35), _("at risk Nₓ"))
        plot.bars(age, deaths, SECOND, _("deaths Dₓ"), width=0.4)
        for empty in age[at_risk == 0]:
            plot.text(empty, 0.5, "?")
        caption = _(
            "{deaths} deaths in {years} bear-years. No class has more than {most} bears, "
            "and the {empty} marked ? have none.",
            deaths=deaths.sum(),
            years=at_risk.sum(),
            most=at_risk.max(),
            empty=(at_risk == 0).sum(),
        )
        return Picture(plot, caption)

    return Explorer(draw)
