"""Find the notebooks that ship with the package."""

import re
from collections.abc import Iterator
from pathlib import Path

from demolab.language import DECIMAL_MARKS, current_language

_PACKAGE = Path(__file__).parents[1]
# A wheel holds the notebooks inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "material" if (_PACKAGE / "material").is_dir() else _PACKAGE.parent


def edition(folder: str) -> Path:
    """Where "notebooks" or "exercises" is in the current language, relative to ROOT."""
    return Path(folder) if current_language() == "en" else Path(folder, current_language())


def student_files() -> Iterator[Path]:
    """The lessons, their templates and the exercises without solutions, relative to ROOT."""
    for folder in map(edition, ("notebooks", "exercises")):
        for path in sorted((ROOT / folder).rglob("*")):
            parts = path.relative_to(ROOT / folder).parts
            hidden = any(part.startswith(".") for part in parts)
            if (
                path.is_file()
                and not hidden
                and parts[0] not in ("solutions", "demolab-answers", *DECIMAL_MARKS)
            ):
                yield path.relative_to(ROOT)


def without_links(markdown: str) -> str:
    """For a notebook that stands alone: links to other notebooks become their words."""
    return re.sub(r"\[([^\]]+)\]\([^)]+\.ipynb\)", r"\1", markdown)
