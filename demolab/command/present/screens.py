"""Turn a lesson into the notebook that the classroom template shows: one cell for each screen.

A cell tagged "screen" is a screen. A prediction is three: the question, its explorer, and the point.
"""

import re
from collections.abc import Iterator
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from demolab.course.editions import without_links
from demolab.course.explorers import predictions_of
from demolab.exploring.prediction import Prediction
from demolab.language import _

HEADING = re.compile(r"^#+ (.+)", re.MULTILINE)
PREDICT = re.compile(r'dl\.predict\("(.+?)", "(.+?)"')


def walkthrough(lesson: NotebookNode) -> NotebookNode:
    words = {
        "loading": _("Preparing the lesson…"),
        "contents": _("Contents"),
        "notes": _("Notes"),
        "close": _("Close"),
        "previous": _("Previous screen"),
        "next": _("Next screen"),
        "full": _("Full screen"),
        "predict": _("Predict"),
        "tries": _("Try"),
        "keys": _("Page Down and Page Up change the screen. ← and → move a slider; Tab picks another."),
    }
    metadata = {"kernelspec": lesson.metadata.kernelspec, "title": title_of(lesson), "words": words}
    return new_notebook(cells=list(_screens(lesson)), metadata=metadata)


def title_of(lesson: NotebookNode) -> str:
    return HEADING.findall(lesson.cells[0].source)[0]


def notes_of(lesson: NotebookNode) -> list[str]:
    """The lecturer's plan, a prediction at a time."""
    screens = [cell.metadata.screen for cell in _screens(lesson)]
    return [f"{screen.question} {screen.notes}" for screen in screens if screen.kind == "question"]


def _screens(lesson: NotebookNode) -> Iterator[NotebookNode]:
    section = ""
    for cell in lesson.cells:
        wanted = "screen" in cell.metadata.get("tags", [])
        if cell.cell_type == "markdown":
            opening = HEADING.match(cell.source)
            if wanted:
                text = without_links(cell.source[opening.end() :] if opening else cell.source)
                yield _screen(new_markdown_cell(text.strip()), "text", opening[1] if opening else section)
            section = [section, *HEADING.findall(cell.source)][-1]
        elif call := PREDICT.search(cell.source):
            explorer = cell.source.replace("dl.predict(", "dl.explore(")
            yield from _prediction_screens(predictions_of(call[1])[call[2]](), explorer, section)
        elif wanted:
            yield _screen(new_code_cell(cell.source), "explorer", section)


def _prediction_screens(prediction: Prediction, explorer: str, section: str) -> Iterator[NotebookNode]:
    notes = _("{notes} (About {minutes} minutes.)", notes=prediction.notes, minutes=prediction.minutes)
    parts = {
        "notes": notes,
        "question": prediction.question,
        "guesses": [{"text": guess.text, "right": guess.right} for guess in prediction.guesses],
        "tries": [attempt.text for attempt in prediction.tries],
        "point": prediction.point,
    }
    yield _screen(new_markdown_cell(), "question", section, **parts)
    yield _screen(new_code_cell(explorer), "explorer", section, **parts)
    yield _screen(new_markdown_cell(), "point", section, **parts)


def _screen(cell: NotebookNode, kind: str, title: str, **parts: Any) -> NotebookNode:
    cell.metadata.screen = {"kind": kind, "title": title, **parts}
    return cell
