"""The cells that list what a course holds: its contents, its glossary and its formulas.

Such a cell is known by its tag. It is written afresh for each course and language, and needs no Python.
"""

from nbformat import NotebookNode

from demolab.course import editions, outline, reference
from demolab.course.course import current_course
from demolab.course.lesson import Lesson
from demolab.course.translating import LISTINGS
from demolab.language import _


def filled_in(lesson: Lesson, notebook: NotebookNode) -> NotebookNode:
    writers = dict(zip(LISTINGS, (_contents, _glossary, _formulas), strict=True))
    for cell in notebook.cells:
        for tag in writers.keys() & cell.metadata.get("tags", []) if cell.cell_type == "markdown" else ():
            remark = _("demolab writes this cell from the course's files, so edits here are lost.")
            cell.source = "\n\n".join([f"<!-- {remark} -->", *writers[tag](lesson)])
    return notebook


def _link(target: Lesson, origin: Lesson) -> str:
    address = editions.relative(target.path, origin.path.parent).replace(" ", "%20")
    return f"[{outline.title(target)}]({address})"


def _contents(origin: Lesson) -> list[str]:
    blocks = []
    for heading, lessons in outline.outline():
        lines = [
            f"- {_link(lesson, origin)}" + f" (**{label}**)" * bool(label) + f": {summary}" * bool(summary)
            for lesson, _title, summary, label in lessons
            if lesson.key != origin.key
        ]
        blocks += [f"### {heading}"] * bool(heading and lines) + ["\n".join(lines)] * bool(lines)
    return blocks


def _glossary(origin: Lesson) -> list[str]:
    blocks = ["## " + _("Terms")]
    for term in reference.glossary():
        symbol = f", ${term.symbol}$" if term.symbol else ""
        source = _("See {lesson}.", lesson=_link(term.lesson, origin))
        blocks.append(f"**{term.term}**{symbol}: {term.meaning} {source}")
    if rows := [f"| ${term.symbol}$ | {term.term} |" for term in reference.symbols()]:
        head = [f"| {_('Symbol')} | {_('Meaning')} |", "| --- | --- |"]
        blocks += ["## " + _("Symbols"), "\n".join(head + rows)]
    return blocks


def _formulas(origin: Lesson) -> list[str]:
    blocks = []
    for lesson in current_course().lessons.values():
        formulas = reference.formulas_of(lesson)
        blocks += [f"## {_link(lesson, origin)}"] * bool(formulas)
        for formula in formulas:
            number = rf" \tag{{{formula.number}}}" if formula.number else ""
            blocks += [f"**{formula.title}.** {formula.when}", f"$${formula.latex}{number}$$"]
    return blocks
