"""`demolab start`: copy the lessons to the student's folder, and open JupyterLab there."""

import argparse
from pathlib import Path
from typing import Any
from urllib.parse import quote

from demolab.command import flags
from demolab.command.servers import HOST, Server, serve
from demolab.course.course import MANIFEST, course_in, current_course
from demolab.files import write_missing
from demolab.language import _


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("start", help=_("open your copy of the lessons (the default)"))
    where = _("where your copy is kept (default: {folder}), or a course to edit", folder="~/demolab-lessons")
    parser.add_argument("folder", nargs="?", type=flags.path, help=where)
    parser.add_argument(
        "--update", action="store_true", help=_("get the newer lessons, and keep your copies beside them")
    )
    flags.add_server_flags(parser)
    flags.add_course_flag(parser)
    parser.set_defaults(run=start)
    return parser


def start(options: argparse.Namespace) -> int:
    server = Server.from_flags(options, 8888)
    folder = options.folder or flags.path(f"~/{current_course().id}-lessons")
    if (folder / MANIFEST).exists():  # a lecturer's own course, to which a copy would add every lesson
        held = [lesson.sources()[0].path for lesson in course_in(folder).lessons.values() if lesson.is_held]
        first = held[0].resolve().relative_to(folder.resolve()) if held else Path(MANIFEST)
    else:
        _copy_lessons(folder, update=options.update)
        first = next(iter(current_course().lessons.values())).path
    settings = {
        "ServerApp.ip": HOST,
        "ServerApp.port": server.port,
        "ServerApp.port_retries": 0,
        "ServerApp.root_dir": ".",
        "ServerApp.allow_root": True,
        "ServerApp.open_browser": False,
        "LabApp.open_browser": False,
    }
    arguments = [f"--{name}={value}" for name, value in settings.items()]
    return serve("jupyterlab", arguments, folder, server, "lab/tree/" + quote(first.as_posix()))


def _copy_lessons(folder: Path, *, update: bool) -> None:
    from demolab.course import copies

    files = copies.student_files()
    outdated = [name for name, fresh in files.items() if copies.is_outdated(folder / name, fresh)]
    for name in outdated if update else []:
        print(_("Your work is kept as: {file}", file=copies.set_aside(folder / name).name))
    written = write_missing(folder, files)
    copies.carry_course(folder)
    print(
        _(
            "Your lessons are in {folder}. New files: {new}. Left as they were: {kept}.",
            folder=folder,
            new=written,
            kept=len(files) - written,
        )
    )
    if outdated and not update:
        print(
            _(
                "There are newer versions of: {names}. To get them, run this command again with --update. "
                "Your own copies will be kept beside them, with today's date in their names.",
                names=", ".join(name.stem for name in outdated),
            )
        )
