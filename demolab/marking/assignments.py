"""The notebooks that a course sets: each exercise, and each lesson's questions, on a student's own numbers.

They have no hidden tests. Run by nbgrader, an answer box marks itself.
"""

import re
from collections.abc import Iterator
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

from demolab.course import editions
from demolab.course.course import current_course
from demolab.course.questions import worksheet
from demolab.language import _, current_language

# Cells about the published data, which a simulated study would contradict.
REAL_DATA_TAGS = {"real-data", "worked"}
# What an exercise's explorers call its table, which is also the variable that holds it.
TABLES = {"quail": "birds", "bears": "bears"}


def assignments() -> Iterator[tuple[str, NotebookNode]]:
    """Each assignment's name and source notebook, in the current language."""
    for key, lesson in current_course().lessons.items():
        if lesson.is_exercise:
            yield key, _exercise(key, editions.master(lesson))
        elif key != "0":
            # A spreadsheet would read a bare 7.10 in grades.csv as 7.1.
            yield f"lesson-{key}", _questions(key, editions.master(lesson))


def stubs() -> dict[str, Any]:
    """What nbgrader's ClearSolutions leaves of an answer. It raises nothing, so that Run All ends."""
    return {"code_stub": {"python": ""}, "text_stub": _("Write your answer here.")}


def _exercise(key: str, master: NotebookNode) -> NotebookNode:
    cells = []
    for cell in master.cells:
        if REAL_DATA_TAGS & set(cell.metadata.get("tags", [])):
            continue
        if cell.cell_type == "markdown":
            cell.source = editions.without_links(cell.source)
        else:
            cell.outputs, cell.execution_count = [], None
            cell.source = re.sub(
                r"(dl\.(?:ask|overview|worksheet)\([^)]+)\)", r"\1, student=student_number)", cell.source
            )
            # A prediction's explanation is of the published data, and would answer a marked question.
            cell.source = re.sub(
                r'dl\.(?:predict|explore)\(("[^"]+", "[^"]+")\)',
                rf"dl.explore(\1, {TABLES[key]}={TABLES[key]})",
                cell.source,
            )
        cells.append(cell)
    first_use = next(index for index, cell in enumerate(cells) if "student_number" in cell.source)
    master.cells = [*cells[:first_use], *_ask_for_the_number(), *cells[first_use:]]
    return master


def _questions(key: str, lesson: NotebookNode) -> NotebookNode:
    """A mark for each of a lesson's questions, under the lesson's title."""
    how = _(
        "Answer each question in its box, and press Check. You may check as often as you like, "
        "and ask for hints. To see the boxes, choose Run All Cells in the Run menu."
    )
    language = "" if current_language() == "en" else f'dl.set_language("{current_language()}")\n'

    def cell(call: str, **fields: Any) -> NotebookNode:
        return new_code_cell(
            f"import demolab as dl\n\n{language}dl.{call}, student=student_number)", **fields
        )

    lesson.cells = [
        new_markdown_cell(f"{lesson.cells[0].source.splitlines()[0]}\n\n{how}", id="title"),
        *_ask_for_the_number(),
        *(
            cell(f'ask("{key}", "{name}"', id=f"ask-{index}", metadata=_grading(name, points=1))
            for index, name in enumerate(worksheet(key).names)
        ),
        cell(f'overview("{key}"', id="overview"),
    ]
    return lesson


def _ask_for_the_number() -> list[NotebookNode]:
    request = _(
        "Your data are **simulated**, and are yours alone. Type your student number between the quotes, "
        "and do not change it afterwards. When you have finished, choose Run All Cells in the Run menu, "
        "save, and hand in this file as it is: its outputs hold your answers, so do not clear them."
    )
    source = 'student_number = ""\n### BEGIN SOLUTION\nstudent_number = "0"\n### END SOLUTION'
    return [
        new_markdown_cell(request, id="own-study"),
        new_code_cell(source, id="student-number", metadata=_grading("student_number")),
    ]


def _grading(grade_id: str, points: int = 0) -> dict[str, Any]:
    """The metadata of a marked cell, or, with no points, of one that the student fills in."""
    marked = points > 0
    fields = {"grade_id": grade_id, "grade": marked, "locked": marked, "solution": not marked, "task": False}
    return {"nbgrader": fields | {"schema_version": 3} | ({"points": points} if marked else {})}
