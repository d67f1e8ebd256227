"""Ready-made plots and controls for a lesson's explorers."""

from demolab.exploring.plots import controls
from demolab.exploring.plots.catches import add_catch_curve, catch_axis
from demolab.exploring.plots.risk import first_futures, risk_picture
from demolab.exploring.plots.survival import add_curve, estimate, survival_at, timelines

__all__ = [
    "add_catch_curve",
    "add_curve",
    "catch_axis",
    "controls",
    "estimate",
    "first_futures",
    "risk_picture",
    "survival_at",
    "timelines",
]
