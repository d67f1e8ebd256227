"""Put each sent notebook where nbgrader will mark it, or set it aside with the reason."""

import codecs
import hashlib
from collections import defaultdict
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from nbgrader.api import Gradebook
from nbgrader.coursedir import CourseDirectory
from traitlets.config.loader import PyFileConfigLoader

from demolab.files import write_missing
from demolab.language import _, current_language, listing, set_language
from demolab.marking import ledger
from demolab.marking.class_list import ClassList, folder_name
from demolab.marking.downloads import MOODLE, Sent
from demolab.marking.ledger import Entry
from demolab.marking.submission import Submission

SET_ASIDE = "set_aside"
Aside = tuple[Entry, bytes]


class Work(NamedTuple):
    entry: Entry
    content: bytes
    submission: Submission


class Course:
    """An nbgrader course's folders, its assignments and its class list."""

    def __init__(self, root: Path) -> None:
        language = current_language()
        config = PyFileConfigLoader("nbgrader_config.py", str(root)).load_config()
        set_language(language)
        config.CourseDirectory.root = str(root)
        folders = CourseDirectory(config=config)
        self.root = root
        self._submitted = folders.submitted_directory
        sources = sorted(root.joinpath(folders.source_directory).glob("*/*.ipynb"))
        self._files = {path.parent.name: path.name for path in sources}
        self._sources = {path.parent.name: s for path in sources if (s := Submission.of(path.read_bytes()))}
        with Gradebook(folders.db_url, folders.course_id) as gradebook:
            self.class_list = ClassList(gradebook)

    def file(self, download: list[Sent]) -> list[Entry]:
        """File a download, overwriting nothing, and give an entry for each file that matters."""
        earlier = ledger.read(self.root)
        recognised, aside = self._recognise(download)
        works = _fullest_versions(recognised)
        aside += [(entry, content) for entry, content, _submission in recognised if entry.notes]
        for assignment in {work.entry.assignment for work in works}:
            self._name(
                [work for work in works if work.entry.assignment == assignment],
                [entry for entry in earlier if entry.student and entry.assignment == assignment],
            )
        copies = {}
        for entry, content, _submission in works:
            if entry.student:
                entry.copy = f"{self._submitted}/{entry.student}/{entry.assignment}/"
                entry.copy += self._files[entry.assignment]
                copy = self.root / entry.copy
                if not copy.exists() or copy.read_bytes() == content:
                    copies[Path(entry.copy)] = content
                    continue
                entry.student = ""
                entry.notes = [
                    _(
                        "Another version is filed already, as {copy}. To mark this one in its place, "
                        "delete that, collect again, and autograde with --force.",
                        copy=entry.copy,
                    )
                ]
            aside.append((entry, content))
        for entry, content in aside:
            name = PurePosixPath(entry.name)
            stem = f"{folder_name(name.stem)}-{hashlib.sha256(content).hexdigest()[:6]}"
            entry.copy = f"{SET_ASIDE}/{folder_name(entry.sender)}/{stem}.{folder_name(name.suffix)}"
            copies[Path(entry.copy)] = content
        write_missing(self.root, copies)
        entries = [work.entry for work in works if work.entry.student] + [entry for entry, _content in aside]
        ledger.write(self.root, list({entry.copy: entry for entry in earlier + entries}.values()))
        return sorted(entries, key=lambda entry: (entry.sender, entry.name))

    def _recognise(self, download: list[Sent]) -> tuple[list[Work], list[Aside]]:
        """The notebooks that are one of the assignments, and the other files that need a look."""
        works, others = [], []
        for sender, name, content in {(sent.sender, sent.content): sent for sent in download}.values():
            entry, submission = Entry(sender, name), Submission.of(content)
            if submission and (assignment := submission.assignment(self._sources)):
                entry.assignment, entry.number = assignment, submission.number
                # nbgrader cannot read the byte-order mark that Notepad may add.
                works.append(Work(entry, content.removeprefix(codecs.BOM_UTF8), submission))
                continue
            entry.notes.append(
                _("This notebook is none of the course's assignments.")
                if submission
                else _("It cannot be read as a notebook. Ask the student for the .ipynb file.")
            )
            others.append((entry, content))
        numbers = defaultdict(set)
        for entry, *_rest in works:
            numbers[entry.sender].add(entry.number)
        for entry, *_rest in works:
            if len(numbers[entry.sender] - {""}) > 1 and not MOODLE.search(entry.name):
                entry.sender = entry.name  # its folder is a class's, and not a student's
        return works, [
            (entry, content)
            for entry, content in others
            if entry.sender not in numbers or entry.name.lower().endswith(".ipynb")
        ]

    def _name(self, works: list[Work], earlier: list[Entry]) -> None:
        """Give one assignment's entries their students. Two senders never get the same one."""
        entries = [work.entry for work in works]
        by_folder = self._sources[entries[0].assignment].marked_on_folder_name
        known = {entry.sender: self.class_list.by_sender(entry.sender) for entry in entries}
        for entry in entries:
            student = known[entry.sender] or self.class_list.by_number(entry.number)
            if by_folder and student.casefold() != entry.number:
                student = known[entry.sender] = ""
            entry.student = student or folder_name(entry.number)
        as_before = {(entry.sender, entry.number): entry.student for entry in earlier}
        claims = [(entry.student, entry.sender) for entry in earlier + entries]
        for entry, _content, submission in works:
            rivals = {sender for student, sender in claims if student == entry.student} - {entry.sender}
            if (entry.sender, entry.number) in as_before:
                entry.student = as_before[entry.sender, entry.number]
            elif rivals and (not known[entry.sender] or any(known.get(sender, True) for sender in rivals)):
                entry.student += "-" + folder_name(entry.sender)
            if others := {e.sender for e in earlier + entries if e.number == entry.number} - {entry.sender}:
                also = _("The same number was used by: {others}.", others=listing(sorted(others)))
                entry.notes.append(also)
            entry.notes += filter(None, [self.class_list.remark(entry.number)])
            if by_folder and entry.student.casefold() != entry.number:
                entry.student = ""
                entry.notes.append(
                    _("This older assignment can be marked only in a folder named by the student's number.")
                )
            else:
                entry.notes += remarks(entry.student, submission)


def _fullest_versions(works: list[Work]) -> list[Work]:
    """The one to mark, for each sender and assignment. The others are given a note of why they are not."""
    best: dict[tuple[str, str], Work] = {}
    for work in sorted(works, key=lambda work: -work.submission.answered):
        entry = work.entry
        if obstacle := work.submission.obstacle():
            entry.notes.append(obstacle)
        elif (chosen := best.setdefault((entry.sender, entry.assignment), work)) is not work:
            name = PurePosixPath(chosen.entry.name).name
            entry.notes.append(
                _("It is one of several versions. {name} was filed, as none has more answers.", name=name)
            )
    return list(best.values())


def remarks(student: str, submission: Submission) -> list[str]:
    """What a lecturer should know of a notebook that is filed under `student`."""
    notes = []
    if student.casefold().replace(" ", "") != submission.number:
        notes.append(
            _(
                "It is filed under {student!r}, but the number typed in it is {number!r}.",
                student=student,
                number=submission.number,
            )
        )
    if submission.outputs_cleared:
        notes.append(_("It has no outputs, so only its answers in Python can be marked."))
    return notes
