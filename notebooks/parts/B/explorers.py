"""Explorers of lesson B, on simulated hares."""

from __future__ import annotations

from functools import partial

import numpy as np

from demolab import kaplan_meier, log_rank
from demolab.authoring import _, dataset
from demolab.authoring.explorers import (
    CENSORED,
    DEATH,
    FIRST,
    GUIDE,
    SECOND,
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
from demolab.authoring.methods import pd
from demolab.authoring.plots import add_curve, survival_at, timelines

from ..shared.collars import STUDIES, many_studies, one_study

MONTHLY_SURVIVAL = 0.88
MONTHS = np.arange(13)


def _months() -> Axis:
    return Axis(_("Age (months)"), -0.2, 12.4, tuple(range(0, 13, 2)))


def _curve_plot(title: str = "") -> Plot:
    return Plot(_months(), proportion_axis(_("Survival from birth")), title)


def lifelines() -> Explorer:
    hares, month = dataset("simulated-hares"), 5

    def draw() -> Picture:
        stories = {
            1: _("Hare {hare}: found dead", hare=1),
            2: _("Hare {hare}: found dead", hare=2),
            4: _("Hare {hare}: alive at the end (censored)", hare=4),
            5: _("Hare {hare}: lost (censored)", hare=5),
            10: _("Hare {hare}: tagged late, found dead", hare=10),
            12: _("Hare {hare}: tagged late, censored", hare=12),
        }
        entry, exits, died = hares.loc[list(stories), ["entry", "exit", "died"]].to_numpy().T
        rows, late, foot = np.arange(1, 7), entry > 0, 6.5
        plot = Plot(Axis("", -0.4, 15.2), Axis("", 7.7, -0.3, tuple(range(7))), hidden=True)
        plot.boxes(month - 1, 0.25, month, foot)
        plot.text(month - 0.5, 0, _("month {month}", month=month))
        plot.text(13.6, 0, _("At risk?"))
        plot.segments(entry, rows, exits, rows, FIRST.but(width=3), _("followed"))
        plot.segments(0, rows[late], entry[late], rows[late], GUIDE.but(dash=":"), _("not yet tagged"))
        plot.points(exits[died == 1], rows[died == 1], DEATH, _("death"))
        plot.points(exits[died == 0], rows[died == 0], CENSORED, _("last seen alive"))
        for row, story, at_risk in zip(
            rows, stories.values(), (entry < month) & (month <= exits), strict=True
        ):
            plot.text(0, row - 0.38, story, align="left")
            plot.text(13.6, float(row), _("yes") if at_risk else _("no"))
        plot.line([0, 12], foot, GUIDE)
        plot.segments(MONTHS, foot, MONTHS, foot + 0.1, GUIDE)
        for age in MONTHS[::2]:
            plot.text(age, foot + 0.4, str(age))
        plot.text(6, foot + 0.9, _("Age (months)"))
        caption = _(
            "Six of the simulated hares. A hare is at risk in month {month} only if it was being followed "
            "then, so that its solid line crosses the shaded band.",
            month=month,
        )
        alternative = _(
            "Each hare is a line along an axis of age. Hares 1, 4 and 10 are being followed in month 5, and "
            "are at risk. Hare 2 has already died, hare 5 has been lost, and hare 12 has not yet been tagged."
        )
        return Picture(plot, caption, alternative=alternative)

    return Explorer(draw)


def cursor() -> Explorer:
    hares = dataset("simulated-hares")
    survival = survival_at(kaplan_meier(hares).table, MONTHS)

    def draw(age: int) -> Picture:
        curve = _curve_plot()
        curve.shade(age - 1, age)
        curve.steps(MONTHS[: age + 1], survival[: age + 1])
        curve.points(age, survival[age])
        caption = _(
            "Month {age} of the simulated study. At risk: {at_risk}. Deaths: {deaths}. "
            "Survival so far: {before:.3f} × (1 − {deaths}/{at_risk}) = {after:.3f}.",
            age=age,
            at_risk=((hares["entry"] < age) & (age <= hares["exit"])).sum(),
            deaths=hares["died"][hares["exit"] == age].sum(),
            before=survival[age - 1],
            after=survival[age],
        )
        return Picture([timelines(hares, _months(), _("Hare"), age), curve], caption)

    return Explorer(draw, age=Slider(_("Month of life"), range(1, 13), 3))


def _silent_radios(loss: float, destroyed: float, seed: int) -> Picture:
    hares = one_study(seed, animals=500, survival=MONTHLY_SURVIVAL, end=12, loss=loss)
    exits, died = hares["exit"].to_numpy(), hares["died"].to_numpy()
    readings = (died & (hares["luck"].to_numpy() >= destroyed), exits < 12)
    plot, ends = _curve_plot(), []
    for dead, style, label in zip(
        readings,
        (FIRST, SECOND),
        (_("silent radios censored"), _("silent radios counted dead")),
        strict=True,
    ):
        table = kaplan_meier(pd.DataFrame({"exit": exits, "died": dead})).table
        add_curve(plot, table, style, label)
        ends.append(table["survival"].iloc[-1])
    plot.line(MONTHS, MONTHLY_SURVIVAL**MONTHS, TRUTH, _("truth"))
    caption = _(
        "True survival to 12 months is {truth:.3f}. "
        "From 500 simulated hares, censoring the silent radios "
        "gives {censored:.3f}; counting them dead gives {dead:.3f}.",
        truth=MONTHLY_SURVIVAL**12,
        censored=ends[0],
        dead=ends[1],
    )
    return Picture(plot, caption)


def _failures(start: float) -> Slider:
    return Slider(_("Radios failing each month"), steps(0, 0.15, 0.01), start, ".0%")


def radios() -> Explorer:
    return Explorer(
        _silent_radios,
        loss=_failures(0.05),
        destroyed=Slider(_("Deaths that destroy the radio"), steps(0, 0.9, 0.05), 0, ".0%"),
        seed=NewSample(),
    )


def batteries() -> Explorer:
    """The same hares as in `radios`, but no death destroys a radio."""
    return Explorer(partial(_silent_radios, destroyed=0), loss=_failures(0), seed=NewSample())


def small_samples() -> Explorer:
    def draw(animals: int, late: float, seed: int) -> Picture:
        rates = many_studies(seed, animals=animals, survival=MONTHLY_SURVIVAL, ages=12, late=late).death_rates
        rates = np.insert(rates, 0, 0, axis=1)
        product, exponential = np.cumprod(1 - rates, axis=1), np.exp(-np.cumsum(rates, axis=1))
        one, mean = (
            _curve_plot(_("One simulated study")),
            _curve_plot(_("Mean of {count} studies", count=STUDIES)),
        )
        for curves, style, label in ((product, FIRST, "Kaplan-Meier"), (exponential, SECOND, "Nelson-Aalen")):
            one.steps(MONTHS, curves[0], style, label)
            mean.line(MONTHS, curves.mean(axis=0), style)
        for plot in (one, mean):
            plot.line(MONTHS, MONTHLY_SURVIVAL**MONTHS, TRUTH, _("truth"))
        caption = _(
            "True survival to 12 months is {truth:.3f}. Kaplan-Meier averages {product:.3f} and "
            "ends at 0 in {zero:.0%} of the studies. Nelson-Aalen averages {exponential:.3f}.",
            truth=MONTHLY_SURVIVAL**12,
            product=product[:, -1].mean(),
            zero=np.mean(product[:, -1] == 0),
            exponential=exponential[:, -1].mean(),
        )
        return Picture([one, mean], caption)

    return Explorer(
        draw,
        animals=Slider(_("Hares tagged"), [5, 8, 12, 20, 30, 50, 100, 200], 12),
        late=Slider(_("Proportion tagged late"), steps(0, 0.8, 0.2), 0, ".0%"),
        seed=NewSample(),
    )


def _verdict(p_value: float) -> str:
    if p_value < 0.001:
        return _("p < 0.001, significant")
    if p_value < 0.05:
        return _("p = {p:.3f}, significant", p=p_value)
    return _("p = {p:.2f}, not significant", p=p_value)


def groups() -> Explorer:
    def draw(animals: int, field: float, seed: int) -> Picture:
        plot, studies = _curve_plot(), []
        for index, (survival, style, label) in enumerate(
            ((0.92, FIRST, _("forest")), (field, SECOND, _("open field")))
        ):
            hares = one_study(2 * seed + index, animals=animals, survival=survival, end=12)
            add_curve(plot, kaplan_meier(hares).table, style, label, limits=label)
            studies.append(hares.assign(group=index))
        test = log_rank(pd.concat(studies))
        caption = _(
            "Simulated. In the open field {observed} hares died, against {expected:.1f} "
            "expected if habitat made no difference: {verdict}. The bands are 95% limits.",
            observed=test.table["observed"][1],
            expected=test.table["expected"][1],
            verdict=_verdict(test.p_value),
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        animals=Slider(_("Hares in each habitat"), [10, 15, 20, 30, 40, 60, 100, 200], 40),
        field=Slider(_("Monthly survival in the field (forest: 0.92)"), steps(0.76, 0.96, 0.01), 0.84, ".2f"),
        seed=NewSample(),
    )


EXPLORERS = {
    "lifelines": lifelines,
    "cursor": cursor,
    "batteries": batteries,
    "radios": radios,
    "small-samples": small_samples,
    "groups": groups,
}
