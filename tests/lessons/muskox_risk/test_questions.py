"""Lesson D's questions, each worked here from its wording or taken from the course."""

from tests.answering import assert_chosen, assert_marked


def test_one_year_by_hand():
    """Animals 2 and 5 die; 2, 3 and 6 leave a young."""
    assert_marked(
        "D",
        "draws",
        6 + 3,
        no_young=(6, "survivors alone"),
        no_deaths=(8 + 3, "whole herd"),
        orphans_lost=(6 + 2, "independent"),
    )


def test_the_interpretations():
    assert_chosen("D", "statement", "die out within 30 years")
    assert_chosen("D", "two-herds", "distant island")


def test_the_founders():
    q = 0.29209
    assert_marked(
        "D",
        "founders",
        q**3,
        divided=(q / 3, "Dividing"),
        added=(3 * q, "adds"),
        any_line=(1 - (1 - q) ** 3, "at least one"),
        ten_years=(0.25015**3, "ten years"),
    )


def test_the_printed_minima():
    assert_marked(
        "D",
        "risk",
        0.055,
        threshold_only=(0.016, "exactly"),
        threshold_lost=(0.039, "leaves out"),
        row_too_many=(0.09, "size above"),
        above=(0.945, "staying above"),
        not_divided=(55, "Out of how many"),
    )


def test_the_typical_growth():
    assert_marked(
        "D",
        "typical",
        0.9 ** (1 / 3),
        arithmetic_mean=(3.2 / 3, "arithmetic"),
        all_years=(0.9, "all three years"),
    )
