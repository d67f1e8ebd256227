"""Which questions a course offers for revision, and in what order. scripts/revision.js orders a page's."""

import random
from collections.abc import Mapping, Sequence

from demolab.course import outline
from demolab.course.course import current_course
from demolab.course.lesson import Lesson

# A lesson's key, and the name of one of its questions.
Asked = tuple[str, str]
# How many other questions are put before one that went wrong is asked again.
GAP = 2


def revision_lessons() -> list[Lesson]:
    """An exercise is left out, since each of its questions carries on from the one before."""
    lessons = current_course().lessons.values()
    return [
        lesson
        for lesson in lessons
        if not any(folder.parents[1].name == "exercises" for folder in lesson.part_folders)
    ]


def left_out(lesson: Lesson) -> list[str]:
    """The questions that cannot be answered away from their lesson."""
    listed = outline.about(lesson).get("not_for_revision")
    return [item.one_of(lesson.entries("questions.yaml")) for item in (listed.items() if listed else ())]


def next_question(
    pool: Sequence[Asked],
    due: Mapping[Asked, float],
    asked_at: Mapping[Asked, float],
    recent: Sequence[Asked],
) -> Asked:
    """First the questions that are `due` again, earliest mistake first; then those not asked for longest.

    Among equals the choice is random, but it avoids the lesson of the question just asked.
    """
    rested = [question for question in pool if question not in recent[-GAP:]]
    rested = rested or [question for question in pool if question not in recent[-1:]] or list(pool)
    if mistakes := [question for question in rested if question in due]:
        return min(mistakes, key=due.__getitem__)
    last_lesson = recent[-1][0] if recent else None
    random.shuffle(rested)
    return min(rested, key=lambda question: (asked_at.get(question, 0), question[0] == last_lesson))
