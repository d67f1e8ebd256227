"""Turn a notebook into what its web page shows."""

from collections.abc import Iterator

import nbformat
from nbformat import NotebookNode

from demolab.course import editions
from demolab.course.cells import Call, read_cells
from demolab.course.lesson import Lesson
from demolab.course.running import student_notebook
from demolab.language import _
from demolab.site import lite, parts, walkthrough

# Without it MyST-NB would not know a lecturer's bare notebook to be Python.
_KERNEL = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}


def calls_of(lesson: Lesson) -> list[Call]:
    """What the lesson's page brings to life, in the language in use."""
    cells = read_cells(editions.for_students(lesson))
    return [call for cell in cells if not cell.is_hidden for call in cell.calls]


def page_of(lesson: Lesson) -> NotebookNode:
    """The lesson as a notebook whose explorers and questions are HTML."""
    notebook = student_notebook(lesson)
    notebook.cells = list(walkthrough.marked(_cells(notebook, lesson)))
    notebook.metadata = nbformat.from_dict(_KERNEL | {"language_info": {"name": "python"}})
    return notebook


def _cells(notebook: NotebookNode, lesson: Lesson) -> Iterator[NotebookNode]:
    for cell in read_cells(notebook):
        node = cell.node
        if cell.is_hidden:
            continue
        if "written" in cell.tags:
            yield _html(node, parts.written(lesson.key, node.id))
        elif node.cell_type == "markdown":
            node.source = editions.relinked(node.source, lambda other: other.path.name)  # all in one folder
            yield node
        elif cell.calls:
            keys = [node.id, *(f"{node.id}-{index}" for index in range(1, len(cell.calls)))]
            yield _html(node, "".join(_part(*pair, lesson) for pair in zip(cell.calls, keys, strict=True)))
        else:
            node.metadata["mystnb"] = {"image": {"alt": _("The figure that the code above draws")}}
            yield node


def _part(call: Call, key: str, lesson: Lesson) -> str:
    match call.function:
        case "ask":
            return parts.questions(call)
        case "overview":
            return parts.overview(call)
        case "data_desk":
            return parts.desk("../" + lite.address(lesson.path))
    return parts.explorer(call, key)


def _html(cell: NotebookNode, html: str) -> NotebookNode:
    return nbformat.v4.new_raw_cell(html, id=cell.id, metadata={"format": "text/html"})
