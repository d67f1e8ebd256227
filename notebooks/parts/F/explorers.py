"""Explorers of lesson F."""

import math
from functools import lru_cache

import numpy as np

from demolab.authoring import _
from demolab.authoring.explorers import (
    BARS,
    FIRST,
    GUIDE,
    SECOND,
    TRUTH,
    Axis,
    Explorer,
    Menu,
    NewSample,
    Picture,
    Plot,
    Slider,
    steps,
)
from demolab.authoring.methods import Simulation, z_for

from . import flock
from .flock import COLLARED_AGES, COLLARS, ESTIMATED

Z = z_for(0.95)
STUDIES = 1000
YOUNG = COLLARED_AGES < 2
FLOCK, HORIZON, FUTURES = 50, 30, 4000


def _collars(*more: int) -> Slider:
    return Slider(_("Collars at each age"), [10, 15, 20, 30, 50, 80, 120, *more], COLLARS)


def scatter() -> Explorer:
    edges = np.linspace(-0.25, 0.35, 61)

    def draw(collars: int, harvest: float, seed: int) -> Picture:
        s_x = flock.true_survival(harvest)
        survivors = np.random.default_rng(seed).binomial(collars, s_x, (STUDIES, len(s_x)))
        truth, rates = float(flock.r_of(s_x)), flock.r_of(survivors / collars)
        counts = np.histogram(np.clip(rates, edges[0], edges[-1]), edges)[0]
        middles = (edges[:-1] + edges[1:]) / 2
        tallest = 230 if harvest else 380
        plot = Plot(
            Axis(_("Estimate of r (per year)"), -0.25, 0.35), Axis(_("Simulated studies"), 0, tallest)
        )
        plot.shade(-0.25, 0, label=_("negative estimates"))
        plot.bars(middles, counts, BARS, _("estimates"), width=0.009)
        plot.upright(truth, TRUTH, _("true r"))
        caption = _(
            "The true r is {truth:.3f}. In {studies} simulated studies the estimates have an SD of {sd:.3f}, "
            "and {share:.0%} of them are negative.",
            truth=truth,
            studies=STUDIES,
            sd=rates.std(),
            share=np.mean(rates < 0),
        )
        return Picture(plot, caption)

    harvests = {flock.HARVEST: _("one ewe in seven"), 0.2: _("one ewe in five"), 0: _("none")}
    harvest = Menu(_("Yearly harvest"), harvests)
    return Explorer(draw, collars=_collars(), harvest=harvest, seed=NewSample(2))


def resamples() -> Explorer:
    edges = np.linspace(-0.3, 0.3, 61)

    def draw(resamples: int, collars: int) -> Picture:
        survivors = np.random.default_rng(2).binomial(collars, ESTIMATED, (resamples, len(ESTIMATED)))
        rates = flock.r_of(survivors / collars)
        lower, upper = np.percentile(rates, [2.5, 97.5])
        counts = np.histogram(np.clip(rates, edges[0], edges[-1]), edges)[0]
        plot = Plot(Axis(_("Resampled r (per year)"), -0.3, 0.3), Axis(_("Proportion of resamples"), 0, 0.25))
        plot.shade(lower, upper, label=_("95% confidence interval"))
        plot.bars((edges[:-1] + edges[1:]) / 2, counts / resamples, BARS, _("estimates"), width=0.009)
        plot.upright(0)
        caption = _(
            "With {collars} collars at each age and {resamples} resamples, the standard error of r is "
            "{se:.3f}, and its 95% confidence limits are {lower:.2f} and {upper:.2f}.",
            collars=collars,
            resamples=resamples,
            se=rates.std(),
            lower=lower,
            upper=upper,
        )
        return Picture(plot, caption)

    return Explorer(
        draw, resamples=Slider(_("Resamples"), [250, 500, 1000, 2000, 4000], 1000), collars=_collars()
    )


def births_ahead() -> Explorer:
    def draw() -> Picture:
        births, later = flock.shares_of_births(), flock.AGE > 3
        plot = Plot(
            Axis(_("Mother's age (years)"), -0.7, 11.7, tuple(range(12))),
            Axis(_("Proportion of births, tₓ"), 0, 0.22),
        )
        plot.bars(flock.AGE[~later], births[~later], GUIDE.but(opacity=0.3), _("births up to age 3"))
        plot.bars(flock.AGE[later], births[later], BARS, _("births that depend on S₃"))
        plot.upright(3.5)
        caption = _(
            "Only ewes that survive age 3 can breed at later ages, and those ages give {later:.0%} of all "
            "births. So w₃ = {later:.2f} / {mean_age:.2f} = {w:.3f}.",
            later=births[later].sum(),
            mean_age=flock.AGE @ births,
            w=flock.weights(ESTIMATED)[3],
        )
        alternative = _(
            "A bar chart of the proportion of births at each age of the mother. The bars are tallest at "
            "ages 2 and 3. Those after age 3 are marked as depending on survival through that age."
        )
        return Picture(plot, caption, alternative=alternative)

    return Explorer(draw)


def ages() -> Explorer:
    s_x, w, before = ESTIMATED[:-1], flock.weights(ESTIMATED), flock.variance_by_age(COLLARS)
    axis = Axis(_("Age (years)"), -0.7, 10.7, tuple(range(0, 11, 2)))

    def draw(age: int, extra: int) -> Picture:
        chosen = age == COLLARED_AGES
        collars = COLLARS + extra * chosen
        terms = flock.variance_by_age(collars)
        error = Plot(axis, Axis(_("Relative SE of Sₓ (%)"), 0, 26))
        weight = Plot(axis, Axis(_("Elasticity wₓ"), 0, 0.26))
        part = Plot(axis, Axis(_("Contribution to Var r (%)"), 0, 52))
        for plot, was, now in (
            (error, 100 * np.sqrt((1 - s_x) / (COLLARS * s_x)), 100 * np.sqrt((1 - s_x) / (collars * s_x))),
            (weight, w, w),
            (part, 100 * before / before.sum(), 100 * terms / before.sum()),
        ):
            plot.bars(age, was[age], GUIDE.but(opacity=0.3), _("before") if plot is error else "")
            plot.bars(COLLARED_AGES[~chosen], now[~chosen])
            plot.bars(age, now[age], SECOND, _("with the extra collars") if plot is error else "")
        caption = _(
            "Age {age} gives {share:.1%} of Var r. With {extra} more collars there, "
            "the SE of r goes from {before:.4f} to {after:.4f}.",
            age=age,
            share=before[age] / before.sum(),
            extra=extra,
            before=math.sqrt(before.sum()),
            after=math.sqrt(terms.sum()),
        )
        return Picture([error, weight, part], caption)

    return Explorer(
        draw,
        age=Slider(_("Age that gets more collars"), range(11), 10),
        extra=Slider(_("Extra collars"), [0, 10, 20, 50, 100, 200, 500, 1000], 100),
    )


def plan() -> Explorer:
    one_collar = flock.variance_by_age(1)
    shares = np.array(steps(0.05, 0.95, 0.01))

    def margin(share: np.ndarray | float, total: int) -> np.ndarray:
        """z SE, with each group's collars spread evenly over its ages."""
        young, adults = (one_collar[group].sum() * group.sum() for group in (YOUNG, ~YOUNG))
        return Z * np.sqrt((young / share + adults / (1 - share)) / total)

    def draw(share: float, total: int) -> Picture:
        plot = Plot(
            Axis(_("Collars on the young, aged 0 and 1 (%)"), 0, 100),
            Axis(_("Margin of error of r"), 0, 0.25),
        )
        even = margin(YOUNG.mean(), total)
        plot.level(float(flock.r_of(ESTIMATED)), TRUTH, _("the estimate of r"))
        plot.line(100 * shares, margin(shares, total), FIRST, _("margin"))
        plot.points(100 * YOUNG.mean(), even, FIRST.but(hollow=True, size=9), _("equal numbers at every age"))
        plot.points(100 * share, margin(share, total), SECOND.but(size=10), _("your plan"))
        caption = _(
            "With {share:.0%} of {total} collars on the young, the margin of error is {margin:.4f}. "
            "Equal numbers at every age give {even:.4f}, and would need {needed:.0f} collars "
            "to match your plan.",
            share=share,
            total=total,
            margin=float(margin(share, total)),
            even=float(even),
            needed=float(total * (even / margin(share, total)) ** 2),
        )
        return Picture(plot, caption, numbers={"r": float(flock.r_of(ESTIMATED))})

    return Explorer(
        draw,
        share=Slider(_("Collars on the young"), steps(0.05, 0.95, 0.05), 0.1, ".0%"),
        total=Slider(_("Collars in all"), [200, 330, 400, 520, 660, 1000, 1320], 330),
    )


@lru_cache(maxsize=12)
def _futures(se: float, seed: int) -> Simulation:
    rng = np.random.default_rng(seed)
    return flock.futures(FLOCK, HORIZON, rng.normal(flock.r_of(ESTIMATED), se, FUTURES), rng)


def risk() -> Explorer:
    levels = np.arange(FLOCK + 1)

    def draw(threshold: int, years: int, collars: int, seed: int) -> Picture:
        se = math.sqrt(flock.variance_by_age(collars).sum())
        fan = Plot(
            Axis(_("Year"), 0, HORIZON),
            Axis(_("Ewes: middle 90% of replicates"), 1, 10_000, (1, 10, 100, 1000, 10_000), log=True),
        )
        curve = Plot(Axis(_("Threshold"), 0, FLOCK), Axis(_("Risk of falling that low"), -0.015, 0.7))
        curve.upright(threshold)
        risks = []
        for spread, style, label in ((se, SECOND, _("r uncertain")), (0, FIRST, _("r taken as known"))):
            run = Simulation(_futures(spread, seed).sizes[:, : years + 1])
            low, high = np.maximum(np.quantile(run.sizes, [0.05, 0.95], axis=0), 1)
            fan.band(np.arange(years + 1), low, high, style.but(opacity=0.2))
            fan.line(np.arange(years + 1), [low, high], style)
            risks.append(run.risk(levels).estimate)
            curve.line(levels, risks[-1], style, label)
            curve.points(threshold, risks[-1][threshold], style.but(size=9))
        caption = _(
            "From {start} ewes, the risk of falling to {threshold} within {years} years is {known:.1%} if r "
            "is taken as known, and {uncertain:.1%} if it has an SE of {se:.3f}. Each risk is from "
            "{futures} simulated replicates.",
            start=FLOCK,
            threshold=threshold,
            years=years,
            known=risks[1][threshold],
            uncertain=risks[0][threshold],
            se=se,
            futures=FUTURES,
        )
        return Picture([fan, curve], caption)

    return Explorer(
        draw,
        threshold=Slider(_("Threshold"), range(0, 50, 5), 25),
        years=Slider(_("Horizon (years)"), range(5, HORIZON + 1, 5), 20),
        collars=_collars(200, 300),
        seed=NewSample(),
    )


EXPLORERS = {
    "scatter": scatter,
    "resamples": resamples,
    "births-ahead": births_ahead,
    "ages": ages,
    "plan": plan,
    "risk": risk,
}
