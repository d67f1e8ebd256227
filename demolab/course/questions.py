"""A lesson's questions, as a worksheet."""

from functools import lru_cache, partial
from types import ModuleType

import pandas as pd

from demolab import inputs
from demolab.checking.drawing import Maker
from demolab.checking.worksheet import Worksheet
from demolab.course.cells import Call
from demolab.course.course import current_course
from demolab.data.student_studies import student_key
from demolab.language import _


def worksheet(lesson: str, *, student: str | int | None = None) -> Worksheet:
    """The checked questions of a lesson or exercise, named as in the course's list of lessons.

    A `student` number gives that student's own numbers, or in an exercise a simulated study.
    """
    modules = current_course().lesson(lesson).modules("questions.py")
    key = None if student is None else student_key(student)
    source = "" if key is None else _("Simulated data, for student number {student}.", student=key)
    if not modules or hasattr(modules[-1], "QUESTIONS"):
        makers = [maker for module in modules for maker in module.QUESTIONS]
        return Worksheet(lesson, makers, student=key, source=source)
    data, maker = _exercise(modules[-1], key)
    return Worksheet(lesson, [maker], student=key, data=data, source=source or modules[-1].credit())


def questions_shown(call: Call) -> tuple[Worksheet, list[str]]:
    """The worksheet of a call of `dl.ask` or `dl.overview`, and the names of its questions."""

    def asked(
        lesson: str | Worksheet, name: str | None = None, *, student: str | None = None
    ) -> tuple[Worksheet, list[str]]:
        sheet = lesson if isinstance(lesson, Worksheet) else worksheet(lesson, student=student)
        return sheet, sheet.names if name is None else [inputs.choice("name", name, sheet.names)]

    values, options = call.arguments()
    return asked(*values, **options)


@lru_cache(maxsize=16)
def _exercise(module: ModuleType, student: str | None) -> tuple[pd.DataFrame, Maker]:
    data = module.study(student)
    return data, partial(module.questions, data)
