"""Which of a course's files a lesson's code can read, and so which edits can change what it shows."""

import re
from pathlib import Path

from demolab.course.course import OURS, Course, current_course
from demolab.course.files import companions, files_in
from demolab.course.lesson import FOLDERS, Lesson
from demolab.course.unchanging import remembered
from demolab.language import current_language

# Code seldom reads a picture, so one counts only where the code names it.
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".pdf")


def own_files_read(lesson: Lesson, code: str) -> list[Path]:
    """The lecturer's files that the `code` of a lesson's notebook may read, less any that equal ours.

    Code can import a file, or put its name together, so their notebook may read any file beside it.
    """
    course = current_course()
    folders = [at for at in part_folders(lesson.key, code) if at.parents[2] == course.folder]
    if all(folder.name == "shared" for folder in folders):
        folders = []  # our parts import our own shared ones
    files = [folder / name for folder in folders for name in files_in(folder)]
    files = [path for path in files if path.suffix != ".po" or path.stem == current_language()]
    if lesson.is_held:
        files += [path for path in companions(course).values() if path.suffix.lower() not in _PICTURES]
    return [path for path in files if is_own(course, path)]


def is_own(course: Course, path: Path) -> bool:
    """Whether a file is in a lecturer's folder, and is not a copy of ours."""
    if course.is_ours or not any(path.is_relative_to(course.folder / name) for name in FOLDERS):
        return False
    ours = OURS / path.relative_to(course.folder)
    return not ours.is_file() or ours.read_bytes() != path.read_bytes()


def part_folders(lesson: str, code: str) -> list[Path]:
    """A lesson's parts, the shared ones, and those of any lesson that they or its `code` name in quotes."""
    folders, names = _all_part_folders(current_course()), [lesson, "shared"]
    known = {folder.name for folder in folders}
    names += sorted(quoted_words(code) & known - set(names))
    for name in names:  # the list grows
        paths = (path for folder in folders if folder.name == name for path in folder.rglob("*.py"))
        code = "".join(path.read_text("utf-8", "replace") for path in paths)
        if re.search(r"from \.\.(?!shared\b)", code):  # it imports from another lesson
            return folders
        names += sorted(quoted_words(code) & known - set(names))
    return [folder for folder in folders if folder.name in names]


@remembered
def _all_part_folders(course: Course) -> list[Path]:
    return [at for root in course.roots for name in FOLDERS for at in sorted((root / name).glob("parts/*/"))]


def quoted_words(text: str) -> set[str]:
    """Of Python, or of a notebook's file, where a backslash stands before each double quote of its code."""
    return set(re.findall(r"""["']([^"'\\\n]{1,100})(?=\\?["'])""", text))
