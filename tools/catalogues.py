"""Gather what needs translating: `python -m tools.catalogues [PART OF A PATH ...]`."""

import sys
from pathlib import Path

from demolab.course import catalogues, editions
from demolab.course.course import OURS, course_in
from demolab.language import CATALOGUES, DECIMAL_MARKS, read_catalogue

LANGUAGES = [language for language in DECIMAL_MARKS if language != "en"]
SHARED = OURS / "notebooks" / "parts" / "shared"


def wanted(language: str) -> dict[Path, list[str]]:
    """Each catalogue of a language, and the texts that belong in it, in order.

    The package has one for each of its folders, and the course one for each lesson.
    """
    texts = {SHARED / f"{language}.po": list(catalogues.texts_of_parts(SHARED))}
    for lesson in course_in(OURS).pages.values():
        path, found = catalogues.of_lesson(lesson, language, editions.read_notebook(lesson.sources()[0].path))
        texts[path] = found
    for module in sorted((OURS / "demolab").rglob("*.py")):
        folder = next(iter(module.relative_to(OURS / "demolab").parent.parts), "inputs")
        texts.setdefault(CATALOGUES / language / f"{folder}.po", []).extend(
            catalogues.texts_of_python(module)
        )
    return {path: found for path, found in texts.items() if found}


def existing(language: str) -> list[Path]:
    return sorted([*(CATALOGUES / language).glob("*.po"), *OURS.glob(f"*/parts/*/{language}.po")])


def update(language: str, parts: list[str]) -> None:
    """A text that moved to another catalogue keeps its translation."""
    known = {text: words for path in existing(language) for text, words in read_catalogue(path).items()}
    texts = wanted(language)
    for path in sorted({*texts, *existing(language)}):
        name = path.relative_to(OURS).as_posix()
        if not any(part in name for part in parts):
            continue
        if path not in texts:
            path.unlink()
        elif waiting := catalogues.update_catalogue(path, language, texts[path], known):
            print(f"{name}: {waiting} to translate")


if __name__ == "__main__":
    for code in LANGUAGES:
        update(code, sys.argv[1:] or [""])
