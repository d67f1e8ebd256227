"""Mixed revision in a notebook: choose the lessons, and answer their questions one after another."""

import html
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import ipywidgets as widgets

from demolab import inputs
from demolab.checking.stored import Store
from demolab.checking.tutor import Tutor
from demolab.course import outline
from demolab.course.questions import worksheet
from demolab.course.revision import Asked, left_out, next_question, revision_lessons
from demolab.errors import DataError
from demolab.language import _
from demolab.notebook import stills
from demolab.notebook.answer_book import AnswerBook
from demolab.notebook.box import Box
from demolab.notebook.sliders import close, show_widget


def revise(lessons: str | Sequence[str] | None = None) -> None:
    """Ask a mixture of the lessons' questions, with new numbers. Those that went wrong come first.

    `lessons` are the ones that are ticked at first, as in `revise(["7.9", "7.12"])`. By default all are.
    """
    wake = _("To revise, run this cell: click on it and press Shift+Enter.")
    show_widget(Revision(lessons, Path.cwd()).widget, stills.of_words(wake), "revision")


class Revision:
    """Its answers are kept apart from those in the lessons, which it only reads."""

    def __init__(self, chosen: str | Sequence[str] | None, folder: Path) -> None:
        self._folder = folder
        self._questions: dict[str, list[str]] = {}
        self._titles: dict[str, str] = {}
        for lesson in revision_lessons():
            if names := [name for name in worksheet(lesson.key).names if name not in left_out(lesson)]:
                self._questions[lesson.key], self._titles[lesson.key] = names, outline.title(lesson)
        keys = [chosen] if isinstance(chosen, str) else self._questions if chosen is None else chosen
        ticked = [inputs.choice("lesson", key, self._questions) for key in keys]
        # For each question: when it was last asked here, and when last got wrong, or right at once.
        self._history = Store("revision", "", [], folder)
        self.asked: list[Asked] = []
        self._since = time.time()
        self.box: Box | None = None

        self.ticks = {
            key: widgets.Checkbox(key in ticked, description=title, indent=False, layout={"width": "22em"})
            for key, title in self._titles.items()
        }
        self.button = widgets.Button(description=_("Start revising"), layout={"width": "max-content"})
        self.button.on_click(lambda _button: self.ask_next())
        self.remark, self._place = widgets.HTML(), widgets.VBox()
        ticks = widgets.Box(list(self.ticks.values()), layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([ticks, self._place, self.remark, self.button])

    def ask_next(self) -> None:
        pool = [
            (key, name) for key, tick in self.ticks.items() if tick.value for name in self._questions[key]
        ]
        if not pool:
            self.remark.value = _("Choose at least one lesson.")
            return
        asked_at = {question: self._record(question).get("asked", 0) for question in pool}
        missed = self._missed(pool)
        # A question that was passed over is not pressed on the student again until the next sitting.
        due = {key: when for key, when in missed.items() if asked_at[key] < max(when, self._since)}
        key, name = question = next_question(pool, due, asked_at, self.asked)
        self.asked.append(question)
        self._note(question, "asked")

        book = AnswerBook(worksheet(key), Store(f"revision-{key}", "", [], self._folder), {})
        book.renew(name)
        if self.box:
            close(self.box.widget)
        title = _("Question {number}", number=len(self.asked))
        self.box = Box(book, name, lambda _still: self._note_outcome(question, book.tutors[name]), title)
        self._place.children = [self.box.widget]
        self.button.description = _("Next question")
        again = f"<p>{_('You got this question wrong before.')}</p>" if question in missed else ""
        origin = f"<summary>{_('Which lesson is this from?')}</summary>{html.escape(self._titles[key])}"
        self.remark.value = f"{again}<details>{origin}</details>"

    def _missed(self, pool: list[Asked]) -> dict[Asked, float]:
        """When each question last went wrong, here or in its lesson, unless it has since been got right."""
        missed = {}
        in_lessons = {key: Store(key, "", [], self._folder).boxes for key, _name in pool}
        for key, name in pool:
            record, entry = self._record((key, name)), in_lessons[key].get(name)
            when = record.get("wrong", 0)
            with suppress(DataError):  # an answer that cannot be read tells us nothing
                if entry and _went_wrong(Tutor(worksheet(key), name, entry.get("tutor"))):
                    when = max(when, entry["time"])
            if when > record.get("right", 0):
                missed[key, name] = when
        return missed

    def _note_outcome(self, question: Asked, tutor: Tutor) -> None:
        if tutor.view()["outcome"] == "wrong":
            self._note(question, "wrong")
        elif tutor.view()["outcome"] == "right" and not _went_wrong(tutor):
            self._note(question, "right")

    def _record(self, question: Asked) -> dict[str, float]:
        record = self._history.boxes.get(" ".join(question), {})
        return {event: when for event, when in record.items() if isinstance(when, int | float)}

    def _note(self, question: Asked, event: str) -> None:
        self._history.keep(" ".join(question), self._record(question) | {event: time.time()})


def _went_wrong(tutor: Tutor) -> bool:
    return any(tutor.sheet.judge(tutor.name, text).outcome == "wrong" for text in tutor.attempts)
