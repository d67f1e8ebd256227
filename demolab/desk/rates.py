"""A user's catch curve, growth rate and risk curve."""

from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from demolab import inputs
from demolab.data.reading.doubts import arguments
from demolab.desk.analysis import Analysis, round_values
from demolab.errors import DataError, collected_warnings
from demolab.exploring.explorer import Choice, Control, Explorer, NewSample, Slider, steps
from demolab.exploring.picture import FIRST, SECOND, Axis, Picture, Plot
from demolab.exploring.plots import controls
from demolab.exploring.plots.catches import add_catch_curve, catch_axis
from demolab.exploring.plots.risk import first_futures, risk_picture
from demolab.language import _
from demolab.methods.catches import catch_curve
from demolab.methods.growth import GrowthRate, growth_rate
from demolab.methods.simulation import Simulation, simulate

HORIZON = 50
REPLICATES = 2000


def _age_axis(age: np.ndarray) -> Axis:
    margin = (np.ptp(age) or 1) * 0.04
    return Axis(_("Age, in the table's units"), age.min() - margin, age.max() + margin)


def catches(data: pd.DataFrame) -> Analysis:
    ordered = inputs.table("data", data, ("age", "catch")).sort_values("age", kind="stable")
    age, catch = (inputs.array(column, ordered[column], least=0) for column in ("age", "catch"))
    if not catch.any():
        raise DataError(_("Every catch is 0. Check the column."))
    names = ordered["group"].to_numpy() if "group" in data else np.full(len(age), "")
    # A plus group goes in as one age beyond the last, so Chapman-Robson knows that old fish were cut off.
    pooled, beyond = data.attrs.get("plus_group", {}), float(age[-1] + 1)
    axes = _age_axis(age), catch_axis(catch[catch > 0].min(), catch.max())

    def series(group: Any) -> tuple[np.ndarray, np.ndarray]:
        older = [pooled[group]] if group in pooled else []
        return np.append(age[names == group], [beyond] * len(older)), np.append(catch[names == group], older)

    def draw(group: Any = "", **options: Any) -> Picture:
        plot = Plot(*axes, str(group))
        return Picture(plot, add_catch_curve(plot, *series(group), **options))

    def table(group: Any = "", **options: Any) -> pd.DataFrame:
        with collected_warnings():
            fit = catch_curve(*series(group), **options)
        return fit.table.assign(z=fit.z, se=fit.se, lower=fit.lower, upper=fit.upper)

    def code(group: Any = "", **options: Any) -> str:
        lines = [f"data = data[data['group'] == {group!r}]"] if "group" in data else []
        lines.append("ages, catches = list(data['age']), list(data['catch'])")
        if group in pooled:
            lines.append(f"ages, catches = ages + [{beyond!r}], catches + [{pooled[group]!r}]  # plus group")
        lines += [
            f"fit = dl.catch_curve(ages, catches, {arguments(**options)})",
            "table = fit.table.assign(z=fit.z, se=fit.se, lower=fit.lower, upper=fit.upper)",
            "ax = fit.plot()",
        ]
        return "\n".join(lines)

    totals = pd.Series(catch).groupby(age).sum()
    ages = totals.index.tolist()
    # A line needs three ages. The last age may come before the peak, which can be one strong old cohort.
    peak = totals.idxmax()
    firsts = [value for value in ages[:-1] if value <= peak or value in ages[:-2]] or ages
    settings: dict[str, Control] = {
        "first_age": Slider(_("First age"), firsts, min(peak, firsts[-1])),
        "last_age": Slider(_("Last age"), ages[2:] or ages[-1:], ages[-1]),
        "method": controls.catch_method(),
    }
    if "group" in data:
        settings["group"] = Choice(_("Group"), {name: str(name) for name in data["group"].tolist()})
    return Analysis(Explorer(draw, **settings), table, code)


def growth(data: pd.DataFrame) -> Analysis:
    inputs.table("data", data, ("age", "lx", "mx"))
    start = growth_rate(data["age"], data["lx"], data["mx"]).table
    age, lx, mx, shares = start[["age", "lx", "mx", "stable_share"]].to_numpy().T
    axis, at_risk = _age_axis(age), data.attrs.get("at_risk")

    def estimate(fertility: float) -> tuple[GrowthRate, list[str]]:
        with collected_warnings() as remarks:
            result = growth_rate(data["age"], data["lx"], data["mx"] * fertility, at_risk=at_risk)
        return result, remarks

    no_limits = []
    try:
        estimate(1)
    except DataError as reason:
        at_risk, no_limits = None, [_("There are no limits. {reason}", reason=str(reason))]

    def draw(fertility: float) -> Picture:
        births = Plot(axis, Axis("lₓ mₓ", 0, 2.1 * np.max(lx * mx)))
        stable = Plot(axis, Axis(_("Stable share cₓ"), 0, min(1.03, 2 * shares.max())))
        births.line(age, lx * mx, SECOND, _("as in the table"))
        stable.line(age, shares, SECOND)
        births.points(age, lx * mx * fertility, FIRST, _("with your changes"))
        try:
            result, remarks = estimate(fertility)
        except DataError as reason:
            return Picture([births, stable], _("No estimate. {reason}", reason=str(reason)))
        stable.points(age, result.table["stable_share"])
        caption = _(
            "R₀ = {r0:.4g} and T = {time:.4g}. "
            "Per unit of age, Lotka's r is {r:.4g} and the approximate r is {rough:.4g}.",
            r0=result.r0,
            time=result.generation_time,
            r=round(result.r, 12),
            rough=round(result.r_approx, 12),
        )
        if at_risk:
            limits = _(
                "The 95% limits of Lotka's r are {lower:.3f} and {upper:.3f}, taking fertility as known.",
                lower=result.lower,
                upper=result.upper,
            )
            remarks = [limits, *remarks]
        return Picture([births, stable], " ".join([caption, *remarks, *no_limits]))

    added = ["r", *(["se", "lower", "upper"] if at_risk else []), "r0", "generation_time"]

    def table(fertility: float) -> pd.DataFrame:
        result = estimate(fertility)[0]
        return result.table.assign(**{name: getattr(result, name) for name in added})

    def code(fertility: float) -> str:
        counts = ", at_risk=data.attrs['at_risk']" if at_risk else ""
        return (
            f"result = dl.growth_rate(data['age'], data['lx'], data['mx'] * {fertility!r}{counts})\n"
            f"table = result.table.assign({', '.join(f'{name}=result.{name}' for name in added)})\n"
            "ax = table.eval('lx_mx = lx * mx').plot(x='age', y='lx_mx', marker='o', legend=False)"
        )

    return Analysis(
        Explorer(draw, fertility=Slider(_("Fertility, × the table's"), steps(0.1, 2, 0.05), 1, ".2f")),
        table,
        code,
    )


def risk(data: pd.DataFrame) -> Analysis:
    ordered = inputs.table("data", data, ("year", "count")).sort_values("year")
    year, count = (inputs.array(column, ordered[column], least=0) for column in ("year", "count"))
    usable = (np.diff(year) == 1) & (count[:-1] > 0)
    if usable.sum() < 2 or count[-1] == 0:
        raise DataError(
            _("A risk curve needs two pairs of consecutive years or more, and a last count above 0.")
        )
    rates = count[1:][usable] / count[:-1][usable]
    # As many years as the best year's growth could not overflow in.
    horizon = int(np.clip(np.log(1e15 / count[-1]) / np.log(max(rates.max(), 1.01)), 1, HORIZON))
    thresholds = [value for value in round_values(1.2 * count[-1], 60) if value > 0]
    axis = Axis(_("Threshold"), 0, thresholds[-1])
    source = _(
        "Values of λ resampled: {used}, of {pairs} pairs of counts.", used=usable.sum(), pairs=len(usable)
    )

    @lru_cache(maxsize=2)
    def futures(seed: int) -> Simulation:
        return simulate(count[-1], years=horizon, replicates=REPLICATES, growth=rates, seed=seed)

    def draw(threshold: float, years: int, seed: int) -> Picture:
        picture = risk_picture(first_futures(futures(seed), REPLICATES, years), axis, threshold, "decline")
        return Picture(picture.plots, f"{picture.caption} {source}")

    def table(threshold: float, years: int, seed: int) -> pd.DataFrame:
        found = first_futures(futures(seed), REPLICATES, years).risk(thresholds)
        return pd.DataFrame(
            {"threshold": thresholds, "risk": found.estimate, "lower": found.lower, "upper": found.upper}
        )

    def code(threshold: float, years: int, seed: int) -> str:
        options = arguments(years=years, replicates=REPLICATES, seed=seed)
        return (
            "data = data.sort_values('year')\n"
            "before = data['count'].shift()\n"
            "growth = (data['count'] / before)[(data['year'].diff() == 1) & (before > 0)]\n"
            f"futures = dl.simulate(data['count'].iloc[-1], growth=growth, {options})\n"
            f"thresholds = [{thresholds[0]!r} * step for step in range(1, {len(thresholds) + 1})]\n"
            "risk = futures.risk(thresholds)\n"
            "table = "
            "pd.DataFrame({'threshold': thresholds, 'risk': risk.estimate, 'lower': risk.lower,"
            " 'upper': risk.upper})\n"
            "ax = table.plot(x='threshold', y='risk', legend=False)"
        )

    below_now = [value for value in thresholds if value < count[-1]]
    explorer = Explorer(
        draw,
        threshold=Slider(_("Threshold"), below_now, thresholds[len(thresholds) // 2]),
        years=Slider(_("Horizon (years)"), range(1, horizon + 1), min(10, horizon)),
        seed=NewSample(),
    )
    return Analysis(explorer, table, code)
