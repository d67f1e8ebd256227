"""Which answers earn their marks, and what changes when nbgrader runs a notebook."""

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from demolab.checking.worksheet import Worksheet
from demolab.language import _


class NoMarks(AssertionError):
    """nbgrader gives a cell its marks unless it raises."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


def earns_marks(sheet: Worksheet, name: str, text: str) -> bool:
    """Enter an answer, and say whether it is right, or right on the student's own earlier slip.

    This is the one rule of `demolab mark` and nbgrader. Ask it of a sheet's questions in their order.
    """
    try:
        with warnings.catch_warnings(action="ignore"):  # nbgrader takes any warning for a failure
            sheet.mark(name, text, follow_through=_on_own_data(sheet, name))
    except AssertionError:
        return False
    return True


def _on_own_data(sheet: Worksheet, name: str) -> bool:
    """Another student's numbers would follow through as well. They are told by starting all wrong."""
    before = [sheet.verdict(step) for step in sheet.names[: sheet.names.index(name)]]
    # An answer of 0 is right in every study.
    fits = any(verdict.outcome == "right" and np.any(verdict.values) for verdict in before)
    return sheet.data is None or fits or sum(verdict.outcome == "wrong" for verdict in before) < 3


def why_zero(has_answers: bool, number: str) -> str:
    if has_answers:
        return _("None of its answers is right for the student number {number!r}.", number=number)
    return _("It has no answers.")


def under_nbgrader() -> bool:
    return "NBGRADER_EXECUTION" in os.environ


def notebooks_with_answers(folder: Path) -> list[Path]:
    """The notebooks whose outputs may hold the answers of the one that is running in `folder`.

    The autograder runs a copy with no outputs, in autograded/STUDENT/ASSIGNMENT. What was handed in is in
    a folder of the same name under submitted/, or under whatever the course calls that.
    """
    if os.environ.get("NBGRADER_EXECUTION") != "autograde":
        return sorted(folder.glob("*.ipynb"))
    steps = folder.parents[2].iterdir()
    return sorted(path for step in steps for path in step.joinpath(*folder.parts[-2:]).glob("*.ipynb"))


def hide_paths(shell: Any) -> None:
    """A student's errors and warnings go on the feedback page, without the lecturer's folders."""

    def worded(message: Warning | str, category: type[Warning], *_where: Any, **_line: Any) -> str:
        return f"{category.__name__}: {message}\n"

    warnings.formatwarning = worded
    if shell:
        shell.InteractiveTB.set_mode("Minimal")
