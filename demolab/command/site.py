"""`demolab site`: the whole course as web pages, for any host that serves files."""

import argparse
from typing import Any

from demolab.command import flags
from demolab.command.check import require_sound
from demolab.course.course import current_course
from demolab.language import _


def add_command(commands: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser("site", help=_("write the course as a web site"))
    parser.add_argument("folder", type=flags.path, help=_("where to write it"))
    parser.add_argument(
        "--pyodide",
        type=flags.path,
        metavar="DIR",
        help=_("copy Pyodide from this folder, for a site that works with no internet"),
    )
    flags.add_course_flag(parser)
    parser.set_defaults(run=_run)
    return parser


def _run(options: argparse.Namespace) -> int:
    from demolab.command.servers import need_extra

    for module in ("myst_nb", "furo", "math_core", "jupyterlite_pyodide_kernel"):
        need_extra(module, "site")
    from demolab.site import compiling
    from demolab.site.building import build

    require_sound(current_course())
    build(options.folder, options.pyodide)
    if not compiling.compiler():
        print(
            _(
                "The pages' Python starts sooner if Python {version} is installed when the site is built.",
                version=compiling.VERSION,
            )
        )
    print(
        _(
            "The site is in {folder}. Put that folder on any web host. To see it first, run\n\n"
            '    python -m http.server --bind 127.0.0.1 --directory "{folder}"\n\n'
            "and open http://127.0.0.1:8000/",
            folder=options.folder,
        )
    )
    return 0
