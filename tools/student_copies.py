"""Make a student's copy of an exercise from its master."""

import copy

from nbconvert.preprocessors import TagRemovePreprocessor
from nbformat import NotebookNode
from nbgrader.preprocessors import ClearHiddenTests, ClearOutput, ClearSolutions

from demolab.command.course import stubs


def student_copy(master: NotebookNode) -> NotebookNode:
    """Without solutions, hidden tests or worked explanations, and with links for its own folder."""
    notebook = copy.deepcopy(master)
    for step in (
        TagRemovePreprocessor(remove_cell_tags={"worked"}),
        ClearSolutions(**stubs()),
        ClearHiddenTests(),
        ClearOutput(),
    ):
        notebook, _resources = step.preprocess(notebook, {})
    for cell in notebook.cells:
        cell.metadata.pop("nbgrader", None)
        cell.source = cell.source.replace("](../", "](")
    return notebook
