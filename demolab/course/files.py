"""A course's other files: those that go beside its notebooks, and those that carry its parts."""

import json
from collections.abc import Iterator
from pathlib import Path

from demolab.course.catalogues import texts_of_parts
from demolab.course.course import MANIFEST, Course
from demolab.course.datasets import DATA
from demolab.course.entries import compiled, read_text, read_yaml
from demolab.course.lesson import FOLDERS, edition
from demolab.course.unchanging import remembered
from demolab.language import DECIMAL_MARKS, read_catalogue

_NOT_FOR_STUDENTS = {"parts", "solutions", "demolab-answers", *DECIMAL_MARKS}


def files_in(folder: Path) -> Iterator[Path]:
    """All the files below a folder, relative to it, less the hidden ones and Python's own."""
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if path.is_file() and not any(part.startswith((".", "__pycache__", "~$")) for part in name.parts):
            yield name


@remembered
def companions(course: Course) -> dict[Path, Path]:
    """The files that go beside a student's notebooks, such as pictures: each one's place and its original."""
    found = {}
    for root in reversed(course.roots):
        for folder in FOLDERS:
            for place in dict.fromkeys([Path(folder), edition(folder)]):
                for name in files_in(root / place):
                    is_our_data = root != course.folder or course.is_ours
                    skipped = _NOT_FOR_STUDENTS | ({DATA.name} if is_our_data else set())
                    if name.suffix != ".ipynb" and name.parts[0] not in skipped:
                        found[edition(folder) / name] = root / place / name
    return found


def parts_in(root: Path, course: Course) -> dict[Path, bytes]:
    """What the `dl.*` calls need of one course folder, to show the lessons of `course` somewhere else."""
    folders = [DATA, *(Path(name, "parts") for name in FOLDERS)]
    files = {
        folder / name: (root / folder / name).read_bytes()
        for folder in folders
        for name in files_in(root / folder)
    }
    manifest = read_text(root / MANIFEST)
    # Its id and title default to the folder's name, which the copy does not have.
    defaults = {"id": course.id, "title": course.title} if root == course.folder else {}
    stated = (
        f"{key} = {json.dumps(text, ensure_ascii=False)}\n"
        for key, text in defaults.items()
        if key not in course.settings
    )
    return files | {Path(MANIFEST): ("".join(stated) + manifest).encode()}


def compiled_parts_in(root: Path, course: Course) -> dict[Path, bytes]:
    """The same, for a browser: it has no reader of YAML or of catalogues, and would be slow at both."""
    files = {}
    for name, content in parts_in(root, course).items():
        if name.suffix == ".yaml":
            name, content = name.with_suffix(".json"), json.dumps(compiled(read_yaml(root / name))).encode()
        elif name.suffix == ".po":
            if name.stem not in course.languages:
                continue
            wanted = set(texts_of_parts((root / name).parent))
            words = {text: words for text, words in read_catalogue(root / name).items() if text in wanted}
            name, content = name.with_suffix(".json"), json.dumps(words).encode()
        files[name] = content
    return files
