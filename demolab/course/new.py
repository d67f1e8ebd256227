"""The files of a new course folder."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

import nbformat

from demolab.course import editions, running
from demolab.course.course import MANIFEST, OURS, VERSION, course_in, slug, using_course
from demolab.course.entries import read_text
from demolab.course.files import files_in
from demolab.course.lesson import Lesson, edition
from demolab.language import _, current_language


def new_course(name: str, keys: Sequence[str]) -> dict[Path, bytes]:
    """course.toml, and copies of some of our lessons. With none named, it lists them all and copies none."""
    with using_course(course_in(OURS)) as ours:
        files = {
            Path(MANIFEST): _manifest(name, list(dict.fromkeys(keys or ours.lessons)), list(ours.lessons))
        }
        for key in keys:
            files |= _copy_of(ours.lesson(key))
    return files


def _manifest(name: str, lessons: list[str], ours: list[str]) -> bytes:
    settings: list[tuple[str, dict[str, object]]] = [
        (
            _("The format of this file, and a name for the course. Change neither."),
            {"version": VERSION, "id": slug(name)},
        ),
        (_("What students see at the top of each page."), {"title": name}),
        (_("The editions to publish: en, pt or both."), {"languages": [current_language()]}),
        (
            _(
                "The lessons, in order. To add notebooks/frogs.ipynb, list it as frogs. "
                "A lesson that this folder does not hold comes from demolab's own: {lessons}.",
                lessons=", ".join(ours),
            ).replace(". ", ".\n# "),
            {"lessons": lessons},
        ),
    ]
    blocks = (
        f"# {comment}\n"
        + "".join(f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in values.items())
        for comment, values in settings
    )
    return "\n".join(blocks).encode()


def _copy_of(lesson: Lesson) -> dict[Path, bytes]:
    """Its notebook in the language in use, with solutions, and the parts and data that it uses."""
    notebook = running.with_outputs(lesson, editions.master(lesson))
    source, _language = editions.source_of(lesson)
    folder, *rest = source.relative_to(OURS).parts
    originals = [parts / name for parts in lesson.part_folders for name in files_in(parts)]
    shared = OURS / "notebooks" / "parts" / "shared"
    if any(re.search(r"from \.\.shared", read_text(path)) for path in originals if path.suffix == ".py"):
        originals += [shared / name for name in files_in(shared)]
    originals += running.data_used(lesson, notebook).values()
    files = {path.relative_to(OURS): path.read_bytes() for path in originals}
    return files | {
        edition(folder).joinpath(*rest): (nbformat.writes(running.stamped(lesson, notebook)) + "\n").encode()
    }
