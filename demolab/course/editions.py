"""A lesson's notebook in the language in use: the lecturer's master, and the students' copy of it."""

import hashlib
import json
import re
from collections.abc import Callable
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

import nbformat
from nbformat import NotebookNode

from demolab.course.course import AIDS, OURS, course_in, current_course
from demolab.course.entries import read_text
from demolab.course.lesson import Lesson, key_of
from demolab.course.translating import translated_notebook
from demolab.course.unchanging import remembered
from demolab.errors import FileError
from demolab.language import _, current_language, read_catalogue

# In the metadata of a notebook that is made from another, and so is never read as a lesson's source.
GENERATED = "demolab_generated"
# A link to another notebook: its words, its address, and any place in it.
LINK = re.compile(r"\[([^\]]+)\]\((?!\w+:)([^)#]+\.ipynb)(#[^)]*)?\)")
# A file that a piece of HTML shows, as in <img src="map.png">.
SOURCE = re.compile(r"""<\w+\b[^>]*?\ssrc=["'](?![\w+]+:|//)([^"'#?]+)""")
_SOLUTION = re.compile(
    r"^[ \t]*#+ ?BEGIN (SOLUTION|HIDDEN TESTS).*?(?:^[ \t]*#+ ?END \1[^\n]*|\Z)", re.M | re.S
)


def read_notebook(path: Path) -> NotebookNode:
    """Validating a notebook takes far longer than reading it, so only its shape is checked."""
    try:
        notebook = nbformat.v4.to_notebook_json(json.loads(read_text(path)))
        for index, cell in enumerate(notebook.cells):
            cell.setdefault("id", f"cell-{index}")
            if not all(isinstance(value, str) for value in (cell.source, cell.cell_type)):
                raise TypeError
        notebook.nbformat_minor = max(notebook.nbformat_minor, 5)  # the first with ids
    except (ValueError, AttributeError, TypeError) as error:
        if isinstance(error, FileError):
            raise
        advice = _(
            "This is not a whole notebook. Open it in JupyterLab and save it, or restore an earlier copy."
        )
        raise FileError(path, getattr(error, "lineno", 1), advice) from None
    return notebook


@remembered
def source_of(lesson: Lesson) -> tuple[Path, str]:
    """The notebook that this edition of a lesson is made from, and the language that it is in."""
    root = lesson.first_source.root
    held = [source for source in lesson.sources() if source.root == root]
    written = (source for source in held if f'"{GENERATED}"' not in read_text(source.path))
    source = next((source for source in written if source.language == current_language()), held[0])
    return source.path, source.language


def master(lesson: Lesson) -> NotebookNode:
    """With its solutions. A lesson that has no translation stays in the language that it has."""
    path, language = source_of(lesson)
    notebook = read_notebook(path)
    if language == "en" != current_language():
        catalogues = (read_catalogue(folder / f"{current_language()}.po") for folder in lesson.part_folders)
        words = {text: translation for catalogue in catalogues for text, translation in catalogue.items()}
        notebook = translated_notebook(notebook, current_language(), words)
    return notebook


def for_students(lesson: Lesson) -> NotebookNode:
    """Without solutions, and with links for a student's folder. Its outputs are left to `running`."""
    notebook = master(lesson)
    notebook.cells = [cell for cell in notebook.cells if "worked" not in cell.metadata.get("tags", [])]
    for cell in notebook.cells:
        stub = "" if cell.cell_type == "code" else _("Write your answer here.")
        cell.source, found = _SOLUTION.subn(stub, cell.source)
        if not found and cell.metadata.get("nbgrader", {}).get("solution"):
            cell.source = stub
        cell.source = cell.source.rstrip()
        if cell.cell_type == "markdown":
            cell.source = relinked(cell.source, lambda other: relative(other.path, lesson.path.parent))
        if "nbgrader" in cell.metadata:
            cell.metadata.nbgrader.update(checksum=_checksum(cell), cell_type=cell.cell_type)
    return notebook


def title_of(notebook: NotebookNode) -> str:
    """Its first heading, or nothing."""
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    heading = re.search(r"^# (.+)", prose, re.MULTILINE)
    return heading[1].strip() if heading else ""


def relinked(markdown: str, address: Callable[[Lesson], str]) -> str:
    """Each link to a lesson with a new address. One to a lesson that was left out becomes its words."""

    def new(link: re.Match[str]) -> str:
        lesson = linked_lesson(link[2])
        if lesson is None:
            return link[0]
        is_listed = lesson.key in current_course().pages
        return f"[{link[1]}]({address(lesson).replace(' ', '%20')}{link[3] or ''})" if is_listed else link[1]

    return LINK.sub(new, markdown)


def linked_lesson(address: str) -> Lesson | None:
    """The lesson, of this course or of ours, whose notebook has the name in an address."""
    course, stem = current_course(), PurePosixPath(unquote(address)).stem
    for key in dict.fromkeys([*course.lessons, *course_in(OURS).lessons, *AIDS]):
        if key in (stem, key_of(stem)):
            lesson = course.lesson(key)
            if any(path.stem == stem for *_place, path in lesson.sources()):
                return lesson
    return None


def without_links(markdown: str) -> str:
    """For a notebook that stands alone: links to other notebooks become their words."""
    return LINK.sub(r"\1", markdown)


def relative(target: Path, folder: Path) -> str:
    return target.name if target.parent == folder else "../" * len(folder.parts) + target.as_posix()


def _checksum(cell: NotebookNode) -> str:
    """What nbgrader's Validate button expects of a cell. The nbgrader package may not be installed."""
    grading = cell.metadata.nbgrader
    graded, solution = bool(grading.get("grade")), bool(grading.get("solution"))
    locked = not solution and (graded or bool(grading.get("locked")))
    parts = [cell.source, cell.cell_type, graded, solution, locked, grading.get("grade_id")]
    parts += [float(grading.get("points", 0))] if graded else []
    return hashlib.md5("".join(map(str, parts)).encode(), usedforsecurity=False).hexdigest()
