"""Explorers of lesson D."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from demolab import extinction_probability, next_year_distribution, simulate
from demolab.authoring import _, dataset
from demolab.authoring.explorers import (
    BAND,
    BARS,
    DEATH,
    FAINT,
    FIRST,
    SECOND,
    SHADE,
    THIRD,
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
from demolab.authoring.methods import Simulation
from demolab.authoring.plots import controls, first_futures, risk_picture

HERD, SURVIVAL, YOUNG = 31, 0.921, 0.227


@lru_cache(maxsize=4)
def _futures(model: str, n0: int, years: int, replicates: int, seed: int) -> Simulation:
    options: dict[str, Any] = {"survival": SURVIVAL} if model not in ("environmental", "bears") else {}
    if model in ("demographic", "litters"):
        options |= {"surviving_young": YOUNG, "litters": model == "litters"}
    elif model == "bears":
        counts = dataset("yellowstone")["count"].to_numpy()
        options["growth"] = counts[1:] / counts[:-1]
    else:
        options["growth"] = dataset("muskox-growth")
    return simulate(n0, years=years, replicates=replicates, seed=seed, **options)


def two_kinds() -> Explorer:
    def draw() -> Picture:
        # Each year's survival rate, and which of the ten animals die in it.
        kinds = {
            _("Demographic stochasticity:\nthe same S, different luck"): [
                (0.8, [3]),
                (0.8, [0, 2, 6, 9]),
                (0.8, [4, 7]),
            ],
            _("Environmental stochasticity:\nS changes for the whole herd"): [
                (0.9, [6]),
                (0.4, [0, 1, 3, 5, 7, 8]),
                (0.8, [2, 9]),
            ],
        }
        plot = Plot(Axis("", 0, 3), Axis("", 12, 0, tuple(range(6))), hidden=True)
        animal = np.arange(10)
        for top, (kind, years) in zip((0, 6.2), kinds.items(), strict=True):
            plot.text(1.5, top + 0.9, kind)
            for column, (rate, deaths) in enumerate(years):
                plot.boxes(column + 0.03, top + 1.9, column + 0.97, top + 5.6, SHADE)
                plot.text(
                    column + 0.5, top + 2.9, _("Year {year}\nS = {rate:.1f}", year=column + 1, rate=rate)
                )
                x, y = column + 0.18 + 0.16 * (animal % 5), top + 4.2 + 0.8 * (animal // 5)
                dies = np.isin(animal, deaths)
                plot.points(x[~dies], y[~dies], FIRST.but(size=9), _("survives"))
                plot.points(x[dies], y[dies], DEATH, _("dies"))
        caption = _(
            "Three invented years for ten animals, where S is the survival rate. The number that survive can "
            "vary by luck alone, or because the rate itself varies."
        )
        alternative = _(
            "Two rows of three years, each with ten animals. Under demographic stochasticity, the survival "
            "rate is always 0.8, yet 9, 6 and 8 animals survive. Under environmental stochasticity, the rate "
            "is 0.9, 0.4 and 0.8, and 9, 4 and 8 survive."
        )
        return Picture(plot, caption, alternative=alternative)

    return Explorer(draw)


def one_year() -> Explorer:
    def draw(animals: int, seed: int) -> Picture:
        first_draw, second_draw = np.random.default_rng(seed).random((animals, 2)).T
        lives, breeds, animal = first_draw < SURVIVAL, second_draw < YOUNG, np.arange(1, animals + 1)
        herd = Axis(_("Muskox"), 0, 61, (1, 10, 20, 30, 40, 50, 60))
        top, bottom = (
            Plot(herd, Axis(label, -0.07, 1.07, (0, 0.5, 1))) for label in (_("First draw"), _("Second draw"))
        )
        for plot, threshold, style in ((top, SURVIVAL, BAND), (bottom, YOUNG, THIRD.but(opacity=0.2))):
            plot.boxes(0, 0, 61, threshold, style)
        top.points(animal[lives], first_draw[lives], FIRST, _("survives"))
        top.points(animal[~lives], first_draw[~lives], DEATH, _("dies"))
        bottom.points(animal[breeds], second_draw[breeds], THIRD.but(size=9), _("leaves a calf"))
        bottom.points(
            animal[~breeds], second_draw[~breeds], FAINT.but(hollow=True, opacity=1, size=5), _("leaves none")
        )
        caption = _(
            "A simulated year for a herd of {animals}. Survivors: {lives}. Young: {breeds}. Next year: "
            "{total}. The deterministic model says {expected:.1f}.",
            animals=animals,
            lives=lives.sum(),
            breeds=breeds.sum(),
            total=lives.sum() + breeds.sum(),
            expected=animals * (SURVIVAL + YOUNG),
        )
        return Picture([top, bottom], caption, stacked=True)

    return Explorer(draw, animals=Slider(_("Herd size N"), range(1, 61), HERD), seed=NewSample())


def _printed(name: str, sizes: Axis, thresholds: Slider) -> Explorer:
    size, replicates = dataset(name).to_numpy().T
    share = replicates / replicates.sum()

    def draw(threshold: int) -> Picture:
        low = size <= threshold
        histogram = Plot(sizes, Axis(_("Relative frequency"), 0, 0.2))
        histogram.bars(size[low], share[low], SECOND, _("at or below the threshold"))
        histogram.bars(size[~low], share[~low], BARS.but(opacity=0.35), _("above it"))
        curve = Plot(sizes, proportion_axis(_("Cumulative frequency")))
        curve.steps([sizes.low, *size, sizes.high], [0, *np.cumsum(share), 1], FIRST, _("risk curve"))
        curve.points(threshold, share[low].sum(), SECOND.but(size=9))
        caption = _(
            "The herd is at or below {threshold} in {count} of the course's {total} simulated "
            "replicates: a risk of {risk:.3f}.",
            total=replicates.sum(),
            count=replicates[low].sum(),
            threshold=threshold,
            risk=share[low].sum(),
        )
        return Picture([histogram, curve], caption)

    return Explorer(draw, threshold=thresholds)


def printed_year() -> Explorer:
    return _printed(
        "muskox-replicates", Axis(_("Herd size next year"), 27, 42), Slider(_("Threshold"), range(28, 42), 31)
    )


def printed_minima() -> Explorer:
    return _printed(
        "printed-minima",
        Axis(_("Lowest size in 10 years"), 16, 37),
        Slider(_("Threshold"), range(17, 37), 28),
    )


def replicates() -> Explorer:
    def draw(replicates: int, model: str, seed: int) -> Picture:
        futures = first_futures(_futures(model, HERD, 1, 5000, seed), replicates, 1)
        exact = next_year_distribution(
            HERD, survival=SURVIVAL, surviving_young=YOUNG, litters=model == "litters"
        )
        size = np.arange(22, 52)
        shares = np.mean(futures.sizes[:, 1:] == size, axis=0)
        plot = Plot(
            Axis(_("Herd size next year"), 21.5, 51.5), Axis(_("Relative frequency"), 0, max(0.32, *shares))
        )
        plot.shade(21.5, HERD + 0.5, label=_("no growth"))
        plot.bars(size, shares, BARS, _("simulated"))
        plot.points(size, exact[size], TRUTH.but(marker="o", size=6), _("exact"))
        risk = futures.risk(HERD)
        caption = _(
            "From {replicates} replicates, the risk of no growth is {risk:.3f} "
            "(95% confidence limits {lower:.3f} and {upper:.3f}). The exact risk is {exact:.4f}.",
            replicates=replicates,
            risk=risk.estimate,
            lower=risk.lower,
            upper=risk.upper,
            exact=exact[: HERD + 1].sum(),
        )
        return Picture(plot, caption)

    young = Menu(_("Young"), {"demographic": _("one at most"), "litters": _("Poisson litters")})
    runs = Slider(_("Replicates"), [50, 100, 200, 500, 1000, 2000, 5000], 50)
    return Explorer(draw, replicates=runs, model=young, seed=NewSample())


def fan() -> Explorer:
    def draw(n0: int, replicates: int, model: str, seed: int) -> Picture:
        table = first_futures(_futures(model, n0, 10, 2000, seed), replicates, 10).table
        year = table["year"].to_numpy()
        mean, sd, minimum, maximum = (table[name].to_numpy() for name in ("mean", "sd", "minimum", "maximum"))
        top = max(12, maximum.max() / n0)  # only the luckiest of the smallest herds need more room
        plot = Plot(Axis(_("Year"), 0, 10), Axis(_("Herd, as a multiple of its start"), 0, top))
        plot.band(year, (mean - sd) / n0, (mean + sd) / n0, BAND, _("mean ± 1 SD"))
        plot.line(year, mean / n0, FIRST, _("mean"))
        plot.line(year, [minimum / n0, maximum / n0], SECOND, _("minimum and maximum"))
        caption = _(
            "Ten years from {n0} muskox, over {replicates} simulated futures: mean {mean:.0f}, SD {sd:.0f} "
            "({relative:.0%} of the mean), minimum {minimum:.0f}, maximum {maximum:.0f}.",
            n0=n0,
            replicates=replicates,
            mean=mean[-1],
            sd=sd[-1],
            relative=sd[-1] / mean[-1],
            minimum=minimum[-1],
            maximum=maximum[-1],
        )
        return Picture(plot, caption)

    models = {"demographic": _("demographic"), "environmental": _("environmental"), "both": _("both")}
    return Explorer(
        draw,
        n0=Slider(_("Starting herd N₀"), [10, 20, HERD, 50, 100, 300, 1000, 3000], HERD),
        replicates=Slider(_("Replicates"), [10, 20, 50, 100, 200, 500, 1000, 2000], 1000),
        model=Menu(_("Kind of stochasticity"), models),
        seed=NewSample(),
    )


def _risk(model: str, n0: int, of: str, thresholds: Axis, start: Slider, horizon: int) -> Explorer:
    def draw(threshold: int, years: int, replicates: int, seed: int) -> Picture:
        futures = _futures(model, n0, 10 if years <= 10 else horizon, 5000, seed)  # they begin alike
        return risk_picture(first_futures(futures, replicates, years), thresholds, threshold, of)

    years = Slider(_("Horizon (years)"), range(1, horizon + 1), 10)
    return Explorer(
        draw, threshold=start, years=years, replicates=controls.replicates(1000), seed=NewSample()
    )


def decline() -> Explorer:
    floor = Slider(_("Threshold"), range(5, 47), 30)
    return _risk("bears", 47, "decline", Axis(_("Threshold (female bears)"), 0, 46.5), floor, 50)


def outbreak() -> Explorer:
    ceiling = Slider(_("Threshold"), range(40, 301, 10), 150)
    return _risk("both", HERD, "outbreak", Axis(_("Threshold (muskox)"), 20, 320), ceiling, 15)


def founders() -> Explorer:
    def draw(n0: int, replicates: int, seed: int) -> Picture:
        extinct = (_futures("demographic", n0, 25, 2000, seed).sizes[:replicates] == 0).mean(axis=0)
        rates, year = {"survival": SURVIVAL, "surviving_young": YOUNG}, np.arange(26)
        exact = [extinction_probability(n0, years=years, **rates) for years in range(26)]
        plot = Plot(
            Axis(_("Years since release"), 0, 25.4),
            Axis(_("Probability of having died out"), -0.01, max(0.42, extinct[-1] + 0.01)),
        )
        plot.points(year, extinct, FIRST, _("simulated"))
        plot.line(year, exact, TRUTH, _("exact"))
        caption = _(
            "Founders: {n0}. Of {replicates} simulated herds, {simulated:.1%} die out within 10 years. "
            "The exact probability is {exact:.2%}, and that of ever dying out is {ever:.2%}.",
            n0=n0,
            replicates=replicates,
            simulated=extinct[10],
            exact=exact[10],
            ever=extinction_probability(n0, years=None, **rates),
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        n0=Slider(_("Founders N₀"), range(1, 7), 1),
        replicates=Slider(_("Replicates"), [50, 100, 200, 500, 1000, 2000], 500),
        seed=NewSample(),
    )


def means() -> Explorer:
    year = np.arange(41)

    def draw(mean: float, swing: float, seed: int) -> Picture:
        good = np.random.default_rng(seed).random((20, 40)) < 0.5
        sizes = 100 * np.cumprod(np.insert(np.where(good, mean + swing, mean - swing), 0, 1, axis=1), axis=1)
        geometric = math.sqrt((mean + swing) * (mean - swing))
        # Limits wide enough for every setting would flatten the usual picture, so these widen when needed.
        low = min(0.01, min(sizes.min(), 100 * geometric**40) / 2)
        high = max(50_000, 2 * sizes.max())
        ticks = (0.0001, 0.01, 1, 100, 10_000, 1_000_000)
        population = Axis(_("Population (log scale, zoomed to fit)"), low, high, ticks, log=True)
        plot = Plot(Axis(_("Year"), 0, 40), population)
        plot.line(year, sizes, FAINT, _("simulated futures"))
        plot.level(100, TRUTH.but(width=1.4), _("starting size"))
        plot.line(year, 100 * mean**year, SECOND, _("arithmetic mean λ"))
        plot.line(year, 100 * geometric**year, FIRST, _("geometric mean λ"))
        caption = _(
            "λ is {good:.2f} or {bad:.2f} with equal chance: arithmetic mean {mean:.3f}, geometric mean "
            "{geometric:.3f}. Simulated populations that end smaller than they began: {smaller} of 20.",
            good=mean + swing,
            bad=mean - swing,
            mean=mean,
            geometric=geometric,
            smaller=np.sum(sizes[:, -1] < 100 - 1e-6),
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        swing=Slider(_("SD of λ"), steps(0, 0.6, 0.05), 0.4, ".2f"),
        mean=Slider(_("Arithmetic mean λ"), steps(1, 1.15, 0.01), 1.05, ".2f"),
        seed=NewSample(),
    )


EXPLORERS = {
    "two-kinds": two_kinds,
    "one-year": one_year,
    "printed-year": printed_year,
    "replicates": replicates,
    "founders": founders,
    "fan": fan,
    "printed-minima": printed_minima,
    "decline": decline,
    "outbreak": outbreak,
    "means": means,
}
