"""The calls that the pages bring to life."""

import json
from functools import cache

from demolab.course.cells import Call
from demolab.course.course import PUBLISHED


@cache
def published_calls() -> dict[str, Call]:
    """The calls of all the pages' cells, by their keys. A build adds to them, and its wheel holds them."""
    file = PUBLISHED / "calls.json"
    calls = map(Call._make, json.loads(file.read_bytes())) if file.exists() else ()
    return {call.key: call for call in calls}
