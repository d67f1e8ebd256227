"""Lesson F's questions, worked by hand."""

import pytest

import demolab as dl


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("change", "0.021"),  # 0.03 − 0.18 × 0.04 / 0.8
        ("change", "0.0208"),  # by the logarithm
        ("se", "0.123"),  # √(0.36 × 0.0375 + 0.16 × 0.01)
        ("verdict", "c"),
        ("split", "90"),  # 120 × 0.6 / (0.6 + 0.2)
        ("collars", "480"),  # 80 × (0.098 / 0.04)² = 480.2
        ("collars", "481"),
        ("years", "b"),
    ],
)
def test_the_right_answer(name, answer):
    assert dl.worksheet("F").check(name, answer).outcome == "right"


@pytest.mark.parametrize(
    ("name", "answer", "cause", "words"),
    [
        ("change", "0.0228", "absolute_change", "plain difference"),
        ("change", "-0.02", "unweighted", "leaves out the elasticity"),
        ("change", "0.039", "wrong_way", "r rising"),
        ("se", "0.0564", "variance_of_rate", "divides by Sₓ"),
        ("se", "0.218", "unweighted", "plain sum"),
        ("se", "0.156", "errors_added", "variances that add"),
        ("split", "72", "sensitivity_alone", "elasticities alone"),
        ("split", "80", "doubt_alone", "uncertainty of the rates alone"),
        ("split", "108", "by_variance", "part of the variance"),
        ("split", "30", "other_age", "for age 1"),
        ("collars", "125", "se_as_margin", "which is wider"),
        ("collars", "400", "extra_only", "how many more"),
    ],
)
def test_a_slip_is_named(name, answer, cause, words):
    feedback = dl.worksheet("F").check(name, answer)
    assert (feedback.outcome, feedback.cause) == ("wrong", cause)
    assert words in feedback.text
