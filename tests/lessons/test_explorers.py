"""The slider sweep: every control to both ends, and every corner of their ranges, in every language."""

import itertools
import re

import numpy as np
import pytest

from demolab.course.explorers import explorers_of, predictions_of
from demolab.exploring.explorer import Choice, NewSample, Slider
from demolab.exploring.figures import full_figure
from demolab.exploring.vector import picture_html
from demolab.language import DECIMAL_MARKS
from demolab.notebook.sliders import Panel, close
from tests.following import followed
from tools.lessons import LESSONS

EXPLORERS = {f"{lesson} {name}": make for lesson in LESSONS for name, make in explorers_of(lesson).items()}
every_explorer = pytest.mark.parametrize("make", EXPLORERS.values(), ids=EXPLORERS)


def ends(control):
    return control.values if isinstance(control, Choice) else [control.values[0], control.values[-1]]


def assert_worth_showing(picture, settings):
    assert not re.search(r"\b(nan|inf)\b|[{}]|(?<!L)∞", picture.caption), settings
    assert picture.caption.endswith((".", "?", ")")), settings

    def in_view(plot, mark):
        inside = [
            (min(a.low, a.high) <= v) & (v <= max(a.low, a.high))
            for a, v in ((plot.x, mark.x), (plot.y, mark.y))
        ]
        return np.any(inside[0] & inside[1])

    assert any(in_view(picture.plots[0], mark) for mark in picture.plots[0].marks), settings
    for plot in picture.plots:
        for mark in plot.marks:
            if mark.kind == "points" and np.isfinite(mark.x + mark.y).any():
                assert in_view(plot, mark), (mark, settings)


def assert_within_the_axes(picture, settings):
    for plot in picture.plots:
        for mark in plot.marks:
            known = np.isfinite(mark.x + mark.y)
            for axis, values in ((plot.x, mark.x[known]), (plot.y, mark.y[known])):
                assert np.all(abs(axis.along(values) - 0.5) < 0.51), (mark.kind, mark.label, settings)


def assert_labels_fit(figure):
    texts = [text for axes in figure.axes for text in (axes.title, axes.xaxis.label, axes.yaxis.label)]
    boxes = [
        item.get_window_extent() for item in (*(text for text in texts if text.get_text()), *figure.legends)
    ]
    for box in boxes:
        assert figure.bbox.padded(2).contains(*box.p0), texts
        assert figure.bbox.padded(2).contains(*box.p1), texts
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2)), texts


@every_explorer
def test_each_widget_moves_the_picture_at_both_ends(make, language):
    explorer = make()
    panel = Panel(explorer)
    assert_labels_fit(full_figure(panel.picture))
    for name, control in explorer.controls.items():
        widget, seen = panel.inputs[name], {panel.view.value}
        for value in ends(control):
            if isinstance(control, NewSample):
                widget.click()
            else:
                widget.value = value
            assert_worth_showing(panel.picture, panel.settings)
            seen.add(panel.view.value)
        assert len(seen) > 1, f"{name} changes nothing"
        if not isinstance(control, NewSample):
            widget.value = control.start
    close(panel.box)


@every_explorer
def test_corners_and_every_step(make, language):
    explorer = make()
    controls = explorer.controls
    corners = [
        dict(zip(controls, values, strict=True))
        for values in itertools.product(*map(ends, controls.values()))
    ]
    steps = [{name: value} for name, control in controls.items() for value in control.values] * (
        language == "en"
    )
    for settings in corners + steps:
        picture = explorer.picture(**settings)
        assert_worth_showing(picture, settings)
        assert_within_the_axes(picture, settings)
        if DECIMAL_MARKS[language] == ",":
            assert not re.search(r"(?<!eq\. )\b\d+\.\d", picture.caption)


@every_explorer
def test_sliders_keep_the_axes_and_the_random_numbers(make):
    def fixed_axes(picture):
        return [axis for plot in picture.plots for axis in (plot.x, plot.y) if "zoomed" not in axis.label]

    explorer = make()
    first = explorer.picture()
    for name, control in explorer.controls.items():
        if isinstance(control, Slider):
            for value in ends(control):
                assert fixed_axes(explorer.picture(**{name: value})) == fixed_axes(first), name
    assert picture_html(explorer.picture()) == picture_html(first)


@every_explorer
def test_a_key_press_changes_something(make):
    explorer = make()
    first = picture_html(explorer.picture())
    for name, control in explorer.controls.items():
        if isinstance(control, Slider):
            assert len(set(control.readouts)) == len(control.values), f"{name} repeats a readout"
            at = control.values.index(control.start)
            for value in {*control.values[max(at - 1, 0) : at + 2]} - {control.start}:
                assert picture_html(explorer.picture(**{name: value})) != first, (name, value)


@pytest.mark.parametrize("lesson", LESSONS)
def test_each_prediction_is_a_fair_choice_and_tries_every_control(lesson, language):
    untried = {}
    for name, make in predictions_of(lesson).items():
        guesses, tries = make().guesses, make().tries
        assert 2 <= len({guess.text for guess in guesses}) == len(guesses) <= 4, name
        assert [guess.right for guess in guesses].count(True) == 1, name
        assert all(guess.reply for guess in guesses), name
        for picture in followed(lesson, name):
            assert_worth_showing(picture, name)
        tried = {control for attempt in tries for stop in attempt.stops for control in stop}
        untried[name] = set(explorers_of(lesson)[name]().controls) - tried
    assert not {name: controls for name, controls in untried.items() if controls}
