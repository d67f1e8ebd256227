"""How a course presents its lessons: their headings, and what each one's about.yaml says of it."""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from demolab.course import editions
from demolab.course.course import current_course, in_language
from demolab.course.entries import Entry
from demolab.course.lesson import Lesson
from demolab.language import _, current_language

ABOUT_KEYS = ("summary", "label", "not_for_revision", "output_words")


class Listed(NamedTuple):
    """A lesson as the contents show it. `label` says what kind of lesson it is."""

    lesson: Lesson
    title: str
    summary: str
    label: str


class Group(NamedTuple):
    heading: str
    lessons: list[Listed]


def outline() -> list[Group]:
    """Every page of the course, in order. A heading runs from its lesson to the next heading."""
    course = current_course()
    for key, entry in course.settings["headings"].named().items() if "headings" in course.settings else ():
        if any(lesson.startswith(f"{key}.") for lesson in course.lessons):
            raise entry.fault(_('Put a name that has a point in quotes, as in "7.9" = "Survival".'))
    entries = (
        course.settings["headings"].fields(optional=course.lessons) if "headings" in course.settings else {}
    )
    headings = {key: in_language(entry) for key, entry in entries.items()}
    if course.aids:
        headings[next(iter(course.aids))] = _("For revision")
    groups: list[Group] = []
    for key, lesson in course.pages.items():
        if key in headings or not groups:
            groups.append(Group(headings.get(key, ""), []))
        said = about(lesson)
        summary, label = (said[name].words() if name in said else "" for name in ("summary", "label"))
        groups[-1].lessons.append(Listed(lesson, title(lesson), summary, label))
    return groups


def about(lesson: Lesson) -> dict[str, Entry]:
    entries = lesson.entries("about.yaml")
    return {entry.one_of(ABOUT_KEYS, key): entry for key, entry in entries.items()}


def about_texts(file: Entry) -> list[str]:
    """What a translator is given of an about.yaml."""
    entries = (entry for key, entry in file.named().items() if key != "not_for_revision")
    return [item.text() for entry in entries for item in entry.items()]


def output_words(lesson: Lesson) -> dict[str, str]:
    """The words in a lesson's tables that come from its own data, each with its translation."""
    listed = about(lesson).get("output_words")
    return {word.text(): word.words() for word in (listed.items() if listed else ())}


def title(lesson: Lesson) -> str:
    """Its key stands in where there are no notebooks to read, as in a browser's Python."""
    if not lesson.sources():
        return lesson.key
    files = [
        *(source.path for source in lesson.sources()),
        *(at / f"{current_language()}.po" for at in lesson.part_folders),
    ]
    changes = tuple((path, path.stat().st_mtime_ns) for path in files if path.exists())
    return _title(lesson.key, tuple(lesson.roots), current_language(), changes)


@lru_cache(maxsize=256)
def _title(key: str, roots: tuple[Path, ...], _language: str, _changes: object) -> str:
    return editions.title_of(editions.master(Lesson(key, roots))) or key
