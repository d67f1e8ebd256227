"""The first slider."""

import numpy as np

from demolab.authoring import _
from demolab.authoring.explorers import Axis, Explorer, Picture, Plot, Slider, steps


def cohort() -> Explorer:
    def draw(survival: float) -> Picture:
        age = np.arange(11)
        alive = 100 * survival**age
        plot = Plot(Axis(_("Age (years)"), -0.6, 10.6, tuple(range(11))), Axis(_("Animals alive"), 0, 105))
        plot.bars(age, alive)
        caption = _(
            "With a yearly survival of {survival:.2f}, of 100 newborns we expect {five:.0f} to reach age 5 "
            "and {ten:.0f} to reach age 10.",
            survival=survival,
            five=alive[5],
            ten=alive[10],
        )
        return Picture(plot, caption)

    return Explorer(draw, survival=Slider(_("Yearly survival S"), steps(0.3, 1, 0.01), 0.8, ".2f"))


EXPLORERS = {"cohort": cohort}
