"""`demolab new`: start a course of one's own."""

import argparse
from pathlib import Path
from typing import Any

from demolab.command import flags
from demolab.course.course import MANIFEST, OURS, course_in
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import _


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("new", help=_("start a course of your own"))
    parser.add_argument("folder", type=flags.path, help=_("where to write it"))
    parser.add_argument(
        "lessons", nargs="*", metavar="LESSON", help=_("a lesson to copy, so that you can edit it")
    )
    parser.set_defaults(run=lambda options: new(options.folder, options.lessons))
    return parser


def new(folder: Path, typed: list[str]) -> int:
    from demolab.course.new import new_course

    keys = [flags.lesson_key(word, course_in(OURS)) for word in typed]
    existed = (folder / MANIFEST).exists()
    if existed and not keys:
        raise DataError(
            _("{folder} is a course already. To copy a lesson into it, name the lesson.", folder=folder)
        )
    files = new_course(folder.name, keys)
    written = write_missing(folder, files)
    print(
        _(
            "Your course is in {folder}. New files: {new}. Left as they were: {kept}.\n"
            "Set its title and its lessons in course.toml. Then:\n"
            '    demolab start "{folder}"    to edit it in JupyterLab\n'
            '    demolab check "{folder}"    to look for faults\n'
            '    demolab site OUT --from "{folder}"    to publish it',
            folder=folder,
            new=written,
            kept=len(files) - written,
        )
    )
    if unlisted := [key for key in keys if key not in course_in(folder).lessons]:
        print(
            _("To include them, add these to the lessons in course.toml: {names}.", names=", ".join(unlisted))
        )
    return 0
