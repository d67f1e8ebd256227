"""The course's record of what was collected, which a later collection and grades.csv both draw on."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _

FILE = "collected.json"


@dataclass
class Entry:
    """One file that was sent. `copy` is where it is in the course; one set aside has no `student`."""

    sender: str
    name: str
    assignment: str = ""
    number: str = ""
    student: str = ""
    copy: str = ""
    notes: list[str] = field(default_factory=list)


def read(course: Path) -> list[Entry]:
    """The entries whose copies are still there: deleting a copy withdraws it."""
    path = course / FILE
    if not path.exists():
        return []
    try:
        entries = [Entry(**fields) for fields in json.loads(path.read_bytes())["entries"]]
    except (ValueError, TypeError, KeyError):
        raise DataError(_("{path} is damaged. Delete it, and collect again.", path=path)) from None
    return [entry for entry in entries if (course / entry.copy).exists()]


def write(course: Path, entries: list[Entry]) -> None:
    record = {"version": 1, "entries": [asdict(entry) for entry in entries]}
    (course / FILE).write_text(json.dumps(record, indent=1), "utf-8")
