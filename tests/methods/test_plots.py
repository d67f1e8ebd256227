"""Results draw themselves on the caller's axes."""

import math

import matplotlib
import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot
from matplotlib.figure import Figure

import demolab as dl

SHEEP = dl.dataset("sheep")
RESULTS = {
    "curve": dl.kaplan_meier(dl.dataset("quail")),
    "cohort": dl.cohort_table([10, 5, 1]),
    "catch": dl.catch_curve(range(4), [80, 40, 20, 10], method="regression"),
    "growth": dl.growth_rate(SHEEP["age"], SHEEP["lx"], SHEEP["mx"], at_risk=50),
    "simulation": dl.simulate(10, years=2, growth=[1, 2], seed=1),
}


@pytest.fixture
def ax():
    return Figure().subplots()


def band_at(ax, x):
    corners = ax.collections[0].get_paths()[0].vertices
    heights = corners[np.isclose(corners[:, 0], x), 1]
    return [heights.min(), heights.max()]


@pytest.mark.parametrize("name", RESULTS)
def test_two_results_share_labelled_axes(name, ax):
    assert RESULTS[name].plot(ax) is ax
    assert ax.get_legend() is None
    english = ax.get_xlabel(), ax.get_ylabel()
    dl.set_language("pt")
    RESULTS[name].plot(ax, label="second", linewidth=5)
    assert all(english)
    assert not {ax.get_xlabel(), ax.get_ylabel(), ""} & set(english)
    assert ax.yaxis.get_major_formatter()(0.25, 0) == "0,25"
    first, second = ax.lines
    assert (first.get_linestyle(), second.get_linestyle(), second.get_linewidth()) == ("-", "--", 5)
    assert first.get_color() != second.get_color()
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["second"]


def test_with_no_axes_it_draws_on_pyplots():
    matplotlib.use("agg")
    try:
        assert RESULTS["curve"].plot() is RESULTS["cohort"].plot() is pyplot.gca()
    finally:
        pyplot.close()


def test_a_label_stays_text_and_a_style_is_obeyed(ax):
    RESULTS["curve"].plot(ax, label=r"_site $\nonsense$", ls=":")
    ax.figure.draw_without_rendering()
    assert "site" in ax.get_legend().get_texts()[0].get_text()
    assert ax.lines[0].get_linestyle() == ":"


def test_what_is_not_axes_is_refused():
    with pytest.raises(dl.DataError, match="subplots"):
        RESULTS["curve"].plot(Figure())


@pytest.mark.parametrize(
    ("data", "start", "ages"),
    [
        ({"exit": [2, 3], "died": [1, 0]}, None, [0, 2, 3]),
        ({"exit": [1, 2, 3], "died": [1, 1, 0]}, 1.5, [1.5, 2, 3]),
        ({"age": [2, 4], "at_risk": [2, 1], "deaths": [1, 0]}, None, [2, 4, 6]),
    ],
)
def test_a_curve_falls_at_a_death_or_at_the_end_of_its_class(data, start, ages, ax):
    curve = dl.kaplan_meier(pd.DataFrame(data), start=start, interval="plain")
    (line,) = curve.plot(ax).lines
    assert line.get_xydata().T.tolist() == [ages, [1, 0.5, 0.5]]
    assert line.get_drawstyle() == "steps-post"
    assert not ax.collections[0].get_paths()[0].contains_point(((ages[0] + ages[1]) / 2, 0.75))
    assert band_at(ax, ages[-1]) == pytest.approx(0.5 + np.array([-1, 1]) * 1.959964 * math.sqrt(0.125))


def test_a_curve_begins_at_the_first_entry(ax):
    assert RESULTS["curve"].plot(ax).lines[0].get_xdata()[0] == 1
    assert ax.get_ylim()[0] <= 0


def test_the_last_age_class_is_as_wide_as_the_one_before(ax):
    counts = pd.DataFrame({"age": [0, 1, 5], "at_risk": 9, "deaths": 1})
    assert dl.nelson_aalen(counts).plot(ax).lines[0].get_xdata().tolist() == [0, 1, 5, 9]


def test_a_survivorship_axis_reaches_zero(ax):
    assert dl.cohort_table([1000, 900, 800]).plot(ax).get_ylim()[0] <= 0


def test_a_cohort_shows_l_x_and_its_limits(ax):
    assert RESULTS["cohort"].plot(ax).lines[0].get_xydata().tolist() == [[0, 1], [1, 0.5], [2, 0.1]]
    wilson = dl.proportion_interval(5, 10)
    np.testing.assert_allclose(ax.collections[0].get_segments()[1], [[1, wilson.lower], [1, wilson.upper]])


def test_a_catch_curve_shows_the_catches_that_have_a_logarithm(ax):
    fit = dl.catch_curve(range(3), [9, 0, 1], first_age=0)
    assert fit.plot(ax).get_yscale() == "log"
    assert ax.collections[0].get_offsets().tolist() == [[0, 9], [2, 1]]
    np.testing.assert_allclose(ax.lines[0].get_ydata(), fit.table["fitted"])


def test_growth_is_r0_fold_in_each_of_two_generations(ax):
    result = RESULTS["growth"]
    time, size = result.plot(ax).lines[0].get_xydata().T
    assert (size[0], size[-1]) == pytest.approx((1, 2.5137**2), rel=1e-4)
    assert band_at(ax, time[-1]) == pytest.approx(np.exp(time[-1] * np.array([result.lower, result.upper])))
    assert not dl.growth_rate([1], [0.5], [3]).plot(Figure().subplots()).collections


def test_a_simulation_shows_its_mean_and_its_middle(ax):
    futures = dl.simulate(1, years=1, replicates=20_000, growth=np.linspace(0, 2, 201), seed=1)
    np.testing.assert_allclose(futures.plot(ax).lines[0].get_xydata(), [[0, 1], [1, 1]], atol=0.02)
    assert band_at(ax, 1) == pytest.approx([0.05, 1.95], abs=0.02)
