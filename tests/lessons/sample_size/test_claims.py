"""What lesson 7.11 says, against the course's formulas and SciPy's distributions."""

import math

import numpy as np
import pytest
from scipy.stats import binom, hypergeom, norm
from statsmodels.stats.proportion import proportion_confint

from demolab.course.explorers import predictions_of
from tests.following import followed, unseen_numbers
from tests.reading import assert_caption, drawn, idle_steps, picture, prose, right_guess, underived


def animals(error, s=0.5, confidence=0.95, population=math.inf):
    n = norm.ppf(0.5 + confidence / 2) ** 2 * s * (1 - s) / error**2
    return n / (1 + (n - 1) / population)


def plan(*arguments):
    return math.ceil(animals(*arguments))


def kept(error, n, s):
    k = np.arange(n + 1)
    return binom.pmf(k, n, s)[abs(k / n - s) <= error + 1e-12].sum()


def explanation(name):
    return predictions_of("7.11")[name]().explanation


def test_the_prose():
    pilot = proportion_confint(19, 20, method="wilson")
    given = [0.1, 0.8, 0.7, 0.9, 0.92, 0.88, 0.2, 0.05, 0.25, 0.5, 0.95]
    derived = [*norm.ppf([0.975, 0.95]), animals(0.05, 0.8), animals(0.1), animals(0.1, 0.5, 0.95, 200)]
    assert not underived("7.11", [given, derived, pilot])
    for words in (
        f"round **up**: {plan(0.05, 0.8)}.",
        f"so {plan(0.1)} animals",
        f"so {plan(0.1, 0.5, 0.95, 200)} animals",
        f"gives {plan(0.1, 0.95)} animals",
        f"lower limit the formula gives {plan(0.1, pilot[0])}.",
    ):
        assert words in prose("7.11")
    assert 3 * plan(0.1, 0.95) < plan(0.1, pilot[0]) < plan(0.1)


def test_the_large_plan_keeps_its_promise_and_the_small_one_just_misses():
    assert kept(0.1, 97, 0.5) > 0.95
    assert 0.94 < hypergeom.pmf(range(27, 40), 200, 100, 66).sum() < 0.95
    chances = [
        sum(hypergeom.pmf(k, 200, 100, n) for k in range(n + 1) if abs(10 * k - 5 * n) <= n)
        for n in range(66, 72)
    ]
    assert min(np.diff(chances)) < 0 < max(np.diff(chances))


def test_what_drives_the_cost():
    settings = [
        (0.1, 0.8, 0.95, 200),
        (0.05, 0.8, 0.95, 200),
        (0.1, 0.8, 0.95, 200),
        (0.1, 0.8, 0.99, 200),
        *((0.1, s, 0.95, 200) for s in (0.8, 0.9, 0.7, 0.5)),
        *((0.1, 0.5, 0.95, size) for size in (2000, 100_000)),
    ]
    for seen, (error, s, confidence, size) in zip(followed("7.11", "needed"), settings, strict=True):
        sizes = plan(error, 0.5, confidence), plan(error, s, confidence), plan(error, s, confidence, size)
        assert_caption(seen, error, *sizes[:2], s, sizes[2], size)
    assert not unseen_numbers("7.11", "needed")
    small, medium, large = (plan(0.1, 0.5, 0.95, size) for size in (200, 2000, 100_000))
    for words in (
        f"from {plan(0.1)} animals to {plan(0.05)}.",
        f"99% needs only {plan(0.1, 0.5, 0.99)}.",
        f"0.90 you need {plan(0.1, 0.9)} animals",
        f"0.70 you still need {plan(0.1, 0.7)}.",
        f"200 needs a sample of {small}, one of 2000 needs {medium}, and one of 100000 needs {large}.",
    ):
        assert words in explanation("needed")
    assert animals(0.05) / animals(0.1) == pytest.approx(4)
    assert "four times" in right_guess("7.11", "needed")
    assert plan(0.1, 0.5, 0.99) < 2 * plan(0.1)
    assert 0.6 < 1 - plan(0.1, 0.9) / plan(0.1) < 2 / 3
    assert animals(0.1, 0.5, 0.95, 20 * 97) > 0.95 * animals(0.1)


def test_the_curves_of_the_cost_away_from_the_start():
    by_error, by_survival = picture(
        "7.11", "needed", error=0.03, survival=0.3, confidence=0.8, population=500
    ).plots
    errors, sizes = drawn(by_error, "small population (7.25)")
    assert sizes == pytest.approx(np.ceil(animals(errors, 0.3, 0.8, 500)))
    errors, sizes = drawn(by_error, "no pilot (7.24)")
    assert sizes == pytest.approx(np.ceil(animals(errors, 0.5, 0.8)))
    _blind, pilot, _small = (mark for mark in by_survival.marks if mark.kind == "line")
    assert pilot.y[:-1] == pytest.approx(np.ceil(animals(0.03, pilot.x[:-1], 0.8)))


def test_a_wrong_pilot_breaks_the_promise():
    settings = [(0.1, 0.8, 0.5), (0.1, 0.8, 0.8), (0.1, 0.8, 0.9), (0.1, 0.95, 0.95), (0.1, 0.95, 0.8)]
    settings.append((0.05, 0.95, 0.8))
    for seen, (error, pilot, s) in zip(followed("7.11", "promise"), settings, strict=True):
        n, blind = plan(error, pilot), plan(error)
        assert_caption(seen, s, n, kept(error, n, s), blind, kept(error, blind, s))
    assert not unseen_numbers("7.11", "promise")
    few = plan(0.1, 0.95)
    for words in (
        f"drops to {kept(0.1, 62, 0.5):.4f}",
        f"only {few} animals, and the probability is {kept(0.1, few, 0.95):.4f}",
        f"truth is 0.80, the probability is only {kept(0.1, few, 0.8):.4f}",
        f"harder to meet, and the probability is {kept(0.05, plan(0.05, 0.95), 0.8):.4f}",
    ):
        assert words in explanation("promise")
    assert math.sqrt(0.5 * 0.5 / (0.8 * 0.2)) == pytest.approx(1.25)  # a standard error a quarter larger
    assert right_guess("7.11", "promise").startswith(f"About {kept(0.1, 62, 0.5):.0%}")
    assert (1 - kept(0.1, 62, 0.5)) / 0.05 == pytest.approx(2, abs=0.1)
    assert kept(0.1, 62, 0.9) > 0.95
    assert min(kept(0.1, 97, s) for s in np.linspace(0.01, 0.99, 197)) > 0.94


def test_the_curve_of_the_promise_away_from_the_start():
    truths, chances = drawn(
        picture("7.11", "promise", error=0.07, pilot=0.15).plots[0], "with the pilot (7.23)"
    )
    assert chances == pytest.approx([kept(0.07, plan(0.07, 0.15), s) for s in truths])


def test_every_key_press_moves_the_picture():
    assert not list(idle_steps("7.11"))
