"""What an assignment's page asks of Python: the student's own study, and the file that they hand in."""

import base64
from collections.abc import Callable
from html import escape
from typing import Any

from demolab.checking import hand_in
from demolab.checking.worksheet import Worksheet
from demolab.course.assignments import assignment
from demolab.course.course import current_course
from demolab.data.student_studies import student_key
from demolab.errors import DataError, FileError
from demolab.language import _, number
from demolab.site import live


def respond(action: str, name: str, *values: Any) -> dict[str, Any]:
    """What the student must put right comes back as a "problem", in words."""
    actions: dict[str, Callable[..., dict[str, Any]]] = {
        "start": _start,
        "workbook": _workbook,
        "write": _write,
        "read": _read,
    }
    try:
        return actions[action](name, *values)
    except FileError:  # of the course's own files, perhaps for want of a package that can be fetched
        raise
    except DataError as problem:
        return {"problem": str(problem)}


def _start(name: str, student: str, explorers: list[str]) -> dict[str, Any]:
    """All that is personal in the page, besides its answer boxes. `explorers` are their calls' keys."""
    if not student.strip():
        raise DataError(_("Type your student number first."))
    key = student_key(student)
    sheet = assignment(name).worksheet(key)
    pictures = {cell: live.picture(f"{cell}@{key}", {})["html"] for cell in explorers}
    return {"student": key, "source": sheet.source, "table": _table(sheet), "pictures": pictures}


def _table(sheet: Worksheet) -> str:
    if (study := sheet.data) is None:
        return ""
    from demolab.data.saving import study_rows

    headings, *rows = study_rows(study)
    head = "".join(f'<th scope="col">{escape(str(heading))}</th>' for heading in headings)
    cells = (
        [escape(cell) if isinstance(cell, str) else number(cell, ".10g") for cell in row] for row in rows
    )
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in cells)
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _workbook(name: str, student: str) -> dict[str, Any]:
    from demolab.data.saving import study_workbook

    sheet = assignment(name).worksheet(student)
    assert sheet.data is not None
    content = base64.b64encode(study_workbook(sheet.data, sheet.source)).decode()
    return {"name": hand_in.HandIn(name, student).file_name.removesuffix("json") + "xlsx", "base64": content}


def _write(name: str, student: str, boxes: dict[str, Any], written: dict[str, str]) -> dict[str, Any]:
    work = hand_in.made_now(name, student, boxes, written, current_course().title)
    return {"name": work.file_name, "text": hand_in.write(work)}


def _read(name: str, content: str) -> dict[str, Any]:
    work = hand_in.read_for(name, base64.b64decode(content))
    answered = {question: box for question, box in work.boxes.items() if hand_in.holds_work(box)}
    return {"student": work.student, "boxes": answered, "written": work.written}
