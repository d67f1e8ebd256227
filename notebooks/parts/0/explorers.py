"""The first slider, and the diagram of which method fits which data."""

import numpy as np

from demolab.authoring import _
from demolab.authoring.explorers import BAND, SHADE, Axis, Explorer, Picture, Plot, Slider, steps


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


def methods() -> Explorer:
    def draw() -> Picture:
        routes = {
            _("Counts in sample plots,\nor marks and recaptures"): _("Population size\nLesson G"),
            _("A cohort, or counts\nof every age"): _("Life table\nLessons A and 7.9"),
            _("Tagged animals, some\nlost or added late"): _("Kaplan-Meier\nLessons B and 7.10"),
            _("The ages of the fish\nin a catch"): _("Catch curve\nLesson 7.12"),
            _("Survival and fertility\nat every age"): _("Lotka's equation\nLessons C and F"),
            _("One count by age,\nand the fertilities"): _("Michod-Anderson\nLesson 7.13"),
            _("The total, counted\nover many years"): _("Simulation of risk\nLesson D"),
        }
        rows = tuple(range(len(routes)))
        plot = Plot(Axis("", 0, 100), Axis("", rows[-1] + 0.5, -1, rows), hidden=True)
        plot.text(24, -0.75, _("If you have"))
        plot.text(78, -0.75, _("then use"))
        for row, (data, method) in enumerate(routes.items()):
            plot.boxes(0, row - 0.44, 48, row + 0.44, SHADE)
            plot.text(24, row, data)
            plot.arrow([48, 54], [row, row])
            plot.boxes(56, row - 0.44, 100, row + 0.44, BAND)
            plot.text(78, row, method)
        lines = (f"{data}: {method}.".replace("\n", " ") for data, method in routes.items())
        return Picture(plot, _("Which method fits which data."), alternative=" ".join(lines))

    return Explorer(draw)


EXPLORERS = {"cohort": cohort, "methods": methods}
