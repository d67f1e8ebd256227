"""Checked steps of the bear exercise. Every answer, right or wrong, is worked from the counts given."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from demolab.authoring import Floats, _, dataset
from demolab.authoring.methods import proportion_interval
from demolab.authoring.questions import Pick, Question, Slip, Step

from ..shared import misreadings
from ..shared.planning import pilot_unused, planning_hints, planning_slips, planning_steps
from ..shared.spans import FIRST_AGE, Span
from ..shared.student_studies import BEAR_SPAN, bear_study

# The deaths that a student's own nine rates stand for.
OWN_DEATHS = "N_x * (1 - S_x)"


def study(student: str | None) -> pd.DataFrame:
    return dataset("bears") if student is None else bear_study(student)


def credit() -> str:
    return _("Real data: Idaho grizzly bears, from Skalski et al. (2005).")


def questions(bears: pd.DataFrame, _pick: Pick) -> Iterator[Question]:
    n, d = bears["at_risk"].to_numpy(float), bears["deaths"].to_numpy(float)
    span = Span(bears, *BEAR_SPAN)
    yield from _young(n, d)
    yield _curve(n, d)
    first = span.kaplan_meier(
        "span_survival", _("A bear has reached age 5.5. What is its chance of reaching age 15.5?")
    )
    yield replace(
        first,
        given={**first.given, "D_old": d[10:14]},
        carried={"D_i": f"join(but_first(but_first(but_first({OWN_DEATHS}))), D_old)"},
    )
    yield span.greenwood(
        "greenwood", _("What is the variance of that estimate by Greenwood's formula, eq. 7.21?")
    )
    yield span.cox_oakes("cox_oakes", _("What is its variance by the formula of Cox and Oakes?"))
    yield span.nelson_aalen("nelson_aalen", _("Estimate survival from age 5.5 to age 15.5 by Nelson-Aalen."))
    yield span.nelson_aalen_variance(
        "nelson_aalen_variance", _("Give the variance of that estimate, by eq. 7.22.")
    )
    yield _interpolated(n, d)
    yield _collars(span)


def _ages() -> list[str]:
    return [_("age {age}", age=FIRST_AGE + row) for row in range(28)]


def _gap_rates(n: Floats, d: Floats) -> Floats:
    """For each class with no data, the mean of the nearest known rates on either side (Note 8)."""
    rates = pd.Series(1 - d / np.where(n > 0, n, np.nan))
    return ((rates.ffill() + rates.bfill()) / 2).to_numpy()


def _gap_as_death() -> str:
    return _("This takes a class with no data as Sₓ = 0. Nobody was seen to die there (Note 8).")


def _young(n: Floats, d: Floats) -> Iterator[Question]:
    yield Question(
        "rates",
        _("Survival rates Sₓ"),
        _("Give Sₓ for the nine classes from 2.5 to 10.5."),
        places=_ages(),
        given={"D_x": d[1:10], "N_x": n[1:10]},
        steps=[Step("S_x", _("Survival rates Sₓ"), "1 - D_x / N_x", "share")],
        slips=[
            Slip("as_a_cohort", misreadings.as_a_cohort(), S_x=n[2:11] / n[1:10]),
            Slip(
                "survivorship",
                _("That is survivorship, a later step. Here, give each class's own rate."),
                S_x="cumprod(S_x)",
            ),
        ],
        hints=[_("Of the bears at risk in a class, what share did not die in it?")],
    )
    yield Question(
        "rate_variances",
        _("Variances of Sₓ"),
        _("Give the variance of each of those nine rates."),
        steps=[
            Step(
                "Var_S",
                _("Variances of Sₓ"),
                "S_x * (1 - S_x) / (N_x - 1)",
                "variance",
                ["S_x * (1 - S_x) / N_x"],
            )
        ],
        slips=[
            Slip(
                "one_animal",
                _("That is the variance for a single animal. How many were followed?"),
                Var_S="S_x * (1 - S_x)",
            )
        ],
        hints=[
            _("Use eq. 7.16 or eq. 7.17; either is right."),
            _("A class with no deaths gives a variance of 0."),
        ],
    )
    later = _("This starts at 2.5. Include the first row too.")
    yield Question(
        "from_first_age",
        _("Starting at the first age"),
        _("Begin the curve at the first age in the table, 1.5. What is survival from there to age 10.5?"),
        steps=[
            Step("S_a", _("Survival through the class 1.5"), 1 - d[0] / n[0], "share"),
            Step("l_h", _("Survival from 2.5 to 10.5"), np.prod(1 - d[1:9] / n[1:9]), "share"),
            Step("l_a", _("Survival from 1.5 to 10.5"), "S_a * l_h", "share"),
        ],
        slips=[
            Slip("first_row_lost", later, l_a="prod(but_last(S_x))"),
            Slip("first_row_lost", later, l_a="prod(S_x)"),
        ],
        hints=[_("What is Sₓ in the first row?")],
        praise=_("One factor of 0 wipes out all that the other bears tell us (Note 7)."),
    )


def _curve(n: Floats, d: Floats) -> Question:
    other_rule = _("This fills the gaps by interpolation. That comes later; here, carry the curve across.")
    gap_empty = _("The classes with no data are left as 0/0. Take Sₓ = 1 there.")
    return Question(
        "curve",
        _("Survivorship lₓ"),
        _(
            "Give the Kaplan-Meier curve for the 27 classes from 2.5 to 28.5: after each class, or to its "
            "beginning. "
            "Where there is no data, take Sₓ = 1."
        ),
        given={"D": d[1:], "N_a": n[1:], "D_later": d[10:]},
        carried={"D": f"join({OWN_DEATHS}, D_later)"},
        steps=[
            Step("S_t", _("Survival through each of the 27 classes"), "known(1 - D / N_a, 1)", "share"),
            Step("l_x", _("Survivorship lₓ"), "cumprod(S_t)", "share"),
        ],
        listed={"join(1, but_last(l_x))": "", "join(1, l_x)": ""},
        slips=[
            Slip("gap_as_death", _gap_as_death(), S_t="known(1 - D / N_a, 0)"),
            Slip("gap_empty", gap_empty, S_t="1 - D / N_a"),
            Slip("gap_empty", gap_empty, l_x="l_x * N_a / N_a"),
            Slip("interpolated", other_rule, S_t=_gap_rates(n, d)[1:]),
            Slip(
                "one_class",
                _("This is survival through a single class. Survivorship multiplies all so far."),
                l_x="S_t",
            ),
            Slip(
                "from_first_row",
                _("Everything is 0 if the curve starts at 1.5. Start at 2.5 (Note 7)."),
                l_x="0 * l_x",
            ),
            Slip("as_a_cohort", misreadings.as_a_cohort(), l_x="N_a / first(N_a)"),
        ],
        hints=[
            _(
                "Where nobody is at risk, the division gives an error. "
                "Put 1 there; in Python, .fillna(1) does it."
            ),
            _("Each class's survivorship is that of the class before, times this class's rate."),
        ],
    )


def _interpolated(n: Floats, d: Floats) -> Question:
    gaps = _gap_rates(n, d)[n == 0]
    return Question(
        "interpolated",
        _("The end of the curve, interpolated"),
        _(
            "Fill each class with no data with the mean of the nearest known Sₓ on either side. "
            "Where does the curve "
            "from 2.5 then end, after the class 28.5?"
        ),
        places=[_("age {age}", age=age) for age in FIRST_AGE - 1 + np.flatnonzero(n == 0)],
        steps=[
            Step("F", _("The rates for the three classes with no data"), gaps, "share"),
            Step("l_e", _("The end of the curve, interpolated"), "last(l_x) * prod(F)", "share"),
        ],
        slips=[
            Slip("carried", _("That carries the curve across. Now fill the gaps with a mean."), F=[1, 1, 1]),
            Slip("gap_as_death", _gap_as_death(), F=[0, 0, 0]),
            Slip("gap_once", _("This fills only one class of the two-year gap."), F=[*gaps[:2], 1]),
        ],
        hints=[
            _("For each gap, find the nearest known Sₓ before it and after it, and take their mean."),
            _("Both classes of the two-year gap get the same value. Then multiply all the rates."),
        ],
    )


def _collars(span: Span) -> Question:
    columns = span.columns(*BEAR_SPAN)
    lowest = proportion_interval(np.sum(columns["N_i"] - columns["D_i"]), np.sum(columns["N_i"])).lower
    return Question(
        "collars",
        _("Collars needed"),
        _(
            "You want the yearly survival of adults to within 0.05, with 95% confidence. "
            "As a pilot, pool the ten "
            "classes from 5.5 to 14.5. How many bears must you follow for one year?"
        ),
        given={"E": 0.05},
        steps=[
            Step("S", _("The pilot's survival rate"), "1 - sum(D_i) / sum(N_i)", "share"),
            *planning_steps(),
        ],
        slips=[
            *planning_slips(),
            pilot_unused(),
            Slip(
                "cautious",
                _("That is the cautious plan, from the pilot's lower limit. Here, use the estimate itself."),
                S=lowest,
            ),
            Slip(
                "whole_span",
                _("This takes survival across all ten years for S. The pilot is a yearly rate."),
                S="l",
            ),
            Slip(
                "mean_of_rates",
                _("This averages the ten rates. Pool the deaths and the bears at risk."),
                S="mean(S_i)",
            ),
        ],
        hints=planning_hints(),
    )
