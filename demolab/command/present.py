"""`demolab present`: walk a class through one lesson, a screen at a time, with live sliders and no code."""

import argparse
import tempfile
import textwrap
from pathlib import Path
from typing import Any

from demolab.command import flags
from demolab.command.servers import Server, need_extra
from demolab.course import editions
from demolab.course.cells import read_cells
from demolab.course.course import current_course
from demolab.course.explorers import explorer_shown
from demolab.course.lesson import Lesson, located
from demolab.language import _


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("present", help=_("show a lesson to a class, without code"))
    parser.add_argument("lesson", nargs="?", help=_("its number or letter; with none, list them"))
    parser.add_argument("--notes", action="store_true", help=_("only print the lecturer's notes"))
    flags.add_server_flags(parser)
    flags.add_course_flag(parser)
    parser.set_defaults(run=_run)
    return parser


def _run(options: argparse.Namespace) -> int:
    course = current_course()
    for key in course.lessons if options.lesson is None else [flags.lesson_key(options.lesson, course)]:
        if options.lesson is not None and not options.notes:
            for module in ("myst_nb", "furo", "math_core"):
                need_extra(module)
            return serve(course.lessons[key], Server.from_flags(options, 8866))
        notebook = editions.for_students(course.lessons[key])
        print(f"{key:<5} {editions.title_of(notebook).removeprefix(key).lstrip('. ')}")
        if options.notes:
            with located(course.lessons[key].first_source.path):
                _print_notes(notebook)
    return 0


def _print_notes(notebook: Any) -> None:
    for call in (call for cell in read_cells(notebook) if not cell.is_hidden for call in cell.calls):
        if call.function == "predict" and (prediction := explorer_shown(call).prediction):
            note = f"{prediction.question} {prediction.plan}"
            print(textwrap.fill(note, 100, initial_indent="    - ", subsequent_indent=" " * 6))


def serve(lesson: Lesson, server: Server) -> int:
    """Build the lesson's page, and serve its walkthrough until the lecturer stops the command."""
    from demolab.command.page_server import serve_page
    from demolab.site.building import build_page

    with tempfile.TemporaryDirectory(prefix="demolab-") as scratch:
        folder = Path(scratch, "site")
        serve_page(folder, build_page(folder, lesson).relative_to(folder), server)
    return 0
