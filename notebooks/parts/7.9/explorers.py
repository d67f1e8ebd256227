"""Explorers of lesson 7.9."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from demolab import cohort_table, coverage, proportion_interval
from demolab.authoring import _, listing
from demolab.authoring.explorers import (
    FIRST,
    SECOND,
    SHADE,
    TRUTH,
    Axis,
    Explorer,
    Menu,
    NewSample,
    Picture,
    Plot,
    Slider,
    proportion_axis,
    steps,
)
from demolab.authoring.methods import INTERVALS, binomial_between
from demolab.authoring.plots import controls

SAMPLE_SIZES = [5, 8, 10, 15, 20, 30, 40, 50, 75, 100, 150, 200, 300, 500]
PRINTED_COHORT = np.array([100, 99, 50, 20, 5, 1, 0])
FIFTHS = (0, 0.2, 0.4, 0.6, 0.8, 1)


def _animals(start: int, sizes: Sequence[int] = SAMPLE_SIZES) -> Slider:
    return Slider(_("Animals followed N"), sizes, start)


def _method_names() -> dict[str, str]:
    return {
        "wald": _("Wald, with N"),
        "wald-unbiased": _("Wald, with N − 1"),
        "wilson": _("Wilson (eq. 7.20)"),
        "agresti-coull": "Agresti-Coull",
        "clopper-pearson": "Clopper-Pearson",
    }


def urn() -> Explorer:
    def draw(survival: float, trials: int) -> Picture:
        k = np.arange(trials + 1)
        chance = binomial_between(k, k, trials, survival)
        plot = Plot(
            Axis(_("Estimate of survival, k / N"), -0.04, 1.04),
            Axis(_("Probability ÷ highest probability"), 0, 1.05),
        )
        plot.bars(
            k / trials, chance / chance.max(), label=_("possible results"), width=min(0.8 / trials, 0.04)
        )
        plot.upright(survival, TRUTH, _("true survival"))
        caption = _(
            "With N = {trials} and a true survival of {survival:.2f}, estimates have an SD of {sd:.3f}. "
            "The likeliest result, k = {k}, has a probability of {chance:.3f}.",
            trials=trials,
            survival=survival,
            sd=np.sqrt(survival * (1 - survival) / trials),
            k=int((trials + 1) * survival),
            chance=chance.max(),
        )
        return Picture(plot, caption)

    return Explorer(draw, survival=controls.true_survival(0.4), trials=_animals(50))


def walls() -> Explorer:
    def draw(share: float, trials: int, confidence: float) -> Picture:
        k, names = round(share * trials), _method_names()
        intervals = [proportion_interval(k, trials, method=method, confidence=confidence) for method in names]
        lower, upper = np.array([(interval.lower, interval.upper) for interval in intervals]).T
        row = np.arange(len(names))
        plot = Plot(
            Axis(_("Survival"), -0.15, 1.15, FIFTHS),
            Axis("", len(names) - 0.4, -0.6, tuple(range(len(names))), tuple(names.values())),
        )
        plot.shade([-0.15, 1], [0, 1.15], SHADE, _("impossible values"))
        plot.segments(lower, row, upper, row, FIRST.but(width=6, opacity=0.7), _("confidence interval"))
        plot.points(k / trials, row, TRUTH.but(marker="o"), _("estimate k / N"))
        caption = _(
            "Survivors: {k} of {trials}. Wald, with N: {wald_lower:.4f} to {wald_upper:.4f}. "
            "Wilson: {lower:.4f} to {upper:.4f}.",
            k=k,
            trials=trials,
            wald_lower=lower[0],
            wald_upper=upper[0],
            lower=lower[2],
            upper=upper[2],
        )
        return Picture(plot, caption)

    # Twentieths of a multiple of 20, so that every share is a whole number of survivors.
    share = Slider(_("Proportion surviving k / N"), steps(0, 1, 0.05), 0.9, ".2f")
    trials = _animals(20, [20, 40, 60, 80, 100, 200, 300, 400, 500])
    return Explorer(draw, share=share, trials=trials, confidence=controls.confidence())


@lru_cache(maxsize=8)
def _likely_limits(survival: float, trials: int) -> tuple[float, float]:
    """The lowest and highest limits that any method gives for a result that is not very rare."""
    k = np.arange(trials + 1, dtype=float)
    ends = k[binomial_between(k, k, trials, survival) > 1e-4][[0, -1]]
    lower, upper = np.stack(
        [limits(ends, np.full_like(ends, trials), 0.95) for limits in INTERVALS.values()], axis=1
    )
    return lower.min(), upper.max()


def surveys() -> Explorer:
    def draw(survival: float, trials: int, method: str, seed: int) -> Picture:
        k = (np.random.default_rng(seed).random((trials, 100)) < survival).sum(axis=0)
        interval = proportion_interval(k, trials, method=method)
        missed = (interval.lower > survival) | (interval.upper < survival)
        survey = np.arange(1, 101)
        reach = np.concatenate([_likely_limits(survival, trials), interval.lower, interval.upper])
        margin = 0.04 * np.ptp(reach)
        plot = Plot(
            Axis(_("Simulated survey"), 0, 101),
            Axis(_("Survival (zoomed to fit)"), float(reach.min() - margin), float(reach.max() + margin)),
        )
        for shown, style, label in (
            (~missed, FIRST.but(width=1.4, size=3.5, opacity=0.75), _("contains the true rate")),
            (missed, SECOND.but(dash="-", marker="X", size=9), _("misses it")),
        ):
            plot.segments(
                survey[shown], interval.lower[shown], survey[shown], interval.upper[shown], style, label
            )
            plot.points(survey[shown], interval.estimate[shown], style, label)
        plot.level(survival, TRUTH, _("true survival"))
        caption = _(
            "The true survival of {survival:.2f} is missed by {missed} of these 100 simulated 95% intervals. "
            "In the long run, {expected:.1f} in 100 miss it.",
            missed=missed.sum(),
            survival=survival,
            expected=100 * (1 - coverage(survival, trials, method=method)),
        )
        return Picture(plot, caption)

    method = Menu(_("Interval"), _method_names())
    return Explorer(
        draw, survival=controls.true_survival(0.5), trials=_animals(40), method=method, seed=NewSample()
    )


@lru_cache(maxsize=8)
def _coverage_curve(trials: int, method: str, confidence: float) -> tuple[np.ndarray, np.ndarray]:
    p = np.linspace(0.002, 0.998, 499)
    return p, coverage(p, trials, method=method, confidence=confidence)


def exact_coverage() -> Explorer:
    def draw(survival: float, trials: int, confidence: float) -> Picture:
        plot = Plot(Axis(_("True survival S"), -0.02, 1.02, FIFTHS), proportion_axis(_("Coverage")))
        names, here = _method_names(), {}
        for method, style in (("wald", SECOND.but(dash=(0, (3, 1)))), ("wilson", FIRST)):
            here[method] = coverage(survival, trials, method=method, confidence=confidence)
            plot.line(*_coverage_curve(trials, method, confidence), style.but(width=1.5), names[method])
            plot.points(survival, here[method], style.but(size=9))
        plot.level(confidence, TRUTH, _("stated confidence"))
        plot.upright(survival)
        caption = _(
            "At S = {survival:.2f} and N = {trials}, the coverage should be {confidence:.2f}. "
            "It is {wald:.4f} for Wald's interval, and {wilson:.4f} for Wilson's.",
            survival=survival,
            trials=trials,
            confidence=confidence,
            **here,
        )
        return Picture(plot, caption)

    return Explorer(
        draw, survival=controls.true_survival(0.9), trials=_animals(20), confidence=controls.confidence()
    )


def cohort() -> Explorer:
    options = {"wald": ("wald", "N"), "wald-unbiased": ("wald", "N-1"), "wilson": ("wilson", "N")}

    def draw(size: int, method: str) -> Picture:
        alive, (interval, divisor) = PRINTED_COHORT * (size // 100), options[method]
        table = cohort_table(alive, interval=interval, divisor=divisor).table
        ages, plots = Axis(_("Age x"), -0.5, 5.5, tuple(range(6))), []
        for name, label in (("S_x", _("Survival rate Sₓ")), ("l_x", _("Survivorship lₓ"))):
            plot = Plot(ages, Axis(label, -0.22, 1.12, FIFTHS))
            plot.boxes(ages.low, [-0.22, 1], ages.high, [0, 1.12], SHADE, _("impossible values"))
            age, lower, upper = table["age"], table[name + "_lower"], table[name + "_upper"]
            plot.segments(age, lower, age, upper, FIRST.but(width=6, opacity=0.7), _("95% limits"))
            plot.points(age, table[name], TRUTH.but(marker="o"), _("estimate"))
            plots.append(plot)
        row = table.iloc[4]
        caption = _(
            "Alive at each age: {alive}. At age 4, the limits of Sₓ are {s_lower:.3f} and {s_upper:.3f}; "
            "those of lₓ are {l_lower:.3f} and {l_upper:.3f}.",
            alive=listing(alive),
            s_lower=row["S_x_lower"],
            s_upper=row["S_x_upper"],
            l_lower=row["l_x_lower"],
            l_upper=row["l_x_upper"],
        )
        return Picture(plots, caption)

    return Explorer(
        draw,
        size=Slider(_("Cohort size N₀"), [100, 200, 300, 500, 1000, 2000, 5000, 10000], 100),
        method=Menu(_("Interval"), {method: _method_names()[method] for method in options}),
    )


EXPLORERS = {"urn": urn, "walls": walls, "surveys": surveys, "coverage": exact_coverage, "cohort": cohort}
