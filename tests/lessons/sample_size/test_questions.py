"""Lesson 7.11's questions, each worked here from its wording."""

from math import ceil, sqrt

from statsmodels.stats.proportion import proportion_confint

from tests.answering import assert_chosen, assert_marked


def planning_slips(n, corrected=lambda n: n):
    return {
        "not_rounded_up": (int(corrected(n)), "whole number"),
        "z_not_squared": (ceil(corrected(n / 1.96)), "it is squared"),
        "whole_width": (ceil(corrected(n / 4)), "whole width"),
        "half_error": (ceil(corrected(n * 4)), "not halve"),
    }


def test_the_toads():
    assert_marked("7.11", "no-pilot", 267, **planning_slips(1.95996**2 * 0.25 / 0.0036))
    assert_marked(
        "7.11", "pilot", 225, pilot_unused=(267, "worst case"), **planning_slips(1.95996**2 * 0.21 / 0.0036)
    )


def test_the_goats():
    assert_marked(
        "7.11",
        "island",
        54,
        uncorrected=(97, "7.25"),
        **planning_slips(96.036, lambda n: 120 * n / (119 + n)),
    )


def test_the_lynx():
    sd = sqrt(0.75 * 0.25 / 40)
    assert_marked(
        "7.11",
        "budget",
        1.96 * sd,
        pilot_unused=(0.98 / sqrt(40), "worst case"),
        whole_width=(3.92 * sd, "whole width"),
        z_lost=(sd, "one SD"),
    )


def test_the_turtles():
    upper = proportion_confint(3, 20, method="wilson")[1]
    assert_chosen("7.11", "cautious", f"{upper:.2f}")


def test_the_failing_collars():
    assert_marked(
        "7.11",
        "losses",
        108,
        added_on=(102, "extra collars"),
        taken_off=(61, "would be left"),
        by_failures=(324, "proportion that fails"),
    )
