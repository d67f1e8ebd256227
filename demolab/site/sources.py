"""What a lesson's pages are made from, so that a build makes again only what an edit has changed."""

from collections.abc import Callable
from typing import TypeVar

from demolab.course.course import Course, current_course
from demolab.course.datasets import DATA
from demolab.course.dependencies import part_folders, quoted_words
from demolab.course.entries import compiled
from demolab.course.files import companions
from demolab.course.lesson import Lesson
from demolab.course.translating import LISTINGS
from demolab.course.unchanging import remembered
from demolab.language import current_language
from demolab.site import reuse

Made = TypeVar("Made")


def reused(lesson: Lesson, what: str, make: Callable[[], Made]) -> Made:
    """What `make` gives in the language in use, or gave in an earlier build from the same sources."""
    return reuse.reused_value(f"lesson-{reuse.digest(what, _digest_of_lesson(lesson))}", make)


@remembered
def digest_of_data(course: Course) -> str:
    """Of the data sets and the other files that any lesson's code can read."""
    beside = [(name.as_posix(), path.read_bytes()) for name, path in companions(course).items()]
    return reuse.digest(reuse.digest_of_files(root / DATA for root in course.roots), beside)


@remembered
def _digest_of_lesson(lesson: Lesson) -> str:
    """A page that lists what the course holds, such as the glossary, is made from every lesson."""
    course = current_course()
    has_listing = quoted_words(_notebooks(lesson)) & {*LISTINGS, "revision"}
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
