"""Checked questions of lesson B."""

from collections.abc import Iterator

import numpy as np

from demolab.authoring import Floats, _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step

from ..shared import misreadings

END = 9


def _animals(pick: Pick) -> tuple[Floats, Floats, Floats]:
    """Entry, exit and died. In one month an animal dies, one is lost and one is tagged."""
    month = pick(4, 3, 5)
    entry = [0, 0, 0, 0, pick(2, 0, month - 1), month, pick(6, month + 1, 7), pick(6, month + 1, 8)]
    exit_ = [pick(2, 1, month - 1), month, month, END, pick(7, month + 1, 8), END, END, END]
    extra = pick(0, 0, 3)
    died = [1, 1, 0, 0, 1, 0, 0, 0]
    return np.array(entry + [0] * extra), np.array(exit_ + [END] * extra), np.array(died + [0] * extra)


def small_study(pick: Pick) -> Iterator[Question]:
    entry, exit_, died = _animals(pick)
    month, months = exit_[1], np.unique(exit_[died == 1])
    table = {_("Animal"): range(1, len(entry) + 1), "entry": entry, "exit": exit_, "died": died}

    def at_risk(entry: Floats, exit_: Floats) -> Floats:
        return np.sum((entry < months[:, None]) & (months[:, None] <= exit_), axis=1)

    left = _("This counts those left at the end of the month. How many began it?")
    lost = _("An animal lost in a month is still at risk in that month.")
    miscounts = {
        ("tagged_age", misreadings.tagged_age_counted()): at_risk(entry - 1, exit_),
        ("entry_ignored", misreadings.entry_ignored()): at_risk(0 * entry, exit_),
        ("left_at_end", left): at_risk(entry, exit_ - 1),
        ("lost_not_at_risk", lost): at_risk(entry, exit_ - 1 + died),
        ("everyone", misreadings.everyone_at_risk()): np.full(len(months), len(entry)),
    }
    here = months == month
    yield Question(
        "at-risk",
        _("The number at risk"),
        _(
            "Here is a small invented study, with times in months. How many are at risk in month {month}?",
            month=month,
        ),
        table=table,
        steps=[
            Step("A", _("Tagged before that month"), np.sum(entry < month), "count"),
            Step("B", _("Dead or lost before that month"), np.sum(exit_ < month), "count"),
            Step("N", _("At risk"), "A - B", "count"),
        ],
        slips=[Slip(*slip, N=n[here]) for slip, n in miscounts.items()],
        hints=[
            _("Draw the timelines on paper."),
            _("Count those with entry below {month} and exit at {month} or later.", month=month),
        ],
    )
    yield Question(
        "survival",
        _("Kaplan-Meier survival"),
        _(
            "In this small invented study, what is the Kaplan-Meier estimate of survival to the end of "
            "month {end}?",
            end=END,
        ),
        table=table,
        places=[_("month {month}", month=month) for month in months],
        given={"D_x": np.ones(len(months)), "here": here, "others": at_risk(entry, exit_) * ~here},
        carried={"N_x": "others + here * N"},
        steps=[
            Step("N_x", _("At risk in each month with a death"), at_risk(entry, exit_), "count"),
            Step("S_x", _("Survival through each of those months"), "1 - D_x / N_x", "share"),
            Step("l", _("Survival to the end"), "prod(S_x)", "share"),
        ],
        slips=[
            *(Slip(*slip, N_x=n) for slip, n in miscounts.items()),
            Slip("lost_as_dead", misreadings.lost_as_dead(), D_x="D_x + here"),
            Slip("not_seen_dead", misreadings.not_seen_dead(), l=1 - died.mean()),
        ],
        hints=[
            _("Only the three months with a death matter."),
            _("Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them."),
        ],
    )


def expected(pick: Pick) -> Question:
    forest, field, deaths = pick(30, 25, 45), pick(10, 8, 20), pick(3, 2, 7)
    return Question(
        "expected",
        _("Expected deaths"),
        _(
            "In one month of a study, {forest} forest hares and {field} field hares are at risk, and "
            "{deaths} die. "
            "How many deaths does the log-rank test expect in the field?",
            forest=forest,
            field=field,
            deaths=deaths,
        ),
        given={"N_1": forest, "N_2": field, "D": deaths},
        steps=[
            Step("p", _("The field's share of those at risk"), "N_2 / (N_1 + N_2)", "share"),
            Step("E", _("Deaths expected in the field"), "D * p", "positive"),
        ],
        slips=[
            Slip("equal_split", _("This splits the deaths equally. Are the groups equally large?"), p=0.5),
            Slip("other_group", _("That is the forest's share."), p="1 - p"),
            Slip("one_death", _("That is the field's share of one death. There were more."), E="p"),
            Slip(
                "death_rate",
                _("That is the death rate of all the hares. How many deaths does it mean in the field?"),
                E="D / (N_1 + N_2)",
            ),
            Slip(
                "ratio",
                _("This divides by the forest hares alone. A share is out of all the hares."),
                p="N_2 / N_1",
            ),
            Slip(
                "whole_hares",
                _("An expected number is a mean, so it is not rounded to whole hares."),
                E="round(E)",
            ),
        ],
        hints=[_("What share of the animals at risk is in the open field?")],
    )


def harmless(_pick: Pick) -> Choice:
    return Choice(
        "harmless",
        _("Harmless censoring"),
        _(
            "Each of these takes some hares out of your study. In which case can you censor them without "
            "biasing the curve?"
        ),
        options={
            _("Poachers smash the radios of the hares that they shoot"): _(
                "Those hares are dead, so censoring them hides deaths, and the curve is too high."
            ),
            _("Hares that grow thin and sick slip out of their collars"): _(
                "They are alive when lost, but likelier to die than those that you still follow."
            ),
            _("One batch of radios has faulty batteries"): _(
                "A battery knows nothing of its hare's prospects."
            ),
            _("The strongest hares wander out of range"): _(
                "Then the weaker ones are left to stand for all, and the curve is too low."
            ),
        },
        right="c",
        hints=[_("Are the lost hares as likely to die as those that stay in the study?")],
    )


def nelson_aalen(pick: Pick) -> Question:
    at_risk = [pick(10, 8, 14), pick(8, 6, 10), pick(5, 4, 7)]
    deaths = [pick(1, 1, 2), pick(2, 1, 3), pick(2, 1, 3)]
    return Question(
        "nelson-aalen",
        _("Nelson-Aalen survival"),
        _(
            "These counts of hares are invented. What is the Nelson-Aalen estimate of survival to the end "
            "of month 3?"
        ),
        table={_("Month"): [1, 2, 3], _("At risk"): at_risk, _("Deaths"): deaths},
        given={"D_x": deaths, "N_x": at_risk},
        steps=[
            Step("H", _("The sum of the death rates"), "sum(D_x / N_x)", "positive"),
            Step("l", _("Nelson-Aalen survival"), "exp(-H)", "share"),
        ],
        slips=[
            Slip(
                "kaplan_meier",
                _("That is Kaplan-Meier's product. Nelson-Aalen adds up the death rates."),
                l="prod(1 - D_x / N_x)",
            ),
            Slip("pooled", misreadings.pooled_rate(), H="sum(D_x) / sum(N_x)"),
            Slip(
                "span_short",
                _("This stops at the beginning of month 3. To reach its end, a hare must live through it."),
                H="H - last(D_x) / last(N_x)",
            ),
            Slip(
                "survival_rates",
                _("This adds up the survival rates. It is the death rates that are added."),
                H="sum(1 - D_x / N_x)",
            ),
        ],
        hints=[_("Add up Dₓ/Nₓ, change the sign, and take the exponential (EXP).")],
    )


def p_value(_pick: Pick) -> Choice:
    return Choice(
        "p-value",
        _("Reading a p-value"),
        _(
            "You tag 12 male and 12 female hares. The males' curve is the lower, and the log-rank test "
            "gives p = 0.30. What can you conclude?"
        ),
        options={
            _("The study is too weak to say whether the sexes differ"): _(
                "A gap like this often arises by chance, but a real one could easily be missed."
            ),
            _("Males and females survive equally well"): _(
                "With so few hares, even a large difference is usually missed."
            ),
            _("There is a 30% chance that the sexes are alike"): _(
                "The p-value assumes that they are alike. It is then the chance of a gap at least as large "
                "as yours."
            ),
            _("The males' survival is 30% lower"): _(
                "A p-value does not measure the size of a difference. The curves show that."
            ),
        },
        right="a",
        hints=[_("How often did the studies with 10 hares in each habitat find the real difference?")],
    )


QUESTIONS = [small_study, harmless, nelson_aalen, expected, p_value]
