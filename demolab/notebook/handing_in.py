"""Hand in from a notebook, and open a file that was written on the site or in another notebook."""

import html
import uuid
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from demolab import inputs
from demolab.checking import hand_in as files
from demolab.checking.marking import under_nbgrader
from demolab.course.assignments import LESSON_PREFIX
from demolab.course.course import current_course
from demolab.data.reading.sources import uploaded_files
from demolab.errors import DataError
from demolab.exploring.downloads import download_link
from demolab.language import _, listing
from demolab.marking.submission import Submission, grade_id, what_was_written
from demolab.methods.results import NOT_MATHS
from demolab.notebook import stills
from demolab.notebook.answer_book import AnswerBook
from demolab.notebook.asking import book_of
from demolab.notebook.sliders import show_widget


def hand_in(
    lesson: str,
    *,
    student: str | int,
    assignment: str | None = None,
    questions: Sequence[str] | None = None,
    written: Sequence[str] = (),
) -> None:
    """Show what is unanswered, a button that writes the file to hand in, and one that opens such a file.

    `student` is as in the boxes' `ask`. The rest say what the assignment sets, if it is not simply all the
    lesson's questions: its name in course.toml, its questions, and the names of its written parts.
    """
    if under_nbgrader():
        return
    book = book_of(lesson, student)
    usual = lesson if book.sheet.data is not None else LESSON_PREFIX + lesson
    names = book.sheet.names if questions is None else questions
    names = [inputs.choice("questions", name, book.sheet.names) for name in names]
    panel = Panel(book, assignment or usual, names, written)
    book.watchers[uuid.uuid4().hex] = panel.show_standing
    wake = _("To hand in, or to open a file that Hand in wrote, run this cell.")
    show_widget(panel.widget, stills.of_words(wake), f"{lesson} hand in")


class Panel:
    """A kernel cannot see or change a notebook's text, so written answers come from its last saved copy.

    One that was opened from a file is kept with the boxes, and counts until the student edits its cell.
    """

    def __init__(self, book: AnswerBook, name: str, questions: list[str], written: Sequence[str]) -> None:
        self._book, self._name, self._questions, self._written = book, name, questions, written
        self._student = str(book.sheet.student).removesuffix(f"@{name.lower()}")
        self._folder = Path.cwd()
        self._offered: files.HandIn | None = None
        fitted = {"width": "auto"}
        self.button = widgets.Button(description=_("Hand in"), button_style="primary", layout=fitted)
        self.upload = widgets.FileUpload(description=_("Open a file"), layout=fitted)
        self.replace = widgets.Button(description=_("Replace them"), layout=fitted)
        self.standing, self.said = widgets.HTML(), widgets.HTML()
        self.button.on_click(self._write)
        self.upload.observe(self._open, "value")
        self.replace.on_click(lambda _button: self._offered and self._take(self._offered))
        row = widgets.Box([self.button, self.upload], layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([self.standing, row, self.said, widgets.Box([self.replace])])
        self.widget.add_class("demolab-hand-in")
        self.show_standing()

    def show_standing(self) -> None:
        """It also takes away the link to a file, which would now be out of date."""
        boxes, in_cells, written = self._boxes(), self._in_cells(), self._written_texts()
        titles = {
            part: _("Written answer {number}", number=index) for index, part in enumerate(self._written, 1)
        }
        blank = [self._book.sheet.posed(name).question.title for name in boxes if not _answer(boxes[name])]
        blank += [title for part, title in titles.items() if not written[part]]
        lines = [
            _(
                "Your lecturer may ask for one small file instead of this notebook. Save the notebook, and "
                "press Hand in. The same file brings your work to the site, or back from it."
            ),
            f"{_('Not answered yet:')} {listing(blank, most=50)}"
            if blank
            else _("Every part has an answer."),
        ]
        if opened := [f"{titles[part]}: {text}" for part, text in written.items() if text != in_cells[part]]:
            advice = _(
                "These written answers came from a file, and Hand in includes them. To change one, or to "
                "hand in the notebook itself, copy it into its cell."
            )
            lines += [advice, *opened]
        self.standing.value = _paragraphs(*lines)
        self._say("")

    def _say(self, message: str, offered: files.HandIn | None = None) -> None:
        self._offered = offered
        self.said.value = f'<div role="alert">{message}</div>' if message else ""
        self.replace.layout.display = None if offered else "none"

    def _boxes(self) -> dict[str, dict[str, Any]]:
        return {name: self._book.tutors[name].saved() for name in self._questions}

    def _in_cells(self) -> dict[str, str]:
        """From the latest saved notebook in the folder that is this student's copy of this assignment."""
        texts = dict.fromkeys(self._written, "")
        paths = [path for path in self._folder.glob("*.ipynb") if texts and path.is_file()]
        for path in sorted(paths, key=lambda path: path.stat().st_mtime, reverse=True):
            with suppress(OSError):
                saved = Submission.of(path.read_bytes())
                key = saved and saved.number + (f"@{saved.resit}" if saved.resit else "")
                if saved and key == self._book.sheet.student and saved.grade_ids >= set(texts):
                    cells = (cell for cell in saved.filled_cells if grade_id(cell) in texts)
                    return texts | {grade_id(cell): what_was_written(cell) for cell in cells}
        return texts

    def _written_texts(self) -> dict[str, str]:
        texts = self._in_cells()
        for part, in_cell in texts.items():
            opened = self._book.store.boxes.get(f"written {part}", {})
            if isinstance(opened.get("text"), str) and in_cell in ("", opened.get("cell")):
                texts[part] = opened["text"]
        return texts

    def _write(self, _button: object) -> None:
        self.show_standing()
        title = current_course().title
        work = files.made_now(self._name, self._student, self._boxes(), self._written_texts(), title)
        try:
            content = files.write(work).encode()
        except DataError as problem:
            return self._say(_paragraphs(str(problem)))
        advice = _paragraphs(_("Download this file, and upload it to your course's platform:"))
        self._say(advice + download_link(work.file_name, content, work.file_name))

    def _open(self, _change: object) -> None:
        if not (chosen := uploaded_files(self.upload)):
            return
        if isinstance(self.upload.value, tuple):  # so that it can be chosen again; ipywidgets 7 needs no help
            self.upload.value = ()
        try:
            work = files.read_for(self._name, bytes(chosen[0]["content"]))
        except DataError as problem:
            return self._say(_paragraphs(str(problem)))
        present = {name: _answer(box) for name, box in self._boxes().items()} | self._written_texts()
        given = {name: _answer(box) for name, box in work.boxes.items() if files.holds_work(box)}
        given |= {part: text.strip() for part, text in work.written.items()}
        if work.student != self._student:
            advice = _(
                "This file is the work of student number {student!r}. To open it, type that number "
                "at the top of the notebook, and run all its cells.",
                student=work.student,
            )
            self._say(_paragraphs(advice))
        elif count := sum(present.get(name, "") not in ("", text) for name, text in given.items()):
            question = _(
                "This notebook has other answers than the file, for {count} of the parts.", count=count
            )
            self._say(_paragraphs(question), work)
        else:
            self._take(work)

    def _take(self, work: files.HandIn) -> None:
        """A part that the file leaves blank stays as it is."""
        for part, in_cell in self._in_cells().items():
            if text := work.written.get(part, "").strip():
                self._book.store.keep(f"written {part}", {"text": text, "cell": in_cell})
        self._book.restore({name: box for name, box in work.boxes.items() if files.holds_work(box)})
        self.show_standing()
        self._say(_paragraphs(_("The file's answers are now in this notebook.")))


def _answer(box: dict[str, Any]) -> str:
    """What a box holds as its answer, checked or not."""
    return "".join(files.texts_in(box)[-1:]).strip()


def _paragraphs(*texts: str) -> str:
    style = "max-width: 46em; margin: 0 0 .5em; line-height: 1.45; white-space: pre-wrap"
    return "".join(f'<p class="{NOT_MATHS}" style="{style}">{html.escape(text)}</p>' for text in texts)
