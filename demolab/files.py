"""Put files in a user's folder, so that an interruption never leaves half of one."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _


def write_missing(folder: Path, files: Mapping[Path, bytes]) -> int:
    """Write each file that is not there yet, and say how many that was."""
    missing = {name: content for name, content in files.items() if not os.path.lexists(folder / name)}
    write_over(folder, missing)
    return len(missing)


def write_over(folder: Path, files: Mapping[Path, bytes]) -> None:
    """Write each file, in place of any that has its name."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not os.access(folder, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with _draft_of(folder / name) as draft:
                draft.write_bytes(content)
    except OSError as reason:
        raise DataError(
            _(
                "Cannot write in {folder} ({reason}). Close any file of it that is open, "
                "or name another folder.",
                folder=folder,
                reason=reason.strerror,
            )
        ) from None


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    draft = path.with_name(f".{path.name}.part")
    try:
        yield draft
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
