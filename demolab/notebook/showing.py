"""The way from a notebook to its explorers and predictions."""

from collections.abc import Callable
from typing import Any

from demolab.course.explorers import shown
from demolab.exploring.explorer import Choice, Slider
from demolab.exploring.simple import simple_explorer
from demolab.notebook.predicting import show_covered
from demolab.notebook.sliders import show


def explore(lesson: str, name: str, **options: Any) -> None:
    """Show one of a lesson's figures, with its sliders."""
    show(shown(False, lesson, name, **options).explorer, f"{lesson} {name}")


def predict(lesson: str, name: str, **options: Any) -> None:
    """Ask for one of a lesson's predictions, and then show its explorer."""
    part = shown(True, lesson, name, **options)
    assert part.prediction
    show_covered(part.explorer, part.prediction, f"{lesson} {name}")


def own_explorer(
    draw: Callable[..., str | None], /, *, x_axis: tuple, y_axis: tuple, **controls: Slider | Choice
) -> None:
    """Show controls and a picture like the lessons' own.

    `draw(plot, ...)` takes a value for each control, draws on `plot`, and returns the caption. If it has a
    `seed` parameter, a "New sample" button sets that. An axis is `(label, low, high)`, and then any `"log"`.
    """
    show(simple_explorer(draw, x_axis=x_axis, y_axis=y_axis, **controls), "own")
