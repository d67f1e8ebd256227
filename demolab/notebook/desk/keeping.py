"""The foot of the desk: label the figure, save it and the table, and copy the Python."""

import base64
import io
from collections.abc import Callable
from html import escape
from pathlib import Path

import ipywidgets as widgets
import pandas as pd

from demolab.data.saving import file_kind, table_bytes, write_new
from demolab.desk.notices import DONE, DOUBT, notice
from demolab.errors import DataError
from demolab.exploring.picture import Picture
from demolab.language import DECIMAL_MARKS, _, current_language
from demolab.notebook.desk.form import LOOK, grid


class Keeping:
    """`table` and `picture` give the results on show; `relabel` hears of a new axis label."""

    def __init__(
        self, table: Callable[[], pd.DataFrame], picture: Callable[[], Picture], relabel: Callable[[], None]
    ) -> None:
        self._table, self._picture = table, picture
        self.labels = [
            widgets.Text(description=words, continuous_update=False, **LOOK)
            for words in (_("Label of the x axis"), _("Label of the y axis"))
        ]
        for label in self.labels:
            label.observe(lambda _change: relabel(), "value")
        self.table_name = widgets.Text(_("results") + ".xlsx", description=_("Table (xlsx, csv)"), **LOOK)
        self.figure_name = widgets.Text(_("figure") + ".png", description=_("Figure (png, svg, pdf)"), **LOOK)
        styles = [(_("English Excel (0.5)"), "."), (_("Portuguese Excel (0,5)"), ",")]
        self.csv_style = widgets.Dropdown(
            options=styles, value=DECIMAL_MARKS[current_language()], description=_("CSV for"), **LOOK
        )
        self.overwrite = widgets.Checkbox(description=_("Overwrite a file of that name"), indent=False)
        self.table_button = button(
            _("Save the table"), lambda: self._save(self.table_name, self._table_bytes)
        )
        self.figure_button = button(
            _("Save the figure"), lambda: self._save(self.figure_name, self._figure_bytes)
        )
        self.saved, self.code = widgets.HTML(), widgets.HTML()
        names = (self.table_name, self.table_button, self.figure_name, self.figure_button)
        fields = grid(*self.labels, *names, self.csv_style, self.overwrite)
        self.box = widgets.VBox(
            [fields, self.saved, widgets.Label(_("The Python that repeats this result:")), self.code]
        )

    def _save(self, field: widgets.Text, content_for: Callable[[str], bytes]) -> None:
        path = Path(name := field.value.strip()).expanduser()
        try:
            write_new(name, content := content_for(name), self.overwrite.value)
        except DataError as reason:
            self.saved.value = notice(str(reason), DOUBT)
            return
        # In a browser's Python, or on a server, the notebook's folder is not on the user's own disk.
        address = "data:application/octet-stream;base64," + base64.b64encode(content).decode()
        words = escape(_("Download a copy"))
        link = f'<a download="{escape(path.name)}" href="{address}"><u>{words}</u></a>'
        self.saved.value = notice(_("Saved as {path}", path=path.resolve()), DONE) + link
        self.overwrite.value = False

    def _table_bytes(self, name: str) -> bytes:
        return table_bytes(self._table(), file_kind(name, ("xlsx", "csv")), self.csv_style.value)

    def _figure_bytes(self, name: str) -> bytes:
        from demolab.exploring.figures import full_figure

        file = io.BytesIO()
        full_figure(self._picture()).savefig(file, format=file_kind(name, ("png", "svg", "pdf")), dpi=300)
        return file.getvalue()


def button(label: str, action: Callable[[], None]) -> widgets.Button:
    made = widgets.Button(
        description=label, tooltip=label, layout={"width": "fit-content", "max_width": "98%"}
    )
    made.on_click(lambda _button: action())
    return made
