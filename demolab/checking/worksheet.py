"""A set of questions as a student meets them: check, hint, progress."""

import copy
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from demolab import inputs
from demolab.checking import answers, drawing, solution, verdicts
from demolab.checking.carrying import Earlier, Verdict
from demolab.checking.display import Feedback
from demolab.checking.drawing import Maker, Pick
from demolab.checking.question import Choice, Question, Step
from demolab.checking.working import Working
from demolab.inputs import Floats
from demolab.language import _, current_language

if TYPE_CHECKING:
    import pandas as pd


class Posed(NamedTuple):
    """A question with its numbers. `after` names the questions before it that share them."""

    question: Question | Choice
    working: Working | None
    numbers: tuple[float, ...]
    after: tuple[str, ...]


@lru_cache(maxsize=64)
def _posed(maker: Maker, numbers: tuple[float, ...] | None, _language: str) -> dict[str, Posed]:
    """Kept, with all that their workings have worked out, as a web page makes a sheet for each press."""
    pick = Pick(stored=numbers)
    questions = maker(pick)
    workings = drawing.workings(questions)
    names = [question.name for question in questions]
    return {
        question.name: Posed(question, workings.get(question.name), tuple(pick.numbers), tuple(names[:index]))
        for index, question in enumerate(questions)
    }


@lru_cache(maxsize=256)
def _drawn(maker: Maker, key: str, *avoid: tuple[float, ...], is_practice: bool = False) -> tuple[float, ...]:
    return tuple(drawing.draw(maker, key, [list(numbers) for numbers in avoid], is_practice=is_practice))


class Worksheet:
    """Checked questions. For an exercise, `data` is its table and `source` says where that is from.

    The sheet keeps the latest answer to each question, and judges later ones in their light.
    Where a student has a study of their own, `example` gives the sheet of the course's study.
    """

    def __init__(
        self,
        lesson: str,
        makers: Sequence[Maker],
        *,
        student: str | None = None,
        data: "pd.DataFrame | None" = None,
        source: str = "",
        example: "Callable[[], Worksheet] | None" = None,
    ) -> None:
        self.lesson, self.student, self.source = lesson, student, source
        self._data, self._example = data, example
        self._makers = {name: maker for maker in makers for name in _posed(maker, None, current_language())}
        self.names = list(self._makers)
        self.solved: set[str] = set()  # in an answer box, perhaps on other numbers
        self._numbers: dict[str, tuple[float, ...]] = {}
        self._answers: dict[str, object] = {}
        self._verdicts: dict[tuple[str, str], Verdict] = {}
        self._hints_given: Counter[str] = Counter()

    @property
    def data(self) -> "pd.DataFrame | None":
        """A fresh copy of the exercise's table."""
        return None if self._data is None else self._data.copy()

    def check(self, question: str, answer: object = None) -> Feedback:
        """Say whether `answer` is right, and if not, what would have given it."""
        verdict = self._judged(question, answer)
        return Feedback.marked(verdict.message, verdict.outcome, verdict.cause)

    def mark(self, question: str, answer: object, *, follow_through: bool = False) -> None:
        """For an autograder: raise an AssertionError with the feedback, unless `answer` is right.

        With `follow_through`, a step that is right on this sheet's earlier slip passes too. An answer that
        a slip would also round to gets the benefit of the doubt.
        """
        verdict = self._judged(question, answer)
        earns = ("right", "follows") if follow_through else ("right",)
        if verdict.outcome not in earns and verdict.cause != "more_digits":
            raise AssertionError(verdict.message)

    def hint(self, question: str) -> Feedback:
        """One more hint than last time."""
        self._hints_given[question] += 1
        return Feedback("\n".join(self.hints(question)[: self._hints_given[question]]))

    def progress(self) -> Feedback:
        """How the latest answer to each question stands."""
        states = {
            "right": _("right"),
            "follows": _("right method, on an earlier slip"),
            "wrong": _("not right yet"),
            "unread": _("not answered"),
        }
        outcomes = {
            name: "right" if name in self.solved else self.verdict(name).outcome for name in self.names
        }
        right = list(outcomes.values()).count("right")
        lines = [_("Right so far: {right} of {count}.", right=right, count=len(outcomes))]
        lines += [f"{self.posed(name).question.title}: {states[state]}" for name, state in outcomes.items()]
        return Feedback("\n".join(lines), "right" if right == len(outcomes) else "note")

    def __repr__(self) -> str:
        return (self.source + " " + _("Questions: {count}.", count=len(self.names))).strip()

    # What follows serves the answer boxes, and is no part of the public interface.

    def posed(self, name: str) -> Posed:
        maker = self._makers[inputs.choice("question", name, self.names)]
        usual = _posed(maker, None, current_language())
        numbers = self._numbers.get(name)
        if numbers is None and self.student is not None and usual[name].numbers:
            numbers = _drawn(maker, f"{self.lesson} {next(iter(usual))} {self.student}", usual[name].numbers)
        return usual[name] if numbers is None else _posed(maker, numbers, current_language())[name]

    def new_numbers(self, name: str, round_: int) -> tuple[float, ...]:
        """Other numbers than the question has now. Questions made together get the same in each round."""
        maker = self._makers[name]
        usual = _posed(maker, None, current_language())
        key = f"{self.lesson} {next(iter(usual))} round {round_}"
        return _drawn(maker, key, usual[name].numbers, self.posed(name).numbers, is_practice=True)

    def renumber(self, name: str, numbers: Sequence[float]) -> None:
        """Give one question other numbers, and forget its answer."""
        _posed(self._makers[name], tuple(numbers), current_language())
        self._numbers[name] = tuple(numbers)
        self._answers.pop(name, None)
        self._verdicts.clear()

    def hints(self, name: str) -> list[str]:
        """The written hints, and then the whole method."""
        question, working, *_rest = self.posed(name)
        hints = list(question.hints)
        if working and any(
            isinstance(working.formulas[step.name], str | tuple) for step in working.question.steps
        ):
            hints.append("\n".join(solution.method(working, step) for step in self.route(name)))
        return [
            _("Hint {number} of {count}: {hint}", number=index, count=len(hints), hint=hint)
            for index, hint in enumerate(hints, start=1)
        ]

    def route(self, name: str) -> list[Step]:
        """A question's steps. A lesson's question stands alone; an exercise's carries on from the last."""
        working = self.posed(name).working
        if working is None:
            return []
        return [step for step in working.route if self._data is None or step in working.question.steps]

    def enter(self, name: str, answer: object) -> None:
        """Keep an answer, as it is now. A blank does not erase one."""
        later = self.names[self.names.index(inputs.choice("question", name, self.names)) :]
        same = isinstance(answer, str) and isinstance(self.answer(name), str) and answer == self.answer(name)
        if not answers.is_blank(answer) and not same:
            self._answers[name] = copy.copy(answer) if hasattr(answer, "copy") else answer
            self._verdicts = {key: verdict for key, verdict in self._verdicts.items() if key[0] not in later}

    def prompt(self, name: str) -> str:
        """The label of a question's box."""
        return _("Your answer")

    def worked_out(self, name: str, answer: object) -> object:
        """An answer as it is judged. Only a working table changes it, from a formula to its values."""
        return answer

    def hold(self, name: str, text: str) -> None:
        """Hear what a box now holds, checked or not. Only a working table's formulas use that."""

    def answer(self, name: str) -> object:
        return self._answers.get(name)

    def values(self, name: str) -> Floats | None:
        return self.verdict(name).values

    def verdict(self, name: str) -> Verdict:
        """On the latest answer to a question."""
        key = name, current_language()
        if key not in self._verdicts:
            self._verdicts[key] = self.judge(name, self.answer(name))
        return self._verdicts[key]

    def earlier(self, name: str) -> Earlier:
        """The verdicts on the answers that a question may carry on from."""
        posed = self.posed(name)
        before = [(other, self.posed(other)) for other in posed.after if other in self._answers]
        return [
            (p.working, self.verdict(other))
            for other, p in before
            if p.working and p.numbers == posed.numbers
        ]

    def _judged(self, name: str, answer: object) -> Verdict:
        self.enter(name, answer)
        return self.judge(name, answer) if answers.is_blank(answer) else self.verdict(name)

    def judge(self, name: str, answer: object) -> Verdict:
        """The verdict on an answer, which is not kept."""
        question, working, *_rest = self.posed(name)
        if isinstance(question, Choice):
            return verdicts.judge_choice(question, answer)
        assert working
        verdict = verdicts.judge(working, answer, self.earlier(name))
        if verdict.outcome == "wrong" and (usual := self._usual(name)) and usual is not working:
            return verdicts.if_copied(verdict, working, usual)
        return verdict

    def _usual(self, name: str) -> Working | None:
        """A question's working with the numbers that everyone sees first."""
        if self._example:
            return self._example().posed(name).working
        return _posed(self._makers[name], None, current_language())[name].working
