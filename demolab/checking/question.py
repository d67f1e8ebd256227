"""What a question is made of. Its worked solution is its definition: all else is derived from that."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from numpy.typing import ArrayLike

# What a step's value can be. A "share" lies from 0 to 1; a "limit" is a share's, and may stray outside.
Kind = Literal["number", "positive", "count", "share", "limit", "variance"]
LETTERS = "abcdefgh"


@dataclass(frozen=True, eq=False)
class Step:
    """One named value of a worked solution: a formula of earlier names, or numbers counted from the data.

    `also` holds the other formulas that the course allows. `z` is 1.96 in any formula.
    """

    name: str
    label: str
    formula: str | ArrayLike
    kind: Kind = "number"
    also: Sequence[str | ArrayLike] = ()


class Slip:
    """A misconception: the steps or given numbers that it changes, and what to say, without the answer.

    `cause` is a short key that never changes. In a step's new formula, its own name is its right value.
    """

    def __init__(self, cause: str, message: str, changes: Any = None, /, **more: str | ArrayLike) -> None:
        self.cause, self.message, self.changes = cause, message, changes or more


@dataclass(frozen=True, eq=False)
class Question:
    """A question whose answer is its last step.

    Questions that are made together share their numbers: each may use the steps of those before it,
    and is checked for their slips too. `table` stands under the wording. For a list, `places` names
    each position ("week 3"). `listed` holds other ways to lay the answer out, as formulas of it, each
    with anything that must be said of it. `carried` says how an earlier answer that the steps do not
    use would get into the given numbers of a student who does use it.
    """

    name: str
    title: str
    wording: str
    _: KW_ONLY
    steps: Sequence[Step]
    given: Mapping[str, ArrayLike] = field(default_factory=dict)
    slips: Sequence[Slip] = ()
    keep_apart: Sequence[Slip] | None = None
    hints: Sequence[str] = ()
    praise: str = ""
    table: Mapping[str, Any] = field(default_factory=dict)
    places: Sequence[str] = ()
    listed: Mapping[str, str] = field(default_factory=dict)
    layouts: Mapping[str, str] = field(default_factory=dict)
    carried: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Choice:
    """A question of interpretation. `options` maps each option to its reply; `right` is a letter."""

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
