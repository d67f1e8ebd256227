"""Give marks back to Moodle: its offline grading worksheet, and a zip of feedback files.

The worksheet's headings are in the lecturer's language, so its columns are known by their order: the
participant's number comes first, then the name, and the grade stands just before the maximum grade.
"""

import csv
import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _
from demolab.marking.class_list import read_rows, words
from demolab.marking.senders import MOODLE

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def participant(name: str) -> str:
    """The N of "Participant N" for a file of Moodle's download, or ""."""
    found = MOODLE.search(name)
    return (found["id"] or "") if found else ""


class GradingWorksheet:
    """`rows` are by participant."""

    def __init__(self, path: Path) -> None:
        self._headings, *rows = [row for row in read_rows(path) if any(row)] or [[]]
        self.rows = {found[0]: row for row in rows if (found := re.search(r"\d+$", row[0].strip()))}
        is_whole = len(self.rows) == len(rows) and all(len(row) == len(self._headings) for row in rows)
        columns = list(zip(*rows, strict=True)) if is_whole else []
        grades = [
            index
            for index in range(2, len(columns) - 1)
            if all(not cell or _NUMBER.fullmatch(cell) for cell in columns[index])
            and len(set(columns[index + 1])) == 1
            and _NUMBER.fullmatch(columns[index + 1][0])
        ]
        if not grades:
            raise DataError(
                _(
                    "{path} is not a Moodle grading worksheet with a maximum grade. Download it again, and "
                    "give it unchanged. The assignment must be graded by points, and not on a scale.",
                    path=path,
                )
            )
        self._grade = grades[-1]
        self._maximum = rows[0][self._grade + 1]
        self.maximum = float(self._maximum.replace(",", "."))

    def has(self, name: str) -> bool:
        """Whether a file's participant is in it, under the same name: a group's number is not a student's."""
        found = MOODLE.search(name)
        row = self.rows.get(participant(name))
        if not (found and row):
            return False
        sender = words(found["name"])
        is_anonymous = sender == words(row[0])[:-1]
        return is_anonymous or " ".join(sender).endswith(" ".join(words(row[1].replace("_", " "))))

    def filled(self, shares: Mapping[str, float]) -> bytes:
        """With each participant's share of the maximum as their grade. The other cells stay as they were."""
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(self._headings)
        for number, row in self.rows.items():
            # Moodle does not read the names back, and a spreadsheet would take "=1+1" for a formula.
            cells = [f"'{cell}" if re.match(r"\s*[=+@-].", cell) else cell for cell in row[: self._grade]]
            grade = row[self._grade]
            if number in shares:
                grade = f"{shares[number] * self.maximum:.2f}".replace(
                    ".", "," if "," in self._maximum else "."
                )
            writer.writerow([*cells, grade, *row[self._grade + 1 :]])
        return text.getvalue().encode("utf-8-sig")


def feedback_zip(pages: Mapping[str, Path]) -> bytes:
    """`pages` has the feedback page for each file of Moodle's download, by that file's name."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, path in pages.items():
            found = MOODLE.search(name)
            assert found
            # Moodle splits the folder's name at underscores. Before 4.1 it ends it with one, and needs that.
            person = re.sub(r"[^\w'-]+|_", " ", found["name"]).strip() or "-"
            folder = f"{person}_{found['id']}_assignsubmission_file{'_' * found[0].endswith('_')}"
            archive.write(path, f"{folder}/feedback-{path.parent.name}.html")
    return content.getvalue()
