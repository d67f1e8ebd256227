"""Read the files of a learning platform's download, which is a zip or a folder. Nothing is unpacked."""

import io
import os
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from demolab.errors import DataError
from demolab.language import _

MOST_MEGABYTES = 500
MOST_FILES = 10_000
# Of one file, or of all that is in one student's own zip.
MOST_MEGABYTES_EACH = 25
MOST_FILES_EACH = 200
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)


class Sent(NamedTuple):
    """One file. `name` is its path in the download, and is never used as a path here.

    If the file was not read, `fault` says why.
    """

    name: str
    content: bytes
    fault: str = ""


def read_download(path: Path, leaving_out: Collection[Path | None] = ()) -> list[Sent]:
    """Every file of a zip or a folder, and of the zips that students sent within it.

    `leaving_out` are the lecturer's own files and folders, which may be in the same folder.
    """
    files: list[Sent] = []
    size = 0
    try:
        for sent in _files_in(path, {own.resolve() for own in leaving_out if own}):
            opened = _opened(sent)
            files += opened
            size += sum(len(file.content) for file in opened)
            if size > MOST_MEGABYTES * 10**6 or len(files) > MOST_FILES:
                raise DataError(
                    _(
                        "{path} holds more than {size} MB unpacked, or more than {count} files, so nothing "
                        "was read. Take out what is not coursework, or give it in parts.",
                        path=path,
                        size=MOST_MEGABYTES,
                        count=MOST_FILES,
                    )
                )
    except DataError:
        raise
    except ZIP_FAULTS as reason:
        raise DataError(
            _(
                "{path} cannot be read ({reason}). Name the zip that the platform gave, or a folder.",
                path=path,
                reason=getattr(reason, "strerror", None) or reason,
            )
        ) from None
    if not files:
        raise DataError(_("There are no files in {path}.", path=path))
    return files


def _files_in(path: Path, own: set[Path]) -> Iterator[Sent]:
    if path.is_dir():
        for file in sorted(path.resolve().rglob("*")):
            name = _decoded(os.fsencode(file.relative_to(path.resolve()).as_posix()))
            if file.is_file() and not _is_clutter(name) and own.isdisjoint([file, *file.parents]):
                yield _read(name, file.stat().st_size, file.read_bytes)
    elif path.suffix.lower() in (".ipynb", ".json"):
        yield _read(_decoded(os.fsencode(path.name)), path.stat().st_size, path.read_bytes)
    else:
        with zipfile.ZipFile(path) as archive:
            yield from _members(archive)


def _opened(sent: Sent) -> list[Sent]:
    """A student's own zip gives its files. Anything else, a damaged zip included, stays as it is."""
    if not sent.name.lower().endswith(".zip"):
        return [sent]
    with suppress(*ZIP_FAULTS), zipfile.ZipFile(io.BytesIO(sent.content)) as archive:
        sizes = [member.file_size for member in archive.infolist()]
        if sum(sizes) > MOST_MEGABYTES_EACH * 10**6 or len(sizes) > MOST_FILES_EACH:
            fault = _(
                "This zip holds more than {size} MB, or more than {count} files, so it was not opened.",
                size=MOST_MEGABYTES_EACH,
                count=MOST_FILES_EACH,
            )
            return [sent._replace(fault=fault)]
        return [file._replace(name=f"{sent.name}/{file.name}") for file in _members(archive)] or [sent]
    return [sent]


def _members(archive: zipfile.ZipFile) -> Iterator[Sent]:
    for member in archive.infolist():
        name = member.filename.replace("\\", "/").lstrip("/")
        with suppress(UnicodeError):  # some programs write UTF-8 names without saying so
            name = name.encode("cp437").decode("utf-8")
        if not member.is_dir() and not _is_clutter(name):
            yield _read(name, member.file_size, partial(_unpacked, archive, member))


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile  # Python unpacks the rarer kinds without any limit
    with archive.open(member) as file:
        return file.read(member.file_size)  # and no more, whatever it really holds


def _read(name: str, size: int, read: Callable[[], bytes]) -> Sent:
    if size > MOST_MEGABYTES_EACH * 10**6:
        return Sent(name, b"", _("This file is over the limit of {limit} MB.", limit=MOST_MEGABYTES_EACH))
    try:
        content = read()
    except ZIP_FAULTS:
        return Sent(name, b"", _("This file is damaged, locked, or zipped in an unusual way."))
    return Sent(name, content, "" if content.strip() else _("This file is empty."))


def _decoded(name: bytes) -> str:
    """A zip that was made on Windows can unpack to names that are not UTF-8."""
    try:
        return name.decode("utf-8")
    except UnicodeError:
        return name.decode("cp1252", "replace")


def _is_clutter(name: str) -> bool:
    """What Jupyter and operating systems leave in a folder."""
    return any(
        part in ("__MACOSX", ".ipynb_checkpoints", ".DS_Store", "Thumbs.db") or part.startswith("._")
        for part in name.split("/")
    )
