"""The desk in a page: what desk.js asks of `demolab.desk`, and what it is given to show."""

import base64
import copy
from pathlib import Path
from typing import Any, cast

from demolab.course.cells import Call
from demolab.data.reading.sources import MOST_BYTES, content_of, too_large
from demolab.desk.desk import FIGURE_FORMATS, TABLE_FORMATS, Desk
from demolab.errors import DataError
from demolab.exploring.explorer import NewSample, Slider
from demolab.exploring.vector import picture_html
from demolab.language import _

# For each desk of the page, how many steps it has taken, and where they have brought it.
_desks: dict[str, tuple[int, Desk]] = {}


def respond(key: str, done: int, steps: list[list[Any]], state: dict[str, Any]) -> dict[str, Any]:
    """Take the `steps` that follow the first `done`, then draw with `state`'s positions and labels.

    The steps are taken on a copy, so the call can be repeated if it stops for a missing package. A Python
    that has started afresh has no desk, and asks for every step again.
    """
    if done and _desks.get(key, (0,))[0] != done:
        return {"again": True}
    desk = copy.copy(_desks[key][1]) if done else Desk()
    desk.labels = (state.get("x", "").strip(), state.get("y", "").strip())
    if desk.analysis:
        for name, control in desk.explorer.controls.items():
            if (at := state.get("positions", {}).get(name)) is not None:
                value = control.start + at if isinstance(control, NewSample) else control.values[at]
                desk.settings = desk.settings | {name: value}
    for step in steps:
        _take(desk, *step)
    reply = (_choices(desk) if steps else {}) | _results(desk)
    if desk.analysis and (ending := state.get("download")):
        try:
            reply["file"] = base64.b64encode(desk.file(ending)).decode()
        except DataError as reason:
            reply["unsaved"] = str(reason)
    _desks[key] = done + len(steps), desk
    return reply


def _take(desk: Desk, action: str, *values: Any) -> None:
    """A choice or an answer comes in its words, and is ignored if the desk no longer offers it."""
    match action, values:
        case "kind", (kind,):
            desk.kind = kind
        case "file", (name, None):
            desk.refuse(name, too_large())
        case "file" | "sample", (name, content):
            desk.bring(base64.b64decode(content), name, suggest_kind=action == "file")
        case "paste", (text,):
            desk.bring(text + "\n")
        case "answer", (words,) if words in desk.answers:
            desk.answer(desk.answers[words])
        case "choose", (argument, which, words) if menu := desk.menus.get((argument, which)):
            offered = {text: value for value, text in menu.choice.options.items()} or {words: words}
            if words in offered:
                desk.choose((argument, which), offered[words])


def _choices(desk: Desk) -> dict[str, Any]:
    menus = [
        {
            "key": key,
            "label": choice.label,
            "options": choice.readouts,
            "at": choice.values.index(value) if choice.options else value,
            "folded": folded,
        }
        for key, (choice, value, folded) in desk.menus.items()
    ]
    controls = []
    for name, control in desk.explorer.controls.items() if desk.analysis else ():
        about = {"key": name, "label": control.label}
        if isinstance(control, NewSample):
            controls.append(about | {"at": desk.settings[name] - control.start})
        else:
            at = control.values.index(desk.settings[name])
            controls.append(
                about | {"options": control.readouts, "at": at, "slides": isinstance(control, Slider)}
            )
    shown = {"refusal": desk.refusal, "preview": desk.preview, "report": desk.report}
    return {
        "html": shown,
        "menus": menus,
        "answers": list(desk.answers),
        "controls": controls,
        "labels": desk.labels,
    }


def _results(desk: Desk) -> dict[str, Any]:
    if not desk.analysis:
        return {"picture": "", "python": ""}
    return {"picture": picture_html(desk.explorer.picture(**desk.settings)), "python": desk.python()}


def first_state(call: Call, key: str) -> dict[str, Any]:
    """What the template needs. The page opens with the call's own file read, before any Python has loaded."""
    values, options = call.arguments()
    steps = [["kind", Desk(options.get("kind", "animals")).kind]]
    if (path := values[0] if values else options.get("path")) is not None:
        content = content_of(call.folder() / path)
        steps.append(["sample", Path(path).name, base64.b64encode(cast(bytes, content)).decode()])
    view = respond(key, 0, steps, {})
    results = {part: view.pop(part) for part in ("picture", "python")}
    formats = {"tables": TABLE_FORMATS, "figures": FIGURE_FORMATS, "most_bytes": MOST_BYTES}
    return {"key": key, "steps": steps, "view": view, "words": _words()} | results | formats


def _words() -> dict[str, str]:
    return {
        "title": _("Your own table"),
        "choose": _("Choose a file"),
        "drop": _("or drop it here: CSV, xlsx, xls or ods. It stays in this browser."),
        "paste": _("Or paste cells from a spreadsheet, with their headings"),
        "read": _("Read the cells"),
        "more": _("More columns and options"),
        "x": _("Label of the x axis"),
        "y": _("Label of the y axis"),
        "table": _("Download the table"),
        "figure": _("Download the figure"),
        "python": _("The Python that repeats this result:").rstrip(":"),
        "script": _("Download the Python"),
        "results_name": _("results"),
        "figure_name": _("figure"),
        "waiting": _("Working… The first time, Python has to load."),
        "unread": _("The file could not be opened. Close it in the spreadsheet, and choose it again."),
        "failed": _("That was not done, as Python is not running."),
        "retry": _("Try again"),
    }
