"""Keep what a student entered in the answer boxes, and find it again.

A record holds every box of one lesson, for one student number or none:

    {"version": 1, "lesson": "quail", "student": "", "boxes": {"deaths": {"time": 1.7e9, …}}}

It is written to a file beside the notebook at once, and into the metadata of the boxes' outputs, which
reach the notebook's file when that is saved. Of several entries for a box, the latest counts.
A guess is kept in the same way, under the name "prediction NAME".
"""

import hashlib
import json
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from demolab.errors import DataError
from demolab.files import write_over

VERSION = 1
METADATA_KEY = "demolab_answers"
FOLDER = "demolab-answers"
Record = dict[str, Any]


class Store:
    """The entries of one lesson's boxes, from some notebooks and a folder's file. `None` is no folder."""

    def __init__(self, lesson: str, student: str, notebooks: Iterable[Path], folder: Path | None) -> None:
        self.boxes: dict[str, dict[str, Any]] = {}
        self.record: Record = {"version": VERSION, "lesson": lesson, "student": student, "boxes": self.boxes}
        # A student number may hold any character, and a file's name may not.
        whose = "-" + hashlib.sha256(student.encode()).hexdigest()[:8] if student else ""
        self._file = folder and folder / FOLDER / f"{lesson}{whose}.json"
        for path in notebooks:
            for record in records_in(_json_in(path)):
                self._merge(record)
        if self._file:
            self._merge(_json_in(self._file))
        if self.boxes:
            self._write()  # running a notebook clears its outputs, which may hold the only copy

    def keep(self, name: str, entry: dict[str, Any]) -> bool:
        """Take a box's new entry, and say whether it could be written to the file."""
        before = self.boxes.get(name, {"time": 0})["time"]
        self.boxes[name] = entry | {"time": max(time.time(), before + 0.001)}  # clocks differ
        return self._write()

    def _write(self) -> bool:
        if self._file is None:
            return False
        try:
            if self._file.exists() and not self._merge(_json_in(self._file)):
                self._file.rename(self._file.with_suffix(f".unread-{time.time_ns()}.json"))
            write_over(self._file.parent, {Path(self._file.name): json.dumps(self.record).encode()})
        except (OSError, DataError):
            return False
        return True

    def _merge(self, record: Any) -> bool:
        """Take a record's later entries, and say whether it is one of this lesson and student."""
        if not _is_record(record) or any(record[key] != self.record[key] for key in ("lesson", "student")):
            return False
        for name, entry in record["boxes"].items():
            if name not in self.boxes or entry["time"] > self.boxes[name]["time"]:
                self.boxes[name] = entry
        return True


def records_in(notebook: Any) -> Iterator[Record]:
    """The records in a notebook's outputs. Whatever is not a notebook has none."""
    with suppress(AttributeError, TypeError):
        for cell in notebook.get("cells"):
            for output in cell.get("outputs", []):
                if _is_record(record := output.get("metadata", {}).get(METADATA_KEY)):
                    yield record


def _is_record(record: Any) -> bool:
    match record:
        case {"version": version, "lesson": str(), "student": str(), "boxes": dict(boxes)}:
            return version == VERSION and all(
                isinstance(entry, dict) and isinstance(entry.get("time"), int | float)
                for entry in boxes.values()
            )
    return False


def _json_in(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
