"""Checked questions of lesson 7.9."""

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def _rate_and_variance() -> list[Step]:
    return [
        Step("S", _("The survival rate"), "k / N", "share"),
        Step("Var", _("Its variance"), "S * (1 - S) / N", "variance", also=["S * (1 - S) / (N - 1)"]),
    ]


def _variance_slips() -> list[Slip]:
    return [
        Slip(
            "one_animal",
            _("That is the variance for a single animal. How many were followed?"),
            Var="S * (1 - S)",
        ),
        Slip(
            "count_variance",
            _("That is the variance of the number of survivors, not of their share."),
            Var="N * S * (1 - S)",
        ),
    ]


def variance(pick: Pick) -> Question:
    n = pick(12, 10, 24)
    k = pick(9, n // 2 + 1, n - 3)
    return Question(
        "variance",
        _("Variance of a survival rate"),
        _("Of {n} lizards, {k} survive the winter. What is the variance of their survival rate?", n=n, k=k),
        given={"k": k, "N": n},
        steps=_rate_and_variance(),
        slips=[
            *_variance_slips(),
            Slip(
                "by_survivors",
                _("This divides by the survivors. N is the number that began."),
                Var="S * (1 - S) / k",
            ),
        ],
        hints=[_("First find S and q."), _("Use eq. 7.16 or eq. 7.17; either is right.")],
    )


def wald(pick: Pick) -> Question:
    n = pick(25, 12, 30)
    k = pick(23, n - 2, n - 1)
    return Question(
        "wald",
        _("Wald's upper limit"),
        _("Of {n} deer, {k} survive. What is the upper 95% limit by eq. 7.19?", n=n, k=k),
        given={"k": k, "N": n},
        steps=[
            *_rate_and_variance(),
            Step("SD", _("Its standard deviation"), "sqrt(Var)", "positive"),
            Step("U", _("The upper limit"), "S + z * SD", "limit"),
        ],
        slips=[
            Slip(
                "clipped",
                _("This is cut off at 0 or 1. Give what the formula says, even if it is impossible."),
                U="min(U, 1)",
            ),
            Slip("other_limit", _("That is the other limit of the interval."), U="S - z * SD"),
            Slip(
                "variance_for_sd",
                _("This uses the variance where the SD belongs. Take the square root first."),
                SD="Var",
            ),
            Slip(
                "wilson",
                _("That is Wilson's limit. Use eq. 7.19 here."),
                U="(S + z**2 / (2*N) + z * sqrt(S * (1 - S) / N + z**2 / (4 * N**2))) / (1 + z**2 / N)",
            ),
            *_variance_slips(),
        ],
        hints=[_("Find S, its variance, and then its SD."), _("Add 1.96 standard deviations to S.")],
        praise=_("A limit above 1 is a sign to use eq. 7.20."),
    )


def wilson(pick: Pick) -> Question:
    n = pick(16, 6, 24)
    return Question(
        "wilson",
        _("Wilson's lower limit"),
        _("All {n} of your tortoises survive. What is the lower 95% limit by eq. 7.20?", n=n),
        given={"θ": 1, "N": n},
        steps=[
            Step("A", _("The part before the ±"), "θ + z**2 / (2 * N)", "positive"),
            Step("B", _("The part after the ±"), "z * sqrt(θ * (1 - θ) / N + z**2 / (4 * N**2))", "positive"),
            Step("C", _("The divisor"), "1 + z**2 / N", "positive"),
            Step("L", _("The lower limit"), "(A - B) / C", "share"),
        ],
        slips=[
            Slip(
                "wald",
                _("That is Wald's answer, and the upper limit. Can so few animals prove that none die?"),
                L=1,
            ),
            Slip(
                "centre",
                _("That is the middle of the interval. The part after the ± is still to be taken off."),
                L="A / C",
            ),
            Slip(
                "died",
                _("That is the upper limit for mortality. The question asks about survival."),
                L="1 - L",
            ),
        ],
        hints=[_("With θ = 1, the term θ(1 − θ) in eq. 7.20 is 0.")],
        praise=_(
            "Though none of yours died, the limits allow a mortality of up to {share:.0%}.",
            share=3.84 / (n + 3.84),
        ),
    )


def meaning(_pick: Pick) -> Choice:
    return Choice(
        "meaning",
        _("What 95% means"),
        _(
            "Suppose that a study gives the survival of adult owls as 0.70, with 95% limits of 0.60 and "
            "0.78. What does the 95% mean?"
        ),
        options={
            _("95% of the owls have a survival between those limits"): _(
                "The limits are about one number, the population's rate. They do not describe differences "
                "between owls."
            ),
            _("In 95% of years, survival is between those limits"): _(
                "The limits allow only for the luck of the sample. Good and bad years are another matter."
            ),
            _("95% of repeated studies would estimate between 0.60 and 0.78"): _(
                "Other estimates gather around the truth, not around this study's 0.70, which may itself be "
                "well off."
            ),
            _("95% of intervals made this way hold the true rate"): _(
                "It is a promise about the method. This one interval either holds the truth or does not."
            ),
        },
        right="d",
        hints=[_("When a survey is repeated, what changes, and what stays the same?")],
    )


def survivorship(pick: Pick) -> Question:
    alive = [pick(80, 70, 120, 10), pick(50, 40, 60), pick(20, 12, 28), pick(6, 3, 9)]
    return Question(
        "survivorship",
        _("Variance of a survivorship"),
        _(
            "An invented cohort of voles is counted at each age. What is the variance of its survivorship "
            "to age 2, l₂?"
        ),
        table={_("Age x"): range(4), _("Alive Nₓ"): alive},
        given={f"N_{age}": count for age, count in enumerate(alive)},
        steps=[
            Step("l", _("Survivorship to age 2"), "N_2 / N_0", "share"),
            Step("Var", _("Its variance"), "l * (1 - l) / (N_0 - 1)", "variance", also=["l * (1 - l) / N_0"]),
        ],
        slips=[
            *(
                Slip(
                    "by_those_alive",
                    _("This divides by those still alive. Survivorship rests on the whole cohort."),
                    Var=f"l * (1 - l) / ({divisor})",
                )
                for divisor in ("N_2 - 1", "N_2")
            ),
            *(
                Slip(
                    "rate",
                    _("That is the variance of the rate S₂. Survivorship is a share of the newborns."),
                    l="N_3 / N_2",
                    Var=f"l * (1 - l) / ({divisor})",
                )
                for divisor in ("N_2 - 1", "N_2")
            ),
            Slip(
                "other_age",
                _("This takes the survivorship to age 3. The table starts at age 0."),
                l="N_3 / N_0",
            ),
        ],
        hints=[
            _("What share of the newborns reach age 2?"),
            _("Use eq. 7.18. Dividing by N₀, as the course's tables do, is right too."),
        ],
    )


def nests(_pick: Pick) -> Choice:
    return Choice(
        "nests",
        _("Independent fates"),
        _(
            "Tadpoles die mainly when their pond dries up. You can mark 200 of them. Which plan tells you "
            "most about their survival in the region?"
        ),
        options={
            _("200 tadpoles in one pond"): _(
                "They mostly live or die together, so this is little better than a sample of one."
            ),
            _("5 tadpoles in each of 40 ponds"): _(
                "It is the ponds whose fates are independent, so count as many as you can."
            ),
            _("It makes no difference, as N is 200 either way"): _(
                "The formula would give the same variance, but it assumes that each fate is a separate draw."
            ),
        },
        right="b",
        hints=[_("How many separate draws from the urn does each plan make?")],
    )


QUESTIONS = [variance, wald, wilson, meaning, survivorship, nests]
