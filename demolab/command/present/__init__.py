"""`demolab present`: walk a class through one lesson, a screen at a time, with live sliders and no code."""

import argparse
import tempfile
import textwrap
from pathlib import Path
from typing import Any

import nbformat

from demolab.command import flags
from demolab.command.present.screens import notes_of, title_of, walkthrough
from demolab.command.servers import HOST, Server, need_extra, serve
from demolab.course import editions
from demolab.course.copies import carry_course
from demolab.course.course import current_course
from demolab.course.files import companions
from demolab.course.lesson import edition
from demolab.files import write_missing
from demolab.language import _, current_language


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("present", help=_("show a lesson to a class, without code"))
    parser.add_argument("lesson", nargs="?", help=_("its number or letter; with none, list them"))
    parser.add_argument("--notes", action="store_true", help=_("only print the lecturer's notes"))
    flags.add_server_flags(parser)
    flags.add_course_flag(parser)
    parser.set_defaults(run=present)
    return parser


def present(options: argparse.Namespace) -> int:
    course = current_course()
    for key in course.lessons if options.lesson is None else [flags.lesson_key(options.lesson, course)]:
        lesson = editions.for_students(course.lessons[key])
        if options.lesson is not None and not options.notes:
            return _show(lesson, options)
        print(f"{key:<5} {title_of(lesson).removeprefix(key).lstrip('. ')}")
        for note in notes_of(lesson) if options.notes else []:
            print(textwrap.fill(note, 100, initial_indent="    - ", subsequent_indent=" " * 6))
    return 0


def _show(lesson: nbformat.NotebookNode, options: argparse.Namespace) -> int:
    need_extra("voila")
    server = Server.from_flags(options, 8866)
    settings = {
        "Voila.ip": HOST,
        "Voila.port": server.port,
        "Voila.port_retries": 0,
        "Voila.auto_token": True,
        "Voila.open_browser": False,
        "VoilaConfiguration.template": "classroom",
        "HTMLExporter.language_code": current_language(),
    }
    with tempfile.TemporaryDirectory(prefix="demolab-") as folder:
        nbformat.write(walkthrough(lesson), Path(folder, "lesson.ipynb"))
        beside = edition("notebooks")
        write_missing(
            Path(folder),
            {
                n.relative_to(beside): f.read_bytes()
                for n, f in companions(current_course()).items()
                if n.is_relative_to(beside)
            },
        )
        carry_course(Path(folder))
        arguments = ["lesson.ipynb", *(f"--{name}={value}" for name, value in settings.items())]
        return serve("voila", arguments, Path(folder), server)
