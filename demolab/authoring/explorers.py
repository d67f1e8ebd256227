"""What a lesson's explorers.py builds its explorers from."""

from demolab.exploring.explorer import Choice as Menu
from demolab.exploring.explorer import Explorer, NewSample, Slider, steps
from demolab.exploring.picture import (
    BAND,
    BARS,
    CENSORED,
    DEATH,
    FAINT,
    FIRST,
    FOURTH,
    GUIDE,
    SECOND,
    SERIES,
    SHADE,
    THIRD,
    TRUTH,
    Axis,
    Picture,
    Plot,
    Style,
    proportion_axis,
)
from demolab.exploring.simple import simple_explorer

__all__ = [
    "BAND",
    "BARS",
    "CENSORED",
    "DEATH",
    "FAINT",
    "FIRST",
    "FOURTH",
    "GUIDE",
    "SECOND",
    "SERIES",
    "SHADE",
    "THIRD",
    "TRUTH",
    "Axis",
    "Explorer",
    "Menu",
    "NewSample",
    "Picture",
    "Plot",
    "Slider",
    "Style",
    "proportion_axis",
    "simple_explorer",
    "steps",
]
