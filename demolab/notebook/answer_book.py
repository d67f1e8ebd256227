"""One student's answers to one worksheet: its boxes' tutors, their store, and an exercise's variables."""

from collections.abc import Callable
from typing import Any

import numpy as np

from demolab.checking import answers
from demolab.checking.hand_in import texts_in
from demolab.checking.marking import NoMarks, earns_marks
from demolab.checking.stored import Store
from demolab.checking.table import TableSheet
from demolab.checking.tutor import Tutor
from demolab.checking.worksheet import Worksheet
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, current_language


class AnswerBook:
    """In an exercise, a question's box and the variable of its name, among `variables`, are one answer.

    What was typed in the box counts, and is put in the variable. Otherwise the variable fills the box.
    `notes` holds what a box has to say beyond its tutor's message.
    """

    def __init__(self, sheet: Worksheet, store: Store, variables: dict[str, Any]) -> None:
        self.sheet = sheet
        self.store = store
        self.notes: dict[str, str] = {}
        self.watchers: dict[str, Callable[[], None]] = {}
        self.tables: dict[str, Callable[[], None]] = {}  # these hear of every key
        self._variables = variables
        self._put: dict[str, object] = {}
        self._from_python: dict[str, str] = {}
        self.tutors = {name: self._restored(name) for name in sheet.names}

    def open(self, name: str) -> None:
        """Bring a box and its variable into agreement, as the box's cell is run."""
        self.notes.pop(name, None)
        text, held = self._variable_as_text(name), _held(self.tutors[name].saved())
        if text and (not held.strip() or self.store.boxes.get(name, {}).get("python", True)):
            self._from_python[name] = text
            if text != held:
                self._change(name, answer=text, draft=text, steps=None)
                if name in self.store.boxes:
                    self._keep(name)
        else:
            self._put_variable(name)
            if text and self._variables[name] is self._put.get(name) and text != _as_text(self._put[name]):
                self.notes[name] = _(
                    "What you entered in this box counts, and has replaced the value of {name}. "
                    "To answer in Python, empty the box, and run both cells again.",
                    name=name,
                )
        self._tell_watchers(name)

    def type(self, name: str, text: str) -> None:
        """Keep text that has not been checked yet."""
        self.tutors[name].press("type", text)
        self._keep(name)
        followers = [self.watchers[other] for other in self._formulas_after(name) if other in self.watchers]
        for refresh in [*self.tables.values(), *followers]:
            refresh()

    def press(self, name: str, action: str, text: str) -> None:
        self.notes.pop(name, None)
        self.tutors[name].press(action, text)
        self._keep(name)
        if action == "check":
            for changed in [name, *self._formulas_after(name)]:
                self._put_variable(changed)
        self._tell_watchers(name)

    def restore(self, boxes: dict[str, dict[str, Any]]) -> None:
        """Take the states of some boxes from a file that was handed in. Of a damaged one, take its answer."""
        for name in (name for name in self.sheet.names if name in boxes):
            try:
                self.tutors[name] = Tutor(self.sheet, name, boxes[name])
            except DataError:
                self._change(
                    name, answer=(text := "".join(texts_in(boxes[name])[:1])), draft=text, steps=None
                )
            self._from_python.pop(name, None)
            self._keep(name)
            self._put_variable(name)
        self._tell_watchers(self.sheet.names[0])

    def renew(self, name: str) -> None:
        """Start a question afresh, for revision."""
        self.tutors[name] = Tutor(self.sheet, name, self.tutors[name].renewed())
        self._keep(name)

    def marks(self, name: str) -> NoMarks | None:
        """None if the answer earns its marks. One that was entered but never checked is tried as well."""
        saved = self.tutors[name].saved()
        for text in dict.fromkeys([saved["answer"], _held(saved)]):
            if text.strip():
                self._change(name, answer=text, draft=text)
                self._put_variable(name)
                if earns_marks(self.sheet, name, text):
                    return None
        view = self.tutors[name].view()
        if view["outcome"] == "follows":
            return NoMarks(_("{title}: no marks, as no earlier step fits your data.", title=view["title"]))
        return NoMarks(_("{title}: no marks.", title=view["title"]))

    def _restored(self, name: str) -> Tutor:
        try:
            return Tutor(self.sheet, name, self.store.boxes.get(name, {}).get("tutor"))
        except DataError:  # damaged, or from a later release, which may still want it
            self.store.boxes[f"{name}, unread"] = self.store.boxes.pop(name)
            return Tutor(self.sheet, name)

    def _change(self, name: str, **fields: Any) -> None:
        self.tutors[name] = Tutor(self.sheet, name, self.tutors[name].saved() | fields)

    def _keep(self, name: str) -> None:
        saved = self.tutors[name].saved()
        python = _held(saved) == self._from_python.get(name)
        if not self.store.keep(name, {"tutor": saved, "python": python}):
            self.notes[name] = _("Answers cannot be written in this folder. Save the notebook to keep them.")

    def _variable_as_text(self, name: str) -> str:
        value = self._variables.get(name)
        if value is None or value is Ellipsis or value is self._put.get(name):
            return ""
        try:
            return _as_text(value)
        except answers.Unreadable as reason:
            self.notes[name] = f"{name}: {reason}"
            return ""

    def _put_variable(self, name: str) -> None:
        """So that later cells can calculate with what was pasted. An answer from Python stays as it is."""
        answer, values = self.tutors[name].saved()["answer"], self.sheet.values(name)
        if answer and values is not None and answer != self._from_python.get(name):
            self._put[name] = self._variables[name] = values.copy() if len(values) > 1 else float(values[0])

    def _formulas_after(self, name: str) -> list[str]:
        """The later answers that are formulas, and so may change with this one."""
        sheet, later = self.sheet, self.sheet.names[self.sheet.names.index(name) + 1 :]
        if not isinstance(sheet, TableSheet):
            return []
        return [other for other in later if sheet.is_formula(other, self.tutors[other].answer)]

    def _tell_watchers(self, name: str) -> None:
        """Later steps may follow from this one, so their verdicts can change."""
        earlier = self.sheet.names[: self.sheet.names.index(name)]
        for watched, refresh in [*self.watchers.items(), *(("", table) for table in self.tables.values())]:
            if watched not in earlier:
                refresh()


def _held(saved: dict[str, Any]) -> str:
    """What a box holds as the answer, checked or not. During the steps, its text is that of a step."""
    return saved["draft"] if saved["steps"] is None else saved["answer"]


def _as_text(value: object) -> str:
    """A Python answer as a column, to twelve digits."""
    if isinstance(value, str):
        return value
    cells = (np.format_float_positional(x, 12, fractional=False, trim="-") for x in answers.read(value))
    return "\n".join(cells).replace(".", DECIMAL_MARKS[current_language()])
