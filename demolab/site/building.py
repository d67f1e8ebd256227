"""Make each part of the site, in a scratch folder first."""

import tempfile
from pathlib import Path

from demolab.course.course import current_course
from demolab.files import write_missing
from demolab.language import using_language
from demolab.site import book, destination, fonts, lite, live, pages, runtime


def build(folder: Path, pyodide: Path | None) -> None:
    # Each of these three may refuse, and does so before the long work.
    destination.earlier_files(folder)
    needed = runtime.needed_files(pyodide) if pyodide else []
    write_missing(folder, {})
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        course = current_course()
        for language in course.languages:
            with using_language(language):
                calls = (call for lesson in course.lessons.values() for call in pages.calls_of(lesson))
                live.published_calls().update({call.key: call for call in calls})
        python = runtime.write(site, needed)
        for language in course.languages:
            with using_language(language):
                book.write(site / language, Path(scratch, language), python)
                lite.gather(Path(scratch, "lite"))
        lite.write(site / lite.FOLDER, Path(scratch, "lite"), python)
        fonts.write(site)
        book.write_front_door(site)
        (site / ".nojekyll").touch()  # or GitHub Pages would drop the folders that begin with "_"
        destination.replace(folder, site)
