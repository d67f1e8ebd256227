"""Mark a class's work, and write the table of marks, the feedback and the report in one folder."""

import hashlib
from dataclasses import asdict, dataclass, field
from pathlib import Path

import pandas as pd
from tqdm import tqdm

from demolab.checking.hand_in import HandIn, texts_in
from demolab.checking.marking import why_zero
from demolab.course.assignments import Assignment, Written, assignment
from demolab.data.saving import table_bytes
from demolab.files import write_over
from demolab.language import _, current_language, listing, using_language
from demolab.marking import moodle
from demolab.marking.class_list import ClassList, folder_name
from demolab.marking.feedback import feedback_page
from demolab.marking.ledger import Entry
from demolab.marking.receiving import Intake
from demolab.marking.report import Report, report_page
from demolab.marking.scoring import score_answers
from demolab.marking.written import Workbooks

MARKS, REPORT, FEEDBACK = "marks.csv", "report.html", "feedback"
MOODLE_WORKSHEET, MOODLE_FEEDBACK = "moodle-worksheet.csv", "moodle-feedback.zip"


@dataclass
class Row:
    """A row of marks.csv. What was not marked has no score."""

    student_id: str = ""
    name: str = ""
    assignment: str = ""
    score: float | None = None
    max_score: float | None = None
    automatic_score: float | None = None
    automatic_max: float | None = None
    to_mark_by_hand: int | None = None
    note: list[str] = field(default_factory=list)
    number: str = ""
    sent_as: str = ""
    file: str = ""
    feedback: str = ""


class Marking:
    """One run of `demolab mark`."""

    def __init__(self, out: Path, class_list: ClassList, worksheet: moodle.GradingWorksheet | None) -> None:
        self.out, self.class_list, self.worksheet = out, class_list, worksheet
        self.workbooks = Workbooks(out)
        self.rows: list[Row] = []
        self._reports: dict[str, Report] = {}
        self._tasks: dict[tuple[str, str], tuple[Assignment, str, dict[str, Written]]] = {}

    def run(self, intake: Intake) -> list[str]:
        """Mark the work, and give the names of the files and folders that were written."""
        for entry, work in tqdm(intake.works, _("Marking"), unit="", leave=False, disable=None):
            row = self._row(entry, entry.student)
            row.note += entry.notes
            if entry.assignment not in intake.due:
                row.note.append(_("Most of the download is for another assignment."))
            self._mark(row, entry, work)
            self.rows.append(row)
        self._add_unmarked(intake)
        files = self._for_moodle(intake.due)
        self.rows.sort(key=lambda row: (not row.student_id, row.assignment, row.student_id))
        table = pd.DataFrame([asdict(row) | {"note": " ".join(row.note)} for row in self.rows])
        files |= {MARKS: table_bytes(table, "csv", "."), REPORT: report_page(list(self._reports.values()))}
        write_over(self.out, {Path(name): content for name, content in files.items()})
        self._remove_stale(files)
        return [
            *sorted(files),
            *[f"{FEEDBACK}/"] * bool(self._reports),
            *filter(None, [self.workbooks.write_new()]),
        ]

    def _task(self, name: str) -> tuple[Assignment, str, dict[str, Written]]:
        """An assignment, with its title and written parts in the language in use."""
        key = name, current_language()
        if key not in self._tasks:
            task = assignment(name)
            self._tasks[key] = task, task.title, task.written
        return self._tasks[key]

    def _row(self, entry: Entry, student: str) -> Row:
        listed = self.class_list.students.get(student)
        row = Row(student, listed.name if listed else "", entry.assignment)
        row.number, row.sent_as, row.file = entry.number, entry.name, entry.copy
        if entry.assignment:
            task, _title, parts = self._task(entry.assignment)
            row.automatic_max = sum(task.questions.values())
            row.max_score = row.automatic_max + sum(part.marks for part in parts.values())
        return row

    def _mark(self, row: Row, entry: Entry, work: HandIn) -> None:
        task, title, parts = self._task(entry.assignment)
        written = {
            name: self.workbooks.marked(entry, name, part, work.written.get(name, ""))
            for name, part in parts.items()
        }
        try:
            sheet, answers = score_answers(task, work)
            language = work.language if work.language in task.course.languages else current_language()
            is_same_language = language == current_language()
            with using_language(language):
                _task, own_title, own_parts = self._task(entry.assignment)
                own_sheet, own = (sheet, answers) if is_same_language else score_answers(task, work)
                page = feedback_page(
                    own_title,
                    own_sheet,
                    {name: (task.questions[name], answer) for name, answer in own.items()},
                    [(part, written[name]) for name, part in own_parts.items() if name in written],
                )
            self._reports.setdefault(task.name, Report(title)).add(sheet, work, answers)
        except Exception as error:  # a lecturer's own question may fail on one student's numbers
            row.note[:0] = [_("Not marked."), _("Marking it failed ({error}).", error=repr(error)[:200])]
            return
        name = folder_name(entry.student)
        if name != entry.student:  # or else two ids could share a page
            name += "-" + hashlib.sha256(entry.student.encode()).hexdigest()[:6]
        row.feedback = f"{FEEDBACK}/{task.name}/{name}.html"
        write_over(self.out, {Path(row.feedback): page})

        row.automatic_score = sum(answer.score for answer in answers.values())
        row.score = row.automatic_score + sum(marked.score or 0 for marked in written.values())
        row.to_mark_by_hand = sum(marked.score is None for marked in written.values())
        row.note += [marked.fault for marked in written.values() if marked.fault]
        if not row.automatic_score and answers:
            row.note.append(why_zero(any(answer.text for answer in answers.values()), entry.number))
        if blank := [name for name, marked in written.items() if not marked.text]:
            row.note.append(_("Written parts left blank: {names}.", names=listing(blank)))
        if row.to_mark_by_hand:
            row.note.append(_("Answers still to mark by hand: {count}.", count=row.to_mark_by_hand))
        given = [*(name for name, box in work.boxes.items() if texts_in(box)), *work.written]
        if strays := [name[:40] for name in given if name not in answers and name not in written]:
            row.note.append(_("It also answers what was not set: {names}.", names=listing(strays)))

    def _add_unmarked(self, intake: Intake) -> None:
        """A row for each file that was not marked, and for each student who sent nothing."""
        marked = {(row.student_id, row.assignment): row for row in self.rows}
        for entry in intake.entries:
            if not entry.student:
                own = [
                    marked[key]
                    for name in [entry.assignment, *intake.due]
                    if (key := (entry.owner, name)) in marked
                ]
                for row in own[:1]:
                    row.note.append(entry.explained)
                # A second row with the student's id could replace their mark in a gradebook.
                row = self._row(entry, "" if own else entry.owner)
                row.assignment = row.assignment or "".join(intake.due[:1]) * (len(intake.due) == 1)
                row.note = [_("Not marked."), *entry.notes]
                self.rows.append(row)
        nothing = [_("Not marked."), _("Nothing was handed in.")]
        present = {
            (row.student_id, row.assignment if row.assignment in intake.due else "") for row in self.rows
        }
        for name in intake.due or [""]:
            for student in self.class_list.students:
                if not {(student, name), (student, "")} & present:
                    self.rows.append(self._row(Entry("", "", name), student))
                    self.rows[-1].note += nothing
        if self.worksheet and not self.class_list.students:
            senders = {moodle.participant(row.sent_as) for row in self.rows}
            absent = [cells for number, cells in self.worksheet.rows.items() if number not in senders]
            self.rows += [Row(name=cells[1], note=list(nothing), sent_as=cells[0]) for cells in absent]

    def _for_moodle(self, due: list[str]) -> dict[str, bytes]:
        """A page or a grade goes only to a participant who is known to be that one student."""
        by_participant: dict[str, list[Row]] = {}
        for row in self.rows:
            if row.feedback and (number := moodle.participant(row.sent_as)):
                by_participant.setdefault(number, []).append(row)
        pages: dict[str, Path] = {}
        shares = {}
        for number, rows in by_participant.items():
            is_one_student = len({row.student_id for row in rows}) == 1
            if not is_one_student or (self.worksheet and not self.worksheet.has(rows[0].sent_as)):
                for row in rows:
                    row.note.append(
                        _("Enter this mark in Moodle yourself: the sender is a group, or is not listed.")
                    )
                continue
            pages |= {row.sent_as: self.out / row.feedback for row in rows}
            if len(due) == len(rows) == 1 and not rows[0].to_mark_by_hand and rows[0].max_score:
                shares[number] = (rows[0].score or 0) / rows[0].max_score
        files = {MOODLE_FEEDBACK: moodle.feedback_zip(pages)} if pages else {}
        return files | ({MOODLE_WORKSHEET: self.worksheet.filled(shares)} if self.worksheet else {})

    def _remove_stale(self, written: dict[str, bytes]) -> None:
        """What an earlier run wrote, and this one did not, could be handed out by mistake."""
        pages = {self.out / row.feedback for row in self.rows}
        stale = {*self.out.glob(f"{FEEDBACK}/*/*.html")} - pages
        for path in [
            *stale,
            *(self.out / name for name in {MOODLE_FEEDBACK, MOODLE_WORKSHEET} - set(written)),
        ]:
            path.unlink(missing_ok=True)
