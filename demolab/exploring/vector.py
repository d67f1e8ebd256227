"""Draw a picture as HTML and SVG text, which style.css fits to any width and theme.

Nothing here knows the size on screen. Lines and shapes lie on a square grid that is stretched to the plot;
markers and words, which must not stretch, are placed by percentages and sized in em.
"""

from html import escape
from itertools import pairwise

import numpy as np

from demolab.exploring.markup import PLAIN
from demolab.exploring.picture import Axis, Kind, Mark, Picture, Plot, Style

GRID = 4000
POINTS_PER_EM = 11.5
# Browsers drop a path whose numbers are huge, so what lies further off than this many plots is drawn nearer.
FURTHEST = 50
# The widths, in em, below which style.css can hide every other number of an x axis.
TICK_WIDTHS = (12, 16, 22, 30, 42, 60)
# matplotlib's markers, two units across. A circle has an element of its own.
MARKERS = {
    "s": "M-1-1H1V1H-1z",
    "^": "M0-1 1 1H-1z",
    "v": "M0 1 1-1H-1z",
    ">": "M1 0-1-1V1z",
    "<": "M-1 0 1-1V1z",
    "D": "M0-1.4 1.4 0 0 1.4-1.4 0z",
    "P": "M-.3-1H.3V-.3H1V.3H.3V1H-.3V.3H-1V-.3H-.3z",
    "X": "M-.5-1 0-.5.5-1 1-.5.5 0 1 .5.5 1 0 .5-.5 1-1 .5-.5 0-1-.5z",
    "*": "M0-1 .2-.3H1L.4.1.6.8 0 .4-.6.8-.4.1-1-.3H-.2z",
}
DASHES = {"-": (), "--": (3.7, 1.6), ":": (1, 1.65), "-.": (6.4, 1.6, 1, 1.6)}
ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def picture_html(picture: Picture) -> str:
    """The legend, the plots and the caption. The page needs `markup.stylesheet()` once."""
    total = sum(plot.share for plot in picture.plots)
    plots = "".join(
        _plot(plot, plot.share / total, with_x=not picture.stacked or plot is picture.plots[-1])
        for plot in picture.plots
    )
    legend = "".join(
        f'<span><svg class="dl-marks">{"".join(_sample(*look) for look in looks)}</svg>{escape(label)}</span>'
        for label, looks in picture.legend().items()
    )
    layout = "dl-stacked" if picture.stacked else "dl-row" if len(picture.plots) > 1 else "dl-single"
    return (
        f'<div class="dl-picture {PLAIN}">'
        f'<div class="dl-drawing" role="img" aria-label="{escape(picture.description())}">'
        f'<div class="dl-legend">{legend}</div><div class="{layout}">{plots}</div></div>'
        f'<p class="dl-caption" role="status">{escape(picture.caption)}</p></div>'
    )


def _plot(plot: Plot, share: float, *, with_x: bool) -> str:
    across, up = _ticks(plot.x), [(100 - at, text) for at, text in _ticks(plot.y)]
    rules = "" if plot.y.names else "".join(f"M0 {at * GRID / 100:.0f}H{GRID}" for at, _text in up)
    marks = "".join(_mark(mark, plot.x.along(mark.x), 1 - plot.y.along(mark.y)) for mark in plot.drawn())
    title = f'<div class="dl-title">{escape(plot.title)}</div>' if plot.title else ""
    if plot.hidden:
        drawing = f'{title}<svg class="dl-marks">{marks}</svg>'
        rows = len(plot.y.ticks or ())  # a diagram is made taller by giving it a tick for each row of boxes
        return f'<div class="dl-plot dl-diagram" style="--share:{share:.3f};--rows:{rows}">{drawing}</div>'
    parts = [
        title,
        f'<div class="dl-y-label">{escape(plot.y.label)}</div><div class="dl-y">',
        *(f'<span style="top:{at:.4g}%">{escape(text)}</span>' for at, text in up),
        '</div><svg class="dl-marks">',
        _stretched(f'<path class="dl-rules" d="{rules}"/>'),
        f"{marks}</svg>",
    ]
    if with_x:
        parts += [
            f'<div class="dl-x {_crowding(plot.x, across)}" style="--ticks:{len(across)}">',
            *(f'<span style="left:{at:.4g}%">{escape(text)}</span>' for at, text in across),
            f'</div><div class="dl-x-label">{escape(plot.x.label)}</div>',
        ]
    return f'<div class="dl-plot" style="--share:{share:.3f};--rows:{len(up)}">{"".join(parts)}</div>'


def _ticks(axis: Axis) -> list[tuple[float, str]]:
    """Each tick's percentage of the way along, and its text."""
    ticks = axis.labelled_ticks()
    places = (100 * axis.along([tick for tick, _text in ticks])).round(2).tolist()
    return [(place, text) for place, (_tick, text) in zip(places, ticks, strict=True)]


def _crowding(axis: Axis, ticks: list[tuple[float, str]]) -> str:
    """The class that says how wide an x axis must be for its numbers not to touch. Names wrap instead."""
    if axis.names:
        return "dl-names"
    needed = max(
        ((0.3 * len(a + b) + 0.3) * 100 / max(abs(end - at), 0.1) for (at, a), (end, b) in pairwise(ticks)),
        default=0,
    )
    return f"dl-needs-{next((width for width in TICK_WIDTHS if width >= needed), TICK_WIDTHS[-1])}"


def _mark(mark: Mark, x: np.ndarray, y: np.ndarray) -> str:
    """`x` and `y` are shares of the plot, from its top left corner."""
    style = mark.style
    # The theme's ink stands for black.
    look = "" if style.colour == "#000000" else f' color="{escape(style.colour)}"'
    if mark.kind == "text":
        place = f'x="{x[0]:.2%}" y="{y[0]:.2%}" text-anchor="{ANCHORS[mark.align]}"'
        lines = mark.label.split("\n")
        drops = [
            f' dy="{1.2 * (row - (len(lines) - 1) / 2):g}em"' * (len(lines) > 1) for row in range(len(lines))
        ]
        return "".join(
            f"<text {place}{drop}{look}>{escape(line)}</text>"
            for drop, line in zip(drops, lines, strict=True)
        )
    if mark.kind == "points":
        look += f' fill-opacity="{style.opacity:g}" font-size="{_em(style.size)}"'
        kind = "dl-hollow" if style.hollow else "dl-solid"
        return f'<g class="{kind}"{look}>{_markers(x, y, style.marker)}</g>'
    if mark.kind == "shapes":
        breaks = np.full((len(x), 1), np.nan)
        whole = np.isfinite(x + y).all(axis=1)
        outlines = _path(np.hstack([x, breaks])[whole].ravel(), np.hstack([y, breaks])[whole].ravel())
        return _stretched(f'<path class="dl-solid"{look} fill-opacity="{style.opacity:g}" d="{outlines}"/>')
    look += f' stroke-opacity="{style.opacity:g}" stroke-width="{_em(style.width)}"'
    if dashes := DASHES[style.dash] if isinstance(style.dash, str) else style.dash[1]:
        look += f' stroke-dasharray="{" ".join(_em(length * style.width) for length in dashes)}"'
    return _stretched(f'<path class="dl-line"{look} d="{_path(x, y)}"/>')


def _path(x: np.ndarray, y: np.ndarray) -> str:
    """Lines through the points, broken at any that is unknown. A point that repeats the last is left out."""
    known = np.isfinite(x) & np.isfinite(y)
    starts = (known & ~np.append(False, known[:-1]))[known]
    points = np.rint(GRID * np.clip(np.column_stack([x, y])[known], -FURTHEST, FURTHEST)).astype(int)
    moves = np.diff(points, axis=0, prepend=0)
    kept = starts | moves.any(axis=1)
    numbers = np.where(starts[:, None], points, moves)[kept]
    pattern = "".join(["M%d %d" if start else "l%d %d" for start in starts[kept].tolist()])
    return pattern % tuple(numbers.ravel().tolist())


def _markers(x: np.ndarray, y: np.ndarray, marker: str) -> str:
    places = dict.fromkeys(map(tuple, (100 * np.column_stack([x, y])).round(1).tolist()))
    if marker == "o":
        return "".join([f'<circle cx="{left:g}%" cy="{top:g}%" r=".5em"/>' for left, top in places])
    shape = f'width="1em" height="1em" viewBox="0 0 2 2"><path d="{MARKERS[marker]}"/></svg>'
    return "".join([f'<svg x="{left:g}%" y="{top:g}%" {shape}' for left, top in places])


def _sample(kind: Kind, style: Style) -> str:
    """A mark as the legend shows it."""
    x, y = map(
        np.array,
        {
            "line": ([0, 1], [0.5, 0.5]),
            "points": ([0.5], [0.5]),
            "shapes": ([[0, 1, 1, 0]], [[0.15, 0.15, 0.85, 0.85]]),
        }[kind],
    )
    return _mark(Mark(kind, x, y, style, ""), x, y)


def _stretched(content: str) -> str:
    return f'<svg viewBox="0 0 {GRID} {GRID}" preserveAspectRatio="none">{content}</svg>'


def _em(points: float) -> str:
    return f"{points / POINTS_PER_EM:.3g}em"
