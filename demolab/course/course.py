"""A course: what its course.toml says, and which course is in use."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path

from demolab import inputs
from demolab.course.entries import Entry, read_toml
from demolab.course.lesson import FOLDERS, Lesson, key_of
from demolab.course.unchanging import remembered
from demolab.errors import DataError
from demolab.language import DECIMAL_MARKS, _, current_language

VERSION = 1
MANIFEST = "course.toml"
OPTIONAL_KEYS = (
    "version",
    "id",
    "title",
    "subtitle",
    "languages",
    "lessons",
    "headings",
    "aids",
    "assignments",
)
# The pages that follow the lessons of any course, each with the file that some lesson must have for it.
AIDS = {"glossary": "terms.*", "formulas": "formulas.*", "revision": "questions.*"}

_PACKAGE = Path(__file__).parents[1]
# Our course. A wheel holds it inside the package, and a checkout beside it.
OURS = _PACKAGE / "material" if (_PACKAGE / "material").is_dir() else _PACKAGE.parent
# Where a site's wheel, and a student's folder, keep the parts of a lecturer's course.
PUBLISHED = _PACKAGE / "published"
CARRIED = ".demolab-course"

_chosen: list["Course"] = []


class Course:
    """A folder with a course.toml. Whatever it does not hold comes from ours."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.roots = list(dict.fromkeys([folder, OURS]))
        self.is_ours = folder == OURS
        self.manifest = read_toml(folder / MANIFEST)
        version = self.manifest.named().get("version")
        if version and version.number() > VERSION:
            raise version.fault(_("This course was written for a later release. Update demolab to open it."))
        self.settings = self.manifest.fields(optional=OPTIONAL_KEYS)

    @property
    def id(self) -> str:
        """A short name that stays the same when the title changes."""
        return slug(self.settings["id"].text() if "id" in self.settings else self.folder.name)

    @property
    def title(self) -> str:
        return in_language(self.settings["title"]) if "title" in self.settings else self.folder.name

    @property
    def subtitle(self) -> str:
        return in_language(self.settings["subtitle"]) if "subtitle" in self.settings else ""

    @cached_property
    def languages(self) -> list[str]:
        listed = self.settings["languages"].items() if "languages" in self.settings else []
        return list(dict.fromkeys(entry.one_of(DECIMAL_MARKS) for entry in listed)) or ["en"]

    @cached_property
    def lessons(self) -> dict[str, Lesson]:
        """The lessons that the course lists, in order."""
        if "lessons" not in self.settings:
            return {key: Lesson(key, self.roots) for key in our_keys()}
        lessons = {}
        for entry in self.settings["lessons"].items():
            key = word = entry.text().removesuffix(".ipynb")
            if key_of(word) in our_keys() and ("_" not in word or Lesson(word, [OURS]).sources()):
                key = key_of(word)  # one of ours, listed by its notebook's name
            if key in lessons:
                raise entry.fault(_("“{word}” stands twice. Rename or remove one.", word=word))
            lessons[key] = Lesson(key, self.roots)
        if not lessons:
            raise self.settings["lessons"].fault(_("This is empty. Give it a value, or remove it."))
        return lessons

    @property
    @remembered
    def aids(self) -> dict[str, Lesson]:
        """The glossary and the like. They are our notebooks: a lecturer's own is listed as a lesson."""
        wanted = (
            [entry.one_of(AIDS) for entry in self.settings["aids"].items()]
            if "aids" in self.settings
            else AIDS
        )
        folders = [folder for lesson in self.lessons.values() for folder in lesson.part_folders]
        # An exercise's questions carry on from one another, so they cannot be set for revision.
        files = [
            path for at in folders for path in at.iterdir() if not path.match("exercises/*/*/questions.*")
        ]
        return {
            key: Lesson(key, [OURS])
            for key in wanted
            if key not in self.lessons and any(path.match(AIDS[key]) for path in files)
        }

    @property
    def pages(self) -> dict[str, Lesson]:
        """All that a student gets: the lessons, and then the aids."""
        return self.lessons | self.aids

    def lesson(self, key: str) -> Lesson:
        """Any of its lessons or of ours: a student's notebook may call one that the course leaves out."""
        return Lesson(
            inputs.choice("lesson", key, dict.fromkeys([*self._own_keys(), *our_keys(), *AIDS])), self.roots
        )

    @remembered
    def _own_keys(self) -> list[str]:
        """Those listed, and those of parts that the lecturer is still writing."""
        parts = [path.name for name in FOLDERS for path in (self.folder / name / "parts").glob("*/")]
        return [*self.lessons, *sorted(set(parts) - {"shared"})]


def our_keys() -> list[str]:
    return [entry.text() for entry in course_in(OURS).settings["lessons"].items()]


def in_language(entry: Entry) -> str:
    """A text of course.toml, which is one for all languages or a table with one for each."""
    if isinstance(entry.value, str):
        return entry.text()
    texts = entry.fields(optional=DECIMAL_MARKS)
    return texts.get(current_language(), next(iter(texts.values()), entry)).text()


def slug(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall(r"[a-z0-9]+", plain)) or "course"


def course_in(folder: Path) -> Course:
    """It is read again whenever its course.toml has changed."""
    try:
        status = (folder / MANIFEST).stat()
    except OSError:
        advice = _("There is no course.toml in {folder}. Start a course with: demolab new", folder=folder)
        raise DataError(advice) from None
    return _course(OURS if folder.resolve() == OURS.resolve() else folder, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=8)
def _course(folder: Path, _changed_at: int, _size: int) -> Course:
    return Course(folder)


def current_course() -> Course:
    """The course that a command chose, or the one in or above the working folder, or else ours."""
    if _chosen:
        return _chosen[-1]
    here = Path.cwd()
    places = [PUBLISHED, *(place for folder in (here, *here.parents) for place in (folder, folder / CARRIED))]
    return course_in(next((place for place in places if (place / MANIFEST).is_file()), OURS))


@contextmanager
def using_course(course: Course) -> Iterator[Course]:
    _chosen.append(course)
    try:
        yield course
    finally:
        _chosen.pop()
