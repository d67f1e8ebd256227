"""Put each sent notebook where nbgrader will mark it, or set it aside with the reason."""

import codecs
import re
from pathlib import Path

from nbgrader.api import Gradebook
from nbgrader.coursedir import CourseDirectory
from traitlets.config.loader import PyFileConfigLoader

from demolab.errors import DataError
from demolab.files import write_over
from demolab.language import _, current_language, set_language
from demolab.marking import ledger
from demolab.marking.attribution import Received, attribute
from demolab.marking.class_list import ClassList, Student, folder_name
from demolab.marking.downloads import Sent
from demolab.marking.ledger import Entry
from demolab.marking.submission import Submission

SET_ASIDE = "set_aside"


class NbgraderCourse:
    """An nbgrader course's folders, its assignments and its class list, to which `enrol` is added."""

    def __init__(self, root: Path, enrol: list[Student]) -> None:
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
        if bad := [student.id for student in enrol if not re.fullmatch(r"\w[\w.@-]*", student.id)]:
            raise DataError(_("The id {id!r} cannot name a folder. Change it in the class list.", id=bad[0]))
        with Gradebook(folders.db_url, folders.course_id) as gradebook:
            for student in enrol:
                fields = {key: value for key, value in student._asdict().items() if value and key != "id"}
                gradebook.update_or_create_student(student.id, **fields)
            listed = [
                Student(student.id, student.first_name or "", student.last_name or "", student.email or "")
                for student in gradebook.students
            ]
        # nbgrader adds a student with no name for every folder that it marks.
        self.class_list = ClassList([*enrol, *(student for student in listed if any(student[1:]))])

    def file(self, download: list[Sent]) -> list[Entry]:
        """File a download, overwriting no one's work, and give an entry for each file that matters."""
        earlier = ledger.read(self.root)
        files = attribute(list(map(self._recognised, download)), self.class_list, earlier, folder_name)
        copies = {}
        for file in files:
            entry, content = file.entry, file.sent.content
            if entry.student:
                content = content.removeprefix(codecs.BOM_UTF8)  # Notepad adds it, and nbgrader fails on it
                others = {other.entry.number for other in files if other.entry.sender != entry.sender}
                self._place(entry, content, others)
            if not entry.student:
                entry.copy = f"{SET_ASIDE}/{entry.copy_name(content)}"
            if self._held(entry.copy) != content:
                copies[Path(entry.copy)] = content
        write_over(self.root, copies)
        entries = [file.entry for file in files]
        ledger.write(self.root, list({entry.copy: entry for entry in earlier + entries}.values()))
        return sorted(entries, key=lambda entry: (entry.sender, entry.name))

    def _recognised(self, sent: Sent) -> Received:
        entry, submission = Entry("", sent.name), Submission.of(sent.content)
        if submission and (assignment := submission.assignment(self._sources)):
            entry.assignment, entry.number = assignment, submission.number
            entry.notes += filter(None, [submission.obstacle()])
            return Received(sent, entry, (submission.answered,))
        if submission:
            reason = _("This notebook is none of the course's assignments.")
        elif b'"answers"' in sent.content[:1000]:
            reason = _("This file is from the button Hand in. Mark it with demolab mark.")
        else:
            reason = sent.fault or _("It cannot be read as a notebook. Ask the student for the .ipynb file.")
        entry.notes.append(reason)
        return Received(sent, entry)

    def _place(self, entry: Entry, content: bytes, taken: set[str]) -> None:
        """Give an entry its place under submitted/, or take its student away and say why.

        `taken` are the numbers that other senders typed.
        """
        if self._sources[entry.assignment].marked_on_folder_name and entry.student.casefold() != entry.number:
            is_free = entry.number not in taken and not self.class_list.by_account(entry.number)
            entry.student = entry.number if is_free and folder_name(entry.number) == entry.number else ""
            entry.notes.append(
                _("This older assignment can be marked only in a folder named by the student's number.")
            )
        entry.copy = f"{self._submitted}/{entry.student}/{entry.assignment}/{self._files[entry.assignment]}"
        # What is there may be the first half of this very file, left by an earlier release's interruption.
        if entry.student and not content.startswith(self._held(entry.copy) or b""):
            entry.student = ""
            entry.notes = [
                _(
                    "Another version is filed already, as {copy}. To mark this one in its place, "
                    "delete that, collect again, and autograde with --force.",
                    copy=entry.copy,
                )
            ]

    def _held(self, copy: str) -> bytes | None:
        path = self.root / copy
        return path.read_bytes() if path.exists() else None
