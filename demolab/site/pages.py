"""Turn a notebook into what its web page shows."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import nbformat
from nbformat import NotebookNode

from demolab.course import editions, outline
from demolab.course.cells import Call, read_cells
from demolab.course.lesson import Lesson
from demolab.course.questions import questions_shown
from demolab.course.running import student_notebook
from demolab.course.unchanging import remembered
from demolab.language import _
from demolab.site import aids, desk, outputs, parts, sources, table, walkthrough

# Without it MyST-NB would not know a lecturer's bare notebook to be Python.
KERNEL = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}


@remembered
def calls_of(lesson: Lesson) -> list[Call]:
    """What the lesson's page brings to life, in the language in use."""

    def read() -> list[Call]:
        cells = read_cells(editions.for_students(lesson))
        return [call for cell in cells if not cell.is_hidden for call in cell.calls]

    return sources.reused(lesson, "calls", read)


def page_of(lesson: Lesson, counts: dict[str, Any]) -> NotebookNode:
    """The lesson as a notebook whose explorers and questions are HTML. `counts` has each `counts_of`."""
    notebook = student_notebook(lesson)
    notebook.cells = list(walkthrough.marked(_cells(notebook, lesson, counts)))
    notebook.metadata = nbformat.from_dict(KERNEL | {"language_info": {"name": "python"}})
    return notebook


def counts_of(lesson: Lesson) -> dict[str, dict[str, Any]]:
    """What a page has to do: how many questions, and which predictions, by the lesson that keeps each."""
    questions: Counter[str] = Counter()
    predictions = defaultdict(list)
    for call in calls_of(lesson):
        if call.function not in ("ask", "predict"):
            continue
        values, options = call.arguments()
        given = dict(zip(("lesson", "name"), values, strict=False)) | options
        if call.function == "predict":
            predictions[given["lesson"]].append(given["name"])
        elif isinstance(given["lesson"], str) and given.get("name"):  # no worksheet need be made
            questions[given["lesson"]] += 1
        else:
            sheet, names = questions_shown(call)
            questions[sheet.lesson] += len(names)
    return {"questions": questions, "predictions": predictions}


def _cells(notebook: NotebookNode, lesson: Lesson, counts: dict[str, Any]) -> Iterator[NotebookNode]:
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    listings: dict[str, Callable[[], str]] = {
        "contents": partial(aids.contents, lesson, counts),
        "glossary": aids.glossary,
        "formulas": aids.formula_sheet,
        "revision": lambda: aids.revision(calls_of),
    }
    for cell in read_cells(notebook):
        node = cell.node
        if cell.is_hidden:
            continue
        if "written" in cell.tags:
            yield _html(node, parts.written(lesson.key, node.id))
        elif tags := cell.tags & listings.keys():
            yield _html(node, listings[min(tags)]())
        elif node.cell_type == "markdown":
            node.source = editions.relinked(node.source, lambda other: other.path.name)  # all in one folder
            yield node
        elif cell.calls:
            keys = [node.id, *(f"{node.id}-{index}" for index in range(1, len(cell.calls)))]
            yield _html(node, "".join(part(*pair, lesson) for pair in zip(cell.calls, keys, strict=True)))
        elif node.cell_type == "code":
            node.outputs = outputs.for_reading(node.outputs, outline.output_words(lesson), prose)
            node.metadata["mystnb"] = {"image": {"alt": _("The figure that the text describes")}}
            yield node
        else:
            yield node


def part(call: Call, key: str, lesson: Lesson) -> str:
    match call.function:
        case "ask":
            return parts.questions(call)
        case "overview":
            return parts.overview(call)
        case "show_work":
            return table.part(call)
        case "data_desk":
            return parts.render("desk", **desk.first_state(call, key))
    return parts.explorer(call, key)


def _html(cell: NotebookNode, html: str) -> NotebookNode:
    return nbformat.v4.new_raw_cell(html, id=cell.id, metadata={"format": "text/html"})
