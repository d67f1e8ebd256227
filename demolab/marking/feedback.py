"""One student's feedback page."""

from demolab.checking import solution
from demolab.checking.display import Block, Feedback, as_html
from demolab.checking.question import Choice
from demolab.checking.worksheet import Worksheet
from demolab.course.assignments import Written
from demolab.course.tables import own_figures
from demolab.exploring.vector import picture_html
from demolab.language import _
from demolab.marking.pages import from_markdown, page, table, tag
from demolab.marking.scoring import Answer
from demolab.marking.written import Marked


def feedback_page(
    title: str,
    sheet: Worksheet,
    questions: dict[str, tuple[float, Answer]],
    written: list[tuple[Written, Marked]],
) -> bytes:
    """`questions` has the marks that each checked question is worth, and how it went."""
    sections: list[tuple[str, float | None, float, str]] = [
        (sheet.posed(name).question.title, answer.score, marks, _question(sheet, name, answer))
        for name, (marks, answer) in questions.items()
    ]
    sections += [
        (_("Written answer {number}", number=number), marked.score, part.marks, _written(part, marked))
        for number, (part, marked) in enumerate(written, start=1)
    ]
    total = sum(score or 0 for _title, score, _most, _body in sections)
    marked_so_far = sum(most for _title, score, most, _body in sections if score is not None)
    waiting = sum(most for _title, score, most, _body in sections if score is None)
    parts = [tag("p", _("Your mark: {score} of {most}", score=total, most=marked_so_far), "total")]
    if waiting:
        parts.append(
            tag("p", _("Marks for written answers that are still to be read: {most}.", most=waiting))
        )
    parts.append(tag("p", sheet.source))
    parts.append(
        table(
            [_("Question"), _("Mark")],
            [[name, _out_of(score, most)] for name, score, most, _body in sections],
        )
    )
    parts += map(picture_html, own_figures(sheet))
    parts += [
        tag("h2", f"{name}: " + _out_of(score, most).replace(" ", "\N{NO-BREAK SPACE}")) + body
        for name, score, most, body in sections
    ]
    return page(title, "".join(parts))


def _out_of(score: float | None, most: float) -> str:
    return _("still to be read") if score is None else _("{score} of {most}", score=score, most=most)


def _question(sheet: Worksheet, name: str, answer: Answer) -> str:
    posed = sheet.posed(name)
    question, text = posed.question, "; ".join(answer.text.strip().splitlines())
    blocks: list[Block] = [
        Feedback.marked(answer.message if text else _("No answer was given."), answer.outcome)
    ]
    if answer.outcome == "follows":
        blocks = [
            Feedback.marked(
                _("Your method is right, on an earlier slip that costs marks only once."), "follows"
            )
        ]
    elif answer.outcome == "wrong" and sheet.verdict(name).outcome == "follows":
        blocks = [
            Feedback.marked(
                _("This follows from your earlier answers, but none of those fits your data."), "wrong"
            )
        ]
    if isinstance(question, Choice):
        text = question.lettered.get(text, text)
        if answer.outcome != "right":
            blocks.append(Feedback(f"{_('The answer:')} {question.lettered[question.right]}"))
    elif posed.working:
        if answer.outcome == "right":
            steps = [step for step in sheet.route(name) if isinstance(step.formula, str | tuple)]
            lines = [solution.method(posed.working, step) for step in steps]
        else:
            lines = [
                _("The worked solution:"),
                *(solution.worked(posed.working, s) for s in sheet.route(name)),
            ]
        blocks += [Feedback("\n".join(lines))] if lines else []
    typed = tag("p", f"{_('Your answer')}: {text}", "typed") if text else ""
    return as_html([question.wording, question.table]) + typed + as_html(blocks)


def _written(part: Written, marked: Marked) -> str:
    answer = (
        tag("p", marked.text, "typed")
        if marked.text
        else as_html([Feedback(_("No answer was given."), "unread")])
    )
    return (
        from_markdown(part.wording) + answer + as_html([Feedback(marked.comment)] if marked.comment else [])
    )
