"""One lesson of a course: where its notebook is, and the parts that its cells show."""

import hashlib
import re
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from demolab.course.entries import Entry, read_text, read_yaml
from demolab.course.unchanging import remembered
from demolab.errors import DataError, FileError
from demolab.language import DECIMAL_MARKS, _, current_language

FOLDERS = ("notebooks", "exercises")


def key_of(stem: str) -> str:
    """What a notebook's lesson is called for short: "3.05_frogs" is "3.5"."""
    return re.sub(r"\.0(?=\d)", ".", stem.partition("_")[0])


def edition(folder: str, language: str | None = None) -> Path:
    """Where "notebooks" or "exercises" is in a language, by default the one in use."""
    language = language or current_language()
    return Path(folder) if language == "en" else Path(folder, language)


class Source(NamedTuple):
    """A saved notebook of a lesson, in one of the `FOLDERS` of a course's `root`."""

    root: Path
    folder: str
    language: str
    path: Path


class Lesson:
    """`roots` are the course folders to look in: the lecturer's, and then ours."""

    def __init__(self, key: str, roots: Sequence[Path]) -> None:
        self.key, self.roots = key, roots

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Lesson) and (self.key, *self.roots) == (other.key, *other.roots)

    def __hash__(self) -> int:
        return hash(self.key)

    @remembered
    def sources(self) -> list[Source]:
        """The lecturer's come first, and an exercise's master comes before the students' copy."""
        found = []
        for root in self.roots:
            for folder in FOLDERS:
                for language in DECIMAL_MARKS:
                    place = root / edition(folder, language)
                    paths = [*place.glob("solutions/*.ipynb"), *place.glob("*.ipynb")]
                    named = [path for path in paths if path.stem == self.key]
                    named = named or [path for path in paths if key_of(path.stem) == self.key]
                    # "H_frogs-Copy1" and the like sort after the notebook that they were made from.
                    stem = min((path.stem for path in named), key=lambda stem: (len(stem), stem), default="")
                    found += [Source(root, folder, language, path) for path in named if path.stem == stem]
        return found

    @property
    def first_source(self) -> Source:
        if not (sources := self.sources()):
            advice = _(
                "Lesson {lesson} has no notebook. To see what is wrong, run: demolab check", lesson=self.key
            )
            raise DataError(advice)
        return sources[0]

    @property
    def is_held(self) -> bool:
        """Whether the course's own folder has its notebook."""
        return any(source.root == self.roots[0] for source in self.sources())

    @property
    def is_exercise(self) -> bool:
        return self.first_source.folder == "exercises"

    @property
    def stem(self) -> str:
        """The name of its notebook, and so of its page."""
        return self.first_source.path.stem

    @property
    def path(self) -> Path:
        """Where a student's folder has its notebook, in the language in use."""
        return edition(self.first_source.folder) / f"{self.stem}.ipynb"

    @property
    @remembered
    def part_folders(self) -> list[Path]:
        """Ours first, so that a lecturer's part replaces ours of the same name."""
        folders = (root / folder / "parts" / self.key for root in reversed(self.roots) for folder in FOLDERS)
        return [folder for folder in folders if folder.is_dir()]

    def entries(self, file: str) -> dict[str, Entry]:
        """What a YAML file of its parts holds, by name."""
        files = (read_yaml(folder / file) for folder in self.part_folders)
        return {name: entry for top in files for name, entry in top.named().items()}

    def modules(self, file: str) -> list[ModuleType]:
        """A Python file of its parts, run again whenever it has changed."""
        paths = [folder / file for folder in self.part_folders if (folder / file).is_file()]
        return [_module(path, read_text(path), self.roots[0]) for path in paths]


@contextmanager
def located(fallback: Path, line: int = 1) -> Iterator[None]:
    """Turn any error of a lesson's own Python into a fault at the last line of it that ran."""
    try:
        yield
    except FileError:
        raise
    except Exception as error:
        places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, SyntaxError):
            places.append((error.filename or "", error.lineno))
        own = [(Path(file), at or 1) for file, at in places if Path(file).parent.parent.name == "parts"]
        reason = str(error) if isinstance(error, DataError) else f"{type(error).__name__}: {error}"
        raise FileError(*(own or [(fallback, line)])[-1], reason) from error


@lru_cache(maxsize=128)
def _module(path: Path, source: str, course: Path) -> ModuleType:
    """It is put in a package, so that it can import its neighbours, and those in parts/shared, as usual."""
    root = path.parents[3]
    top = _package("demolab_parts_" + _digest(course, root), [root / folder / "parts" for folder in FOLDERS])
    package = _package(f"{top}.lesson_{_digest(path.parent)}", [path.parent])
    module = sys.modules[f"{package}.{path.stem}"] = ModuleType(f"{package}.{path.stem}")
    module.__file__, module.__package__ = str(path), package
    with located(path):
        exec(compile(source, path, "exec"), vars(module))
    return module


def _package(name: str, folders: list[Path]) -> str:
    sys.modules.setdefault(name, ModuleType(name)).__path__ = list(map(str, folders))
    return name


def _digest(*paths: Path) -> str:
    return hashlib.sha256(repr(paths).encode()).hexdigest()[:8]
