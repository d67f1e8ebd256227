"""The terms and the formulas of a course's lessons, for its glossary and its formula sheet."""

import re
from contextlib import suppress
from typing import NamedTuple

from demolab.course.course import current_course, slug
from demolab.course.entries import Entry
from demolab.course.lesson import Lesson
from demolab.course.translating import FORMULA, WORDS_IN_FORMULA, with_decimal_mark
from demolab.language import _, translated

# The keys of an entry that hold words, and those that hold LaTeX.
_WORDS = ("term", "also", "meaning", "title", "when")
_LATEX = ("symbol", "formula")


class Term(NamedTuple):
    """`names` are the words that open it in a lesson. `symbol` is LaTeX, and `meaning` is Markdown."""

    anchor: str
    term: str
    symbol: str
    meaning: str
    names: list[str]
    lesson: Lesson


class Formula(NamedTuple):
    """`number` is the equation's in a printed text, if it has one. `when` is Markdown."""

    title: str
    latex: str
    number: str
    when: str


def glossary() -> list[Term]:
    """In the alphabetical order of the language in use. Of two entries with one name, the first is kept."""
    terms: dict[str, Term] = {}
    for lesson in current_course().lessons.values():
        for term in terms_of(lesson):
            terms.setdefault(term.anchor, term)
    return sorted(terms.values(), key=lambda term: slug(term.term))


def symbols() -> list[Term]:
    """The terms that have a symbol, in the order of its letters."""
    terms = (term for term in glossary() if term.symbol)
    return sorted(
        terms, key=lambda term: re.sub(r"\\(mathrm|operatorname|bar|hat)|\W", "", term.symbol).lower()
    )


def terms_of(lesson: Lesson) -> list[Term]:
    terms = []
    for name, entry in lesson.entries("terms.yaml").items():
        fields = entry.fields(("term", "meaning"), ("symbol", "also", "link"))
        term = fields["term"].words()
        others = fields["also"].items() if "also" in fields else []
        names = [term, *(word.strip() for other in others for word in other.words().split(","))]
        is_linked = "link" not in fields or fields["link"].flag()
        symbol = _latex(fields["symbol"]) if "symbol" in fields else ""
        anchor = "term-" + "-".join(re.findall(r"[^\W_]+", name))
        meaning = _markdown(fields["meaning"])
        terms.append(Term(anchor, term, symbol, meaning, [*filter(None, names)] if is_linked else [], lesson))
    return terms


def formulas_of(lesson: Lesson) -> list[Formula]:
    formulas = []
    for entry in lesson.entries("formulas.yaml").values():
        fields = entry.fields(("title", "formula", "when"), ("number",))
        number = fields["number"].text() if "number" in fields else ""
        formulas.append(
            Formula(fields["title"].words(), _latex(fields["formula"]), number, _markdown(fields["when"]))
        )
    return formulas


def reference_texts(entry: Entry) -> list[str]:
    """What a translator is given of a term or a formula."""
    fields = entry.named()
    words = [item.text() for key in _WORDS if key in fields for item in fields[key].items()]
    formulas = [_between_dollars(fields[key]) for key in _LATEX if key in fields]
    return words + [formula for formula in formulas if WORDS_IN_FORMULA.search(formula)]


def check_maths(entry: Entry) -> None:
    """Refuse LaTeX that a page could not show. That can be known only where the site can be built."""
    with suppress(ImportError):
        from math_core import LatexError, LatexToMathML

        for key, field in entry.named().items():
            texts = [_between_dollars(field)] if key in _LATEX else [item.text() for item in field.items()]
            for formula in FORMULA.findall(" ".join(texts)):
                try:
                    LatexToMathML(fancy_error=False).convert_with_local_state(
                        formula.strip("$"), displaystyle=True
                    )
                except LatexError as error:
                    advice = _(
                        "This formula cannot be shown ({reason}). "
                        "Mend its LaTeX, and put it in single quotes.",
                        reason=error,
                    )
                    raise field.fault(advice) from None


def _between_dollars(entry: Entry) -> str:
    """The author may have typed them, or not."""
    return f"${entry.text().strip('$ ')}$"


def _latex(entry: Entry) -> str:
    return with_decimal_mark(translated(_between_dollars(entry), entry.file.parent)).strip("$")


def _markdown(entry: Entry) -> str:
    return with_decimal_mark(entry.words())
