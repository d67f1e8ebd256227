"""Each English text has a translation, with the same placeholders, formulas, code, links and numbers."""

import ast
import re
from collections import Counter

import pytest

from demolab.course.course import OURS
from demolab.course.translating import FORMULA, WORDS_IN_FORMULA
from demolab.language import CATALOGUES, read_catalogue
from tools import catalogues
from tools.catalogues import LANGUAGES
from tools.lessons import LESSONS

WANTED = {path: texts for language in LANGUAGES for path, texts in catalogues.wanted(language).items()}
# A spreadsheet's functions and separators have names of their own in each language.
# So have those of the working table's formulas.
TABLE = "previous|anterior|running_product|produ[a-z_]+|rows|linhas|iferror|se.erro|sum|soma"
SPREADSHEET = re.compile(rf"`(=[^`]*|[A-Z.]{{3,}}|(?:{TABLE})(?:\([^`]*)?)`")


def fixed_parts(text):
    """What a translation must keep. Numbers may trade a point for a comma."""
    formulas = [WORDS_IN_FORMULA.sub("", formula) for formula in FORMULA.findall(text)]
    prose = SPREADSHEET.sub(lambda found: " ".join(re.findall(r"\d+", found[0])), FORMULA.sub("", text))
    verbatim = re.findall(
        r"\{[^{}]*\}|`[^`]+`|\]\([^)]+\)|</?\w+>|\w+=[\w'\"]+|^#+ |^- |^> |\|", prose, re.MULTILINE
    )
    numbers = [number.replace(",", ".") for number in re.findall(r"\d+(?:[.,]\d+)?", prose)]
    return sorted(formulas), sorted(verbatim), sorted(numbers)


def test_there_is_no_other_catalogue():
    assert {path for language in LANGUAGES for path in catalogues.existing(language)} == set(WANTED)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_message_has_one_translation(language):
    """The package looks a message up in all its catalogues at once."""
    paths = (CATALOGUES / language).glob("*.po")
    pairs = {pair for path in paths for pair in read_catalogue(path).items()}
    assert not [text for text, count in Counter(text for text, _words in pairs).items() if count > 1]


@pytest.mark.parametrize("path", WANTED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_catalogue_is_in_step_with_the_english(path):
    translations = read_catalogue(path)
    assert set(translations) == set(WANTED[path]), "run python -m tools.catalogues"
    assert [
        text for text, translation in translations.items() if fixed_parts(text) != fixed_parts(translation)
    ] == []


@pytest.mark.parametrize(
    "wrong", ["São 0,6 de {n} em $l_x$", "São 0,5 de {m} em $l_x$", "São 0,5 de {n} em $S_x$"]
)
def test_a_changed_number_placeholder_or_formula_is_noticed(wrong):
    english = fixed_parts("It is 0.5 of {n} at $l_x$")
    assert english == fixed_parts("São 0,5 de {n} em $l_x$") != fixed_parts(wrong)


@pytest.mark.parametrize("lesson", LESSONS)
def test_portuguese_prose_has_decimal_commas(lesson):
    for translation in read_catalogue(LESSONS[lesson].part_folders[0] / "pt.po").values():
        prose = re.sub(
            r"`[^`]+`|\{[^{}]*\}|\b7\.\d+|0\.8 \* l", "", FORMULA.sub("", translation)
        )  # code, and sections
        assert not re.search(r"\d\.\d", prose)


def test_every_message_is_a_literal_that_is_given_its_values():
    known = {text for texts in WANTED.values() for text in texts}
    for path in [*OURS.glob("demolab/**/*.py"), *OURS.glob("*/parts/*/*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_":
                message = ast.literal_eval(node.args[0])
                assert message in known
                given = {keyword.arg for keyword in node.keywords}  # None stands for **values
                assert None in given or given == set(re.findall(r"\{(\w+)", message)), message
