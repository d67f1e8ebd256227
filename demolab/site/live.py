"""What a page asks of Python. It runs in the browser, and at build time for each part's first state."""

import json
from contextlib import suppress
from functools import cache
from html import escape
from typing import Any

from demolab.course.cells import Call
from demolab.course.course import PUBLISHED
from demolab.course.explorers import explorer_shown
from demolab.errors import DataError
from demolab.exploring.explorer import Explorer, NewSample
from demolab.exploring.vector import picture_html
from demolab.language import current_language


def respond(request: str) -> str:
    """JSON to JSON. Where SciPy is missing it says so, and is asked again once that has been fetched."""
    function, *values = json.loads(request)
    functions: dict[str, Any] = {"ready": dict, "picture": picture, "boxes": boxes}
    try:
        return json.dumps(functions[function](*values))
    except ModuleNotFoundError as error:
        # Pyodide's own error has no `name`, and starts "The module 'scipy' is included in…".
        if "'scipy" not in str(error):
            raise
        return json.dumps({"needs": "scipy"})


@cache
def published_calls() -> dict[str, Call]:
    """The calls of all the pages' cells, by their keys. A build adds to them, and its wheel holds them."""
    file = PUBLISHED / "calls.json"
    calls = map(Call._make, json.loads(file.read_bytes())) if file.exists() else ()
    return {call.key: call for call in calls}


@cache
def _explorer_of(cell: str, _language: str) -> Explorer:
    return explorer_shown(published_calls()[cell]).explorer


def picture(cell: str, positions: dict[str, int]) -> dict[str, str]:
    """A position is an index among a control's values, or the number of new samples drawn."""
    explorer = _explorer_of(cell, current_language())
    settings = {}
    for name, position in positions.items():
        control = explorer.controls[name]
        is_seed = isinstance(control, NewSample)
        settings[name] = control.start + position if is_seed else control.values[position]
    return {"html": picture_html(explorer.picture(**settings))}


def boxes(cell: str, saved: dict[str, Any], press: list[str] | None = None) -> dict[str, dict[str, Any]]:
    """Each of a page's answer boxes, by name, after one of them is given `[name, action, text]`.

    `cell` is the key of a call that shows one of them. `saved` has each box's stored state, or None.
    They share a worksheet, so that a slip is followed through.
    """
    from demolab.checking.tutor import Tutor
    from demolab.course.questions import questions_shown

    sheet, _names = questions_shown(published_calls()[cell])
    tutors = {name: Tutor(sheet, name) for name in saved}
    for name, state in saved.items():
        # What cannot be read stays in the browser's store, until the student answers that question again.
        with suppress(DataError):
            tutors[name] = Tutor(sheet, name, state)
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
