"""The record of the files that were received, which a later run and the table of marks both draw on."""

import hashlib
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path, PurePosixPath

from demolab.errors import DataError
from demolab.files import write_over
from demolab.language import _
from demolab.marking.class_list import folder_name

FILE = "collected.json"
VERSION = 2  # version 1 had no `owner` and no `arrival`


@dataclass
class Entry:
    """One file that was sent. `copy` is where it is kept, and `arrival` counts the downloads before its own.

    Only a file that is to be marked has a `student`. Any file has an `owner`, if that can be told.
    """

    sender: str
    name: str
    assignment: str = ""
    number: str = ""
    student: str = ""
    copy: str = ""
    notes: list[str] = field(default_factory=list)
    owner: str = ""
    arrival: int = 0

    def copy_name(self, content: bytes) -> str:
        """A safe path for a copy of the file, which no other content shares."""
        path = PurePosixPath(self.name)
        stem = f"{folder_name(path.stem)}-{hashlib.sha256(content).hexdigest()[:6]}"
        return f"{folder_name(self.sender)}/{stem}.{folder_name(path.suffix)}"

    @property
    def explained(self) -> str:
        """Its name and its notes, for a row that is not this file's alone."""
        return " ".join([f"{PurePosixPath(self.name).name}:", *self.notes])


def read(folder: Path) -> list[Entry]:
    """The entries whose copies are still there: deleting a copy withdraws it."""
    path = folder / FILE
    if not path.exists():
        return []
    try:
        record = json.loads(encodable_json(path.read_bytes()))  # version 1 kept names that were not UTF-8
        entries = [Entry(**fields) for fields in record["entries"]] if record["version"] <= VERSION else None
    except (ValueError, TypeError, KeyError):
        raise DataError(_("{path} is damaged. Delete it, and give the downloads again.", path=path)) from None
    if entries is None:
        raise DataError(_("{path} was written by a later release of demolab. Update demolab.", path=path))
    return [entry for entry in entries if (folder / entry.copy).exists()]


def encodable_json(content: bytes) -> str:
    """JSON without the half characters that it can hold, and that no table or page can."""
    return (
        json.dumps(json.loads(content.decode("utf-8-sig")), ensure_ascii=False)
        .encode(errors="replace")
        .decode()
    )


def write(folder: Path, entries: list[Entry]) -> None:
    record = {"version": VERSION, "entries": [asdict(entry) for entry in entries]}
    write_over(folder, {Path(FILE): json.dumps(record, indent=1).encode()})
