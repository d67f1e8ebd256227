"""Work a question's steps out: as the course does, by each reading that it allows, or with a slip."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from demolab.checking import formulas, rounding
from demolab.checking.formulas import Formula, Rounder
from demolab.checking.question import Question, Slip, Step
from demolab.checking.rounding import Match, Result
from demolab.inputs import Floats
from demolab.language import _
from demolab.methods.intervals import z_for

Changes = Mapping[str, Formula]


class Calculation(NamedTuple):
    """One calculation of an answer, right or wrong: the formulas that it changes, and what it gives.

    For a slip, `cause` is its key, `message` its explanation and `at` the step that it spoils.
    """

    changes: Changes
    result: Result
    cause: str = ""
    message: str = ""
    at: str = ""
    is_variant: bool = False  # whether it is another slip again, with the rounding up forgotten too


def as_formula(value: object) -> Formula:
    """A formula's text, a formula that is already parsed, or numbers."""
    if isinstance(value, str):
        return formulas.parse(value)
    return value if isinstance(value, tuple) else np.atleast_2d(np.asarray(value, dtype=float))


class Working:
    """The working of one step, `name`, of questions that share their numbers. The last is being asked."""

    def __init__(self, questions: Sequence[Question], name: str | None = None) -> None:
        self.questions, self.question = questions, questions[-1]
        self.steps = {step.name: step for question in questions for step in question.steps}
        self.step = self.steps[name] if name else self.question.steps[-1]
        self.given = {name: value for question in questions for name, value in question.given.items()}
        written = {"z": formulas.Z} | self.given | {name: s.formula for name, s in self.steps.items()}
        self.formulas = {name: as_formula(value) for name, value in written.items()}
        self._layouts = self.question.layouts if self.step is self.question.steps[-1] else {}
        self._order = {name: index for index, name in enumerate(self.formulas)}
        # The values that come before a slip are the same for all the hundreds that are tried.
        self._unchanged: dict[tuple[str, bool], Floats] = {}
        self._places = next((question.places for question in reversed(questions) if question.places), ())
        self._towards = {self.step.name: self}

    def towards(self, step: Step) -> "Working":
        """The working of one of the steps before this one."""
        if step.name not in self._towards:
            self._towards[step.name] = Working(self.questions, step.name)
        return self._towards[step.name]

    def starting_from(self, changes: Changes) -> "Working | None":
        """The same question, worked from the values that some changes leave before it."""
        try:
            values = {name: self.value(name, changes, rounded=True) for name in self.formulas if name != "z"}
        except ValueError:
            return None
        own = [step.name for step in self.question.steps]
        before = [
            replace(step, formula=values[name], also=())
            for name, step in self.steps.items()
            if name not in own
        ]
        given = {name: values[name] for name in self.given}
        start = Question("", "", "", steps=before, given=given, places=self._places)
        return Working([start, replace(self.question, given={})], self.step.name)

    def place(self, index: int) -> str:
        """The name of a position in a list."""
        return self._places[index] if index < len(self._places) else _("row {row}", row=index + 1)

    @cached_property
    def size(self) -> int:
        """How many numbers the step has."""
        return self.value(self.step.name).shape[1]

    def value(self, name: str, changes: Changes | None = None, *, rounded: bool = False) -> Floats:
        """A row of values, or with `rounded` a row for each way of rounding the steps before it."""
        changed = changes or {}
        first_change = min((self._order.get(name, 0) for name in changed), default=len(self._order))
        known: dict[tuple[str, bool], Floats] = {}

        def rounder(name: str) -> Rounder | None:
            return partial(rounding.rounded, step=self._rounded_at.get(name, -1)) if rounded else None

        def work_out(name: str) -> Floats:
            return formulas.evaluate(changed.get(name, self.formulas[name]), written_down, rounder(name))

        def written_down(name: str) -> Floats:
            kept = self._unchanged if self._order[name] < first_change else known
            if (name, rounded) not in kept:
                values = work_out(name)
                step, round_off = self.steps.get(name), rounder(name)
                if not round_off:
                    values = values[:1]
                elif step and step.kind != "count":
                    values = round_off(values)
                elif name == "z" and name not in self.given:  # software has more digits than the printed 1.96
                    values = round_off(np.array([[z_for(0.95)]]))
                kept[name, rounded] = values
            return kept[name, rounded]

        with np.errstate(all="ignore"):
            values = work_out(name)
        return np.where(np.isfinite(values), values, np.nan)

    @cached_property
    def _rounded_at(self) -> dict[str, int]:
        inexact = (step.name for step in self.route if step.kind != "count")
        return {name: index for index, name in enumerate(inexact)}

    @cached_property
    def needed(self) -> list[str]:
        """The given numbers and steps that this step rests on, in order, and itself."""
        found = {self.step.name}
        for name in reversed(self.formulas):
            if name in found:
                found.update(formulas.names(self.formulas[name]))
        return [name for name in self.formulas if name in found]

    @cached_property
    def route(self) -> list[Step]:
        """The worked solution's steps."""
        return [self.steps[name] for name in self.needed if name in self.steps]

    @cached_property
    def readings(self) -> list[Changes]:
        """Each mixture of the formulas that the course allows, the usual one first."""
        options = [[{}, *({step.name: as_formula(other)} for other in step.also)] for step in self.route]
        return [{name: f for part in mixture for name, f in part.items()} for mixture in product(*options)]

    @cached_property
    def right(self) -> list[Calculation]:
        return [calculation for reading in self.readings for calculation in self.calculations(reading)]

    @cached_property
    def slips(self) -> list[Calculation]:
        """What the written slips give, the latest question's first."""
        return self.with_slips(slip for question in reversed(self.questions) for slip in question.slips)

    def with_slips(self, slips: Iterable[Slip]) -> list[Calculation]:
        """The wrong answers that some slips give."""
        found = []
        for slip in slips:
            if spoilt := [name for name in self.needed if name in slip.changes]:
                for reading in self.readings[:3]:
                    changes = {
                        name: formulas.filled(as_formula(new), {name: reading.get(name, self.formulas[name])})
                        for name, new in slip.changes.items()
                        if name in self.formulas
                    }
                    found += self.wrong_calculations(
                        {**reading, **changes}, slip.cause, slip.message, spoilt[0]
                    )
        return found

    def calculations(
        self, changes: Changes, cause: str = "", message: str = "", at: str = ""
    ) -> Iterator[Calculation]:
        """What some changes give, in each layout of the answer."""
        results: dict[bool, Floats] = {}

        def laid_out(layout: Formula, rounded: bool) -> Floats:
            if rounded not in results:
                results[rounded] = self.value(self.step.name, changes, rounded=rounded)
            if layout == self.step.name:
                return results[rounded]
            own = formulas.filled(layout, {self.step.name: results[rounded]})
            return formulas.evaluate(own, partial(self.value, changes=changes))

        for layout, remark in {self.step.name: "", **self._layouts}.items():
            result = Result(partial(laid_out, formulas.parse(layout)), is_count=self.step.kind == "count")
            yield Calculation(changes, result, cause, message or remark, at)

    def wrong_calculations(self, changes: Changes, cause: str, message: str, at: str) -> list[Calculation]:
        """A slip's results, less any that are right after all. The rounding up may be forgotten too."""
        last = changes.get(self.step.name, self.formulas[self.step.name])
        try:
            calculations = list(self.calculations(changes, cause, message, at))
        except ValueError:  # the slip leaves columns of different lengths, which cannot be worked on
            return []
        inside = formulas.fit(("ceil", "a"), last)
        if inside and at != self.step.name and not self._is_right(calculations[0]):
            for ending in (inside["a"], ("floor", inside["a"])):
                ended = self.calculations({**changes, self.step.name: ending}, cause, message, at)
                calculations += [calculation._replace(is_variant=True) for calculation in ended]
        return [
            calculation
            for calculation in calculations
            if np.isfinite(calculation.result.values).any() and not self._is_right(calculation)
        ]

    def _is_right(self, calculation: Calculation) -> bool:
        return calculation.result.values.round(9).tobytes() in self._right_values

    @cached_property
    def _right_values(self) -> set[bytes]:
        return {calculation.result.values.round(9).tobytes() for calculation in self.right}


def best_fits(
    calculations: Sequence[Calculation],
    answer: Floats,
    at_least: Match = Match.BETWEEN,
    drift: float = rounding.MOST_DRIFT,
) -> tuple[Match, list[Calculation]]:
    """How well the best calculations fit an answer, and which they are. Exact fits are tried first."""
    for allowed in (0, drift) if at_least < Match.ROUNDED else (0,):
        matches = [calculation.result.match(answer, allowed) for calculation in calculations]
        if (top := max(matches, default=Match.NONE)) >= at_least:
            return top, [
                calculation for calculation, match in zip(calculations, matches, strict=True) if match == top
            ]
    return Match.NONE, []
