"""One language's pages, built by Sphinx with the Furo theme."""

import json
import logging
import shutil
import sys
from functools import partial
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace, patch_docutils

from demolab.course import editions, reference
from demolab.course.course import current_course
from demolab.course.files import companions
from demolab.course.lesson import edition
from demolab.exploring.markup import stylesheet
from demolab.files import write_missing, write_over
from demolab.language import _, current_language
from demolab.site import (
    assignment_pages,
    formulas,
    lite,
    navigation,
    pages,
    parts,
    reuse,
    sources,
    walkthrough,
)
from demolab.site.runtime import Python

HERE = Path(__file__).parent
# Stands for the settings of python.js, which change with any lesson's parts, until Sphinx has finished.
FOR_SCRIPT = "<!--settings of python.js-->"
# Each language's name for itself, and Sphinx's code for it.
EDITIONS = {"en": ("English", "en"), "pt": ("Português", "pt_PT")}
# In the light theme, and in the dark.
COLOURS = {
    "color-brand-primary": ("#0b6470", "#6fd0da"),
    "color-brand-content": ("#0b6470", "#6fd0da"),
    "color-brand-visited": ("#0b6470", "#6fd0da"),
    "color-foreground-primary": ("#1c2529", "#dfe5e7"),
    "color-foreground-secondary": ("#4d5a60", "#aab6ba"),
    "color-foreground-muted": ("#5a676d", "#9aa7ac"),
    "color-foreground-border": ("#86949a", "#6b7a80"),
    "color-background-primary": ("#ffffff", "#14191c"),
    "color-background-secondary": ("#f6f8f8", "#1b2226"),
    "color-background-border": ("#dfe5e7", "#2e393e"),
    "tint": ("#eaf4f5", "#172b30"),
    "figure-filter": ("none", "invert(0.91) hue-rotate(180deg)"),
    "right": ("#17703a", "#6fd392"),
}


def write(output: Path, python: Python) -> None:
    course = current_course()
    counts = {
        key: sources.reused(lesson, "counts", partial(pages.counts_of, lesson))
        for key, lesson in course.pages.items()
    }
    # Pages are all in one folder, so the files of the notebooks and of the exercises go together.
    depth = len(edition("notebooks").parts)
    beside = {Path(*name.parts[depth:]): path.read_bytes() for name, path in companions(course).items()}
    common = dict(beside)
    # The index only leads to the first page, so a search must not find it.
    common[Path("index.md")] = "\n".join(
        ["---\nnosearch: true\n---", "# demolab", "```{toctree}", *_pages(), "```"]
    ).encode()
    common[Path("conf.py")] = f"globals().update({_settings(python)!r})".encode()
    by_stem = {
        lesson.stem: sources.reused(lesson, "page", partial(pages.page_of, lesson, counts))
        for lesson in course.pages.values()
    }
    by_stem |= assignment_pages.notebooks()
    notebooks = {Path(f"{stem}.ipynb"): json.dumps(page).encode() for stem, page in by_stem.items()}
    # Sphinx builds again only the pages whose notebooks changed. Anything else that pages show must be here.
    terms = [(term.anchor, term.names) for term in reference.glossary()]
    addresses = [(lesson.path, key in course.lessons) for key, lesson in course.pages.items()]
    shared = reuse.digest(reuse.software(), common, [*by_stem], terms, addresses, course.languages)
    with reuse.workspace(f"sphinx-{shared}") as workspace:
        _run_sphinx(workspace, common | notebooks)
        unwanted = shutil.ignore_patterns("*.map", "*.inv", ".buildinfo*", "_sources")
        shutil.copytree(workspace / "html", output, ignore=unwanted)
    for_script = json.dumps(python.settings | {"language": current_language()})
    texts = {page.stem: _in_our_words(page.read_text("utf-8")) for page in output.glob("*.html")}
    for stem, text in navigation.filled_in(texts, counts).items():
        finished = formulas.with_punctuation_attached(text).replace(FOR_SCRIPT, for_script)
        (output / f"{stem}.html").write_text(finished, "utf-8")
    for figure in output.glob("_images/*"):
        if not any(quote(figure.name) in text for text in texts.values()):  # it is of an earlier build
            figure.unlink()
    # Sphinx copies the pictures that Markdown names, but not those that HTML does.
    named = {unquote(address) for text in texts.values() for address in editions.SOURCE.findall(text)}
    write_missing(output, {name: content for name, content in beside.items() if name.as_posix() in named})
    for lesson in course.lessons.values():
        screens = sources.reused(lesson, "screens", partial(walkthrough.html_of, lesson))
        write_over(output / "screens", {Path(f"{lesson.stem}.html"): screens.encode()})
    _write_door(output, {current_language(): _first_page()})


def _run_sphinx(workspace: Path, files: dict[Path, bytes]) -> None:
    source = workspace / "source"
    held = {name: (source / name).read_bytes() for name in files if (source / name).exists()}
    write_over(source, {name: content for name, content in files.items() if held.get(name) != content})
    logging.basicConfig(level=logging.WARNING)  # or one of Furo's packages would ask for every detail
    with patch_docutils(), docutils_namespace():
        built, doctrees = workspace / "html", workspace / "doctrees"
        app = Sphinx(source, source, built, doctrees, "html", status=None, warning=sys.stderr)
        app.connect("html-page-context", _add_links)
        app.build()


def write_front_door(site: Path) -> None:
    """It leads to the reader's own language if there is such an edition, or else to the current one."""
    codes = sorted(current_course().languages, key=lambda code: code != current_language())
    _write_door(site, {code: f"{code}/{_first_page()}" for code in codes})


def _pages() -> dict[str, str]:
    """Each page's name, and its lesson's."""
    return {lesson.stem: key for key, lesson in current_course().pages.items()}


def _first_page() -> str:
    return next(iter(current_course().lessons.values())).stem + ".html"


def _write_door(folder: Path, addresses: dict[str, str]) -> None:
    door = parts.render("door", addresses=addresses, editions=EDITIONS, title=current_course().title)
    (folder / "index.html").write_text(door, "utf-8")


def _settings(python: Python) -> dict[str, Any]:
    return {
        "project": current_course().title,
        "include_patterns": ["index.md", "*.ipynb"],
        "language": EDITIONS[current_language()][1],
        "extensions": ["myst_nb", "demolab.site.formulas", "demolab.site.prose"],
        "nb_execution_mode": "off",
        "nb_merge_streams": True,
        "myst_enable_extensions": ["dollarmath"],
        "myst_dmath_double_inline": True,
        # A heading may be missing between two others, when its cell is only for the notebook.
        "suppress_warnings": ["myst.header"],
        "smartquotes_action": "q",
        "html_theme": "furo",
        "html_theme_options": {
            "light_css_variables": {name: light for name, (light, _dark) in COLOURS.items()},
            "dark_css_variables": {name: dark for name, (_light, dark) in COLOURS.items()},
        },
        "html_title": escape(current_course().title),
        "html_math_renderer": "mathml",
        "html_favicon": str(HERE / "static" / "logo.svg"),
        "html_static_path": [str(HERE / "static")],
        "html_css_files": ["book.css", "parts.css", "answers.css", "aids.css", "desk.css", "table.css"],
        "html_permalinks_icon": "#",
        "html_copy_source": False,
        "html_use_index": False,
        "pygments_style": "a11y-high-contrast-light",
        "pygments_dark_style": "github-dark",
        "templates_path": [str(HERE / "theme")],
        "html_context": {
            "words": _words(),
            "has_notebooks": "server" not in python.settings,
            "script": python.script,
            "for_script": FOR_SCRIPT,
            "status": parts.status(),
            "offline": parts.offline(),
            "assignments": assignment_pages.link(),
            "picture_style": stylesheet(),
        },
    }


def _add_links(_app: Sphinx, name: str, _template: str, context: dict[str, Any], _tree: Any) -> None:
    context["other_editions"] = [
        (code, title, f"../{code}/{name}.html")
        for code, (title, _locale) in EDITIONS.items()
        if code != current_language() and code in current_course().languages
    ]
    context["is_lesson"] = _pages().get(name) in current_course().lessons
    if context["has_notebooks"] and (key := _pages().get(name)):
        context["notebook"] = "../" + lite.address(current_course().pages[key].path)
    context["is_first"] = f"{name}.html" == _first_page()
    context["prev"] = context["next"] = None  # Sphinx's go stale when a neighbour's title changes


def _words() -> dict[str, str]:
    return {
        "subject": current_course().subtitle,
        "notebook": _("Open as a notebook"),
        "present": _("Present in class"),
        "python": _("Show the Python"),
        "resume": _("Continue where you stopped"),
        "contents": _("The lessons, and your progress"),
        "privacy": _("Your answers are kept in this browser, and are sent nowhere."),
        "forget": _("Forget them"),
        "really_forget": _(
            "Remove all your answers, predictions, assignments and saved notebooks "
            "of this course from this browser?"
        ),
        "not_lasting": _(
            "This browser has not promised to keep your answers. It may clear them when it is short of "
            "space, and Safari does so after seven days without a visit."
        ),
        "credit": _("Made with Sphinx, Furo, Pyodide and JupyterLite."),
    }


def _in_our_words(page: str) -> str:
    """Furo has no translations of its own."""
    for english, ours in {
        "Skip to content": _("Skip to content"),
        "Back to top": _("Back to top"),
        "Link to this heading": _("Link to this heading"),
        "Please activate JavaScript to enable the search functionality.": _(
            "Scripts are off, so the search will not work."
        ),
        "On this page": _("On this page"),
        "Toggle site navigation sidebar": _("Show or hide the list of lessons"),
        "Toggle table of contents sidebar": _("Show or hide this page's contents"),
        "Toggle Light / Dark / Auto color theme": _("Switch between light and dark"),
    }.items():
        page = page.replace(english, ours)
    return page
