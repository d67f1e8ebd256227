"""The built site, read as files."""

import re
import zipfile
from functools import cache
from urllib.parse import parse_qs, unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup

from demolab.course.course import OURS
from demolab.site import formulas
from tools.lessons import LESSONS

pytestmark = pytest.mark.slow


@cache
def soup(path):
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


def test_it_builds_with_no_warning_and_says_how_to_preview(built, site):
    assert (built / "errors").read_text("utf-8") == ""
    assert f'python -m http.server --bind 127.0.0.1 --directory "{site}"' in (built / "out").read_text(
        "utf-8"
    )


def test_no_link_is_dead_and_nothing_is_fetched_from_elsewhere(site):
    pages = [site / "index.html", *site.glob("en/*.html"), *site.glob("pt/*.html")]
    assert {site / "en/7.10_kaplan_meier_variance.html", site / "pt/quail.html"} < set(pages)
    for page in pages:
        for tag in soup(page).select("[href], [src]"):
            address = urlsplit(tag.get("href") or tag["src"])
            if address.scheme:
                assert tag.name == "a" or address.scheme == "data", (page, tag)
                continue
            assert not address.path.startswith("/")
            target = (page.parent / unquote(address.path)).resolve() if address.path else page
            assert target.is_file(), (page, tag)
            if address.fragment:
                assert soup(target).find(id=unquote(address.fragment)), (page, tag)
            for notebook in parse_qs(address.query).get("path", []):
                assert (site / "lite/files" / notebook).is_file(), (page, tag)
    for sheet in site.glob("*/_static/*.css"):
        for address in re.findall(r'url\("([^"]+)"\)', sheet.read_text("utf-8")):
            assert (sheet.parent / address).is_file()


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_page_has_its_notebooks_parts_and_formulas(site, language, lesson):
    written = nbformat.read(OURS / LESSONS[lesson].path, 4).cells
    shown = "\n".join(cell.source for cell in written if "notebook-only" not in cell.metadata.get("tags", []))
    page = soup(site / language / f"{LESSONS[lesson].stem}.html")
    article = page.article
    for selector, calls in {
        ".explorer": "predict|explore",
        ".prediction": "predict",
        ".question": "ask",
    }.items():
        called = re.findall(rf'dl\.(?:{calls})\("[^"]+", "([^"]+)"', shown)
        parts = [part if part.has_attr("data-name") else part.parent for part in article.select(selector)]
        assert [part["data-name"] for part in parts] == called
    assert len(article.select(".formula")) == shown.count("$$") / 2
    assert not re.search(r"\$|\\[a-z]+\{|SystemExit|Shift\+Enter|dl\.(ask|predict|explore)\(", article.text)
    assert page.html["lang"][:2] == language
    assert page.select_one("a.notebook")["href"].endswith(f"?path={LESSONS[lesson].path.as_posix()}")


def test_students_get_no_solutions(site):
    assert not [path for path in site.rglob("*") if "solutions" in path.relative_to(site).parts]
    assert not [path for path in site.rglob("*.ipynb") if "BEGIN SOLUTION" in path.read_text("utf-8")]
    for path in site.glob("wheels/*/demolab*.whl"):
        with zipfile.ZipFile(path) as wheel:
            assert not [name for name in wheel.namelist() if name.endswith(".ipynb")]


def test_only_the_needed_part_of_pyodide_is_copied(site, pyodide):
    copied = {path.name.split("-")[0] for path in site.glob("pyodide/*/*")}
    assert {"numpy", "openblas", "pytz"} < copied < {path.name.split("-")[0] for path in pyodide.iterdir()}
    assert not {"pyarrow", "scikit_learn", "console.html"} & copied


def test_a_formula_keeps_its_number_and_its_decimal_comma():
    formula = BeautifulSoup(
        formulas.displayed(r"a = 0{,}25 \qquad b < \frac{1}{2} \tag{7.24}"), "html.parser"
    )
    assert [math.text for math in formula.select("math")] == ["a=0,25", "b<12"]
    assert formula.mn.text == "0,25"
    assert formula.select_one(".number").text == "(7.24)"
