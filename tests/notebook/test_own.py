"""A lecturer's own explorer."""

import re

import numpy as np
import pytest
from ipywidgets.widgets import widget

from demolab.command.save_hook import WIDGET_VIEW
from demolab.course.course import OURS
from demolab.errors import DataError
from demolab.exploring.simple import control, simple_explorer
from demolab.notebook.showing import own_explorer

AXES = {"x_axis": ("Age", 0, 10), "y_axis": ("Alive", 1, 1000, "log")}


def test_the_manuals_example(shown):
    (example,) = re.findall(
        r"```python\n(.*?)```", (OURS / "docs/explorers.md").read_text("utf-8"), re.DOTALL
    )
    exec(example, {})
    assert shown["data"]["text/plain"] == "We expect 16.4 of 50 to reach age 5."  # 50 × 0.8⁵ = 16.38


def test_its_controls_reach_the_function(shown):
    def draw(plot, survival, habitat, seed):
        plot.line([0, 2], [100, 100 * survival**2])
        return f"{100 * survival**2:.0f} in the {habitat}, sample {seed}"

    survival = control("S", np.arange(0.1, 1, 0.1), start=0.3)
    own_explorer(draw, **AXES, survival=survival, habitat=control("Habitat", ["wood", "field"], "field"))
    assert shown["data"]["text/plain"] == "9 in the field, sample 1"
    _styles, controls, picture = widget._instances[shown["data"][WIDGET_VIEW]["model_id"]].children
    slider, menu, button = controls.children
    slider.children[0].label, menu.value = "0.7", "wood"
    button.click()
    assert "49 in the wood, sample 2" in picture.children[0].value


def test_marks_with_one_label_look_alike_and_others_differ():
    def draw(plot):
        plot.band([0, 1], 1, 2, "a")
        plot.steps([0, 1], [1, 2], "a")
        plot.points([0, 1], [1, 2], "b")
        plot.bars([0, 0.5], [1, 2], "c")
        plot.level(3, "truth")

    picture = simple_explorer(draw, x_axis=("", 0, 1), y_axis=("", 0, 4)).picture()
    colours = [style.colour for looks in picture.legend().values() for _kind, style in looks]
    assert colours[0] == colours[1]
    assert len(set(colours)) == 4
    assert picture.plots[0].marks[3].x[1].tolist() == [0.3, 0.7, 0.7, 0.3]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: control("S", 0.5), "needs a list"),
        (lambda: control("S", "ab"), "needs a list"),
        (lambda: control("S", [1, 1]), "needs a list"),
        (lambda: control("S", [1, "a"]), "needs a list"),
        (lambda: control("S", [1, np.nan]), "needs a list"),
        (lambda: control("S", range(10**10)), "needs a list"),
        (lambda: control("S", [0.1, 0.2], start=0.15), "cannot start at 0.15.*0.1, 0.2"),
        (lambda: own_explorer(lambda plot, s: "", **AXES, s=(0, 1)), r"s=dl\.control"),
        (lambda: own_explorer(lambda plot, s: "", **AXES), "'s'"),
        (lambda: own_explorer(lambda s: "", **AXES, s=control("S", [1, 2])), r"def draw\(plot, s\)"),
        (lambda: own_explorer(lambda plot: "", **AXES | {"x_axis": "Age"}), "x_axis is 'Age'"),
        (lambda: own_explorer(lambda plot: "", **AXES | {"x_axis": ("Age", 1, 1)}), "x_axis"),
        (lambda: own_explorer(lambda plot: "", **AXES | {"y_axis": ("N", 0, 9, "log")}), "y_axis"),
        (lambda: own_explorer(lambda plot: plot.line([1, 2], [1, 2, 3]), **AXES), "lengths are 2, 3"),
    ],
)
def test_a_slip_is_named(call, words):
    with pytest.raises(DataError, match=words):
        call()
