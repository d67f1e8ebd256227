"""Find what is wrong in a course folder, before a student does."""

import difflib
import re
import string
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from nbformat import NotebookNode

from demolab.course import editions, outline, reference, revision, running, strays
from demolab.course.assignments import assignments
from demolab.course.catalogues import texts_of_parts
from demolab.course.cells import Call, Cell, read_cells
from demolab.course.course import OURS, Course, our_keys, using_course
from demolab.course.datasets import DATA, columns_in
from demolab.course.dependencies import is_own
from demolab.course.entries import line_of, read_text, unknown
from demolab.course.explorers import explorer_shown, explorers_of, predictions_of
from demolab.course.files import companions
from demolab.course.lesson import FOLDERS, Lesson, key_of, located
from demolab.course.questions import question_faults, questions_shown, work_shown, worksheet
from demolab.course.translating import FORMULA
from demolab.course.unchanging import files_unchanging
from demolab.errors import DataError, FileError
from demolab.exploring.explorer import Explorer
from demolab.language import _, read_catalogue, using_language

_ADDRESS = re.compile(r"\]\((?![\w+]+:|#)<?([^)#>]+?)>?(?:#[^)]*)?(?: \"[^)]*\")?\)")


class Report:
    """A course cannot be published with `faults`. It can with `stale` outputs, which are then made afresh.

    `warnings` are of things that may be meant.
    """

    def __init__(self) -> None:
        self.faults: list[FileError] = []
        self.stale: list[FileError] = []
        self.warnings: list[FileError] = []

    def add(self, fault: FileError) -> None:
        if str(fault) not in map(str, self.faults):
            self.faults.append(fault)

    @contextmanager
    def noting(self, file: Path) -> Iterator[None]:
        """Note a block's error and go on. One that names no place of its own is put down to `file`."""
        try:
            with located(file):
                yield
        except FileError as fault:
            self.add(fault)


def check(course: Course, *, outputs: bool = True) -> Report:
    """Comparing the saved `outputs` runs each notebook that has changed."""
    report = Report()
    with using_course(course), files_unchanging():
        for read in (lambda: course.title, lambda: course.subtitle, lambda: course.languages):
            with report.noting(course.manifest.file):
                read()
        for path in sorted((course.folder / DATA).glob("*.csv")):
            with report.noting(path):
                columns_in(path)
        with report.noting(course.manifest.file):
            found = [lesson for lesson in course.lessons.values() if _is_found(course, lesson, report)]
            if len(found) == len(course.lessons):  # or else a misspelt lesson's files would seem to be strays
                report.faults += strays.misnamed_parts(course)
                report.warnings += strays.unused_files(course)
            for lesson in found:
                with report.noting(course.manifest.file):
                    _check_lesson(course, lesson, report, outputs=outputs)
        if not report.faults:
            with report.noting(course.manifest.file):
                outline.outline()
        if not report.faults:  # or else a lesson's fault would be told again, as its assignment's
            with report.noting(course.manifest.file):
                for assignment in assignments().values():
                    with report.noting(course.manifest.file):
                        assignment.check()
    return report


def _is_found(course: Course, lesson: Lesson, report: Report) -> bool:
    if not lesson.sources():
        notebooks = [path.stem for name in FOLDERS for path in (course.folder / name).glob("*.ipynb")]
        known = dict.fromkeys([*our_keys(), *(stem for stem in notebooks if key_of(stem) not in our_keys())])
        entry = next(item for item in course.settings["lessons"].items() if lesson.key in item.text())
        report.add(entry.fault(_("No notebook has this lesson's name.") + " " + unknown(lesson.key, known)))
    return bool(lesson.sources())


def _check_lesson(course: Course, lesson: Lesson, report: Report, *, outputs: bool) -> None:
    notebook, faults_before = editions.master(lesson), len(report.faults)
    source, language = editions.source_of(lesson)
    own_parts = [folder for folder in lesson.part_folders if folder.parents[2] == course.folder]
    own_data = _replaced_data(course, lesson, notebook, report)
    if not (lesson.is_held or own_parts or own_data):
        return  # it is ours as it stands
    if not editions.title_of(notebook):
        report.add(
            FileError(source, 1, _("This has no title. Begin it with a markdown cell such as: # Frogs"))
        )
    _check_parts(course, lesson, report, thoroughly=not course.is_ours)
    for folder in own_parts:
        for code in course.languages:
            with report.noting(folder / f"{code}.po"):
                _check_catalogue(folder / f"{code}.po", report)
    faults_in_parts = len(report.faults) > faults_before
    for cell in read_cells(editions.for_students(lesson)):
        if cell.node.cell_type == "markdown":
            _check_links(course, lesson, cell, report)
        elif not faults_in_parts:
            _check_cell(lesson, cell, report)
    if outputs and lesson.is_held and len(report.faults) == faults_before:
        with using_language(language):
            _check_outputs(lesson, report)


def _replaced_data(course: Course, lesson: Lesson, notebook: NotebookNode, report: Report) -> bool:
    """Whether the lesson uses a lecturer's data in place of ours. Its words must then change too."""
    found = False
    for path in running.data_used(lesson, notebook).values() if not course.is_ours else ():
        if is_own(course, path) and (OURS / path.relative_to(course.folder)).is_file():
            found, original = True, Lesson(lesson.key, [OURS])
            if original.sources() and _prose(editions.master(original)) == _prose(notebook):
                advice = _(
                    "These data replace ours, but the text of lesson {lesson} still describes ours. "
                    "Rewrite what its notebook, predictions and questions say of them.",
                    lesson=lesson.key,
                )
                report.warnings.append(FileError(path, 1, advice))
    return found


def _prose(notebook: NotebookNode) -> list[str]:
    return [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]


def _check_parts(course: Course, lesson: Lesson, report: Report, *, thoroughly: bool) -> None:
    folder = (lesson.part_folders or [course.folder])[-1]
    with report.noting(folder / "explorers.py"):
        for make in explorers_of(lesson.key).values():
            with report.noting(folder / "explorers.py"):
                _try_explorer(make(), thoroughly=thoroughly)
    with report.noting(folder / "predictions.yaml"):
        for read in predictions_of(lesson.key).values():
            with report.noting(folder / "predictions.yaml"):
                read()
    with report.noting(folder / "questions.yaml"):
        for fault in question_faults(lesson) if thoroughly else ():
            report.add(fault)
        worksheet(lesson.key)
    for file, entries_of in (("terms.yaml", reference.terms_of), ("formulas.yaml", reference.formulas_of)):
        with report.noting(folder / file):
            entries_of(lesson)
            for entry in lesson.entries(file).values():
                reference.check_maths(entry)
    with report.noting(folder / "about.yaml"):
        outline.output_words(lesson)
        revision.left_out(lesson)


def _try_explorer(explorer: Explorer, *, thoroughly: bool = True) -> None:
    """It must draw at its start, and with each control at either end."""
    explorer.picture()
    for name, control in explorer.controls.items() if thoroughly else ():
        for value in (control.values[0], control.values[-1]):
            explorer.picture(**{name: value})


def _check_catalogue(path: Path, report: Report) -> None:
    """A translation with another field than the original's could not be filled in."""

    def fields(text: str) -> set[str | None]:
        return {name for _words, name, *_format in string.Formatter().parse(FORMULA.sub("", text))}

    catalogue = read_catalogue(path)
    for text in set(texts_of_parts(path.parent)) & set(catalogue):
        try:
            fits = fields(catalogue[text]) <= fields(text) | {None}
        except ValueError:
            fits = False
        if not fits:
            advice = _("This translation's curly brackets differ from the original's. Copy them as they are.")
            report.add(FileError(path, line_of(read_text(path), catalogue[text][:25]), advice))


def _check_links(course: Course, lesson: Lesson, cell: Cell, report: Report) -> None:
    beside = {name.as_posix() for name in companions(course)}
    prose = re.sub(r"```.*?```|`[^`]*`|\$[^$]*\$", "", cell.node.source, flags=re.S)
    for address in [*_ADDRESS.findall(prose), *editions.SOURCE.findall(prose)]:
        place = (lesson.path.parent / unquote(address)).as_posix()
        if not editions.linked_lesson(address) and place not in beside:
            source, _language = editions.source_of(lesson)
            names = [other.path.name for other in course.lessons.values() if other.sources()]
            nearest = difflib.get_close_matches(address, [*names, *beside], 1)
            advice = _("The link to {address} leads to no lesson or file of this course.", address=address)
            advice += "".join(" " + _("Did you mean {name}?", name=name) for name in nearest)
            report.add(FileError(source, line_of(read_text(source), address), advice))


def _check_cell(lesson: Lesson, cell: Cell, report: Report) -> None:
    fault: Callable[[str], FileError] = partial(running.fault_in, lesson, cell.node)
    if "notebook-only" in cell.tags:
        return
    if cell.buried or re.search(r"\b(ipywidgets|interact(ive)?\()", cell.node.source):
        advice = _(
            "This cell cannot come alive on the site. Call {function} on a line of its own, outside any loop "
            "or function, or give the cell the tag notebook-only.",
            function=f"dl.{cell.buried or 'own_explorer'}",
        )
        report.add(fault(advice))
    for call in cell.calls:
        try:
            _try_call(call)
        except FileError as error:
            report.add(error)
        except Exception as error:
            reason = str(error) if isinstance(error, DataError) else f"{type(error).__name__}: {error}"
            if isinstance(error, ModuleNotFoundError):
                reason += ". " + _(
                    "If that is a file of your own, put its code in the notebook, or in the lesson's parts."
                )
            report.add(fault(_("This cell cannot come alive on the site. {reason}", reason=reason)))


def _try_call(call: Call) -> Any:
    if call.function in ("ask", "overview"):
        return questions_shown(call)
    if call.function == "show_work":
        sheet, view = work_shown(call)
        return view.picture(sheet)
    if call.function == "data_desk":
        return call.arguments()
    return _try_explorer(explorer_shown(call).explorer, thoroughly=call.function == "own_explorer")


def _check_outputs(lesson: Lesson, report: Report) -> None:
    """A cell that was never run has nothing that could mislead."""
    saved = editions.master(lesson)
    fresh = running.with_outputs(lesson, editions.master(lesson))
    for before, now in zip(running.code_cells(saved), running.code_cells(fresh), strict=True):
        if before.outputs and running.output_text(before) != running.output_text(now):
            advice = _(
                "This cell's saved output is stale: it now gives another. Run the notebook and save it, "
                "or run demolab check --refresh. Then see whether the text around it still holds."
            )
            report.stale.append(running.fault_in(lesson, before, advice))
