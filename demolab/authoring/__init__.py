"""The names that a lesson's own Python may use. Ours use no others, and each release keeps them all."""

import sys
from pathlib import Path

from demolab.course.datasets import dataset
from demolab.errors import collected_warnings
from demolab.inputs import Floats
from demolab.language import filled, listing, number, translated

__all__ = ["Floats", "_", "collected_warnings", "dataset", "listing", "number"]


def _(message: str, /, **values: object) -> str:
    """Translate `message` by the catalogue beside the calling file, and fill its `{name:format}` fields."""
    caller = Path(sys._getframe(1).f_globals.get("__file__", ""))
    return filled(translated(message, caller.parent), values)
