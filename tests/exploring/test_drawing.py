"""The vector drawing: the same geometry as matplotlib's, text that stays text, and legible in a browser."""

import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from demolab.course.explorers import explorers_of
from demolab.exploring.figures import full_figure
from demolab.exploring.markup import stylesheet
from demolab.exploring.picture import DEATH, FIRST, SERIES, TRUTH, Axis, Picture, Plot
from demolab.exploring.vector import GRID, picture_html
from tools.browser import serious_faults
from tools.lessons import LESSONS

AXES = {
    "plain": Axis("plain", 0, 12),
    "reversed": Axis("reversed", 11, -1, (1, 5, 10), ("a", "b", "c")),
    "log": Axis("log", 0.5, 200, log=True),
}


def every_mark(x, y):
    plot = Plot(x, y)
    plot.band([1, 4, 9], [1, 2, 3], [4, 6, 5], steps=True)
    plot.boxes([2, 6], 1, [3, 8], [7, 9])
    plot.line([1, 2, 3, 5, 8], [[2, 3, np.nan, 4, 30], [5, 6, 7, 8, 9]], SERIES[1])
    plot.steps([1, 3, 7], [9, 5, 2])
    plot.level(4.5, TRUTH)
    plot.points([2, 7], [3, 9], FIRST)
    plot.points([3, 10], [8, 1], DEATH)
    plot.text(6, 2, "six")
    return Picture(plot, "A caption.")


def by_matplotlib(picture):
    """Each mark's points, then each axis's ticks, as shares of the plot from its bottom left corner."""
    axes = full_figure(picture).axes[0]
    shares = (axes.transData - axes.transAxes).transform
    marks = []
    for artist in axes.get_children()[: len(picture.plots[0].marks)]:
        if hasattr(artist, "get_path"):
            path = artist.get_path()
            points = path.vertices if path.codes is None else path.vertices[path.codes != path.CLOSEPOLY]
        else:
            points = np.array([artist.get_position()], dtype=float)
        points = points[np.isfinite(points).all(axis=1)]
        marks.append(shares(points[np.append(True, np.diff(points, axis=0).any(axis=1))]))
    across = [shares((tick, 1))[0] for tick in axes.get_xticks()]
    return marks, across, [shares((1, tick))[1] for tick in axes.get_yticks()]


def points_of(element):
    """A mark's points, read back from its SVG."""
    if element.get("preserveAspectRatio"):
        points = []
        for command, *pair in re.findall(r"([Ml])(\S+) (-?\d+)", element[0].get("d")):
            points.append(np.array(pair, dtype=float) / GRID + (points[-1] if command == "l" else 0))
    else:
        items = list(element) or [element]
        points = [[float(i.get(n, i.get("c" + n))[:-1]) / 100 for n in "xy"] for i in items]
    return np.array(points) * [1, -1] + [0, 1]


def marks_of(picture):
    _rules, *marks = ElementTree.fromstring(picture_html(picture)).find(".//*[@class='dl-plot']/svg")
    return marks


@pytest.mark.parametrize(("x", "y"), [("plain", "log"), ("log", "reversed"), ("reversed", "plain")])
def test_every_kind_of_mark_lies_where_matplotlib_puts_it(x, y):
    picture = every_mark(AXES[x], AXES[y])
    for ours, theirs in zip(marks_of(picture), by_matplotlib(picture)[0], strict=True):
        np.testing.assert_allclose(points_of(ours), theirs, atol=0.0006)


def test_a_line_breaks_at_an_unknown_value_and_dives_at_the_log_of_zero():
    plot = Plot(AXES["plain"], AXES["log"])
    plot.line([1, 2, 3, 4, 5], [1, 2, np.nan, 4, 0])
    (line,) = marks_of(Picture(plot, ""))
    assert re.sub(r"[^Ml]", "", line[0].get("d")) == "MlMl"
    assert -100 < points_of(line)[-1, 1] < -10


def test_a_point_on_a_limit_is_drawn_and_one_beyond_it_is_not():
    plot = Plot(AXES["plain"], AXES["plain"])
    plot.points([12, 12.1, np.nan], 6)
    plot.text(-0.1, 6, "off")
    assert [points_of(mark).tolist() for mark in marks_of(Picture(plot, ""))] == [[[1, 0.5]]]


def test_a_curve_of_a_million_animals_is_no_heavier_than_the_screen_needs():
    plot, age = Plot(AXES["plain"], Axis("", 0, 1)), np.linspace(0, 12, 1_000_000)
    plot.steps(age, np.exp(-age / 4))
    assert len(picture_html(Picture(plot, ""))) < 50_000


@given(st.floats(-1e6, 1e6), st.floats(1e-2, 1e7))
def test_any_axis_gets_a_few_distinct_ticks_that_say_where_they_are(low, span):
    ticks = Axis("", low, low + span).labelled_ticks()
    assert 3 <= len({text for _tick, text in ticks}) == len(ticks) <= 9
    for tick, text in ticks:
        assert float(text.replace("−", "-")) == pytest.approx(tick, abs=span / 100)


def test_a_users_text_stays_text():
    text = '"><b>$x$ & \\(y'
    axis = Axis(text, 0, 1, (0.5,), (text,))
    plot = Plot(axis, axis, text)
    plot.points(0.5, 0.5, label=text)
    plot.text(0.5, 0.5, text)
    page = ElementTree.fromstring(picture_html(Picture(plot, text)))
    assert [element.text or element.tail for element in page.iter()].count(text) == 8
    assert text in page[0].get("aria-label")
    assert "mathjax_ignore" in page.get("class")


def test_it_needs_no_matplotlib_or_widgets():
    code = (
        "import sys; from demolab.exploring.vector import picture_html;"
        "from demolab.course.explorers import explorers_of;"
        "picture_html(explorers_of('0')['cohort']().picture()); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"matplotlib", "ipywidgets", "PIL"} & set(loaded)


def load(page, pictures, width, scheme="light"):
    page.set_viewport_size({"width": width, "height": 768})
    theme = f":root{{color-scheme:{scheme}}} body{{background:Canvas;margin:16px;font-family:sans-serif}}"
    page.set_content(
        f"<!doctype html><style>{stylesheet()}{theme}</style>" + "".join(map(picture_html, pictures))
    )


@pytest.mark.browser
def test_on_screen_markers_words_and_ticks_lie_where_matplotlib_puts_them(page):
    picture = every_mark(AXES["log"], AXES["reversed"])
    (*_shapes, _steps, level, circles, crosses, word), across, up = by_matplotlib(picture)

    def centres(selector):
        script = """(area, selector) => [...document.querySelectorAll(selector)].map(item => {
            const a = area.getBoundingClientRect(), b = item.getBoundingClientRect();
            return [(b.x + b.width / 2 - a.x) / a.width, (a.bottom - b.y - b.height / 2) / a.height]; })"""
        return np.array(page.locator(".dl-plot > svg").evaluate(script, selector))

    for width in (390, 1920):
        load(page, [picture], width)
        for ours, theirs in (
            (centres(".dl-line")[-1], level.mean(axis=0)),
            (centres("circle"), circles),
            (centres("g path"), crosses),
            (centres("text"), word),
            (centres(".dl-x span")[:, 0], across),
            (centres(".dl-y span")[:, 1], up),
        ):
            np.testing.assert_allclose(ours, theirs, atol=0.006)


ILLEGIBLE = """() => [...document.querySelectorAll(".dl-picture")].flatMap(picture => {
    const words = [...picture.querySelectorAll("span, text, .dl-title, .dl-x-label, .dl-y-label")]
        .filter(word => word.textContent && getComputedStyle(word).visibility == "visible");
    const boxes = words.map(word => {
        const range = new Range();
        range.selectNodeContents(word);
        return range.getBoundingClientRect();
    });
    const touch = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
    return words.filter((word, i) => parseFloat(getComputedStyle(word).fontSize) < 13
        || boxes[i].left < 0 || boxes[i].right > innerWidth
        || boxes.slice(0, i).some(box => touch(box, boxes[i]))
    ).map(word => `${word.textContent} in ${picture.lastChild.textContent.slice(0, 50)}`);
})"""


@pytest.mark.browser
def test_every_picture_is_legible_from_a_phone_to_a_projector(page, language):
    pictures = [make().picture() for lesson in LESSONS for make in explorers_of(lesson).values()]
    for width in (390, 600, 1920):
        load(page, pictures, width)
        assert page.evaluate(ILLEGIBLE) == [], width


@pytest.mark.browser
@pytest.mark.parametrize(("scheme", "ink"), [("light", "rgb(0, 0, 0)"), ("dark", "rgb(255, 255, 255)")])
def test_it_takes_the_themes_ink_and_has_no_barrier(page, scheme, ink):
    load(page, [every_mark(AXES["plain"], AXES["plain"])], 800, scheme)
    assert page.locator(".dl-line").last.evaluate("line => getComputedStyle(line).stroke") == ink
    assert page.get_by_role("img", name="Graph of plain against plain.").count() == 1
    assert serious_faults(page, ".dl-picture") == []
