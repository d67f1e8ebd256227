"""Read the command line, and hand over to start, present or course."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from demolab.command import course, present, start
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, set_language


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.errors == "strict":
            stream.reconfigure(errors="replace")
    language = argparse.ArgumentParser(prog="demolab", add_help=False)
    language.add_argument("--lang", choices=list(DECIMAL_MARKS), default="en")
    chosen, words = language.parse_known_args(words)
    set_language(chosen.lang)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help")):
        words.insert(0, "start")
    options = _parser().parse_args(words)
    try:
        if options.command == "start":
            return start.start(options.folder, port=options.port, browser=not options.no_browser)
        if options.command == "course":
            return course.course(options.folder)
        if options.lesson is None:
            return present.list_lessons()
        return present.present(options.lesson, port=options.port, browser=not options.no_browser)
    except DataError as reason:
        print(f"demolab: {reason}", file=sys.stderr)
        return 1


def _parser() -> argparse.ArgumentParser:
    language, server = argparse.ArgumentParser(add_help=False), argparse.ArgumentParser(add_help=False)
    language.add_argument("--lang", choices=list(DECIMAL_MARKS), help=_("the edition (default: en)"))
    server.add_argument("--no-browser", action="store_true", help=_("only print the address"))
    server.add_argument("--port", type=_port, metavar="N", help=_("the port on localhost"))

    parser = argparse.ArgumentParser(
        prog="demolab", description=_("Lessons on estimating demographic parameters.")
    )
    commands = parser.add_subparsers(dest="command", required=True)
    lab = commands.add_parser(
        "start", parents=[language, server], help=_("open your copy of the lessons (the default)")
    )
    lab.add_argument(
        "folder",
        nargs="?",
        type=_folder,
        default=start.DEFAULT_FOLDER,
        help=_("where your copy is kept (default: {folder})", folder=start.DEFAULT_FOLDER),
    )
    room = commands.add_parser(
        "present", parents=[language, server], help=_("show a lesson to a class, without code")
    )
    room.add_argument("lesson", nargs="?", help=_("its number or letter; with none, list them"))
    work = commands.add_parser("course", parents=[language], help=_("write an nbgrader course"))
    work.add_argument("folder", type=_folder, help=_("where to write it"))
    return parser


def _folder(text: str) -> Path:
    return Path(text).expanduser().absolute()


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 2**16):
        raise argparse.ArgumentTypeError(_("give a number from 1 to 65535"))
    return int(text)
