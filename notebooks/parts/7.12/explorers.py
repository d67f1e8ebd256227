"""Explorers of lesson 7.12."""

import math

import numpy as np

from demolab import longevity_mortality, median_length_mortality
from demolab.authoring import _, dataset
from demolab.authoring.explorers import (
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
from demolab.authoring.plots import add_catch_curve, catch_axis, controls


def _true_z(start: float) -> Slider:
    return Slider(_("True mortality Z"), steps(0.3, 1, 0.05), start, ".2f")


def cohort() -> Explorer:
    """A diagram: 1000 fish with Z = 0.4, of which the gear takes up to a fifth each year."""
    age = np.arange(1, 13)
    alive = 1000 * np.exp(-0.4 * (age - 1))
    caught = 0.2 * alive * np.minimum(1, 10 ** (0.6 * (age - 5)))

    def draw() -> Picture:
        numbers = Axis(_("Fish (log scale)"), 0.5, 6000, (1, 10, 100, 1000), log=True)
        plot = Plot(Axis(_("Age (years)"), 0.5, 12.5, tuple(range(1, 13))), numbers)
        plot.shade(0.5, 5)
        plot.text(2.75, 2800, _("many too small"))
        plot.text(8.75, 2800, _("fully recruited"))
        for values, style, label in ((alive, FIRST, _("alive")), (caught, SECOND, _("caught"))):
            plot.line(age, values, style, label)
            plot.points(age, values, style, label)
        caption = _("An imaginary cohort. From age 5 the lines are parallel, so both fall at the same rate.")
        alternative = _(
            "The number of fish alive falls in a straight line with age, on a logarithmic scale. The number "
            "caught first rises, as more fish grow large enough for the gear, and then falls in parallel."
        )
        return Picture(plot, caption, alternative=alternative)

    return Explorer(draw)


def trout() -> Explorer:
    age, catch = dataset("lake-trout").to_numpy().T

    def draw(first_age: int, last_age: int, method: str) -> Picture:
        plot = Plot(Axis(_("Age (years)"), 2.5, 14.5, tuple(range(3, 15))), catch_axis(3, 110))
        plot.shade(first_age - 0.5, last_age + 0.5)
        return Picture(
            plot, add_catch_curve(plot, age, catch, method=method, first_age=first_age, last_age=last_age)
        )

    return Explorer(
        draw,
        first_age=Slider(_("First age"), range(3, 11), 8),
        last_age=Slider(_("Last age"), range(12, 15), 14),
        method=controls.catch_method(),
    )


def fishery() -> Explorer:
    lifetime, age = np.arange(1, 201), np.arange(1, 21)  # the last class holds all the older fish too
    ticks = (1, 5, 10, 15, 20)

    def draw(z: float, half_caught: float, escape: float, trend: float, fish: int, seed: int) -> Picture:
        # A fish aged x was born x years ago, when recruitment was (1 + trend)^−x of today's.
        alive = np.exp(-z * lifetime) / (1 + trend) ** lifetime
        selected = (1 - escape) ** lifetime / (1 + np.exp(-2 * (lifetime - half_caught)))
        shares = np.append(np.cumsum(alive * selected)[:19] / np.sum(alive * selected), 1)
        catch = np.diff(np.searchsorted(np.sort(np.random.default_rng(seed).random(fish)), shares), prepend=0)

        ages = Axis(_("Age (years)"), 0, 21, ticks, (*map(str, ticks[:-1]), "20+"))
        plot = Plot(ages, catch_axis(1, 3000))
        anchor = min(int(np.argmax(catch[:-1])) + 1, len(age) - 2)
        true_line = max(catch[anchor], 1) * np.exp(-z * (age - age[anchor]))
        plot.line(age, np.where(plot.y.holds(true_line), true_line, np.nan), TRUTH, _("true slope"))
        fit = add_catch_curve(plot, age, catch, last_age=19)
        return Picture(plot, _("Simulated, with a true Z of {z:.2f}.", z=z) + " " + fit)

    return Explorer(
        draw,
        z=_true_z(0.5),
        half_caught=Slider(_("Age half recruited"), steps(1, 7, 0.5), 3),
        escape=Slider(_("Catchability lost each year"), steps(0, 0.3, 0.02), 0, ".0%"),
        trend=Slider(_("Yearly change in recruits"), steps(-0.2, 0.2, 0.02), 0, "+.0%"),
        fish=Slider(_("Fish aged"), [50, 100, 200, 500, 1000, 2000, 5000], 2000),
        seed=NewSample(),
    )


def longevity() -> Explorer:
    ages = np.geomspace(1, 100, 60)
    relations = {
        "then": _("Then et al. (natural mortality)"),
        "hoenig": _("Hoenig, with 0.982"),
        "fish": _("Hoenig, fish"),
        "cetaceans": _("Hoenig, cetaceans"),
        "molluscs": _("Hoenig, molluscs"),
    }
    curves = {
        name: [longevity_mortality(age, relation=name).survival for age in ages]
        for name in ("hoenig-printed", *relations)
    }

    def draw(max_age: int, relation: str) -> Picture:
        plot = Plot(
            Axis(_("Greatest age known (years, log scale)"), 0.9, 110, (1, 2, 5, 10, 20, 50, 100), log=True),
            proportion_axis(_("Yearly survival S")),
        )
        printed, other = (
            longevity_mortality(max_age, relation=name) for name in ("hoenig-printed", relation)
        )
        plot.line(ages, curves["hoenig-printed"], FIRST, _("as printed in the course"))
        plot.line(ages, curves[relation], SECOND, _("the relation compared"))
        plot.points(max_age, other.survival, SECOND.but(size=9))
        plot.points(max_age, printed.survival, FIRST.but(size=9))
        caption = _(
            "For a greatest age of {age}, the printed relation gives Z = {z:.3f} and S = {survival:.3f}; "
            "the one compared gives {other_z:.3f} and {other_survival:.3f}.",
            age=max_age,
            z=printed.z,
            survival=printed.survival,
            other_z=other.z,
            other_survival=other.survival,
        )
        return Picture(plot, caption)

    max_age = Slider(_("Greatest age (years)"), [*range(1, 21), 25, 30, 40, 50, 60, 80, 100], 10)
    return Explorer(draw, max_age=max_age, relation=Menu(_("Compare with"), relations))


def median_length() -> Explorer:
    l_inf = 100

    def draw(z: float, k: float, assumed: float, fish: int, seed: int) -> Picture:
        l_c = 30
        years_since_first_capture = np.random.default_rng(seed).standard_exponential(fish) / z
        length = l_inf - (l_inf - l_c) * np.exp(-k * years_since_first_capture)
        median = min(float(np.median(length)), assumed - 0.1)
        counts, edges = np.histogram(length, np.arange(l_c, l_inf + 1, 5))

        plot = Plot(
            Axis(_("Length (cm)"), 20, 132), Axis(_("Share of the catch"), 0, max(0.6, counts.max() / fish))
        )
        plot.shade(20, l_c, SHADE, _("too small to catch"))
        plot.bars(edges[:-1] + 2.5, counts / fish, label=_("simulated fish"), width=4.6)
        plot.upright(median, SECOND, _("sample median"))
        plot.upright(l_inf - (l_inf - l_c) * math.exp(-k * math.log(2) / z), TRUTH, _("true median"))
        plot.upright(assumed, THIRD, _("assumed L∞"))
        estimate = median_length_mortality(median, k=k, asymptotic_length=assumed, first_length=l_c)
        caption = _(
            "The median of {fish} simulated fish is {median:.1f} cm. Assuming L∞ = {assumed} cm, that gives "
            "Z = {estimate:.3f}; the truth is {z:.2f}.",
            fish=fish,
            median=median,
            assumed=assumed,
            estimate=estimate.z,
            z=z,
        )
        return Picture(plot, caption)

    return Explorer(
        draw,
        z=_true_z(0.6),
        k=Slider(_("Growth constant K"), steps(0.1, 0.3, 0.02), 0.2, ".2f"),
        assumed=Slider(_("Assumed L∞ (true: 100 cm)"), range(90, 131, 5), 100),
        fish=Slider(_("Fish measured"), [20, 50, 100, 200, 500, 1000, 2000, 5000], 1000),
        seed=NewSample(),
    )


EXPLORERS = {
    "cohort": cohort,
    "trout": trout,
    "fishery": fishery,
    "longevity": longevity,
    "median-length": median_length,
}
