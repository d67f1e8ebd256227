"""The way from a notebook to its answer boxes."""

import uuid
from collections.abc import Callable
from pathlib import Path

from IPython import get_ipython
from IPython.display import display, update_display

from demolab import inputs
from demolab.checking import marking, stored
from demolab.checking.worksheet import Worksheet
from demolab.course.questions import worksheet
from demolab.data.student_studies import student_key
from demolab.language import _, current_language
from demolab.notebook import stills
from demolab.notebook.answer_book import AnswerBook
from demolab.notebook.box import Box, still
from demolab.notebook.overview import overview as glance
from demolab.notebook.sliders import show_widget
from demolab.notebook.working_table import WorkingTable

# A kernel's books, by lesson, student and language. All the boxes of a lesson share one.
_books: dict[tuple[str, str, str], AnswerBook] = {}


def ask(lesson: str | Worksheet, name: str | None = None, *, student: str | int | None = None) -> None:
    """Show a question in an answer box, `ask("7.9", "variance")`, or with no name all of a lesson's.

    What is entered is kept beside the notebook and in it. In an exercise, a variable with the question's
    name fills an empty box, and is given what is typed there. A `student` number makes it coursework:
    that student's own numbers, and no worked solution.
    """
    book = book_of(lesson, student)
    for question in book.sheet.names if name is None else [inputs.choice("name", name, book.sheet.names)]:
        book.watchers.pop(question, None)
        book.open(question)
        if marking.under_nbgrader():
            _mark(book, question)
        else:
            _show_box(book, question)


def overview(lesson: str | Worksheet, *, student: str | int | None = None) -> None:
    """Show how the answers in a lesson's boxes stand, and an exercise's data as a download."""
    book = book_of(lesson, student)
    show = _output(book, "overview")
    show(glance(book.sheet))
    if not marking.under_nbgrader():
        book.watchers[uuid.uuid4().hex] = lambda: show(glance(book.sheet))


def show_work(lesson: str, name: str, *, student: str | int | None = None) -> None:
    """Show a view of an exercise's working table, or a figure drawn from the answers in its boxes."""
    book = book_of(lesson, student)
    table = WorkingTable(book, name)
    if marking.under_nbgrader():
        display(table.still(), raw=True)
    else:
        book.tables[name] = table.refresh
        show_widget(table.widget, table.still(), f"{lesson} {name}")


def _mark(book: AnswerBook, name: str) -> None:
    failure = book.marks(name)
    display(still(book.tutors[name].view(), book.notes.get(name, "")), raw=True)
    if failure:
        raise failure


def _show_box(book: AnswerBook, name: str) -> None:
    show = _output(book, name)
    box = Box(book, name, show)
    show(box.still)
    book.watchers[name] = box.refresh
    wake = _("To answer, run this cell: click on it and press Shift+Enter.")
    show_widget(box.widget, stills.of_words(wake), f"{book.sheet.lesson} {name}")


def _output(book: AnswerBook, name: str) -> Callable[[dict[str, str]], None]:
    """A function that shows a bundle, and later replaces it. Every answer so far goes in its metadata.

    So one output is enough to bring them all back, should a failing cell stop Run All before the others.
    """
    display_id, shown = uuid.uuid4().hex, False

    def show(bundle: dict[str, str]) -> None:
        nonlocal shown
        metadata = {"demolab": f"{book.sheet.lesson} {name}", stored.METADATA_KEY: book.store.record}
        (update_display if shown else display)(bundle, raw=True, metadata=metadata, display_id=display_id)
        shown = True

    return show


def book_of(lesson: str | Worksheet, student: str | int | None) -> AnswerBook:
    if isinstance(lesson, Worksheet):
        key = lesson.lesson, lesson.student or "", current_language()
        if key in _books and _books[key].sheet is not lesson:
            del _books[key]  # a lecturer has changed the question
    else:
        key = str(lesson), "" if student is None else student_key(student), current_language()
    if key not in _books:
        sheet = lesson if isinstance(lesson, Worksheet) else worksheet(lesson, student=student)
        shell, marked = get_ipython(), marking.under_nbgrader()
        if marked:
            marking.hide_paths(shell)
        folder = Path(shell.starting_dir) if marked and shell else Path.cwd()
        # Marks go by what is in the notebook, as that is all that is handed in.
        store = stored.Store(*key[:2], marking.notebooks_with_answers(folder), None if marked else folder)
        _books[key] = AnswerBook(sheet, store, shell.user_ns if shell and sheet.data is not None else {})
    return _books[key]
