"""Make each part of the site, in a scratch folder first."""

import copy
import tempfile
from pathlib import Path

from demolab.course.course import current_course, using_course
from demolab.course.lesson import FOLDERS, Lesson
from demolab.course.unchanging import files_unchanging
from demolab.files import write_missing
from demolab.language import current_language, using_language
from demolab.site import (
    ahead,
    assignment_pages,
    book,
    destination,
    fonts,
    lite,
    offline,
    pages,
    reuse,
    runtime,
    sources,
)
from demolab.site.calls import publish


@files_unchanging()
def build(folder: Path, pyodide: Path | None) -> None:
    # Each of these three may refuse, and does so before the long work.
    destination.earlier_files(folder)
    needed = runtime.needed_files(pyodide) if pyodide else []
    write_missing(folder, {})
    course = current_course()
    drawings: list[ahead.Drawing] = []
    for language in course.languages:
        with using_language(language):
            _publish_calls()
            assignment_pages.publish_calls()
            drawings += [drawing for lesson in course.pages.values() for drawing in _drawings_of(lesson)]
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        with ahead.drawing_meanwhile(site, drawings):
            python = runtime.write(site, needed)
            for language in course.languages:
                pictures = {each.call.key: each.address for each in drawings if each.language == language}
                settings = python.settings | {"pictures": pictures}
                with using_language(language):
                    book.write(site / language, python._replace(settings=settings))
                    lite.gather(site / lite.FOLDER)
            lite.write(site / lite.FOLDER, python)
            fonts.write(site)
            book.write_front_door(site)
        offline.write(site, python, drawings)
        (site / ".nojekyll").touch()  # or GitHub Pages would drop the folders that begin with "_"
        destination.replace(folder, site)
    reuse.remove_unused()


@files_unchanging()
def build_page(folder: Path, lesson: Lesson) -> Path:
    """One lesson's page in the language in use, with no Python for the browser and nothing drawn ahead.

    The page posts each request to `python`, at the top of the folder. A server must answer that with
    `live.respond`, in this process and this language.
    """
    course, language = copy.copy(current_course()), current_language()
    course.lessons, course.languages = {lesson.key: lesson}, [language]
    course.settings = course.settings | dict.fromkeys(
        ("headings", "aids", "assignments"), course.manifest._replace(value="")
    )

    def make(site: Path) -> None:
        book.write(site / language, runtime.write_for_server(site))
        fonts.copy_whole(site)

    with using_course(course):
        _publish_calls()
        files = reuse.digest_of_files(root / name for root in course.roots for name in FOLDERS)
        manifest = course.manifest.file.read_bytes()
        name = reuse.digest(reuse.software(), files, manifest, str(course.folder), lesson.key, language)
        reuse.reused(f"page-{name}", folder, make)
    reuse.remove_unused()
    return folder / language / f"{lesson.stem}.html"


def _publish_calls() -> None:
    """Let `live` answer for the calls of the course's pages, in the language in use."""
    for lesson in current_course().pages.values():
        publish(pages.calls_of(lesson))


def _drawings_of(lesson: Lesson) -> list[ahead.Drawing]:
    return sources.reused(lesson, "drawings", lambda: ahead.drawings_of(pages.calls_of(lesson)))
