"""What a page's answer boxes ask of Python. It runs in the browser, and at build time."""

from contextlib import suppress
from html import escape
from typing import Any

from demolab.checking.tutor import Tutor
from demolab.checking.worksheet import Worksheet
from demolab.course.questions import questions_shown
from demolab.errors import DataError
from demolab.site.calls import published_calls


def tutors_of(cell: str, saved: dict[str, Any]) -> tuple[Worksheet, dict[str, Tutor]]:
    """The worksheet that a part's `data-cell` stands for, and a tutor for each stored state, or None."""
    sheet, _names = questions_shown(published_calls()[cell])
    tutors = {name: Tutor(sheet, name) for name in saved}
    for name, state in saved.items():
        # What cannot be read stays in the browser's store, until the student answers that question again.
        with suppress(DataError):
            tutors[name] = Tutor(sheet, name, state)
    return sheet, tutors


def boxes(cell: str, saved: dict[str, Any], press: list[str] | None = None) -> dict[str, dict[str, Any]]:
    """Each of a page's answer boxes, by name, after one of them is given `[name, action, text]`.

    `cell` is the key of a call that shows one of them. `saved` has each box's stored state, or None.
    They share a worksheet, so that a slip is followed through.
    """
    sheet, tutors = tutors_of(cell, saved)
    if press:
        name, action, text = press
        tutors[name].press(action, text)
    return {
        name: _box(f"answer-{sheet.lesson}-{name}", tutor.view()) | {"saved": tutor.saved()}
        for name, tutor in tutors.items()
    }


def _box(key: str, view: dict[str, Any]) -> dict[str, Any]:
    buttons = (f'<button value="{b["action"]}">{escape(b["label"])}</button>' for b in view["buttons"])
    regions = {
        "wording": view["wording"],
        "entry": _entry(key, view),
        "buttons": "".join(buttons),
        "message": view["message"],
    }
    return {"regions": regions} | {part: view[part] for part in ("title", "text", "outcome")}


def _entry(key: str, view: dict[str, Any]) -> str:
    label = escape(view["label"])
    if view["input"] == "choice":
        options = "".join(
            f'<label class="choice"><input type="radio" name="answer" value="{escape(option["value"])}">'
            f"{escape(option['label'])}</label>"
            for option in view["options"]
        )
        return f"<fieldset><legend>{label}</legend>{options}</fieldset>"
    common = f'id="{key}" name="answer" autocomplete="off" autocapitalize="off" spellcheck="false"'
    field = f'<textarea {common} rows="4"></textarea>' if view["input"] == "column" else f"<input {common}>"
    return f'<label for="{key}">{label}</label>{field}'
