"""Lesson B's questions, worked by hand."""

from math import exp

from tests.answering import assert_chosen, assert_marked


def test_nelson_aalen():
    assert_marked(
        "B",
        "nelson-aalen",
        exp(-(0.1 + 0.25 + 0.4)),
        kaplan_meier=(0.9 * 0.75 * 0.6, "Kaplan-Meier's"),
        pooled=(exp(-5 / 23), "class"),
        span_short=(exp(-(0.1 + 0.25)), "beginning of month 3"),
        survival_rates=(exp(-(0.9 + 0.75 + 0.6)), "survival rates"),
    )


def test_interpretation():
    assert_chosen("B", "harmless", "batteries")
    assert_chosen("B", "p-value", "little power")
