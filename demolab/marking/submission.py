"""What a handed-in notebook says of itself: its assignment, its student number, and what it answers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import nbformat
from nbformat import NotebookNode
from nbgrader.utils import compute_checksum, is_solution

from demolab.checking.stored import records_in
from demolab.data.student_studies import student_key
from demolab.errors import DataError
from demolab.language import _

NUMBER = re.compile(r"""^student_number\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)'|(\d+)\s*(?:#|$))""", re.MULTILINE)


@dataclass(frozen=True)
class Submission:
    notebook: NotebookNode

    @classmethod
    def of(cls, content: bytes) -> "Submission | None":
        """None for anything but a notebook, whatever the file is called."""
        try:
            notebook = nbformat.reads(content.decode("utf-8-sig"), 4)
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
        return {cell.metadata.get("nbgrader", {}).get("grade_id") for cell in self.notebook.cells} - {None}

    @property
    def answered(self) -> int:
        """How many boxes and answer cells were filled in."""
        return len(self._boxes.get(self.number, ())) + len(self._filled_cells)

    @property
    def marked_on_folder_name(self) -> bool:
        """Release 1's assignments take their study from the name of the student's folder."""
        return any("get_ipython().starting_dir" in cell.source for cell in self._code)

    def assignment(self, sources: Mapping[str, "Submission"]) -> str:
        """The assignment with which it shares most of its marked cells, or ""."""
        shares = {
            name: len(self.grade_ids & source.grade_ids) / len(self.grade_ids | source.grade_ids)
            for name, source in sources.items()
            if source.grade_ids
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
                "Put the first back in a copy, and collect that.",
                used=min(self._boxes),
                typed=self.number,
            )
        if self.outputs_cleared and not any(cell.cell_type == "code" for cell in self._filled_cells):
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
    def _boxes(self) -> dict[str, set[str]]:
        """The boxes with an entry, by the student number under which it was made."""
        boxes: dict[str, set[str]] = {}
        for record in records_in(self.notebook):
            if record["boxes"] and record["student"]:
                boxes.setdefault(record["student"], set()).update(record["boxes"])
        return boxes

    @cached_property
    def _filled_cells(self) -> list[NotebookNode]:
        return [
            cell
            for cell in self.notebook.cells
            if is_solution(cell)
            and "grade_id" in cell.metadata.nbgrader
            and not NUMBER.search(cell.source)
            and cell.metadata.nbgrader.get("checksum") != compute_checksum(cell)
        ]


def is_box(cell: NotebookNode) -> bool:
    return "dl.ask(" in cell.source
