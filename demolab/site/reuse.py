"""Keep what a build has made, under a digest of all that it was made from, for later builds to reuse."""

import hashlib
import os
import pickle
import shutil
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from platformdirs import user_cache_path

from demolab.course.files import files_in

PACKAGE = Path(__file__).parents[1]
DAYS_KEPT = 14
# How many things of one kind are kept. One build makes hundreds of the small kinds.
MOST_KEPT, MOST_SMALL_KEPT, SMALL_KINDS = 40, 3000, ("pictures", "lesson")

Value = TypeVar("Value")


def digest(*inputs: object) -> str:
    """A short name for plain values, such as texts, bytes, and lists and dictionaries of them."""
    return hashlib.sha256(ascii(inputs).encode()).hexdigest()[:16]


def digest_of_files(folders: Iterable[Path], without: str = "") -> str:
    """It changes when a file in one of the folders is edited, added, renamed or removed."""
    return digest(
        [
            [
                (name.as_posix(), hashlib.sha256((folder / name).read_bytes()).digest())
                for name in files_in(folder)
                if name.name != without
            ]
            for folder in folders
        ]
    )


@cache
def libraries() -> str:
    """A digest of Python's version, and of every installed package's."""
    records = (record.name for folder in sys.path for record in Path(folder).glob("*.*-info"))
    return digest(sys.version, sorted(set(records)))


@cache
def software(*without: str) -> str:
    """A digest of the libraries, and of demolab as it is now, less the subpackages named."""
    modules = [(path.name, path.read_bytes()) for path in sorted(PACKAGE.glob("*.py"))]
    skipped = ("material", "__pycache__", *without)
    folders = [path for path in sorted(PACKAGE.iterdir()) if path.is_dir() and path.name not in skipped]
    return digest(libraries(), modules, digest_of_files(folders))


def is_kept(name: str) -> bool:
    return (_store() / name).is_dir()


def reused(name: str, output: Path, make: Callable[[Path], object]) -> None:
    """Add to the folder `output` what `make` writes in an empty one. `name` must hold its inputs' digest."""
    shutil.copytree(_kept(name, make), output, copy_function=shutil.copyfile, dirs_exist_ok=True)


def reused_value(name: str, make: Callable[[], Value]) -> Value:
    """What `make` returns. `name` must hold its inputs' digest."""
    kept = _kept(name, lambda folder: (folder / "value").write_bytes(pickle.dumps(make())))
    return pickle.loads((kept / "value").read_bytes())


def _kept(name: str, make: Callable[[Path], object]) -> Path:
    kept = _store() / name
    if not kept.is_dir():
        # It gets its name only when it is whole, so a build that is cut short leaves nothing wrong.
        with tempfile.TemporaryDirectory(dir=_store()) as scratch:
            (draft := Path(scratch, "draft")).mkdir()
            make(draft)
            try:
                draft.rename(kept)
            except OSError:
                if not kept.is_dir():  # or else another build has just made the same
                    raise
    kept.touch()
    return kept


@contextmanager
def workspace(name: str) -> Iterator[Path]:
    """A folder as the last build with this name left it, or an empty one if another build is using that."""
    folder = _store() / name
    try:
        (folder / "in-use").mkdir(parents=True)
    except FileExistsError:
        with tempfile.TemporaryDirectory() as scratch:
            yield Path(scratch)
        return
    try:
        yield folder
    except BaseException:
        _remove(folder)
        raise
    (folder / "in-use").rmdir()


def remove_unused() -> None:
    """Remove what has lain unused for long, and the oldest of a kind that has too many."""
    counts: Counter[str] = Counter()
    with suppress(OSError):  # another build may be doing the same
        for used, kept in sorted(((path.stat().st_mtime, path) for path in _store().iterdir()), reverse=True):
            counts[kind := kept.name.partition("-")[0]] += 1
            most = MOST_SMALL_KEPT if kind in SMALL_KINDS else MOST_KEPT
            if used < time.time() - DAYS_KEPT * 24 * 3600 or counts[kind] > most:
                _remove(kept)


def _remove(kept: Path) -> None:
    """It first loses its name, so that half of it is never taken for the whole."""
    with tempfile.TemporaryDirectory(dir=_store()) as scratch:
        kept.rename(Path(scratch, "unused"))


def _store() -> Path:
    folder = Path(os.environ.get("DEMOLAB_CACHE") or user_cache_path("demolab"), "site-builds")
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder if os.access(folder, os.W_OK) else Path(_temporary_store().name)


@cache
def _temporary_store() -> "tempfile.TemporaryDirectory[str]":
    """For a user with no cache that can be written. It is removed as Python ends."""
    return tempfile.TemporaryDirectory()
