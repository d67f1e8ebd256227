"""Make a student's copy of an exercise from its master."""

import copy

from nbconvert.preprocessors import TagRemovePreprocessor
from nbformat import NotebookNode
from nbgrader.preprocessors import ClearOutput, ClearSolutions, ComputeChecksums

from demolab.marking.assignments import stubs


def student_copy(master: NotebookNode) -> NotebookNode:
    """Without solutions or worked explanations, and with links for its own folder.

    It keeps nbgrader's metadata, without which the Validate button would pass a blank copy.
    """
    notebook = copy.deepcopy(master)
    for step in (
        TagRemovePreprocessor(remove_cell_tags={"worked"}),
        ClearSolutions(**stubs()),
        ClearOutput(),
    ):
        notebook, _resources = step.preprocess(notebook, {})
    for cell in notebook.cells:
        cell.source = cell.source.replace("](../", "](").rstrip()
    return ComputeChecksums().preprocess(notebook, {})[0]
