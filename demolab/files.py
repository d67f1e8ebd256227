"""Put files in a user's folder without overwriting."""

import os
from collections.abc import Mapping
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _


def write_missing(folder: Path, files: Mapping[Path, bytes]) -> int:
    """Write each file that is not there yet, and say how many that was."""
    written = 0
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not os.access(folder, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            written += _write_if_missing(folder / name, content)
    except OSError as reason:
        raise DataError(
            _(
                "Cannot write in {folder} ({reason}). Name another folder.",
                folder=folder,
                reason=reason.strerror,
            )
        ) from None
    return written


def _write_if_missing(path: Path, content: bytes) -> bool:
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()  # half a file would be kept for good, as nothing is overwritten
        raise
    return True
