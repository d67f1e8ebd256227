"""What a page shows of the others: the menu, the pages before and after, the contents, and its terms.

These hold other lessons' titles, counts and meanings. So they are put in after Sphinx has finished, or an
edit of one lesson would make it build every page again.
"""

import re
from typing import Any

from demolab.course import outline, reference
from demolab.course.course import current_course
from demolab.language import _
from demolab.site import aids

# What stands in their place in theme/.
MENU, NEIGHBOURS, CONTENTS = "<!--demolab menu-->", "<!--demolab neighbours-->", "<!--demolab contents-->"
_TERMS = re.compile(r"<!--demolab terms (.*?) -->")


def place_for(terms: list[reference.Term]) -> str:
    """What stands in place of the entries that open over a page."""
    return f"<!--demolab terms {' '.join(term.anchor for term in terms)} -->"


def filled_in(pages: dict[str, str], counts: dict[str, Any]) -> dict[str, str]:
    """`pages` has each page's HTML by its name, and `counts` each lesson's questions and predictions."""
    groups, contents = outline.outline(), aids.contents(None, counts)
    order = [listed for group in groups for listed in group.lessons]
    stems = [lesson.stem for lesson in current_course().pages.values()]
    before, after = dict(zip(stems[1:], order, strict=False)), dict(zip(stems, order[1:], strict=False))
    words = {
        "contents": _("The lessons, and your progress"),
        "previous": _("Previous page"),
        "next": _("Next page"),
    }
    terms = {term.anchor: term for term in reference.glossary()}
    filled = {}
    for stem, html in pages.items():
        menu = aids.render("menu", groups=groups, here=stem, counts=counts, words=words)
        neighbours = aids.render("neighbours", before=before.get(stem), after=after.get(stem), words=words)
        html = _TERMS.sub(lambda found: aids.definitions([terms[name] for name in found[1].split()]), html)
        filled[stem] = html.replace(MENU, menu).replace(NEIGHBOURS, neighbours).replace(CONTENTS, contents)
    return filled
