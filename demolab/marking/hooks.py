"""What nbgrader calls before it marks a submission, and before it writes the feedback."""

import shutil
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell
from nbgrader.api import Gradebook
from nbgrader.utils import is_grade, is_solution

from demolab.marking.submission import grade_id, is_box


def adopt_renamed(notebooks: list[str], **_context: Any) -> None:
    """A lone `quail (1).ipynb`, filed by hand, is copied to `quail.ipynb`."""
    sent = Path(notebooks[0])
    expected = sent.with_name(f"{sent.parent.name}.ipynb")
    is_set = Path("source", sent.parent.name, expected.name).exists()  # nbgrader runs in the course's root
    if len(notebooks) == 1 and is_set and not expected.exists():
        shutil.copyfile(sent, expected)
        notebooks[:] = [str(expected)]


def mend_cells(notebook: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
    """Undo what copying and deleting cells does to the marking."""
    for cell in notebook.cells:
        if not grade_id(cell):
            # nbgrader empties the metadata of a pasted copy, and then stops at it for the whole class.
            cell.metadata.pop("nbgrader", None)
        else:
            cell.metadata.nbgrader["schema_version"] = 3
    # A deleted box's answer is still in the other boxes' outputs. nbgrader's own add_missing_cells fails
    # if the cell above was deleted as well.
    about = resources["nbgrader"]
    with Gradebook(about["db_url"]) as gradebook:
        cells = gradebook.find_notebook(about["notebook"], about["assignment"]).source_cells
        released = {cell.name: new_code_cell(cell.source) for cell in cells if cell.cell_type == "code"}
    place = len(notebook.cells)
    for name, cell in reversed(released.items()):
        names = list(map(grade_id, notebook.cells))
        if name in names:
            place = names.index(name)
        elif is_box(cell):
            flags = {"grade": True, "locked": True, "solution": False}
            cell.metadata.nbgrader = {"grade_id": name, "points": 0, "schema_version": 3, **flags}
            notebook.cells.insert(place, cell)
    return notebook, resources


def drop_unused_cells(notebook: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
    """Whoever answered in a box would read "No response" under the Python cell that they did not need."""
    notebook.cells = [
        cell
        for cell in notebook.cells
        if not is_solution(cell) or is_grade(cell) or cell.metadata.nbgrader.get("comment") != "No response."
    ]
    return notebook, resources
