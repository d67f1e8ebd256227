"""What a page asks of Python. It runs in the browser, and at build time for each part's first state."""

import json
import re
from functools import cache
from importlib import import_module

from demolab.course.explorers import explorer_shown
from demolab.exploring.explorer import Explorer, NewSample
from demolab.exploring.vector import picture_html
from demolab.language import current_language
from demolab.site.calls import published_calls

# What a page's script can call, by name. A function's module is imported at its first call.
FUNCTIONS = {
    "ready": "demolab.site.live:ready",
    "picture": "demolab.site.live:picture",
    "boxes": "demolab.site.boxes:boxes",
    "assignment": "demolab.site.assignment:respond",
    "desk": "demolab.site.desk:respond",
    "table": "demolab.site.table:shown",
    "table_paste": "demolab.site.table:paste",
    "table_save": "demolab.site.table:save",
}
# What the browser fetches only when a function imports it.
ON_DEMAND = ("pandas", "scipy", "matplotlib", "openpyxl", "xlrd", "xlsxwriter")


def respond(request: str) -> str:
    """JSON to JSON. Where a package is missing it says so, and is asked again once that has been fetched."""
    name, *values = json.loads(request)
    try:
        module, function = FUNCTIONS[name].split(":")
        return json.dumps(getattr(import_module(module), function)(*values))
    except Exception as error:
        if package := _missing_package(error):
            return json.dumps({"needs": package})
        raise


def _missing_package(error: BaseException | None) -> str | None:
    while error:
        # Pyodide's own error has no `name`, and starts "The module 'scipy' is included in…".
        named = re.search(r"'(\w+)", str(error)) if isinstance(error, ModuleNotFoundError) else None
        if named and named[1] in ON_DEMAND:
            return named[1]
        error = error.__cause__ or error.__context__
    return None


def ready(*packages: str) -> dict[str, str]:
    """Import some of `ON_DEMAND`, and so have them fetched."""
    return {name: import_module(name).__version__ for name in packages if name in ON_DEMAND}


@cache
def _explorer_of(cell: str, _language: str) -> Explorer:
    """Its prediction is left out, as working out that one's numbers would draw pictures to no purpose."""
    call = published_calls()[cell]
    return explorer_shown(call._replace(function="explore") if call.function == "predict" else call).explorer


def picture(cell: str, positions: dict[str, int]) -> dict[str, str]:
    return {"html": picture_at(_explorer_of(cell, current_language()), positions)}


def picture_at(explorer: Explorer, positions: dict[str, int]) -> str:
    """A position is an index among a control's values, or the number of new samples drawn."""
    settings = {}
    for name, position in positions.items():
        control = explorer.controls[name]
        is_seed = isinstance(control, NewSample)
        settings[name] = control.start + position if is_seed else control.values[position]
    return picture_html(explorer.picture(**settings))
