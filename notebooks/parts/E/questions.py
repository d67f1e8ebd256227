"""Checked questions of lesson E."""

import numpy as np

from demolab.authoring import Floats, _, dataset
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step

from ..shared import misreadings


def deaths(pick: Pick) -> Question:
    fates = [pick(usual, 1, 2) for usual in (2, 1, 2, 2, 1, 2)]
    pick.require(len(set(fates)) == 2)
    return Question(
        "deaths",
        _("Fates coded 1 and 2"),
        _(
            "In this invented table, as in some R data sets, 1 means alive and 2 means dead. "
            "How many animals died?"
        ),
        table={"time": [3, 5, 6, 8, 9, 9], "status": fates},
        steps=[Step("D", _("Deaths"), fates.count(2), "count")],
        slips=[
            Slip(
                "other_code", _("That takes 1 for a death. Read again what the codes mean."), D=fates.count(1)
            ),
            Slip(
                "codes_added",
                _("That adds up the codes. Count the rows with the code for a death."),
                D=sum(fates),
            ),
            Slip(
                "all_rows",
                _("That counts every row. Some of these animals were alive when last seen."),
                D=len(fates),
            ),
        ],
        hints=[_("Count the rows whose status is 2.")],
    )


def survival(pick: Pick) -> Question:
    hares, months = dataset("simulated-habitats"), np.arange(1, 13)

    def counts(group: str) -> tuple[Floats, Floats]:
        entry, exit_, died = hares.loc[hares["group"] == group, ["entry", "exit", "died"]].to_numpy().T
        n = np.sum((entry < months[:, None]) & (months[:, None] <= exit_), axis=1)
        d = np.sum((exit_ == months[:, None]) * died, axis=1)
        return n, np.array([pick(usual, max(0, usual - 1), usual + 1) for usual in d])

    (forest_n, forest_d), (n, d) = counts("forest"), counts("field")
    return Question(
        "survival",
        _("One group's survival"),
        _(
            "These counts are of simulated hares in two habitats. "
            "What is the survival to 12 months of those in the field?"
        ),
        table={
            _("Month"): months,
            _("Forest: at risk"): forest_n,
            _("Forest: deaths"): forest_d,
            _("Field: at risk"): n,
            _("Field: deaths"): d,
        },
        places=[_("month {month}", month=month) for month in months],
        given={"D_x": d, "N_x": n},
        steps=[
            Step("S_x", _("The field hares' survival through each month"), "1 - D_x / N_x", "share"),
            Step("l", _("Survival to 12 months"), "prod(S_x)", "share"),
        ],
        slips=[
            Slip(
                "pooled",
                _("That pools both habitats. Keep only the rows of one group."),
                D_x=d + forest_d,
                N_x=n + forest_n,
            ),
            Slip("other_group", _("That is the other group."), D_x=forest_d, N_x=forest_n),
            Slip(
                "not_seen_dead",
                misreadings.not_seen_dead(),
                l=1 - d.sum() / np.sum(hares["group"] == "field"),
            ),
        ],
        hints=[_("Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.")],
    )


def afterwards(pick: Pick) -> Question:
    before, died, next_died = pick(18, 14, 40), pick(5, 3, 7), pick(4, 1, 6)
    pick.require(died != next_died)
    return Question(
        "afterwards",
        _("Counted after the deaths"),
        _(
            "In this invented study, each week's visit records the beetles found alive and those found "
            "newly dead. What is the survival rate through week 2?"
        ),
        table={
            _("Week"): [1, 2, 3],
            _("Found alive"): [before, before - died, before - died - next_died],
            _("Found dead"): [2, died, next_died],
        },
        given={"alive": before - died, "D": died},
        steps=[
            Step("N", _("The beetles that began week 2"), "alive + D", "count"),
            Step("S", _("The survival rate"), "1 - D / N", "share"),
        ],
        slips=[
            Slip(
                "left_for_at_risk",
                _("That divides by the beetles left after the week's deaths. How many began the week?"),
                N="alive",
            ),
            Slip(
                "since_the_start",
                _("That is survival since the study began. Take week 2 alone."),
                S=(before - died) / (before + 2),
            ),
        ],
        hints=[_("Those found dead in week 2 were at risk in week 2 as well.")],
    )


def entry(_pick: Pick) -> Choice:
    return Choice(
        "entry",
        _("Time since tagging"),
        _(
            "A hare is tagged at 4 months of age, and found dead 3 months later. You want survival by age. "
            "What goes in its row?"
        ),
        options={
            _("Entry 0, exit 3"): _(
                "That is the time since tagging. It has the hare dying at 3 months of age."
            ),
            _("Entry 0, exit 7"): _(
                "That credits it with 4 months in which it could not have been seen to die."
            ),
            _("Entry 4, exit 7"): _("Both are ages, counted from the same starting point."),
            _("Entry 4, exit 3"): _("That mixes an age with a duration. The exit is an age too."),
        },
        right="c",
        hints=[_("At which ages was this hare being watched?")],
    )


def fertility(pick: Pick) -> Question:
    born, alive, young = pick(400, 300, 600, 50), pick(120, 80, 200, 20), pick(540, 410, 890, 10)
    return Question(
        "fertility",
        _("A whole cohort's young"),
        _(
            "In an invented cohort of {born} newborn females, {alive} reach age 2. Between them they have "
            "{young} young at that age, half of them daughters. What goes in the column mₓ for age 2?",
            born=born,
            alive=alive,
            young=young,
        ),
        given={"N_0": born, "N_x": alive, "B": young},
        steps=[
            Step("F", _("The cohort's daughters at age 2"), "B / 2", "positive"),
            Step("m_x", _("Daughters per female"), "F / N_x", "positive"),
        ],
        slips=[
            Slip("sons_included", _("That includes the sons. Fertility counts daughters only."), F="B"),
            Slip(
                "per_newborn",
                _("That divides by the females born, which gives lₓ mₓ. How many were there to breed?"),
                m_x="F / N_0",
            ),
        ],
        hints=[_("mₓ is daughters per female alive at that age.")],
    )


def uncounted(_pick: Pick) -> Choice:
    return Choice(
        "uncounted",
        _("A year with no count"),
        _(
            "You counted 40 otters in one year, and 44 two years later. Between them, a flood "
            "stopped the count. What goes in that year's cell?"
        ),
        options={
            _("0, as none were seen"): _(
                "That says that the otters died out, and puts a catastrophe among the simulated years."
            ),
            _("Nothing: leave it empty"): _(
                "The year is left out, and so are the two growth rates that need it."
            ),
            _("42, halfway between"): _(
                "That invents two steady years, and so makes the population look safer than the counts show."
            ),
        },
        right="b",
        hints=[
            _("The risk curve resamples the growth from each year to the next. What would each choice add?")
        ],
    )


QUESTIONS = [deaths, afterwards, survival, entry, fertility, uncounted]
