"""The desk as widgets. What it does is in `demolab.desk`."""

import os
from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from demolab.data.reading.sources import uploaded_files
from demolab.data.saving import file_kind, write_new
from demolab.desk.desk import FIGURE_FORMATS, TABLE_FORMATS, Desk
from demolab.desk.menus import Key
from demolab.desk.notices import DONE, DOUBT, notice
from demolab.errors import DataError
from demolab.exploring.downloads import download_link
from demolab.exploring.explorer import Choice
from demolab.language import DECIMAL_MARKS, _, current_language
from demolab.notebook.sliders import Menu, Panel, classed, close, show_widget, styles

LOOK: dict[str, Any] = {"layout": {"width": "auto"}, "style": {"description_width": "initial"}}


class DeskWidgets:
    """The source last touched is the one on the desk: a name, an upload or a paste."""

    def __init__(self, path: Any, kind: str) -> None:
        self.desk = Desk(kind)
        self.upload = widgets.FileUpload(description=_("Upload"), layout={"width": "auto"})
        self.name = _text(_("or name a file"), "" if path is None else os.fspath(path))
        self.paste = widgets.Textarea(description=_("or paste cells"), rows=2, **LOOK)
        self.read_button = _button(_("Read again"), lambda: self._bring(self.name))
        self.preview, self.report, self.saved, self.code = (widgets.HTML() for _part in range(4))
        self.menus: dict[Key, widgets.Widget] = {}
        self._choices: dict[Key, Choice] = {}
        self._usual, self._rare, self.answers, self.results = _grid(), _grid(), widgets.VBox(), widgets.VBox()
        self.more = widgets.Accordion([self._rare], selected_index=None)
        self.more.set_title(0, _("More columns and options"))
        self.panel: Panel | None = None
        self._analysis: object = None
        self._filling = False

        self.labels = [_text(_("Label of the x axis")), _text(_("Label of the y axis"))]
        self.table_name = _text(_("Table (xlsx, csv)"), _("results") + ".xlsx", at_once=True)
        self.figure_name = _text(_("Figure (png, svg, pdf)"), _("figure") + ".png", at_once=True)
        self.table_button = _button(_("Save the table"), lambda: self._save(self.table_name, TABLE_FORMATS))
        self.figure_button = _button(
            _("Save the figure"), lambda: self._save(self.figure_name, FIGURE_FORMATS)
        )
        marks = [(_("English Excel (0.5)"), "."), (_("Portuguese Excel (0,5)"), ",")]
        mark = DECIMAL_MARKS[current_language()]
        self.csv_style = widgets.Dropdown(options=marks, value=mark, description=_("CSV for"), **LOOK)
        self.overwrite = widgets.Checkbox(description=_("Overwrite a file of that name"), indent=False)

        for source in (self.upload, self.name, self.paste):
            source.observe(lambda change: self._bring(change["owner"]), "value")
        for label in self.labels:
            label.observe(self._relabel, "value")
        names = (self.table_name, self.table_button, self.figure_name, self.figure_button)
        fields = _grid(*self.labels, *names, self.csv_style, self.overwrite)
        caption = widgets.Label(_("The Python that repeats this result:"))
        self._saving = widgets.VBox([fields, self.saved, caption, self.code])
        top = _grid(self.upload, self.name, self.paste, self.read_button)
        asking = (self.preview, self._usual, self.more, self.report, self.answers)
        self.box = classed(widgets.VBox([styles(), top, *asking, self.results, self._saving]), "demolab-desk")
        self._bring(self.name, suggest_kind=False)

    def _bring(self, source: widgets.Widget, *, suggest_kind: bool = True) -> None:
        if self._filling:
            return
        name = self.name.value.strip().strip('"')
        if source is self.upload and (files := uploaded_files(self.upload)):
            self.desk.bring(files, files[0]["name"])
        elif source is self.paste and self.paste.value:
            self.desk.bring(self.paste.value + "\n")
        elif source is self.name and name:
            self.desk.bring(name, name, suggest_kind=suggest_kind)
        self._filling = True
        for field in {self.name, self.paste} - {source}:
            field.value = ""
        # Only a named file can be read again. The browser sends an upload once, so it must be uploaded again.
        self.read_button.layout.display = None if self.name.value else "none"
        self._show()

    def _act(self, action: Callable[..., None], *values: Any) -> None:
        if not self._filling:
            action(*values)
            self._show()

    def _show(self) -> None:
        """An unchanged menu stays, and so keeps the focus."""
        desk, self._filling = self.desk, True
        choices = {key: menu.choice for key, menu in desk.menus.items()}
        old = [self.menus.pop(key) for key in self._choices if choices.get(key) != self._choices[key]]
        self._choices = choices
        for key, (choice, value, _folded) in desk.menus.items():
            if key not in self.menus:
                self.menus[key] = menu = Menu(choice) if choice.options else _text(choice.label)
                menu.layout.width, menu.style.description_width = "auto", "55%"
                menu.observe(lambda change, key=key: self._act(desk.choose, key, change["new"]), "value")
            self.menus[key].value = value
        for box, folded in ((self._usual, False), (self._rare, True)):
            box.children = [self.menus[key] for key, menu in desk.menus.items() if menu.folded == folded]
        self.labels[0].value, self.labels[1].value = desk.labels
        self._filling = False

        self.preview.value, self.report.value = desk.refusal + desk.preview, desk.report
        old += self.answers.children
        answers = desk.answers.items()
        self.answers.children = [
            _button(words, partial(self._act, desk.answer, way)) for words, way in answers
        ]
        if desk.analysis is not self._analysis:
            old += self.results.children
            self._analysis = desk.analysis
            self.panel = Panel(desk.explorer, self._moved) if desk.analysis else None
            self.results.children = [self.panel.box] if self.panel else []
        self.more.layout.display = None if desk.menus else "none"
        self._saving.layout.display = None if self.panel else "none"
        close(widgets.Box(old))

    def _moved(self, settings: dict[str, Any]) -> None:
        """What was saved is no longer what is on show, so its notice and link go."""
        self.desk.settings, self.saved.value = settings, ""
        self.code.value = (
            f'<pre style="line-height:1.4;white-space:pre-wrap">{escape(self.desk.python())}</pre>'
        )

    def _relabel(self, _change: object) -> None:
        if self.panel and not self._filling:
            self.desk.labels = (self.labels[0].value.strip(), self.labels[1].value.strip())
            self.panel.redraw()

    def _save(self, field: widgets.Text, formats: tuple[str, ...]) -> None:
        path = Path(name := field.value.strip()).expanduser()
        try:
            content = self.desk.file(file_kind(name, formats), self.csv_style.value)
            write_new(name, content, self.overwrite.value)
        except DataError as reason:
            self.saved.value = notice(str(reason), DOUBT)
            return
        link = download_link(path.name, content, _("Download a copy"))
        self.saved.value = notice(_("Saved as {path}", path=path.resolve()), DONE) + link
        self.overwrite.value = False


def _text(label: str, value: str = "", *, at_once: bool = False) -> widgets.Text:
    return widgets.Text(value, description=label, continuous_update=at_once, **LOOK)


def _button(label: str, action: Callable[[], None]) -> widgets.Button:
    button = widgets.Button(
        description=label, tooltip=label, layout={"width": "fit-content", "max_width": "98%"}
    )
    button.on_click(lambda _button: action())
    return button


def _grid(*children: widgets.Widget) -> widgets.GridBox:
    """Two columns, or one on a phone."""
    columns = "repeat(auto-fill, minmax(min(100%, max(320px, 45%)), 1fr))"
    return widgets.GridBox(children, layout={"grid_template_columns": columns, "grid_gap": "0 16px"})


def data_desk(path: Any = None, *, kind: str = "animals") -> None:
    """Show the desk, which reads, analyses and saves a table of your own.

    `kind` is "animals", "counts", "catches", "life-table", "census", "quadrats" or "recaptures". For a
    file brought to the desk afterwards, it suggests the kind.
    """
    shown = DeskWidgets(path, kind)
    waiting = shown.desk.message or _(
        "Give the name of a file, an uploaded file, or text pasted from a spreadsheet."
    )
    show_widget(shown.box, shown.panel.still() if shown.panel else {"text/plain": waiting}, "desk")
