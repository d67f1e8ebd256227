"""What a page asks of Python. It runs in the browser, and at build time for each part's first state."""

import json
from functools import cache
from typing import Any

from demolab.course.explorers import explorer_shown
from demolab.exploring.explorer import Explorer, NewSample
from demolab.exploring.vector import picture_html
from demolab.language import current_language
from demolab.site.calls import published_calls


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


def boxes(*values: Any) -> dict[str, Any]:
    from demolab.site import boxes  # a page with only sliders never needs the checker

    return boxes.boxes(*values)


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
