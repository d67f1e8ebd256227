"""An answer box in stock ipywidgets: a thin shell over a question's tutor."""

import html
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets

from demolab.methods.results import NOT_MATHS
from demolab.notebook.answer_book import AnswerBook

# A box is followed by its still, which is for the saved notebook and is hidden while the box is there.
# The first rule names the output areas of JupyterLab, then those of the classic notebook.
STYLE = """<style>
.jp-OutputArea:has(.demolab-box) .jp-OutputArea-child:has(.demolab-still),
.output:has(.demolab-box) > .output_area:has(.demolab-still) {display: none}
.demolab-box {max-width: 46em; gap: 6px; padding: 4px 2px}
.demolab-box .widget-html-content {font-size: var(--jp-content-font-size1); line-height: 1.45; min-width: 0}
.demolab-box .widget-html-content p {margin: 0 0 .5em}
.demolab-box .demolab-field {flex-direction: column; align-items: stretch; height: auto; width: auto}
.demolab-box .demolab-field .widget-label {width: auto; height: auto; text-align: left; white-space: normal}
.demolab-box .demolab-field :is(input[type=text], textarea) {flex: none; box-sizing: border-box;
  width: 100%; max-width: 20em; min-height: 2.2em; font-size: 16px; border-color: #808080}
.demolab-box .widget-radio-box {margin: 0}
.demolab-box .widget-radio-box label {display: flex; height: auto; padding: 6px 0; line-height: 1.4;
  font-size: 1.08em}
.demolab-box .widget-radio-box input {order: -1; flex: none; height: 1.4em; margin: 0 8px 0 2px}
.demolab-box .widget-button {width: auto; height: 34px; padding: 0 14px; border: 1px solid #808080}
.demolab-box .widget-button:first-child {font-weight: bold}
</style>"""
# The browser tells of Enter before it sends the text, and holds back a column's last keys from a busy kernel.
# So text that comes this soon after a check is what the student meant to check.
LATE_KEYS_SECONDS = 0.5


class Box:
    """The `widget` for one question. `on_change` hears of every change, and is given the still to save.

    A `title` stands in place of the question's own, which may name its method.
    """

    def __init__(
        self, book: AnswerBook, name: str, on_change: Callable[[dict[str, str]], None], title: str = ""
    ) -> None:
        self._book, self._name, self._on_change, self._title = book, name, on_change, title
        self._drawing, self._checked_at = False, 0.0
        self.wording, self.message = widgets.HTML(), widgets.HTML()
        self.fields = {
            "number": widgets.Text(continuous_update=False),
            "column": widgets.Textarea(rows=5),
            "choice": widgets.RadioButtons(),
        }
        for field in self.fields.values():
            field.add_class("demolab-field")
            field.observe(self._typed, "value")
        self.fields["number"].on_msg(self._entered)
        self.buttons = {action: widgets.Button() for action in ("check", "hint", "steps", "leave", "new")}
        for action, button in self.buttons.items():
            button.on_click(partial(self._press, action))
        row = widgets.Box(list(self.buttons.values()), layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([self.wording, *self.fields.values(), row, self.message])
        self.widget.add_class("demolab-box")
        self._draw(announce=False)

    def refresh(self, *, announce: bool = False) -> None:
        self._draw(announce=announce)
        self._on_change(self.still)

    def _draw(self, *, announce: bool) -> None:
        view, note = self._book.tutors[self._name].view(), self._book.notes.get(self._name, "")
        view["title"] = self._title or view["title"]
        self._view, self._field = view, self.fields[view["input"]]
        self._drawing = True
        self.wording.value = f'{STYLE}<div class="{NOT_MATHS}">{_heading(view)}</div>'
        self.fields["choice"].options = [(option["label"], option["value"]) for option in view["options"]]
        self._field.value = view["text"] or (None if view["input"] == "choice" else "")
        self._drawing = False
        for field in self.fields.values():
            field.description = view["label"]
            field.layout.display = None if field is self._field else "none"
        labels = {button["action"]: button["label"] for button in view["buttons"]}
        for action, button in self.buttons.items():
            button.description = labels.get(action, "")
            button.layout.display = None if action in labels else "none"
        # The widget replaces its whole content, and screen readers speak only an alert on its arrival.
        role = ' role="alert"' if announce else ""
        self.message.value = f'<div class="{NOT_MATHS}"{role}>{_message(view, note)}</div>'
        self.still = still(view, note)

    def _typed(self, change: dict[str, Any]) -> None:
        if self._drawing:
            return
        self._book.type(self._name, change["new"] or "")
        if time.monotonic() - self._checked_at < LATE_KEYS_SECONDS:
            self._press("check")
        else:
            # The field is left alone, as the student may have typed more. A verdict on other text goes.
            view = self._book.tutors[self._name].view()
            self.message.value = f'<div class="{NOT_MATHS}">{_message(view, "")}</div>'
            self._on_change(still(view, ""))

    def _entered(self, _field: widgets.Text, content: dict[str, Any], _buffers: object) -> None:
        if content.get("event") == "submit":
            self._press("check")

    def _press(self, action: str, _button: object = None) -> None:
        label = self._view["label"]
        self._book.press(self._name, action, self._field.value or "")
        self.refresh(announce=True)
        self._checked_at = time.monotonic() if action == "check" and self._view["label"] == label else 0.0


def still(view: dict[str, Any], note: str) -> dict[str, str]:
    """A box as a saved notebook shows it: the wording, the choices or what was entered, and the verdict."""
    parts = [_heading(view)]
    if view["options"]:
        parts += [
            f"<p>{'●' if option['value'] == view['text'] else '○'} {html.escape(option['label'])}</p>"
            for option in view["options"]
        ]
    elif view["text"].strip():
        entered = html.escape("; ".join(view["text"].split("\n")).strip("; "))
        parts.append(f"<p>{html.escape(view['label'])}: <b>{entered}</b></p>")
    page = f'<div class="demolab-still {NOT_MATHS}">{"".join(parts)}{_message(view, note)}</div>'
    return {"text/html": page, "text/plain": view["plain"]}


def _heading(view: dict[str, Any]) -> str:
    return f"<p><b>{html.escape(view['title'])}</b></p>{view['wording']}"


def _message(view: dict[str, Any], note: str) -> str:
    return view["message"] + (f"<p>{html.escape(note)}</p>" if note else "")
