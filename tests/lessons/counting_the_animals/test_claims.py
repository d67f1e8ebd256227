"""What lesson G says, at the settings that its reader is told to use."""

from math import sqrt

import numpy as np
import pytest
from scipy import stats

from demolab.course.explorers import predictions_of
from tests.following import numbers_in
from tests.reading import assert_caption, picture, prose, right_guess, typical


def explanation(name):
    return predictions_of("G")[name]().explanation


def average(name, **settings):
    return numbers_in(picture("G", name, **settings).caption)[-1]


def test_the_worked_cases():
    counts = np.array([0, 2, 1, 5, 0, 0, 3, 9, 1, 0, 4, 2])
    t = stats.t.ppf(0.975, 11)
    lower, upper = stats.t.interval(0.95, 11, 450, 200 * stats.sem(counts) * sqrt(1 - 12 / 200))
    marked = np.cumsum([0, 30, 26, 27])
    products = marked * [30, 28, 32, 30]
    for words in (
        f"find {counts.sum()} in all",
        f"\\times {counts.mean()} = {200 * counts.mean():.0f}",
        f"$t = {t:.2f}$",
        f"from about {round(lower, -1):.0f} to about {round(upper, -1):.0f}",
        f"{{8}} = {60 * 48 // 8}",
        f"/ 9 - 1 = {61 * 49 / 9 - 1:.0f}",
        f"| 4 | {marked[3]} | 30 | 6 | {products[3]} |",
        f"{products.sum()} / 13 = {products.sum() / 13:.0f}",
        f"has a CV of {sqrt(0.08):.2f}",
        f"\\times {sqrt(0.08):.3f} = {0.8 * sqrt(0.08):.2f}",
    ):
        assert words in prose("G")
    assert 3 < counts.var(ddof=1) / counts.mean() < 4


def test_clumping_widens_the_spread_and_leaves_the_mean():
    def spread(**settings):
        shown = picture("G", "quadrats", **settings)
        snails = next(mark for mark in shown.plots[0].marks if mark.label == "snail")
        counts = np.histogram2d(snails.x, snails.y, (20, 10), ((0, 20), (0, 10)))[0]
        k = settings.get("counted", 20)
        mean, sd = numbers_in(shown.caption)[-2:]
        assert counts.sum() == 400 == pytest.approx(mean, rel=0.03)
        assert sd == pytest.approx(200 * counts.std(ddof=1) * sqrt(1 / k - 1 / 200), rel=0.05)
        return sd

    scattered, clumped, more = spread(), spread(clumped=0.8), spread(clumped=0.8, counted=80)
    assert scattered < more < clumped / 2
    assert f"rises from {scattered:.0f} to {clumped:.0f}" in explanation("quadrats")
    assert f"falls to {more:.0f}" in explanation("quadrats")
    assert "right on average" in right_guess("G", "quadrats")


def test_the_upper_limit_is_further_off_and_less_so_in_a_larger_study():
    def lopsidedness(**settings):
        shown = (numbers_in(picture("G", "recatch", seed=seed, **settings).caption) for seed in range(1, 61))
        return np.array([(upper - n) / (n - lower) for *_counts, n, _level, lower, upper in shown])

    small, large = lopsidedness(), lopsidedness(marked=150, caught=160)
    assert typical(small > 2)
    assert typical((large > 1) & (large < small))
    assert right_guess("G", "recatch").startswith("Nearer the lower")


def test_petersen_runs_high_in_a_small_study():
    assert_caption(picture("G", "bias"), 40, 400, 4, 100 * stats.hypergeom.pmf(0, 400, 40, 40), 509.1)
    for words in ("Petersen's estimates average 509", "Chapman's estimates average 396", "is only 410"):
        assert words in explanation("bias")
    assert f"falls to {1600 / 6:.0f}, but with 2 fewer it rises to {1600 // 2}" in explanation("bias")
    assert right_guess("G", "bias").startswith("Above")


@pytest.mark.parametrize(
    ("name", "settings", "marked_share", "words"),
    [
        ("lost-marks", {"lost": 0.2}, 80 / 400, "lost, the estimates average {:.0f}"),
        ("lost-marks", {"lost": 0.5}, 50 / 400, "about twice the truth"),
        ("traps", {"attraction": 2}, 200 / 500, "trap-happy frogs the estimates average {:.0f}"),
        ("traps", {"attraction": 0.5}, 50 / 350, "trap-shy frogs they average {:.0f}"),
        ("open", {"died": 0.3}, 70 / 280, "deaths alone, the estimates average {:.0f}"),
        ("open", {"born": 120}, 100 / 520, "new frogs alone, they average {:.0f}"),
        ("open", {"died": 0.3, "born": 120}, 70 / 400, "both, they average {:.0f}"),
    ],
)
def test_a_broken_assumption_acts_through_the_marked_share(name, settings, marked_share, words):
    mean = average(name, **settings)
    assert mean == pytest.approx(100 / marked_share, rel=0.025)
    assert words.format(mean) in explanation(name)


def test_the_right_guesses_about_assumptions():
    for name, words in {"lost-marks": "It rises", "traps": "It falls", "open": "It stays"}.items():
        assert right_guess("G", name).startswith(words)


def test_the_plan_gives_its_recaptures_and_errs_on_the_safe_side():
    for population, wanted, needed in ((400, 0.2, 100), (4000, 0.2, 317), (4000, 0.1, 633)):
        shown = picture("G", "plan", population=population, wanted=wanted)
        assert_caption(shown, wanted, wanted**-2, population, needed, 100 * needed / population)
        recaptures = stats.hypergeom(population, needed, needed)
        assert (
            recaptures.mean()
            >= wanted**-2 - 1e-9
            > stats.hypergeom(population, needed - 1, needed - 1).mean()
        )
        assert recaptures.std() / recaptures.mean() < wanted
    assert "needs 317 frogs" in explanation("plan")
    assert "the animals: 633 in each" in explanation("plan")
    assert right_guess("G", "plan").startswith("About 320")


@pytest.mark.parametrize(("marked", "words"), [(60, "above 1 in {:.0f}% of"), (150, "in only {:.0f}%")])
def test_survival_comes_out_above_one_when_the_second_survey_has_fewer_recaptures(marked, words):
    m = np.arange(marked + 1)
    exact = stats.hypergeom.pmf(m, 400, marked, marked) @ stats.hypergeom.cdf(m - 1, 320, marked, marked)
    shown = numbers_in(picture("G", "survival", marked=marked).caption)[-1]
    assert shown == pytest.approx(100 * exact, abs=2)
    assert words.format(shown) in explanation("survival")
    assert "1 study in 5" in right_guess("G", "survival")
