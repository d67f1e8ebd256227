"""Checked questions of lesson 7.10."""

from collections.abc import Iterator

from demolab.authoring import _, dataset
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step

from ..shared.spans import Span


def _cox_oakes(pick: Pick) -> Question:
    collared, l = pick(28, 24, 40), pick(0.39, 0.3, 0.7, 0.01)
    finished, beginning = pick(9, 7, 12), pick(5, 4, 6)
    return Question(
        "cox-oakes",
        _("Cox-Oakes variance"),
        _(
            "In a study of {collared} bears, the curve stands at {l} at age 11.5. There were {finished} at "
            "risk in the class just finished, and there are {beginning} in the next. What is the Cox-Oakes "
            "variance?",
            collared=collared,
            l=l,
            finished=finished,
            beginning=beginning,
        ),
        given={"l_x": l},
        steps=[
            Step("N_x", _("The number at risk"), finished, "count", also=[beginning]),
            Step("Var_CO", _("Cox-Oakes variance"), "l_x**2 * (1 - l_x) / N_x", "variance"),
        ],
        slips=[
            Slip(
                "square_lost",
                _("Check the front of the formula: the survivorship is squared."),
                Var_CO="Var_CO / l_x",
            ),
            Slip(
                "all_collared",
                _(
                    "This divides by all the bears in the study. Cox-Oakes takes only those at risk at this "
                    "age."
                ),
                N_x=collared,
            ),
        ],
        hints=[_("The N of the last class lived through, or of the class about to begin: either is right.")],
    )


def young_bears(pick: Pick) -> Iterator[Question]:
    real = dataset("bears").iloc[1:8]
    counts = real.assign(
        at_risk=[pick(n, 5, 12) for n in real["at_risk"]], deaths=[pick(d, 1, 3) for d in real["deaths"]]
    )
    table = {_("Age"): counts["age"], _("At risk"): counts["at_risk"], _("Deaths"): counts["deaths"]}
    span = Span(counts, 4.5, 7.5, table)
    these = _("These are the Idaho bears.") if pick.is_usual else _("These counts of bears are invented.")
    yield span.kaplan_meier(
        "survival", these + " " + _("What is the Kaplan-Meier estimate of survival from age 4.5 to age 7.5?")
    )
    yield span.greenwood(
        "greenwood",
        these + " " + _("What is Greenwood's variance of the Kaplan-Meier survival from age 4.5 to age 7.5?"),
    )
    yield _cox_oakes(pick)
    yield span.nelson_aalen(
        "nelson-aalen",
        these + " " + _("What is the Nelson-Aalen estimate of survival from age 4.5 to age 7.5?"),
    )


def flat(_pick: Pick) -> Choice:
    return Choice(
        "flat",
        _("A flat stretch of the curve"),
        _(
            "From age 16.5 to age 22.5, the bears' curve is flat, and its SE does not grow. No class there "
            "had more than two bears. What does this show?"
        ),
        options={
            _("Bears of those ages hardly ever die"): _(
                "So few bears could easily all survive, even if one in ten died each year."
            ),
            _("Survival at those ages is known very precisely"): _(
                "The SE stays still only because no death was seen. The formula cannot tell 2 bears from 200."
            ),
            _("Very little: too few bears were followed"): _(
                "Neither the curve nor its band warns you of that. Only the numbers at risk do."
            ),
        },
        right="c",
        hints=[_("What does a class with no deaths add to Greenwood's sum? Does its N matter?")],
    )


def report(_pick: Pick) -> Choice:
    return Choice(
        "report",
        _("Reporting the bears' survival"),
        _(
            "The bears' curve starts at age 2.5. At age 5.5 it is 0.61, with 95% limits of 0.22 and 0.85. "
            "Which sentence can go in your report?"
        ),
        options={
            _("About 61% of cubs live to age 5.5"): _(
                "The curve is only for bears that have reached 2.5. It says nothing about cubs."
            ),
            _("Of bears aged 2.5, perhaps 61% reach 5.5, but it could well be under half"): _(
                "It gives the starting age, and is honest about the limits."
            ),
            _("Young bears have a yearly survival of about 61%"): _(
                "That is survival through three years together. Each year's rate is higher."
            ),
            _("The study shows that most bears aged 2.5 go on to reach the age of 5.5"): _(
                "That is the best guess, but the limits reach far below a half."
            ),
        },
        right="b",
        hints=[_("Check three things: from what age, over how long, and how sure.")],
    )


QUESTIONS = [young_bears, flat, report]
