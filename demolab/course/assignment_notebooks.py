"""An assignment as a notebook, on the numbers of the student whose number is typed in it.

It keeps its solutions, which nbgrader removes. It has no hidden tests: run by nbgrader, a box marks itself.
"""

import ast
import inspect
import json
import re
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

from demolab.course import editions
from demolab.course.assignments import Assignment, Written, wording_cell, written_name
from demolab.course.explorers import explorers_of
from demolab.language import _, current_language

# Cells about the published data, which a simulated study would contradict.
REAL_DATA_TAGS = {"real-data", "worked"}
# A call of demolab whose first argument, and perhaps second, are plain names in quotes.
CALL = re.compile(r"""dl\.(?P<function>\w+)\(\s*(?P<names>["'][^"']+["'](?:,\s*["'][^"']+["'])?),?\s*\)""")


def assignment_notebook(assignment: Assignment) -> NotebookNode:
    """In the language in use. An exercise keeps its text; of a lesson, only the questions are set."""
    notebook = assignment.master()
    if assignment.course.lesson(assignment.lesson).is_exercise:
        cells = _exercise_cells(assignment, notebook.cells)
    else:
        how = _(
            "Answer each question in its box, and press Check. You may check as often as you like, "
            "and ask for hints. To see the boxes, choose Run All Cells in the Run menu."
        )
        cells = [new_markdown_cell(f"# {assignment.title}\n\n{how}", id="title")]
        cells.append(_calling(assignment, "overview", id="overview"))

    # Whatever is set and not yet in the notebook goes above the last overview, or else at the end.
    present = {cell.metadata.get("nbgrader", {}).get("grade_id") for cell in cells}
    added = [
        _calling(assignment, "ask", name, id=f"ask-{index}", metadata=_grading(name, marks))
        for index, (name, marks) in enumerate(assignment.questions.items())
        if name not in present
    ]
    for name, part in assignment.written.items():
        added += _written_cells(name, part) if name not in present else []
    end = len(cells) - ("dl.overview(" in cells[-1].source)
    cells[end:end] = added

    first_use = next((index for index, cell in enumerate(cells) if "student_number" in cell.source), 1)
    notebook.cells = [*cells[:first_use], *_number_cells(), *cells[first_use:], _hand_in_cell(assignment)]
    return notebook


def _exercise_cells(assignment: Assignment, cells: list[NotebookNode]) -> list[NotebookNode]:
    """An exercise's cells, with its calls made personal, and without the parts that are not set."""
    cells = [cell for cell in cells if not REAL_DATA_TAGS & set(cell.metadata.get("tags", []))]
    tables = re.findall(r"(?m)^(\w+) = dl\.worksheet\(.*\)\.data", "\n".join(cell.source for cell in cells))
    written, kept = assignment.written, []
    for index, cell in enumerate(cells):
        if name := written_name(cell):
            if name in written:
                cell.metadata.update(_grading(name, written[name].marks, is_filled_in=True))
                cell.source = _as_solution(written[name].guide)
            else:
                if asking := wording_cell(cells, index):
                    asking.source = "\n".join(re.findall(r"(?m)^#+ .*", asking.source))
                continue
        elif cell.cell_type == "markdown":
            cell.source = editions.without_links(cell.source)
        elif cell.cell_type == "code":
            asked = [_names(call) for call in CALL.finditer(cell.source) if call["function"] == "ask"]
            if asked:
                # A mark needs a cell to itself, so a cell with several boxes gives way to one for each.
                name = asked[0][-1]
                if asked != [(assignment.lesson, name)] or name not in assignment.questions:
                    continue
                cell.metadata.update(_grading(name, assignment.questions[name]))
            cell.source = CALL.sub(lambda call: _personal(assignment, call, tables), cell.source)
            cell.outputs, cell.execution_count = [], None
        kept.append(cell)
    if assignment.title != editions.title_of(NotebookNode(cells=kept)):
        kept[0].source = re.sub(r"(?m)^# .+", lambda _old: f"# {assignment.title}", kept[0].source, count=1)
    return [cell for cell in kept if cell.source]


def _personal(assignment: Assignment, call: re.Match[str], tables: list[str]) -> str:
    """A call, changed to use the student's own study."""
    if call["function"] in ("predict", "explore"):
        lesson, name = _names(call)
        takes = inspect.signature(explorers_of(lesson)[name]).parameters
        # A prediction's explanation is of the published data, and would answer a marked question.
        given = "".join(f", {table}={table}" for table in tables if table in takes)
        return f"dl.explore({call['names']}{given})"
    if _names(call)[0] == assignment.lesson and call["function"] != "dataset":
        return f"dl.{call['function']}({call['names']}, {_student(assignment)})"
    return call[0]


def _names(call: re.Match[str]) -> tuple[str, ...]:
    return ast.literal_eval(f"({call['names']},)")


def _student(assignment: Assignment) -> str:
    return "student=student_number" + (f' + "{assignment.suffix}"' if assignment.suffix else "")


def _calling(assignment: Assignment, function: str, *names: str, **fields: Any) -> NotebookNode:
    """A cell that calls a function of demolab, and can be run alone."""
    language = "" if current_language() == "en" else f'dl.set_language("{current_language()}")\n'
    quoted = "".join(f'"{name}", ' for name in (assignment.lesson, *names))
    source = f"import demolab as dl\n\n{language}dl.{function}({quoted}{_student(assignment)})"
    return new_code_cell(source, **fields)


def _hand_in_cell(assignment: Assignment) -> NotebookNode:
    """It names all that is set, as a student who is given the notebook alone has no course.toml."""
    parts = {
        "assignment": assignment.name,
        "questions": [*assignment.questions],
        "written": [*assignment.written],
    }
    cell = _calling(assignment, "hand_in", id="hand-in")
    cell.source = cell.source[:-1] + "".join(f",\n    {key}={json.dumps(parts[key])}" for key in parts) + ")"
    return cell


def _written_cells(name: str, part: Written) -> list[NotebookNode]:
    metadata = _grading(name, part.marks, is_filled_in=True) | {"tags": ["written"]}
    return [
        new_markdown_cell(part.wording, id=f"wording-{name}"[:64]),
        new_markdown_cell(_as_solution(part.guide), id=f"written-{name}"[:64], metadata=metadata),
    ]


def _number_cells() -> list[NotebookNode]:
    request = _(
        "Your data are **simulated**, and are yours alone. Type your student number between the quotes, "
        "and do not change it afterwards. When you have finished, choose Run All Cells in the Run menu, "
        "save, and hand in this file as it is: its outputs hold your answers, so do not clear them."
    )
    source = 'student_number = ""\n### BEGIN SOLUTION\nstudent_number = "0"\n### END SOLUTION'
    metadata = _grading("student_number", None, is_filled_in=True)
    return [
        new_markdown_cell(request, id="own-study"),
        new_code_cell(source, id="student-number", metadata=metadata),
    ]


def _as_solution(text: str) -> str:
    return f"### BEGIN SOLUTION\n\n{text}\n\n### END SOLUTION"


def _grading(name: str, marks: float | None, *, is_filled_in: bool = False) -> dict[str, Any]:
    """nbgrader's metadata for a cell. One that the student does not fill in is locked."""
    flags = {"grade": marks is not None, "solution": is_filled_in, "locked": not is_filled_in, "task": False}
    points = {} if marks is None else {"points": marks}
    return {"nbgrader": {"grade_id": name, "schema_version": 3, **flags, **points}}
