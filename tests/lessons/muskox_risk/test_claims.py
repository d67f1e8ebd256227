"""What lesson D says, against the course's figures, exact distributions and simulations written here."""

import itertools

import numpy as np
import pytest
from scipy.stats import binom, poisson

from demolab.course.explorers import predictions_of
from tests.following import followed, numbers_in, unseen_numbers
from tests.reading import (
    assert_caption,
    captions_by_seed,
    drawn,
    picture,
    prose,
    right_guess,
    typical,
    underived,
)

S, YOUNG = 0.921, 0.227
EDGES, YEARS = np.array([0.9, 1, 1.1, 1.15, 1.2, 1.25, 1.3]), np.array([1, 1, 6, 9, 3, 1])
ONE_YEAR = np.repeat(range(28, 42), [1, 0, 3, 4, 2, 6, 6, 3, 7, 9, 3, 2, 3, 1])
MINIMA = np.repeat(
    range(17, 37), [2, 3, 11, 8, 15, 16, 35, 61, 84, 111, 136, 159, 152, 71, 44, 40, 26, 17, 6, 3]
)
BEARS = np.array(
    numbers_in("44 47 46 44 46 45 46 40 39 39 42 44 41 40 33 36 34 39 35 34 38 36 37 41 39 51 47 57 47")
)


def explanation(name):
    return predictions_of("D")[name]().explanation


def next_year(n, litters=False):
    k = np.arange(60)
    return np.convolve(binom.pmf(k, n, S), poisson.pmf(k, n * YOUNG) if litters else binom.pmf(k, n, YOUNG))


def herds(years):
    """Muskox under both kinds of chance: a row for each year after the start."""
    rng, sizes = np.random.default_rng(0), [np.full(20_000, 31)]
    for _year in range(years):
        drawn_class = rng.choice(6, 20_000, p=YEARS / 21)
        growth = rng.uniform(EDGES[drawn_class], EDGES[drawn_class + 1])
        adults = np.minimum(S, growth)
        sizes.append(rng.binomial(sizes[-1], adults) + rng.binomial(sizes[-1], growth - adults))
    return np.array(sizes[1:])


def test_the_prose():
    given = [S, 100 * S, 0.246, 0.51, 0.95, 0.97, 0.1, 0.6, 1.5, 0.5, 0.05]
    derived = [
        0.246 * S,
        S + YOUNG,
        31 * (S + YOUNG),
        ONE_YEAR.mean(),
        (1.5 * 0.5) ** 0.5,
        np.mean(ONE_YEAR <= 31),
    ]
    line_sizes = next_year(1)[:3]
    ended = [line_sizes[0], line_sizes @ line_sizes[0] ** np.arange(3)]
    assert not underived("D", [given, derived, ended, 1 - S, 1 - YOUNG, EDGES, np.cumsum(YEARS) / 21])
    for words in (
        f"= {ended[0]:.3f}$ for one year",
        f"gives {ended[1]:.3f} for two years",
        f"only about {100 * binom.sf(7, 50, next_year(31)[:32].sum()):.0f} sets in 100",
        f"about a {next_year(31)[:31].sum():.0%} risk of being smaller",
        f"leaves $bS = {0.246 * S:.3f}$",
        f"becomes a herd of {31 * (S + YOUNG):.1f}",
        f"mean size is {ONE_YEAR.mean():.2f}",
        f"a {next_year(31)[:32].sum():.0%} chance of 31 animals or fewer",
        f"(31 or fewer) at {np.mean(ONE_YEAR <= 31):.2f}",
        f"between {8 / 21:.3f} and {17 / 21:.3f}, so it picks the class from {EDGES[3]:.2f}",
    ):
        assert words in prose("D")
    assert np.sum(np.random.default_rng(3).random(31) > S) == 2
    assert "so two animals die" in prose("D")
    assert np.mean(ONE_YEAR <= 31) > 2 * next_year(31)[:32].sum()
    assert np.mean(herds(10).min(axis=0) <= 28) < 0.05


def test_the_diagram_shows_what_its_alternative_says():
    shown = picture("D", "two-kinds")
    marks = shown.plots[0].marks
    survivors = [len(mark.x) for mark in marks if mark.label == "survives"]
    rates = [numbers_in(mark.label)[1] for mark in marks if mark.label.startswith("Year")]
    assert len(set(rates[:3])) == 1
    assert numbers_in(shown.alternative) == [rates[0], *survivors[:3], *rates[3:], *survivors[3:]]


def test_a_small_herd_shrinks_more_often():
    for n in (31, 3):
        assert f"herd of {n} shrinks in about {next_year(n)[:n].sum():.0%}" in explanation("one-year")
    assert next_year(31)[32:40].sum() > 0.8
    assert next_year(31)[:36].sum() == pytest.approx(0.5, abs=0.03)
    assert unseen_numbers("D", "one-year") == {11, 32}
    assert "seldom" in right_guess("D", "one-year")
    _herd, lives, young, total, expected = captions_by_seed("D", "one-year", animals=60)
    assert [lives.mean() / 60, young.mean() / 60] == pytest.approx([S, YOUNG], abs=0.015)
    assert np.array_equal(total, lives + young)
    assert set(expected) == {round(60 * (S + YOUNG), 1)}


@pytest.mark.parametrize(
    ("name", "sizes", "thresholds", "guess"),
    [
        ("printed-year", ONE_YEAR, (31, 28, 41, 34), "It climbs"),
        ("printed-minima", MINIMA, (28, 27, 21), "Well above"),
    ],
)
def test_the_printed_risk_curves(name, sizes, thresholds, guess):
    for seen, threshold in zip(followed("D", name), thresholds, strict=True):
        assert_caption(seen, threshold, np.sum(sizes <= threshold), len(sizes), np.mean(sizes <= threshold))
    assert right_guess("D", name).startswith(guess)


def test_the_printed_year_is_explained():
    grew = ONE_YEAR >= 1.1 * 31
    for words in (
        f"in {np.sum(ONE_YEAR <= 31)} of the 50 replicates, a risk of {np.mean(ONE_YEAR <= 31):.2f}",
        f"{np.sum(~grew)} replicates end at or below 34, the other {grew.sum()} grew",
        f"a probability of {grew.mean():.2f}",
    ):
        assert words in explanation("printed-year")


def test_the_minima_read_backwards():
    for size in (28, 27):
        assert f"to {size} or below is {np.mean(size >= MINIMA):.3f}" in explanation("printed-minima")
    assert np.mean(MINIMA <= 21) < 0.05 < np.mean(MINIMA <= 22)
    assert np.sum(MINIMA == 28) == np.bincount(MINIMA).max() == 159


def test_it_takes_thousands_of_replicates():
    exact = next_year(31)[:32].sum()
    assert 2000 < 1.96**2 * exact * (1 - exact) / 0.01**2 < 5000
    assert right_guess("D", "replicates").startswith("A few thousand")
    _n, _risk, _level, lower, upper, _exact = captions_by_seed("D", "replicates")
    assert typical(upper - lower > 0.1)
    for model, litters in (("demographic", False), ("litters", True)):
        _n, risk, _level, lower, upper, shown = captions_by_seed(
            "D", "replicates", replicates=5000, model=model
        )
        assert typical(np.maximum(upper - risk, risk - lower) < 0.01)
        assert set(shown) == {round(next_year(31, litters)[:32].sum(), 4)}
        assert typical(abs(risk - shown) < 0.01)
    sizes, shares = drawn(followed("D", "replicates")[-1].plots[0], "simulated", "shapes")
    expected = next_year(31, litters=True)[sizes.mean(axis=1).round().astype(int)]
    assert shares.max(axis=1) == pytest.approx(expected, abs=0.015)
    assert f"from {exact:.4f} to {next_year(31, True)[:32].sum():.4f}" in explanation("replicates")
    assert "more than 0.1 apart. With 5000 they lie within 0.01" in explanation("replicates")


def test_the_lines_of_founders_end_independently():
    settings = [(1, 500), (2, 500), (4, 500), (4, 50), (4, 50)]
    for seen, (n, replicates) in zip(followed("D", "founders"), settings, strict=True):
        assert_caption(seen, n, replicates, None, 10, 100 * 0.250146**n, 100 * 0.29209**n)
    assert right_guess("D", "founders").startswith(f"About {0.25015**2:.0%}")
    assert (1 - 0.25015**4) ** 50 > 0.8
    for words in (
        f"from {0.250146:.2%} to {0.250146**2:.2%}",
        f"only {0.250146**4:.2%}",
        f"levels off at {(1 - S) * (1 - YOUNG) / (S * YOUNG):.2%}",
    ):
        assert words in explanation("founders")
    (plot,) = picture("D", "founders", n0=2, replicates=2000).plots
    assert drawn(plot, "simulated", "points")[1] == pytest.approx(drawn(plot, "exact")[1], abs=0.02)


def test_only_environmental_chance_outlasts_a_large_herd():
    growth, variance = S + YOUNG, S * (1 - S) + YOUNG * (1 - YOUNG)
    one_founder = np.sqrt(variance * (1 - growth**-10) / (growth * (growth - 1)))  # a branching process
    middles = (EDGES[1:] + EDGES[:-1]) / 2
    mean, square = YEARS @ middles / 21, YEARS @ (middles**2 + np.diff(EDGES) ** 2 / 12) / 21
    weather = np.sqrt((square / mean**2) ** 10 - 1)
    assert [one_founder / 10**0.5, one_founder / 3000**0.5] == pytest.approx([1 / 3, 0.02], abs=0.004)
    assert weather == pytest.approx(1 / 5, abs=0.02)
    for n0, model, spread, yearly in (
        (10, "demographic", one_founder / 10**0.5, growth),
        (3000, "demographic", one_founder / 3000**0.5, growth),
        (3000, "environmental", weather, mean),
        (10, "both", np.hypot(weather, one_founder / 10**0.5), mean),
    ):
        _n0, _replicates, size, sd, _share, _low, _high = captions_by_seed("D", "fan", n0=n0, model=model)
        assert typical(abs(sd / size / spread - 1) < 0.1)
        assert size.mean() == pytest.approx(n0 * yearly**10, rel=0.01)
    assert f"classes is {mean:.3f}, not {growth:.3f}" in explanation("fan")
    assert f"only {one_founder / 3000**0.5:.0%} of it for 3000" in explanation("fan")
    assert right_guess("D", "fan").startswith("Environmental")


def test_the_fans_extremes_keep_spreading_and_stay_in_view():
    spread = []
    for seed in range(1, 101):
        few, many = (picture("D", "fan", n0=10, model="both", replicates=n, seed=seed) for n in (20, 2000))
        assert drawn(many.plots[0], "minimum and maximum")[1].max() <= many.plots[0].y.high
        spread.append(np.subtract(numbers_in(many.caption), numbers_in(few.caption))[-2:] * [-1, 1])
    assert typical(np.min(spread, axis=1) > 0)


def risks(name, **settings):
    return captions_by_seed("D", name, **settings)[3]


def test_bears_with_no_trend_wander():
    futures = 47 * np.random.default_rng(0).choice(BEARS[1:] / BEARS[:-1], (50, 20_000)).cumprod(axis=0)
    for threshold, years, low, high in ((30, 10, 0.07, 0.13), (30, 50, 0.35, 0.47), (10, 50, 0, 0.05)):
        seen = risks("decline", threshold=threshold, years=years)
        assert typical((low < seen) & (seen < high))
        assert seen.mean() == pytest.approx(np.mean(futures[:years].min(axis=0) <= threshold), abs=0.01)
    assert "to 30 is about 0.1 within 10 years, and about 0.4 within 50" in explanation("decline")
    assert "to 10 is under 0.05, even within 50" in explanation("decline")
    assert "grows" in right_guess("D", "decline")
    assert picture("D", "decline").plots[0].x.high < BEARS[-1]


def test_a_growing_herd_reaches_its_ceiling():
    sizes = herds(15)
    settings = ((150, 10, 0.25, 0.35), (150, 5, 0, 0.002), (150, 15, 0.9, 1), (300, 15, 0.25, 0.38))
    for seen, (ceiling, years, low, high) in zip(followed("D", "outbreak"), settings, strict=False):
        risk = np.mean(sizes[:years].max(axis=0) >= ceiling)
        assert low <= risk <= high
        assert numbers_in(seen.caption)[:4] == pytest.approx([31, ceiling, years, risk], abs=0.04)
    assert np.median(sizes[14] / sizes[9]) == pytest.approx(2, abs=0.1)
    assert (
        "5 years the risk of reaching 150 is practically 0, and within 15 years it is nearly 1"
        in explanation("outbreak")
    )
    assert right_guess("D", "outbreak").startswith("Above 0.9")


def test_the_typical_future_follows_the_geometric_mean():
    def geometric(mean, swing):
        return np.exp(np.log([mean + swing, mean - swing]).mean())

    settings = [*[(1.05, 0.4)] * 3, (1.05, 0), (1.05, 0.3), (1.05, 0.35), (1.08, 0.4)]
    for seen, (mean, swing) in zip(followed("D", "means"), settings, strict=True):
        assert_caption(seen, mean + swing, mean - swing, mean, geometric(mean, swing), None, 20)
    assert geometric(1.05, 0.35) < 1 < geometric(1.05, 0.3)
    assert geometric(1.07, 0.4) < 1 < geometric(1.08, 0.4)
    good = np.arange(41)
    ends, chances = 1.45**good * 0.65 ** (40 - good), binom.pmf(good, 40, 0.5)
    assert round(chances @ ends) == 7
    assert chances[ends < 7].sum() > 0.8
    assert chances[ends < 1].sum() == pytest.approx(2 / 3, abs=0.02)
    assert captions_by_seed("D", "means")[4].mean() / 20 == pytest.approx(chances[ends < 1].sum(), abs=0.03)
    for words in (
        f"here is {geometric(1.05, 0.4):.3f}",
        "SD of 0.35, the geometric mean is already below 1",
        "SD of 0.40, it takes an arithmetic mean of 1.08",
    ):
        assert words in explanation("means")
    assert right_guess("D", "means").startswith("Smaller than they began")


def test_no_population_runs_off_the_axes_of_the_means():
    for mean, swing, seed in itertools.product((1, 1.05, 1.15), (0, 0.4, 0.6), range(1, 21)):
        (plot,) = picture("D", "means", mean=mean, swing=swing, seed=seed).plots
        assert all(plot.y.holds(mark.y[~np.isnan(mark.y)]).all() for mark in plot.marks)
