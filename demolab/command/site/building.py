"""Make each part of the site, in a scratch folder first."""

import tempfile
from pathlib import Path

from demolab.command.site import book, destination, fonts, lite, runtime
from demolab.files import write_missing
from demolab.language import DECIMAL_MARKS, current_language, set_language


def build(folder: Path, pyodide: Path | None) -> None:
    # Each of these three may refuse, and does so before the long work.
    destination.earlier_files(folder)
    needed = runtime.needed_files(pyodide) if pyodide else []
    write_missing(folder, {})
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        python = runtime.write(site, needed)
        chosen = current_language()
        try:
            for language in DECIMAL_MARKS:
                set_language(language)
                book.write(site / language, Path(scratch, language), python)
                lite.gather(Path(scratch, "lite"))
        finally:
            set_language(chosen)
        lite.write(site / lite.FOLDER, Path(scratch, "lite"), python)
        fonts.write(site)
        book.write_front_door(site)
        (site / ".nojekyll").touch()  # or GitHub Pages would drop the folders that begin with "_"
        destination.replace(folder, site)
