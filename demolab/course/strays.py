"""Find the files of a course that no lesson uses, which would be passed over or published in silence."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from demolab.course.course import AIDS, Course, our_keys, slug
from demolab.course.datasets import DATA, dataset_files
from demolab.course.dependencies import is_own, quoted_words
from demolab.course.entries import unknown
from demolab.course.files import companions, files_in
from demolab.course.lesson import FOLDERS, key_of
from demolab.errors import FileError
from demolab.language import _

PART_FILES = ("predictions.yaml", "questions.yaml", "table.yaml", "terms.yaml", "formulas.yaml", "about.yaml")


def misnamed_parts(course: Course) -> Iterator[FileError]:
    for parts in (course.folder / name / "parts" for name in FOLDERS):
        for file in files_in(parts):
            if file.suffix.lower() in (".yaml", ".yml") and file.name not in PART_FILES:
                yield FileError(parts / file, 1, unknown(file.name, PART_FILES))


def unused_files(course: Course) -> list[FileError]:
    """These may be meant."""
    finders = (_unlisted_notebooks, _unlisted_parts, _misnamed_data, _unnamed_files)
    return [warning for find in finders for warning in find(course)]


def _unlisted_notebooks(course: Course) -> Iterator[FileError]:
    listed = course.pages if course.is_ours else course.lessons
    used = {path.stem for lesson in listed.values() for *_place, path in lesson.sources()}
    advice = _("This notebook is not in the course. To include it, add it to the lessons in course.toml.")
    for name in FOLDERS:
        for path in sorted((course.folder / name).glob("*.ipynb")):
            if path.stem not in used:
                yield FileError(path, 1, advice)


def _unlisted_parts(course: Course) -> Iterator[FileError]:
    known = (*course.lessons, *map(key_of, course.lessons), *our_keys(), *AIDS, "shared")
    advice = _("A folder of parts needs the name of its lesson.")
    for parts in (course.folder / name / "parts" for name in FOLDERS):
        for folder, file in {file.parts[0]: file for file in files_in(parts)}.items():
            if folder not in known:
                yield FileError(parts / file, 1, f"{advice} {unknown(folder, course.lessons)}")


def _misnamed_data(course: Course) -> Iterator[FileError]:
    """A file such as Lake_trout.xlsx was probably meant to replace our lake-trout.csv, and does not."""
    ours = {name: path for name, path in dataset_files().items() if not is_own(course, path)}
    for file in files_in(course.folder / DATA):
        name = slug(file.name.partition(".")[0])
        if name in ours and file != Path(ours[name].name):
            advice = _(
                "The lessons still use our data, and not this file. To replace ours, save it as CSV, "
                "with the name {name}.",
                name=ours[name].name,
            )
            yield FileError(course.folder / DATA / file, 1, advice)


def _unnamed_files(course: Course) -> Iterator[FileError]:
    """Every file beside the notebooks goes to the students, and a forgotten one may be private."""
    if not (own := [path for path in companions(course).values() if is_own(course, path)]):
        return
    lessons = course.lessons.values()
    paths = [source.path for lesson in lessons for source in lesson.sources()]
    paths += [at / name for lesson in lessons for at in lesson.part_folders for name in files_in(at)]
    paths += [*course.folder.glob("*/parts/shared/*.py"), *(path for path in own if path.suffix == ".py")]
    text = unquote("\n".join(path.read_text("utf-8", "replace") for path in paths))
    stems = quoted_words(text) | set(re.findall(r"\b(?:import|from) (\w+)", text))
    for path in own:
        if path.name not in text and path.stem not in stems:
            advice = _(
                "No lesson names this file, but students will get it. "
                "If it is private, move it out of {folder}.",
                folder=path.relative_to(course.folder).parts[0] + "/",
            )
            yield FileError(path, 1, advice)
