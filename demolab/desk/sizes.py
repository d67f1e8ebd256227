"""The size of a user's population, from quadrats or from recaptures."""

import numpy as np
import pandas as pd

from demolab.data.reading.values import as_number
from demolab.desk.analysis import Analysis
from demolab.errors import DataError, collected_warnings
from demolab.exploring.explorer import Choice, Explorer
from demolab.exploring.picture import FIRST, SECOND, Axis, Picture, Plot
from demolab.language import DECIMAL_MARKS, _, current_language
from demolab.methods.quadrats import PopulationSize, quadrat_estimate
from demolab.methods.recapture import mark_recapture

_FIELDS = ("estimate", "se", "lower", "upper")
_CODE = f"table = pd.DataFrame([{{name: getattr(size, name) for name in {_FIELDS}}}])\nax = size.plot()"


def quadrats(data: pd.DataFrame, typed: str) -> Analysis:
    """`typed` is the number of quadrats that would cover the whole area."""
    meanings, counts = as_number(typed.strip()), data["count"].to_numpy()
    in_all = meanings.get(DECIMAL_MARKS[current_language()], max(meanings.values(), default=0))
    if in_all < len(counts):
        raise DataError(_("Type how many quadrats would cover the whole area: {k} or more.", k=len(counts)))
    with collected_warnings() as warnings:
        size = quadrat_estimate(counts, in_all)

    def draw() -> Picture:
        ends = [0.5, len(counts) + 0.5]
        top = 1.1 * max(counts.max(), size.upper / in_all, 1)
        plot = Plot(Axis(_("Quadrat"), ends[0], ends[1]), Axis(_("Animals counted"), -0.04 * top, top))
        mean, lower, upper = ([number / in_all] * 2 for number in (size.estimate, size.lower, size.upper))
        plot.band(ends, lower, upper, SECOND.but(opacity=0.2), _("mean"))
        plot.line(ends, mean, SECOND, _("mean"))
        plot.points(np.arange(1, len(counts) + 1), counts, FIRST)
        return Picture(plot, _caption(size, warnings))

    code = f"size = dl.quadrat_estimate(data['count'], quadrats_in_all={in_all:.15g})\n{_CODE}"
    return Analysis(Explorer(draw), lambda: _table(size), lambda: code)


def recaptures(data: pd.DataFrame) -> Analysis:
    """A catch before any animal was marked says nothing of the size."""
    marked, caught, again = data.query("marked > 0 and caught > 0").to_numpy().T
    if not len(marked):
        raise DataError(
            _("No animal was caught after any had been marked, so there is nothing to estimate from.")
        )
    methods = ("chapman", "petersen") if len(marked) == 1 else ("schnabel", "schnabel-chapman")

    def estimate(method: str) -> tuple[PopulationSize, list[str]]:
        with collected_warnings() as warnings:
            size = mark_recapture(marked, caught, again, method)
        return size, warnings

    def draw(method: str) -> Picture:
        size, warnings = estimate(method)
        x = np.linspace(0, 1.1 * marked.max(), 30)
        line, lower, upper = (np.minimum(x / max(n, 1), 1) for n in (size.estimate, size.upper, size.lower))
        shares = Axis(_("Marked share of the catch"), 0, 1.05 * max(upper.max(), (again / caught).max()))
        plot = Plot(Axis(_("Animals marked before the catch"), 0, x[-1]), shares)
        plot.band(x, lower, upper, SECOND.but(opacity=0.2), _("estimate"))
        plot.line(x, line, SECOND, _("estimate"))
        plot.points(marked, again / caught, FIRST)
        return Picture(plot, _caption(size, warnings))

    def code(method: str) -> str:
        return (
            "data = data.query('marked > 0 and caught > 0')\n"
            f"size = dl.mark_recapture(data['marked'], data['caught'], data['recaptured'], {method!r})\n"
            f"{_CODE}"
        )

    explorer = Explorer(draw, method=Choice(_("Estimator"), {name: name.title() for name in methods}))
    return Analysis(explorer, lambda method: _table(estimate(method)[0]), code)


def _table(size: PopulationSize) -> pd.DataFrame:
    return pd.DataFrame([{name: getattr(size, name) for name in _FIELDS}])


def _caption(size: PopulationSize, warnings: list[str]) -> str:
    if np.isinf(size.upper):
        return " ".join([_("There are at least {lower:.0f} animals.", lower=size.lower), *warnings])
    numbers = {"size": size.estimate, "lower": size.lower, "upper": size.upper}
    return " ".join(
        [_("About {size:.0f} animals, with 95% limits of {lower:.0f} and {upper:.0f}.", **numbers), *warnings]
    )
