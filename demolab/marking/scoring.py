"""Mark one student's work, from their number and the text of their answers alone."""

from typing import NamedTuple

from demolab.checking.hand_in import HandIn, texts_in
from demolab.checking.marking import earns_marks
from demolab.checking.worksheet import Worksheet
from demolab.course.assignments import Assignment


class Answer(NamedTuple):
    """How a checked question went. `outcome` and `message` are those of the verdict on `text`."""

    text: str
    score: float
    outcome: str
    message: str


def score_answers(assignment: Assignment, work: HandIn) -> tuple[Worksheet, dict[str, Answer]]:
    """The student's worksheet, with their answers entered, and how each question that was set went."""
    sheet = assignment.worksheet(work.student)
    answers = {}
    for name, marks in assignment.questions.items():
        texts = texts_in(work.boxes.get(name, {}))
        earning = next((text for text in texts if earns_marks(sheet, name, text)), "")
        text, verdict = earning or "".join(texts[-1:]), sheet.verdict(name)
        if earning:  # even one that is too rounded to tell from a slip, which has the benefit of the doubt
            answers[name] = Answer(
                text, marks, "follows" if verdict.outcome == "follows" else "right", verdict.message
            )
        else:
            answers[name] = Answer(text, 0, "wrong" if text else "unread", verdict.message)
    return sheet, answers
