"""What lesson B says, against counts made by hand, exact expectations and statsmodels."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binom, chi2
from statsmodels.duration.survfunc import survdiff

import demolab as dl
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
from tools.lessons import part

# The twelve hares, in months 1 to 12.
AT_RISK = np.array([8, 6, 7, 5, 5, 5, 6, 4, 3, 3, 3, 3])
DEATHS = np.array([1, 0, 3, 0, 0, 0, 2, 1, 0, 0, 0, 0])
CURVE = np.cumprod(np.append(1, 1 - DEATHS / AT_RISK))
TRUTH = 0.88**12


def mean_nelson_aalen(animals):
    """Exact, by carrying the estimate's weight through each number that may be left alive."""
    before, after = np.indices((animals + 1, animals + 1))
    step = binom.pmf(after, before, 0.88) * np.exp(-(before - after).clip(0) / before.clip(1))
    return np.linalg.matrix_power(step, 12)[animals].sum()


def log_rank_by_month(hares):
    """The field's excess of deaths, and its p-value."""
    excess = variance = 0
    for month in range(1, 13):
        watched = hares[(hares["entry"] < month) & (month <= hares["exit"])]
        dead, field = (watched["exit"] == month) & (watched["died"] == 1), watched["group"] == "field"
        n, d, share = len(watched), dead.sum(), field.mean()
        excess += (dead & field).sum() - d * share
        variance += d * share * (1 - share) * (n - d) / (n - 1)
    return excess, chi2.sf(excess**2 / variance, 1)


def habitats(seed, animals, field):
    """The hares behind the explorer, and statsmodels' p-value for them."""
    studies = [
        part("shared", "collars.py")
        .one_study(2 * seed + group, animals=animals, survival=survival, end=12)
        .assign(group=group)
        for group, survival in enumerate((0.92, field))
    ]
    both = pd.concat(studies)
    return studies[1], survdiff(*(both[column].to_numpy() for column in ("exit", "died", "group")))[1]


def test_the_prose():
    excess, p_value = log_rank_by_month(dl.dataset("simulated-habitats"))
    rates, custom = np.sum(DEATHS / AT_RISK), 0.05
    assert not underived("B", [CURVE, TRUTH, rates, np.exp(-rates), p_value, custom])
    for words in (
        f"About {excess:.0f} more field hares died",
        f"survival to 12 months is {CURVE[12]:.2f}",
        f"in this simulation is {TRUTH:.3f}",
        f"add up to {rates:.3f}",
        f"simulated hares it is {p_value:.3f}",
        f"here {(3 + 7) // 2} months",
    ):
        assert words in prose("B")
    assert np.flatnonzero(np.isclose(CURVE, 0.5)).tolist() == [3, 4, 5, 6]


def test_the_hares_that_the_prose_names():
    hares = dl.dataset("simulated-hares")
    named = {4: [0, 12, 0], 5: [0, 1, 0], 6: [0, 1, 1], 9: [2, 5, 0], 12: [6, 12, 0]}
    assert {hare: hares.loc[hare].tolist() for hare in named} == named
    assert hares.index[hares["entry"] == 0].tolist() == list(range(1, 9))
    assert 5 in hares["entry"].tolist()
    assert (hares["died"].sum(), len(hares)) == (7, 12)


def test_the_lifelines_say_who_is_at_risk_in_month_5():
    plot = picture("B", "lifelines").plots[0]
    texts = [mark.label for mark in plot.marks if mark.kind == "text"]
    stories = [text for text in texts if text.startswith("Hare")]
    verdicts = [text for text in texts if text in ("yes", "no")]
    hares = dl.dataset("simulated-hares").loc[[int(story.split()[1].rstrip(":")) for story in stories]]
    assert dict(zip(hares.index, verdicts, strict=True)) == {
        1: "yes",
        2: "no",
        4: "yes",
        5: "no",
        10: "yes",
        12: "no",
    }
    assert drawn(plot, "followed")[0].tolist() == hares[["entry", "exit"]].to_numpy().ravel().tolist()
    assert ["dead" in story for story in stories] == (hares["died"] == 1).tolist()
    assert ["late" in story for story in stories] == (hares["entry"] > 0).tolist()


@pytest.mark.parametrize("month", range(1, 13))
def test_the_cursor_counts_each_month(month):
    shown, n, d = picture("B", "cursor", age=month), AT_RISK[month - 1], DEATHS[month - 1]
    assert_caption(shown, month, n, d, CURVE[month - 1], 1, d, n, CURVE[month])
    assert len(drawn(shown.plots[0], "at risk")[0]) == 2 * n


def test_the_later_death_takes_the_larger_share_but_the_smaller_step():
    assert [int(shown.caption.split()[1]) for shown in followed("B", "cursor")] == [3, 1, 5, 6, 8]
    assert (CURVE[1] / CURVE[0], CURVE[8] / CURVE[7]) == pytest.approx((7 / 8, 3 / 4))
    assert CURVE[0] - CURVE[1] > CURVE[7] - CURVE[8]
    assert_explains(
        "B", "cursor", f"month 8, one of {AT_RISK[7]} hares", f"month 1, one of {AT_RISK[0]} dies"
    )
    assert right_guess("B", "cursor").startswith("The one in month 8")


@pytest.mark.parametrize(("loss", "destroyed"), [(0.05, 0), (0, 0.5), (0.05, 0.5)])
def test_silent_radios(loss, destroyed):
    """Hiding a share of the deaths thins the hazard by that share; counting losses dead adds theirs."""
    _months, truth, _hares, censored, dead = captions_by_seed("B", "radios", loss=loss, destroyed=destroyed)
    assert truth == pytest.approx(TRUTH, abs=5e-4)
    assert censored.mean() == pytest.approx(TRUTH ** (1 - destroyed), abs=0.01)
    assert dead.mean() == pytest.approx(TRUTH * (1 - loss) ** 12, abs=0.01)
    if destroyed:
        assert typical(np.round(censored / TRUTH) == 2)
    if loss:
        assert typical(dead < 0.7 * TRUTH)
    seen = [shown.caption for shown in followed("B", "radios")]
    assert picture("B", "radios", loss=loss, destroyed=destroyed).caption in seen
    assert_explains("B", "radios", f"about twice the true {TRUTH:.3f}")
    assert right_guess("B", "radios").startswith("Too high")


def test_flat_batteries_cost_precision_but_bring_no_bias():
    sound = captions_by_seed("B", "batteries")[3]
    *_others, censored, dead = captions_by_seed("B", "batteries", loss=0.15)
    assert censored.mean() == pytest.approx(TRUTH, abs=0.01)
    assert censored.std() > 1.5 * sound.std()
    assert typical(dead < TRUTH / 4)
    seen = [numbers_in(shown.caption)[3] for shown in followed("B", "batteries")[1:]]
    assert min(seen) < TRUTH < max(seen)
    assert right_guess("B", "batteries").startswith("About right")


def test_five_hares():
    _months, _truth, product, _zero, collapsed, exponential = captions_by_seed(
        "B", "small-samples", animals=5
    )
    assert product.mean() == pytest.approx(TRUTH, abs=0.002)
    assert collapsed.mean() == pytest.approx(100 * (1 - TRUTH) ** 5, abs=0.5)
    assert exponential.mean() == pytest.approx(mean_nelson_aalen(5), abs=0.002)
    assert typical(
        (abs(product - TRUTH) < 0.015) & (abs(collapsed - 30) <= 3) & (exponential.round(1) == 0.3)
    )
    assert_explains(
        "B",
        "small-samples",
        f"ends at 0 in about {(1 - TRUTH) ** 5:.0%}",
        f"close to the true {TRUTH:.3f}",
        f"averages about {mean_nelson_aalen(5):.1f}",
    )
    assert right_guess("B", "small-samples").startswith("Kaplan-Meier")


def test_two_hundred_hares_leave_a_gap_and_late_tags_no_bias():
    *_five, many, late = (
        [mark.y[12] for mark in shown.plots[1].marks[:2]] for shown in followed("B", "small-samples")
    )
    assert many == pytest.approx([TRUTH, mean_nelson_aalen(200)], abs=0.003)
    assert 0.02 < mean_nelson_aalen(200) - TRUTH < 0.03
    assert late[0] == pytest.approx(TRUTH, abs=0.003)
    assert typical(abs(captions_by_seed("B", "small-samples", animals=200, late=0.8)[2] - TRUTH) < 0.005)


@pytest.mark.parametrize(
    ("animals", "field", "share"), [(40, 0.84, 4 / 5), (10, 0.84, 0.3), (10, 0.92, 0.05)]
)
def test_how_often_a_study_is_significant(animals, field, share):
    significant = np.mean([habitats(seed, animals, field)[1] < 0.05 for seed in range(1, 401)])
    assert significant == pytest.approx(share, abs=2.5 * np.sqrt(share * (1 - share) / 400))
    assert_explains(
        "B", "groups", "4 studies in 5 find the difference with 40", "3 in 10 do with 10", "one study in 20"
    )
    assert right_guess("B", "groups").startswith("About 4 in 5")


def test_the_caption_gives_the_tests_verdict_in_plain_figures():
    stops = [(1, 40, 0.84), (2, 40, 0.84), (3, 40, 0.84), (3, 10, 0.84), (3, 10, 0.92)]
    pictures = [*followed("B", "groups"), picture("B", "groups", animals=200, field=0.76)]
    for shown, stop in zip(pictures, [*stops, (1, 200, 0.76)], strict=True):
        field, p_value = habitats(*stop)
        assert_caption(shown, field["died"].sum(), None, max(p_value, 0.001), 95)
        assert ("not significant" in shown.caption) == (p_value >= 0.05)
        assert ("p < 0.001" in shown.caption) == (p_value < 0.001)


def test_the_explanations_quote_what_was_shown():
    """The others are the long-run figures derived above."""
    derived = {"cursor": set(), "radios": set(), "small-samples": {0.3, 30}, "groups": {3, 20}}
    assert all(unseen_numbers("B", name) <= numbers for name, numbers in derived.items())


def test_every_step_of_a_slider_moves_the_picture():
    assert not list(idle_steps("B"))
