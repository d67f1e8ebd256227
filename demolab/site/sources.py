"""What a lesson's pages are made from, so that a build makes again only what an edit has changed."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from demolab.course.course import Course, current_course
from demolab.course.datasets import DATA
from demolab.course.entries import compiled
from demolab.course.files import companions
from demolab.course.lesson import FOLDERS, Lesson
from demolab.course.translating import LISTINGS
from demolab.course.unchanging import remembered
from demolab.language import current_language
from demolab.site import reuse

Made = TypeVar("Made")


def reused(lesson: Lesson, what: str, make: Callable[[], Made]) -> Made:
    """What `make` gives in the language in use, or gave in an earlier build from the same sources."""
    return reuse.reused_value(f"lesson-{reuse.digest(what, _digest_of_lesson(lesson))}", make)


def part_folders(lesson: str, code: str) -> list[Path]:
    """A lesson's parts, the shared ones, and those of any lesson that they or its `code` name in quotes."""
    folders, names = _all_part_folders(current_course()), [lesson, "shared"]
    known = {folder.name for folder in folders}
    names += sorted(_quoted_words(code) & known - set(names))
    for name in names:  # the list grows
        paths = (path for folder in folders if folder.name == name for path in folder.rglob("*.py"))
        code = "".join(path.read_text("utf-8", "replace") for path in paths)
        if re.search(r"from \.\.(?!shared\b)", code):  # it imports from another lesson
            return folders
        names += sorted(_quoted_words(code) & known - set(names))
    return [folder for folder in folders if folder.name in names]


@remembered
def _all_part_folders(course: Course) -> list[Path]:
    return [at for root in course.roots for name in FOLDERS for at in sorted((root / name).glob("parts/*/"))]


@remembered
def digest_of_data(course: Course) -> str:
    """Of the data sets and the other files that any lesson's code can read."""
    beside = [(name.as_posix(), path.read_bytes()) for name, path in companions(course).items()]
    return reuse.digest(reuse.digest_of_files(root / DATA for root in course.roots), beside)


@remembered
def _digest_of_lesson(lesson: Lesson) -> str:
    """A page that lists what the course holds, such as the glossary, is made from every lesson."""
    course = current_course()
    has_listing = _quoted_words(_notebooks(lesson)) & {*LISTINGS, "revision"}
    lessons = [lesson, *course.pages.values()] if has_listing else [lesson]
    return reuse.digest(_digest_of_course(course), list(map(_digest_of_own_files, lessons)))


@remembered
def _digest_of_own_files(lesson: Lesson) -> str:
    notebooks = _notebooks(lesson)
    return reuse.digest(lesson.key, notebooks, reuse.digest_of_files(part_folders(lesson.key, notebooks)))


@remembered
def _digest_of_course(course: Course) -> str:
    settings = {key: compiled(entry) for key, entry in course.settings.items()}
    addresses = [lesson.path for lesson in course.pages.values()]
    return reuse.digest(
        reuse.software(), current_language(), course.id, settings, addresses, digest_of_data(course)
    )


def _notebooks(lesson: Lesson) -> str:
    return "".join(source.path.read_text("utf-8", "replace") for source in lesson.sources())


def _quoted_words(text: str) -> set[str]:
    """Of Python, or of a notebook's file, where a backslash stands before each double quote of its code."""
    return set(re.findall(r"""["']([^"'\\\n]{1,100})(?=\\?["'])""", text))
