"""The two exercises, and the lessons' questions that share their slips.

Each value is printed in the course, or worked here from the printed columns.
"""

import itertools
import math
import re

import numpy as np
import pytest

import demolab as dl

# The quail's columns, as the course's sheet gives them.
D = np.array([0, 0, 1, 2, 1, 0, 0, 1, 0, 0, 0, 0, 2, 1, 0, 2, 1])
C = np.array([0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0])
A = np.array([0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 3, 2, 0, 2, 0])
N = np.array([10, 10, 10, 9, 7, 6, 7, 6, 5, 5, 5, 5, 5, 6, 7, 6, 6])
SHEETS_N = np.array([10, 10, 8, 7, 6, 6, 6, 5, 5, 5, 5, 5, 3, 5, 6, 4, 5])
L = np.array([1, 1, 0.9, 0.7, 0.6, 0.6, 0.6, 0.5, 0.5, 0.5, 0.5, 0.5, 0.3, 0.25, 0.25, 1 / 6, 5 / 36])
S, SD, ALIVE = 1 - D / N, L * np.sqrt((1 - L) / N), np.append(np.zeros(16), 5)
# The bears from 2.5 to 10.5, and on to 28.5 with the gaps left open.
BEAR_N = np.array([7, 7, 7, 7, 6, 6, 9, 8, 9])
BEAR_S = np.array([1, 5 / 7, 6 / 7, 6 / 7, 1, 5 / 6, 1, 1, 8 / 9])
ALL_S = np.array([*BEAR_S, 1, 1, 1, 1, 2 / 3, 1, np.nan, 1, 1, 1, 1, 1 / 2, np.nan, np.nan, 1, 1 / 2, 1, 1])
ALL_N = np.array([*BEAR_N, 5, 2, 3, 2, 3, 1, 0, 1, 1, 2, 2, 2, 0, 0, 2, 2, 1, 1])
SPAN, G = 6 / 7 * 5 / 6 * 8 / 9, 1 / 42 + 1 / 30 + 1 / 72
H, V = 1 / 7 + 1 / 6 + 1 / 9, 1 / 49 + 1 / 36 + 1 / 81


def gaps(*rates):
    filled = ALL_S.copy()
    filled[np.isnan(filled)] = rates
    return filled


def before(column):
    return np.cumsum(column) - column


def collars(s, z=1.96**2, error=0.05):
    return math.ceil(z * s * (1 - s) / error**2)


# For each question: its right answers, then (value, words) for each cause.
KNOWN = {
    ("quail", "deaths"): ([D], {
        "lost_as_dead": (D + C, "lost animals as dead"),
        "survivors_as_dead": (D + ALIVE, "outlived the study"),
        "exits_as_deaths": (D + C + ALIVE, "every exit"),
        "by_entry": ([8, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], "by their entry"),
        "running_total": (np.cumsum(D), "running totals"),
        "miscount": (D - (np.arange(17) == 12), "week 13 is out by one"),
        "shifted": ([0, *D[:-1]], "one row out of place"),
        "value_missing": (np.delete(D, 5), "left out, near week 7"),
        "value_extra": (np.insert(D, 0, 0), "one row out|too many"),
        "wrong_row": ([*D[:7], 0, 1, *D[9:]], "week 8 and week 9"),
    }),
    ("quail", "censored"): ([C, C + ALIVE], {
        "deaths_as_censored": (C + D + ALIVE, "includes the deaths"),
        "survivors_only": (ALIVE, "only the birds alive"),
    }),
    ("quail", "added"): ([A], {
        "first_birds_added": ([10, *A[1:]], "count them twice"),
        "added_late": ([0, *A[:-1]], "one week late"),
    }),
    ("quail", "at_risk"): ([N, SHEETS_N, SHEETS_N - ALIVE, [0, *N[1:]]], {
        "tagged_age": (N + A, "another convention"),
        "entry_ignored": (19 - before(D + C), "from the start"),
        "lost_left_out": (N - [2, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0], "lost birds out"),
        "never_lost": (10 + before(A - D), "keeps the lost birds"),
        "never_dead": (10 + before(A - C), "keeps the dead birds"),
        "never_added": (10 - before(D + C), "never adds"),
    }),
    ("quail", "rates"): ([S], {
        "deaths_twice": (1 - D / SHEETS_N, "How many began the week"),
        "everyone": (1 - D / 19, "all the animals"),
        "first_n": (1 - D / 10, "birds of week 1"),
        "as_a_cohort": (N[1:] / N[:-1], "suits a cohort"),
        "survivorship": (L, "the next step"),
        "complement": (D / N, "dying for surviving"),
        "brackets_misplaced": ((1 - D) / N, "another order"),
        "miscount": ([*S[:7], 1, *S[8:]], r"week 8 is out by one \(Dₓ\)"),
    }),
    ("quail", "survivorship"): ([L, [1, *L[:-1]], [1, *L]], {
        "not_seen_dead": (1 - np.cumsum(D) / 19, "not seen dead"),
        "one_class": (S, "single class"),
        "rate_above": (S * [1, *S[:-1]], "by the rate above"),
        "as_a_cohort": (N / 10, "suits a cohort"),
        "percentage": (100 * L, "percentage"),
        "rounded": (L.round(1), "rounded too far"),
    }),
    ("quail", "final"): ([0.1389, 0.14], {
        "span_short": (0.1667, "one week early"),
        "seen_alive": (5 / 19, "alive at the end"),
        "mean_of_rates": (S.mean(), "mean weekly rate"),
        "deaths_twice": (0.0444, "Note 10"),
        "tagged_age": (0.2071, "another convention"),
        "entry_ignored": (0.3376, "from the start"),
        "lost_as_dead": (0.0907, "lost animals as dead"),
        "lost_left_out": (0.1215, "leaves the lost birds out"),
        "not_seen_dead": (0.4211, "not seen dead"),
        "rounded": (0.1, "rounded too far"),
        "whole_column": (L, "whole column"),
    }),
    ("quail", "variance"): ([SD**2, L**2 * (1 - L) / [*N[1:], np.nan], L**2 * (1 - L) / SHEETS_N], {
        "square_lost": (L * (1 - L) / N, "is squared"),
        "greenwood": (L**2 * np.cumsum(D / (N * (N - D))), "Greenwood"),
        "everyone": (L**2 * (1 - L) / 19, "all the animals"),
        "n_less_one": (L**2 * (1 - L) / (N - 1), "N − 1"),
        "brackets": (L**2 * 1 - L / N, "cannot be negative.*Brackets"),
        "sd_for_variance": (SD, "standard deviation"),
        "wrong_column": (S**2 * (1 - S) / N, "Sₓ is used in place of lₓ|single class"),
    }),
    ("quail", "sd"): ([SD, L * np.sqrt((1 - L) / [*N[1:], np.nan])], {
        "variance_for_sd": (SD**2, "square root"),
        "root_as_power": (SD**2 / 2, "wrong power or root"),
    }),
    ("quail", "lower"): ([L - 1.96 * SD], {
        "other_limit": (L + 1.96 * SD, "other limit"),
        "variance_for_sd": (L - 1.96 * SD**2, "square root"),
        "z_lost": (L - SD, "z is left out"),
        "other_z": (L - 1.645 * SD, "Another z"),
    }),
    ("quail", "upper"): ([L + 1.96 * SD], {
        "other_limit": (L - 1.96 * SD, "other limit"),
        "clipped": (np.minimum(L + 1.96 * SD, 1), "cut off"),
        "wrong_column": (S + 1.96 * SD, "Sₓ is used in place of lₓ"),
    }),
    ("bears", "rates"): ([BEAR_S], {
        "as_a_cohort": ([*BEAR_N[1:], 5] / BEAR_N, "suits a cohort"),
        "survivorship": (np.cumprod(BEAR_S), "a later step"),
        "shifted": ([0, *BEAR_S[:-1]], "should be for age 2.5"),
    }),
    ("bears", "rate_variances"): ([BEAR_S * (1 - BEAR_S) / (BEAR_N - k) for k in (0, 1)], {
        "one_animal": (BEAR_S * (1 - BEAR_S), "single animal"),
        "brackets": (BEAR_S * (1 - BEAR_S) / BEAR_N - 1, "Brackets"),
    }),
    ("bears", "from_first_age"): ([0], {"first_row_lost": (0.4368, "starts at 2.5")}),
    ("bears", "curve"): ([np.cumprod(gaps(1, 1, 1)), np.cumprod([1, *gaps(1, 1, 1)[:-1]])], {
        "gap_as_death": (np.cumprod(gaps(0, 0, 0)), "No bear was seen to die"),
        "gap_empty": (np.cumprod(ALL_S), "left as 0/0"),
        "interpolated": (np.cumprod(gaps(1, 0.75, 0.75)), "comes later"),
        "one_class": (gaps(1, 1, 1), "single class"),
        "from_first_row": (np.zeros(27), "Note 7"),
        "as_a_cohort": (ALL_N / 7, "suits a cohort"),
    }),
    ("bears", "span_survival"): ([SPAN], {
        "span_long": (SPAN * 2 / 3, "one age class too many"),
        "span_late": (5 / 6 * 8 / 9, "one age class late"),
        "span_shifted": (5 / 6 * 8 / 9 * 2 / 3, "all one too late"),
        "span_early": (6 / 7 * SPAN, "starts one age class early"),
        "from_first_age": (0.3883, "survival from 2.5"),
        "pooled": (54 / 57, "pools all the classes"),
        "as_a_cohort": (3 / 7, "suits a cohort"),
    }),
    ("bears", "greenwood"): ([SPAN**2 * G], {
        "next_row": (SPAN**2 * (1 / 42 + 1 / 54 + 1 / 45), "Note 5"),
        "other_sum": (SPAN**2 * V, "Nelson-Aalen's sum"),
        "square_lost": (SPAN * G, "is squared"),
        "sum_alone": (G, "only the sum"),
    }),
    ("bears", "cox_oakes"): ([SPAN**2 * (1 - SPAN) / 2, 0.0491], {
        "square_lost": (SPAN * (1 - SPAN) / 2, "is squared"),
        "first_n": (SPAN**2 * (1 - SPAN) / 7, "at the start"),
        "total_n": (SPAN**2 * (1 - SPAN) / 57, "adds up the N"),
    }),
    ("bears", "nelson_aalen"): ([math.exp(-H)], {
        "kaplan_meier": (SPAN, "Kaplan-Meier's product"),
        "pooled": (math.exp(-3 / 57), "pools all the classes"),
        "sum_alone": (H, "only the sum"),
        "sign": (math.exp(H), "between 0 and 1.*sign"),
        "base_ten": (10**-H, "Base 10"),
        "exponential_lost": (1 - H, "exponential is not taken"),
    }),
    ("bears", "nelson_aalen_variance"): ([math.exp(-2 * H) * V], {
        "other_survival": (SPAN**2 * V, "squares the Kaplan-Meier"),
        "other_sum": (math.exp(-2 * H) * G, "Greenwood's sum"),
        "square_lost": (math.exp(-H) * V, "is squared"),
        "sum_alone": (V, "only the sum"),
    }),
    ("bears", "interpolated"): ([0.0364], {
        "carried": (0.0648, "carries the curve across"),
        "gap_as_death": (0, "No bear was seen to die"),
        "gap_once": (0.0648 * 0.75, "only one class"),
    }),
    ("bears", "collars"): ([77, collars(0.947), collars(0.95)], {
        "not_rounded_up": (76, "rounded up"),
        "z_not_squared": (collars(54 / 57, z=1.96), "it is squared"),
        "whole_width": (collars(54 / 57, error=0.1), "not the whole width"),
        "half_error": (collars(54 / 57, error=0.025), "Do not halve"),
        "pilot_unused": (385, "worst case"),
        "cautious": (190, "cautious plan"),
        "whole_span": (collars(SPAN), "all ten years"),
        "mean_of_rates": (collars(1 - H / 10), "averages the ten rates"),
    }),
    ("A", "rate"): ([72 / 96], {
        "from_birth": (72 / 240, "survival from birth"),
        "class_before": (96 / 240, "from age 0 to 1"),
        "class_after": (18 / 72, "from age 2 to 3"),
        "died": (24 / 96, "proportion that died"),
        "upside_down": (96 / 72, "upside down"),
        "minus_for_divide": (24, "A difference is taken"),
        "unchanged": (96, "one of the numbers given"),
        "odds": (72 / 24, "divides by the rest"),
    }),
    ("B", "at-risk"): ([4], {
        "tagged_age": (5, "another convention"),
        "entry_ignored": (7, "from the start"),
        "left_at_end": (2, "left at the end"),
        "lost_not_at_risk": (3, "still at risk"),
        "everyone": (8, "all the animals"),
    }),
    ("B", "survival"): ([3 / 4 * 3 / 4 * 4 / 5], {
        "tagged_age": (4 / 5 * 4 / 5 * 4 / 5, "another convention"),
        "entry_ignored": (7 / 8 * 6 / 7 * 4 / 5, "from the start"),
        "left_at_end": (2 / 3 * 1 / 2 * 3 / 4, "left at the end"),
        "lost_not_at_risk": (3 / 4 * 2 / 3 * 4 / 5, "still at risk"),
        "everyone": ((7 / 8) ** 3, "all the animals"),
        "lost_as_dead": (3 / 4 * 2 / 4 * 4 / 5, "lost animals as dead"),
        "not_seen_dead": (5 / 8, "not seen dead"),
        "added_for_multiplied": (3 / 4 + 3 / 4 + 4 / 5, "Adding and multiplying"),
    }),
    ("B", "expected"): ([0.75], {
        "equal_split": (1.5, "equally"),
        "other_group": (2.25, "expected in the forest"),
        "one_death": (0.25, "by the number of deaths"),
        "death_rate": (3 / 40, "death rate of all"),
        "ratio": (1, "forest hares alone"),
        "whole_hares": (1, "not rounded to whole"),
    }),
    ("7.9", "wald"): ([0.92 + 1.96 * math.sqrt(0.92 * 0.08 / 25)], {
        "stopped_early": (1.96 * math.sqrt(0.92 * 0.08 / 25), "only one part of the formula"),
        "brackets_misplaced": (0.92 + 1.96 * math.sqrt(0.92 * 0.08) / 25, "another order"),
    }),
    ("7.11", "pilot"): ([225], {
        "square_lost": (collars(0.7, error=0.06**0.5), "square is left out"),
        "percent_unconverted": (1.96**2 * 0.21 / 36, "E is put in as a percentage"),
    }),
    ("7.10", "survival"): ([36 / 49], {"span_long": (30 / 49, "one age class too many")}),
    ("7.10", "greenwood"): ([(36 / 49) ** 2 * 2 / 42], {"sum_alone": (2 / 42, "only the sum")}),
    ("7.10", "nelson-aalen"): ([math.exp(-2 / 7)], {"kaplan_meier": (36 / 49, "Kaplan-Meier's product")}),
}  # fmt: skip
# Slips that give a right answer, or another slip's, with these data.
UNSEEN = {("quail", "lower", "clipped"), ("bears", "span_survival", "span_short")}
SHARED = {("A", "rate", "died"), ("B", "expected", "whole_hares"), ("quail", "variance", "wrong_column")}


@pytest.mark.parametrize(("lesson", "name"), KNOWN)
def test_each_right_answer_is_accepted(lesson, name):
    for answer in KNOWN[lesson, name][0]:
        assert dl.worksheet(lesson).check(name, np.round(answer, 4)).outcome == "right"


@pytest.mark.parametrize(("lesson", "name"), KNOWN)
def test_each_slip_is_named_in_its_own_words(lesson, name):
    for cause, (answer, words) in KNOWN[lesson, name][1].items():
        feedback = dl.worksheet(lesson).check(name, np.round(answer, 4))
        assert feedback.outcome == "wrong", cause
        assert feedback.cause == cause or (lesson, name, cause) in SHARED, cause
        assert re.search(words, feedback.text), cause


@pytest.mark.parametrize("lesson", ["quail", "bears"])
def test_no_written_slip_is_left_out(lesson):
    sheet = dl.worksheet(lesson)
    for name in sheet.names:
        untested = {slip.cause for slip in sheet.posed(name).question.slips} - set(KNOWN[lesson, name][1])
        assert {(lesson, name, cause) for cause in untested} <= UNSEEN


def test_the_sheets_own_column_is_right_with_a_caution():
    assert (
        dl.worksheet("quail")
        .check("at_risk", SHEETS_N)
        .text.startswith("✓ Right. But these are the birds left")
    )


def test_rounded_values_may_be_carried_forward_in_any_mixture():
    for places in itertools.product([2, 3, 12], *[[3, 4, 12]] * 3):
        l = np.cumprod(S.round(places[0])).round(places[1])
        variance = (l**2 * (1 - l) / N).round(places[2])
        sd = np.sqrt(variance).round(places[3])
        steps = {
            "survivorship": l,
            "variance": variance,
            "sd": sd,
            "lower": l - 1.96 * sd,
            "upper": l + 1.96 * sd,
        }
        for name, answer in steps.items():
            dl.worksheet("quail").mark(name, answer)
    with pytest.raises(AssertionError, match="It is close"):
        dl.worksheet("quail").mark("survivorship", L * 0.98)


@pytest.mark.parametrize(
    ("lesson", "name", "right", "one_digit_out"),
    [
        ("A", "rate", [0.75], [0.74, 0.76, 0.749, 0.751, 0.7501]),
        ("7.12", "survival", [0.45, 0.449, 0.4494, "2.71828^-0.8", "2,718^-0,8"], [0.44, 0.448, 0.4501]),
        ("7.9", "variance", [0.016, 0.0156, 0.0153], [0.015, 0.0152, 0.0161]),  # 0.015625
        ("7.9", "survivorship", [0.0024, 0.00237], [0.002, 0.003]),  # 0.002373
        ("0", "alive", [98], [97, 99, 98.1]),
        ("bears", "span_survival", [0.63, 0.635, 0.86 * 0.83 * 0.89], [0.62, 0.65, 0.628, 0.642]),
        ("bears", "collars", [73, 75, 77, 78], [72, 79, 74.5]),
    ],
)
def test_the_tolerance_is_that_of_the_roughest_rounding_allowed(lesson, name, right, one_digit_out):
    outcomes = [dl.worksheet(lesson).check(name, answer).outcome for answer in right + one_digit_out]
    assert outcomes == ["right"] * len(right) + ["wrong"] * len(one_digit_out)


def test_where_a_slip_rounds_to_the_right_answer_more_digits_are_asked_for():
    sheet = dl.worksheet("bears")
    assert (round(SPAN**2 * G, 3), round((6 / 7 * SPAN) ** 2 * (G + 1 / 42), 3)) == (0.029, 0.028)
    assert round(math.exp(-2 * H) * V, 3) == round(math.exp(-2 * H - 2 / 7) * (V + 1 / 49), 3) == 0.026
    feedback = sheet.check("nelson_aalen_variance", 0.026)
    assert (feedback.outcome, feedback.cause) == ("unread", "more_digits")
    sheet.mark("nelson_aalen_variance", 0.026)  # as release 1 marked it
    assert sheet.check("nelson_aalen_variance", 0.0261).outcome == "right"


def test_an_answer_that_no_slip_gives_is_given_no_cause():
    rng = np.random.default_rng(1)
    questions = [
        ("bears", "greenwood"),
        ("quail", "final"),
        ("7.9", "wald"),
        ("7.12", "median"),
        ("C", "rough"),
    ]
    causes = [
        dl.worksheet(lesson).check(name, round(answer, 4)).cause
        for lesson, name in questions
        for answer in rng.uniform(0.01, 1, 40)
    ]
    assert sum(map(bool, causes)) <= 0.05 * len(causes)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ([*L[:3], None, *L[4:]], "week 4 is missing"),
        ([*L[:7], 0.55, *L[8:]], "Only the value for week 8"),
        ([*L[:7], 0.55, 0.55, *L[9:]], "first value that is off is the one for week 8"),
    ],
)
def test_a_column_that_is_off_is_told_where_and_given_no_cause(answer, words):
    feedback = dl.worksheet("quail").check("survivorship", answer)
    assert feedback.cause is None
    assert words in feedback.text


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ([1, 0.9], "needs 17 numbers, from week 1 to week 17"),
        ([0, 9] * 17, "0,5 is read as two numbers"),
        (L[:12], "right, but stop at week 12"),
        (L[3:], "start only at week 4"),
        ([*L, 0.1, 0.1, 0.1], "right up to week 17"),
    ],
)
def test_a_column_of_the_wrong_length_is_named(answer, words):
    feedback = dl.worksheet("quail").check("survivorship", answer)
    assert feedback.cause == "wrong_length"
    assert words in feedback.text
