"""What lesson 7.13 says, against the course's figures and a population projected birth by birth."""

import itertools

import numpy as np
import pytest

from demolab.course.explorers import predictions_of
from tests.following import followed, numbers_in, unseen_numbers
from tests.reading import (
    assert_caption,
    captions_by_seed,
    drawn,
    idle_steps,
    picture,
    prose,
    right_guess,
    typical,
    underived,
)

S = np.array([0.8**4, 0.75, 0.8, 0.8, 0.75, 0.7, 0.6, 0.4])
PATTERN = np.array([0.3, 1, 1, 1, 1, 1, 0.8, 0.5])
AGE = np.arange(8)


def truth(p=0.25):
    return np.cumprod(S) / S ** (1 - p)


def estimates(r=0.15, p=0.25, guess=0.8):
    """The true lₚ; r; and class 4's true survival, with that by A5 and by A1. Each follows from eq. A3."""
    l = truth(p)
    wrong_by = guess / l[0]
    return l[0], r + np.log(wrong_by), l[4], l[4] * wrong_by**5, l[4] / l[0] * np.exp(-4 * r)


def litters(r):
    """Daughters at each birthday from the first."""
    return PATTERN / (np.cumprod(S) * PATTERN @ np.exp(-r * (AGE + 1)))


def after_the_winter(summers, r=0.15):
    """The yearly change in births, and the survival that eq. A5 makes of each cohort's fortunes."""
    births = {year: np.exp(r * year) for year in range(-7, 1)}

    def spared(year):
        return 0.3 if year in (-1, 0) else 1

    def cohorts(year):
        return np.array([births[year - age] * spared(year - age) for age in AGE])

    for year in range(summers + 1):
        births[year + 1] = cohorts(year) * np.cumprod(S) @ litters(r)
    growth = births[summers + 1] / births[summers]
    return np.log(growth), truth() * cohorts(summers) / births[summers] * growth**AGE


def explanation(name):
    return predictions_of("7.13")[name]().explanation


def test_the_prose():
    given = [0.25, 0.6, 1, 1.2, 0.8, 0.15, 200 / 400, 120 / 400, 40 / 400]
    better = [
        guess
        for guess in np.arange(50, 101) / 100
        if np.less(*abs(np.array(estimates(guess=guess)[3:]) - truth()[4]))
    ]
    assert not underived(
        "7.13", [given, [0.4, 0.2, 1.5], [np.exp(0.15529), 0.15529, 0.4672, better[0], better[-1]]]
    )
    assert f"or {200 / 400 * np.exp(0.15529):.0%}, live another year" in prose("7.13")
    assert f"because {np.expm1(0.15529):.0%} more piglets" in prose("7.13")
    _lp, _r, true, _a5, a1 = estimates(r=0.06)
    assert a1 == pytest.approx(true, rel=0.02)


def test_the_litters_are_within_a_wild_boars_reach():
    assert 2 * litters(0.3).max() < 5


def test_the_price_of_a_guess():
    settings = [{"r": -0.15}, {}, {"guess": 0.76}, {"guess": 1}, {"r": 0, "p": 0, "guess": 1}]
    for seen, each in zip(followed("7.13", "stable"), settings, strict=True):
        lp, r, *survival = estimates(**each)
        assert_caption(seen, lp, r, 4, *survival)
    assert unseen_numbers("7.13", "stable") == {round(100 * (1 - 0.76 / 0.8))}
    assert right_guess("7.13", "stable").startswith("Too high")
    true, shrinking, growing = truth()[4], estimates(r=-0.15)[4], estimates()[4]
    low, high = estimates(guess=0.76), estimates(guess=1)
    assert growing < low[3] < true < shrinking < high[3]
    for words in (
        f"age class 4 of {shrinking:.3f}, when the truth is {true:.3f}",
        f"At r = 0.15, eq. A1 gives only {growing:.3f}",
        f"from 0.150 to {low[1]:.3f}, and eq. A5 then gives {low[3]:.3f}",
        f"a guess of 1 gives {high[3]:.3f}",
    ):
        assert words in explanation("stable")
    far = {"r": -0.07, "p": 0.6, "guess": 0.55}
    lp, r, *survival = estimates(**far)
    assert_caption(picture("7.13", "stable", **far), lp, r, 4, *survival)


def test_the_shortcut_is_right_only_with_no_growth_and_no_early_deaths():
    for r, p in itertools.product((-0.05, 0, 0.06), (0, 0.25)):
        shortcut = drawn(picture("7.13", "stable", r=r, p=p).plots[0], "A1, assuming r = 0")[1]
        assert np.allclose(shortcut, truth(p), atol=0.02) == (r == p == 0)


def test_a_triangle_marks_each_estimate_that_is_too_high_to_draw():
    seen = picture("7.13", "stable", p=0.75, guess=1)
    estimated = truth(0.75) / truth(0.75)[0] ** (AGE + 1)
    (triangles,) = (mark for mark in seen.plots[0].marks if mark.style.marker == "^")
    assert list(triangles.x) == list(AGE[estimated > 1.1])
    assert "triangle" in seen.caption
    assert "triangle" not in picture("7.13", "stable").caption


def test_surveys_scatter_widely():
    low, high = captions_by_seed("7.13", "surveys")[-2:]
    assert typical(np.maximum(0.15 - low, high - 0.15) > 0.1)
    assert right_guess("7.13", "surveys").startswith("Over 0.1")
    low, high = captions_by_seed("7.13", "surveys", r=0, animals=5000)[-2:]
    assert typical((low < 0) & (high > 0))
    for seen in followed("7.13", "surveys")[:3]:
        assert (np.diff(drawn(seen.plots[0], "simulated surveys")[1].reshape(20, 8)) > 0).any()
    assert not unseen_numbers("7.13", "surveys")


def test_the_winter_upsets_the_ages_alone_and_its_dent_moves():
    for summers, seen in enumerate(followed("7.13", "surveys")[4:8], 1):
        r, survival = after_the_winter(summers)
        assert numbers_in(seen.caption)[:3] == [summers, 0.15, round(r, 3)]
        assert drawn(seen.plots[0], "a full census")[1] == pytest.approx(survival)
        assert list(np.flatnonzero(survival < 0.53 * truth())[:2]) == [summers, summers + 1]
        assert summers == 1 or abs(r - 0.15) < 0.03
    assert f"census gives r = {abs(after_the_winter(1)[0]):.3f}." in explanation("surveys")
    assert after_the_winter(20)[1] == pytest.approx(truth(), abs=0.001)
    elsewhere = picture("7.13", "surveys", r=-0.1, years=6).plots[0]
    assert drawn(elsewhere, "a full census")[1] == pytest.approx(after_the_winter(6, -0.1)[1])


def test_every_key_press_moves_the_picture():
    assert not list(idle_steps("7.13"))
