"""New numbers for a question: drawn by dice, and chosen so that its slips can be told apart.

Students' marks rest on what a student number draws. Nothing here may change that, so the test for
"told apart" uses exact values and the written slips alone.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from demolab.checking.diagnosis import impossible
from demolab.checking.question import Choice, Question
from demolab.checking.working import Working
from demolab.data.simulated import Dice

_ATTEMPTS = 40


class Unsuitable(Exception):
    """These numbers do not make the question's point."""


class Pick:
    """Gives a question its numbers: the usual ones, or those of some dice, or `stored` ones."""

    def __init__(self, dice: Dice | None = None, stored: Sequence[float] | None = None) -> None:
        self._dice = dice
        self._stored = None if stored is None else list(stored)
        self.is_usual = dice is None and stored is None
        self.numbers: list[float] = []

    def __call__(self, usual: float, low: float, high: float, step: float = 1) -> Any:
        """The `usual` number, or a new one from `low` to `high`."""
        if self._stored is not None:
            usual = self._stored[len(self.numbers)]
        elif self._dice:
            usual = round(
                low + step * self._dice.between(0, max(0, math.floor((high - low) / step + 1e-9))), 10
            )
        self.numbers.append(usual.item() if hasattr(usual, "item") else usual)
        return self.numbers[-1]

    def require(self, condition: object) -> None:
        """Have the numbers drawn again unless `condition` holds."""
        if self._dice and not condition:
            raise Unsuitable


Maker = Callable[[Pick], Question | Choice | Iterable[Question | Choice]]


def made(maker: Maker, pick: Pick) -> list[Question | Choice]:
    result = maker(pick)
    return [result] if isinstance(result, Question | Choice) else list(result)


def workings(questions: Sequence[Question | Choice]) -> dict[str, Working]:
    """The working of each question that has one, among questions that were made together."""
    worked = [question for question in questions if isinstance(question, Question)]
    return {question.name: Working(worked[: index + 1]) for index, question in enumerate(worked)}


def draw(maker: Maker, key: str, avoid: Sequence[Sequence[float]] = ()) -> list[float]:
    """The first numbers from a key's dice that have no clash, or else those with the fewest."""
    dice = Dice(key)
    tried: list[tuple[float, list[float]]] = []
    for _throw in range(50 * _ATTEMPTS):
        pick = Pick(dice)
        try:
            questions = made(maker, pick)
        except Unsuitable:
            continue
        faults = sum(map(clashes, workings(questions).values())) + 100 * (pick.numbers in avoid)
        tried.append((faults, pick.numbers))
        if not faults or len(tried) == _ATTEMPTS:
            break
    return min(tried, key=lambda attempt: attempt[0])[1]


def clashes(working: Working) -> float:
    """10 for each written slip too close to the right answer, and 1 for each two too close together."""
    for step in working.route:
        values = working.value(step.name)[0]
        if not math.isfinite(values.sum()) or impossible(step.kind, values):
            return math.inf
    results = {"": working.right[0].result.values}
    for calculation in working.slips:
        results.setdefault(calculation.cause, calculation.result.values)
    written = {slip.cause for slip in working.question.slips}

    def close(first: str, second: str, share: float) -> bool:
        a, b = results[first], results[second]
        least = 0.2 if working.step.kind == "count" else share * np.maximum(abs(a).max(), abs(b).max())
        return len(a) == len(b) and bool(np.all(abs(a - b) <= least))

    like_right = sum(close("", cause, 0.04) for cause in results if cause) + len(written - set(results))
    alike = sum(close(*pair, 0.005) for pair in combinations(written & set(results), 2))
    return 10 * like_right + alike
