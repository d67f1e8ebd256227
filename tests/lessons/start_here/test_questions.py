"""The start page's questions, worked by hand."""

from tests.answering import assert_chosen, assert_marked


def test_alive():
    assert_marked(
        "0",
        "alive",
        98,
        one_year=(140, "reach age 1"),
        same_deaths=(80, "twice"),
        share=(0.49, "the proportion"),
        three_years=(68.6, "reach age 3"),
        dead=(102, "die before"),
    )


def test_meaning():
    assert_chosen("0", "meaning", "Half are alive")
