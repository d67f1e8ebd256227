"""Our own lessons, for the tests and the benchmark."""

from types import ModuleType

from demolab.course.course import OURS, course_in
from demolab.course.lesson import Lesson

LESSONS = course_in(OURS).lessons


def part(lesson: str, file: str) -> ModuleType:
    """A Python file of a lesson's parts, or of those that are "shared"."""
    return Lesson(lesson, [OURS]).modules(file)[0]
