"""What the analysis of a user's table offers."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from demolab.data.column_names import column_names
from demolab.exploring.explorer import Explorer
from demolab.exploring.picture import Picture
from demolab.language import _


@dataclass(frozen=True)
class Analysis:
    """`table` and `code` take the explorer's settings. The code turns `data` into `table` and `ax`."""

    explorer: Explorer
    table: Callable[..., pd.DataFrame]
    code: Callable[..., str]


def relabelled(explorer: Explorer, labels: Callable[[], tuple[str, str]]) -> Explorer:
    """With the user's words, if any, on every x axis and on the first y axis."""

    def draw(**settings: Any) -> Picture:
        picture, (x, y) = explorer.draw(**settings), labels()
        for plot in picture.plots:
            plot.x = replace(plot.x, label=x or plot.x.label)
        first = picture.plots[0]
        first.y = replace(first.y, label=y or first.y.label)
        return picture

    return Explorer(draw, **explorer.controls)


def with_headings(table: pd.DataFrame) -> pd.DataFrame:
    """The names that Python has for the columns, as words in the user's language. Symbols stay."""
    words = {"count": _("number counted"), "catch": _("number caught"), "z": "Z", "r0": "R0"}
    return table.rename(columns=column_names() | words)


def round_values(high: float, most: int) -> list[float]:
    """Round numbers from 0 to `high` or just past it, in at most `most` steps."""
    least = max(high, 1e-6) / most
    power = 10.0 ** math.floor(math.log10(least))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))
    return [round(index * step, 10) for index in range(math.ceil(least * most / step - 1e-9) + 1)]
