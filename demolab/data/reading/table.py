"""Named columns of cells, with an account of how they were read, and the means to ask about them."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading.doubts import Answers, Doubt
from demolab.data.reading.grids import Cell, Grid, letters, shown
from demolab.data.reading.headers import IDENTIFIERS, readings, wording
from demolab.data.reading.layout import Header, Wanted
from demolab.data.reading.rows import data_rows
from demolab.data.reading.values import as_number, is_blank
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing


class Table:
    """The data rows under a header. `columns` maps each role that one column alone could have to it."""

    def __init__(
        self, header: Header, wanted: Wanted, origin: list[str], other_sheets: Sequence[Grid] = ()
    ) -> None:
        self.header, self.grid, self.headings = header, header.grid, header.headings
        self.vocabulary, self.named, self._origin = wanted.vocabulary, wanted.named, origin
        self.columns = {role: found[0] for role, found in header.candidates.items() if len(found) == 1}
        self.understood: list[str] = []
        self.attrs: dict[str, Any] = {}
        self._warned: set[str] = set()
        self.rows, self._around = data_rows(header, self.columns)
        self._other_sheets = other_sheets

    def cells(self, role: str) -> list[Cell]:
        return self.cells_of(self.columns[role])

    def cells_of(self, column: int) -> list[Cell]:
        return [self.grid.cell(row, column) for row in self.rows]

    def heading(self, role: str) -> str:
        return self.headings[self.columns[role]]

    def blanks(self, role: str) -> np.ndarray:
        return np.array([is_blank(cell) for cell in self.cells(role)])

    def notes(self) -> list[tuple[str, str]]:
        """The place and text of what stands around the data, where a key to its codes may be."""
        notes = [(self.grid.record(row), self.grid.text(row)) for row in self._around]
        for grid in self._other_sheets:
            notes += [(grid.sheet, grid.text(row)) for row in range(min(len(grid.rows), 100))]
        for row in self.rows[:30]:
            aside = (cell for c, cell in enumerate(self.grid.rows[row]) if c not in self.columns.values())
            notes += [(self.grid.record(row), shown(cell)[:300]) for cell in aside if "=" in shown(cell)]
        return notes

    def unused(self) -> list[int]:
        return [c for c, name in enumerate(self.headings) if name and c not in self.columns.values()]

    def is_vague(self, role: str) -> bool:
        """Whether only a heading that could mean other things gave this role its column."""
        return self.is_guessed(role) and not readings(self.heading(role)) & self.vocabulary[role].clear

    def is_guessed(self, role: str) -> bool:
        return role in self.columns and role not in self.named

    def is_open(self, role: str) -> bool:
        """Whether the role has no column, and the user has not said that there is none."""
        return role not in self.columns and role not in self.named

    def figures(self, column: int) -> Floats | None:
        """A rough look at a column, if it holds only numbers and blanks."""
        meanings = {cell: as_number(cell) for cell in self.cells_of(column) if not is_blank(cell)}
        if not meanings or not all(meanings.values()):
            return None
        marks = {mark for ways in meanings.values() if len(ways) == 1 for mark in ways} or set(".,")
        value = {cell: max(ways[mark] for mark in marks & ways.keys()) for cell, ways in meanings.items()}
        return np.array([value.get(cell, math.nan) for cell in self.cells_of(column)])

    def spare(self, *, whole: bool = False) -> dict[str, Floats]:
        """The unused columns of numbers by their headings, but for those that only number the rows."""
        found = {}
        for column in self.unused():
            values, heading = self.figures(column), self.headings[column]
            if values is None or (whole and np.nansum(values % 1)):
                continue
            if not (readings(heading) & IDENTIFIERS and len(set(values)) == len(values)):
                found[heading] = values
        return found

    def leave_out(self, wrong: np.ndarray, reason: str, answers: Answers | None = None) -> None:
        """Drop these rows, if there are any, and say where they were."""
        if wrong.all():
            raise DataError(_("There are headings, but no rows of data under them."))
        if wrong.any():
            places = listing(self.grid.record(self.rows[index]) for index in np.flatnonzero(wrong))
            self.rows = [row for row, out in zip(self.rows, wrong, strict=True) if not out]
            self.assume(_("Left out, as {reason}: {places}.", reason=reason, places=places), answers)

    def naming(self, role: str, *headings: str | None) -> dict[str, Mapping[str, Any]]:
        """The answers that give a role each of these columns, or none. They keep what is named already."""
        answers: dict[str, Mapping[str, Any]] = {}
        for heading in headings:
            kept = {other: name for other, name in self.named.items() if name is None or name != heading}
            words = (
                _("{heading!r} is the column for: {role}", heading=heading, role=wording(role))
                if heading is not None
                else _("There is no column for: {role}", role=wording(role))
            )
            answers[words] = {"columns": kept | {role: heading}}
        return answers

    def settle(self, optional: Collection[str] = ()) -> None:
        """Ask about a named column that is not there, and about two columns that fit one role."""
        for role, name in self.named.items():
            if name and role not in self.header.candidates:
                raise self.missing(role)
        for role, found in self.header.candidates.items():
            if len(found) > 1 and (role not in optional or role in self.named):
                # Beside another measure of time, a plain "age" is the less likely.
                names = sorted((self.headings[c] for c in found), key=lambda name: "age" in readings(name))
                question = _("Which column is it for: {role}?", role=wording(role))
                raise Doubt(question, self.naming(role, *names))

    def require(self, *roles: str) -> None:
        if absent := [role for role in roles if role not in self.columns]:
            raise self.missing(*absent)

    def missing(self, *roles: str, fitting: list[str] | None = None) -> Doubt:
        """Name what is missing. A heading is suggested only if it is the one that fits."""
        fitting = list(self.spare()) if fitting is None else fitting
        pattern = {"columns": {**self.named, **dict.fromkeys(roles, ...)}}
        return Doubt(
            _(
                "No column was found for: {roles}. The headings are {headings}.",
                roles=listing(repr(self.named[r]) if self.named.get(r) else wording(r) for r in roles),
                headings=listing((repr(name[:40]) for name in self.headings if name), most=20),
            ),
            self.naming(roles[0], fitting[0])
            if len(roles) == len(fitting) == 1
            else {_("Put your headings, in quotes, in place of the dots"): pattern},
        )

    def fault(self, role: str, index: int, problem: str, answers: Answers | None = None) -> Doubt:
        """An error that gives the place of a data cell, quotes it, and says what is wrong."""
        row, column = self.rows[index], self.columns[role]
        place, cell = self.grid.place(row, column), shown(self.grid.cell(row, column))[:80]
        found = _("{place} ({heading}) has {cell!r}.", place=place, heading=self.heading(role), cell=cell)
        return Doubt(f"{found} {problem}", answers)

    def refuse(self, role: str, wrong: np.ndarray, problem: str, answers: Answers | None = None) -> None:
        """Raise for the first cell that is `wrong`."""
        if wrong.any():
            raise self.fault(role, int(np.argmax(wrong)), problem, answers)

    def refuse_blank(self, role: str, values: Floats) -> None:
        self.refuse(role, np.isnan(values), _("A number is needed here. Fill it in, or delete the row."))

    def ask(self, role: str, question: str, answers: Answers | None = None) -> None:
        """Stop for an answer. With no role, or if the user has named its column, only warn."""
        if self.is_guessed(role):
            raise Doubt(question, {**(answers or {}), **self.naming(role, self.heading(role))})
        self.warn(question, answers)

    def could_be(self, role: str, name: str, *, stop: bool = False) -> None:
        """Warn that an unused column may have this role, or `stop` and ask."""
        question = _("{name!r} could be the column for: {role}.", name=name, role=wording(role))
        if stop:
            instead = self.heading(role) if role in self.columns and self.heading(role) != name else None
            raise Doubt(question, self.naming(role, name, instead))
        self.warn(question + " " + _("It is not used."), self.naming(role, name))

    def which_role(self, name: str, *roles: str) -> Doubt:
        answers = {words: way for role in roles for words, way in self.naming(role, name).items()}
        return Doubt(_("It is not clear what {heading!r} holds.", heading=name), answers)

    def warn(self, question: str, answers: Answers | None = None) -> None:
        if question not in self._warned:
            self._warned.add(question)
            warn(str(Doubt(question, answers)))

    def assume(self, assumption: str, answers: Answers | None = None) -> None:
        """Warn, and put it in the account too."""
        self.understood.append(assumption)
        self.warn(assumption, answers)

    def frame(self, columns: Mapping[str, Any], **extras: Any) -> pd.DataFrame:
        """The result, with the account in `attrs["understood"]`."""
        frame, used = pd.DataFrame(columns), {role: self.heading(role) for role in self.columns}
        grid, width = self.grid, max(len(self.grid.rows[row]) for row in self.rows)
        unused = [
            (self.headings[c] if c < len(self.headings) else "") or f"({letters(c)})"
            for c in range(width)
            if c not in self.columns.values() and any(grid.cell(row, c) != "" for row in self.rows)
        ]
        around = [(grid.record(row), grid.text(row)[:80]) for row in self._around[:20]]
        left_out = [_("Columns not used: {names}.", names=listing(unused, most=40))] if unused else []
        left_out += [
            _("{place} is left out, as a total or a note: {text!r}.", place=p, text=t) for p, t in around
        ]
        account = [
            *self._origin,
            _("Sheet: {name}.", name=grid.sheet)
            if grid.sheet
            else _("Cells are separated by {mark!r}.", mark=grid.delimiter),
            _("{place} holds the headings.", place=grid.record(self.header.rows[0])),
            *(_("{heading!r} is read as {role}.", heading=name, role=role) for role, name in used.items()),
            *left_out,
            *dict.fromkeys(self.understood),
            _("Rows of data read: {count}.", count=len(self.rows)),
        ]
        frame.attrs = {"understood": account, "columns": used, "left_out": left_out, **self.attrs, **extras}
        return frame
