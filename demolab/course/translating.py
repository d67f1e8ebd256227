"""Put a notebook into another language, a paragraph at a time. Names in Python stay English."""

import copy
import io
import re
import tokenize
from collections.abc import Callable, Mapping

from nbformat import NotebookNode

from demolab.language import DECIMAL_MARKS, current_language

FORMULA = re.compile(r"\$\$.+?\$\$|\$.+?\$", re.DOTALL)
WORDS_IN_FORMULA = re.compile(r"\\text\{.*?\}|\\mathrm\{(?:SD|SE|DP|EP)\}")
# A string of a code cell is for reading, not a name or an option, if it has these marks.
_PROSE = re.compile(r"[a-z]{3}.* | .*[a-z]{3}|:$|SD =")
# How a cell begins that can be run alone.
_IMPORT = "import demolab as dl\n\n"
# The tags of the cells that are written afresh in each language, and so need no translation.
LISTINGS = ("contents", "glossary", "formulas")


def translated_notebook(original: NotebookNode, language: str, catalogue: Mapping[str, str]) -> NotebookNode:
    """What the catalogue lacks stays as it is."""
    notebook = copy.deepcopy(original)
    choice = f'dl.set_language("{language}")'
    for cell in notebook.cells:
        cell.source = translate_cell(cell, lambda text: catalogue.get(text, text))
        if cell.cell_type == "markdown":
            cell.source = re.sub(
                r"\]\(((?:\.\./)+)(notebooks|exercises)/", rf"](../\1\2/{language}/", cell.source
            )
            if catalogue and DECIMAL_MARKS[language] == ",":
                cell.source = FORMULA.sub(_with_decimal_commas, cell.source)
        else:
            cell.source = cell.source.replace(_IMPORT, f"{_IMPORT}{choice}\n")
    first = next((cell for cell in notebook.cells if "import demolab as dl" in cell.source), None)
    if first and first.cell_type == "code" and choice not in first.source:
        first.source += f"\n\n{choice}"
    return notebook


def translate_cell(cell: NotebookNode, translate: Callable[[str], str]) -> str:
    """A cell's source, with each paragraph, comment and prose string passed through `translate`."""
    if cell.cell_type == "code":
        return _translate_code(cell.source, translate)
    if set(LISTINGS) & set(cell.metadata.get("tags", [])):
        return cell.source
    return "\n\n".join(
        translate(block) if _has_words(block) else block for block in cell.source.split("\n\n")
    )


def _has_words(block: str) -> bool:
    if block.startswith(("```", "### BEGIN", "### END")):
        return False
    prose = re.sub(r"<[^>]+>", "", FORMULA.sub("", block))
    return bool(re.search(r"[A-Za-z]{2}", prose) or WORDS_IN_FORMULA.search(block))


def _translate_code(source: str, translate: Callable[[str], str]) -> str:
    """Comments and one-line prose strings. Commented-out code and nbgrader's markers stay."""
    lines = source.split("\n")
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(source).readline))
    except (tokenize.TokenError, SyntaxError):
        return source  # running the notebook reports it
    for token in reversed(tokens):
        (row, start), (last_row, end) = token.start, token.end
        if token.type == tokenize.COMMENT and re.match(r"# (?!\w+\.\w+\()", token.string):
            new = "# " + translate(token.string[2:])
        elif token.type == tokenize.STRING and row == last_row and token.string[0] == '"':
            text = token.string[1:-1]
            new = f'"{translate(text)}"' if _PROSE.search(text) else token.string
        else:
            continue
        lines[row - 1] = lines[row - 1][:start] + new + lines[row - 1][end:]
    return "\n".join(lines)


def with_decimal_mark(markdown: str) -> str:
    """A text with the decimal mark of the language in use in its formulas."""
    has_commas = DECIMAL_MARKS[current_language()] == ","
    return FORMULA.sub(_with_decimal_commas, markdown) if has_commas else markdown


def _with_decimal_commas(formula: re.Match[str]) -> str:
    return re.sub(r"(\\tag\{.*?\})|(?<=\d)\.(?=\d)", lambda found: found[1] or "{,}", formula[0])
