"""Explorers of lesson 7.11."""

import numpy as np

from demolab import chance_within, sample_size
from demolab.authoring import _
from demolab.authoring.explorers import (
    FIRST,
    SECOND,
    THIRD,
    TRUTH,
    Axis,
    Explorer,
    Picture,
    Plot,
    Slider,
    steps,
)
from demolab.authoring.methods import animals_needed, binomial_between, survivors_within
from demolab.authoring.plots import controls


def _error() -> Slider:
    return Slider(_("Margin of error E"), steps(0.02, 0.2, 0.01), 0.1, ".2f")


def _pilot() -> Slider:
    return Slider(_("Pilot's survival S"), steps(0.05, 0.95, 0.05), 0.8, ".2f")


def needed() -> Explorer:
    def draw(error: float, survival: float, confidence: float, population: int) -> Picture:
        animals = Axis(_("Animals needed (log scale)"), 0.9, 5000, (1, 10, 100, 1000), log=True)
        by_error = Plot(Axis(_("Margin of error E"), 0.01, 0.21), animals)
        by_survival = Plot(Axis(_("Pilot's survival S"), 0, 1), animals)
        errors, survivals = np.linspace(0.02, 0.2, 91), np.linspace(0.02, 0.98, 97)
        sizes = []
        for pilot, finite, style, label in (
            (False, None, SECOND, _("no pilot (7.24)")),
            (True, None, FIRST, _("with the pilot (7.23)")),
            (True, population, THIRD, _("small population (7.25)")),
        ):
            s = survival if pilot else 0.5
            sizes.append(sample_size(error, survival=s, confidence=confidence, population=finite))
            by_error.line(errors, animals_needed(errors, s, confidence, finite), style, label)
            by_survival.line(
                survivals, animals_needed(error, survivals if pilot else s, confidence, finite), style
            )
            by_error.points(error, sizes[-1], style)
            by_survival.points(survival, sizes[-1], style)
        caption = _(
            "For an error of {error:.2f}: {blind} animals with no pilot, {pilot} if S is {survival:.2f}, "
            "and {finite} if the population is also only {population}.",
            error=error,
            blind=sizes[0],
            pilot=sizes[1],
            survival=survival,
            finite=sizes[2],
            population=population,
        )
        return Picture([by_error, by_survival], caption)

    population = Slider(_("Population size"), [20, 50, 100, 200, 500, 1000, 2000, 10_000, 100_000], 200)
    return Explorer(
        draw, error=_error(), survival=_pilot(), confidence=controls.confidence(), population=population
    )


def promise() -> Explorer:
    def draw(error: float, pilot: float, survival: float) -> Picture:
        plot = Plot(Axis(_("True survival S"), 0, 1), Axis(_("Probability of an error within E"), 0.5, 1.01))
        truths, plans = np.linspace(0.005, 0.995, 199), []
        for planned, style, label in (
            (0.5, SECOND, _("no pilot (7.24)")),
            (pilot, FIRST, _("with the pilot (7.23)")),
        ):
            n = sample_size(error, survival=planned)
            plans.append((n, chance_within(error, n, survival=survival)))
            plot.line(
                truths,
                binomial_between(*survivors_within(error, n, truths), n, truths),
                style.but(width=1.8),
                label,
            )
            plot.points(survival, plans[-1][1], style.but(size=9))
        plot.level(0.95, TRUTH, _("planned"))
        plot.upright(pilot, FIRST.but(dash=THIRD.dash, width=1.2), _("the pilot's S"))
        plot.upright(survival)
        caption = _(
            "If survival is really {survival:.2f}, the {n} animals planned from the pilot give an error "
            "within E with a probability of {chance:.4f}. With no pilot, you would follow {blind} animals, "
            "and the probability would be {blind_chance:.4f}.",
            survival=survival,
            n=plans[1][0],
            chance=plans[1][1],
            blind=plans[0][0],
            blind_chance=plans[0][1],
        )
        return Picture(plot, caption)

    return Explorer(draw, error=_error(), pilot=_pilot(), survival=controls.true_survival(0.5))


EXPLORERS = {"needed": needed, "promise": promise}
