"""Describe a picture: its axes, its marks and the sentence beneath. vector.py and figures.py draw it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from demolab.language import _, number

Kind = Literal["line", "points", "shapes", "text"]


@dataclass(frozen=True)
class Style:
    """A colour, and a dash and a marker that tell it apart without the colour."""

    colour: str
    dash: Any = "-"
    marker: str = "o"
    width: float = 2.4
    size: float = 7
    opacity: float = 1
    hollow: bool = False

    def but(self, **changes: Any) -> "Style":
        return replace(self, **changes)


# Okabe and Ito's colour-blind-safe palette.
FIRST = Style("#0072B2")
SECOND = Style("#D55E00", (0, (4, 1.6)), "s")
THIRD = Style("#009E73", (0, (5, 1.4, 1, 1.4)), "^")
FOURTH = Style("#CC79A7", (0, (2, 1)), "D")
SERIES = (
    FIRST,
    SECOND,
    THIRD,
    FOURTH,
    Style("#E69F00", (0, (8, 2)), "v"),
    Style("#56B4E9", (0, (1, 2)), "P"),
)
TRUTH = Style("#000000", (0, (1, 1.6)), "*", width=2.2)
GUIDE = Style("#777777", width=1.2)
FAINT = Style("#999999", width=0.8, opacity=0.55)
BAND = FIRST.but(opacity=0.2)
BARS = FIRST.but(opacity=0.55)
SHADE = GUIDE.but(opacity=0.16)
DEATH = SECOND.but(marker="X", size=9)
CENSORED = FIRST.but(hollow=True)


@dataclass(frozen=True)
class Axis:
    """A label and fixed limits. `names` replace the numbers at the `ticks`."""

    label: str
    low: float
    high: float
    ticks: tuple[float, ...] | None = None
    names: tuple[str, ...] | None = None
    log: bool = False

    def along(self, values: ArrayLike) -> np.ndarray:
        """Where values lie: 0 at `low` and 1 at `high`. On a log scale, 0 and less lie far below."""
        at, ends = np.asarray(values, dtype=float), np.array([self.low, self.high], dtype=float)
        if self.log:
            at, ends = np.log(np.maximum(at, 1e-300)), np.log(ends)
        return (at - ends[0]) / (ends[1] - ends[0])

    def holds(self, values: ArrayLike) -> np.ndarray:
        return np.abs(self.along(values) - 0.5) < 0.5 + 1e-9

    def labelled_ticks(self) -> list[tuple[float, str]]:
        """The ticks within the limits, at round numbers unless they were given, and the text of each."""
        low, high = sorted((self.low, self.high))
        ticks: Sequence[float]
        if self.ticks is not None:
            ticks = self.ticks
        elif self.log and high >= 100 * low:
            ticks = [10**power for power in _round_numbers(math.log10(low), math.log10(high), finest=1)]
        else:
            ticks = _round_numbers(low, high)
        names = self.names or [number(tick, ".10g") for tick in ticks]
        return [
            (tick, name) for tick, name, shown in zip(ticks, names, self.holds(ticks), strict=True) if shown
        ]


def proportion_axis(label: str) -> Axis:
    """From 0 to 1, with room for a line that lies on either."""
    return Axis(label, -0.03, 1.04, (0, 0.2, 0.4, 0.6, 0.8, 1))


class Mark(NamedTuple):
    """One thing drawn. For "text", `label` is the text; otherwise it names the mark in the legend."""

    kind: Kind
    x: np.ndarray
    y: np.ndarray
    style: Style
    label: str
    align: str = "center"


@dataclass
class Plot:
    """A pair of axes and the marks on them, drawn in the order given. A diagram's axes may be `hidden`."""

    x: Axis
    y: Axis
    title: str = ""
    share: float = 1
    marks: list[Mark] = field(default_factory=list)
    hidden: bool = False

    def line(self, x: ArrayLike, y: ArrayLike, style: Style = FIRST, label: str = "") -> None:
        """A line through the points; for 2-D input, one line a row."""
        xs, ys = (np.atleast_2d(values) for values in _floats(x, y))
        breaks = np.full((len(xs), 1), np.nan)
        self.marks.append(
            Mark("line", np.hstack([xs, breaks]).ravel(), np.hstack([ys, breaks]).ravel(), style, label)
        )

    def steps(self, x: ArrayLike, y: ArrayLike, style: Style = FIRST, label: str = "") -> None:
        """A line that holds each y until the next x."""
        xs, ys = _floats(x, y)
        self.line(*_stepped(xs, ys), style, label)

    def points(self, x: ArrayLike, y: ArrayLike, style: Style = FIRST, label: str = "") -> None:
        xs, ys = _floats(x, y)
        self.marks.append(Mark("points", xs.ravel(), ys.ravel(), style, label))

    def segments(
        self,
        x0: ArrayLike,
        y0: ArrayLike,
        x1: ArrayLike,
        y1: ArrayLike,
        style: Style = FIRST,
        label: str = "",
    ) -> None:
        """Straight lines from each (x0, y0) to its (x1, y1)."""
        x0, y0, x1, y1 = _floats(x0, y0, x1, y1)
        self.line(np.column_stack([x0, x1]), np.column_stack([y0, y1]), style, label)

    def arrow(self, x: ArrayLike, y: ArrayLike, style: Style = GUIDE, label: str = "") -> None:
        """A line through the points, whose head points up, down, left or right, as its last part does."""
        xs, ys = _floats(x, y)
        across, up = (np.diff(axis.along(values[-2:]))[0] for axis, values in ((self.x, xs), (self.y, ys)))
        head = "<>"[int(across > 0)] if abs(across) > abs(up) else "v^"[int(up > 0)]
        self.line(xs, ys, style, label)
        self.points(xs[-1], ys[-1], style.but(marker=head, size=8, hollow=False))

    def level(self, y: float, style: Style = GUIDE, label: str = "") -> None:
        """A horizontal line across the plot."""
        self.line([self.x.low, self.x.high], y, style, label)

    def upright(self, x: float, style: Style = GUIDE, label: str = "") -> None:
        """A vertical line across the plot."""
        self.line(x, [self.y.low, self.y.high], style, label)

    def band(
        self,
        x: ArrayLike,
        lower: ArrayLike,
        upper: ArrayLike,
        style: Style = BAND,
        label: str = "",
        *,
        steps: bool = False,
    ) -> None:
        """Fill between two curves. It closes to nothing where either is NaN."""
        xs, low, high = _floats(x, lower, upper)
        unknown = np.isnan(low) | np.isnan(high)
        low, high = np.where(unknown, self.y.low, low), np.where(unknown, self.y.low, high)
        if steps:
            (_xs, low), (xs, high) = _stepped(xs, low), _stepped(xs, high)
        outline = np.append(xs, xs[::-1])[None], np.append(low, high[::-1])[None]
        self.marks.append(Mark("shapes", *outline, style, label))

    def boxes(
        self,
        x0: ArrayLike,
        y0: ArrayLike,
        x1: ArrayLike,
        y1: ArrayLike,
        style: Style = SHADE,
        label: str = "",
    ) -> None:
        """Filled rectangles, each given by two opposite corners."""
        x0, y0, x1, y1 = _floats(x0, y0, x1, y1)
        corners = np.column_stack([x0, x1, x1, x0]), np.column_stack([y0, y0, y1, y1])
        self.marks.append(Mark("shapes", *corners, style, label))

    def shade(self, x0: ArrayLike, x1: ArrayLike, style: Style = SHADE, label: str = "") -> None:
        """Shade the full height between each x0 and its x1."""
        self.boxes(x0, self.y.low, x1, self.y.high, style, label)

    def bars(
        self, x: ArrayLike, height: ArrayLike, style: Style = BARS, label: str = "", *, width: float = 0.8
    ) -> None:
        xs, heights = _floats(x, height)
        self.boxes(xs - width / 2, max(self.y.low, 0), xs + width / 2, heights, style, label)

    def text(self, x: float, y: float, text: str, *, colour: str = "#000000", align: str = "center") -> None:
        """Text centred on y, in one line or several. It is drawn as it stands, never read as mathematics."""
        self.marks.append(Mark("text", np.array([x]), np.array([y]), Style(colour), text, align))

    def drawn(self) -> Iterator[Mark]:
        """Lines and shapes are cut at the limits. A point or a text is drawn whole, or not at all."""
        for mark in self.marks:
            if mark.kind in ("points", "text"):
                inside = self.x.holds(mark.x) & self.y.holds(mark.y)
                mark = mark._replace(x=mark.x[inside], y=mark.y[inside])
            if mark.x.size:
                yield mark


class Picture:
    """Plots side by side (or `stacked`), and a caption that gives their key numbers.

    A prediction's words can quote the caption's numbers, and any further ones given in `numbers`.
    A diagram gives an `alternative`: what it shows, in words, for a reader who cannot see it.
    """

    def __init__(
        self,
        plots: Plot | Sequence[Plot],
        caption: str,
        *,
        stacked: bool = False,
        numbers: Mapping[str, float] | None = None,
        alternative: str = "",
    ) -> None:
        self.alternative = alternative
        self.numbers = dict(numbers or {})
        self.plots = [plots] if isinstance(plots, Plot) else list(plots)
        self.caption = caption
        self.stacked = stacked

    def legend(self) -> dict[str, list[tuple[Kind, Style]]]:
        """Marks that share a label share one entry."""
        entries: dict[str, list[tuple[Kind, Style]]] = {}
        for plot in self.plots:
            for mark in plot.marks:
                if mark.label and mark.kind != "text":
                    looks = entries.setdefault(mark.label, [])
                    if (mark.kind, mark.style) not in looks:
                        looks.append((mark.kind, mark.style))
        return entries

    def description(self) -> str:
        """What is drawn, for a reader who cannot see it. The caption gives the numbers."""
        if self.alternative:
            return self.alternative
        sentences = [
            _("Graph of {y} against {x}.", y=plot.y.label or "; ".join(plot.y.names or ()), x=plot.x.label)
            for plot in self.plots
        ]
        if labels := "; ".join(self.legend()):
            sentences.append(_("It shows: {labels}.", labels=labels))
        return " ".join(dict.fromkeys(sentences))


def _round_numbers(low: float, high: float, finest: float = 0) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten, with at most eight gaps between low and high."""
    least = max((high - low) / 8, finest)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _floats(*values: ArrayLike) -> tuple[np.ndarray, ...]:
    return tuple(np.broadcast_arrays(*(np.atleast_1d(np.asarray(value, dtype=float)) for value in values)))


def _stepped(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.repeat(x, 2, axis=-1)[..., 1:], np.repeat(y, 2, axis=-1)[..., :-1]
