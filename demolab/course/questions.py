"""A lesson's questions, from its questions.yaml and any functions in its questions.py."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache, partial
from pathlib import Path
from types import ModuleType

from demolab import inputs
from demolab.checking import trials
from demolab.checking.definition import Group, grouped
from demolab.checking.drawing import Maker, Pick
from demolab.checking.fields import QuestionError
from demolab.checking.question import Choice, Question
from demolab.checking.table import TableSheet
from demolab.checking.worksheet import Worksheet
from demolab.course.cells import Call
from demolab.course.course import current_course
from demolab.course.entries import Entry, compiled, read_yaml
from demolab.course.lesson import Lesson, located
from demolab.course.tables import View, exercise_sheet, view_of
from demolab.data.student_studies import student_key
from demolab.errors import FileError
from demolab.language import _, translated

FILE = "questions.yaml"


def worksheet(lesson: str, *, student: str | int | None = None) -> Worksheet:
    """The checked questions of a lesson or exercise, named as in the course's list of lessons.

    A `student` number gives that student's own numbers, or in an exercise a simulated study.
    """
    found = current_course().lesson(lesson)
    key = None if student is None else student_key(student)
    source = "" if key is None else _("Simulated data, for student number {student}.", student=key)
    groups, makers = _loaded(found, key)
    study = groups[0].study if groups else None
    if study is None:
        return Worksheet(lesson, makers, student=key, source=source)
    source = source or groups[0].code.get("credit", str)()
    example = None if key is None else lambda: Worksheet(lesson, _loaded(found, None)[1])
    return exercise_sheet(lesson, makers, student=key, data=study, source=source, example=example)


def questions_shown(call: Call) -> tuple[Worksheet, list[str]]:
    """The worksheet of a call of `dl.ask` or `dl.overview`, and the names of its questions."""

    def asked(
        lesson: str | Worksheet, name: str | None = None, *, student: str | None = None
    ) -> tuple[Worksheet, list[str]]:
        sheet = lesson if isinstance(lesson, Worksheet) else worksheet(lesson, student=student)
        return sheet, sheet.names if name is None else [inputs.choice("name", name, sheet.names)]

    values, options = call.arguments()
    return asked(*values, **options)


def work_shown(call: Call) -> tuple[TableSheet, View]:
    """The worksheet of a call of `dl.show_work`, and its view of the working table."""

    def asked(lesson: str, name: str, *, student: str | None = None) -> tuple[TableSheet, View]:
        return view_of(worksheet(lesson, student=student), name)

    values, options = call.arguments()
    return asked(*values, **options)


def question_faults(lesson: Lesson) -> Iterator[FileError]:
    """The first fault of each question, or of each run of questions that share their numbers."""
    entries = lesson.entries(FILE)
    for group in _loaded(lesson, None)[0]:
        first = entries[group.definitions[0].key]
        if all(entries[own.key].file.parents[3] != lesson.roots[0] for own in group.definitions):
            continue  # a lecturer's course takes these from ours as they stand
        try:
            with located(first.file, first.line):  # for an error in questions.py
                trials.try_usual_numbers(group)
                trials.try_the_ranges(group)
                trials.try_a_draw(group)
        except FileError as fault:
            yield _fault(fault.__cause__, entries) if isinstance(fault.__cause__, QuestionError) else fault


def question_texts(entry: Entry) -> list[str]:
    """All that a translator must translate in one question."""
    fields = entry.named()
    listed = [
        fields[key]
        for key in ("title", "wording", "new_wording", "hints", "praise", "places")
        if key in fields
    ]
    texts = [item.value for field in listed for item in field.items()]
    for key in ("table", "steps"):
        texts += fields[key].named() if key in fields else ()
    for option, reply in fields["options"].named().items() if "options" in fields else ():
        texts += [option, reply.value]
    for key, slip in fields["slips"].named().items() if "slips" in fields else ():
        texts.append(slip.value.get("reply", slip).value if isinstance(slip.value, dict) else key)
    for layout in fields["layouts"].items() if "layouts" in fields else ():
        texts += [remark.value for remark in layout.value.values()] if isinstance(layout.value, dict) else []
    # A lone symbol, such as Nₓ, is the same in every language.
    return [text for text in texts if isinstance(text, str) and re.search("[A-Za-z]{2}", text)]


def _loaded(lesson: Lesson, student: str | None) -> tuple[list[Group], list[Maker]]:
    """The same objects for as long as the files stay the same, so that what they work out can be cached."""
    entries, modules = lesson.entries(FILE), tuple(lesson.modules("questions.py"))
    definitions = json.dumps({name: compiled(entry) for name, entry in entries.items()})
    is_exercise = any(hasattr(module, "study") for module in modules)
    files = tuple(entry.file for entry in entries.values())
    return _groups(definitions, files, modules, student if is_exercise else None)


@lru_cache(maxsize=64)
def _groups(
    definitions: str, files: tuple[Path, ...], modules: tuple[ModuleType, ...], student: str | None
) -> tuple[list[Group], list[Maker]]:
    named = json.loads(definitions)
    file_of = dict(zip(named, files, strict=True))
    code = {name: value for module in modules for name, value in vars(module).items()}
    study = code["study"](student) if "study" in code else None

    def translate(text: str, question: str) -> str:
        return translated(text, file_of[question].parent)

    groups = [Group(group, translate, code, study) for group in grouped(named)]
    return groups, [partial(_made, group, file_of) for group in groups]


def _made(group: Group, file_of: dict[str, Path], pick: Pick) -> list[Question | Choice]:
    try:
        return group(pick)
    except QuestionError as error:
        raise _fault(error, read_yaml(file_of[str(error.keys[0])]).named()) from None


def _fault(error: QuestionError, entries: dict[str, Entry]) -> FileError:
    """At the line that the error's keys lead to, or as near to it as they go."""
    entry = entries[str(error.keys[0])]
    for key in error.keys[1:]:
        if isinstance(entry.value, dict) and key in entry.value:
            entry = entry.value[str(key)]
        elif isinstance(entry.value, list) and isinstance(key, int):
            entry = entry.value[key]
    return entry.fault(str(error))
