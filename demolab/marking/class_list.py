"""The students of a class: reading their list, and finding one by name or by number."""

import csv
import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from demolab.data.reading.grids import shown
from demolab.data.reading.sources import content_of, decode
from demolab.data.reading.workbooks import is_workbook, workbook_grids
from demolab.errors import DataError
from demolab.language import _, listing

# The headings that each field may have, without accents or case. Of two in one list, the earlier is taken.
HEADINGS = {
    "id": "student id, student number, numero de aluno, id number, numero de identificacao, id, number, "
    "numero, no, username",
    "first_name": "first name, given name, nome proprio, primeiro nome, name, full name, nome, nome completo",
    "last_name": "last name, surname, family name, apelido, sobrenome",
    "email": "email, e mail, email address, endereco de email, endereco de e mail",
}


class Student(NamedTuple):
    id: str
    first_name: str = ""
    last_name: str = ""
    email: str = ""

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


class ClassList:
    """`students` are by id. Every search gives ids."""

    def __init__(self, students: Iterable[Student] = ()) -> None:
        self.students = {student.id: student for student in students}
        self._words = {id_: words(student.name) for id_, student in self.students.items()}
        self._by_account, self._by_digits, self._by_start = (defaultdict(set) for _index in range(3))
        for id_, student in self.students.items():
            for account in (id_.replace(" ", ""), student.email, student.email.partition("@")[0]):
                self._by_account[account.casefold()].add(id_)
            self._by_digits[digits(id_)].add(id_)
            for word in self._words[id_]:
                self._by_start[word[:2]].add(id_)

    def by_account(self, account: str) -> str:
        """The one student who has this id or e-mail address, or ""."""
        return _only(self._by_account[account.casefold()]) if account else ""

    def by_number(self, number: str) -> str:
        """The student with this id, or the only one with its digits, as a5 has those of 5; or ""."""
        return self.by_account(number) or (_only(self._by_digits[digits(number)]) if digits(number) else "")

    def by_name(self, name: str) -> tuple[set[str], bool]:
        """The students who have this name, or failing that a longer or shorter one; and which it was.

        Platforms differ from a list in accents, case and order. They leave out middle names, put a group's
        name in front, or run the words together.
        """
        sent = words(name)
        near = set().union(*(self._by_start[word[:2]] for word in sent))
        if same := {id_ for id_ in near if sorted(self._words[id_]) == sorted(sent)}:
            return same, True
        if len(sent) == 1:
            if same := {id_ for id_ in near if _unused(sent[0], self._words[id_]) == []}:
                return same, True
            if part := {id_ for id_ in near if _unused(sent[0], self._words[id_]) is not None}:
                return part, False
        ways = sent, words(name.partition("-")[2]), words(name.rpartition("-")[2])
        return {id_ for id_ in near if any(_alike(way, self._words[id_]) for way in ways)}, False


def read_class_list(path: Path) -> list[Student]:
    """From a workbook, or a CSV in any encoding and with any delimiter that Excel saves."""
    rows = read_rows(path)
    for top, row in enumerate(rows[:10]):
        headings = [" ".join(words(cell.replace("_", " "))) for cell in row]
        columns = {
            field: headings.index(found[0])
            for field, names in HEADINGS.items()
            if (found := [name for name in names.split(", ") if name in headings])
        }
        if "id" in columns:
            return _students(path, rows, top, columns)
    raise DataError(
        _(
            "{path} has no column of student numbers. Head that column id, and the others first_name and "
            "last_name. Its first row has: {headings}.",
            path=path,
            headings=listing(rows[0] if rows else []),
        )
    )


def read_rows(path: Path) -> list[list[str]]:
    """The cells of a CSV file, or of a workbook's first sheet, as text."""
    content = content_of(path)
    assert isinstance(content, bytes)
    try:
        if is_workbook(content):
            return [list(map(shown, row)) for grid in workbook_grids(content)[:1] for row in grid.rows]
        text = decode(content, None)[0]
        start = text.splitlines()[:10]
        delimiter = max(
            ",;\t", key=lambda mark: sum(mark in line for line in start) * 100 + text[:200].count(mark)
        )
        return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
    except (DataError, csv.Error) as reason:
        raise DataError(f"{path}: {reason}") from None


def _students(path: Path, rows: list[list[str]], top: int, columns: dict[str, int]) -> list[Student]:
    students: dict[str, Student] = {}
    for number, row in enumerate(rows[top + 1 :], start=top + 2):
        student = Student(**{field: "".join(row[at : at + 1]).strip() for field, at in columns.items()})
        student = student._replace(id=_without_number_format(student.id, path, number))
        if any(student) and (
            not words(student.id) or students.setdefault(student.id.casefold(), student) != student
        ):
            raise DataError(
                _(
                    "{path}, row {row}: this student has no number, or has another student's.",
                    path=path,
                    row=number,
                )
            )
    return list(students.values())


def _without_number_format(id_: str, path: Path, row: int) -> str:
    """A spreadsheet saves 101 as it shows it, perhaps as 101.00, which has the digits of student 10100."""
    if re.fullmatch(r"\d(?:[.,]\d+)?[Ee]\+\d+", id_):
        raise DataError(
            _(
                "{path}, row {row}: the spreadsheet has shortened this student's number to {number}. "
                "Show the numbers in full in the original list, and save it again.",
                path=path,
                row=row,
                number=id_,
            )
        )
    return re.sub(r"^([\d.,\s]*\d)[.,]00?$", r"\1", id_)


def words(name: str) -> list[str]:
    """A name's words, without accents or case."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    return re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c) and c not in "'’."))


def digits(text: str) -> str:
    return re.sub(r"\D", "", text).lstrip("0")


def folder_name(text: str) -> str:
    """Letters, digits and dashes only, which every system and nbgrader's patterns take."""
    name = "-".join(re.findall(r"[a-z0-9]+", " ".join(words(text.replace(".", " ")))))[:80] or "unnamed"
    return name + "-" * bool(re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", name))  # Windows keeps these names


def _alike(one: list[str], other: list[str]) -> bool:
    """Whether the shorter name, of two words or more, is part of the longer. An initial stands for a word."""
    short, long = sorted((one, other), key=lambda name: (len(name), len("".join(name))))
    initials = [word[0] for word in long if word not in short and word.isalpha()]
    return len(short) > 1 and all(word in long or word in initials for word in short)


def _unused(joined: str, name: list[str]) -> list[str] | None:
    """The words of a name that are left when `joined` is spelt with the others, or None if it cannot be."""
    if not joined:
        return name
    for index, word in enumerate(name):
        if joined.startswith(word):
            left = _unused(joined.removeprefix(word), name[:index] + name[index + 1 :])
            if left is not None:
                return left
    return None


def _only(ids: set[str]) -> str:
    return next(iter(ids)) if len(ids) == 1 else ""
