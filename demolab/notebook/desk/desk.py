"""The panel of lesson E: bring a table, say what its columns are, analyse it, and keep the results."""

import os
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from html import escape
from typing import Any

import ipywidgets as widgets
import pandas as pd

from demolab import inputs
from demolab.data.reading.doubts import Doubt, arguments
from demolab.data.reading.finding import find_table, sheet_names
from demolab.data.reading.grids import shown
from demolab.data.reading.sources import uploaded_files
from demolab.data.reading.table import Table
from demolab.desk.analysis import Analysis, relabelled
from demolab.desk.kinds import kinds, likeliest_kind
from demolab.desk.notices import DOUBT, WRAPPING, notice, small_table
from demolab.errors import DataError, collected_warnings
from demolab.exploring.markup import folded
from demolab.exploring.picture import Picture
from demolab.language import _, number
from demolab.notebook.desk.form import LOOK, Form, grid, headings_of
from demolab.notebook.desk.keeping import Keeping, button
from demolab.notebook.sliders import Panel, close, show_widget, styles

ROWS_PREVIEWED = 4


class Desk:
    """The source last touched (a name, an upload or a paste) is read, with `options` chosen for it alone."""

    def __init__(self, path: Any, kind: str) -> None:
        self.kinds = kinds()
        self.kind = widgets.Dropdown(
            options=[(entry.words, name) for name, entry in self.kinds.items()],
            value=inputs.choice("kind", kind, self.kinds),
            description=_("The table has"),
            **LOOK,
        )
        self.upload = widgets.FileUpload(description=_("Upload"), layout={"width": "auto"})
        self.name = widgets.Text(
            "" if path is None else os.fspath(path),
            description=_("or name a file"),
            continuous_update=False,
            **LOOK,
        )
        self.paste = widgets.Textarea(description=_("or paste cells"), rows=2, **LOOK)
        self.read_button = button(_("Read again"), self.read)
        self.form = Form(self._answer)
        self.keeping = Keeping(self.result, self._picture, self._redraw)
        self.preview, self.report = widgets.HTML(), widgets.HTML()
        self.answers, self.results = widgets.VBox(), widgets.VBox()
        self.panel: Panel | None = None
        self.analysis: Analysis | None = None
        self.options: dict[str, Any] = {}
        self._source: widgets.Widget = self.name
        self._reading = self.message = self.python = ""

        self.kind.observe(self._change_kind, "value")
        for source in (self.upload, self.name, self.paste):
            source.observe(self._change_source, "value")
        top = grid(self.upload, self.name, self.paste, self.read_button)
        asking = (self.preview, grid(self.kind), self.form.box, self.report, self.answers)
        wrapping = widgets.HTML(WRAPPING, layout={"display": "none"})
        self.box = widgets.VBox([styles(), wrapping, top, *asking, self.results, self.keeping.box])
        self.box.add_class("demolab-desk")
        self.read()

    def show(self) -> None:
        still = self.panel.still() if self.panel else {"text/plain": self.message}
        show_widget(self.box, still, "desk")

    def read(self) -> None:
        """Read and analyse. Whatever goes wrong, the results of an earlier table do not stay on show."""
        earlier = widgets.Box([*self.results.children, *self.answers.children])
        self.panel, self.results.children, self.answers.children = None, (), ()
        close(earlier)
        self.keeping.saved.value, self.keeping.box.layout.display = "", "none"
        kind, (source, name) = self.kinds[self.kind.value], self._chosen_source()
        table, report = self._survey(source, name), ""
        used = {role: table.heading(role) for role in table.columns} if table else {}
        try:
            if not source:
                raise DataError(
                    _("Give the name of a file, an uploaded file, or text pasted from a spreadsheet.")
                )
            with collected_warnings() as remarks:
                data = kind.read(source, **self.options)
            used, report = data.attrs["columns"], _account(data, remarks)
            self.analysis = kind.analyse(data)
            given = ", ".join(filter(None, [repr(name or source), arguments(**self.options)]))
            self._reading = f"data = dl.{kind.read.__name__}({given})"
            self.panel = Panel(relabelled(self.analysis.explorer, self._labels), self._write_code)
            self.results.children, self.keeping.box.layout.display = (self.panel.box,), None
        except DataError as reason:
            self.message = str(reason)
            report += notice(reason.question if isinstance(reason, Doubt) else self.message, DOUBT)
            if isinstance(reason, Doubt):
                answers = reason.complete_answers().items()
                self.answers.children = [button(words, partial(self._answer, way)) for words, way in answers]
                if reason.answers and not answers:
                    report += notice(_("Choose in the menus above."))
        self.report.value = report
        self.form.fill(table, used, sheet_names(source), self.options)

    def result(self) -> pd.DataFrame:
        assert self.analysis and self.panel
        return self.analysis.table(**self.panel.settings)

    def _survey(self, source: Any, name: str) -> Table | None:
        """Show the table as the file has it, whether or not it can be read yet."""
        title = _("File: {name}", name=name) if name else _("Pasted cells") if source else ""
        self.preview.value = small_table(title, [], [])
        finding = {key: self.options.get(key) for key in ("columns", "sheet", "encoding")}
        with suppress(DataError), collected_warnings():
            table = find_table(source, self.kinds[self.kind.value].vocabulary, **finding)
            if gone := set(table.named.values()) - {None, *table.headings}:  # the file has been edited
                self.options["columns"] = {role: to for role, to in table.named.items() if to not in gone}
                return self._survey(source, name)
            columns = range(len(table.headings))
            rows = [[shown(table.grid.cell(row, c)) for c in columns] for row in table.rows[:ROWS_PREVIEWED]]
            self.preview.value = small_table(title, headings_of(table), rows)
            return table
        return None

    def _chosen_source(self) -> tuple[Any, str]:
        """What to read, and its name if it is a file."""
        if self._source is self.upload and (files := uploaded_files(self.upload)):
            return files, files[0]["name"]
        if self._source is self.paste:
            return self.paste.value and self.paste.value + "\n", ""
        name = self.name.value.strip().strip('"')
        return name, name

    def _answer(self, options: Mapping[str, Any]) -> None:
        """A new sheet forgets the columns chosen, and a new column of fates its codes."""
        before, after = (given.get("columns", {}) for given in (self.options, self.options | dict(options)))
        stale = {"columns", "dead", "alive"} if "sheet" in options else set()
        if any(before.get(role, "") != after.get(role, "") for role in ("died", "lost")):
            stale |= {"dead", "alive"}
        merged = {key: value for key, value in self.options.items() if key not in stale} | dict(options)
        self.options = {key: value for key, value in merged.items() if value is not None}
        self.read()

    def _change_source(self, change: dict[str, Any]) -> None:
        self._source, self.options, self.panel = change["owner"], {}, None
        for field in (self.name, self.paste):
            if field is not self._source:
                field.unobserve(self._change_source, "value")
                field.value = ""
                field.observe(self._change_source, "value")
        for label in self.keeping.labels:
            label.value = ""
        suggested = likeliest_kind(self._chosen_source()[0], self.kind.value)
        if suggested == self.kind.value:
            self.read()
        self.kind.value = suggested

    def _change_kind(self, _change: dict[str, Any]) -> None:
        self.options = {
            key: self.options[key] for key in ("sheet", "decimal", "encoding") if key in self.options
        }
        self.read()

    def _labels(self) -> tuple[str, str]:
        x, y = (label.value.strip() for label in self.keeping.labels)
        return x, y

    def _picture(self) -> Picture:
        assert self.panel
        return self.panel.picture

    def _redraw(self) -> None:
        if self.panel:
            self.panel.redraw()

    def _write_code(self, settings: dict[str, Any]) -> None:
        assert self.analysis
        lines = ["import pandas as pd\nimport demolab as dl\n", self._reading, self.analysis.code(**settings)]
        labels = zip("xy", self._labels(), strict=True)
        lines += [f"ax.set_{axis}label({label!r}, parse_math=False)" for axis, label in labels if label]
        self.python = "\n".join(lines)
        self.keeping.code.value = (
            f'<pre style="line-height:1.4;white-space:pre-wrap">{escape(self.python)}</pre>'
        )


def _account(data: pd.DataFrame, remarks: list[str]) -> str:
    """Each warning without its Python, then the rest of the account, folded under its last line."""
    doubts = [remark.partition("\n")[0] for remark in remarks]
    *steps, rows_read = (step for step in data.attrs["understood"] if step not in doubts)
    first = data.head(ROWS_PREVIEWED).map(lambda cell: cell if isinstance(cell, str) else number(cell, ".6g"))
    details = notice(" ".join(steps)) + small_table(
        _("The first rows, as read:"), first.columns, first.to_numpy()
    )
    summary = _("{rows_read} See how the table was read.", rows_read=rows_read)
    return "".join(notice(doubt, DOUBT) for doubt in doubts) + folded(summary, details)


def data_desk(path: Any = None, *, kind: str = "animals") -> None:
    """Show the panel of lesson E, which reads, analyses and saves a table of your own.

    `kind` is "animals", "counts", "catches", "life-table" or "census". For a file brought to the panel
    afterwards, it suggests the kind.
    """
    Desk(path, kind).show()
