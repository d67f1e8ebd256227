"""An exercise's working table: a row for each age, and a column for each step.

The table keeps nothing of its own. A column is its question's answer: either values, or a formula of the
columns before it. A formula is worked out afresh from what they now hold, as in a spreadsheet.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from demolab.checking import answers, columns
from demolab.checking.answers import Unreadable
from demolab.checking.carrying import Earlier, Verdict
from demolab.checking.worksheet import Worksheet
from demolab.inputs import Floats
from demolab.language import _


class Column(NamedTuple):
    """`name` is that of a question or of a column of the data. A formula may use it, or any of `symbols`."""

    name: str
    label: str
    symbols: Sequence[str] = ()
    first_row: int = 0

    @property
    def symbol(self) -> str:
        return self.symbols[0] if self.symbols else self.name


class Layout(NamedTuple):
    """`heading` names the rows, and `rows` holds the age or week of each.

    If the data have a column of that name, they have a row for each row of the table. Otherwise they
    are records, such as one for each animal, that a formula can count.
    """

    heading: Column
    rows: Floats
    data: Sequence[Column]
    steps: Sequence[Column]


class TableSheet(Worksheet):
    """A worksheet with a working table. Any of its answers may be a formula."""

    def __init__(self, layout: Layout, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.layout = layout
        self.steps = {step.name: step for step in layout.steps}
        data = self.data
        assert data is not None
        self.has_records = layout.heading.name not in data
        self.given = {column.name: data[column.name].to_numpy(float) for column in layout.data}
        self.given[layout.heading.name] = layout.rows
        every = [layout.heading, *layout.data, *layout.steps, *(Column(name, "") for name in self.names)]
        self.spellings = {
            columns.written_name(spelling): column.name
            for column in every
            for spelling in (column.name, *column.symbols, column.symbol + "x")
        }
        self._unchecked: dict[str, str] = {}
        self._read: dict[str, Floats] = {}

    def prompt(self, name: str) -> str:
        return _("Your formula, or your values") if name in self.steps else super().prompt(name)

    def hold(self, name: str, text: str) -> None:
        before = self.text(name)
        if not isinstance(before, str) or text != before:
            self._unchecked[name] = text
            if isinstance(answer := self.answer(name), str) and text == answer:
                del self._unchecked[name]
            self._forget_after(name)

    def enter(self, name: str, answer: object) -> None:
        super().enter(name, answer)
        if not answers.is_blank(answer):
            self._unchecked.pop(name, None)
            self._forget_after(name)

    def judge(self, name: str, answer: object) -> Verdict:
        try:
            answer = self.worked_out(name, answer)
        except Unreadable as reason:
            return Verdict("unread", str(reason))
        return super().judge(name, answer)

    def worked_out(self, name: str, answer: object) -> object:
        return self._formula_values(name, str(answer)) if self.is_formula(name, answer) else answer

    def earlier(self, name: str) -> Earlier:
        """An error is carried forward from what the table shows, even if that has not been checked."""
        before = [(other, self.posed(other).working) for other in self.posed(name).after]
        return [(working, self._verdict_on_text(other)) for other, working in before if working]

    def text(self, name: str) -> Any:
        """What a question's box now holds. An answer that was given in Python is not a text."""
        held = self._unchecked.get(name, self.answer(name))
        return "" if held is None else held

    def is_formula(self, name: str, answer: object) -> bool:
        is_text = isinstance(answer, str) and self.posed(name).working is not None
        return is_text and columns.is_formula(str(answer), self.spellings)

    def size(self, name: str) -> int:
        working = self.posed(name).working
        return working.size if working else 0

    def kind(self, name: str) -> str:
        working = self.posed(name).working
        return working.step.kind if working else ""

    def read(self, name: str) -> Floats:
        """The student's own values for a question, with NaN in an empty cell. It may raise `Unreadable`."""
        if name not in self._read:
            text = self.text(name)
            if self.is_formula(name, text):
                self._read[name] = self._formula_values(name, text)
            else:
                working = self.posed(name).working
                most = max(len(right.result.values) for right in working.right) if working else 1
                self._read[name] = answers.read(self.typed_cells(name) or text, most=most)
        return self._read[name]

    def typed_cells(self, name: str) -> list[str]:
        """A column that was typed cell by cell is kept as one line, with a tab between cells."""
        text = self.text(name)
        cells = text.split("\t") if isinstance(text, str) and "\n" not in text else []
        return cells if len(cells) == self.size(name) > 1 else []

    def own(self, name: str) -> Floats:
        """For a figure: as `read`, but all NaN if the student has not yet given anything readable."""
        try:
            return self.read(name).copy()
        except Unreadable:
            return np.full(self.size(name), np.nan)

    def expected(self, name: str) -> Floats:
        """For a figure: the worked solution's values."""
        working = self.posed(name).working
        return working.value(working.step.name)[0] if working else np.empty(0)

    def may_show_answer(self, name: str) -> bool:
        """For a figure: in coursework, the right values may be shown only to a student who has them."""
        return self.student is None or self._verdict_on_text(name).outcome == "right"

    def first_wrong_row(self, name: str) -> int | None:
        """The first cell to look at in a column that was checked, counted from the column's own first."""
        working = self.posed(name).working
        if name not in self.steps or name in self._unchecked or not working:
            return None
        if (verdict := self.verdict(name)).outcome in ("right", "follows"):
            return None
        if verdict.values is None:
            cells = enumerate(self.typed_cells(name))
            return next((row for row, cell in cells if not _is_readable(cell)), None)
        results = [right.result for right in working.right if len(right.result.values) == len(verdict.values)]
        with np.errstate(all="ignore"):
            wrong = [np.flatnonzero(~result.agrees(verdict.values)) for result in results]
        fewest = min(wrong, key=len, default=np.empty(0))
        return int(fewest[0]) if len(fewest) else None

    def _forget_after(self, name: str) -> None:
        later = self.names[self.names.index(name) :]
        self._read = {other: values for other, values in self._read.items() if other not in later}
        stale = [*later[1:], *(f"unchecked {other}" for other in later)]
        self._verdicts = {key: verdict for key, verdict in self._verdicts.items() if key[0] not in stale}

    def _verdict_on_text(self, name: str) -> Verdict:
        if name not in self._unchecked:
            return self.verdict(name)
        key = f"unchecked {name}", ""
        if key not in self._verdicts:
            self._verdicts[key] = self.judge(name, self._unchecked[name])
        return self._verdicts[key]

    def _formula_values(self, name: str, text: str) -> Floats:
        """A column's formula is worked out over that column's rows, and a number's over all of them."""
        first = self.steps[name].first_row if name in self.steps else 0
        rows = slice(first, first + self.size(name) if name in self.steps else None)

        def value_of(other: str) -> Floats:
            if other not in self.spellings.values():
                raise ValueError(other)
            if other in self.given and self.has_records and other != self.layout.heading.name:
                return self.given[other][:, None]
            values = self.given[other] if other in self.given else self._earlier_values(name, other)
            return values[None, rows if len(values) > 1 else slice(None)]

        values = columns.worked_out(text, self.spellings, value_of, name, self.layout.rows[rows])
        return np.repeat(values, self.size(name)) if len(values) == 1 else values

    def _earlier_values(self, name: str, other: str) -> Floats:
        """An earlier answer in all the table's rows. The empty cells of a tally count as 0."""
        title = self.posed(other).question.title
        if self.names.index(other) > self.names.index(name):
            raise Unreadable(_("“{title}” comes later. A formula can only use earlier steps.", title=title))
        try:
            values = self.read(other)
        except Unreadable:
            raise Unreadable(_("This formula uses “{title}”. Fill that in first.", title=title)) from None
        if other not in self.steps:
            return values[:1]
        if self.kind(other) == "count" and not self.is_formula(other, self.text(other)):
            values = np.nan_to_num(values)
        count = len(self.layout.rows)
        return np.concatenate([[np.nan] * self.steps[other].first_row, values, [np.nan] * count])[:count]


def _is_readable(cell: str) -> bool:
    try:
        answers.read([cell, 0])
    except Unreadable:
        return False
    return True
