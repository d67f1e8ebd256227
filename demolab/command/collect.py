"""`demolab collect`: file a learning platform's download for nbgrader, and say what needs a look."""

import argparse
from pathlib import Path
from typing import Any

from demolab.command import flags
from demolab.command.servers import need_extra
from demolab.errors import DataError
from demolab.language import _
from demolab.marking.downloads import read_download


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("collect", help=_("file students' notebooks in a course"))
    parser.add_argument("download", type=flags.path, help=_("the zip or folder that the platform gave"))
    where = _("the course's folder (default: the current one)")
    parser.add_argument("--course", type=flags.path, default=".", metavar="FOLDER", help=where)
    listed = _("a CSV file or workbook of the students' ids and names")
    parser.add_argument("--class-list", type=flags.path, metavar="FILE", help=listed)
    parser.set_defaults(run=lambda options: collect(options.download, options.course, options.class_list))
    return parser


def collect(download: Path, folder: Path, class_list: Path | None = None) -> int:
    need_extra("nbgrader")
    from demolab.marking.class_list import read_class_list
    from demolab.marking.filing import NbgraderCourse

    if not (folder / "nbgrader_config.py").is_file():
        raise DataError(
            _(
                "{folder} is not a course. Name the one that demolab course wrote, with --course.",
                folder=folder,
            )
        )
    if folder.resolve().is_relative_to(download.resolve()):
        raise DataError(
            _("{path} holds the course itself. Name the zip, or a folder of submissions.", path=download)
        )
    files = read_download(download)
    course = NbgraderCourse(folder, read_class_list(class_list) if class_list else [])
    entries = course.file(files)
    filed = [entry for entry in entries if entry.student]
    lines = [_("Filed: {filed}. Set aside: {aside}.", filed=len(filed), aside=len(entries) - len(filed))]
    if not course.class_list.students:
        lines.append(_("There is no class list to check the numbers against."))
    for entry in entries:
        if entry.notes:
            lines += ["", entry.name, f"  -> {entry.copy}", *(f"  {note}" for note in entry.notes)]
    for name in sorted({entry.assignment for entry in filed}):
        lines += ["", _("Next, in the course's folder: nbgrader autograde {name}", name=name)]
    for line in lines:
        print("".join(char if char.isprintable() else "?" for char in line))  # students name the files
    return 0
