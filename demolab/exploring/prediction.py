"""What a prediction is: a choice made before the picture is seen, things to try, and the explanation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from demolab.language import _


@dataclass(frozen=True)
class Guess:
    """One answer to choose, and the `reply` with which the explanation opens for whoever chose it.

    A reader's choice is stored as its `key`, which stays the same in whatever order the guesses stand.
    """

    text: str
    reply: str
    right: bool = False
    key: int = 0


class Try:
    """A thing to try. Its `stops` are the moves that it asks for, each made from where the last one left."""

    def __init__(self, text: str, *stops: Mapping[str, Any]) -> None:
        self.text = text
        self.stops = stops


@dataclass(frozen=True)
class Prediction:
    """All of it is plain text; a blank line starts a paragraph.

    `point` is the explanation in a sentence or two, for a projector. `notes` and `minutes` are a lecturer's.
    """

    question: str
    guesses: Sequence[Guess]
    tries: Sequence[Try]
    explanation: str
    point: str
    notes: str
    minutes: int

    @property
    def plan(self) -> str:
        """The lecturer's notes, and how long to allow."""
        return _("{notes} (About {minutes} minutes.)", notes=self.notes, minutes=self.minutes).strip()

    def guess(self, key: int | None) -> Guess | None:
        """None for a reader who skipped, or whose guess is no longer offered."""
        return next((guess for guess in self.guesses if guess.key == key), None)
