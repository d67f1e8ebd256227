"""The assignments that course.toml sets.

An assignment's name, lesson and worksheet need no notebook, so a browser's Python can have them.
"""

import re
from functools import cached_property
from typing import Any, NamedTuple

from demolab.checking.worksheet import Worksheet
from demolab.course.course import Course, current_course, in_language
from demolab.course.entries import Entry, unknown
from demolab.course.questions import worksheet
from demolab.data.student_studies import student_key
from demolab.errors import DataError
from demolab.language import _

KEYS = ("lesson", "title", "questions", "marks", "written")
# In front of a lesson's key, since a spreadsheet would read a bare 7.10 as 7.1.
LESSON_PREFIX = "lesson-"


class Written(NamedTuple):
    """A part that is answered in words, and marked by the lecturer. `wording` and `guide` are Markdown."""

    wording: str
    guide: str
    marks: float


class Assignment:
    """A lesson or exercise, set as coursework. With no `entry`, it is the lesson's usual assignment."""

    def __init__(self, course: Course, name: str, entry: Entry | None = None) -> None:
        self.course, self.name = course, name
        self._entry = entry or Entry(course.manifest.file, 1, "")
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,59}", name):
            raise self._entry.fault(_("Name an assignment with letters, digits, points and dashes only."))
        if any(map(str.isdigit, self._entry.named())):
            raise self._entry.fault(
                _('Put a name that has a point in quotes, as in [assignments."lab-7.9"].')
            )
        self._fields = self._entry.fields(optional=KEYS)
        if "lesson" in self._fields:
            self.lesson = self._fields["lesson"].one_of(course.lessons)
        else:
            self.lesson = name if name in course.lessons else name.removeprefix(LESSON_PREFIX)
            if self.lesson not in course.lessons:
                raise self._entry.fault(_("This lacks “{key}”. Add it.", key="lesson"))

    @property
    def suffix(self) -> str:
        """What follows a student number to draw this assignment's numbers. A resit's name gives others."""
        return "" if self.name in (self.lesson, LESSON_PREFIX + self.lesson) else f"@{self.name.lower()}"

    def worksheet(self, student: str | int) -> Worksheet:
        """All the lesson's questions, on a student's own numbers for this assignment."""
        key = student_key(student)
        sheet = worksheet(self.lesson, student=key + self.suffix)
        sheet.source = _("Simulated data, for student number {student}.", student=key)
        return sheet

    # What follows reads the lesson's notebook, and is in the language in use.

    @property
    def title(self) -> str:
        from demolab.course import editions

        if "title" in self._fields:
            return in_language(self._fields["title"])
        title = editions.title_of(self.master()) or self.lesson
        return f"{title} ({self.name})" if self.suffix else title

    @cached_property
    def questions(self) -> dict[str, float]:
        """The marks for each checked question, in the lesson's order."""
        in_notebook = {grading.get("grade_id"): grading.get("points", 1) for grading in self._gradings}
        names = worksheet(self.lesson).names
        return {name: self._marks(name, in_notebook.get(name, 1)) for name in names if self._is_chosen(name)}

    @property
    def written(self) -> dict[str, Written]:
        """The notebook's written parts, and then those that course.toml adds."""
        found = written_in(self.master().cells)
        parts = {name: part for name, part in found.items() if self._is_chosen(name)}
        for name, entry in self._named("written").items():
            fields = entry.fields(["wording"], ["guide", "marks"])
            guide = in_language(fields["guide"]) if "guide" in fields else ""
            marks = _amount(fields["marks"]) if "marks" in fields else 1
            parts[name] = Written(in_language(fields["wording"]), guide, marks)
        return {name: part._replace(marks=self._marks(name, part.marks)) for name, part in parts.items()}

    def master(self) -> Any:
        """A fresh copy of the lesson's notebook, with its solutions."""
        from demolab.course import editions

        return editions.master(self.course.lesson(self.lesson))

    def check(self) -> None:
        """Raise the first fault in what course.toml says of this assignment."""
        asked = worksheet(self.lesson).names
        for name, entry in self._named("written").items():
            if name in asked or not re.fullmatch(r"[A-Za-z0-9_-]+", name):
                raise entry.fault(_("Give this part a name of its own, of letters, digits and dashes."))
        known = [*asked, *written_in(self.master().cells), *self._named("written")]
        for entry in self._fields["questions"].items() if "questions" in self._fields else ():
            entry.one_of(known)
        parts = [*self.questions, *self.written]
        for name, entry in self._named("marks").items():
            entry.one_of(parts, name)
        if not parts or not self.title:
            raise self._entry.fault(_("This assignment has no questions."))

    @property
    def _gradings(self) -> list[dict[str, Any]]:
        return [cell.metadata.get("nbgrader", {}) for cell in self.master().cells]

    def _named(self, key: str) -> dict[str, Entry]:
        return self._fields[key].named() if key in self._fields else {}

    def _is_chosen(self, name: str) -> bool:
        chosen = self._fields.get("questions")
        return chosen is None or name in [entry.text() for entry in chosen.items()]

    def _marks(self, name: str, usual: float) -> float:
        return _amount(self._named("marks")[name]) if name in self._named("marks") else usual


def assignments() -> dict[str, Assignment]:
    """Those that the course in use sets, by name. A course may set none."""
    course = current_course()
    entries = course.settings["assignments"].named() if "assignments" in course.settings else {}
    found: dict[str, Assignment] = {}
    for name, entry in entries.items():
        new = Assignment(course, name, entry)
        if any((other.lesson, other.suffix) == (new.lesson, new.suffix) for other in found.values()):
            raise entry.fault(_("This would give the same numbers as an assignment above. Rename it."))
        found[name] = new
    return found


def assignment(name: str) -> Assignment:
    """One that the course sets, or else the usual assignment of any of its lessons."""
    course, known = current_course(), assignments()
    if name in known:
        return known[name]
    if name.removeprefix(LESSON_PREFIX) in course.lessons:
        return Assignment(course, name)
    raise DataError(_("The course has no such assignment.") + " " + unknown(name, known or course.lessons))


def usual_assignments() -> dict[str, Assignment]:
    """One for each lesson that has questions."""
    course = current_course()
    names = [usual_name(course, key) for key in course.lessons if worksheet(key).names]
    return {name: Assignment(course, name) for name in names}


def usual_name(course: Course, lesson: str) -> str:
    return lesson if course.lesson(lesson).is_exercise else LESSON_PREFIX + lesson


def written_name(cell: Any) -> str:
    """The written part that a cell is for, or "". Such a cell has the tag `written`, or nbgrader's flags."""
    grading = cell.metadata.get("nbgrader", {})
    is_written = "written" in cell.metadata.get("tags", []) or (
        grading.get("grade") and grading.get("solution")
    )
    return grading.get("grade_id", cell.id) if is_written and cell.cell_type == "markdown" else ""


def wording_cell(cells: list[Any], index: int) -> Any:
    """The cell that asks for the written answer at `index`: the last text above that the site shows too."""
    above = (cell for cell in reversed(cells[:index]) if "notebook-only" not in cell.metadata.get("tags", []))
    cell = next(above, None)
    return cell if cell and cell.cell_type == "markdown" and not written_name(cell) else None


def written_in(cells: list[Any]) -> dict[str, Written]:
    """A notebook's written parts. What the answer cell holds is the marking guide."""
    parts = {}
    for index, cell in enumerate(cells):
        if name := written_name(cell):
            asking = wording_cell(cells, index)
            wording, guide = (
                re.sub(r"(?m)^#+ .*", "", at.source if at else "").strip() for at in (asking, cell)
            )
            parts[name] = Written(wording, guide, cell.metadata.get("nbgrader", {}).get("points", 1))
    return parts


def _amount(entry: Entry) -> float:
    if entry.number() < 0:
        raise entry.fault(_("Marks cannot be negative."))
    return entry.number()
