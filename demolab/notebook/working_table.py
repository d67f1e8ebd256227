"""An exercise's working table in a notebook: it follows the answer boxes, and takes pasted blocks."""

from collections.abc import Callable
from html import escape

import ipywidgets as widgets

from demolab.checking import grid, pasting
from demolab.course.saved_work import offered, saved_file
from demolab.course.tables import view_of
from demolab.errors import DataError
from demolab.exploring.downloads import download_link
from demolab.exploring.markup import paragraphs
from demolab.exploring.vector import picture_html
from demolab.language import _
from demolab.notebook import stills
from demolab.notebook.answer_book import AnswerBook
from demolab.notebook.sliders import classed, styles


class WorkingTable:
    """The `widget` for one view of the table. `refresh` draws it again from what the boxes now hold."""

    def __init__(self, book: AnswerBook, name: str) -> None:
        self._book = book
        self._sheet, self._view = view_of(book.sheet, name)
        self._steps = self._view.steps(self._sheet)
        self._before_paste: dict[str, str] = {}
        self.tables, self.picture, self.message, self.link = (widgets.HTML() for _each in range(4))
        self.block = widgets.Textarea(description=_("Paste a block from a spreadsheet"), rows=2)
        self.start = widgets.Dropdown(
            description=_("Its first column"),
            options=[(step.label, step.name) for step in self._steps],
            value=next(iter(self._view.columns or [step.name for step in self._steps]), None),
        )
        self.undo = self._button(_("Undo"), self._undo)
        self.undo.disabled = True
        self.buttons = {
            "paste": self._button(_("Put it in the table"), self._paste),
            "check": self._button(_("Check the table"), self._check),
        }
        parts = [styles(), self.picture]
        if self._steps:
            row = widgets.Box([*self.buttons.values(), self.undo], layout={"flex_flow": "row wrap"})
            fields = [classed(field, "demolab-field") for field in (self.block, self.start)]
            parts[1:1] = [
                widgets.HTML(grid.formula_help(self._sheet)),
                self.tables,
                *fields,
                row,
                self.message,
            ]
        for kind, label in offered(self._view).items():
            self.buttons[kind] = self._button(label, lambda kind=kind: self._save(kind))  # type: ignore[misc]
            parts.append(self.buttons[kind])
        self.widget = classed(widgets.VBox([*parts, self.link]), "demolab-working")
        self.refresh()

    def refresh(self) -> None:
        self.tables.value = self._tables()
        picture = self._view.picture(self._sheet)
        self.picture.value = picture_html(picture) if picture else ""
        self.link.value = ""  # it would hold the earlier values

    def still(self) -> dict[str, str]:
        """What a saved notebook keeps: the figure, or else the table."""
        if picture := self._view.picture(self._sheet):
            return stills.of_picture(picture, wakes=True)
        wake = paragraphs(_("This is a saved table. Run its cell (Shift+Enter) to bring it up to date."))
        return {
            "text/html": self._tables() + wake,
            "text/plain": ", ".join(step.label for step in self._steps),
        }

    def _tables(self) -> str:
        if not self._steps:
            return ""
        records = grid.records_html(self._sheet) if self._view.records else ""
        table = grid.table_html(self._sheet, self._steps, editable=False)
        return f'<div class="dl-tables">{records}{table}</div>'

    def _button(self, label: str, act: Callable[[], None]) -> widgets.Button:
        button = widgets.Button(description=label)
        button.on_click(lambda _button: act())
        return button

    def _paste(self) -> None:
        try:
            texts = pasting.pasted(self._sheet, self.start.value, 0, self.block.value)
        except DataError as reason:
            self.message.value = paragraphs(str(reason))
            return
        self._before_paste = {name: self._book.tutors[name].held for name in texts}
        self._fill(texts)
        self.block.value, self.undo.disabled = "", False
        self.message.value = paragraphs(pasting.pasted_into(self._sheet, texts))

    def _undo(self) -> None:
        self._fill(self._before_paste)
        self.message.value, self.undo.disabled = "", True

    def _fill(self, texts: dict[str, str]) -> None:
        for name, text in texts.items():
            self._book.tutors[name].press("leave")
            self._book.press(name, "type", text)

    def _check(self) -> None:
        tutors = {step.name: self._book.tutors[step.name] for step in self._steps}
        filled = {name: tutor for name, tutor in tutors.items() if tutor.held.strip()}
        for name, tutor in filled.items():
            if tutor.view()["outcome"] is None:
                self._book.press(name, "check", tutor.held)
        views = [tutor.view() for tutor in filled.values()]
        if faulty := [view for view in views if view["outcome"] != "right"]:
            self.message.value = f"<b>{escape(faulty[0]['title'])}</b>{faulty[0]['message']}"
        else:
            right = "✓ " + _("Every column that you have filled in is right.")
            self.message.value = paragraphs(right if filled else _("No answer yet."))

    def _save(self, kind: str) -> None:
        name, content = saved_file(self._sheet, self._view, kind)
        self.link.value = download_link(name, content, _("Download {name}", name=name))
