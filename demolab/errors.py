"""The error and the warning that demolab gives about its input."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class DataError(ValueError):
    """The input cannot give a result. The message says what is wrong, where, and how to mend it."""

    def _render_traceback_(self) -> list[str]:
        """Have IPython show a student the message alone; `%tb` is not needed to understand it."""
        return [f"DataError: {self}"]


class FileError(DataError):
    """A fault at one line of one of a course's files."""

    def __init__(self, file: Path, line: int, reason: str) -> None:
        super().__init__(f"{file}:{line}: {reason}")
        self.file, self.line, self.reason = file, line, reason


class DataWarning(UserWarning):
    """A result was given, and something about it must be known."""


def warn(message: str) -> None:
    """Give a `DataWarning`, every time.

    It names no source line: in a notebook that would be a temporary file, different on each run.
    """
    warnings.warn_explicit(message, DataWarning, filename="demolab", lineno=0, module="demolab")


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """Gather the text of each `DataWarning` of a block, by its end, in place of showing it."""
    messages: list[str] = []
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", DataWarning)
            yield messages
    finally:
        for item in caught:
            if issubclass(item.category, DataWarning):
                messages.append(str(item.message))
            else:
                warnings.warn_explicit(item.message, item.category, item.filename, item.lineno)
