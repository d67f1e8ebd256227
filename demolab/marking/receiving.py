"""For `demolab mark`: keep a copy of each file, and read the work in it without running any of it."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from demolab.checking import hand_in
from demolab.checking.hand_in import HandIn
from demolab.course.assignments import assignment, assignments, usual_name
from demolab.course.course import current_course
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import _, listing
from demolab.marking import ledger
from demolab.marking.attribution import Received, attribute
from demolab.marking.class_list import ClassList
from demolab.marking.downloads import Sent
from demolab.marking.ledger import Entry
from demolab.marking.senders import is_from_platform
from demolab.marking.submission import Submission, grade_id, what_was_written

FOLDER = "received"


class Intake(NamedTuple):
    """An entry for each file, the work of those that are to be marked, and the assignments that were due."""

    entries: list[Entry]
    works: list[tuple[Entry, HandIn]]
    due: list[str]


def receive(download: list[Sent], out: Path, class_list: ClassList, only: str = "") -> Intake:
    """Take in a download, with the files of earlier ones. With `only`, no other assignment is marked."""
    folder = out / FOLDER
    kept = ledger.read(folder)
    files = {(entry.name, (folder / entry.copy).read_bytes()): entry for entry in kept}
    arrival = 1 + max((entry.arrival for entry in kept), default=-1)
    for sent in download:
        new = Entry(
            sent.name.partition("/")[0], sent.name, notes=[sent.fault] * bool(sent.fault), arrival=arrival
        )
        new.copy = new.copy_name(sent.content)
        files.setdefault((sent.name, sent.content), new)
    write_missing(folder, {Path(entry.copy): content for (_name, content), entry in files.items()})
    ledger.write(folder, list(files.values()))

    latest = {entry.name: entry.arrival for entry in files.values()}
    works: dict[Received, HandIn] = {}
    received = []
    for (name, content), record in files.items():
        entry = Entry("", name, copy=f"{FOLDER}/{record.copy}", notes=record.notes, arrival=record.arrival)
        file = Received(Sent(name, content), entry)
        if not entry.notes and (work := _work_in(content, entry)):
            answered = sum(bool(hand_in.texts_in(box)) for box in work.boxes.values()) + len(work.written)
            file.rank, works[file] = (entry.arrival, answered, work.saved), work
        if file in works or entry.arrival == latest[name]:  # or else a later file has mended it
            received.append(file)
    due = _refuse_other_assignments([file.entry for file in works], only)
    received = sorted(attribute(received, class_list), key=lambda file: (file.entry.owner, file.entry.name))
    chosen = [(file.entry, works[file]) for file in received if file.entry.student]
    return Intake([file.entry for file in received], chosen, due)


def _work_in(content: bytes, entry: Entry) -> HandIn | None:
    """A file's work. The entry is given its assignment and number, or a note of why it cannot be marked."""
    try:
        is_notebook = entry.name.lower().endswith(".ipynb") or b'"nbformat"' in content
        work = _notebook_work(content, entry) if is_notebook else hand_in.read(content)
        entry.number = work.student
        entry.assignment = assignment(work.assignment).name
    except DataError as reason:
        entry.notes.append(str(reason))
        return None
    return work


def _notebook_work(content: bytes, entry: Entry) -> HandIn:
    notebook = Submission.of(content)
    if notebook is None:
        raise DataError(_("It cannot be read as a notebook. Ask the student for the .ipynb file."))
    entry.number = notebook.number
    course = current_course()
    code = "\n".join(what_was_written(cell) for cell in notebook.notebook.cells if cell.cell_type == "code")
    lesson = "".join(re.findall(r"""dl\.ask\(["']([^"']+)""", code)[:1])
    if lesson not in course.lessons:
        raise DataError(_("This notebook is none of the course's assignments."))
    suffix = notebook.resit and f"@{notebook.resit}"
    named = [
        name for name, known in assignments().items() if (known.lesson, known.suffix) == (lesson, suffix)
    ]
    task = assignment(next(iter(named), notebook.resit or usual_name(course, lesson)))
    entry.assignment = task.name
    if obstacle := notebook.obstacle():
        raise DataError(obstacle)
    in_python = [
        name
        for name in task.questions
        if re.search(rf"(?m)^{re.escape(name)} *=", code)
        and not hand_in.texts_in(notebook.boxes.get(name, {}))
    ]
    if in_python and course.lesson(lesson).is_exercise:
        raise DataError(
            _(
                "It has answers in Python ({names}), which only nbgrader runs. Use demolab collect, or ask "
                "the student for the file from Hand in.",
                names=listing(in_python),
            )
        )
    written: dict[str, str] = {}
    for cell in notebook.filled_cells:
        name, text = grade_id(cell), what_was_written(cell)
        if cell.cell_type != "code" and text not in written.get(name, ""):  # a cell may have been copied
            written[name] = f"{written.get(name, '')}\n\n{text}".strip()
    language = "".join(re.findall(r'dl\.set_language\("(\w+)"\)', code)[:1]) or "en"
    # Writing it and reading it back holds a notebook's answers to the same limits as a hand-in's.
    return hand_in.read(
        hand_in.write(HandIn(task.name, notebook.number, notebook.boxes, written, "", language))
    )


def _refuse_other_assignments(entries: list[Entry], only: str) -> list[str]:
    """Give the assignments that were due: `only`, or those that most of a download is for.

    A platform's download is of one assignment, so a stray file in it is the wrong file, and is not marked.
    """
    counts = Counter((entry.arrival, entry.assignment) for entry in entries)
    most = {arrival: count for (arrival, _name), count in reversed(counts.most_common())}
    due = [only] if only else sorted({name for (at, name), count in counts.items() if 2 * count > most[at]})
    for entry in entries:
        if entry.assignment not in due and (only or is_from_platform(entry.name)):
            entry.notes.append(
                _(
                    "It is for the assignment {name}, and not for {due}. To mark it, add "
                    "--assignment {name}, and name another folder.",
                    name=entry.assignment,
                    due=listing(due),
                )
            )
    return due
