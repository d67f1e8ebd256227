"""Quadrats and capture-recapture, against published results, SciPy's distributions and known truths."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure
from scipy import stats

import demolab as dl

COUNTS = [0, 2, 1, 5, 0, 0, 3, 9, 1, 0, 4, 2]


def test_quadrats_give_the_reference_values():
    size = dl.quadrat_estimate(COUNTS, quadrats_in_all=200)
    assert (size.estimate, round(size.se, 2)) == (450, 151.19)
    assert (round(size.lower, 1), round(size.upper, 1)) == (117.2, 782.8)


def test_over_every_possible_sample_the_estimate_and_its_variance_are_unbiased():
    area = [0, 1, 2, 4, 7, 11, 20]
    sizes = [dl.quadrat_estimate(sample, len(area)) for sample in itertools.combinations(area, 3)]
    estimates = [size.estimate for size in sizes]
    assert np.mean(estimates) == pytest.approx(sum(area))
    assert np.mean([size.se**2 for size in sizes]) == pytest.approx(np.var(estimates))


def test_a_census_has_no_error_and_no_limit_is_below_the_animals_seen():
    census = dl.quadrat_estimate(COUNTS, 12)
    assert (census.lower, census.estimate, census.upper) == (27, 27, 27)
    assert dl.quadrat_estimate([0, 0, 9], 100).lower == 9
    with pytest.warns(dl.DataWarning, match="same count"):
        assert dl.quadrat_estimate([0, 0, 0], 100).estimate == 0


@pytest.mark.parametrize(
    ("counts", "petersen", "chapman", "se", "limits"),
    [  # Krebs's, Ricker's and Seber's examples, as the R package FSA quotes them
        ((948, 421, 167), 2389.87, 2382.80, 129.06, (2154, 2682)),
        ((109, 177, 57), 338.47, 336.59, 24.81, (295, 403)),
        ((500, 149, 7), 10642.86, 9392.75, 3022.18, (5334, 26102)),
    ],
)
def test_two_catches_give_the_reference_values(counts, petersen, chapman, se, limits):
    size = dl.mark_recapture(*counts)
    assert dl.mark_recapture(*counts, method="petersen").estimate == pytest.approx(petersen, abs=0.005)
    assert (size.estimate, size.se) == pytest.approx((chapman, se), abs=0.005)
    assert (size.lower, size.upper) == limits


@pytest.mark.filterwarnings("ignore::demolab.DataWarning")
@pytest.mark.parametrize(
    ("n", "petersen", "chapman", "wald", "exact"),
    [(40, 509.1, 396.3, 0.803, 0.977), (100, 409.6, 400.0, 0.927, 0.955)],
)
def test_the_exact_bias_and_coverage_for_400_animals(n, petersen, chapman, wald, exact):
    m = np.arange(n + 1)
    chance = stats.hypergeom.pmf(m, 400, n, n)

    def each(**options):
        return [dl.mark_recapture(n, n, k, **options) for k in m]

    plain = [size.estimate for size in each(method="petersen")]
    assert np.average(plain[1:], weights=chance[1:]) == pytest.approx(petersen, abs=0.05)
    assert chance @ [size.estimate for size in each()] == pytest.approx(chapman, abs=0.05)
    for interval, share in (("wald", wald), ("exact", exact)):
        held = [size.lower <= 400 <= size.upper for size in each(interval=interval)]
        assert chance @ held == pytest.approx(share, abs=0.0005)


@given(st.integers(1, 300), st.integers(1, 300), st.floats(0, 1))
def test_the_exact_limits_are_the_last_sizes_outside_both_tails(marked, caught, share):
    m = max(1, round(share * min(marked, caught)))
    size = dl.mark_recapture(marked, caught, m)
    lower, upper = int(size.lower), int(size.upper)
    assert stats.hypergeom.cdf(m, lower, marked, caught) > 0.025 - 1e-9
    assert lower == marked + caught - m or stats.hypergeom.cdf(m, lower - 1, marked, caught) < 0.025 + 1e-9
    assert stats.hypergeom.sf(m - 1, upper, marked, caught) > 0.025 - 1e-9
    assert stats.hypergeom.sf(m - 1, upper + 1, marked, caught) < 0.025 + 1e-9


def test_with_a_million_marked_the_exact_limits_are_the_normal_ones():
    exact, wald = (dl.mark_recapture(10**6, 10**6, 10**5, interval=name) for name in ("exact", "wald"))
    assert (exact.lower, exact.upper) == pytest.approx((wald.lower, wald.upper), rel=1e-4)


def test_schnabel_pools_the_catches_with_poisson_limits():
    catches = [0, 20, 35, 50], [20, 18, 22, 19], [0, 3, 7, 8]
    chances = 20 * 18 + 35 * 22 + 50 * 19
    size = dl.mark_recapture(*catches)
    assert size.estimate == dl.mark_recapture(*catches, method="schnabel").estimate == chances / 18
    assert dl.mark_recapture(*catches, method="schnabel-chapman").estimate == chances / 19
    assert size.se == pytest.approx(chances / 18**1.5)
    assert stats.poisson.cdf(18, chances / size.lower) == pytest.approx(0.025)
    assert stats.poisson.sf(17, chances / size.upper) == pytest.approx(0.025)


@pytest.mark.parametrize(
    ("method", "estimate"), [("petersen", math.inf), ("chapman", 21 * 31 - 1), ("schnabel", math.inf)]
)
def test_with_no_recapture_there_is_a_lower_limit_alone(method, estimate):
    with pytest.warns(dl.DataWarning, match="no upper limit"):
        size = dl.mark_recapture(20, 30, 0, method=method)
    assert (size.estimate, size.upper) == (estimate, math.inf)
    assert 50 < size.lower < 600
    assert "∞" in repr(size)
    size.plot(Figure().subplots())


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: dl.mark_recapture(10, 30, 11), "11 animals cannot be recaptured when 10 were marked"),
        (lambda: dl.mark_recapture(30, 10, 11), "and 10 were caught"),
        (lambda: dl.mark_recapture([0, 9], [9, 9], [1, 2]), "Catch 1: "),
        (lambda: dl.mark_recapture(30.5, 10, 1), "marked is 30.5.*whole"),
        (lambda: dl.mark_recapture(30, -1, 0), "caught is −1"),
        (lambda: dl.mark_recapture(0, 10, 0), "nothing to estimate"),
        (lambda: dl.mark_recapture([0, 9], [9, 9], 2), "for every catch"),
        (lambda: dl.mark_recapture([0, 9], [9, 9], [0, 2], method="chapman"), "schnabel"),
        (lambda: dl.mark_recapture(9, 9, 2, method="lincoln"), "Choose one of"),
        (lambda: dl.quadrat_estimate([3], 10), "two or more"),
        (lambda: dl.quadrat_estimate([3, 1.5], 10), "Value 2 of counts.*whole"),
        (lambda: dl.quadrat_estimate([3, 1, 2], 2), "3 counts"),
    ],
)
def test_impossible_counts_are_refused(call, words):
    with pytest.raises(dl.DataError, match=words):
        call()


def test_the_plots_show_the_data_and_the_estimate():
    quadrats = dl.quadrat_estimate(COUNTS, 200).plot(Figure().subplots())
    assert list(quadrats.lines[0].get_ydata()) == [27 / 12] * 2
    assert quadrats.collections[-1].get_offsets()[:, 1].tolist() == COUNTS
    catches = dl.mark_recapture(50, 40, 10, method="petersen").plot(Figure().subplots())
    assert catches.collections[-1].get_offsets().tolist() == [[50, 0.25]]
    assert np.interp(50, *catches.lines[0].get_data()) == pytest.approx(0.25)
