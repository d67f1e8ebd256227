"""Read the command line, and hand over to the command's own module."""

import argparse
import io
import sys
from collections.abc import Sequence

from demolab.command import check, collect, course, mark, new, present, site, start
from demolab.course.course import course_in, current_course, using_course
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, set_language

# Each has `add_command`, which adds its parser and sets `run`, a function of the parsed options.
COMMANDS = (start, new, check, site, present, mark, course, collect)


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.errors == "strict":
            stream.reconfigure(errors="replace")
    language = argparse.ArgumentParser(prog="demolab", add_help=False)
    language.add_argument("--lang", choices=list(DECIMAL_MARKS))
    chosen, words = language.parse_known_args(words)
    set_language(chosen.lang or "en")
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help")):
        words.insert(0, "start")
    options = _parser().parse_args(words)
    try:
        if not hasattr(options, "source"):
            return options.run(options)
        with using_course(course_in(options.source) if options.source else current_course()) as own:
            set_language(chosen.lang or own.languages[0])
            return options.run(options)
    except DataError as reason:
        print(f"demolab: {reason}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(_("Stopped. Run the same command again to finish."), file=sys.stderr)
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="demolab", description=_("Lessons on estimating demographic parameters.")
    )
    commands = parser.add_subparsers(dest="command", required=True)
    for module in COMMANDS:
        command = module.add_command(commands)
        command.add_argument(
            "--lang", choices=list(DECIMAL_MARKS), help=_("the edition (default: the course's first)")
        )
    return parser
