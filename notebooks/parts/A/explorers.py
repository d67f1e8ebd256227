"""Explorers of lesson A."""

from functools import partial
from typing import NamedTuple

import numpy as np

from demolab.authoring import _
from demolab.authoring.explorers import (
    BAND,
    BARS,
    FAINT,
    FIRST,
    GUIDE,
    SECOND,
    SHADE,
    TRUTH,
    Axis,
    Explorer,
    Menu,
    Picture,
    Plot,
    Slider,
    steps,
)

COHORT = (1000, 800, 600, 450, 300, 150)
IN_1996 = (1000, 790, 500, 480, 350, 90)
IN_1997 = (1100, 800, 650, 425, 300, 200)
# The first year, the first age, and the counts in the years followed.
PIECES = ((2000, 0, (10, 2)), (2000, 3, (6, 4, 2)), (2002, 1, (3, 3)), (2003, 0, (20, 15, 12)))

Cell = tuple[int, int]


class Design(NamedTuple):
    """Counts by (year, age). `lag` is the years between the two counts whose ratio is a survival rate."""

    counts: dict[Cell, int]
    lag: int

    def pairs(self, age: int) -> list[tuple[Cell, Cell]]:
        """The cells that give S at this age: one to divide by, and the one a class older."""
        pairs = [((year, x), (year + self.lag, x + 1)) for year, x in self.counts if x == age]
        return [(before, after) for before, after in pairs if after in self.counts]

    def totals(self, age: int) -> tuple[int, int]:
        """The survivors, and those at risk."""
        pairs = self.pairs(age)
        return sum(self.counts[pair[1]] for pair in pairs), sum(self.counts[pair[0]] for pair in pairs)


def _column(year: int, counts: tuple[int, ...]) -> dict[Cell, int]:
    return {(year, age): count for age, count in enumerate(counts)}


def _diagonal(year: int, age: int, counts: tuple[int, ...]) -> dict[Cell, int]:
    return {(year + step, age + step): count for step, count in enumerate(counts)}


DESIGNS = {
    "cohort": Design(_diagonal(1996, 0, COHORT), 1),
    "vertical": Design(_column(1996, IN_1996), 0),
    "two-years": Design(_column(1996, IN_1996) | _column(1997, IN_1997), 1),
    "pooled": Design({cell: count for piece in PIECES for cell, count in _diagonal(*piece).items()}, 1),
}


def _add_sketch(plot: Plot, design: Design, title: str, left: float, top: float) -> None:
    """A design's counts on a small grid, whose first year and age 0 are at (left, top)."""
    corner = np.array([left - min(design.counts)[0], top])
    across, down = np.indices((6, 6))
    plot.points(left + across, top + down, FAINT.but(size=3))
    links = np.array([pair for age in range(5) for pair in design.pairs(age)]) + corner
    style, label = (FIRST, _("same animals")) if design.lag else (SECOND, _("different animals"))
    plot.line(links[..., 0], links[..., 1], style.but(dash="-" if design.lag else (0, (1, 1))), label)
    across, down = (np.array(list(design.counts)) + corner).T
    plot.points(across, down, TRUTH.but(marker="o", size=5.5), _("a count"))
    plot.text(left + 2, top - 1.2, title)
    plot.text(left - 1.5, top + 1.5, _("age"))
    plot.arrow(left - 1.5, [top + 2.3, top + 4])
    plot.text(left + 1, top + 6, _("year"))
    plot.arrow([left + 2.3, left + 4], top + 6)


def four_designs() -> Explorer:
    def draw() -> Picture:
        plot = Plot(Axis("", -3, 15), Axis("", 16.5, -2, tuple(range(8))), hidden=True)
        titles = (_("1. One cohort"), _("2. One year (vertical)"), _("3. Two years"), _("4. Pooled groups"))
        for index, (design, title) in enumerate(zip(DESIGNS.values(), titles, strict=True)):
            _add_sketch(plot, design, title, left=9 * (index % 2), top=9.6 * (index // 2))
        caption = _(
            "Each line joins two counts whose ratio is used as a survival rate. "
            "Only the vertical design compares different animals."
        )
        alternative = _(
            "Four grids, with years across and ages down. One cohort is a long diagonal. "
            "One year is a single column. Two years are two columns, joined by short diagonals. "
            "Pooled groups are several short diagonals that start at different ages and in different years."
        )
        return Picture(plot, caption, alternative=alternative)

    return Explorer(draw)


def _grid(design: Design, age: int) -> Plot:
    first = min(design.counts)[0]
    plot = Plot(
        Axis(_("Year"), first - 0.55, first + 5.55, tuple(range(first, first + 6))),
        Axis(_("Age x"), 5.55, -0.55, tuple(range(6)), tuple("012345")),
        share=2,
    )
    cells, pairs = np.array(list(design.counts)), np.array(design.pairs(age)).reshape(-1, 2, 2)
    for (year, x), style, label in (
        (cells.T, SHADE, _("counted")),
        (pairs.reshape(-1, 2).T, BAND.but(opacity=0.35), _("used for this age")),
    ):
        plot.boxes(year - 0.44, x - 0.36, year + 0.44, x + 0.36, style, label)
    before, step = pairs[:, 0], pairs[:, 1] - pairs[:, 0]
    links = np.stack([before + 0.33 * step, before + 0.67 * step], axis=1)
    plot.line(links[..., 0], links[..., 1], FIRST.but(width=3))
    for cell, count in design.counts.items():
        plot.text(*cell, str(count))
    return plot


def designs(design: str | None = None) -> Explorer:
    """All four behind a menu, or the one named."""

    def draw(age: int, design: str = design or "cohort") -> Picture:
        rates = Plot(Axis(_("Age x"), -0.6, 4.6, tuple(range(5))), Axis(_("Survival rate Sₓ"), 0, 1.05))
        for x in range(5):
            survivors, at_risk = DESIGNS[design].totals(x)
            if at_risk:
                rates.bars(x, survivors / at_risk, BARS if x == age else GUIDE.but(opacity=0.3))
            else:
                rates.text(x, 0.06, "?")
        survivors, at_risk = DESIGNS[design].totals(age)
        caption = (
            _(
                "At age {age}, Sₓ = {survivors} / {at_risk} = {rate:.3f}.",
                age=age,
                survivors=survivors,
                at_risk=at_risk,
                rate=survivors / at_risk,
            )
            if at_risk
            else _("No animal was followed through age {age}, so its Sₓ is unknown.", age=age)
        )
        return Picture([_grid(DESIGNS[design], age), rates], caption)

    names = {
        "cohort": _("one cohort"),
        "vertical": _("one year (vertical)"),
        "two-years": _("two years"),
        "pooled": _("several cohorts and years"),
    }
    age = Slider(_("Age x"), range(5), 0)
    return Explorer(draw, age=age) if design else Explorer(draw, age=age, design=Menu(_("Design"), names))


def vertical() -> Explorer:
    age, l_x = np.arange(6), np.array(COHORT) / COHORT[0]

    def draw(growth: float, boom: float) -> Picture:
        counts = 1000 * l_x / (1 + growth) ** age * np.where(age == 3, boom, 1)
        left = Plot(Axis(_("Age x"), -0.6, 5.6, tuple(range(6))), Axis(_("Animals in one year"), 0, 1800))
        left.bars(age, counts, label=_("simulated counts"))
        left.line(age, 1000 * l_x, TRUTH, _("true survivors of 1000 births"))
        right = Plot(Axis(_("Age x"), -0.3, 4.3, tuple(range(5))), Axis(_("Survival rate Sₓ"), 0, 2))
        right.boxes(-0.3, 1, 4.3, 2, SHADE, _("impossible values"))
        apparent, truth = counts[1:] / counts[:-1], l_x[1:] / l_x[:-1]
        right.line(age[:-1], apparent, SECOND, _("vertical table"))
        right.points(age[:-1], apparent, SECOND, _("vertical table"))
        right.line(age[:-1], truth, TRUTH)
        caption = _(
            "True survival is {true_2:.3f} at age 2, and {true_3:.3f} at age 3. "
            "The vertical table gives {at_2:.3f} and {at_3:.3f}.",
            true_2=truth[2],
            true_3=truth[3],
            at_2=apparent[2],
            at_3=apparent[3],
        )
        return Picture([left, right], caption)

    return Explorer(
        draw,
        growth=Slider(_("Yearly change in births"), steps(-0.24, 0.4, 0.02), 0.2, "+.0%"),
        boom=Slider(_("Births three years ago, × usual"), steps(0.5, 1.7, 0.1), 1, ".1f"),
    )


EXPLORERS = {
    "four-designs": four_designs,
    "cohort": partial(designs, "cohort"),
    "one-year": partial(designs, "vertical"),
    "vertical": vertical,
    "two-years": partial(designs, "two-years"),
    "pooled": partial(designs, "pooled"),
    "designs": designs,
}
