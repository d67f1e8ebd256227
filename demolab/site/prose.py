"""A Sphinx extension that folds a lesson's code, Notes and long tables, and links its terms."""

import re
from typing import Any

from docutils import nodes

from demolab.course import reference
from demolab.course.course import current_course
from demolab.course.reference import Term
from demolab.language import _
from demolab.site import aids, navigation
from demolab.site.outputs import MOST_ROWS_UNFOLDED, table_fold

_NOTE = re.compile(r"Not[ea] (\d+)\.")
# The endings that a word trades for its plural, in English or in Portuguese. Any word may add "s" or "es".
_PLURALS = {"y": "ies", "ão": "ões", "l": "is", "m": "ns"}


def setup(app: Any) -> None:
    course = current_course()
    terms = reference.glossary() if "glossary" in course.pages else []
    aid_pages = [lesson.stem for lesson in course.aids.values()]

    def rework(_app: Any, page: nodes.document, name: str) -> None:
        fold_code(page)
        fold_notes(page)
        fold_tables(page)
        if name not in aid_pages and (linked := link_terms(page, terms)):
            page.append(_html(navigation.place_for(linked)))

    app.connect("doctree-resolved", rework)


def fold_code(page: nodes.Element) -> None:
    for block in list(page.findall(nodes.container)):
        if "cell_input" in block["classes"]:
            _fold(block, f'<details class="python"><summary>{_("Show the Python")}</summary>')


def fold_notes(page: nodes.Element) -> None:
    """A Note is a quotation that begins with its number, in bold. One quotation may hold several.

    A code cell tagged "note" is folded away with the Note before it.
    """
    for quotation in list(page.findall(nodes.block_quote)):
        numbers = [_note_number(block) for block in quotation.children]
        if numbers and numbers[0]:
            *earlier, last = list(filter(None, numbers)) or [""]
            summary = _("Note {number}, on the printed text", number=last)
            if earlier:
                summary = _(
                    "Notes {some} and {last}, on the printed text", some=", ".join(earlier), last=last
                )
            _fold(
                quotation, f'<details class="note-fold"><summary>{summary}</summary>', _end_of_note(quotation)
            )


def _end_of_note(quotation: nodes.Element) -> nodes.Element:
    end = quotation
    for block in quotation.parent[quotation.parent.index(quotation) + 1 :]:
        if "tag_note" in block["classes"]:
            end = block
        elif not (isinstance(block, nodes.raw) and block.astext().startswith("<!--")):
            break
    return end


def _note_number(block: nodes.Node) -> str:
    opening = next((part for part in block.children if part.astext()), None)
    found = isinstance(opening, nodes.strong) and _NOTE.match(opening.astext())
    return found[1] if found else ""


def fold_tables(page: nodes.Element) -> None:
    for table in list(page.findall(nodes.table)):
        if (rows := sum(len(body) for body in table.findall(nodes.tbody))) > MOST_ROWS_UNFOLDED:
            _fold(table, table_fold(rows))


def _fold(block: nodes.Element, opening: str, last: nodes.Element | None = None) -> None:
    parent = block.parent
    parent.insert(parent.index(block if last is None else last) + 1, _html("</details>"))
    parent.insert(parent.index(block), _html(opening))


def link_terms(page: nodes.Element, terms: list[Term]) -> list[Term]:
    """Link each term where it first stands in each section, and give those that were found."""
    # The longest name is tried first, so that "at risk" is not taken for "risk".
    names = sorted(((name, term) for term in terms for name in term.names), key=lambda pair: -len(pair[0]))
    if not names:
        return []
    pattern = re.compile(rf"(?<![\w-])(?:{'|'.join(f'({_forms(name)})' for name, _term in names)})(?![\w-])")
    linked: dict[tuple[int, str], Term] = {}
    for text in list(page.findall(nodes.Text)):
        if (section := _section_of(text)) is None:
            continue
        pieces: list[nodes.Node] = []
        end = 0
        for found in pattern.finditer(text):
            term = names[(found.lastindex or 1) - 1][1]
            if (id(section), term.anchor) not in linked:
                linked[id(section), term.anchor] = term
                link = nodes.reference(
                    "", found[0], refuri=aids.address(term), classes=["term"], internal=True
                )
                pieces += [nodes.Text(text[end : found.start()]), link]
                end = found.end()
        if pieces:
            place = next(index for index, child in enumerate(text.parent.children) if child is text)
            text.parent[place : place + 1] = [*pieces, nodes.Text(text[end:])]
    return list({term.anchor: term for term in linked.values()}.values())


def _forms(name: str) -> str:
    """A pattern for a name and its plural. One in capitals, such as SE, is only ever itself."""
    if name.isupper():
        return re.escape(name)
    words = []
    for word in re.split(r"[\s-]+", name):
        forms = [word, f"{word}s", f"{word}es"] if len(word) > 2 else [word]
        forms += [word.removesuffix(one) + many for one, many in _PLURALS.items() if word.endswith(one)]
        words.append("(?i:" + "|".join(re.escape(form).replace("'", "['’]") for form in forms) + ")")
    return r"[\s-]+".join(words)


def _section_of(text: nodes.Text) -> nodes.Element | None:
    """None for words that are not running prose in plain view: headings, links, code, formulas and Notes."""
    place = text.parent
    while isinstance(place, nodes.strong | nodes.emphasis):
        place = place.parent
    if not isinstance(place, nodes.paragraph):
        return None
    while place.parent is not None and not isinstance(place, nodes.section):
        if isinstance(place, nodes.block_quote | nodes.thead):
            return None
        place = place.parent
    return place


def _html(html: str) -> nodes.raw:
    return nodes.raw("", html, format="html")
