"""Each claim of lesson E, at the settings that its reader is told to use."""

import math

import nbformat
import numpy as np
import pandas as pd
import pytest
from scipy import stats

import demolab as dl
from demolab.course.course import OURS
from demolab.course.explorers import explorers_of, predictions_of
from tests.following import followed, numbers_in, unseen_numbers

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")

CELLS = nbformat.read(OURS / "notebooks" / "E_your_own_data.ipynb", 4).cells
PROSE = "\n".join(cell.source for cell in CELLS if cell.cell_type == "markdown")
HARES = dl.dataset("simulated-habitats")


def survival(group, months, late_entry=True):
    """The product of the monthly rates, counted hare by hare."""
    entry, exit_, died = HARES.loc[HARES["group"] == group, ["entry", "exit", "died"]].to_numpy().T
    at_risk = [np.sum((entry * late_entry < month) & (month <= exit_)) for month in months]
    return math.prod(1 - died[exit_ == month].sum() / n for month, n in zip(months, at_risk, strict=True))


def explanation(name):
    return predictions_of("E")[name]().explanation


def curves(picture):
    return {mark.label: mark.y[:-1] for mark in picture.plots[0].marks if mark.kind == "line"}


def test_a_starting_age_starts_afresh_and_keeps_the_deaths_at_that_age():
    whole, late, later, nelson_aalen, _plain = followed("E", "survival")
    assert "Deaths count from age 6 on, that age included." in late.caption
    for group, first_step in (("forest", 0.92), ("field", 0.84)):
        line = curves(late)[group]
        assert (line[0], round(line[2], 2)) == (1, first_step) == (1, round(survival(group, [6]), 2))
        assert line[-1] == pytest.approx(survival(group, range(6, 13)))
        assert line[-1] > curves(whole)[group][-1]
        assert curves(later)[group][-1] == pytest.approx(survival(group, range(7, 13)))
    for words, first in (("Their survival to 12 months is", 6), ("start at 6.5: survival is then", 7)):
        forest, field = (survival(group, range(first, 13)) for group in ("forest", "field"))
        assert f"{words} {forest:.3f} in the forest and {field:.3f} in the field" in explanation("survival")
    assert curves(nelson_aalen)["forest"][-1] > curves(nelson_aalen)["field"][-1]
    assert f"{dl.log_rank(HARES.query('exit >= 6')).statistic:.2f}" in late.caption
    assert late.plots[1].marks[-1].label == "5" == str(len(HARES.query("group == 'field' and exit == 12")))
    assert "only 5 hares are at risk" in explanation("survival")


def test_two_ages_fewer_halve_z():
    whole, cut, chapman_robson = (numbers_in(picture.caption) for picture in followed("E", "catches"))
    assert cut[2] == round(math.log(112 / 58) / 2, 4)
    assert cut[2] / whole[2] == pytest.approx(0.5, abs=0.01)
    assert cut[5] - cut[4] > 5 * (whole[5] - whole[4])
    assert f"from {whole[2]:.2f} to {cut[2]:.2f}" in explanation("catches")
    assert f"method gives {chapman_robson[2]:.2f}" in explanation("catches")


def test_each_slider_of_the_catch_curve_leaves_room_for_three_ages():
    explorer = explorers_of("E")["catches"]()
    assert explorer.picture(first_age=max(explorer.controls["first_age"].values)).caption.startswith(
        "From ages 4 to 6"
    )
    assert min(explorer.controls["last_age"].values) == 2


def test_r_is_not_in_proportion_to_fertility():
    pictures = followed("E", "growth")
    (r0, _, r, _), (half_r0, _, half_r, _), fifth, less = (numbers_in(p.caption)[-4:] for p in pictures)
    assert half_r0 == pytest.approx(r0 / 2, abs=0.001)
    assert 0.5 < half_r / r < 0.6
    assert dl.growth_rate([0, 1], [1, 0.5], [0, 4 / 2]).r == pytest.approx(0, abs=1e-9)  # an R₀ of 2, halved
    assert fifth[0] > 1 > less[0]
    assert fifth[2] > 0 > less[2]
    before, after = (picture.plots[1].marks[-1] for picture in pictures[:2])
    assert after.x @ after.y > before.x @ before.y
    assert f"by less than half, from {r:.4f} to {half_r:.4f}" in explanation("growth")
    assert "Between 0.20 and 0.15" in explanation("growth")


def test_the_horizon_matters_more_than_the_random_numbers():
    explorer = explorers_of("E")["risk"]()

    def risk(**settings):
        return explorer.picture(**settings).plots[0].marks[-1].y[0]

    runs = np.array(
        [[risk(seed=s), risk(seed=s, years=20), risk(seed=s, years=20, threshold=20)] for s in range(1, 101)]
    )
    assert numbers_in(explorer.picture().caption)[:3] == [47, 29, 10]
    ten, twenty, lower = runs.T
    assert np.mean(np.abs(np.diff(ten)) < 0.025) >= 0.9
    assert np.mean((twenty > 1.8 * ten) & (twenty < 2.8 * ten) & (lower < twenty / 2)) >= 0.9
    assert not unseen_numbers("E", "risk")


@pytest.mark.parametrize("last", [1, 12, 47, 100, 123_456])
def test_a_decline_is_to_a_threshold_below_the_last_count(last):
    counts = pd.DataFrame({"year": [1, 2, 3], "count": [last + 2, last + 5, last]})
    explorer = explorers_of("E")["risk"](counts)
    highest = max(explorer.controls["threshold"].values)
    assert 0.9 * last < highest < last
    assert numbers_in(explorer.picture(threshold=highest).caption)[:2] == [last, highest]


def test_errors_of_counting_give_a_steady_population_a_risk():
    rng = np.random.default_rng(1)
    counts = np.round(100 * rng.lognormal(0, 0.1, 30))  # of a population that is always 100
    assert dl.simulate(100, years=10, growth=counts[1:] / counts[:-1], seed=1).risk(70).estimate > 0.1


def test_the_numbers_in_the_prose():
    assert f"Of our {len(HARES)} hares, {np.sum(HARES['entry'] > 0)} were tagged some months" in PROSE
    with_entry, without = (survival("forest", range(1, 13), late) for late in (True, False))
    assert f"from {with_entry:.4f} to {without:.4f}" in PROSE
    days = [
        (np.datetime64(end) - np.datetime64(start)).astype(int)
        for start, end in (("2024-02-01", "2024-10-02"), ("2024-01-02", "2024-02-10"))
    ]
    assert f"for {days[0]} days after tagging, or for {days[1]}" in PROSE
    assert dl.kaplan_meier(dl.read_counts("week,alive,dead\n1,45,5\n2,36,9")).table["S_x"].iloc[1] == 0.8
    assert f"would give {1 - 9 / 36}" in PROSE


def test_the_voles_estimate_is_schnabels_with_poisson_limits():
    nights = pd.read_csv(OURS / "notebooks/templates/recaptures.csv", skiprows=1)
    newly_marked = nights["caught"] - nights["recaptured"]
    assert nights["marked before"].tolist() == [0, *newly_marked.cumsum()[:-1]]
    products, recaptures = nights["marked before"] @ nights["caught"], nights["recaptured"].sum()
    lower = products / stats.gamma.ppf(0.975, recaptures + 1)
    upper = products / stats.gamma.ppf(0.025, recaptures)
    assert (
        f"of {products / recaptures:.0f} voles, with 95% confidence limits of {lower:.0f} and {upper:.0f}"
        in PROSE
    )


def test_the_marmots_file_is_their_data_set():
    table, marmots = (
        dl.read_life_table(OURS / "notebooks/templates/life_table_counts.csv"),
        dl.dataset("marmots"),
    )
    assert table.attrs["at_risk"] == marmots["alive"].tolist()
    np.testing.assert_allclose(table, marmots[table.columns], atol=5e-5)


@pytest.mark.parametrize(
    ("name", "answer", "cause", "words"),
    [
        ("afterwards", 13 / 18, None, "Right"),
        ("afterwards", 8 / 13, "left_for_at_risk", "left after"),
        ("afterwards", 13 / 20, "since_the_start", "since the study began"),
        ("fertility", 2.25, None, "Right"),
        ("fertility", 4.5, "sons_included", "sons"),
        ("fertility", 0.675, "per_newborn", "females born"),
        ("entry", "c", None, "Both are ages"),
        ("uncounted", "b", None, "left out"),
    ],
)
def test_the_questions(name, answer, cause, words):
    feedback = dl.worksheet("E").check(name, answer)
    assert (feedback.outcome, feedback.cause) == ("wrong" if cause else "right", cause)
    assert words in feedback.text
