"""What nbgrader calls before it marks a submission, and before it writes the feedback."""

import shutil
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from nbgrader.utils import is_grade, is_solution


def adopt_renamed(notebooks: list[str], **_context: Any) -> None:
    """A lone `quail (1).ipynb`, filed by hand, is copied to `quail.ipynb`."""
    sent = Path(notebooks[0])
    expected = sent.with_name(f"{sent.parent.name}.ipynb")
    is_set = Path("source", sent.parent.name, expected.name).exists()  # nbgrader runs in the course's root
    if len(notebooks) == 1 and is_set and not expected.exists():
        shutil.copyfile(sent, expected)
        notebooks[:] = [str(expected)]


def drop_unused_cells(notebook: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
    """Whoever answered in a box would read "No response" under the Python cell that they did not need."""
    notebook.cells = [
        cell
        for cell in notebook.cells
        if not is_solution(cell) or is_grade(cell) or cell.metadata.nbgrader.get("comment") != "No response."
    ]
    return notebook, resources
