"""A page for each assignment, made from its notebook, and a page that lists them.

A page is built for a stand-in student, and stays hidden until assignment.js has made it the reader's own.
"""

from collections.abc import Callable, Iterator

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook, new_raw_cell

from demolab.checking import hand_in
from demolab.course.assignment_notebooks import assignment_notebook
from demolab.course.assignments import Assignment, assignments, written_name
from demolab.course.cells import Call, Cell, read_cells
from demolab.language import _
from demolab.site import pages, parts, sources
from demolab.site.calls import publish

LIST = "assignments"


def publish_calls() -> None:
    """Let a browser's Python answer for the assignments' pages, in the language in use."""
    for assignment in assignments().values():
        publish(_reused(_calls_of, assignment))


def notebooks() -> dict[str, NotebookNode]:
    """Their notebooks for Sphinx, by name. A course that sets no assignment gets no page."""
    found = list(assignments().values())
    cells = {_stem(assignment): _reused(_page, assignment) for assignment in found}
    cells |= {LIST: _list(found)} if found else {}
    metadata = pages.KERNEL | {"orphan": True}
    return {stem: new_notebook(cells=page, metadata=metadata) for stem, page in cells.items()}


def link() -> tuple[str, str] | None:
    """The address and words of the menu's link to their list."""
    return (f"{LIST}.html", _("Assignments")) if assignments() else None


def _stem(assignment: Assignment) -> str:
    return f"assignment-{assignment.name}"


def _reused(make: Callable[[Assignment], sources.Made], assignment: Assignment) -> sources.Made:
    lesson = assignment.course.lesson(assignment.lesson)
    return sources.reused(lesson, f"{make.__name__} {assignment.name}", lambda: make(assignment))


def _calls_of(assignment: Assignment) -> list[Call]:
    return [call for cell in _cells_of(assignment) for call in cell.calls]


def _cells_of(assignment: Assignment) -> list[Cell]:
    return [cell for cell in read_cells(assignment_notebook(assignment)) if not cell.is_hidden]


def _list(found: list[Assignment]) -> list[NotebookNode]:
    introduction = _(
        "Do these only when your lecturer sets them. Each has numbers of your own, and ends with one small "
        "file that you upload to your course's platform. Your practice in the lessons is kept apart."
    )
    items = [_reused(_item, assignment) for assignment in found]
    return [
        new_markdown_cell(f"# {_('Assignments')}\n\n{introduction}", id="title"),
        _html("list", parts.render("assignments", items=items)),
    ]


def _item(assignment: Assignment) -> tuple[str, str, str]:
    return f"{_stem(assignment)}.html", assignment.title, _summary(assignment)


def _summary(assignment: Assignment) -> str:
    questions, written = assignment.questions, assignment.written
    marks = sum(questions.values()) + sum(part.marks for part in written.values())
    return _(
        "Checked questions: {questions}. Written answers: {written}. Marks in all: {marks}.",
        questions=len(questions),
        written=len(written),
        marks=marks,
    )


def _page(assignment: Assignment) -> list[NotebookNode]:
    return list(_page_cells(assignment))


def _page_cells(assignment: Assignment) -> Iterator[NotebookNode]:
    """The notebook's prose and live parts. Its other code has no place, as it has no saved output."""
    lesson = assignment.course.lesson(assignment.lesson)
    title, *cells = _cells_of(assignment)
    yield title.node if lesson.is_exercise else new_markdown_cell(f"# {assignment.title}", id="title")
    yield _html("student", _start(assignment))
    has_download = not lesson.is_exercise
    for cell in cells:
        node = cell.node
        if name := written_name(node):
            label = _("Your answer, in words. Your lecturer will mark it.")
            yield _html(node.id, parts.render("written", lesson=lesson.key, key=name, label=label))
        elif node.cell_type == "markdown" and node.id != "own-study":
            yield node
        elif [call.function for call in cell.calls] == ["overview"]:
            if not has_download:
                download = _("Download the data for a spreadsheet")
                yield _html(node.id, parts.render("study", download=download))
            has_download = True
        elif cell.calls:
            html = (pages.part(call, f"{node.id}-{index}", lesson) for index, call in enumerate(cell.calls))
            yield _html(node.id, "".join(html))
        elif node.cell_type == "code" and ").data" in node.source:
            yield _html(node.id, '<div class="table-wrapper study-table"></div>')
    yield _html("hand-in", _hand_in())


def _start(assignment: Assignment) -> str:
    words = {
        "summary": _summary(assignment),
        "rules": _(
            "Your numbers are simulated, and come from your student number. Check your answers as often as "
            "you like: hints and steps cost no marks. Your work is kept in this browser as you go."
        ),
        "number": _("Your student number"),
        "start": _("Start"),
        "whose": _("This is the work of student number"),
        "change": _("Change the number"),
        "onwards": _("Go to Hand in"),
        "elsewhere": _("Did you begin on another device, or in a notebook? Press Hand in there."),
        "open": _("Open that file"),
        "opened": _("The file's answers are now in this page."),
        "replace": _(
            "This browser has other answers than the file, for {count} of the parts. "
            "Replace them with the file's?",
            count="{count}",
        ),
        "other": _(
            "This file is the work of student number {student}. Go on with that number?", student="{student}"
        ),
        "waiting": _("This will follow as soon as Python has loaded."),
        "failed": _("Python could not be reached. Your work is kept. Check your connection, and try again."),
    }
    return parts.render("student", name=assignment.name, words=words, most_bytes=hand_in.MOST_BYTES)


def _hand_in() -> str:
    words = {
        "title": _("Hand in"),
        "unanswered": _("Not answered yet:"),
        "unchecked": _("Typed, but not checked:"),
        "complete": _("Every part has an answer."),
        "written": _("Written answer {number}", number="{number}"),
        "how": _(
            "Hand in saves one small file, and sends nothing. Upload that file to your course's platform. "
            "It is also your backup, so you can press Hand in at any time, and as often as you like."
        ),
        "saved": _("Now upload this file to your course's platform:"),
        "changed": _("You have changed your work since you last pressed Hand in. Press it again."),
    }
    return parts.render("hand_in", words=words)


def _html(name: str, html: str) -> NotebookNode:
    return new_raw_cell(html, id=name, metadata={"format": "text/html"})
