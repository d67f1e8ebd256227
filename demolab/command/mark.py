"""`demolab mark`: mark a learning platform's download, without running any student's code."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from demolab.command import flags
from demolab.errors import DataError
from demolab.files import write_over
from demolab.language import _, listing

Read = TypeVar("Read")


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("mark", help=_("mark what students handed in"))
    parser.add_argument("download", type=flags.path, help=_("the zip or folder that the platform gave"))
    files = {
        "--class-list": _("a CSV file or workbook of the students' ids and names"),
        "--worksheet": _("Moodle's offline grading worksheet, to be filled in"),
    }
    parser.add_argument("--out", type=flags.path, metavar="DIR", required=True, help=_("where to write it"))
    for flag, words in files.items():
        parser.add_argument(flag, type=flags.path, metavar="FILE", help=words)
    parser.add_argument("--assignment", default="", metavar="NAME", help=_("mark no other assignment"))
    flags.add_course_flag(parser)
    parser.set_defaults(run=mark)
    return parser


def mark(options: argparse.Namespace) -> int:
    from demolab.course.assignments import assignment, assignments
    from demolab.marking import marks, receiving
    from demolab.marking.class_list import ClassList, read_class_list
    from demolab.marking.downloads import read_download
    from demolab.marking.moodle import GradingWorksheet

    out, received = options.out, options.out / receiving.FOLDER
    if not received.is_dir() and any(
        (out / name).exists() for name in (marks.MARKS, marks.REPORT, marks.FEEDBACK)
    ):
        raise DataError(_("{folder} has files that marking would overwrite. Name a new folder.", folder=out))
    for task in assignments().values():
        task.check()
    only = options.assignment and assignment(options.assignment).name
    download = read_download(options.download, leaving_out=[out, options.class_list, options.worksheet])
    class_list = ClassList(_remembered(options.class_list, received / "class-list", read_class_list) or [])
    worksheet = _remembered(options.worksheet, received / "worksheet", GradingWorksheet)
    marking = marks.Marking(out, class_list, worksheet)
    intake = receiving.receive(download, out, class_list, only)
    written = marking.run(intake)

    rows = marking.rows
    scored = [row for row in rows if row.score is not None]
    lines = [
        _("Marked: {marked}. Not marked: {unmarked}.", marked=len(scored), unmarked=len(rows) - len(scored))
    ]
    if earlier := {entry.name for entry, _work in intake.works} - {sent.name for sent in download}:
        lines.append(_("Kept from earlier downloads: {count}.", count=len(earlier)))
    if not class_list.students:
        lines.append(_("There is no class list to check the numbers against."))
    lines.append(_("Written in {folder}: {names}.", folder=out, names=listing(written)))
    if waiting := sum(row.to_mark_by_hand or 0 for row in rows):
        lines.append(_("Answers still to mark by hand: {count}.", count=waiting))
        lines.append(_("Mark them in the workbooks, save those, and run this command again."))
    if unused := marking.workbooks.unused():
        places = listing(unused, most=3)
        lines.append(
            _("These marks are not used, as their answer or key has changed: {places}.", places=places)
        )
    if worksheet and len(intake.due) > 1:
        lines.append(
            _("The worksheet has no grades, as there are several assignments. Name one with --assignment.")
        )
    elif worksheet:
        most = worksheet.maximum
        lines.append(
            _("The worksheet has a grade out of {most} for each student who is fully marked.", most=most)
        )
    lines.append(_("Read the notes in marks.csv before you give out any mark."))
    print(*lines, sep="\n")
    return 0


def _remembered(given: Path | None, copy: Path, read: Callable[[Path], Read]) -> Read | None:
    """Read a flag's file, and keep a copy for the later runs that leave the flag out."""
    if given is None:
        return read(copy) if copy.is_file() else None
    result = read(given)
    write_over(copy.parent, {Path(copy.name): given.read_bytes()})
    return result
