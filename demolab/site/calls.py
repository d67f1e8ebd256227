"""The calls that the pages bring to life."""

import json
from collections.abc import Iterable
from functools import cache

from demolab.course.cells import Call
from demolab.course.course import PUBLISHED

# An assignment's calls are published for this student number, which its notebook has as the solution.
_STAND_IN = "student_number = '0'"


class _Calls(dict[str, Call]):
    def __missing__(self, key: str) -> Call:
        """An assignment's page asks for KEY@NUMBER: that call, made for that student."""
        published, at, student = key.partition("@")
        if not at:
            raise KeyError(key)
        call = self[published]
        return call._replace(script=call.script.replace(_STAND_IN, f"student_number = {student!r}"))


@cache
def published_calls() -> dict[str, Call]:
    """The calls of all the pages' cells, by their keys. A build adds to them, and its wheel holds them."""
    file = PUBLISHED / "calls.json"
    calls = map(Call._make, json.loads(file.read_bytes())) if file.exists() else ()
    return _Calls({call.key: call for call in calls})


def publish(calls: Iterable[Call]) -> None:
    published_calls().update({call.key: call for call in calls})
