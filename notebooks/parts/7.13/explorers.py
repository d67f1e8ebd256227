"""Explorers of lesson 7.13, on a simulated wild boar population whose life table is known."""

import numpy as np

from demolab import michod_anderson
from demolab.authoring import Floats, _
from demolab.authoring.explorers import (
    FAINT,
    FIRST,
    SECOND,
    TRUTH,
    Axis,
    Explorer,
    NewSample,
    Picture,
    Plot,
    Slider,
    Style,
    steps,
)

S_X = np.array([0.8**4, 0.75, 0.8, 0.8, 0.75, 0.7, 0.6, 0.4])
AGES = np.arange(len(S_X))
L_X = np.cumprod([1, *S_X])  # at birthdays 0 to 8
BREEDING_PATTERN = np.array([0.3, 1, 1, 1, 1, 1, 0.8, 0.5])  # at birthdays 1 to 8
TOP = 1.1


def _population(r: float, p: float) -> tuple[Floats, Floats]:
    """True l_x+p, and the survey's m_x, with fertility scaled so that Lotka's equation gives r."""
    m_next = BREEDING_PATTERN / np.sum(np.exp(-r * (AGES + 1)) * L_X[1:] * BREEDING_PATTERN)
    at_survey = L_X[:-1] * S_X**p
    return at_survey, m_next * L_X[1:] / at_survey


def _survival_plot() -> Plot:
    ages = Axis(_("Age class x"), -0.3, 7.3, tuple(range(8)))
    return Plot(ages, Axis(_("Survival from birth lₓ₊ₚ"), 0, TOP + 0.04))


def _survival_line(plot: Plot, survival: Floats, style: Style, label: str) -> None:
    """A curve, or one for each row. A value that is too high to draw becomes a triangle at the top."""
    plot.line(AGES, np.minimum(survival, TOP), style, label)
    too_high = np.atleast_2d(survival > TOP).any(axis=0)
    if too_high.any():
        plot.points(AGES[too_high], TOP, style.but(marker="^", size=10, opacity=1))


def _remark_if_too_high(survival: Floats) -> str:
    if survival.max() <= TOP:
        return ""
    return " " + _("Estimates above 1 are impossible. A triangle at the top marks those too high to draw.")


def _true_r(start: float) -> Slider:
    return Slider(_("True growth rate r"), steps(-0.2, 0.3, 0.01), start, ".2f")


def stable() -> Explorer:
    def draw(r: float, p: float, guess: float) -> Picture:
        truth, fertility = _population(r, p)
        result = michod_anderson(np.exp(-r * AGES) * truth, fertility, lp=guess)
        plot = _survival_plot()
        for values, style, label in (
            (result.stationary_survival, SECOND, _("A1, assuming r = 0")),
            (result.survival, FIRST, _("A5, with the guessed lₚ")),
            (truth, TRUTH.but(size=10), _("truth")),
        ):
            _survival_line(plot, values, style, label)
            plot.points(AGES[values <= TOP], values[values <= TOP], style, label)
        caption = _(
            "The true lₚ is {lp:.2f}. With the guess, A6 gives r = {r:.3f}. Survival to age class 4 is "
            "truly {truth:.3f}; A5 gives {a5:.3f}, and A1 gives {a1:.3f}.",
            lp=truth[0],
            r=result.r,
            truth=truth[4],
            a5=result.survival[4],
            a1=result.stationary_survival[4],
        )
        return Picture(plot, caption + _remark_if_too_high(result.survival))

    return Explorer(
        draw,
        r=_true_r(-0.15),
        p=Slider(_("Time of the survey p (years)"), steps(0, 0.75, 0.05), 0.25, ".2f"),
        guess=Slider(_("Guessed lₚ"), steps(0.5, 1, 0.01), 0.8, ".2f"),
    )


def surveys() -> Explorer:
    def draw(r: float, animals: int, years: int, seed: int) -> Picture:
        truth, fertility = _population(r, 0.25)
        # The winter falls between a survey and the next births, so every later litter has the usual lₚ.
        n = np.exp(-r * AGES) * truth * np.where(AGES < 2, 0.3, 1)
        for _year in range(years):
            n = np.append(truth[0] * (n @ fertility), n[:-1] * truth[1:] / truth[:-1])
        draws = np.sort(np.random.default_rng(seed).random((animals, 20)), axis=0)
        counts = np.diff([np.searchsorted(survey, np.cumsum(n) / n.sum()) for survey in draws.T], prepend=0)
        results = [michod_anderson(row, fertility, lp=truth[0]) for row in counts if row[0]]
        rates = np.array([result.r for result in results])
        sampled = np.array([result.survival for result in results])
        census = michod_anderson(n, fertility, lp=truth[0])

        curves = _survival_plot()
        curves.share = 2
        _survival_line(curves, sampled, FAINT, _("simulated surveys"))
        _survival_line(curves, census.survival, FIRST, _("a full census"))
        curves.line(AGES, truth, TRUTH, _("truth"))
        estimates = Plot(
            Axis(_("Survey"), 0, 21, (1, 10, 20)),
            Axis(_("r by eq. A6"), min(-0.7, rates.min() - 0.05), max(0.8, rates.max() + 0.05)),
        )
        estimates.points(
            np.arange(1, len(rates) + 1), rates, FAINT.but(opacity=1, size=5), _("simulated surveys")
        )
        estimates.level(census.r, FIRST)
        estimates.level(r, TRUTH)
        caption = _(
            "In summer {years} after the hard winter, with a true r of {r:.2f}, a full census would give "
            "{census:.3f}. These simulated surveys give from {low:.2f} to {high:.2f}.",
            years=years,
            r=r,
            census=census.r,
            low=rates.min(),
            high=rates.max(),
        )
        return Picture([curves, estimates], caption + _remark_if_too_high(sampled))

    return Explorer(
        draw,
        r=_true_r(0.15),
        animals=Slider(_("Females in the sample"), [100, 200, 500, 1000, 2000, 5000], 500),
        years=Slider(_("Summers since a hard winter"), [*range(1, 9), 20], 20),
        seed=NewSample(),
    )


EXPLORERS = {"stable": stable, "surveys": surveys}
