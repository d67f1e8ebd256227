"""What a handed-in notebook says of itself: its assignment, its student number, and what it answers."""

import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import nbformat
from nbformat import NotebookNode

from demolab.checking.hand_in import texts_in
from demolab.checking.stored import records_in
from demolab.data.student_studies import student_key
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, translations
from demolab.marking.ledger import encodable_json

NUMBER = re.compile(r"""^student_number\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)'|(\d+)\s*(?:#|$))""", re.MULTILINE)
# A resit's boxes are called with `student_number + "@NAME"`, which gives other numbers.
RESIT = re.compile(r'student_number \+ "@([^"]+)"')
STUB = "Write your answer here."


@dataclass(frozen=True)
class Submission:
    notebook: NotebookNode

    @classmethod
    def of(cls, content: bytes) -> "Submission | None":
        """None for anything but a notebook, whatever the file is called."""
        try:
            with warnings.catch_warnings(action="ignore"):  # of cells that share an id, which it mends
                notebook = nbformat.reads(encodable_json(content), 4)
                nbformat.validate(notebook, relax_add_props=True)
        except Exception:  # nbformat raises errors of many kinds for JSON of the wrong shape
            return None
        return cls(notebook)

    @cached_property
    def number(self) -> str:
        """The student number that the notebook's study comes from, or "" if none was typed."""
        typed = NUMBER.findall("\n".join(cell.source for cell in self._code))
        try:
            return student_key("".join(typed[-1])) if typed else ""
        except DataError:
            return ""

    @cached_property
    def grade_ids(self) -> set[str]:
        return set(map(grade_id, self.notebook.cells)) - {""}

    @cached_property
    def resit(self) -> str:
        """The assignment's name, if it has other numbers than its lesson's usual assignment; or ""."""
        return next((found[1] for cell in self._code if (found := RESIT.search(cell.source))), "")

    @cached_property
    def boxes(self) -> dict[str, dict[str, Any]]:
        """The latest state of each box that was used under the notebook's student number."""
        return self._boxes.get(self.number, {})

    @property
    def answered(self) -> int:
        """How many boxes and answer cells were filled in."""
        return sum(bool(texts_in(box)) for box in self.boxes.values()) + len(self.filled_cells)

    @property
    def marked_on_folder_name(self) -> bool:
        """Release 1's assignments take their study from the name of the student's folder."""
        return any("get_ipython().starting_dir" in cell.source for cell in self._code)

    def assignment(self, sources: Mapping[str, "Submission"]) -> str:
        """The assignment with which it shares most of its marked cells, or ""."""
        shares = {
            name: len(self.grade_ids & source.grade_ids) / len(self.grade_ids | source.grade_ids)
            for name, source in sources.items()
            if source.grade_ids and source.resit == self.resit
        }
        best = max(shares, key=shares.__getitem__, default="")
        return best if best and shares[best] > 0.5 else ""

    def obstacle(self) -> str:
        """Why a mark for it would mean nothing, or ""."""
        if not self.number:
            return _("It has no student number. Ask the student for the notebook that has one.")
        if self._boxes and self.number not in self._boxes:
            return _(
                "Its boxes were answered under the number {used!r}, which was then changed to {typed!r}. "
                "Put the first back in a copy, and give that.",
                used=min(self._boxes),
                typed=self.number,
            )
        if self.outputs_cleared and not any(cell.cell_type == "code" for cell in self.filled_cells):
            return _(
                "It has no answers, and no outputs: those in its boxes may have been cleared. "
                "Ask the student to run all its cells, save it, and send it again."
            )
        return ""

    @property
    def outputs_cleared(self) -> bool:
        """Whether it has answer boxes, and none of the outputs that keep what was entered in them."""
        return any(map(is_box, self._code)) and not any(records_in(self.notebook))

    @cached_property
    def _code(self) -> list[NotebookNode]:
        return [cell for cell in self.notebook.cells if cell.cell_type == "code"]

    @cached_property
    def _boxes(self) -> dict[str, dict[str, dict[str, Any]]]:
        """The boxes with an entry, by the student number under which it was made."""
        entries = [
            (entry["time"], record["student"].removesuffix(f"@{self.resit}"), name, entry.get("tutor"))
            for record in records_in(self.notebook)
            for name, entry in record["boxes"].items()
        ]
        boxes: dict[str, dict[str, dict[str, Any]]] = {}
        for _time, student, name, state in sorted(entries, key=lambda entry: entry[0]):
            if student and isinstance(state, dict):
                boxes.setdefault(student, {})[name] = state
        return boxes

    @cached_property
    def filled_cells(self) -> list[NotebookNode]:
        """The answer cells in which the student wrote something, in Python or in words."""
        return [
            cell
            for cell in self.notebook.cells
            if grade_id(cell)
            and cell.metadata.nbgrader.get("solution")
            and not NUMBER.search(cell.source)
            and what_was_written(cell)
        ]


def what_was_written(cell: NotebookNode) -> str:
    """An answer cell's text, without what it held when it was handed out."""
    if cell.cell_type == "code":
        return re.sub(r"(?m)#.*$|^\w+ = \.\.\.", "", cell.source).strip()
    text = cell.source
    for language in DECIMAL_MARKS:
        text = text.replace(translations(language).get(STUB, STUB), "")
    return text.strip()


def grade_id(cell: NotebookNode) -> str:
    """The name under which nbgrader knows a cell, or ""."""
    grading = cell.metadata.get("nbgrader")
    name = grading.get("grade_id") if isinstance(grading, dict) else None
    return name if isinstance(name, str) else ""


def is_box(cell: NotebookNode) -> bool:
    return cell.cell_type == "code" and "dl.ask(" in cell.source
