"""The first checked question."""

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def alive(pick: Pick) -> Question:
    born, s = pick(200, 100, 900, 100), pick(0.7, 0.6, 0.9, 0.1)
    return Question(
        "alive",
        _("Alive at age 2"),
        _(
            "Of {born} newborns with a yearly survival of {s}, how many do you expect to reach age 2?",
            born=born,
            s=s,
        ),
        given={"N_0": born, "S": s},
        steps=[
            Step("N_1", _("Alive at age 1"), "N_0 * S", "positive"),
            Step("N_2", _("Alive at age 2"), "N_1 * S", "positive"),
        ],
        slips=[
            Slip("one_year", _("That many reach age 1. They have another year to get through."), N_2="N_1"),
            Slip(
                "same_deaths",
                _(
                    "This takes the same number away twice. "
                    "The second year's deaths are a share of those left."
                ),
                N_2="N_1 - N_0 * (1 - S)",
            ),
            Slip("share", _("That is the share. How many animals is it?"), N_2="S**2"),
            Slip(
                "three_years", _("That many reach age 3. Only two years are lived by age 2."), N_2="N_2 * S"
            ),
            Slip("dead", _("That many die before age 2. How many are left?"), N_2="N_0 - N_2"),
        ],
        hints=[_("How many reach age 1?"), _("Multiply by the survival rate once for each year lived.")],
    )


def meaning(_pick: Pick) -> Choice:
    return Choice(
        "meaning",
        _("What a rate means"),
        _("A small bird has a yearly survival of 0.5 at every age. What does that mean for a large flock?"),
        options={
            _("All are dead after two years"): _(
                "The second year takes half of those left, not the other half of the flock."
            ),
            _("Half of those alive now will be alive in a year"): _(
                "And a quarter in two years, and an eighth in three."
            ),
            _("Each bird lives for half a year"): _(
                "A survival rate is a share of the animals, not a length of time."
            ),
        },
        right="b",
        hints=[_("Start with 100 birds, and follow them for two years.")],
    )


QUESTIONS = [alive, meaning]
