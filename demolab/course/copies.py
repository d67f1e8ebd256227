"""A student's copies of the lessons: tell which are of an older edition, and set those aside."""

import hashlib
import json
import shutil
from collections.abc import Callable
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

import nbformat

from demolab.course.course import CARRIED, current_course
from demolab.course.files import companions, parts_in
from demolab.course.lesson import Lesson
from demolab.course.running import student_notebook
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import _

# In a copy's metadata: the fingerprint of the cells as they were handed out. Release 1 left none.
STAMP = "demolab_edition"


def fresh_copy(lesson: Lesson) -> bytes:
    """A notebook keeps its outputs, but not the numbers that would make its cells look already run."""
    notebook = json.loads(nbformat.v4.writes(student_notebook(lesson)))
    notebook["metadata"][STAMP] = _fingerprint(notebook)
    for cell in notebook["cells"]:
        for part in (cell, *cell.get("outputs", [])):
            if "execution_count" in part:
                part["execution_count"] = None
    return (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode()


def student_files(copy_of: Callable[[Lesson], bytes] = fresh_copy) -> dict[Path, bytes]:
    """A student's folder, in the language in use: the lessons, without solutions, and their files."""
    course = current_course()
    files = {name: original.read_bytes() for name, original in companions(course).items()}
    return files | {lesson.path: copy_of(lesson) for lesson in course.pages.values()}


def carry_course(folder: Path) -> None:
    """Let a folder's notebooks find a lecturer's own parts, which are replaced as no student edits them."""
    course = current_course()
    shutil.rmtree(folder / CARRIED, ignore_errors=True)
    if not course.is_ours:
        write_missing(folder / CARRIED, parts_in(course.folder, course))


def is_outdated(copy: Path, fresh: bytes) -> bool:
    """Whether the lesson has changed since it was copied. The student's own changes do not count."""
    if copy.suffix != ".ipynb":
        return False
    try:
        notebook = json.loads(copy.read_bytes())
        edition = notebook["metadata"].get(STAMP) or _fingerprint(notebook)
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return False  # missing, or no notebook: nothing of ours to replace
    return edition != json.loads(fresh)["metadata"][STAMP]


def set_aside(copy: Path) -> Path:
    """Rename a copy where it stands, so that its links and data files are still found."""
    ends = (f"{date.today()}" + f", {number}" * (number > 1) for number in count(1))
    kept = next(path for end in ends if not (path := copy.with_stem(f"{copy.stem} ({end})")).exists())
    try:
        return copy.rename(kept)
    except OSError as reason:
        raise DataError(
            _("Cannot rename {file} ({reason}). Close it, and try again.", file=copy, reason=reason.strerror)
        ) from None


def _fingerprint(notebook: dict[str, Any]) -> str:
    sources = ["".join(cell["source"]) for cell in notebook["cells"]]
    return hashlib.sha256(json.dumps(sources).encode()).hexdigest()[:16]
