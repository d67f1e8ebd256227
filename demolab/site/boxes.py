"""What a page's answer boxes ask of Python. It runs in the browser, and at build time."""

import hashlib
from contextlib import suppress
from html import escape
from typing import Any

from demolab.checking.question import Choice
from demolab.checking.table import TableSheet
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
    """Each of a page's answer boxes, by name, after one of them is given `[name, action, text, asks]`.

    `cell` is the key of a call that shows one of them. `saved` has each box's stored state, or None.
    They share a worksheet, so that a slip is followed through. `asks` is that of the box which the student
    saw: the press does nothing if the box has since gone on to other numbers, or to another step.
    """
    _sheet, tutors = tutors_of(cell, saved)
    if press:
        name, action, text, asks = press
        if action == "renew":  # a page for revision starts each question afresh
            return boxes(cell, saved | {name: tutors[name].renewed()})
        if asks == _asks(tutors[name].view()):
            tutors[name].press(action, text)
    return {name: _box(tutor) for name, tutor in tutors.items()}


def choice_replies(cell: str, name: str) -> list[dict[str, Any]] | None:
    """Every state of a multiple-choice box, so that a page can answer it without Python.

    They are listed by the number of hints given, and then by the letter checked, or "" for none.
    Any other question has None, and so does a choice that is coursework, or can be given new numbers.
    """
    sheet, tutors = tutors_of(cell, {name: None})
    posed, blank = sheet.posed(name), tutors[name].saved()
    if not isinstance(posed.question, Choice) or posed.numbers or sheet.student is not None:
        return None

    def reply(hints: int, letter: str) -> dict[str, Any]:
        tutor = Tutor(sheet, name, blank | {"hints": hints})
        tutor.press("check", letter)
        box = _box(tutor)
        regions = {region: box["regions"][region] for region in ("buttons", "message")}
        return {"regions": regions} | {part: box[part] for part in ("text", "outcome", "edited")}

    letters = ["", *posed.question.lettered]
    return [
        {letter: reply(hints, letter) for letter in letters} for hints in range(len(sheet.hints(name)) + 1)
    ]


def _box(tutor: Tutor) -> dict[str, Any]:
    """`outcome` and the message hold while the box has `text`. With any other, the message is `edited`."""
    view, saved = tutor.view(), tutor.saved()
    tutor.press("type", view["text"] + "?")
    edited = tutor.view()["message"]
    tutor.press("type", view["text"])  # a later box may have a formula that uses this one
    buttons = (f'<button value="{b["action"]}">{escape(b["label"])}</button>' for b in view["buttons"])
    regions = {
        "wording": view["wording"],
        "entry": _entry(f"answer-{tutor.sheet.lesson}-{tutor.name}", view),
        "buttons": "".join(buttons),
        "message": view["message"],
    }
    box = {"regions": regions, "saved": saved, "asks": _asks(view), "edited": edited}
    if isinstance(tutor.sheet, TableSheet):
        box["wrong_row"] = tutor.sheet.first_wrong_row(tutor.name)
    return box | {part: view[part] for part in ("title", "text", "outcome", "solved")}


def _asks(view: dict[str, Any]) -> str:
    """A short name for what a box is asking: its wording with its numbers, and the step."""
    return hashlib.sha256((view["wording"] + view["label"]).encode()).hexdigest()[:8]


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
