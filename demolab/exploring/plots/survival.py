"""Timelines and survival curves, as several lessons draw them."""

from __future__ import annotations

from typing import Any

import numpy as np

from demolab.exploring.picture import CENSORED, DEATH, FAINT, FIRST, SHADE, Axis, Plot, Style
from demolab.language import _
from demolab.lazy import pd
from demolab.methods.survival import SurvivalCurve, kaplan_meier, nelson_aalen


def estimate(data: pd.DataFrame, estimator: str, **options: Any) -> SurvivalCurve:
    """Nelson-Aalen, or Kaplan-Meier with the variance that `estimator` names."""
    if estimator == "nelson-aalen":
        return nelson_aalen(data, **options)
    return kaplan_meier(data, variance=estimator, **options)


def timelines(animals: pd.DataFrame, ages: Axis, label: str, cursor: float) -> Plot:
    """One line an animal, from entry to exit; those at risk at the `cursor` age stand out."""
    entry, exit_, died = (animals[column].to_numpy() for column in ("entry", "exit", "died"))
    row = np.arange(1, len(animals) + 1)
    plot = Plot(ages, Axis(label, len(row) + 0.8, 0.2, tuple(row[:: 1 + len(row) // 14].tolist())))
    plot.shade(cursor - 1, cursor, SHADE)
    at_risk = (entry < cursor) & (cursor <= exit_)
    for shown, style, name in (
        (at_risk, FIRST.but(width=3), _("at risk")),
        (~at_risk, FAINT.but(width=1.6, opacity=1), _("not at risk")),
    ):
        plot.segments(entry[shown], row[shown], exit_[shown], row[shown], style, name)
    plot.points(exit_[died == 1], row[died == 1], DEATH, _("died"))
    plot.points(exit_[died == 0], row[died == 0], CENSORED, _("last seen alive"))
    return plot


def add_curve(
    plot: Plot,
    table: pd.DataFrame,
    style: Style = FIRST,
    label: str = "",
    *,
    start: float = 0,
    delay: float = 0,
    limits: str | None = None,
) -> None:
    """Draw a curve's table as steps from 1 at `start`, with a band named `limits` if that is given.

    A `delay` of one age class draws each fall at the end of its class, where the course's l_x has it.
    """
    age = np.append(start, table["age"].to_numpy() + delay)
    survival, lower, upper = (np.append(1, table[name].to_numpy()) for name in ("survival", "lower", "upper"))
    if limits is not None:
        plot.band(age, lower, upper, style.but(opacity=0.18), limits, steps=True)
    plot.steps(age, survival, style, label)


def survival_at(table: pd.DataFrame, ages: np.ndarray) -> np.ndarray:
    """The height of a curve at these ages, after any deaths on them."""
    return np.append(1, table["survival"])[np.searchsorted(table["age"], ages, side="right")]
