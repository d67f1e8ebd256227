"""No rule of thumb finds the right prediction much more often than chance does."""

import re

import pytest
from scipy import stats

from demolab.course.explorers import predictions_of
from tools.lessons import LESSONS

REASON = re.compile(r"\b(because|since|as|so|for|porque|pois|já que|dado que|uma vez que|por isso|por)\b|:")
# Each rule ranks the options, and whoever follows it picks one of the highest.
RULES = {
    "shortest": lambda position, guess, option: -len(guess.text),
    "longest": lambda position, guess, option: len(guess.text),
    "first": lambda position, guess, option: -position,
    "second": lambda position, guess, option: position == 1,
    "last": lambda position, guess, option: position,
    "no reason": lambda position, guess, option: not REASON.search(guess.text),
    "no change": lambda position, guess, option: "no_change" in option.named(),
}


def predictions():
    for key, lesson in LESSONS.items():
        for name, read in predictions_of(key).items():
            yield (
                f"{key} {name}",
                read().guesses,
                lesson.entries("predictions.yaml")[name].named()["options"].items(),
            )


@pytest.fixture(scope="module")
def read_once():
    return {}


@pytest.fixture
def asked(language, read_once):
    if language not in read_once:
        read_once[language] = list(predictions())
    return read_once[language]


@pytest.mark.parametrize("rule", RULES)
def test_a_rule_does_about_as_well_as_chance(asked, rule):
    """A rule that is nearly always wrong gives the answer away too."""
    hits, chances = 0, []
    for _name, guesses, options in asked:
        ranks = [RULES[rule](position, guess, options[guess.key]) for position, guess in enumerate(guesses)]
        picked = [guess for guess, rank in zip(guesses, ranks, strict=True) if rank == max(ranks)]
        if len(picked) < len(guesses):
            hits += any(guess.right for guess in picked)
            chances.append(len(picked) / len(guesses))
    print(f"{rule}: right in {hits} of {len(chances)}, where chance gives {sum(chances):.1f}")
    spread = sum(chance * (1 - chance) for chance in chances) ** 0.5
    assert abs(hits - sum(chances)) <= stats.norm.ppf(0.95) * spread + 0.5


def test_options_are_of_like_length(asked):
    lengths = {name: [len(guess.text) for guess in guesses] for name, guesses, _options in asked}
    assert {name: sizes for name, sizes in lengths.items() if max(sizes) > 1.5 * min(sizes)} == {}
