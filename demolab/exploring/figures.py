"""Draw a picture with matplotlib, for a saved notebook or a file."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.ticker import NullLocator

from demolab.exploring.picture import Axis, Kind, Mark, Picture, Style

SIZE_INCHES = (8, 3.8)
DPI = 130
TYPE_SIZE = 11.5


def full_figure(picture: Picture) -> Figure:
    """The picture without its caption, for saving in any format."""
    layout = ConstrainedLayoutEngine(w_pad=0.07, h_pad=0.05, wspace=0.05)
    figure = Figure(figsize=SIZE_INCHES, dpi=DPI, facecolor="white", layout=layout)
    FigureCanvasAgg(figure)
    shares = [plot.share for plot in picture.plots]
    if picture.stacked:
        figure.subplots(len(shares), 1, height_ratios=shares)
    else:
        figure.subplots(1, len(shares), width_ratios=shares)
    for axes, plot in zip(figure.axes, picture.plots, strict=True):
        _dress(axes, plot.x, plot.y, plot.title)
        if plot.hidden:
            axes.set_axis_off()
    if picture.stacked:
        for axes in figure.axes[:-1]:
            axes.tick_params(labelbottom=False)
            axes.set_xlabel("")
    _add_legend(figure, picture.legend())
    _lay_out(figure)
    for axes, plot in zip(figure.axes, picture.plots, strict=True):
        for mark in plot.drawn():
            axes.add_artist(_artist(mark)).set(zorder=3, clip_on=mark.kind in ("line", "shapes"))
    return figure


def pixels(picture: Picture, notes: list[str]) -> np.ndarray:
    """The figure as RGBA, above its notes. Any after the first is in italics."""
    lines = [(line, index) for index, note in enumerate(notes) for line in textwrap.wrap(note, 94)]
    figures = [full_figure(picture)]
    if lines:
        foot = Figure(figsize=(SIZE_INCHES[0], 0.2 * len(lines) + 0.1), dpi=DPI, facecolor="white")
        for row, (line, index) in enumerate(lines):
            down = (row + 0.9) / (len(lines) + 0.5)
            foot.text(
                0.012, 1 - down, line, size=10.5, style="italic" if index else "normal", parse_math=False
            )
        figures.append(foot)
    canvases = [FigureCanvasAgg(figure) for figure in figures]
    for canvas in canvases:
        canvas.draw()
    return np.vstack([np.asarray(canvas.buffer_rgba()) for canvas in canvases])


def _artist(mark: Mark) -> Artist:
    style = mark.style
    if mark.kind == "text":
        position = float(mark.x[0]), float(mark.y[0])
        return Text(
            *position,
            mark.label,
            color=style.colour,
            size=TYPE_SIZE,
            ha=mark.align,
            va="center",
            parse_math=False,
        )
    if mark.kind == "shapes":
        outlines = Path.make_compound_path_from_polys(np.stack([mark.x, mark.y], axis=-1))
        return PathPatch(outlines, facecolor=style.colour, alpha=style.opacity, linewidth=0)
    if mark.kind == "line":
        return Line2D(
            mark.x,
            mark.y,
            color=style.colour,
            alpha=style.opacity,
            linestyle=style.dash,
            linewidth=style.width,
            solid_capstyle="butt",
        )
    return Line2D(
        mark.x,
        mark.y,
        color=style.colour,
        alpha=style.opacity,
        linestyle="none",
        marker=style.marker,
        markersize=style.size,
        markerfacecolor="white" if style.hollow else style.colour,
        markeredgewidth=1.6 if style.hollow else 0,
    )


def _dress(axes: Axes, x: Axis, y: Axis, title: str) -> None:
    axes.set(xscale="log" if x.log else "linear", yscale="log" if y.log else "linear", facecolor="white")
    for side, axis in ((axes.xaxis, x), (axes.yaxis, y)):
        side.set_label_text(axis.label, size=TYPE_SIZE + 0.5, parse_math=False)
        side.set_minor_locator(NullLocator())
        ticks = dict(axis.labelled_ticks())
        side.set_ticks(list(ticks), list(ticks.values()), parse_math=False)
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
    axes.set_title(title, size=TYPE_SIZE + 0.5, parse_math=False)
    axes.tick_params(labelsize=TYPE_SIZE)
    axes.spines[["top", "right"]].set_visible(False)
    if y.names is None:
        axes.grid(axis="y", color="#ECECEC")
    axes.set_axisbelow(True)


def _add_legend(figure: Figure, entries: dict[str, list[tuple[Kind, Style]]]) -> None:
    """Above the axes, so never over data, in the fewest rows that fit."""
    handles: list[Any] = [tuple(_sample(*look) for look in looks) for looks in entries.values()]
    for rows in range(1, len(handles) + 1):
        legend = figure.legend(
            handles,
            [" "] * len(handles),
            loc="outside upper center",
            ncols=-(-len(handles) // rows),
            frameon=False,
            fontsize=TYPE_SIZE,
            columnspacing=1.3,
            handletextpad=0.5,
            borderpad=0,
            labelspacing=0.25,
        )
        for text, label in zip(legend.get_texts(), entries, strict=True):
            text.set(parse_math=False, text=label)
        if legend.get_window_extent().width < 0.97 * figure.bbox.width or rows == len(entries):
            return
        legend.remove()


def _sample(kind: Kind, style: Style) -> Artist:
    nowhere = np.zeros((1, 4) if kind == "shapes" else 1)
    return _artist(Mark(kind, nowhere, nowhere, style, ""))


def _lay_out(figure: Figure) -> None:
    """Fit the margins to the labels, and break in two any label longer than its axis."""
    figure.draw_without_rendering()
    broken = False
    for axes in figure.axes:
        width, height = axes.bbox.size
        for label, room in ((axes.xaxis.label, width), (axes.title, width), (axes.yaxis.label, height)):
            text = label.get_text()
            if text and max(label.get_window_extent().size) > room + 20:
                label.set_text(_in_two_lines(text))
                broken = True
    if broken:
        figure.draw_without_rendering()
    figure.set_layout_engine("none")


def _in_two_lines(text: str) -> str:
    wrappings = (
        textwrap.wrap(text, width, break_long_words=False) for width in range(len(text) // 2, len(text) + 1)
    )
    return "\n".join(next(lines for lines in wrappings if len(lines) <= 2))
