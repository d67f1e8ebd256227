"""Explorers of lesson C."""

import math
from functools import cache

import numpy as np

from demolab import growth_rate
from demolab.authoring import Floats, _, dataset, number
from demolab.authoring.explorers import (
    BARS,
    FIRST,
    FOURTH,
    GUIDE,
    SECOND,
    THIRD,
    TRUTH,
    Axis,
    Explorer,
    Menu,
    Picture,
    Plot,
    Slider,
    proportion_axis,
    steps,
)
from demolab.authoring.methods import GrowthRate

AGE, S_X, L_X, M_X = dataset("sheep").to_numpy().T
SHEEP = growth_rate(AGE, L_X, M_X)
SHARES = SHEEP.table["stable_share"].to_numpy()
# How much of the change in survival each age gets.
MEASURES = {
    "young": AGE == 0,
    "adults": AGE > 0,
    "as many": (AGE > 0) * SHARES[0] / SHARES[1:].sum(),
    "all": AGE >= 0,
}


def _years_of_age() -> Axis:
    return Axis(_("Age (years)"), -0.6, 11.6, tuple(range(0, 12, 2)))


def _first_ages(values: Floats) -> Floats:
    """The values at ages 1, 2 and 3, and then the total of all the later ages."""
    return np.append(values[1:4], values[4:].sum())


def life_cycle() -> Explorer:
    def draw() -> Picture:
        plot = Plot(Axis("", 0, 100), Axis("", 4.4, -0.5, tuple(range(6))), hidden=True)
        births = SECOND.but(dash="-", width=1.8)
        for age in range(5):
            plot.boxes(0, age - 0.22, 28, age + 0.22, FIRST.but(opacity=0.2))
            plot.text(14, age, _("age {age}", age=age) if age < 4 else _("ages 4–11"))
        for age, daughters in enumerate(_first_ages(L_X * M_X), 1):
            plot.arrow(4, [age - 0.78, age - 0.3], FIRST.but(width=1.8))
            plot.text(7, age - 0.5, f"S{'₀₁₂₃'[age - 1]} = {number(S_X[age - 1], '.3f')}", align="left")
            plot.arrow([28, 95], age, births)
            product = f"{number(L_X[age], '.3f')} × {number(M_X[age], '.3f')} = {number(daughters, '.3f')}"
            plot.text(64, age - 0.2, product if age < 4 else _("{daughters:.3f} in all", daughters=daughters))
        plot.text(64, 0.45, _("daughters: lₓ × mₓ"))
        plot.arrow([97, 97, 30], [4, 0, 0], births)
        plot.text(64, -0.2, _("R₀ = {r0:.2f} daughters", r0=SHEEP.r0))
        return Picture(
            plot,
            _(
                "The life cycle of the sheep. The arrows down are survival to the next age, and the arrows "
                "across are births. Each product lₓ × mₓ is the daughters that a newborn can expect at that "
                "age. They add up to R₀ = {r0:.2f}.",
                r0=SHEEP.r0,
            ),
            alternative=_(
                "A column of boxes, one for each age, joined by arrows of survival. From each breeding age, "
                "an arrow of births leads back to age 0."
            ),
        )

    return Explorer(draw)


def mothers() -> Explorer:
    """Lotka's equation as a count of where this year's lambs come from."""

    def draw() -> Picture:
        born = 1000 * np.exp(-SHEEP.r * AGE)
        alive = born * L_X
        lambs = alive * M_X
        plot = Plot(Axis("", 0, 100), Axis("", 5.4, -0.5, tuple(range(6))), hidden=True)
        rows = np.arange(1, 5)
        plot.text(7, 0, _("Age\nnow"))
        for row in rows:
            plot.text(7, float(row), str(row) if row < 4 else "4–11")
        for x, heading, counts, style in (
            (26, _("Number\nborn"), born, GUIDE),
            (58, _("Alive\nnow"), alive, FIRST),
            (90, _("Lambs\nthis year"), lambs, SECOND),
        ):
            plot.text(x, 0, heading)
            plot.boxes(x - 8, rows - 0.3, x + 8, rows + 0.3, style.but(opacity=0.2))
            for row, count in zip(rows, _first_ages(counts), strict=True):
                plot.text(x, float(row), f"{count:.0f}")
        for x, factor, style in ((42, "× lₓ", FIRST), (74, "× mₓ", SECOND)):
            for row in rows:
                plot.arrow([x - 7, x + 6], row, style.but(dash="-", width=1.8))
                plot.text(x, row - 0.27, factor)
        plot.line([82, 98], 4.55, GUIDE)
        plot.text(80, 4.9, _("Total"), align="right")
        plot.text(90, 4.9, f"{lambs.sum():.0f}")
        return Picture(
            plot,
            _(
                "With r = {r:.1f}, if 1000 lambs are born this year, {born:.0f} were born 2 years ago. Of "
                "those, {alive:.0f} are alive, and they have {lambs:.0f} lambs. The lambs of all mothers add "
                "up to the 1000 that we began with, which happens only at Lotka's r.",
                r=SHEEP.r,
                born=born[2],
                alive=alive[2],
                lambs=lambs[2],
            ),
            alternative=_(
                "One row for each age of mother. Arrows lead from the number born, to the number still "
                "alive, to their lambs this year. The lambs of all the rows add up to 1000."
            ),
        )

    return Explorer(draw)


def lotka() -> Explorer:
    rates = np.linspace(-0.05, 0.4, 91)
    sums = np.exp(-np.outer(rates, AGE)) @ (L_X * M_X)

    def draw(r: float) -> Picture:
        terms = np.exp(-r * AGE) * L_X * M_X
        by_age = Plot(_years_of_age(), Axis(_("Daughters per newborn female"), 0, 0.55))
        by_age.bars(AGE, L_X * M_X, GUIDE.but(opacity=0.25), "lₓ mₓ")
        by_age.bars(AGE, terms, FIRST, _("lₓ mₓ, weighted"), width=0.45)
        total = Plot(Axis(_("Trial value of r (per year)"), -0.06, 0.41), Axis(_("Lotka's sum"), 0, 3.5))
        total.line(rates, sums, SECOND.but(dash="-"), _("Lotka's sum"))
        total.level(1, TRUTH, _("target"))
        total.points(r, terms.sum(), SECOND.but(size=10))
        if abs(terms.sum() - 1) < 0.005:
            advice = _("That is 1, to two decimals: this is the sheep's r.")
        else:
            advice = (
                _("It is above 1: try a larger r.")
                if terms.sum() > 1
                else _("It is below 1: try a smaller r.")
            )
        return Picture(
            [by_age, total],
            _("With r = {r:.3f} the sum is {total:.4f}.", r=r, total=terms.sum()) + " " + advice,
        )

    return Explorer(draw, r=Slider(_("Trial value of r"), steps(-0.05, 0.4, 0.005), 0, ".3f"))


def rough() -> Explorer:
    age = np.arange(1, 10)

    def draw(r0: float, spread: int) -> Picture:
        share = (abs(age - 5) <= spread) / (2 * spread + 1)
        result = growth_rate(age, np.ones(len(age)), r0 * share)
        schedule = Plot(
            Axis(_("Mother's age (years)"), 0.4, 9.6, (1, 3, 5, 7, 9)),
            Axis(_("Proportion of all births"), 0, 1.05),
        )
        schedule.bars(age, share, GUIDE.but(opacity=0.5))
        curves = Plot(
            Axis(_("R₀ (log scale)"), 0.18, 55, (0.2, 1, 5, 20, 50), log=True),
            Axis(_("r (per year)"), -0.5, 2),
            share=1.6,
        )
        lowest, highest = (growth_rate(age, np.ones(len(age)), end * share).r for end in (0.2, 50))
        rates = np.linspace(lowest, highest, 80)
        curves.line(1 / (np.exp(-np.outer(rates, age)) @ share), rates, FIRST, _("Lotka's r"))
        curves.line([0.2, 50], np.log([0.2, 50]) / 5, SECOND, _("approximate r"))
        curves.points(r0, result.r_approx, SECOND.but(size=9))
        curves.points(r0, result.r, FIRST.but(size=9))
        caption = _(
            "For an invented animal with R₀ = {r0} and a mean age of mothers of 5, the approximate r is "
            "{rough:.3f} and Lotka's r is {r:.3f}. The second generation time, ln R₀ / r, is {time:.2f}.",
            r0=r0,
            rough=result.r_approx,
            r=result.r,
            time=result.generation_time_from_r,
        )
        return Picture([schedule, curves], caption)

    return Explorer(
        draw,
        r0=Slider(_("Net reproductive rate R₀"), [0.2, 0.3, 0.5, 0.8, 1, 1.2, 1.5, 2, 3, 5, 10, 20, 50], 5),
        spread=Slider(_("Breeding spread (± years)"), range(5), 3),
    )


@cache
def _projection(founders: int) -> Floats:
    """Ewes by year and age, counted just after lambing, from 100 of one age."""
    years = [np.where(founders == AGE, 100.0, 0)]
    for _year in range(31):
        older = np.append(0, (years[-1] * S_X)[:-1])
        years.append(np.append(older @ M_X, older[1:]))
    return np.array(years)


def settling() -> Explorer:
    def draw(year: int, founders: int) -> Picture:
        flock = _projection(founders)
        total = flock.sum(axis=1)
        rates = np.diff(np.log(total))
        ages = Plot(_years_of_age(), Axis(_("Proportion of the flock"), 0, 1.03))
        ages.bars(AGE, flock[year] / total[year], BARS, _("projected flock"))
        ages.line(AGE, SHARES, TRUTH, _("stable ages, and Lotka's r"))
        growth = Plot(Axis(_("Year"), -0.5, 30.5), Axis(_("r from two counts"), -0.45, 0.45))
        growth.level(SHEEP.r, TRUTH)
        growth.line(np.arange(year + 1), rates[: year + 1])
        growth.points(year, rates[year])
        caption = _(
            "Year {year}: {total:.0f} ewes, {lambs:.1%} of them lambs (stable: {share:.1%}). "
            "This count and the next give r = {rate:.3f}; Lotka's r is {r:.3f}.",
            year=year,
            total=total[year],
            lambs=flock[year, 0] / total[year],
            share=SHARES[0],
            rate=rates[year],
            r=SHEEP.r,
        )
        return Picture([ages, growth], caption)

    return Explorer(
        draw, year=Slider(_("Year"), range(31), 0), founders=Slider(_("Age of the 100 founders"), range(8), 0)
    )


@cache
def _managed(measure: str, change: float) -> GrowthRate:
    s_x = np.minimum(S_X * (1 + change * MEASURES[measure]), 1)
    return growth_rate(AGE, np.cumprod([1, *s_x[:-1]]), M_X)


def management() -> Explorer:
    changes = steps(-0.4, 0.16, 0.02)
    names = {
        "young": _("lambs only"),
        "adults": _("older ewes only"),
        "as many": _("older ewes, same number"),
        "all": _("all ages"),
    }

    def draw(change: float, measure: str) -> Picture:
        result = _managed(measure, change)
        curve = Plot(_years_of_age(), proportion_axis(_("Survivorship lₓ")))
        curve.line(AGE, L_X, TRUTH, _("unmanaged"))
        effect = Plot(Axis(_("Change in Sₓ (%)"), -42, 18), Axis(_("r (per year)"), -0.35, 0.35))
        effect.level(0)
        for name, style in zip(names, (FIRST, SECOND, FOURTH, THIRD), strict=True):
            effect.line(
                np.multiply(changes, 100), [_managed(name, each).r for each in changes], style, names[name]
            )
            if name == measure:
                curve.line(AGE, result.table["lx"], style)
                effect.points(100 * change, result.r, style.but(size=10))
        caption = _(
            "Changing survival by {change:+.0%} ({measure}) takes r from {before:.3f} to {r:.3f}: "
            "the flock is multiplied by {growth:.3f} each year.",
            change=change * MEASURES[measure].max(),
            measure=names[measure],
            before=SHEEP.r,
            r=result.r,
            growth=math.exp(result.r),
        )
        if change < 0:
            taken = -1000 * change * (SHARES @ MEASURES[measure])
            caption += " " + _("The first cull takes {taken:.0f} animals in every 1000.", taken=taken)
        return Picture([curve, effect], caption)

    return Explorer(
        draw, change=Slider(_("Change in Sₓ"), changes, -0.2, "+.0%"), measure=Menu(_("Applied to"), names)
    )


EXPLORERS = {
    "life-cycle": life_cycle,
    "mothers": mothers,
    "lotka": lotka,
    "rough": rough,
    "settling": settling,
    "management": management,
}
