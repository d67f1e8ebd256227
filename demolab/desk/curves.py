"""Survival curves of a user's animals or counts: by group, with numbers at risk, medians and a test."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from demolab.data.reading.doubts import arguments
from demolab.desk.analysis import Analysis, round_values
from demolab.errors import DataError, collected_warnings
from demolab.exploring.explorer import Control, Explorer, Slider
from demolab.exploring.picture import SERIES, Axis, Picture, Plot, proportion_axis
from demolab.exploring.plots import controls
from demolab.exploring.plots.survival import add_curve, estimate
from demolab.language import _, listing, number
from demolab.methods.comparison import log_rank
from demolab.methods.survival import SurvivalCurve

LONGEST_NAME = 22


class _Study:
    """A user's table, split by group."""

    def __init__(self, data: pd.DataFrame) -> None:
        self.data, self.counted, self.grouped = data, "exit" not in data, "group" in data
        if self.grouped and data["group"].isna().any():
            raise DataError(_("Every animal needs its group. Fill it in."))
        self.groups = dict(list(data.groupby("group", sort=False))) if self.grouped else {_("all"): data}
        if len(self.groups) > len(SERIES):
            raise DataError(
                _(
                    "There are {count} groups, and a figure has room for {most}. "
                    "Merge some, or use no column for the group.",
                    count=len(self.groups),
                    most=len(SERIES),
                )
            )
        with collected_warnings():
            parts = self.groups.values() if self.counted else [data]  # groups of counts share their ages
            tables = pd.concat(estimate(rows, "greenwood").table for rows in parts)
        self.ages = np.unique(tables.loc[tables["at_risk"] > 0, "age"])
        self.curves = lru_cache(maxsize=4)(self._curves)
        self.test = lru_cache(maxsize=4)(self._test)

    def _curves(self, estimator: str, **options: Any) -> tuple[dict[Any, SurvivalCurve], list[str]]:
        curves, remarks = {}, []
        for name, rows in self.groups.items():
            try:
                with collected_warnings() as messages:
                    curves[name] = estimate(rows, estimator, **options)
            except DataError as reason:
                messages = [str(reason)]
            remarks += [f"{name}: {message}" if self.grouped else message for message in messages]
        return curves, remarks

    def _test(self, start: float) -> str:
        if len(self.groups) < 2 or self.counted:
            return ""
        try:
            with collected_warnings():
                test = log_rank(self.data[self.data["exit"] >= start])
        except DataError as reason:
            return str(reason)
        return _(
            "Log-rank test: χ² = {statistic:.2f}, p = {p:.2g}.", statistic=test.statistic, p=test.p_value
        )


def survival(data: pd.DataFrame) -> Analysis:
    study = _Study(data)
    ages = study.ages
    ends = {name: _class_ends(rows) for name, rows in study.groups.items() if study.counted}
    ticks = round_values(max([ages[-1], *(end.get(ages[-1], 0) for end in ends.values())]), 7)
    margin = ticks[-1] * 0.03
    date = data.attrs.get("since")
    units = _("Days since {date}", date=date) if date else _("Age, in the table's units")
    axis = Axis(units, -margin, ticks[-1] + margin, tuple(ticks))
    labels = {
        name: str(name) if len(str(name)) <= LONGEST_NAME else f"{index}. {str(name)[: LONGEST_NAME - 4]}…"
        for index, name in enumerate(study.groups, start=1)
    }

    def draw(start: float, **options: Any) -> Picture:
        curves, remarks = study.curves(start=start, **options)
        up = proportion_axis(_("Survival"))
        if options["interval"] == "plain":  # these limits can leave 0 and 1, and that should be seen
            up = replace(up, low=-0.3, high=1.3)
        top = Plot(axis, up, share=9)
        rows = tuple(range(len(labels)))
        bottom = Plot(
            axis,
            Axis("", len(rows) - 0.4, -0.6, rows, tuple(labels.values())),
            _("Number at risk"),
            0.3 + 1.2 * len(rows),
        )
        for row, (name, style) in enumerate(zip(labels, SERIES, strict=False)):
            if name not in curves:
                continue
            table = curves[name].table
            falls = table.assign(age=ends[name][table["age"]].to_numpy()) if ends else table
            add_curve(top, falls, style, labels[name], start=start, limits=labels[name])
            for tick, count in zip(
                ticks, _at_risk(table, ticks, falls["age"].to_numpy() if study.counted else None), strict=True
            ):
                if tick >= start:
                    bottom.text(tick, row, str(count))
        medians = (f"{name}: {_median(curve)}" for name, curve in curves.items())
        summary = (
            _("Median day of death ({medians}). The bands are 95% limits.", medians=listing(medians))
            if date
            else _("Median age at death ({medians}). The bands are 95% limits.", medians=listing(medians))
        )
        since = (
            _("Deaths count from age {start} on, that age included.", start=start)
            if start > starts[0]
            else ""
        )
        caption = " ".join(filter(None, [since, summary, study.test(start), *remarks]))
        return Picture([top, bottom], caption, stacked=True)

    def table(**settings: Any) -> pd.DataFrame:
        tables = {name: curve.table for name, curve in study.curves(**settings)[0].items()}
        if not study.grouped:
            return next(iter(tables.values()))
        return pd.concat(tables, names=["group", None]).reset_index("group").reset_index(drop=True)

    def code(estimator: str, **options: Any) -> str:
        function = "nelson_aalen" if estimator == "nelson-aalen" else "kaplan_meier"
        given = arguments(**options if estimator == "nelson-aalen" else {"variance": estimator} | options)
        if not study.grouped:
            return f"curve = dl.{function}(data, {given})\ntable = curve.table\nax = curve.plot()"
        last = "age" if study.counted else "exit"
        return (
            f"kept = data[data[{last!r}] >= {options['start']!r}]\n"
            "tables = {}\n"
            "for name, rows in kept.groupby('group', sort=False):\n"
            f"    curve = dl.{function}(rows, {given})\n"
            "    tables[name] = curve.table\n"
            "    ax = curve.plot(label=name)\n"
            "table = pd.concat(tables, names=['group', None]).reset_index('group').reset_index(drop=True)"
        ) + ("\ntest = dl.log_rank(kept)" if len(study.groups) > 1 and not study.counted else "")

    starts = ages[:: 1 + len(ages) // 200].tolist() if study.counted else round_values(ages[-1], 40)
    starts = [age for age in starts if age <= 0.8 * ages[-1]] or starts[:1]  # leave some curve to see
    settings: dict[str, Control] = {
        "start": Slider(_("Starting age"), starts, starts[0]),
        "estimator": controls.curve_estimator(),
        "interval": controls.curve_interval(),
    }
    if study.counted:
        settings["gaps"] = controls.gap_rule()
    return Analysis(Explorer(draw, **settings), table, code)


def _class_ends(counts: pd.DataFrame) -> pd.Series:
    """By age, where its class ends: at a cohort's next count, or else after the shortest class."""
    age = np.sort(counts["age"].to_numpy(float))
    if "last_age" in counts.attrs:
        group = counts["group"].iloc[0] if "group" in counts else ""
        return pd.Series(np.append(age[1:], counts.attrs["last_age"][group]), age)
    return pd.Series(age + (np.diff(age).min() if len(age) > 1 else 0), age)


def _at_risk(table: pd.DataFrame, ages: list[float], class_ends: np.ndarray | None) -> np.ndarray:
    """Of animals, those followed up to each age (at 0, just after it); of counts, those in its class."""
    rows, at_risk = table["age"].to_numpy(), np.append(table["at_risk"], 0)
    if class_ends is not None:
        row = np.searchsorted(class_ends, ages, side="right")
        return np.where(np.append(rows, math.inf)[row] <= ages, at_risk[row], 0)
    row = np.searchsorted(rows, ages)
    return at_risk[row + (np.equal(ages, 0) & (rows[0] == 0) & (at_risk[0] == 0))]


def _median(curve: SurvivalCurve) -> str:
    return _("not reached") if math.isnan(curve.median) else number(curve.median, ".4g")
