"""Checked steps of the quail exercise. Every answer, right or wrong, is worked from the birds given."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from demolab.authoring import Floats, _, dataset
from demolab.authoring.questions import Pick, Question, Slip, Step

from ..shared import misreadings
from ..shared.student_studies import LAST_WEEK, quail_study

# N_x by the sheet's printed recurrence: the week's deaths and losses are already out (Note 10).
LEFT = "N_x - D_x - C_x"


def study(student: str | None) -> pd.DataFrame:
    return dataset("quail") if student is None else quail_study(student)


def credit() -> str:
    return _("Real data: bobwhite quail, from Pollock et al. (1989).")


def questions(birds: pd.DataFrame, _pick: Pick) -> Iterator[Question]:
    yield from _counts(*(birds[column].to_numpy() for column in ("entry", "exit", "died")))
    yield from _estimates()
    yield from _spread()


def _by_week(weeks: Floats) -> Floats:
    return np.sum(weeks == np.arange(1, LAST_WEEK + 1)[:, None], axis=1)


def _labellings(name: str, start: int) -> dict[str, str]:
    """A column may be listed by the week about to begin, or in full (Note 12)."""
    return {f"join({start}, but_last({name}))": "", f"join({start}, {name})": ""}


def _counts(entry: Floats, exit_: Floats, died: Floats) -> Iterator[Question]:
    is_lost = (died == 0) & (exit_ < LAST_WEEK)
    deaths, lost, exits = _by_week(exit_[died == 1]), _by_week(exit_[is_lost]), _by_week(exit_)
    alive, added = exits - deaths - lost, _by_week(entry[entry > 1])
    yield Question(
        "deaths",
        _("Deaths Dₓ"),
        _("Give the deaths Dₓ in each of the 17 weeks."),
        places=[_("week {week}", week=week) for week in range(1, LAST_WEEK + 2)],
        given={"alive": alive, "birds": len(entry), "N_1": np.sum(entry == 1)},
        steps=[Step("D_x", _("Deaths Dₓ"), deaths, "count")],
        slips=[
            Slip("lost_as_dead", misreadings.lost_as_dead(), D_x=deaths + lost, C_x=0 * lost),
            Slip(
                "survivors_as_dead",
                _("This counts the birds alive at the end as deaths. They outlived the study."),
                D_x=deaths + alive,
            ),
            Slip(
                "exits_as_deaths",
                _("This counts every exit as a death. Look at the column died."),
                D_x=exits,
                C_x=0 * lost,
            ),
            Slip(
                "by_entry",
                _("This counts the birds by their entry. A death belongs to the week of the exit."),
                D_x=_by_week(entry[died == 1]),
            ),
        ],
        hints=[
            _("For each week, count the birds whose exit is that week and whose died is 1."),
            _("A week with no deaths still needs its 0."),
        ],
    )
    yield Question(
        "censored",
        _("Censored Cₓ"),
        _(
            "Give the birds censored in each week, Cₓ. "
            "Those alive at the end may be counted in week 17, or left out."
        ),
        steps=[Step("C_x", _("Censored Cₓ"), lost, "count")],
        listed={"C_x + alive": ""},
        slips=[
            Slip(
                "deaths_as_censored",
                _("This includes the deaths. A censored bird was alive when last seen."),
                C_x="C_x + D_x",
            ),
            Slip(
                "survivors_only",
                _("This has only the birds alive at the end. The lost birds are censored too."),
                C_x=alive,
            ),
        ],
        hints=[_("For each week, count the birds whose exit is that week and whose died is 0.")],
    )
    twice = _("The birds of week 1 are N₁. Counting them as added too would count them twice (Note 11).")
    late = _("These are one week late. Enter a bird in the week of its tagging; Nₓ does the shifting.")
    yield Question(
        "added",
        _("Added Aₓ"),
        _("Give the birds added in each week, Aₓ."),
        steps=[Step("A_x", _("Added Aₓ"), added, "count")],
        slips=[
            Slip("first_birds_added", twice, A_x=_by_week(entry)),
            Slip("added_late", late, A_x=_by_week(entry[entry > 1] + 1)),
        ],
        hints=[_("For each week after the first, count the birds whose entry is that week.")],
    )
    caution = _("But these are the birds left at the end of each week. Add Dₓ and Cₓ back before you divide.")
    left_out = _("This leaves the lost birds out altogether. They count for as long as they were followed.")
    never_lost = _("This keeps the lost birds at risk. Would you have known if one of them died later?")
    yield Question(
        "at_risk",
        _("At risk Nₓ"),
        _("Give the number at risk in each week, Nₓ."),
        steps=[Step("N_x", _("At risk Nₓ"), "N_1 + earlier(A_x - D_x - C_x)", "count")],
        listed={LEFT: caution, f"join(but_last({LEFT}), 0)": caution, "join(0, but_first(N_x))": ""},
        slips=[
            Slip("tagged_age", misreadings.tagged_age_counted(), N_x="N_x + A_x"),
            Slip("entry_ignored", misreadings.entry_ignored(), N_x="birds - earlier(D_x + C_x)"),
            Slip(
                "lost_left_out",
                left_out,
                N_1=np.sum(entry[~is_lost] == 1),
                A_x=_by_week(entry[~is_lost & (entry > 1)]),
                C_x=0 * lost,
            ),
            Slip("never_lost", never_lost, N_x="N_x + earlier(C_x)"),
            Slip("never_dead", _("This keeps the dead birds at risk."), N_x="N_x + earlier(D_x)"),
            Slip(
                "never_added",
                _("This never adds the birds that were tagged later."),
                N_x="N_x - earlier(A_x)",
            ),
        ],
        hints=[
            _("N₁ is the number of birds tagged in week 1."),
            _("To get the next week's N, add this week's A and take away this week's D and C."),
        ],
    )


def _estimates() -> Iterator[Question]:
    twice = _(
        "This divides by the birds left after the week's deaths and losses (Note 10). "
        "How many began the week?"
    )
    next_n = f"join(but_first(N_x), last({LEFT}))"
    yield Question(
        "rates",
        _("Survival rates Sₓ"),
        _("Give the survival rate Sₓ for each of the 17 weeks."),
        steps=[Step("S_x", _("Survival rates Sₓ"), "1 - D_x / N_x", "share")],
        slips=[
            Slip("deaths_twice", twice, S_x=f"1 - D_x / ({LEFT})"),
            Slip("deaths_twice", twice, S_x=f"1 - D_x / join(but_last({LEFT}), 0)"),
            Slip("everyone", misreadings.everyone_at_risk(), S_x="1 - D_x / birds"),
            Slip("first_n", _("This divides by the birds of week 1 all the way down."), S_x="1 - D_x / N_1"),
            Slip("as_a_cohort", misreadings.as_a_cohort(), S_x=f"{next_n} / N_x"),
            Slip("as_a_cohort", misreadings.as_a_cohort(), S_x="but_first(N_x) / but_last(N_x)"),
            Slip(
                "survivorship",
                _("That is survivorship, the next step. Here, give each week's own rate."),
                S_x="cumprod(S_x)",
            ),
        ],
        hints=[
            _("Of the birds that began the week, what share did not die in it?"),
            _("Sₓ = 1 − Dₓ/Nₓ, where Nₓ still includes that week's deaths and losses."),
        ],
    )
    yield Question(
        "survivorship",
        _("Survivorship lₓ"),
        _("Give the survivorship for each of the 17 weeks: after each week, or to its beginning."),
        steps=[Step("l_x", _("Survivorship lₓ"), "cumprod(S_x)", "share")],
        listed=_labellings("l_x", 1),
        slips=[
            Slip("not_seen_dead", misreadings.not_seen_dead(), l_x="1 - cumsum(D_x) / birds"),
            Slip(
                "one_class",
                _("This is survival through a single class. Survivorship multiplies all so far."),
                l_x="S_x",
            ),
            Slip(
                "rate_above",
                _("This multiplies each rate by the rate above it, not by the survivorship above it."),
                l_x="S_x * join(1, but_last(S_x))",
            ),
            Slip("as_a_cohort", misreadings.as_a_cohort(), l_x="N_x / N_1"),
        ],
        hints=[
            _("To be alive after a week, a bird must get through it and all the weeks before."),
            _("Each week's survivorship is that of the week before, times this week's rate."),
        ],
    )
    yield Question(
        "final",
        _("Survival to the end"),
        _("What is survival to the end of the study, after week 17?"),
        steps=[Step("l_18", _("Survival to the end"), "last(l_x)", "share")],
        slips=[
            Slip(
                "span_short",
                _("This stops one week early. Week 17 must be lived through too."),
                l_18="last(but_last(l_x))",
            ),
            Slip(
                "seen_alive",
                _("That is the share of all birds alive at the end. It ignores how long each was followed."),
                l_18="sum(alive) / birds",
            ),
            Slip(
                "mean_of_rates",
                _("That is the mean weekly rate. A bird must get through all 17 weeks."),
                l_18="mean(S_x)",
            ),
        ],
        hints=[_("Multiply all 17 weekly rates, that of week 17 included.")],
    )


def _spread() -> Iterator[Question]:
    # Each N that a reading of the course puts into Cox-Oakes (Notes 10 and 13). 0/0 is no value.
    other_ns = [
        "join(but_first(N_x), 0 / 0)",
        f"({LEFT})",
        f"join(but_first(N_x), last({LEFT}))",
        f"join(but_last({LEFT}), 0)",
        f"join(but_first({LEFT}), 0 / 0)",
        f"join(but_last(but_first({LEFT})), 0, 0 / 0)",
    ]
    top = "l_x**2 * (1 - l_x)"
    greenwood = _("This uses Greenwood's variance. It is a good one, but the sheet asks for Cox-Oakes.")
    yield Question(
        "variance",
        _("Cox-Oakes variance"),
        _("Give the Cox-Oakes variance of the survivorship for each week."),
        steps=[
            Step(
                "Var", _("Cox-Oakes variance"), f"{top} / N_x", "variance", [f"{top} / {n}" for n in other_ns]
            )
        ],
        listed=_labellings("Var", 0),
        slips=[
            Slip(
                "square_lost",
                _("Check the front of the formula: the survivorship is squared."),
                Var="Var / l_x",
            ),
            Slip("greenwood", greenwood, Var="l_x**2 * cumsum(D_x / (N_x * (N_x - D_x)))"),
            Slip("everyone", misreadings.everyone_at_risk(), Var=f"{top} / birds"),
            Slip(
                "n_less_one",
                _("This divides by N − 1. Cox-Oakes divides by N itself."),
                Var=f"{top} / (N_x - 1)",
            ),
        ],
        hints=[
            _("The formula needs only lₓ and Nₓ. Where lₓ is 1, the variance is 0."),
            _("A square is written ^2 in a spreadsheet and ** 2 in Python, and 1 − lₓ needs its brackets."),
        ],
    )
    yield Question(
        "sd",
        _("Standard deviation"),
        _("Give the standard deviation for each week."),
        steps=[Step("SD", _("Standard deviation"), "sqrt(Var)", "positive")],
        listed=_labellings("SD", 0),
        slips=[
            Slip(
                "variance_for_sd",
                _("This uses the variance where the SD belongs. Take the square root first."),
                SD="Var",
            )
        ],
        hints=[_("A square root is SQRT in a spreadsheet, and np.sqrt in Python.")],
    )
    other = _("That is the other limit of the interval.")
    clipped = _("This is cut off at 0 or 1. Give what the formula says, even if it is impossible.")
    hints = [_("Eq. 7.19: go 1.96 standard deviations from lₓ.")]
    yield Question(
        "lower",
        _("Lower limits"),
        _("Give the lower 95% limit for each week."),
        steps=[Step("L", _("Lower limits"), "l_x - z * SD", "limit")],
        listed=_labellings("L", 1),
        slips=[Slip("other_limit", other, L="l_x + z * SD"), Slip("clipped", clipped, L="max(L, 0)")],
        hints=hints,
    )
    yield Question(
        "upper",
        _("Upper limits"),
        _("Give the upper 95% limit for each week, just as the formula gives it."),
        steps=[Step("U", _("Upper limits"), "l_x + z * SD", "limit")],
        listed=_labellings("U", 1),
        slips=[Slip("other_limit", other, U="l_x - z * SD"), Slip("clipped", clipped, U="min(U, 1)")],
        hints=hints,
    )
