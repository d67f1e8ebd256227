"""The desk: bring a table, say what its columns are, analyse it, and take the results away.

All its state is here, as plain values. The notebook's widgets and the site's page only show it.
"""

import io
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import pandas as pd

from demolab import inputs
from demolab.data.reading.doubts import Answers, Doubt, arguments
from demolab.data.reading.finding import Workbook, find_table, opened
from demolab.data.reading.grids import shown
from demolab.data.reading.table import Table
from demolab.data.saving import table_bytes
from demolab.desk.analysis import Analysis, relabelled, with_headings
from demolab.desk.kinds import kinds, likeliest_kind
from demolab.desk.menus import Key, Menu, headings_of, menus_for
from demolab.desk.notices import DOUBT, ROWS_PREVIEWED, account, notice, small_table
from demolab.errors import DataError, collected_warnings
from demolab.exploring.explorer import Choice, Explorer
from demolab.language import _

TABLE_FORMATS, FIGURE_FORMATS = ("xlsx", "csv"), ("png", "svg", "pdf")


class Desk:
    """To show: `preview` and `report` (HTML), `menus`, `answers` to the reader's question, and `explorer`.

    `settings` are the values of the explorer's controls, and `labels` the user's words for its two axes.
    """

    def __init__(self, kind: str = "animals") -> None:
        self.kind = inputs.choice("kind", kind, kinds())
        self.name = self.preview = self.report = self.refusal = self.message = self._typed = ""
        self.options: dict[str, Any] = {}
        self.menus: dict[Key, Menu] = {}
        self.answers: Answers = {}
        self.analysis: Analysis | None = None
        self.settings: dict[str, Any] = {}
        self.labels = ("", "")
        self._content: Any = None
        self._headings: list[str] = []
        self._reading = self._analysed = ""

    def bring(self, source: Any, name: str = "", *, suggest_kind: bool = True) -> None:
        """Read a path, a file's bytes or pasted text. If it holds no table, the earlier one stays.

        The same file brought again, mended, keeps all that was chosen for it.
        """
        try:
            content = opened(source)
            headings = self._headings_in(content, self.options if name == self.name else {})
        except DataError as reason:
            return self.refuse(name, reason)
        same_file = name == self.name and bool(set(headings) & set(self._headings))
        if not same_file:
            alike = bool(headings) and headings == self._headings  # as next season's file would be
            self.options = self._only("columns") if alike else {}
            self.labels, self._typed = self.labels if alike else ("", ""), ""
            if suggest_kind and not alike:
                self.kind = likeliest_kind(content, self.kind)
        self._content, self.name, self._headings = content, name, headings
        self._read(keep_results=True)

    def refuse(self, name: str, reason: DataError) -> None:
        self.message = f"{name}: {reason}" if name and name not in str(reason) else str(reason)
        kept = _("The earlier table is still on the desk.") if self.menus else ""
        self.refusal = notice(f"{self.message} {kept}".strip(), DOUBT)

    def choose(self, key: Key, value: Any) -> None:
        """Take a choice from one of `menus`."""
        (argument, which), value = key, None if value == "" else value
        if argument == "kind":
            self.kind, self.options = value, self._only("sheet", "decimal", "encoding")
            self._read()
        elif argument == "typed":
            self._typed = value or ""
            self._read()
        elif argument == "columns":
            named = self.options.get("columns", {})
            kept = {role: name for role, name in named.items() if name is None or name != value}
            self.answer({"columns": kept | {which: value}})
        elif argument == "fate":
            fates = {code: menu.value for (name, code), menu in self.menus.items() if name == "fate"}
            fates[which] = value
            self.answer({fate: [c for c in fates if fates[c] == fate] or None for fate in ("dead", "alive")})
        else:
            self.answer({argument: value})

    def answer(self, options: Mapping[str, Any]) -> None:
        """Take one of `answers`. A new sheet forgets the columns chosen, and a new fate column its codes."""
        before, after = (given.get("columns", {}) for given in (self.options, self.options | dict(options)))
        stale = {"columns", "dead", "alive"} if "sheet" in options else set()
        if any(before.get(role, "") != after.get(role, "") for role in ("died", "lost")):
            stale |= {"dead", "alive"}
        merged = self._only(*self.options.keys() - stale) | dict(options)
        self.options = {key: value for key, value in merged.items() if value is not None}
        self._read()

    @property
    def explorer(self) -> Explorer:
        assert self.analysis
        return relabelled(self.analysis.explorer, lambda: self.labels)

    def table(self) -> pd.DataFrame:
        assert self.analysis
        return self.analysis.table(**self.settings)

    def python(self) -> str:
        """The code that gives the same `table`, and a figure of it."""
        assert self.analysis
        lines = [
            "import pandas as pd\nimport demolab as dl\n",
            self._reading,
            self.analysis.code(**self.settings),
        ]
        labels = zip("xy", self.labels, strict=True)
        lines += [f"ax.set_{axis}label({label!r}, parse_math=False)" for axis, label in labels if label]
        return "\n".join(lines)

    def file(self, ending: str, decimal: str | None = None) -> bytes:
        """The table or the figure, in one of the formats, or the Python for "py"."""
        if ending == "py":
            return f"{self.python()}\n".encode()
        if ending in TABLE_FORMATS:
            return table_bytes(with_headings(self.table()), ending, decimal)
        from demolab.exploring.figures import full_figure

        file = io.BytesIO()
        full_figure(self.explorer.picture(**self.settings)).savefig(file, format=ending, dpi=300)
        return file.getvalue()

    def _only(self, *names: str) -> dict[str, Any]:
        return {name: value for name, value in self.options.items() if name in names}

    def _find(self, content: Any, options: Mapping[str, Any]) -> Table:
        finding = {name: options.get(name) for name in ("columns", "sheet", "encoding")}
        with collected_warnings():
            return find_table(content, kinds()[self.kind].vocabulary, **finding)

    def _headings_in(self, content: Any, options: Mapping[str, Any]) -> list[str]:
        """None where a sheet or an encoding must be chosen first. What no choice can mend is refused."""
        with suppress(DataError):
            return self._find(content, {**options, "columns": None}).headings
        try:
            return self._find(content, {}).headings
        except Doubt as doubt:
            if not doubt.answers:
                raise
            return []

    def _survey(self) -> Table | None:
        """The table as the file has it, whether or not it can be read yet."""
        sheets = self._content.sheets if isinstance(self._content, Workbook) else []
        if self.options.get("sheet") not in sheets:
            self.options = self._only(*self.options.keys() - {"sheet"})
        with suppress(DataError):
            table = self._find(self._content, self.options)
            if gone := set(table.named.values()) - {None, *table.headings}:  # the file has been edited
                named = {role: name for role, name in table.named.items() if name not in gone}
                self.options = self.options | {"columns": named}
                return self._survey()
            return table
        return None

    def _read(self, *, keep_results: bool = False) -> None:
        """With `keep_results`, a file that must be mended leaves the earlier results, marked as such."""
        kind, table = kinds()[self.kind], self._survey()
        title = _("File: {name}", name=self.name) if self.name else _("Pasted cells")
        rows = (
            [list(map(shown, table.grid.rows[row])) for row in table.rows[:ROWS_PREVIEWED]] if table else []
        )
        self.preview = small_table(title, headings_of(table) if table else [], rows)
        used = {role: table.heading(role) for role in table.columns} if table else {}
        self.report = self.refusal = ""
        self.answers, was_read = {}, False
        try:
            with collected_warnings() as warnings:
                data = kind.read(self._content, **self.options)
            used, self.report, was_read = data.attrs["columns"], account(data, warnings), True
            self.analysis, self._analysed = kind.analyse(data, *[self._typed] if kind.asks else []), title
            self.settings = {name: control.start for name, control in self.analysis.explorer.controls.items()}
            given = ", ".join(filter(None, [repr(self.name or self._content), arguments(**self.options)]))
            self._reading = f"data = dl.{kind.read.__name__}({given})"
        except DataError as reason:
            doubt = reason if isinstance(reason, Doubt) else Doubt(str(reason))
            self.message, self.answers = str(reason), doubt.complete_answers()
            advice = _("Choose in the menus above.") if doubt.answers and not self.answers else ""
            self.report += notice(f"{doubt.question} {advice}".strip(), DOUBT)
            if doubt.answers or was_read or not keep_results:
                self.analysis = None
            elif self.analysis:
                self.report += notice(
                    _("The results below are still the earlier ones ({source}).", source=self._analysed)
                )
        sheets = self._content.sheets if isinstance(self._content, Workbook) else []
        choice = Choice(_("The table has"), {name: entry.words for name, entry in kinds().items()})
        self.menus = {("kind", ""): Menu(choice, self.kind)} | menus_for(table, used, sheets, self.options)
        if kind.asks:
            self.menus["typed", ""] = Menu(Choice(kind.asks, {}), self._typed)
