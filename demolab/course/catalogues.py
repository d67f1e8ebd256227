"""Gather a lesson's texts into the one file that holds its translation."""

import ast
import difflib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from nbformat import NotebookNode

from demolab.course.entries import read_text, read_yaml
from demolab.course.explorers import prediction_texts
from demolab.course.lesson import FOLDERS, Lesson
from demolab.course.outline import about_texts
from demolab.course.questions import question_texts
from demolab.course.reference import reference_texts
from demolab.course.tables import table_texts
from demolab.course.translating import translate_cell

# For each YAML file of a lesson, the function that gives the texts of one of its entries.
TEXTS_IN = {
    "predictions.yaml": prediction_texts,
    "questions.yaml": question_texts,
    "table.yaml": table_texts,
    "terms.yaml": reference_texts,
    "formulas.yaml": reference_texts,
}


def texts_of_notebook(notebook: NotebookNode) -> list[str]:
    texts: list[str] = []

    def note(text: str) -> str:
        texts.append(text)
        return text

    for cell in notebook.cells:
        translate_cell(cell, note)
    return texts


def texts_of_parts(folder: Path) -> Iterator[str]:
    for file, texts_of in TEXTS_IN.items():
        for entry in read_yaml(folder / file).named().values():
            yield from texts_of(entry)
    yield from about_texts(read_yaml(folder / "about.yaml"))
    for path in sorted(folder.glob("*.py")):
        yield from texts_of_python(path)


def texts_of_python(path: Path) -> list[str]:
    """What a file passes through `_()`, in order."""
    found = []
    for node in ast.walk(ast.parse(read_text(path), path)):
        match node:
            case ast.Call(ast.Name("_"), [ast.Constant(str(text))]):
                found.append((node.lineno, node.col_offset, text))
    return [text for _line, _column, text in sorted(found)]


def update_catalogue(path: Path, language: str, texts: Sequence[str], known: Mapping[str, str]) -> int:
    """Add new texts and drop unused ones, and say how many wait for a translator.

    A text that is `known` from elsewhere gets that translation. An edited one keeps its old one, as fuzzy.
    """
    import polib

    old = {entry.msgid: entry for entry in (polib.pofile(str(path)) if path.exists() else [])}
    dropped = {text: entry.msgstr for text, entry in old.items() if entry.msgstr and text not in texts}
    catalogue = polib.POFile(wrapwidth=110)
    catalogue.metadata = {"Language": language, "Content-Type": "text/plain; charset=utf-8"}
    for text in dict.fromkeys(texts):
        if text in old and (old[text].translated() or text not in known):
            catalogue.append(old[text])
        elif text in known or not (alike := difflib.get_close_matches(text, dropped, 1)):
            catalogue.append(polib.POEntry(msgid=text, msgstr=known.get(text, "")))
        else:
            catalogue.append(polib.POEntry(msgid=text, msgstr=dropped[alike[0]], flags=["fuzzy"]))
    path.parent.mkdir(parents=True, exist_ok=True)
    catalogue.save(str(path), newline="\n")
    return len(catalogue) - len(catalogue.translated_entries())


def of_lesson(lesson: Lesson, language: str, notebook: NotebookNode | None) -> tuple[Path, list[str]]:
    """Where the course keeps a lesson's translation, and the texts that belong in it."""
    folder = lesson.roots[0] / FOLDERS[lesson.is_exercise] / "parts" / lesson.key
    folder = next((own for own in lesson.part_folders if own.parents[2] == lesson.roots[0]), folder)
    return folder / f"{language}.po", [
        *(texts_of_notebook(notebook) if notebook else ()),
        *texts_of_parts(folder),
    ]
