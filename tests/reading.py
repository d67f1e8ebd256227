"""Read a lesson as a student does: the numbers in its prose, in its captions and in its figures."""

import itertools
import re

import nbformat
import numpy as np

from demolab.course.course import OURS
from demolab.course.explorers import explorers_of, predictions_of
from demolab.exploring.explorer import Choice, Slider
from tests.following import NUMBER, numbers_in
from tools.lessons import LESSONS

# Sections, tables and equations are all numbered 7.something.
REFERENCE = re.compile(r"(?<![\d.])7\.\d+")


def prose(lesson):
    cells = nbformat.read(OURS / LESSONS[lesson].path, 4).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def underived(lesson, values):
    """The decimals in a lesson's prose to which none of these values rounds."""
    values = np.abs(np.hstack(values))
    words = re.findall(r"\d+\.\d+", REFERENCE.sub("", prose(lesson)))
    return {word for word in words if not any(_rounds_to(value, word) for value in values)}


def picture(lesson, name, **settings):
    return explorers_of(lesson)[name]().picture(**settings)


def assert_caption(picture, *values):
    """The caption's numbers are these, in order, each to the digits shown. None stands for any."""
    words = NUMBER.findall(picture.caption)
    assert len(words) == len(values), picture.caption
    for value, word in zip(values, words, strict=True):
        assert value is None or _rounds_to(value, word), f"{value} is not {word} in: {picture.caption}"


def captions_by_seed(lesson, name, **settings):
    """The caption's numbers for each of 100 samples, with one row for each number."""
    explorer = explorers_of(lesson)[name]()
    return np.array([numbers_in(explorer.picture(seed=seed, **settings).caption) for seed in range(1, 101)]).T


def typical(claim):
    """Whether a claim about chance holds for at least 90 in 100."""
    return np.mean(claim) >= 0.9


def right_guess(lesson, name):
    (text,) = (guess.text for guess in predictions_of(lesson)[name]().guesses if guess.right)
    return text


def assert_explains(lesson, name, *phrases):
    """Each phrase, with its numbers in their places, is in the prediction's explanation."""
    explanation = predictions_of(lesson)[name]().explanation
    assert [phrase for phrase in phrases if phrase not in explanation] == []


def drawn(plot, label, kind="line"):
    """The x and y of the first mark of this kind with this label, without the breaks in a line."""
    mark = next(mark for mark in plot.marks if (mark.label, mark.kind) == (label, kind))
    return (mark.x, mark.y) if kind == "shapes" else (mark.x[~np.isnan(mark.x)], mark.y[~np.isnan(mark.x)])


def idle_steps(lesson):
    """The slider steps that change nothing, from the start or with any one other control at an end."""
    for name, make in explorers_of(lesson).items():
        explorer = make()
        sliders = {key: control for key, control in explorer.controls.items() if isinstance(control, Slider)}
        ends = [{key: slider.values[end]} for key, slider in sliders.items() for end in (0, -1)]
        ends += [
            {key: menu.values[-1]} for key, menu in explorer.controls.items() if isinstance(menu, Choice)
        ]
        for key, others in itertools.product(sliders, [{}, *ends]):
            if key not in others:
                seen = [_looks(explorer.picture(**others, **{key: value})) for value in sliders[key].values]
                if any(before == after for before, after in itertools.pairwise(seen)):
                    yield name, key, others


def _looks(picture):
    return [(mark.x.tobytes(), mark.y.tobytes()) for plot in picture.plots for mark in plot.marks]


def _rounds_to(value, word):
    return abs(value - float(word.replace("−", "-"))) <= 0.5 * 10.0 ** -len(word.partition(".")[2]) + 1e-9
