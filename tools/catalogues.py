"""Gather what needs translating into gettext catalogues: `python -m tools.catalogues`."""

import io
import re
import tokenize
from collections.abc import Callable, Iterator
from pathlib import Path

import nbformat
from babel.messages import Catalog, extract, pofile

from demolab.language import CATALOGUES, DECIMAL_MARKS

ROOT = Path(__file__).parents[1]
LANGUAGES = [language for language in DECIMAL_MARKS if language != "en"]
FORMULA = re.compile(r"\$\$.+?\$\$|\$.+?\$", re.DOTALL)
# A string of a code cell is for reading, not a name or an option, if it has these marks.
PROSE = re.compile(r"[a-z]{3}.* | .*[a-z]{3}|:$|SD =")
WORDS_IN_FORMULA = re.compile(r"\\text\{.*?\}|\\mathrm\{(?:SD|SE|DP|EP)\}")


def sources() -> list[Path]:
    """The English notebooks that all others come from: the lessons and the exercise masters."""
    return sorted(ROOT.glob("notebooks/*.ipynb")) + sorted(ROOT.glob("exercises/solutions/*.ipynb"))


def notebook_catalogue(language: str) -> Path:
    return ROOT / "translations" / f"{language}.po"


def message_catalogue(language: str) -> Path:
    return CATALOGUES / language / "demolab.po"


def translate_cell(cell: nbformat.NotebookNode, translate: Callable[[str], str]) -> str:
    """A cell's source, with each paragraph, comment and prose string passed through `translate`."""
    if cell.cell_type == "code":
        return _translate_code(cell.source, translate)
    return "\n\n".join(
        translate(block) if _has_words(block) else block for block in cell.source.split("\n\n")
    )


def notebook_texts() -> Iterator[tuple[str, str]]:
    """Each text of the notebooks, and the file that it is in."""
    for path in sources():
        texts: list[str] = []
        for cell in nbformat.read(path, 4).cells:
            translate_cell(cell, lambda text, found=texts: found.append(text) or text)
        yield from ((text, path.relative_to(ROOT).as_posix()) for text in texts)


def package_texts() -> Iterator[tuple[str, str]]:
    """Each message of the package, and the file that it is in."""
    for path in sorted((ROOT / "demolab").rglob("*.py")):
        for _line, text, *_rest in extract.extract_from_file("python", path, keywords={"_": None}):
            yield text, path.relative_to(ROOT).as_posix()


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations; a fuzzy one still has to be checked."""
    with path.open("rb") as file:
        return {m.id: m.string for m in pofile.read_po(file) if m.id and m.string and not m.fuzzy}


def update(path: Path, language: str, texts: Iterator[tuple[str, str]]) -> None:
    """Add new texts, drop unused ones, and mark as fuzzy those whose English has changed."""
    template = Catalog()
    for text, file in texts:
        template.add(text, locations=[(file, 0)])
    if path.exists():
        with path.open("rb") as file:
            catalogue = pofile.read_po(file)
    else:
        catalogue = Catalog(locale=language, project="demolab", header_comment="", fuzzy=False)
    catalogue.update(template, update_creation_date=False)
    catalogue.msgid_bugs_address = catalogue.last_translator = catalogue.language_team = "demolab"
    catalogue.version, catalogue.revision_date = "1", catalogue.creation_date
    for message in catalogue:
        message.flags &= {"fuzzy"}
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        pofile.write_po(file, catalogue, width=110, ignore_obsolete=True, include_lineno=False)
    waiting = sum(1 for message in catalogue if message.id and (message.fuzzy or not message.string))
    print(f"{path.relative_to(ROOT)}: {waiting} to translate")


def _has_words(block: str) -> bool:
    if block.startswith(("```", "### BEGIN", "### END")):
        return False
    prose = re.sub(r"<[^>]+>", "", FORMULA.sub("", block))
    return bool(re.search(r"[A-Za-z]{2}", prose) or WORDS_IN_FORMULA.search(block))


def _translate_code(source: str, translate: Callable[[str], str]) -> str:
    """Comments and one-line prose strings. Commented-out code and nbgrader's markers stay."""
    lines = source.split("\n")
    for token in reversed(list(tokenize.generate_tokens(io.StringIO(source).readline))):
        (row, start), (last_row, end) = token.start, token.end
        if token.type == tokenize.COMMENT and not re.match(r"###|# \w+\.\w+\(", token.string):
            new = "# " + translate(token.string[2:])
        elif token.type == tokenize.STRING and row == last_row and token.string[0] == '"':
            text = token.string[1:-1]
            new = f'"{translate(text)}"' if PROSE.search(text) else token.string
        else:
            continue
        lines[row - 1] = lines[row - 1][:start] + new + lines[row - 1][end:]
    return "\n".join(lines)


if __name__ == "__main__":
    for code in LANGUAGES:
        update(message_catalogue(code), code, package_texts())
        update(notebook_catalogue(code), code, notebook_texts())
