"""Look in a course's folders once, and not thousands of times, while a command works through every lesson.

At other times nothing is remembered, as a lecturer may be editing the course beside a running notebook.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar

from demolab.language import current_language

Subject = TypeVar("Subject")
Result = TypeVar("Result")

_memories: list[dict[Any, Any]] = []


@contextmanager
def files_unchanging() -> Iterator[None]:
    """Within this block, the course's files are taken not to change."""
    _memories.append(_memories[-1] if _memories else {})
    try:
        yield
    finally:
        _memories.pop()


def remembered(function: Callable[[Subject], Result]) -> Callable[[Subject], Result]:
    """For a function of a lesson or a course, and of the language. No caller may alter its result."""

    @wraps(function)
    def remembering(subject: Subject) -> Result:
        if not _memories:
            return function(subject)
        key = (function, subject, current_language())
        if key not in _memories[-1]:
            _memories[-1][key] = function(subject)
        return _memories[-1][key]

    return remembering
