"""What lesson A says, against the course's counts."""

import numpy as np
import pytest

from tests.following import followed, unseen_numbers
from tests.reading import (
    assert_caption,
    assert_explains,
    drawn,
    idle_steps,
    picture,
    prose,
    right_guess,
    underived,
)

COHORT = np.array([1000, 800, 600, 450, 300, 150])
IN_1996 = np.array([1000, 790, 500, 480, 350, 90])
IN_1997 = np.array([1100, 800, 650, 425, 300, 200])
TRUE_RATES = COHORT[1:] / COHORT[:-1]
# Survivors, and those at risk, by age.
FRACTIONS = {
    "cohort": (COHORT[1:], COHORT[:-1]),
    "vertical": (IN_1996[1:], IN_1996[:-1]),
    "two-years": (IN_1997[1:], IN_1996[:-1]),
    "pooled": ([17, 15, 0, 4, 2], [30, 18, 0, 6, 4]),
}


def test_the_prose():
    yearly_growth = 1.2
    assert not underived("A", [TRUE_RATES[:3], 1 - 450 / 600, 450 / 1000, 425 / 500, yearly_growth])
    for pooled in ("S_0 = 17/30", "S_3 = 4/6", "S_4 = 2/4", r"l_2 = 17/30 \times 15/18"):
        assert pooled in prose("A")


def test_in_the_diagram_only_the_vertical_design_leaves_the_diagonals():
    lines = [mark for mark in picture("A", "four-designs").plots[0].marks if mark.label.endswith("animals")]
    for line, (design, (_survivors, at_risk)) in zip(lines, FRACTIONS.items(), strict=True):
        years, ages = (np.diff(values.reshape(-1, 3)[:, :2]) for values in (line.x, line.y))
        assert len(ages) >= np.count_nonzero(at_risk)
        assert np.allclose(ages, 1)
        assert np.allclose(years, design != "vertical")
        assert line.label == ("different animals" if design == "vertical" else "same animals")


@pytest.mark.parametrize("design", FRACTIONS)
def test_each_design_divides_the_right_counts(design):
    for age, (survivors, at_risk) in enumerate(zip(*FRACTIONS[design], strict=True)):
        shown = picture("A", "designs", design=design, age=age)
        assert_caption(shown, age, *([survivors, at_risk, survivors / at_risk] if at_risk else []))
        heights = [mark.y.max() for mark in shown.plots[1].marks if mark.kind == "shapes"]
        assert np.allclose(heights, [k / n for k, n in zip(*FRACTIONS[design], strict=True) if n])


def test_the_age_with_fewer_deaths_is_the_more_dangerous():
    young, old = followed("A", "cohort")
    assert_caption(young, 0, 1000 - 200, 1000, 0.8)
    assert_caption(old, 4, 300 - 150, 300, 0.5)
    assert_explains(
        "A",
        "cohort",
        "Only 300 deer",
        f"so the survival rate was {150 / 300:.3f}",
        f"and the survival rate was {800 / 1000:.3f}",
    )
    assert right_guess("A", "cohort").startswith("At age 4")


def test_a_vertical_table_uses_two_counts_of_one_year():
    shown = followed("A", "one-year")[-1]
    assert_caption(shown, 2, 480, 500, 0.96)
    year, age = (corners.mean(axis=1) for corners in drawn(shown.plots[0], "used for this age", "shapes"))
    assert np.allclose(year, 1996)
    assert np.allclose(year - age, [1994, 1993])
    assert right_guess("A", "one-year").startswith("None")


def test_falling_births_flatter_survival_and_a_good_year_spoils_two_rates():
    factors = [(1 / 1.2, 1 / 1.2), (1, 1), (1 / 0.9, 1 / 0.9), (1.5, 1 / 1.5)]
    for shown, (into, out_of) in zip(followed("A", "vertical"), factors, strict=True):
        assert_caption(shown, 3 / 4, 2, 2 / 3, 3, 3 / 4 * into, 2 / 3 * out_of)
    assert_explains(
        "A",
        "vertical",
        f"appears to be {0.75 / 0.9:.3f}, although it is really 0.750",
        f"an impossible {0.75 * 1.5:.3f}",
        f"too low: {2 / 3 / 1.5:.3f} instead of {2 / 3:.3f}",
    )
    assert right_guess("A", "vertical").startswith("Too high")


def test_a_poor_year_in_a_growing_herd():
    _age, rates = drawn(picture("A", "vertical", growth=0.4, boom=0.5).plots[1], "vertical table")
    assert np.allclose(rates, TRUE_RATES / 1.4 * [1, 1, 0.5, 2, 1])


def test_the_new_fawns_are_in_no_rate():
    captions = [shown.caption for shown in followed("A", "two-years")]
    assert len(captions) == 5
    assert "1100" not in " ".join(captions)
    assert right_guess("A", "two-years").startswith("Nothing")


def test_animals_that_were_not_followed_do_not_count():
    _start, yearlings, gap = followed("A", "pooled")
    assert_caption(yearlings, 1, 3 + 12, 3 + 15, 15 / 18)
    assert "unknown" in gap.caption
    assert right_guess("A", "pooled").startswith("15 of 18")


def test_the_vertical_rates_jump_most():
    for shown, rate in zip(followed("A", "designs")[1:], (0.75, 0.96, 0.85), strict=True):
        assert_caption(shown, 2, None, None, rate)
    jumps = [np.diff(np.divide(*FRACTIONS[design])) for design in ("cohort", "vertical", "two-years")]
    assert np.argmax(np.abs(jumps).sum(axis=1)) == 1
    assert np.all(jumps[0] <= 0)
    assert right_guess("A", "designs").startswith("One year")
    assert_explains(
        "A",
        "designs",
        f"cohort gives {450 / 600:.3f}",
        f"vertical table {480 / 500:.3f}",
        f"two-year design {425 / 500:.3f}",
    )


def test_the_explanations_quote_what_was_shown():
    unseen = {
        "cohort": [],
        "one-year": [],
        "vertical": [10],
        "two-years": [],
        "pooled": [],
        "designs": [1996],
    }
    assert {name: sorted(unseen_numbers("A", name)) for name in unseen} == unseen


def test_every_step_of_a_slider_moves_the_picture():
    assert not list(idle_steps("A"))
