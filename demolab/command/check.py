"""`demolab check`: list each fault of a course folder, with its file and line."""

import argparse
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from demolab.command import flags
from demolab.course.course import Course, course_in, current_course, using_course
from demolab.errors import DataError, FileError
from demolab.files import write_over
from demolab.language import _, using_language


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("check", help=_("look for faults in a course"))
    parser.add_argument(
        "folder", nargs="?", type=flags.path, help=_("the course (default: the one you are in)")
    )
    parser.add_argument(
        "--refresh",
        action="store_true",
        help=_("also save fresh outputs in your notebooks, and gather new texts for translation"),
    )
    parser.set_defaults(run=_run)
    return parser


def _run(options: argparse.Namespace) -> int:
    from demolab.course.check import check

    try:
        course = course_in(options.folder) if options.folder else current_course()
    except FileError as fault:
        return _summed_up([fault])
    if course.is_ours and not options.folder and not flags.path(".").resolve().is_relative_to(course.folder):
        course_in(flags.path("."))  # says that there is no course here
    if options.refresh:
        if faults := check(course, outputs=False).faults:
            _print(faults)
            raise DataError(_("Nothing was written. Mend the faults above, and try again."))
        _refresh(course)
    report = check(course)
    _print(report.warnings, _("Warning:") + " ")
    return _summed_up([*report.faults, *report.stale])


def require_sound(course: Course) -> None:
    """For a command that is about to publish a course. Stale outputs are no bar, as it makes them afresh."""
    from demolab.course.check import check

    report = check(course, outputs=not course.is_ours)
    _print([*report.warnings, *report.stale], _("Warning:") + " ")
    _print(report.faults)
    if report.faults:
        raise DataError(_("Nothing was written. Mend the faults above, and try again."))


def _refresh(course: Course) -> None:
    import nbformat

    from demolab.course import catalogues, editions, running

    with using_course(course):
        for lesson in (lesson for lesson in course.lessons.values() if lesson.is_held):
            with using_language("en"):
                path, language = editions.source_of(lesson)
            with using_language(language):
                notebook = running.stamped(lesson, running.with_outputs(lesson, editions.master(lesson)))
            write_over(path.parent, {Path(path.name): f"{nbformat.writes(notebook)}\n".encode()})
            for code in (code for code in course.languages if code != "en"):
                catalogue, texts = catalogues.of_lesson(lesson, code, notebook if language == "en" else None)
                if texts and (waiting := catalogues.update_catalogue(catalogue, code, texts, {})):
                    print(_("{file}: texts to translate: {count}.", file=catalogue, count=waiting))


def _summed_up(faults: list[FileError]) -> int:
    _print(faults)
    print(_("Faults found: {count}.", count=len(faults)) if faults else _("No faults found."))
    return int(bool(faults))


def _print(faults: Iterable[FileError], lead: str = "") -> None:
    for fault in faults:
        name = str(fault.file)
        with suppress(ValueError):  # on another drive
            name = min(name, os.path.relpath(name), key=len)
        print(f"{name}:{fault.line}: {lead}{fault.reason}", flush=True)
