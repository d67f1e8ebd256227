"""The screens of a lesson's walkthrough, which its page fetches when its address ends in ?present.

Prose, figures and explorers are not written again here. A screen names its cell, and present-screens.js
moves what the page shows of that cell onto it.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from nbformat import NotebookNode

from demolab.checking import solution
from demolab.checking.display import as_html
from demolab.checking.formulas import shown
from demolab.checking.question import Choice, Step
from demolab.checking.working import Working
from demolab.checking.worksheet import Worksheet
from demolab.course import editions
from demolab.course.cells import Call, read_cells
from demolab.course.explorers import explorer_shown
from demolab.course.lesson import Lesson
from demolab.course.questions import questions_shown
from demolab.exploring.markup import paragraphs, question_html, tries_html
from demolab.language import _
from demolab.site import parts

# What templates/walkthrough.html needs for a screen, or for the several screens of one vote.
Screen = dict[str, Any]


def marked(cells: Iterable[NotebookNode]) -> Iterator[NotebookNode]:
    """A page's cells, each between two HTML comments by which the walkthrough finds it."""
    for cell in cells:
        yield _comment("cell", cell)
        yield cell
        yield _comment("end", cell)


def _comment(word: str, cell: NotebookNode) -> NotebookNode:
    """Its id is not random, so that an unchanged page is seen to be unchanged."""
    name, source = f"{word}-{cell.id}"[:64], f"<!--{word} {cell.id}-->"
    return NotebookNode(cell_type="raw", id=name, source=source, metadata=NotebookNode(format="text/html"))


def html_of(lesson: Lesson) -> str:
    return parts.render("walkthrough", screens=list(screens_of(lesson)), words=_words(), prose=paragraphs)


def screens_of(lesson: Lesson) -> Iterator[Screen]:
    """The cells tagged "screen", or all of them if none is, with every prediction and checked question."""
    cells = [cell for cell in read_cells(editions.for_students(lesson)) if not cell.is_hidden]
    has_tags = any("screen" in cell.tags for cell in cells)
    for cell in cells:
        functions = {call.function for call in cell.calls}
        is_for_one_student = "written" in cell.tags or bool(functions & {"overview", "show_work"})
        is_wanted = "screen" in cell.tags or not (has_tags or is_for_one_student)
        place = {"cell": cell.node.id, "optional": False}
        if is_wanted and not cell.calls:
            yield place | {"kind": "text", "name": cell.node.id}
        for call in cell.calls:
            if call.function == "predict":
                yield place | _prediction(call)
            elif call.function == "ask":
                sheet, names = questions_shown(call)
                optional = not (is_wanted or lesson.is_exercise)
                yield from (place | _question(sheet, name) | {"optional": optional} for name in names)
            elif is_wanted:
                yield place | {"kind": "part", "name": cell.node.id}


def _prediction(call: Call) -> Screen:
    _lesson, name, _explorer, prediction = explorer_shown(call)
    assert prediction
    return {
        "kind": "prediction",
        "name": name,
        "wording": question_html(prediction),
        "options": [(guess.text, guess.right) for guess in prediction.guesses],
        "tries": tries_html(prediction) if prediction.tries else "",
        "point": prediction.point,
        "notes": prediction.plan,
    }


def _question(sheet: Worksheet, name: str) -> Screen:
    question, working, *_rest = sheet.posed(name)
    screen = {
        "name": f"question-{name}",
        "title": question.title,
        "wording": as_html([question.wording, question.table]),
        "notes": "\n\n".join(question.hints),
    }
    if isinstance(question, Choice):
        options = [(text, letter == question.right) for letter, text in question.lettered.items()]
        point = question.options[question.lettered[question.right]]
        return screen | {"kind": "choice", "options": options, "point": point}
    assert working
    return screen | {"kind": "question", "steps": [_step(working, step) for step in sheet.route(name)]}


def _step(working: Working, step: Step) -> str:
    """A step that gives a whole column is shown as a table, since a long list of numbers cannot be read."""
    values = working.value(step.name)[0]
    if len(values) == 1:
        return as_html([solution.worked(working, step)])
    places = [working.place(index) for index in range(len(values))]
    heading = places[0].rpartition(" ")[0] + " "
    if not all(place.startswith(heading) for place in places):
        heading = ""
    table = {heading: [place.removeprefix(heading) for place in places], shown(step.name): values}
    is_counted = not isinstance(working.formulas[step.name], tuple)
    return as_html([step.label if is_counted else solution.method(working, step), table])


def _words() -> dict[str, str]:
    return {
        "contents": _("Contents"),
        "notes": _("Notes"),
        "question": _("Question"),
        "full": _("Full screen"),
        "print": _("Print"),
        "leave": _("Back to the lesson"),
        "close": _("Close"),
        "previous": _("Previous screen"),
        "next": _("Next screen"),
        "keys": _("Page Down and Page Up change the screen. ← and → move a slider."),
        "phones": _("Try it on your phone"),
        "hands": _("Show of hands"),
        "answer": _("The answer:"),
        "restart": _("Restart the timer"),
        "end": _("This is the last screen."),
        "blocked": _("The browser blocked the window of notes. Allow pop-ups for this page, and try again."),
    }
