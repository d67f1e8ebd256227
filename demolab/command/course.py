"""`demolab course`: an nbgrader course in which each student number has data of its own."""

import argparse
from pathlib import Path
from typing import Any

from demolab.command import flags
from demolab.command.servers import need_extra
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import _, current_language


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("course", help=_("write an nbgrader course"))
    parser.add_argument("folder", type=flags.path, help=_("where to write it"))
    flags.add_course_flag(parser)
    parser.set_defaults(run=lambda options: course(options.folder))
    return parser


def course(folder: Path) -> int:
    need_extra("nbgrader")
    import nbformat

    from demolab.course.assignment_notebooks import assignment_notebook
    from demolab.course.assignments import assignments, usual_assignments

    chosen = assignments() or usual_assignments()
    if not chosen:
        raise DataError(_("This course has no questions to set."))
    # What nbgrader leaves of an answer. It raises nothing, so that Run All ends.
    stubs = {"code_stub": {"python": ""}, "text_stub": _("Write your answer here.")}
    settings = [
        "from demolab.command.coursework import configure",
        "",
        "c = get_config()  # noqa: F821",
        f'configure(c, "{current_language()}")',
        'c.CourseDirectory.course_id = "demolab"',
        *(f"c.ClearSolutions.{name} = {stub!a}" for name, stub in stubs.items()),
    ]
    files = {Path("nbgrader_config.py"): "\n".join([*settings, ""]).encode()}
    for name, assignment in chosen.items():
        assignment.check()
        notebook = assignment_notebook(assignment)
        files[Path("source", name, f"{name}.ipynb")] = nbformat.writes(notebook).encode()
    written = write_missing(folder, files)
    print(
        _(
            "The course is in {folder}. New files: {new}. Left as they were: {kept}. "
            "Next, in that folder: nbgrader generate_assignment {name}",
            name=next(iter(chosen)),
            folder=folder,
            new=written,
            kept=len(files) - written,
        )
    )
    return 0
