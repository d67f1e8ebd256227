"""What lesson 7.9 says, against SciPy's binomial distribution and statsmodels' intervals."""

import numpy as np
import pytest
from scipy.stats import binom, norm
from statsmodels.stats.proportion import proportion_confint

from demolab.course.explorers import explorers_of
from tests.following import followed, unseen_numbers
from tests.reading import (
    assert_caption,
    assert_explains,
    captions_by_seed,
    drawn,
    idle_steps,
    picture,
    prose,
    right_guess,
    typical,
    underived,
)


def wald(k, n, confidence=0.95, less=0):
    half = norm.ppf(0.5 + confidence / 2) * np.sqrt(k / n * (1 - k / n) / (n - less))
    return k / n - half, k / n + half


def wilson(k, n, confidence=0.95):
    return proportion_confint(k, n, 1 - confidence, "wilson")


def covered(limits, p, n, confidence=0.95):
    k = np.arange(n + 1)
    lower, upper = limits(k, n, confidence)
    return binom.pmf(k, n, p)[(lower <= p) & (p <= upper)].sum()


def test_the_prose():
    variance = 0.25 * 0.75 / 20
    given = [0.4, 0.6, 0.5, 0.95, 5 / 20, 15 / 20, 20 / 100, 80 / 100]
    printed = [0.51, 0.4115, 0.6085]
    derived = [binom.pmf(1, 2, 0.4), variance, variance**0.5, norm.ppf(0.975), 0.2 * 0.8 / 99]
    limits = [*wald(5, 20), *wilson(5, 20), *wald(50, 99)]
    z_squared, (lower, upper) = norm.ppf(0.975) ** 2, wilson(5, 20)
    centre, margin = (upper + lower) / 2, (upper - lower) / 2
    working = [z_squared, 1 + z_squared / 20, z_squared / 40, z_squared / 1600, centre, margin]
    assert not underived("7.9", [given, printed, derived, limits, working, binom.sf(4, 20, 0.06)])
    for words in (
        f"the SD, is {variance**0.5:.4f}",
        "or {:.2f} to {:.2f}".format(*wald(5, 20)),
        f"(0.25 + {z_squared / 40:.3f}) / {1 + z_squared / 20:.3f} = {centre:.3f}",
        f"{{{variance:.4f} + {z_squared / 1600:.4f}}} / {1 + z_squared / 20:.3f} = {margin:.3f}",
        f"runs from {lower:.2f} to {upper:.2f}",
        "50/99, they are {:.4f} and {:.4f}".format(*wald(50, 99)),
        f"would be only {binom.sf(4, 20, 0.06):.3f}",
    ):
        assert words in prose("7.9")


def test_counting_chicks_for_nests_loses_the_promise():
    assert covered(lambda nests, _n, _confidence: wilson(5 * nests, 100), 0.6, 20) < 0.6


def test_four_times_the_birds_halves_the_sd():
    for shown, (n, p) in zip(followed("7.9", "urn"), [(50, 0.4), (200, 0.4), (20, 0.95)], strict=True):
        chance = binom.pmf(np.arange(n + 1), n, p)
        assert_caption(shown, n, p, binom.std(n, p) / n, chance.argmax(), chance.max())
        x, y = drawn(shown.plots[0], "possible results", "shapes")
        assert np.allclose(x.mean(axis=1), np.arange(n + 1) / n)
        assert np.allclose(y.max(axis=1), chance / chance.max())
    assert binom.stats(20, 0.95, moments="s") < -0.9
    assert_explains("7.9", "urn", f"from {binom.std(50, 0.4) / 50:.3f} to {binom.std(200, 0.4) / 200:.3f}")
    assert right_guess("7.9", "urn").startswith("It falls to a half")


def test_wald_exceeds_1_and_then_shrinks_to_a_point():
    stops = [(18, 20, 0.95), (20, 20, 0.95), (450, 500, 0.95), (450, 500, 0.99)]
    pictures = followed("7.9", "walls")
    for shown, (k, n, confidence) in zip(pictures, stops, strict=True):
        assert_caption(shown, k, n, *wald(k, n, confidence), *wilson(k, n, confidence))
    large, surer = (drawn(shown.plots[0], "confidence interval")[0].reshape(5, 2) for shown in pictures[2:])
    assert np.ptp(large, axis=0).max() < 0.005
    assert np.all(np.diff(surer) > np.diff(large))
    assert_explains("7.9", "walls", f"18 survivors of 20, its upper limit is {wald(18, 20)[1]:.4f}")
    assert right_guess("7.9", "walls").startswith("The single point 1")


def test_the_five_intervals_are_drawn_in_their_rows():
    shown = picture("7.9", "walls", share=0.25, trials=40, confidence=0.8)
    others = [proportion_confint(10, 40, 0.2, method) for method in ("wilson", "agresti_coull", "beta")]
    expected = [wald(10, 40, 0.8), wald(10, 40, 0.8, less=1), *others]
    assert np.allclose(drawn(shown.plots[0], "confidence interval")[0], np.ravel(expected))


def test_every_share_is_a_whole_number_of_survivors():
    controls = explorers_of("7.9")["walls"]().controls
    survivors = np.outer(controls["share"].values, controls["trials"].values)
    assert np.allclose(survivors, survivors.round())


def test_wald_misses_a_third_of_the_albatross_surveys():
    stops = [(wald, 0.5, 40)] * 3 + [(wald, 0.99, 100), (wilson, 0.99, 100)]
    for shown, (limits, p, n) in zip(followed("7.9", "surveys"), stops, strict=True):
        _survey, estimates = drawn(shown.plots[0], "misses it", "points")
        lower, upper = limits(np.round(estimates * n), n)
        assert np.all((lower > p) | (upper < p))
        assert_caption(shown, p, len(estimates), 100, 95, 100 * (1 - covered(limits, p, n)), 100)
    no_death = 0.99**100
    assert no_death > 1 / 3
    assert covered(wald, 0.99, 100) / (1 - no_death) > 0.99
    misses = captions_by_seed("7.9", "surveys", survival=0.99, trials=100)[1]
    assert misses.mean() == pytest.approx(100 * no_death, abs=1.5)
    assert typical((misses >= 25) & (misses <= 45))
    assert_explains(
        "7.9",
        "surveys",
        f"40 animals, Wald's interval misses {100 - 100 * covered(wald, 0.5, 40):.1f}",
        f"albatrosses it misses {100 - 100 * covered(wald, 0.99, 100):.1f}",
        f"Wilson's interval misses {100 - 100 * covered(wilson, 0.99, 100):.1f}",
    )
    assert right_guess("7.9", "surveys").startswith("About a third")


@pytest.mark.parametrize("survival", [0.01, 0.5, 0.99])
@pytest.mark.parametrize("trials", [5, 100, 500])
def test_the_surveys_fill_their_axis_and_stay_inside_it(survival, trials):
    plot = picture("7.9", "surveys", survival=survival, trials=trials).plots[0]
    ends = np.concatenate([drawn(plot, label)[1] for label in ("misses it", "contains the true rate")])
    assert plot.y.low < ends.min() < ends.max() < plot.y.high
    assert np.ptp(ends) > 0.45 * (plot.y.high - plot.y.low)


def test_a_large_sample_only_moves_walds_trouble():
    stops = [(0.9, 20, 0.95), (0.99, 20, 0.95), (0.99, 500, 0.95), (0.99, 500, 0.99)]
    pictures = followed("7.9", "coverage")
    for shown, stop in zip(pictures, stops, strict=True):
        assert_caption(shown, *stop, covered(wald, *stop), covered(wilson, *stop))
    p, by_wald = drawn(pictures[2].plots[0], "Wald, with N")
    _p, by_wilson = drawn(pictures[2].plots[0], "Wilson (eq. 7.20)")
    assert np.allclose(by_wald[::25], [covered(wald, truth, 500) for truth in p[::25]])
    middle = abs(p - 0.5) < 0.4
    assert np.abs(np.array([by_wald, by_wilson])[:, middle] - 0.95).max() < 0.015
    assert max(by_wald[0], by_wald[-1]) < 0.7
    assert 0.9 < by_wilson[0] < 0.93
    assert covered(wald, 0.5, 40) < covered(wald, 0.5, 30)
    few, many, surer = (covered(wald, *stop) for stop in stops[1:])
    assert_explains(
        "7.9", "coverage", f"{few:.4f} with 20 animals", f"{many:.4f} with 500", f"a coverage of {surer:.4f}"
    )
    assert "closer" in right_guess("7.9", "coverage")


def test_an_old_ages_rate_needs_a_large_cohort():
    def unbiased(k, n):
        return wald(k, n, less=1)

    stops = [(wald, 1), (unbiased, 1), (wilson, 1), (wilson, 10), (wilson, 20)]
    pictures = followed("7.9", "cohort")
    for shown, (limits, times) in zip(pictures, stops, strict=True):
        alive = times * np.array([100, 99, 50, 20, 5, 1, 0])
        assert_caption(shown, *alive, 4, *limits(alive[5], alive[4]), *limits(alive[4], alive[0]))
    by_n, by_n_less_1, by_wilson = (drawn(shown.plots[0], "95% limits")[1] for shown in pictures[:3])
    assert np.abs(by_n - by_n_less_1)[:6].max() < 0.002
    assert np.isnan(by_n_less_1[-2:]).all()
    assert by_wilson[-2:] == pytest.approx([0, 0.793], abs=5e-4)
    assert wilson(20, 100)[1] - 0.2 < 0.1 < wilson(10, 50)[1] - 0.2
    assert_explains(
        "7.9",
        "cohort",
        "{:.3f} and {:.3f} for Sₓ".format(*wald(1, 5)).replace("-", "−"),
        "{:.3f} and {:.3f} for lₓ".format(*wald(5, 100)),
        "a cohort of 1000 is not enough, but one of 2000 is",
    )
    assert right_guess("7.9", "cohort").startswith("Sₓ")


def test_the_explanations_quote_what_was_shown():
    """Beside 0 and 1, they name the surveys' starting N and the 5 in 100 of a 95% interval."""
    unseen = {"urn": [0, 1], "walls": [0], "surveys": [1, 40], "coverage": [5], "cohort": []}
    assert {name: sorted(unseen_numbers("7.9", name)) for name in unseen} == unseen


def test_every_step_of_a_slider_moves_the_picture():
    assert not list(idle_steps("7.9"))
