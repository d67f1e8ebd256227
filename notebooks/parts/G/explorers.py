"""Explorers of lesson G. Every population here is simulated, and starts with 400 animals."""

import math
from functools import partial

import numpy as np

from demolab import mark_recapture, quadrat_estimate
from demolab.authoring import Floats, _, number
from demolab.authoring.explorers import (
    BARS,
    FIRST,
    GUIDE,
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
    steps,
)
from demolab.authoring.methods import chapman_estimate

N = 400
STUDIES = 2000
COLUMNS, ROWS = 20, 10


def _estimates(values: Floats, *, top: int, tallest: float, chances: Floats | None = None) -> Plot:
    """How often each estimate of N comes up. The last bar holds all those from `top` on."""
    width, ticks = top / 24, tuple(range(0, top + 1, top // 3))
    across = Axis(_("Estimate of N"), -width, top + width, ticks, (*map(str, ticks[:-1]), f"{top}+"))
    plot = Plot(across, Axis(_("Share of studies"), 0, tallest))
    bins = np.rint(np.minimum(values, top) / width).astype(int)
    shares = np.bincount(bins, chances, 25) / (len(values) if chances is None else 1)
    plot.bars(width * np.arange(25), shares, BARS, width=0.9 * width)
    return plot


def _snails(clumped: float) -> tuple[Floats, Floats]:
    """Where each snail is. A share `clumped` of them have moved to one of eight patches."""
    rng = np.random.default_rng(3)
    anywhere = rng.random((N, 2)) * (COLUMNS, ROWS)
    patches = (1.5, 1.5) + rng.random((8, 2)) * (COLUMNS - 3, ROWS - 3)
    gathered = patches[np.arange(N) % 8] + np.clip(rng.normal(0, 0.45, (N, 2)), -1.4, 1.4)
    x, y = np.where(np.arange(N)[:, None] < clumped * N, gathered, anywhere).T
    return x, y


def quadrats() -> Explorer:
    cells = COLUMNS * ROWS
    surveys = np.random.default_rng(1).random((STUDIES, cells)).argsort(axis=1)

    def draw(clumped: float, counted: int, seed: int) -> Picture:
        x, y = _snails(clumped)
        counts = np.bincount(x.astype(int) + COLUMNS * y.astype(int), minlength=cells)
        chosen = surveys[seed % STUDIES, :counted]
        meadow = Plot(Axis("", 0, COLUMNS), Axis("", 0, ROWS), _("One survey"), share=1.2, hidden=True)
        meadow.line([0, COLUMNS, COLUMNS, 0, 0], [0, 0, ROWS, ROWS, 0], GUIDE)
        left, bottom = chosen % COLUMNS, chosen // COLUMNS
        meadow.boxes(left, bottom, left + 1, bottom + 1, SECOND.but(opacity=0.35), _("quadrat counted"))
        meadow.points(x, y, FIRST.but(size=3), _("snail"))

        repeated = cells * counts[surveys[:, :counted]].mean(axis=1)
        spread = _estimates(repeated, top=1200, tallest=0.8)
        spread.title = _("{studies} such surveys", studies=STUDIES)
        spread.upright(N, TRUTH, _("true N"))
        size = quadrat_estimate(counts[chosen], cells)
        caption = _(
            "Of 400 simulated snails, this survey counts {seen}. It estimates {estimate:.0f}, with 95% "
            "limits of {lower:.0f} and {upper:.0f}. Over many surveys the estimates average {mean:.0f}, "
            "with a standard deviation of {sd:.0f}.",
            seen=counts[chosen].sum(),
            estimate=size.estimate,
            lower=size.lower,
            upper=size.upper,
            mean=repeated.mean(),
            sd=repeated.std(),
        )
        alternative = _(
            "A map of snails in a meadow with the quadrats counted, and a histogram of estimates."
        )
        return Picture([meadow, spread], caption, alternative=alternative)

    return Explorer(
        draw,
        clumped=Slider(_("Snails in clumps"), steps(0, 0.8, 0.2), 0, ".0%"),
        counted=Slider(_("Quadrats counted, k"), [10, 20, 40, 60, 80], 20),
        seed=NewSample(),
    )


def recatch() -> Explorer:
    column, row = np.divmod(np.arange(N), 16)

    def draw(marked: int, caught: int, seed: int) -> Picture:
        has_mark = np.random.default_rng(seed).permutation(N) < marked
        pond = Plot(Axis("", -1, 25), Axis("", -1, 16), hidden=True)
        pond.boxes(-0.5, -0.5, caught / 16 - 0.5, 15.5, SHADE.but(opacity=0.3), _("second catch"))
        pond.points(column[~has_mark], row[~has_mark], FIRST.but(size=3.5), _("unmarked frog"))
        pond.points(column[has_mark], row[has_mark], SECOND.but(size=6.5), _("marked frog"))
        recaptured = int(has_mark[:caught].sum())
        size = mark_recapture(marked, caught, recaptured, method="petersen")
        caption = _(
            "Of 400 simulated frogs, {marked} are marked. The second catch of {caught} has {recaptured} "
            "with marks.",
            marked=marked,
            caught=caught,
            recaptured=recaptured,
        )
        result = _("With no recapture, there is no Petersen estimate.")
        if recaptured:
            result = _(
                "Petersen's estimate is {estimate:.0f}, with exact 95% limits "
                "of {lower:.0f} and {upper:.0f}.",
                estimate=size.estimate,
                lower=size.lower,
                upper=size.upper,
            )
        alternative = _("Marked and unmarked frogs, well mixed in a pond, with the second catch shaded.")
        return Picture(pond, f"{caption} {result}", alternative=alternative)

    return Explorer(
        draw,
        marked=Slider(_("Frogs marked, M"), [20, 40, 60, 100, 150, 200], 60),
        caught=Slider(_("Second catch, n"), [32, 48, 64, 96, 160], 48),
        seed=NewSample(),
    )


def bias() -> Explorer:
    def draw(marked: int, method: str) -> Picture:
        m = np.arange(marked + 1)
        ways = [math.comb(marked, k) * math.comb(N - marked, marked - k) for k in range(marked + 1)]
        chances = np.array([count / math.comb(N, marked) for count in ways])
        none = chances[0]
        if method == "petersen":
            values, chances = marked**2 / m[1:], chances[1:] / chances[1:].sum()
        else:
            values = chapman_estimate(marked, marked, m)
        plot = _estimates(values, top=1200, tallest=0.6, chances=chances)
        plot.upright(N, TRUTH, _("true N"))
        plot.upright(chances @ values, SECOND, _("average estimate"))
        caption = _(
            "With {marked} of 400 frogs marked and as many caught, {expected:.1f} recaptures are expected, "
            "and {none:.1%} of studies have none. The estimates average {mean:.0f}.",
            marked=marked,
            expected=marked**2 / N,
            none=none,
            mean=chances @ values,
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        marked=Slider(_("Frogs in each catch"), [30, 40, 50, 60, 80, 100, 150], 40),
        method=Menu(_("Estimator"), {"petersen": "Petersen", "chapman": "Chapman"}),
    )


def _broken(
    tallest: float, *, lost: float = 0, attraction: float = 1, died: float = 0, born: int = 0
) -> Picture:
    """100 frogs are marked. In the second catch, each unmarked frog has a chance of a quarter."""
    rng, marked = np.random.default_rng(1), 100
    marked_alive = rng.binomial(marked, 1 - died, STUDIES)
    others = rng.binomial(N - marked, 1 - died, STUDIES) + born
    again = rng.binomial(marked_alive, attraction / 4)
    caught = again + rng.binomial(others, 1 / 4)
    values = chapman_estimate(marked, caught, rng.binomial(again, 1 - lost))
    plot = _estimates(values, top=1200, tallest=tallest)
    plot.upright(N, TRUTH, _("N at the first catch"))
    later = N * (1 - died) + born
    if died or born:
        plot.upright(later, THIRD, _("N at the second"))
    plot.upright(values.mean(), SECOND, _("average estimate"))
    caption = _(
        "There are 400 frogs at the first catch, and {later:.0f} at the second. "
        "Over {studies} simulated studies, Chapman's estimate averages {mean:.0f}.",
        later=later,
        studies=STUDIES,
        mean=values.mean(),
    )
    return Picture(plot, caption)


def lost_marks() -> Explorer:
    return Explorer(partial(_broken, 0.4), lost=Slider(_("Marks lost"), steps(0, 0.5, 0.05), 0, ".0%"))


def traps() -> Explorer:
    label = _("Marked frogs' chance of capture (others = 1)")
    return Explorer(partial(_broken, 0.8), attraction=Slider(label, [0.5, 0.6, 0.8, 1, 1.25, 1.5, 2], 1))


def open_population() -> Explorer:
    return Explorer(
        partial(_broken, 0.4),
        died=Slider(_("Frogs that die between catches"), steps(0, 0.5, 0.1), 0, ".0%"),
        born=Slider(_("New frogs between catches"), range(0, 201, 40), 0),
    )


def plan() -> Explorer:
    def draw(population: int, wanted: float) -> Picture:
        across = Axis(_("Animals in each catch (log scale)"), 15, 4000, (20, 100, 500, 2000), log=True)
        plot = Plot(across, Axis(_("Coefficient of variation"), 0, 1.02))
        sizes = np.geomspace(math.sqrt(population), min(population, 4000), 60)
        plot.line(sizes, math.sqrt(population) / sizes, FIRST, _("expected precision"))
        plot.level(wanted, TRUTH, _("precision wanted"))
        needed = math.ceil(math.sqrt(population) / wanted - 1e-9)
        plot.points(needed, wanted, SECOND.but(size=9))
        caption = _(
            "For a CV of {wanted:.2f} you need about {recaptures:.0f} recaptures. In a population of "
            "{population}, that takes {needed} animals in each catch, which is {share:.1%} of it.",
            wanted=wanted,
            recaptures=1 / wanted**2,
            population=population,
            needed=needed,
            share=needed / population,
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        population=Slider(_("Your guess at N"), [400, 1000, 2000, 4000, 10000, 20000, 40000], 400),
        wanted=Slider(_("CV wanted"), [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5], 0.2, ".2f"),
    )


def survival() -> Explorer:
    def draw(marked: int, true_rate: float) -> Picture:
        rng = np.random.default_rng(1)
        before, after = (
            chapman_estimate(marked, marked, rng.hypergeometric(marked, size - marked, marked, STUDIES))
            for size in (N, round(N * true_rate))
        )
        rates = after / before
        ticks = (0, 0.5, 1, 1.5, 2)
        across = Axis(_("Estimate of S"), -0.1, 2.1, ticks, (*map(number, ticks[:-1]), "2+"))
        plot = Plot(across, Axis(_("Share of studies"), 0, 0.7))
        plot.shade(1, 2.1, SHADE, _("impossible as a survival rate"))
        shares = np.bincount(np.rint(10 * np.minimum(rates, 2)).astype(int), minlength=21) / STUDIES
        plot.bars(np.arange(21) / 10, shares, BARS, width=0.09)
        plot.upright(true_rate, TRUTH, _("true S"))
        caption = _(
            "The true survival rate is {true_rate:.2f}. Over {studies} simulated pairs of surveys, the "
            "estimate has a standard deviation of {sd:.2f}, and is above 1 in {above:.0%} of them.",
            true_rate=true_rate,
            studies=STUDIES,
            sd=rates.std(),
            above=np.mean(rates > 1),
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        marked=Slider(_("Frogs in each catch"), [30, 40, 60, 80, 100, 150], 60),
        true_rate=Slider(_("True survival S"), steps(0.6, 0.95, 0.05), 0.8, ".2f"),
    )


EXPLORERS = {
    "quadrats": quadrats,
    "recatch": recatch,
    "bias": bias,
    "lost-marks": lost_marks,
    "traps": traps,
    "open": open_population,
    "plan": plan,
    "survival": survival,
}
