"""Explorers of lesson 7.10."""

import numpy as np

from demolab.authoring import _, dataset
from demolab.authoring.explorers import (
    FAINT,
    FIRST,
    SECOND,
    SHADE,
    TRUTH,
    Axis,
    Explorer,
    NewSample,
    Picture,
    Plot,
    Slider,
    proportion_axis,
    steps,
)
from demolab.authoring.methods import cox_oakes, greenwood
from demolab.authoring.plots import add_curve, controls, estimate

from ..shared.bear_counts import counts
from ..shared.collars import STUDIES, many_studies


def bear_curve() -> Explorer:
    bears = dataset("bears")
    empty = bears["age"][bears["at_risk"] == 0].to_numpy()

    def draw(start: float, age: float, estimator: str, interval: str, gaps: str) -> Picture:
        table = estimate(bears, estimator, start=start, interval=interval, gaps=gaps).table
        plot = Plot(
            Axis(_("Age (years)"), 0, 30),
            Axis(_("Survivorship lₓ"), -0.25, 1.3, (0, 0.2, 0.4, 0.6, 0.8, 1)),
        )
        plot.shade(empty, empty + 1, SHADE, _("no data"))
        add_curve(plot, table, FIRST, _("estimate"), start=start, delay=1, limits=_("95% limits"))
        plot.upright(age, SECOND.but(width=1.4), _("age chosen"))
        if age <= start:
            return Picture(
                plot, _("The curve starts from 1 at age {start}. Read it at an older age.", start=start)
            )
        row = table.iloc[round(age - start) - 1]
        plot.points(age, row["survival"], SECOND.but(size=9))
        caption = _(
            "Survival from age {start} to {age} is {survival:.4f}.",
            start=start,
            age=age,
            survival=row["survival"],
        )
        if np.isnan(row["lower"]):
            return Picture(
                plot, caption + " " + _("It has no limits: the curve is at 0, or the formula's N is 0.")
            )
        spread = _(
            "Its variance is {variance:.4f}, and its limits are {lower:.3f} and {upper:.3f}.",
            variance=row["se"] ** 2,
            lower=row["lower"],
            upper=row["upper"],
        )
        return Picture(plot, caption + " " + spread)

    return Explorer(
        draw,
        start=Slider(_("Starting age"), steps(1.5, 7.5, 1), 2.5),
        age=Slider(_("Read at age"), steps(2.5, 29.5, 1), 5.5),
        estimator=controls.curve_estimator(),
        interval=controls.curve_interval(),
        gaps=controls.gap_rule(),
    )


def variances() -> Explorer:
    survival, ages = 0.85, 10

    def draw(animals: int, late: float, loss: float, seed: int) -> Picture:
        studies = many_studies(seed, animals=animals, survival=survival, ages=ages, late=late, loss=loss)
        l = np.cumprod(1 - studies.death_rates, axis=1)
        age, true_sd = np.arange(ages + 1), l.std(axis=0)
        axis = Axis(_("Age (years)"), 0, ages)

        curves = Plot(axis, proportion_axis(_("Survivorship lₓ")), _("25 simulated studies"))
        curves.line(age, np.insert(l[:25], 0, 1, axis=1), FAINT)
        curves.line(age, survival**age, TRUTH, _("truth"))
        ratios = Plot(axis, Axis(_("Formula's SD ÷ true SD"), 0, 2), _("All {count} studies", count=STUDIES))
        ratios.level(1, TRUTH, _("truth"))
        at_five = []
        for variance, style, label in (
            (greenwood(l, studies.at_risk, studies.deaths), FIRST, "Greenwood"),
            (cox_oakes(l, studies.at_risk), SECOND, "Cox-Oakes"),
        ):
            # A curve at 0 counts as a variance of 0; one with nobody at risk gives no figure.
            sd = np.sqrt(np.nanmean(np.where(l == 0, 0, variance), axis=0))
            ratios.line(age[1:], sd / true_sd, style, label)
            at_five.append(sd[4])
        caption = _(
            "At age 5, the true SD of the simulated estimates is {true:.3f}. "
            "On average, Greenwood's formula gives {greenwood:.3f}, and Cox-Oakes gives {cox_oakes:.3f}.",
            true=true_sd[4],
            greenwood=at_five[0],
            cox_oakes=at_five[1],
        )
        return Picture([curves, ratios], caption)

    return Explorer(
        draw,
        animals=Slider(_("Bears collared"), [5, 8, 10, 15, 20, 28, 40, 60, 100, 150, 200], 100),
        late=Slider(_("Proportion collared late"), steps(0, 0.8, 0.2), 0, ".0%"),
        loss=Slider(_("Collars lost each year"), steps(0, 0.3, 0.05), 0, ".0%"),
        seed=NewSample(),
    )


EXPLORERS = {"counts": counts, "bears": bear_curve, "variances": variances}
