"""New numbers for a question, drawn by dice so that wrong answers can be told from the right one.

Marks rest on what a student number draws, so nothing here may change that. A student's draw looks only at
a question's ranges, steps, `require` and `keep_apart`. So its wording, hints and slips can be edited.
A draw for practice looks at the slips as they are now, and at the `practice` conditions too.
"""

import math
from collections.abc import Callable, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from demolab.checking.diagnosis import impossible
from demolab.checking.question import Choice, Question
from demolab.checking.working import Working
from demolab.data.simulated import Dice
from demolab.errors import DataError
from demolab.inputs import Floats
from demolab.language import _

_ATTEMPTS = 40


class Unsuitable(DataError):
    """These numbers do not make the question's point."""


class Pick:
    """Gives a question its numbers: the usual ones, or those of some dice, or `stored` ones."""

    def __init__(
        self, dice: Dice | None = None, stored: Sequence[float] | None = None, *, is_practice: bool = False
    ) -> None:
        self._dice, self.is_practice = dice, is_practice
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
        self.numbers.append(int(usual) if usual % 1 == 0 else float(usual))
        return self.numbers[-1]

    def require(self, condition: object) -> None:
        """Have the numbers drawn again unless `condition` holds."""
        if self._dice and not condition:
            raise Unsuitable


# Makes the questions that share some numbers.
Maker = Callable[[Pick], Sequence[Question | Choice]]


def workings(questions: Sequence[Question | Choice]) -> dict[str, Working]:
    """The working of each question that has one, among questions that were made together."""
    worked = [question for question in questions if isinstance(question, Question)]
    return {question.name: Working(worked[: index + 1]) for index, question in enumerate(worked)}


def draw(
    maker: Maker, key: str, avoid: Sequence[Sequence[float]] = (), *, is_practice: bool = False
) -> list[float]:
    """The first numbers from a key's dice that have no clash, or else those with the fewest."""
    dice = Dice(key)
    tried: list[tuple[float, list[float]]] = []
    for _throw in range(50 * _ATTEMPTS):
        pick = Pick(dice, is_practice=is_practice)
        try:
            questions = maker(pick)
        except Unsuitable:
            continue
        faults = sum(clashes(working, is_practice=is_practice) for working in workings(questions).values())
        tried.append((faults + 100 * (pick.numbers in avoid), pick.numbers))
        if not tried[-1][0] or len(tried) == _ATTEMPTS:
            break
    if not tried:
        raise Unsuitable(_("No numbers in the ranges of vary meet these conditions."))
    return min(tried, key=lambda attempt: attempt[0])[1]


def is_valid(working: Working) -> bool:
    """Whether every step has a value that its kind allows."""
    values = ((step, working.value(step.name)[0]) for step in working.route)
    return all(math.isfinite(value.sum()) and not impossible(step.kind, value) for step, value in values)


def clashes(working: Working, *, is_practice: bool = False) -> float:
    """10 for each rival answer too close to the right one, and 1 for each two rivals too close together.

    The rivals of earlier questions count only against the right answer.
    """
    if not is_valid(working):
        return math.inf
    right = working.right[0].result.values

    def close(a: Floats, b: Floats, share: float) -> bool:
        least = 0.2 if working.step.kind == "count" else share * np.maximum(abs(a).max(), abs(b).max())
        return len(a) == len(b) and bool(np.all(abs(a - b) <= least))

    count = 0
    for question in working.questions:
        rivals = question.slips if is_practice else question.keep_apart
        results: dict[str, Floats] = {}
        for calculation in working.with_slips(rivals):
            results.setdefault(calculation.cause, calculation.result.values)
        count += 10 * sum(close(right, values, 0.04) for values in results.values())
        if question is working.question:
            count += 10 * len({rival.cause for rival in rivals} - set(results))  # these give the right answer
            count += sum(close(a, b, 0.005) for a, b in combinations(results.values(), 2))
    return count
