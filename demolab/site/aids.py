"""The HTML of what is gathered from all the lessons: contents, glossary, formula sheet and revision."""

from collections.abc import Callable
from functools import partial
from typing import Any
from urllib.parse import quote

from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from demolab.course import outline, reference
from demolab.course.cells import Call
from demolab.course.course import current_course
from demolab.course.lesson import Lesson
from demolab.course.reference import Term
from demolab.course.revision import left_out, revision_lessons
from demolab.language import _
from demolab.site import formulas, parts, sources

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).use(
    dollarmath_plugin, renderer=lambda latex, _options: formulas.inline(latex)
)


def page(lesson: Lesson) -> str:
    return quote(f"{lesson.stem}.html")


def address(term: Term) -> str:
    return f"{page(current_course().pages['glossary'])}#{term.anchor}"


def contents(here: Lesson | None, counts: dict[str, dict[str, Any]]) -> str:
    """Every page but the one that it stands on. `counts` has each one's questions and predictions."""
    return render(
        "contents",
        groups=outline.outline(),
        here=here and here.key,
        counts=counts,
        questions=_("Questions: {done} of {count}", done="{done}", count="{count}"),
        predictions=_("Predictions: {done} of {count}", done="{done}", count="{count}"),
    )


def glossary() -> str:
    return render(
        "glossary",
        terms=reference.glossary(),
        symbols=reference.symbols(),
        search=_("Find a term"),
        nothing=_("No term has those letters."),
        headings=(_("Terms"), _("Symbols")),
    )


def definitions(terms: list[Term]) -> str:
    """The entries that open over a lesson's page."""
    return render("definitions", terms=terms, address=address, glossary=_("Glossary"), close=_("Close"))


def formula_sheet() -> str:
    lessons = [(lesson, reference.formulas_of(lesson)) for lesson in current_course().lessons.values()]
    return render(
        "formulas",
        lessons=[(lesson, found) for lesson, found in lessons if found],
        symbols=reference.symbols(),
        heading=_("Symbols"),
        print=_("Print the sheet"),
    )


def revision(calls_of: Callable[[Lesson], list[Call]]) -> str:
    """It holds each question that a lesson's page asks, for the script to show one at a time."""

    def forms_of(lesson: Lesson) -> str:
        calls = (call for call in calls_of(lesson) if call.function == "ask")
        return "".join(parts.questions(call, left_out(lesson)) for call in calls)

    forms = {
        lesson: sources.reused(lesson, "revision", partial(forms_of, lesson)) for lesson in revision_lessons()
    }
    lessons = [(lesson, html) for lesson, html in forms.items() if html]
    words = {
        "lessons": _("Lessons to revise"),
        "all": _("Tick all"),
        "none": _("Tick none"),
        "no_lesson": _("Choose at least one lesson."),
        "start": _("Start revising"),
        "next": _("Next question"),
        "heading": _("Question {number}", number="{number}"),
        "again": _("You got this question wrong before."),
        "origin": _("Which lesson is this from?"),
        "due": _("Questions that went wrong, and are still to be got right: {count}.", count="{count}"),
    }
    return render("revision", lessons=lessons, words=words)


def render(template: str, **values: Any) -> str:
    """For a template that shows lessons' titles and addresses, Markdown or formulas."""
    return parts.render(
        template,
        page=page,
        title=outline.title,
        markdown=lambda text: Markup(_MARKDOWN.renderInline(text)),
        inline=lambda latex: Markup(formulas.inline(latex)),
        displayed=lambda latex: Markup(formulas.displayed(latex)),
        **values,
    )
