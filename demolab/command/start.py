"""`demolab start`: copy the lessons to the student's folder, and open JupyterLab there."""

import argparse
from pathlib import Path
from typing import Any

from demolab.command import copies, flags, material
from demolab.command.servers import HOST, Server, serve
from demolab.files import write_missing
from demolab.language import _
from demolab.lessons import LESSONS

DEFAULT_FOLDER = "~/demolab-lessons"


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("start", help=_("open your copy of the lessons (the default)"))
    where = _("where your copy is kept (default: {folder})", folder=DEFAULT_FOLDER)
    parser.add_argument("folder", nargs="?", type=flags.path, default=DEFAULT_FOLDER, help=where)
    parser.add_argument(
        "--update", action="store_true", help=_("get the newer lessons, and keep your copies beside them")
    )
    flags.add_server_flags(parser)
    parser.set_defaults(run=start)
    return parser


def start(options: argparse.Namespace) -> int:
    server = Server.from_flags(options, 8888)
    _copy_lessons(options.folder, update=options.update)
    first_page = "lab/tree/" + (material.edition("notebooks") / LESSONS["0"].file).as_posix()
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
    return serve("jupyterlab", arguments, options.folder, server, first_page)


def _copy_lessons(folder: Path, *, update: bool) -> None:
    files = {name: copies.fresh_copy(material.ROOT / name) for name in material.student_files()}
    outdated = [name for name, fresh in files.items() if copies.is_outdated(folder / name, fresh)]
    for name in outdated if update else []:
        print(_("Your work is kept as: {file}", file=copies.set_aside(folder / name).name))
    written = write_missing(folder, files)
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
