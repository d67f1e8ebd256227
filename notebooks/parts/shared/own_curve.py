"""Lay a student's own survival curve over demolab's, at the end of an exercise."""

import numpy as np

from demolab.authoring import Floats, _
from demolab.authoring.explorers import FIRST, SECOND, Axis, Explorer, Picture, Plot, proportion_axis
from demolab.authoring.questions import Unreadable, read_answer


def comparison(yours: object, ages: Floats, ours: Floats, axis: Axis) -> Explorer:
    """`ours` is survival at `ages`, from 1 at the first. It stays hidden until there is an answer."""

    def draw() -> Picture:
        plot = Plot(axis, proportion_axis(_("Survivorship lₓ")))
        try:
            values = read_answer(yours)
        except Unreadable:
            values = np.empty(0)
        # Either labelling of Note 12 is right, so take the one that fits best.
        fits = [
            rows for rows in (slice(1, None), slice(None, -1), slice(None)) if len(ours[rows]) == len(values)
        ]
        if not fits or not np.isfinite(values).all():
            plot.text((axis.low + axis.high) / 2, 0.5, _("Your curve will appear here."))
            return Picture(plot, _("Finish step 3 first, then run this cell again."))
        rows = min(fits, key=lambda rows: np.abs(ours[rows] - values).max())
        plot.steps(ages, ours, FIRST, "demolab")
        plot.points(ages[rows], values, SECOND.but(hollow=True), _("yours"))
        gaps = np.abs(ours[rows] - values)
        if gaps.max() < 0.0005:
            return Picture(plot, _("Your curve and demolab's agree to three decimals at every age."))
        caption = _(
            "The curves differ most at age {age}, by {gap:.4f}. Rounding explains up to about 0.01.",
            age=ages[rows][gaps.argmax()],
            gap=gaps.max(),
        )
        return Picture(plot, caption)

    return Explorer(draw)
