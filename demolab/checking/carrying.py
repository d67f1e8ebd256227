"""Errors carried forward: a wrong answer should cost its own marks, and not those of later questions."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from demolab.checking import formulas, rounding
from demolab.checking.diagnosis import impossible
from demolab.checking.formulas import Formula
from demolab.checking.working import Changes, Working, as_formula
from demolab.inputs import Floats


@dataclass(frozen=True, eq=False)
class Verdict:
    """`values` is the answer as it was read, and `changes` holds the formulas that would give it."""

    outcome: Literal["right", "follows", "wrong", "unread"]
    message: str
    cause: str | None = None
    values: Floats | None = None
    changes: Changes = field(default_factory=dict)


# The questions before this one, each with the verdict on the student's answer.
Earlier = Sequence[tuple[Working, Verdict]]


class CarriedErrors(NamedTuple):
    """What a student's earlier wrong answers would do to a later question."""

    first_title: str  # of the first question to correct
    versions: list[Changes]  # each set of values that the student may have gone on with, likeliest first
    has_known_cause: bool


def shows_method(values: Floats) -> bool:
    """A 0, a 1, or one number all the way down can come out of any formula, so it shows no method."""
    known = values[np.isfinite(values)]
    if len(values) > 1:
        return len(set(known)) > 1
    return len(known) == 1 and known[0] not in (0, 1)


def carried_errors(working: Working, earlier: Earlier) -> CarriedErrors | None:
    """The earlier wrong answers that affect a question. None if there are none, or one is nonsense."""
    as_typed: dict[str, Formula] = {}  # the student copies a wrong answer into the next question
    as_slips: dict[str, Formula] = {}  # the student starts again from the data, and repeats the slip
    up_to_each = []  # a later wrong answer may have been only pasted wrongly, and not carried on
    titles = []
    for before, verdict in earlier:
        name, values = before.step.name, verdict.values
        if verdict.outcome != "wrong" or values is None or not shows_method(values):
            continue
        dependent = _numbers_that_depend_on(name, working)
        if dependent or name in working.needed:
            if not verdict.cause and impossible(before.step.kind, values):
                return None
            if len(values) >= before.size:
                up_to_each.append(dict(as_typed))
                as_typed |= {name: rounding.unrounded(values[-before.size :]), **dependent}
        as_slips |= verdict.changes
        if name in as_typed or set(verdict.changes) & set(working.needed):
            titles.append(before.question.title)
    if not titles:
        return None
    # A right answer that comes after a wrong one was worked from the data, and carries no error on.
    right_again = {
        before.step.name: before.value(before.step.name, verdict.changes, rounded=True)
        for before, verdict in earlier
        if verdict.outcome == "right" and before.step.name in working.needed
    }
    versions = _distinct([as_typed | as_slips, as_typed, as_slips, right_again | as_typed, *up_to_each])
    return CarriedErrors(titles[0], versions, has_known_cause=bool(as_slips))


def _numbers_that_depend_on(answer: str, working: Working) -> dict[str, Formula]:
    """The given numbers that a student may have worked out from an earlier answer, and how."""
    links = {name: as_formula(f) for question in working.questions for name, f in question.carried.items()}
    return {name: f for name, f in links.items() if name in working.needed and answer in formulas.names(f)}


def _distinct(versions: Sequence[Changes]) -> list[Changes]:
    """Without the empty ones and the repeats. Formulas may hold arrays, so they are compared by identity."""
    by_content = {tuple((name, id(f)) for name, f in version.items()): version for version in versions}
    return [version for version in by_content.values() if version]
