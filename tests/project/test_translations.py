"""Each English text has a translation, with the same placeholders, formulas, code, links and numbers."""

import ast
import re

import pytest

from tools import catalogues
from tools.catalogues import FORMULA, LANGUAGES, ROOT, WORDS_IN_FORMULA

SOURCES = {
    "messages": (catalogues.message_catalogue, catalogues.package_texts),
    "notebooks": (catalogues.notebook_catalogue, catalogues.notebook_texts),
}


def fixed_parts(text):
    """What a translation must keep. Numbers may trade a point for a comma."""
    formulas = [WORDS_IN_FORMULA.sub("", formula) for formula in FORMULA.findall(text)]
    prose = FORMULA.sub("", text)
    verbatim = re.findall(
        r"\{[^{}]*\}|`[^`]+`|\]\([^)]+\)|</?\w+>|\w+=[\w'\"]+|^#+ |^- |^> |\|", prose, re.MULTILINE
    )
    numbers = [number.replace(",", ".") for number in re.findall(r"\d+(?:[.,]\d+)?", prose)]
    return sorted(formulas), sorted(verbatim), sorted(numbers)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("source", SOURCES)
def test_the_catalogue_is_in_step_with_the_english(source, language):
    path, texts = SOURCES[source]
    translations = catalogues.read_catalogue(path(language))
    assert set(translations) == {text for text, _file in texts()}, "run python -m tools.catalogues"
    assert [
        text for text, translation in translations.items() if fixed_parts(text) != fixed_parts(translation)
    ] == []


@pytest.mark.parametrize(
    "wrong", ["São 0,6 de {n} em $l_x$", "São 0,5 de {m} em $l_x$", "São 0,5 de {n} em $S_x$"]
)
def test_a_changed_number_placeholder_or_formula_is_noticed(wrong):
    english = fixed_parts("It is 0.5 of {n} at $l_x$")
    assert english == fixed_parts("São 0,5 de {n} em $l_x$") != fixed_parts(wrong)


def test_portuguese_prose_has_decimal_commas():
    for translation in catalogues.read_catalogue(catalogues.notebook_catalogue("pt")).values():
        prose = re.sub(r"`[^`]+`|\b7\.\d+|0\.8 \* l", "", FORMULA.sub("", translation))  # code, and sections
        assert not re.search(r"\d\.\d", prose)


def test_every_message_is_a_literal_that_is_given_its_values():
    known = {text for text, _file in catalogues.package_texts()}
    for path in (ROOT / "demolab").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_":
                message = ast.literal_eval(node.args[0])
                assert message in known
                given = {keyword.arg for keyword in node.keywords}  # None stands for **values
                assert None in given or given == set(re.findall(r"\{(\w+)", message)), message
