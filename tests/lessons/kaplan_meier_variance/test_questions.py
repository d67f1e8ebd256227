"""Lesson 7.10's questions, worked by hand."""

import pytest

from tests.answering import assert_chosen, assert_marked


@pytest.mark.parametrize("at_risk", [9, 5])
def test_cox_oakes_takes_either_n(at_risk):
    assert_marked(
        "7.10",
        "cox-oakes",
        0.39**2 * 0.61 / at_risk,
        square_lost=(0.39 * 0.61 / at_risk, "squared"),
        all_collared=(0.39**2 * 0.61 / 28, "all the bears"),
    )


def test_interpretation():
    assert_chosen("7.10", "flat", "still uncertain")
    assert_chosen("7.10", "report", "under half")
