"""Tell whose a submission is, from its sender, its student number and the class list."""

import re
import unicodedata
from collections.abc import Callable

from nbgrader.api import Gradebook

from demolab.language import _


class ClassList:
    """The gradebook's students who have a name or an e-mail. nbgrader adds the others as it marks."""

    def __init__(self, gradebook: Gradebook) -> None:
        self.names = {
            student.id: _words(f"{student.first_name or ''} {student.last_name or ''}")
            for student in gradebook.students
            if student.first_name or student.last_name or student.email
        }

    def by_sender(self, sender: str) -> str:
        """The id that the platform's name for a sender leads to, or ""."""
        name = _words(re.sub(r"_\d+$", "", sender))
        listed = self._only(lambda id_: id_.casefold() == sender.casefold() or name == self.names[id_] != [])
        return listed or (sender if re.fullmatch(r"[A-Za-z]{0,4}\d+", sender) else "")

    def by_number(self, number: str) -> str:
        """The listed id that is this number, or has its digits, as a5 has those of 5; or ""."""
        return self._only(lambda id_: id_.casefold() == number) or self._only(
            lambda id_: _digits(id_) == _digits(number) != ""
        )

    def remark(self, number: str) -> str:
        if self.names and not any(id_.casefold() == number for id_ in self.names):
            return _("The number {number!r} is not on the class list.", number=number)
        return ""

    def _only(self, fits: Callable[[str], bool]) -> str:
        found = list(filter(fits, self.names))
        return found[0] if len(found) == 1 else ""


def folder_name(text: str) -> str:
    """Letters, digits and dashes only, which every system and nbgrader's patterns take."""
    return "-".join(re.findall(r"[a-z0-9]+", _plain(text)))[:80] or "unnamed"


def _words(name: str) -> list[str]:
    """Without accents, case or order, as platforms differ in them."""
    return sorted(re.findall(r"\w+", _plain(name)))


def _plain(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text).lstrip("0")
