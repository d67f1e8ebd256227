"""Each notebook that the repository keeps: the English lessons and masters, and their copies."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from nbformat import NotebookNode

from demolab.course import editions
from demolab.course.course import OURS, course_in, using_course
from demolab.course.lesson import Lesson, edition
from demolab.course.listings import filled_in
from demolab.language import using_language
from tools.catalogues import LANGUAGES


class Kept(NamedTuple):
    """`notebook` has what the cells at `path` should say."""

    path: Path
    notebook: NotebookNode
    lesson: Lesson
    language: str


def all_notebooks(languages: list[str] = LANGUAGES, parts: Sequence[str] = ("",)) -> list[Kept]:
    """For the lessons with one of the `parts` in their notebook's name."""
    kept = []
    with using_course(course_in(OURS)) as course:
        for lesson in (
            lesson for lesson in course.pages.values() if any(part in lesson.stem for part in parts)
        ):
            for language in ("en", *languages):
                with using_language(language):
                    path = OURS / lesson.path
                    if lesson.is_exercise:
                        kept.append(Kept(path, editions.for_students(lesson), lesson, language))
                        path = path.parent / "solutions" / path.name
                    kept.append(Kept(path, filled_in(lesson, editions.master(lesson)), lesson, language))
    return kept


def templates(languages: list[str] = LANGUAGES) -> Iterator[tuple[Path, Path]]:
    """Each edition's copy of a template file, and its original."""
    for original in sorted((OURS / "notebooks" / "templates").iterdir()):
        for language in languages:
            yield OURS / edition("notebooks", language) / "templates" / original.name, original
