"""The one JSON file that a student hands in, which is also their backup. docs/coursework.md has its format.

It holds no mark and no verdict: those are worked out again from the student number and the answers' text.
"""

import json
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from demolab.data.student_studies import student_key
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, current_language

VERSION = 1
MOST_BYTES = 1_000_000
MOST_CHARACTERS = 20_000  # of one answer; a spreadsheet's cell holds 32,767
MOST_NAME_CHARACTERS = 100
MOST_DEPTH = 10


@dataclass(frozen=True)
class HandIn:
    """One student's work on one assignment.

    `boxes` has each question's `Tutor.saved()`, and `written` each written part's text. `course` is the
    course's title, `language` is the one the student worked in, and `saved` is the time, in ISO 8601 and UTC.
    """

    assignment: str
    student: str
    boxes: dict[str, dict[str, Any]] = field(default_factory=dict)
    written: dict[str, str] = field(default_factory=dict)
    course: str = ""
    language: str = ""
    saved: str = ""

    @property
    def file_name(self) -> str:
        return re.sub(r"[^\w.-]+", "-", f"{self.assignment}-{self.student}") + ".json"


def texts_in(box: dict[str, Any]) -> list[str]:
    """The answers in a box: the last that was checked, and then one that was typed but never checked."""
    # While a student goes through the steps, the text in the box is that of a step.
    texts = [box.get("answer"), box.get("draft") if box.get("steps") is None else None]
    return list(dict.fromkeys(text for text in texts if isinstance(text, str) and text.strip()))


def holds_work(box: dict[str, Any]) -> bool:
    """Whether the student has typed anything in a box, or asked it for a hint or its steps."""
    return bool(texts_in(box) or box.get("hints") or box.get("steps") is not None)


def made_now(
    assignment: str, student: str, boxes: dict[str, dict[str, Any]], written: dict[str, str], course: str
) -> HandIn:
    """The work as it stands, in the language in use."""
    used = {name: box for name, box in boxes.items() if holds_work(box)}
    now = datetime.now(UTC).isoformat(timespec="seconds")
    return HandIn(assignment, student, used, written, course, current_language(), now)


def read_for(assignment: str, content: bytes) -> HandIn:
    """Open a file to go on with its work, which must be for this assignment."""
    work = read(content)
    if work.assignment != assignment:
        raise DataError(
            _(
                "This file is for the assignment “{found}”, and this is “{wanted}”. Open it there.",
                found=work.assignment,
                wanted=assignment,
            )
        )
    return work


def write(work: HandIn) -> str:
    """The file's text. Work that could not be read back is refused now, while the student can mend it."""
    fields = {
        "version": VERSION,
        "course": work.course,
        "assignment": work.assignment,
        "student": student_key(work.student),
        "language": work.language,
        "saved": work.saved,
        "answers": {name: texts[0] for name, box in work.boxes.items() if (texts := texts_in(box))},
        "written": {name: text for name, text in work.written.items() if text.strip()},
        "boxes": work.boxes,
    }
    text = json.dumps(fields, indent=1)
    read(text)
    return text


def read(content: bytes | str) -> HandIn:
    """Open a file's content, or raise a DataError that says what is wrong with it."""
    fields = _parsed(content)
    if not isinstance(fields, dict) or not {"version", "assignment", "student", "answers"} & set(fields):
        raise DataError(_("This is not a file that Hand in wrote."))
    version = fields.get("version")
    if type(version) is not int or version < 1:
        raise _edited("version")
    if version > VERSION:
        raise DataError(_("This file was written by a later release of demolab. Update demolab to open it."))
    assignment, student = _name(fields, "assignment"), _name(fields, "student")
    if not student.strip():
        raise DataError(_("This file has no student number."))
    answers, stored = _texts(fields.get("answers"), "answers"), fields.get("boxes", {})
    if not isinstance(stored, dict) or not all(isinstance(box, dict) for box in stored.values()):
        raise _edited("boxes")
    boxes = {name: _box(answers.get(name, ""), stored.get(name, {})) for name in answers | stored}
    course, language, saved = (
        _encodable(value[:200]) if isinstance(value := fields.get(key), str) else ""
        for key in ("course", "language", "saved")
    )
    written = _texts(fields.get("written", {}), "written")
    language = language if language in DECIMAL_MARKS else ""
    return HandIn(assignment, student_key(student), boxes, written, course, language, saved)


def _parsed(content: bytes | str) -> Any:
    if len(content) > MOST_BYTES:
        raise DataError(_("This file is over the limit of {limit} MB.", limit=MOST_BYTES / 10**6))
    if not content.strip():
        raise DataError(_("This file is empty."))
    content = content.removeprefix("\ufeff") if isinstance(content, str) else content
    too_deep = DataError(_("This file is nested more than {limit} levels deep.", limit=MOST_DEPTH))
    try:
        fields = json.loads(content)
    except RecursionError:
        raise too_deep from None
    except ValueError:
        if "{" in repr(content.lstrip()[:4]):
            raise DataError(
                _("This file is cut short or damaged. Press Hand in again, for a new one.")
            ) from None
        return None
    level = [fields]
    for _depth in range(MOST_DEPTH):
        groups = [group.values() if isinstance(group, dict) else group for group in level]
        level = [
            item for group in groups if not isinstance(group, str | int | float | None) for item in group
        ]
    if level:
        raise too_deep
    return fields


def _box(answer: str, stored: dict[str, Any]) -> dict[str, Any]:
    """A box's state. The text under "answers" counts, wherever the stored state disagrees with it."""
    texts = texts_in(stored)
    agrees = texts[:1] == ([answer] if answer.strip() else [])
    if stored and agrees and all(len(text) <= MOST_CHARACTERS and text == _encodable(text) for text in texts):
        return {key: value for key, value in stored.items() if key not in ("numbers", "round")}
    return {"version": 1, "answer": answer, "draft": answer}


def _name(fields: dict[str, Any], key: str) -> str:
    name = fields.get(key)
    if not isinstance(name, str) or len(name) > MOST_NAME_CHARACTERS:
        raise _edited(key)
    return _encodable(name)


def _texts(texts: Any, key: str) -> dict[str, str]:
    if not isinstance(texts, dict) or not all(isinstance(text, str) for text in texts.values()):
        raise _edited(key)
    for name, text in texts.items():
        if len(text) > MOST_CHARACTERS:
            raise DataError(
                _(
                    "The answer to {name!r} has more than {limit} characters. Shorten it.",
                    name=name[:MOST_NAME_CHARACTERS],
                    limit=MOST_CHARACTERS,
                )
            )
    return {_encodable(name): _encodable(text) for name, text in texts.items()}


def _encodable(text: str) -> str:
    """JSON can hold half of an emoji, which no UTF-8 file can."""
    return text.encode("utf-8", "replace").decode()


def _edited(key: str) -> DataError:
    return DataError(_("This file has been edited: its {key!r} is missing, or of the wrong kind.", key=key))
