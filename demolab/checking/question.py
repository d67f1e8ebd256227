"""A question with its numbers filled in. Its worked solution defines it, and all else is derived from that.

definition.py makes these from what an author writes.
"""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal, NamedTuple

from demolab.checking.formulas import Formula

# What a step's value can be. A "share" lies from 0 to 1; a "limit" is a share's, and may stray outside.
Kind = Literal["number", "positive", "count", "share", "limit", "variance"]
LETTERS = "abcdefgh"


@dataclass(frozen=True, eq=False)
class Step:
    """One named value of a worked solution: a formula of earlier names, or numbers counted from the data.

    `also` holds the other formulas that are right.
    """

    name: str
    label: str
    formula: Formula
    kind: Kind = "number"
    also: Sequence[Formula] = ()


class Slip(NamedTuple):
    """A misconception: its key, what to tell the student, and the steps or given numbers that it changes.

    In a step's new formula, the step's own name stands for its right value.
    """

    cause: str
    message: str
    changes: Mapping[str, Formula]


@dataclass(frozen=True, eq=False)
class Question:
    """A question whose answer is its last step. docs/questions.md explains the fields.

    Questions that are made together share their numbers: each may use the steps of those before it,
    and is checked for their slips too.
    """

    name: str
    title: str
    wording: str
    _: KW_ONLY
    steps: Sequence[Step]
    given: Mapping[str, Formula] = field(default_factory=dict)
    slips: Sequence[Slip] = ()
    keep_apart: Sequence[Slip] = ()
    hints: Sequence[str] = ()
    praise: str = ""
    table: Mapping[str, Any] = field(default_factory=dict)
    places: Sequence[str] = ()
    layouts: Mapping[str, str] = field(default_factory=dict)
    carried: Mapping[str, Formula] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Choice:
    """A multiple-choice question. `options` maps each option to its reply; `right` is a letter."""

    name: str
    title: str
    wording: str
    _: KW_ONLY
    options: Mapping[str, str]
    right: str
    hints: Sequence[str] = ()
    table: Mapping[str, Any] = field(default_factory=dict)

    @property
    def lettered(self) -> dict[str, str]:
        return dict(zip(LETTERS, self.options, strict=False))
