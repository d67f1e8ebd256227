"""The slider helper: what it shows, and what it keeps in memory."""

import base64
import gc
import io
import tracemalloc

import matplotlib
import pytest
from ipywidgets.widgets import widget
from PIL import Image

import demolab as dl
from demolab.command.save_hook import WIDGET_VIEW, pre_save
from demolab.course.explorers import explorers_of
from demolab.exploring.explorer import Explorer, Slider
from demolab.exploring.picture import Axis, Picture, Plot
from demolab.notebook import sliders


def memory_gained(action, times):
    for step in range(5):
        action(step)
    gc.collect()
    tracemalloc.start()
    for step in range(times):
        action(step)
    gc.collect()
    gained = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    return gained


def test_one_output_holds_the_widget_the_picture_and_the_numbers(shown):
    style = dict(matplotlib.rcParams)
    dl.explore("0", "cohort")
    assert WIDGET_VIEW in shown["data"]
    assert "11 to reach age 10" in shown["data"]["text/plain"]  # 100 × 0.8¹⁰ = 10.7
    assert Image.open(io.BytesIO(base64.b64decode(shown["data"]["image/png"]))).width > 1000
    assert dict(matplotlib.rcParams) == style


def test_saving_drops_our_widgets_only(shown):
    dl.explore("0", "cohort")
    theirs = {"data": {WIDGET_VIEW: {}}, "metadata": {}}
    pre_save({"type": "notebook", "content": {"cells": [{"outputs": [shown, theirs]}]}})
    assert set(shown["data"]) == {"image/png", "text/plain"}
    assert WIDGET_VIEW in theirs["data"]


def test_a_move_sends_the_picture_and_no_more(monkeypatch):
    panel, sent = sliders.Panel(explorers_of("0")["cohort"]()), []
    monkeypatch.setattr(widget.Widget, "_send", lambda sender, *message, **buffers: sent.append(sender))
    menu, track = panel.box.children[1].children[0].children
    menu.set_state({"index": 3})
    track.set_state({"value": 3})
    assert sent == [panel.view]


def test_a_failed_move_does_not_leave_the_last_picture():
    axis = Axis("", 0, 1)
    panel = sliders.Panel(Explorer(lambda n: Picture(Plot(axis, axis), f"{1 / n}"), n=Slider("n", [0, 4], 4)))
    with pytest.raises(ZeroDivisionError):
        panel.inputs["n"].value = 0
    assert "ZeroDivisionError" in panel.view.value
    assert "0.25" not in panel.view.value
    panel.inputs["n"].value = 4
    assert "0.25" in panel.view.value


def test_five_hundred_moves_keep_no_memory():
    slider = sliders.Panel(explorers_of("0")["cohort"]()).inputs["survival"]
    assert memory_gained(lambda step: setattr(slider, "index", step % 20), 500) < 200_000


@pytest.mark.parametrize(
    ("first", "second", "stays"),
    [
        (("cell", "run 1"), ("cell", "run 2"), False),
        (("cell", "run 1"), ("cell", "run 1"), True),
        (("cell", "run 1"), ("other cell", "run 2"), True),
        (("", "run 1"), ("", "run 2"), True),
    ],
)
def test_only_a_rerun_of_its_cell_closes_an_explorer(shown, monkeypatch, first, second, stays):
    monkeypatch.setattr(sliders, "_running_cell", iter([first, second]).__next__)
    dl.explore("A", "designs", design="cohort")
    model = shown["data"][WIDGET_VIEW]["model_id"]
    dl.explore("A", "designs", design="pooled")
    assert (model in widget._instances) == stays


@pytest.mark.parametrize("show", [dl.explore, dl.predict])
def test_reruns_keep_no_widgets_or_figures(shown, monkeypatch, show):
    monkeypatch.setattr(sliders, "_running_cell", (("cell", str(run)) for run in range(11)).__next__)

    def figures():
        return sum(type(item) is matplotlib.figure.Figure for item in gc.get_objects())

    show("7.9", "walls")
    gc.collect()
    widgets_before, figures_before = len(widget._instances), figures()
    for _rerun in range(10):
        show("7.9", "walls")
        assert figures() <= figures_before + 1  # the one just closed goes with the next
    assert len(widget._instances) == widgets_before
