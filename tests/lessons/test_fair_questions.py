"""A multiple-choice question cannot be guessed, and new numbers are ones that a biologist could meet."""

import re
from collections import Counter

import numpy as np
import pytest

import demolab as dl
from demolab.checking.question import Choice
from demolab.checking.tutor import Tutor
from tools.lessons import LESSONS

REASON = re.compile(r", (because|so|as|since|porque|pois|pelo que) ")
NO_CHANGE = re.compile(r"no difference|the same|equally|stationary|tanto faz|igual|estacionária", re.I)
HEDGE = re.compile(r"\b(may|might|perhaps|uncertain|unknown|pode\w*|talvez|incerta|desconhecido)\b", re.I)
# Each rule scores the options, and guesses among those with the highest score.
RULES = {
    "longest": lambda options: [len(option) for option in options],
    "shortest": lambda options: [-len(option) for option in options],
    "neither": lambda options: [min(map(len, options)) < len(o) < max(map(len, options)) for o in options],
    "last": lambda options: range(len(options)),
    **{f"option {n + 1}": lambda options, n=n: [i == n for i in range(len(options))] for n in range(3)},
    "no reason": lambda options: [not REASON.search(option) for option in options],
    "no change": lambda options: [bool(NO_CHANGE.search(option)) for option in options],
    "some change": lambda options: [not NO_CHANGE.search(option) for option in options],
    "hedged": lambda options: [bool(HEDGE.search(option)) for option in options],
}


def choices():
    sheets = map(dl.worksheet, LESSONS)
    questions = (sheet.posed(name).question for sheet in sheets for name in sheet.names)
    return [question for question in questions if isinstance(question, Choice)]


def test_no_rule_of_thumb_beats_chance_by_much(language):
    questions, expected = choices(), Counter()
    for question in questions:
        right = list(question.lettered).index(question.right)
        for name, rule in RULES.items():
            scores = list(rule(list(question.options)))
            expected[name] += (scores[right] == max(scores)) / scores.count(max(scores))
    chance = sum(1 / len(question.options) for question in questions)
    assert {name: hits for name, hits in expected.items() if hits > chance + 0.15 * len(questions)} == {}


def test_the_options_are_alike_in_length_and_all_give_a_reason_or_none_does(language):
    for question in choices():
        lengths = list(map(len, question.options))
        assert max(lengths) <= 1.3 * min(lengths), question.name
        assert len({bool(REASON.search(option)) for option in question.options}) == 1, question.name


def never_rises(counts, deaths):
    return np.all(counts[1:] <= (counts - deaths)[:-1])


# Each is given a question's answer, and the rows of its table.
PLAUSIBLE = {
    ("7.13", "births"): lambda females: females == pytest.approx(round(females)),
    ("7.13", "r"): lambda r, _age, n, _m: np.all(np.exp(r) * n[1:] / n[:-1] < 1),
    ("7.12", "median"): lambda z: 0.2 < z <= 1.2,
    ("B", "nelson-aalen"): lambda _l, _month, *counts: never_rises(*counts),
    ("7.10", "survival"): lambda _l, _age, at_risk, deaths: deaths.sum() < at_risk.sum() / 4,
    ("C", "second-time"): lambda years: 3 < years < 12,
    ("F", "collars"): lambda collars: collars < 1000,
    ("E", "survival"): lambda _l, _month, *rows: all(
        never_rises(rows[i][4:], rows[i + 1][4:]) for i in (0, 2)
    ),
}


@pytest.mark.parametrize(("lesson", "name"), PLAUSIBLE)
def test_new_numbers_are_plausible(lesson, name):
    tutor = Tutor(dl.worksheet(lesson), name)
    for _round in range(6):
        tutor.press("new")
        question, working, *_rest = tutor.sheet.posed(name)
        assert PLAUSIBLE[lesson, name](working.right[0].result.values.item(), *question.table.values())
