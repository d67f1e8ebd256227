"""`nbgrader export`: nbgrader's own columns and a note, with no score for what was not marked."""

from pathlib import Path
from typing import Any

import pandas as pd
from nbgrader.api import Assignment, Gradebook, MissingEntry, Student, SubmittedAssignment
from nbgrader.plugins import ExportPlugin

from demolab.checking.marking import NoMarks
from demolab.data.saving import save_table
from demolab.language import _
from demolab.marking import ledger
from demolab.marking.filing import remarks
from demolab.marking.submission import Submission, is_box

PERSON = ["last_name", "first_name", "email"]
SCORES = ["raw_score", "late_submission_penalty", "score"]
COLUMNS = ["assignment", "duedate", "timestamp", "student_id", *PERSON, *SCORES, "max_score", "note"]


class Grades(ExportPlugin):
    """nbgrader's own export gives 0 to a submission that is missing, or that it failed to run."""

    def export(self, gradebook: Gradebook) -> None:
        self._folders = self.parent.coursedir
        self._entries = ledger.read(Path(self._folders.root))
        rows = [
            self._row(gradebook, assignment, student)
            for assignment in gradebook.assignments
            for student in gradebook.students
        ]
        exported = {(row["student_id"], row["assignment"]) for row in rows}
        seen = {(e.sender, e.assignment) for e in self._entries if (e.student, e.assignment) in exported}
        rows += [
            {
                "assignment": entry.assignment,
                "student_id": entry.student,
                "note": " ".join([_("Not marked."), f"{entry.sender}:", *entry.notes, entry.copy]),
            }
            for entry in self._entries
            if (entry.sender, entry.assignment) not in seen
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
        by_hand = any(grade.manual_score is not None for grade in grades if grade.cell_type == "code")
        if not by_hand and (reason := self._failure(marked, sent)):
            return row | {"note": " ".join([_("Not marked."), reason, *notes])}
        if waiting := sum(grade.auto_score is None and grade.manual_score is None for grade in grades):
            notes.append(_("Answers still to mark by hand: {count}.", count=waiting))
        penalty = marked.late_submission_penalty
        scores = zip(SCORES, (marked.score, penalty, max(0.0, marked.score - penalty)), strict=True)
        return row | dict(scores) | {"timestamp": marked.timestamp, "note": " ".join(notes)}

    def _notes(self, student: str, assignment: str, sent: Submission | None) -> list[str]:
        """What `demolab collect` said of this student's files, or would have said of one filed by hand."""
        entries = [entry for entry in self._entries if entry.assignment == assignment]
        senders = {entry.sender for entry in entries if entry.student == student}
        if senders:
            return [note for entry in entries if entry.sender in senders for note in entry.notes]
        return remarks(student, sent) if sent and sent.number else []

    def _failure(self, marked: SubmittedAssignment, sent: Submission | None) -> str:
        """Why the autograder's score means nothing, or ""."""
        run = self._notebook(self._folders.autograded_directory, marked.student.id, marked.assignment.name)
        if run is None:
            return _("nbgrader could not run it: see what nbgrader autograde says.")
        if not any(map(is_box, run.notebook.cells)):
            return ""  # release 1's assignments, and a lecturer's own, mark as nbgrader marks them
        if sent and (obstacle := sent.obstacle()):
            return obstacle
        errors = [
            f"{output.ename}: {output.evalue}"
            for cell in filter(is_box, run.notebook.cells)
            for output in cell.get("outputs", [])
            if output.output_type == "error" and output.ename != NoMarks.__name__
        ]
        return _("A marking cell failed ({error}).", error=errors[0]) if errors else ""

    def _notebook(self, step: str, student: str, assignment: str) -> Submission | None:
        paths = sorted(Path(self._folders.format_path(step, student, assignment)).glob("*.ipynb"))
        return Submission.of(paths[-1].read_bytes()) if paths else None
