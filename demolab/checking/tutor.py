"""One answer box, without its widget: what each button does, what is shown, and what is stored."""

import copy
import re
from collections.abc import Mapping
from typing import Any

from demolab import inputs
from demolab.checking import answers, solution, verdicts
from demolab.checking.carrying import Verdict
from demolab.checking.display import Block, Feedback, as_html, as_text
from demolab.checking.formulas import figure, shown
from demolab.checking.question import Choice, Step
from demolab.checking.working import Working
from demolab.checking.worksheet import Worksheet
from demolab.errors import DataError
from demolab.language import _

VERSION = 1
_BLANK: dict[str, Any] = {"answer": "", "draft": "", "hints": 0, "steps": None, "round": 0, "numbers": None}
# Release 2 did not store these. They are stored only once they hold something.
_OPTIONAL: dict[str, Any] = {"solved": False, "attempts": []}
MOST_ATTEMPTS = 8
_LONGEST_ATTEMPT = 2000
ACTIONS = ("check", "hint", "steps", "leave", "new", "type")


class Tutor:
    """Takes a student through one question of a sheet.

    In `coursework`, and on any sheet with a student number, it gives no value away and no new numbers,
    and only the latest answer counts. Otherwise a question that was once solved stays solved.
    While going through the steps, `steps` holds the latest text checked for each, or None for one that
    was passed over.
    """

    def __init__(
        self, sheet: Worksheet, name: str, saved: Mapping[str, Any] | None = None, *, coursework: bool = False
    ) -> None:
        self.sheet, self.name = sheet, inputs.choice("question", name, sheet.names)
        self._coursework = coursework or sheet.student is not None
        self._state = _BLANK | _OPTIONAL if saved is None else _restored(saved)
        self._unanswered = False
        if self._coursework:  # a student can edit what is stored, so marks must not rest on these
            self._state |= {"numbers": None, "round": 0, "solved": False}
        if self._state["numbers"] is not None:
            try:
                sheet.renumber(name, self._state["numbers"])
            except (ArithmeticError, IndexError, TypeError, ValueError):
                raise _damaged() from None
        sheet.enter(name, self.answer)
        if self._state["solved"]:
            sheet.solved.add(name)
        sheet.hold(name, self.held)

    @property
    def answer(self) -> str:
        """The latest text that was checked as the answer to the question itself."""
        return self._state["answer"]

    @property
    def held(self) -> str:
        """The answer as it now stands, checked or not. Before the last step, the box has a step's text."""
        step = self._step()
        return self.answer if step and step is not self._route()[-1] else self._state["draft"]

    @property
    def attempts(self) -> list[str]:
        """The answers checked on the present numbers, in order: the first, and the latest few."""
        return list(self._state["attempts"]) or ([self.answer] if self.answer else [])

    @property
    def solved(self) -> bool:
        return self._state["solved"] or self._outcome() == "right"

    def saved(self) -> dict[str, Any]:
        state = {key: value for key, value in self._state.items() if value or key not in _OPTIONAL}
        return {"version": VERSION, **copy.deepcopy(state)}

    def renewed(self) -> dict[str, Any]:
        """A state with nothing entered, and with new numbers if the question has any."""
        self.press("new")
        return {key: self.saved()[key] for key in ("version", "round", "numbers")}

    def press(self, action: str, text: str = "") -> None:
        """Press a button, with `text` in the box. The action "type" only keeps the text."""
        self._press(inputs.choice("action", action, ACTIONS), text)
        self.sheet.hold(self.name, self.held)

    def _press(self, action: str, text: str) -> None:
        state, step = self._state, self._step()
        state["draft"] = text
        self._unanswered = action == "check" and answers.is_blank(text)
        if action not in self._buttons() or self._unanswered:
            return
        if action == "hint":
            state["hints"] += 1
        elif action == "new":
            numbers = self.sheet.new_numbers(self.name, state["round"] + 1)
            self._remember_if_solved()
            kept = {"round": state["round"] + 1, "numbers": list(numbers), "solved": state["solved"]}
            self._state = _BLANK | _OPTIONAL | kept
            self.sheet.renumber(self.name, numbers)
        elif action == "leave":
            state["steps"] = None
        elif action == "steps" and state["steps"] is None:
            state["steps"] = {}
        elif action == "steps" and step:
            state["steps"][step.name] = None
        elif action == "check" and step and step is not self._route()[-1]:
            state["steps"][step.name] = text
            if self._step() is step and self.sheet.judge(self.name, text).outcome == "right":
                state["steps"] = None  # the student has gone straight on to the final answer
                self._answer_with(text)
        elif action == "check":
            self._answer_with(text)
            if step:
                state["steps"][step.name] = text
        now = self._step()
        if now is not step and (step or now is not self._route()[-1]):  # the box asks for something else
            state["draft"] = "" if now else state["answer"]

    def _answer_with(self, text: str) -> None:
        attempts = self.attempts
        if attempts[-1:] != [text[:_LONGEST_ATTEMPT]]:
            attempts.append(text[:_LONGEST_ATTEMPT])
        self._remember_if_solved()
        self._state |= {"answer": text, "attempts": attempts[:1] + attempts[1:][1 - MOST_ATTEMPTS :]}
        self.sheet.enter(self.name, text)
        self._remember_if_solved()

    def _remember_if_solved(self) -> None:
        if not self._coursework and self._outcome() == "right":
            self._state["solved"] = True
            self.sheet.solved.add(self.name)

    def view(self) -> dict[str, Any]:
        """What the box shows. `outcome` is None once the text is no longer the one that was checked."""
        question, step = self.sheet.posed(self.name).question, self._step()
        wording: list[Block] = [question.wording, question.table]
        options = question.lettered if isinstance(question, Choice) else {}
        message = self._message()
        listed = [f"{letter}) {option}" for letter, option in options.items()]
        label, kind = self.sheet.prompt(self.name), "choice"
        if not options:
            kind = "column" if self._working(step).size > 1 else "number"
        if step:
            route = self._route()
            label = _(
                "Step {number} of {count}: {step}",
                number=route.index(step) + 1,
                count=len(route),
                step=step.label,
            )
            if kind == "column":
                label += " " + _("({count} numbers)", count=self._working(step).size)
        return {
            "title": question.title,
            "wording": as_html(wording),
            "label": label,
            "text": self._state["draft"],
            "input": kind,
            "options": [{"value": letter, "label": option} for letter, option in options.items()],
            "buttons": [{"action": action, "label": words} for action, words in self._buttons().items()],
            "message": as_html(message),
            "outcome": self._outcome() if step or self._shows(self.answer) else None,
            "solved": self.solved,
            "plain": as_text([question.title, *wording, *listed, *message]),
        }

    def _outcome(self) -> str | None:
        return self.sheet.verdict(self.name).outcome if self.answer else None

    def _shows(self, text: str) -> bool:
        """Whether the box holds this text. Spaces make no difference, but a column's empty cells do."""
        return self._state["draft"].rstrip().replace(" ", "") == text.rstrip().replace(" ", "")

    def _route(self) -> list[Step]:
        return self.sheet.route(self.name)

    def _working(self, step: Step | None) -> Working:
        working = self.sheet.posed(self.name).working
        assert working
        return working.towards(step or working.step)

    def _verdict_at(self, step: Step) -> Verdict:
        if step is self._route()[-1]:
            return self.sheet.verdict(self.name)
        earlier = [pair for pair in self.sheet.earlier(self.name) if pair[0].step not in self._route()]
        try:
            answer = self.sheet.worked_out(self.name, self._state["steps"][step.name])
        except answers.Unreadable as reason:
            return Verdict("unread", str(reason))
        return verdicts.judge(self._working(step), answer, earlier)

    def _step(self) -> Step | None:
        """The step that the box is asking for, if the student is going through them."""
        texts = self._state["steps"]
        for step in self._route() if texts is not None else ():
            if step.name not in texts:
                return step
            if texts[step.name] is not None and self._verdict_at(step).outcome not in ("right", "follows"):
                return step
        return None

    def _buttons(self) -> dict[str, str]:
        buttons, step, route = {"check": _("Check")}, self._step(), self._route()
        if self._state["hints"] < len(self.sheet.hints(self.name)):
            buttons["hint"] = _("Hint")
        if route and self._state["steps"] is None:
            buttons["steps"] = _("Steps")
        elif step and not self._coursework:
            buttons["steps"] = _("Show this step")
        elif step and step is not route[-1]:
            buttons["steps"] = _("Skip this step")
        if step:
            buttons["leave"] = _("Leave the steps")
        if not self._coursework and self.sheet.posed(self.name).numbers:
            buttons["new"] = _("New numbers")
        return buttons

    def _message(self) -> list[Block]:
        state, step, route = self._state, self._step(), self._route()
        blocks: list[Block] = []
        if self._unanswered:
            blocks.append(Feedback(_("No answer yet."), "unread"))
        elif step and state["steps"].get(step.name) and self._shows(state["steps"][step.name]):
            blocks += self._judged(self._verdict_at(step), state["steps"][step.name], step)
        elif self.answer and step is None and self._shows(self.answer):
            blocks += self._judged(self.sheet.verdict(self.name), self.answer, None)
        if step:
            done = [self._line(before) for before in route[: route.index(step)]]
            now = _("Now work out this step. {method}", method=solution.method(self._working(None), step))
            blocks.append(Feedback("\n".join([*done, now])))
        elif route and not self._coursework and (state["steps"] is not None or self._outcome() == "right"):
            lines = [solution.worked(self._working(None), step) for step in route]
            blocks.append(Feedback("\n".join([_("The worked solution:"), *lines])))
        hints = self.sheet.hints(self.name)
        if state["hints"] and self._outcome() != "right":
            stuck = state["hints"] >= len(hints) and route and state["steps"] is None
            onwards = [_("Still stuck? Press Steps, and go through it one value at a time.")] * bool(stuck)
            blocks.append(Feedback("\n".join(hints[: state["hints"]] + onwards)))
        return blocks

    def _line(self, step: Step) -> str:
        """A step that is behind the student."""
        if self._state["steps"][step.name] is None:
            return (solution.method if self._coursework else solution.worked)(self._working(None), step)
        verdict = self._verdict_at(step)
        line = f"{solution.method(self._working(None), step)} = {shown(verdict.values)}"
        return Feedback.marked(line, verdict.outcome).text

    def _judged(self, verdict: Verdict, text: str, step: Step | None) -> list[Block]:
        """A verdict, and what it was given on, wherever that is not plain from the box."""
        message = verdict.message
        if verdict.outcome == "wrong" and not verdict.cause and self._state["steps"] is None:
            message += " " + _("Press Steps to find where it goes wrong.")
        blocks: list[Block] = [Feedback.marked(message, verdict.outcome)]
        values = verdict.values
        if values is not None and 1 < len(values) <= 60:
            places = [self._working(step).place(index) for index in range(len(values))]
            blocks.append({"": places, _("I read"): values})
        elif values is not None and len(values) == 1 and not re.fullmatch(r"\s*-?\d*[.,]?\d+\s*", text):
            blocks.append(_("I read your answer as {value}.", value=figure(values[0])))
        return blocks


def _damaged() -> DataError:
    return DataError(_("This stored answer is damaged, so it cannot be opened."))


def _restored(saved: Mapping[str, Any]) -> dict[str, Any]:
    if not isinstance(saved, Mapping) or not isinstance(saved.get("version"), int):
        raise _damaged()
    if saved["version"] > VERSION:
        raise DataError(_("This answer was stored by a later release of demolab. Update demolab to open it."))
    state: dict[str, Any] = {key: saved.get(key, blank) for key, blank in (_BLANK | _OPTIONAL).items()}
    state["draft"] = saved.get("draft", state["answer"])
    steps, numbers = state["steps"], state["numbers"]
    sound = (
        all(isinstance(state[key], str) for key in ("answer", "draft"))
        and all(isinstance(state[key], int) and state[key] >= 0 for key in ("hints", "round"))
        and isinstance(state["solved"], bool)
        and isinstance(state["attempts"], list)
        and all(isinstance(text, str) for text in state["attempts"])
        and (
            steps is None
            or (isinstance(steps, dict) and all(isinstance(t, str | None) for t in steps.values()))
        )
        and (numbers is None or (isinstance(numbers, list) and all(map(_is_modest, numbers))))
    )
    if not sound:
        raise _damaged()
    return state | {"steps": None if steps is None else dict(steps)}


def _is_modest(value: object) -> bool:
    return isinstance(value, int | float) and abs(value) < 1e9
