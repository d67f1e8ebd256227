"""Read what a learning platform gives: a zip or a folder of files, each from a sender."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from demolab.errors import DataError
from demolab.language import _

MOST_MEGABYTES = 500
MOST_FILES = 10_000
# Moodle's name for a student's folder, or its prefix to the student's files.
MOODLE = re.compile(r"([^/]+_\d+)_assignsubmission_")
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)


class Sent(NamedTuple):
    """One file. `name` is its path in the download, and is never used as a path here."""

    sender: str
    name: str
    content: bytes


def read_download(path: Path) -> list[Sent]:
    """Every file of a zip or a folder, and of the zips that students sent within it. Nothing is unpacked."""
    reader = _Reader(path)
    try:
        files = list(reader.files())
    except ZIP_FAULTS as reason:
        if isinstance(reason, DataError):
            raise
        raise DataError(
            _(
                "{path} cannot be read ({reason}). Name the zip that the platform gave, or a folder.",
                path=path,
                reason=getattr(reason, "strerror", None) or reason,
            )
        ) from None
    paths = [name.split("/") for name, _content in files]
    # Folders around the whole class say nothing of who sent what.
    depth = 0
    while len({parts[depth] for parts in paths}) == 1 and all(len(parts) > depth + 1 for parts in paths):
        depth += 1
    return [
        Sent(moodle[1] if (moodle := MOODLE.search(name)) else parts[depth], *inner)
        for (name, content), parts in zip(files, paths, strict=True)
        for inner in reader.opened(name, content)
    ]


class _Reader:
    """Counts what it reads, and stops before it passes a limit."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._bytes = self._files = 0

    def files(self) -> Iterator[tuple[str, bytes]]:
        if self._path.is_dir():
            for file in sorted(self._path.rglob("*")):
                name = file.relative_to(self._path).as_posix()
                if file.is_file() and not _is_clutter(name):
                    yield name, self._read(file.stat().st_size, file.read_bytes)
        elif self._path.suffix.lower() == ".ipynb":
            yield self._path.name, self._read(self._path.stat().st_size, self._path.read_bytes)
        else:
            yield from self._members(self._path)

    def opened(self, name: str, content: bytes) -> list[tuple[str, bytes]]:
        """A student's own zip gives its files; anything else, a damaged zip included, stays as it is."""
        if name.lower().endswith(".zip"):
            try:
                members = [(f"{name}/{inner}", data) for inner, data in self._members(io.BytesIO(content))]
            except DataError:
                raise
            except ZIP_FAULTS:
                members = []
            if members:
                return members
        return [(name, content)]

    def _members(self, file: Path | io.BytesIO) -> Iterator[tuple[str, bytes]]:
        with zipfile.ZipFile(file) as archive:
            for member in archive.infolist():
                name = member.filename.replace("\\", "/").lstrip("/")
                with suppress(UnicodeError):  # some programs write UTF-8 names without saying so
                    name = name.encode("cp437").decode("utf-8")
                if not member.is_dir() and not _is_clutter(name):
                    yield name, self._read(member.file_size, partial(_unpacked, archive, member))

    def _read(self, size: int, read: Callable[[], bytes]) -> bytes:
        self._bytes += size
        self._files += 1
        if self._bytes > MOST_MEGABYTES * 10**6 or self._files > MOST_FILES:
            raise DataError(
                _(
                    "{path} holds more than {size} MB unpacked, or more than {count} files, so nothing was "
                    "collected. Take out what is not a notebook, or collect it in parts.",
                    path=self._path,
                    size=MOST_MEGABYTES,
                    count=MOST_FILES,
                )
            )
        return read()


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than its stated size. A damaged file reads as empty, so that the others are still collected."""
    try:
        with archive.open(member) as file:
            return file.read(member.file_size)
    except ZIP_FAULTS:
        return b""


def _is_clutter(name: str) -> bool:
    """What Jupyter and operating systems leave in a folder."""
    return any(
        part in ("__MACOSX", ".ipynb_checkpoints", ".DS_Store") or part.startswith("._")
        for part in name.split("/")
    )
