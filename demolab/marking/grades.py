"""`nbgrader export`: nbgrader's own columns and a note, with no score for what was not marked."""

from pathlib import Path
from typing import Any

import pandas as pd
from nbgrader.api import Assignment, Gradebook, MissingEntry, Student
from nbgrader.plugins import ExportPlugin

from demolab.checking.marking import NoMarks, why_zero
from demolab.data.saving import save_table
from demolab.language import _
from demolab.marking import ledger
from demolab.marking.attribution import other_number
from demolab.marking.submission import Submission, is_box

PERSON = ["last_name", "first_name", "email"]
SCORES = ["raw_score", "late_submission_penalty", "score"]
COLUMNS = ["assignment", "duedate", "timestamp", "student_id", *PERSON, *SCORES, "max_score", "note"]
# The errors of a cell that may have worked on the student's own computer.
ONLY_HERE = (
    "FileNotFoundError",
    "PermissionError",
    "OSError",
    "URLError",
    "ModuleNotFoundError",
    "ImportError",
)


class Grades(ExportPlugin):
    """nbgrader's own export gives 0 to a submission that is missing, or that it failed to run."""

    def export(self, gradebook: Gradebook) -> None:
        self._folders = self.parent.coursedir
        self._entries = ledger.read(Path(self._folders.root))
        self._mentioned: set[str] = set()
        rows = [
            self._row(gradebook, assignment, student)
            for assignment in gradebook.assignments
            for student in gradebook.students
        ]
        rows += [
            {
                "assignment": entry.assignment,
                "student_id": entry.student or entry.owner,
                "note": " ".join([_("Not marked."), f"{entry.sender}:", *entry.notes, entry.copy]),
            }
            for entry in self._entries
            if entry.copy not in self._mentioned
        ]
        table = pd.DataFrame(rows, columns=COLUMNS)
        for column, wanted in (("assignment", self.assignment), ("student_id", self.student)):
            if wanted:
                table = table[table[column].isin([*map(str, wanted), ""])]
        self.log.info("Exporting grades to %s", self.to or "grades.csv")
        save_table(table, self.to or "grades.csv", decimal=".", overwrite=True)

    def _row(self, gradebook: Gradebook, assignment: Assignment, student: Student) -> dict[str, Any]:
        row = {name: getattr(student, name) for name in PERSON} | {
            "assignment": assignment.name,
            "duedate": assignment.duedate,
            "student_id": student.id,
            "max_score": assignment.max_score,
        }
        sent = self._notebook(self._folders.submitted_directory, student.id, assignment.name)
        notes = self._notes(student.id, assignment.name, sent)
        try:
            marked = gradebook.find_submission(assignment.name, student.id)
        except MissingEntry:
            reason = _("It has not been autograded.") if sent else _("Nothing is filed for this student.")
            return row | {"note": " ".join([_("Not marked."), reason, *notes])}
        grades = [grade for notebook in marked.notebooks for grade in notebook.grades]
        code = [grade for grade in grades if grade.cell_type == "code"]
        if all(grade.manual_score is None for grade in code):
            run = self._notebook(self._folders.autograded_directory, student.id, assignment.name)
            lost_marks = any(grade.score < grade.max_score for grade in code)
            if reason := _failure(run, sent, lost_marks):
                return row | {"note": " ".join([_("Not marked."), reason, *notes])}
            if run and lost_marks and (errors := _errors(run, in_boxes=False)):
                notes.append(_("A cell failed ({error}), which may have cost marks.", error=errors[0]))
        if marked.score == 0:
            notes.append(why_zero(bool(sent and sent.answered), sent.number if sent else student.id))
        if waiting := sum(grade.auto_score is None and grade.manual_score is None for grade in grades):
            notes.append(_("Answers still to mark by hand: {count}.", count=waiting))
        penalty = marked.late_submission_penalty
        if penalty:
            notes.append(_("Marks taken off for lateness: {penalty}.", penalty=penalty))
        scores = zip(SCORES, (marked.score, penalty, max(0.0, marked.score - penalty)), strict=True)
        return row | dict(scores) | {"timestamp": marked.timestamp, "note": " ".join(notes)}

    def _notes(self, student: str, assignment: str, sent: Submission | None) -> list[str]:
        """What `demolab collect` said of this student's files, or would have said of one filed by hand."""
        entries = [entry for entry in self._entries if entry.assignment in (assignment, "")]
        filed = [entry for entry in entries if entry.student == student]
        senders = {entry.sender for entry in filed}
        aside = [
            entry
            for entry in entries
            if not entry.student and (entry.owner == student or entry.sender in senders)
        ]
        self._mentioned |= {entry.copy for entry in filed + aside}
        notes = [note for entry in filed for note in entry.notes]
        if sent and not filed and sent.number not in ("", student.casefold()):
            notes.append(other_number(student, sent.number))
        if sent and sent.outputs_cleared:
            notes.append(_("It has no outputs, so only its answers in Python can be marked."))
        return notes + [f"{entry.explained} {entry.copy}" for entry in aside]

    def _notebook(self, step: str, student: str, assignment: str) -> Submission | None:
        paths = sorted(Path(self._folders.format_path(step, student, assignment)).glob("*.ipynb"))
        return Submission.of(paths[-1].read_bytes()) if paths else None


def _failure(run: Submission | None, sent: Submission | None, lost_marks: bool) -> str:
    """Why the autograder's score means nothing, or ""."""
    if run is None:
        return _("nbgrader could not run it: see what nbgrader autograde says.")
    if not any(map(is_box, run.notebook.cells)):
        return ""  # release 1's assignments, and a lecturer's own, mark as nbgrader marks them
    if sent and (obstacle := sent.obstacle()):
        return obstacle
    if errors := _errors(run, in_boxes=True):
        return _("A marking cell failed ({error}).", error=errors[0])
    missing = [error for error in _errors(run, in_boxes=False) if error.startswith(ONLY_HERE)]
    if missing and lost_marks:
        return _(
            "A cell needs something from the student's computer ({error}), so right answers may have failed. "
            "Mend that cell in submitted/, and autograde with --force.",
            error=missing[0],
        )
    return ""


def _errors(run: Submission, *, in_boxes: bool) -> list[str]:
    return [
        f"{output.ename}: {output.evalue[:200]}"
        for cell in run.notebook.cells
        for output in cell.get("outputs", [])
        if is_box(cell) == in_boxes and output.output_type == "error" and output.ename != NoMarks.__name__
    ]
