"""Section 7.10 and the quail. Expected values are the course's, derived by hand, or those of statsmodels."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from statsmodels.duration.survfunc import SurvfuncRight, survdiff

import demolab as dl
from tests.printed import assert_printed

pytestmark = pytest.mark.filterwarnings("ignore:Nobody is at risk")

BEARS, QUAIL = dl.dataset("bears"), dl.dataset("quail")
PRINTED_BEARS = [1, 1, 0.714, 0.6119, *[0.5244] * 2, *[0.4368] * 3, *[0.3883] * 5, *[0.259] * 7]
PRINTED_BEARS += [0.1295, 0.0971, 0.0728, 0.0728, 0.0364, 0.0364]

histories = st.lists(
    st.tuples(st.integers(0, 6), st.integers(1, 8), st.integers(0, 1)), min_size=1, max_size=30
).map(lambda rows: pd.DataFrame([(a, a + b, d) for a, b, d in rows], columns=["entry", "exit", "died"]))


def by_age(data, estimator=dl.kaplan_meier, **options):
    return estimator(data, **options).table.set_index("age")


def counts(at_risk, deaths):
    return pd.DataFrame({"age": range(len(deaths)), "at_risk": at_risk, "deaths": deaths})


def random_animals(seed, *, tied):
    rng = np.random.default_rng(seed)
    entry = rng.uniform(0, 5, 300) * (rng.random(300) < 0.5)
    exit_ = entry + rng.exponential(6, 300)
    if tied:  # statsmodels counts an animal at its own entry age, so no entry is put on an age of exit
        entry, exit_ = np.floor(entry) + 0.5, np.floor(exit_) + 1
    return pd.DataFrame(
        {"entry": entry, "exit": exit_, "died": rng.random(300) < 0.7, "group": rng.integers(0, 3, 300)}
    )


def test_bear_rates_and_eq_7_17():
    table = by_age(BEARS, start=2.5)
    assert table.loc[3.5, "S_x"] == pytest.approx(5 / 7)
    assert_printed(dl.cohort_table([9, 8], divisor="N-1").table.loc[0, ["S_x", "S_x_var"]], "0.889 0.012")
    assert_printed(table.loc[10.5, "S_x"], "0.889")


def test_eqs_7_21_and_7_22_on_the_bears():
    def from_2_5_to_5_5(*estimator, **options):
        row = by_age(BEARS, *estimator, start=2.5, **options).loc[4.5]
        return row["survival"], row["se"] ** 2

    assert_printed(from_2_5_to_5_5(), "0.612 0.030")
    assert_printed(from_2_5_to_5_5(variance="cox-oakes"), "0.6122 0.02076")
    assert_printed(from_2_5_to_5_5(dl.nelson_aalen), "0.6514 0.02598")


def test_note_5_the_next_row_is_not_the_survivors():
    n, d = BEARS["at_risk"].to_numpy(), BEARS["deaths"].to_numpy()
    assert_printed((30 / 49) ** 2 * np.sum(d[1:4] / (n[1:4] * n[2:5])), "0.0229")
    assert_printed(by_age(BEARS, start=2.5).loc[4.5, "se"] ** 2, "0.0303")


def test_note_6_nelson_aalen_sums_to_the_class_before():
    assert by_age(BEARS, dl.nelson_aalen, start=2.5).loc[4.5, "l_x"] == pytest.approx(np.exp(-2 / 7))


def test_note_7_the_curve_from_the_first_age_is_zero():
    with pytest.warns(dl.DataWarning, match=r"age 1\.5 died.*start=2\.5"):
        assert (by_age(BEARS)["survival"] == 0).all()


def test_note_8_both_gap_rules():
    with pytest.warns(dl.DataWarning, match=r"17\.5, 23\.5, 24\.5"):
        filled = by_age(BEARS, start=2.5, gaps="interpolate")
    carried = by_age(BEARS, start=2.5)
    assert_printed(filled.loc[[17.5, 23.5, 24.5], "S_x"], "1 0.75 0.75")
    assert_printed([carried["survival"].iloc[-1], filled["survival"].iloc[-1]], "0.0648 0.0364")
    np.testing.assert_allclose(filled["se"] / filled["survival"], carried["se"] / carried["survival"])


def test_note_9_the_printed_curve_multiplies_rounded_rates():
    table = by_age(BEARS, start=2.5, gaps="interpolate")
    from_rounded = np.cumprod([1, *table["S_x"].round(3)[:-1]])
    assert_printed(from_rounded, " ".join(map(str, PRINTED_BEARS)))
    assert table.loc[5.5, "l_x"] == pytest.approx(30 / 49)


def test_quail_by_week():
    table = by_age(QUAIL).loc[[3, 4, 5, 6, 7, 8, 13, 14, 15, 16, 17]]
    assert_printed(table["at_risk"], "10 9 7 6 7 6 5 6 7 6 6")
    assert_printed(table["deaths"], "1 2 1 0 0 1 2 1 0 2 1")
    assert_printed(table["survival"], ".9 .7 .6 .6 .6 .5 .3 .25 .25 .1667 .1389")
    assert_printed(table.loc[17, "se"], "0.0860")
    assert dl.kaplan_meier(QUAIL).median == 10.5


def test_quail_cox_oakes_and_note_13():
    table = by_age(QUAIL, variance="cox-oakes", interval="plain")
    assert_printed(table.loc[17, ["se", "lower", "upper"]], "0.0526 0.0358 0.2420")
    assert_printed(table.loc[3, ["se", "upper"]], "0.0900 1.0764")
    literal = by_age(QUAIL, variance="cox-oakes-next")
    assert_printed(literal.loc[3, "se"], "0.0949")
    assert np.isnan(literal.loc[17, "se"])
    bears = [
        by_age(BEARS, start=2.5, variance=name).loc[7.5, "se"] ** 2
        for name in ("cox-oakes", "cox-oakes-next")
    ]
    assert_printed(bears, "0.0179 0.0120")


def test_pooled_design():
    fragments = [(0, 1, 1)] * 8 + [(0, 1, 0)] * 2 + [(3, 4, 1)] * 2 + [(3, 5, 1)] * 2 + [(3, 5, 0)] * 2
    fragments += [(1, 2, 0)] * 3 + [(0, 1, 1)] * 5 + [(0, 2, 1)] * 3 + [(0, 2, 0)] * 12
    with pytest.warns(dl.DataWarning, match="age 2 to 3"):
        table = by_age(pd.DataFrame(fragments, columns=["entry", "exit", "died"]))
    np.testing.assert_allclose(table.loc[[1, 2, 4, 5], "S_x"], [17 / 30, 15 / 18, 4 / 6, 2 / 4])


@pytest.mark.parametrize("tied", [True, False])
@pytest.mark.parametrize("seed", range(5))
def test_kaplan_meier_agrees_with_statsmodels(seed, tied):
    animals = random_animals(seed, tied=tied)
    theirs = SurvfuncRight(animals["exit"], animals["died"], entry=animals["entry"])
    ours = by_age(animals).loc[theirs.surv_times]
    np.testing.assert_allclose(ours["at_risk"], theirs.n_risk)
    np.testing.assert_allclose(ours["survival"], theirs.surv_prob, atol=1e-12)
    np.testing.assert_allclose(ours["se"], theirs.surv_prob_se)


@pytest.mark.parametrize("tied", [True, False])
@pytest.mark.parametrize("groups", [2, 3])
def test_log_rank_agrees_with_statsmodels(groups, tied):
    animals = random_animals(groups, tied=tied).query("group < @groups")
    theirs = survdiff(
        *(animals[name].to_numpy() for name in ("exit", "died", "group")), entry=animals["entry"].to_numpy()
    )
    ours = dl.log_rank(animals)
    assert (ours.statistic, ours.p_value) == pytest.approx(theirs)
    assert ours.df == groups - 1


def test_log_log_limits_of_one_class():
    s, se_of_log = 0.8, np.sqrt(2 / (10 * 8))
    expected = np.exp(-np.exp(np.log(-np.log(s)) + np.array([1, -1]) * 1.959964 * se_of_log / -np.log(s)))
    np.testing.assert_allclose(by_age(counts([10], [2])).loc[0, ["lower", "upper"]], expected, rtol=1e-6)


@given(histories)
def test_at_risk_is_as_defined(animals):
    for row in dl.risk_table(animals).itertuples():
        assert row.at_risk == ((animals["entry"] < row.age) & (row.age <= animals["exit"])).sum()
        assert row.deaths == animals["died"][animals["exit"] == row.age].sum()


@pytest.mark.filterwarnings("ignore:Every animal at risk")
@given(histories)
def test_laws_of_the_curves(animals):
    table = by_age(animals)
    assert table["survival"].is_monotonic_decreasing
    assert (by_age(animals, dl.nelson_aalen)["survival"] >= table["survival"]).all()
    assert table.dropna().eval("0 <= lower <= survival + 1e-12 and survival - 1e-12 <= upper <= 1").all()
    pd.testing.assert_frame_equal(by_age(dl.risk_table(animals)), table)
    pd.testing.assert_frame_equal(by_age(animals[::-1]), table)


@given(st.lists(st.integers(0, 9), min_size=2, max_size=40))
def test_without_censoring_greenwood_is_binomial(exits):
    table = by_age(pd.DataFrame({"exit": exits, "died": 1}))[:-1]
    share = np.array([np.mean(np.array(exits) > age) for age in table.index])
    np.testing.assert_allclose(table["survival"], share)
    np.testing.assert_allclose(table["se"] ** 2, share * (1 - share) / len(exits))


@pytest.mark.parametrize("last_exit", [30, 30.5, 1e6])
def test_a_long_table_counts_the_same_in_any_unit(last_exit):
    """Whole ages are counted in blocks and others by sorting. One odd age may come in the last block."""
    rng = np.random.default_rng(1)
    entry = rng.integers(0, 20, 100_000).astype(float)
    weeks = pd.DataFrame({"entry": entry, "exit": entry + rng.integers(1, 40, 100_000), "died": 1})
    weeks.loc[::5, "died"] = 0
    weeks.loc[99_999, "exit"] = last_exit
    table = dl.risk_table(weeks).set_index("age")
    assert table.query("deaths > 0")["deaths"].to_dict() == dict(
        weeks.query("died == 1")["exit"].value_counts()
    )
    np.testing.assert_array_equal(dl.risk_table(weeks / [52, 52, 1]).set_index("age"), table)


def test_ages_equal_but_for_rounding_are_tied():
    animals = pd.DataFrame({"entry": [0, 0, 0.3], "exit": [0.1 + 0.2, 0.3, 1], "died": [1, 0, 0]})
    assert dl.risk_table(animals).query("deaths > 0")["at_risk"].tolist() == [2]


@pytest.mark.parametrize(
    ("at_risk", "deaths", "median"),
    [([4, 3, 2], [1, 0, 0], np.nan), ([4, 3, 1], [1, 2, 0], 1), ([4, 2, 2, 2], [2, 0, 0, 0], 1.5)],
)
def test_median_by_the_rule_of_r(at_risk, deaths, median):
    np.testing.assert_equal(dl.kaplan_meier(counts(at_risk, deaths)).median, median)


def test_an_animal_never_at_risk_is_named():
    animals = pd.DataFrame({"entry": [0, 2, 0], "exit": [3, 2, 4], "died": [1, 1, 0]}, index=list("abc"))
    with pytest.warns(dl.DataWarning, match="row b"):
        assert by_age(animals)["deaths"].sum() == 1


def test_nelson_aalens_rates_multiply_up_to_its_curve():
    table = by_age(counts([10, 5], [2, 4]), dl.nelson_aalen)
    np.testing.assert_allclose(table["S_x"], np.exp([-0.2, -0.8]))
    np.testing.assert_allclose(table["S_x"].cumprod(), table["survival"])


@pytest.mark.parametrize("estimator", [dl.kaplan_meier, dl.nelson_aalen])
def test_the_limits_follow_the_confidence(estimator):
    plain = by_age(QUAIL, estimator, interval="plain", confidence=0.8)
    np.testing.assert_allclose(plain["upper"] - plain["survival"], 1.2815516 * plain["se"], rtol=1e-6)
    survival, se, lower = by_age(QUAIL, estimator, confidence=0.8).loc[8, ["survival", "se", "lower"]]
    assert np.log(np.log(lower) / np.log(survival)) == pytest.approx(
        1.2815516 * se / -(survival * np.log(survival))
    )


def test_whole_entries_leave_fractional_exits_as_they_are():
    animals = pd.DataFrame({"entry": [0, 0], "exit": [1.25, 1.5], "died": [1, 0]})
    assert dl.risk_table(animals)["age"].tolist() == [0, 1.25, 1.5]


def test_a_gap_between_start_and_the_next_entry_is_reported():
    animals = pd.DataFrame({"entry": [0, 5], "exit": [1, 8], "died": [0, 0]})
    with pytest.warns(dl.DataWarning, match="age 3 to 5. The curve is carried"):
        dl.kaplan_meier(animals, start=3)


def test_animals_are_animals_whatever_else_the_table_holds():
    pd.testing.assert_frame_equal(by_age(QUAIL.assign(deaths=0)), by_age(QUAIL))


@pytest.mark.parametrize("df", [1, 2, 3, 4, 7, 50, 99])
def test_the_log_rank_tests_p_is_scipys(df):
    from scipy.stats import chi2

    from demolab.methods.comparison import _chi_squared_tail

    for statistic in (0, 1e-9, 0.3, 3.84, 40, 120, 900):
        assert _chi_squared_tail(statistic, df) == pytest.approx(chi2.sf(statistic, df), rel=1e-10, abs=0)
