"""The flags and kinds of argument that several commands share."""

import argparse
from itertools import product
from pathlib import Path

from demolab.course.course import Course
from demolab.course.lesson import key_of
from demolab.errors import DataError
from demolab.language import _


def path(text: str) -> Path:
    return Path(text).expanduser().absolute()


def add_course_flag(parser: argparse.ArgumentParser) -> None:
    """The command then runs with that course in use."""
    where = _("your own course's folder (default: the one you are in, or else demolab's)")
    parser.add_argument("--from", dest="source", type=path, metavar="FOLDER", help=where)


def lesson_key(typed: str, course: Course) -> str:
    """The lesson that was meant, whatever its case or its decimal mark."""
    words = [word.casefold() for word in (typed.strip(), key_of(typed.strip().replace(",", ".")))]
    for word, key in product(words, course.lessons):
        if key.casefold() == word:
            return key
    raise DataError(
        _(
            "There is no lesson {name!r}. Choose one of: {choices}.",
            name=typed,
            choices=", ".join(course.lessons),
        )
    )


def add_server_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--no-browser", action="store_true", help=_("only print the address"))
    parser.add_argument("--port", type=_port, metavar="N", help=_("the port on localhost"))
    parser.add_argument("--verbose", action="store_true", help=_("show the server's log"))


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 2**16):
        raise argparse.ArgumentTypeError(_("give a number from 1 to 65535"))
    return int(text)
