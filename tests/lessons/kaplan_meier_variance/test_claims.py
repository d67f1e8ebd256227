"""What lesson 7.10 says, against the course's bears and a simulation that counts by classes."""

import numpy as np
import pytest
from scipy.stats import norm

from demolab.course.explorers import explorers_of
from tests.following import followed, numbers_in, unseen_numbers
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

AGES = np.arange(1.5, 29)
AT_RISK = np.array([2, 7, 7, 7, 7, 6, 6, 9, 8, 9, 5, 2, 3, 2, 3, 1, 0, 1, 1, 2, 2, 2, 0, 0, 2, 2, 1, 1])
DEATHS = np.array([2, 0, 2, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0])
Z = norm.ppf(0.975)
GAPS_FILLED = 1 * 0.75 * 0.75


def span(start, end):
    inside = (start <= AGES) & (end > AGES) & (AT_RISK > 0)
    return AT_RISK[inside], DEATHS[inside]


def kaplan_meier(start, end, filled=1):
    n, d = span(start, end)
    l = filled * np.prod(1 - d / n)
    return l, l**2 * np.sum(d / (n * (n - d)))


def nelson_aalen(start, end):
    n, d = span(start, end)
    l = np.exp(-np.sum(d / n))
    return l, l**2 * np.sum(d / n**2)


def cox_oakes(l, n):
    return l, l**2 * (1 - l) / n


def plain(l, variance):
    return l, variance, l - Z * variance**0.5, l + Z * variance**0.5


def log_log(l, variance):
    power = np.exp(Z * variance**0.5 / (-l * np.log(l)))
    return l, variance, l**power, l ** (1 / power)


def sds_at_five(entering, loss):
    """The true SD, Greenwood's and Cox-Oakes's, from the numbers entering at ages 0 to 4."""
    rng, n, l, terms = np.random.default_rng(0), np.zeros(40_000, dtype=int), 1, 0
    for newcomers in entering:
        at_risk = n + newcomers
        alive = rng.binomial(at_risk, 0.85)
        l = l * np.where(at_risk > 0, alive / at_risk.clip(1), 1)
        terms = terms + (at_risk - alive) / (at_risk * alive).clip(1)
        n = rng.binomial(alive, 1 - loss)
    return l.std(), np.mean(l**2 * terms) ** 0.5, np.mean(cox_oakes(l, at_risk.clip(1))[1]) ** 0.5


def test_the_prose():
    l, greenwood = kaplan_meier(2.5, 5.5)
    later, end = kaplan_meier(2.5, 8.5)[0], kaplan_meier(2.5, 29.5)[0]
    rate = [8 / 9, 1 / 9, 8 / 81 / 8]
    variances = [cox_oakes(l, 7)[1], cox_oakes(later, 6)[1], cox_oakes(later, 9)[1]]
    printed, half, simulated = [0.75, 0.6119], 0.5, 0.85
    derived = [log_log(l, greenwood), 1 - l, nelson_aalen(2.5, 5.5), end, end * GAPS_FILLED]
    by_next_row = l**2 * np.sum(span(2.5, 5.5)[1] / (span(2.5, 5.5)[0] * span(3.5, 6.5)[0]))
    derived += [greenwood**0.5, by_next_row]
    for words in (
        f"square root, {greenwood**0.5:.3f},",
        f"too small: {by_next_row:.4f} instead of {greenwood:.4f}",
        f"R's choice gives a variance of {variances[1]:.4f}, and the course's gives {variances[2]:.4f}",
        f"ends at {end:.4f}, and not at {end * GAPS_FILLED:.4f}",
        "they are {:.2f} and {:.2f}".format(*log_log(l, greenwood)[2:]),
    ):
        assert words in prose("7.10")
    assert not underived("7.10", [AGES, rate, variances, printed, half, simulated, *derived])
    assert variances[0] / greenwood == pytest.approx(2 / 3, abs=0.02)
    assert [part.tolist() for part in span(11.5, 15.5)] == [[5, 2, 3, 2], [0, 0, 0, 0]]


def test_the_numbers_in_the_questions():
    n, d = span(16.5, 22.5)
    assert (n.max(), d.sum()) == (2, 0)
    assert 0.9 ** n.sum() > 0.4
    assert round(kaplan_meier(2.5, 11.5)[0], 2) == 0.39
    assert span(10.5, 12.5)[0].tolist() == [9, 5]


def test_the_two_variances_are_one_in_a_closed_cohort_with_the_next_n():
    alive = np.array([40, 31, 22, 9])
    greenwood = (9 / 40) ** 2 * np.sum(-np.diff(alive) / (alive[:-1] * alive[1:]))
    assert greenwood == pytest.approx(cox_oakes(9 / 40, 9)[1])


def test_the_counts():
    shown = picture("7.10", "counts")
    assert_caption(shown, DEATHS.sum(), AT_RISK.sum(), AT_RISK.max(), 3)
    assert AT_RISK.sum() == 98
    assert drawn(shown.plots[0], "at risk Nₓ", "shapes")[1].max(axis=1).tolist() == AT_RISK.tolist()
    assert drawn(shown.plots[0], "deaths Dₓ", "shapes")[1].max(axis=1).tolist() == DEATHS.tolist()


def test_the_band_narrows_only_because_the_curve_is_low():
    young, old, filled, wald, collapsed, steady = followed("7.10", "bears")
    early, late = log_log(*kaplan_meier(2.5, 5.5)), log_log(*kaplan_meier(2.5, 29.5))
    assert span(5.5, 6.5)[0].tolist() == [7]
    assert_caption(young, 2.5, 5.5, *early)
    assert_caption(old, 2.5, 29.5, *late)
    assert late[3] - late[2] < (early[3] - early[2]) / 2
    assert late[3] > 4 * late[0]
    assert_caption(filled, 2.5, 29.5, *log_log(*kaplan_meier(2.5, 29.5, GAPS_FILLED)))
    assert_caption(wald, 2.5, 29.5, *plain(*kaplan_meier(2.5, 29.5, GAPS_FILLED)))
    (ages,), (limits,) = drawn(wald.plots[0], "95% limits", "shapes")
    assert (ages[limits > 1].min(), ages[limits < 0].min()) == (4.5, 16.5)
    assert collapsed.caption.startswith("Survival from age 1.5 to 29.5 is 0.0000.")
    assert drawn(steady.plots[0], "estimate")[1][2] == pytest.approx(np.exp(-1))
    assert unseen_numbers("7.10", "bears") == {4.5, 16.5, round(np.exp(-1), 2)}
    assert_explains(
        "7.10",
        "bears",
        f"from {late[0]:.4f} to {late[0] * GAPS_FILLED:.4f}",
        f"exceed 1 at age {ages[limits > 1].min()}",
        f"below 0 from age {ages[limits < 0].min()}",
        f"Nelson-Aalen curve drops to {np.exp(-1):.2f}",
    )
    assert right_guess("7.10", "bears").startswith("Narrower")


@pytest.mark.parametrize(
    ("estimator", "expected"),
    [
        ("greenwood", kaplan_meier(4.5, 8.5)),
        ("cox-oakes", cox_oakes(kaplan_meier(4.5, 8.5)[0], 6)),
        ("cox-oakes-next", cox_oakes(kaplan_meier(4.5, 8.5)[0], 9)),
        ("nelson-aalen", nelson_aalen(4.5, 8.5)),
    ],
)
def test_each_estimator_over_another_span(estimator, expected):
    shown = picture("7.10", "bears", start=4.5, age=8.5, estimator=estimator, interval="plain")
    assert_caption(shown, 4.5, 8.5, *plain(*expected))


@pytest.mark.parametrize("estimator", ["greenwood", "cox-oakes", "cox-oakes-next", "nelson-aalen"])
def test_no_band_leaves_the_picture(estimator):
    for start in explorers_of("7.10")["bears"]().controls["start"].values:
        plot = picture("7.10", "bears", start=start, estimator=estimator, interval="plain").plots[0]
        limits = drawn(plot, "95% limits", "shapes")[1]
        assert plot.y.low <= limits.min() <= limits.max() < plot.y.high


def test_the_curve_is_not_read_before_it_starts():
    assert "Read it at an older age" in picture("7.10", "bears", start=7.5, age=7.5).caption


def test_nelson_aalen_lies_above_kaplan_meier():
    assert all(nelson_aalen(2.5, age)[0] >= kaplan_meier(2.5, age)[0] for age in AGES[2:])


def test_the_variances_agree_with_another_simulation():
    stops = [([100, 0, 0, 0, 0], 0), ([20, 9, 9, 9, 9], 0), ([100, 0, 0, 0, 0], 0.3), ([5, 0, 0, 0, 0], 0)]
    for shown, stop in zip(followed("7.10", "variances"), [*stops, stops[-1]], strict=True):
        true, *formulas = sds_at_five(*stop)
        words = numbers_in(shown.caption)
        assert words[1] == pytest.approx(true, rel=0.06)
        assert words[2:] == pytest.approx(formulas, rel=0.02)


def test_with_rs_n_cox_oakes_is_a_little_small_in_a_closed_cohort():
    """Its N is the number before the last class's deaths, so its variance is short by that class's S."""
    _age, true, _by_greenwood, by_cox_oakes = captions_by_seed("7.10", "variances")
    assert np.mean(by_cox_oakes / true) == pytest.approx(0.85**0.5, abs=0.015)
    assert typical(by_cox_oakes < true)


def test_late_collars_fool_cox_oakes():
    _age, true, by_greenwood, by_cox_oakes = captions_by_seed("7.10", "variances", late=0.8)
    assert typical((abs(by_cox_oakes / true - 2 / 3) < 0.05) & (abs(by_greenwood / true - 1) < 0.07))
    assert_explains("7.10", "variances", "two thirds of the true SD at age 5")
    assert right_guess("7.10", "variances").startswith("Cox-Oakes")
    assert not unseen_numbers("7.10", "variances")


def test_with_few_left_greenwood_is_too_small_and_cox_oakes_cautious():
    plots = [picture("7.10", "variances", loss=0.3, seed=seed).plots[1] for seed in range(1, 101)]
    assert typical([drawn(plot, "Greenwood")[1][-1] < 0.9 for plot in plots])
    assert typical([drawn(plot, "Cox-Oakes")[1][4:].min() > 1 for plot in plots])


def test_with_five_bears_both_are_overconfident():
    _age, true, by_greenwood, by_cox_oakes = captions_by_seed("7.10", "variances", animals=5)
    assert typical((by_greenwood < 0.95 * true) & (by_cox_oakes < 0.95 * true))


def test_every_step_of_a_slider_moves_the_picture():
    assert not list(idle_steps("7.10"))
