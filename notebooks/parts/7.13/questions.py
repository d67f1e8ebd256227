"""Checked questions of lesson 7.13."""

from collections.abc import Iterator

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def survey(pick: Pick) -> Iterator[Question]:
    n = [pick(500, 400, 600, 50), pick(300, 200, 300, 10), pick(150, 80, 150, 10)]
    m = [pick(0.3, 0.2, 0.6, 0.1), pick(1.2, 1, 1.6, 0.1), pick(1.6, 1.2, 2, 0.1)]
    lp = pick(0.9, 0.7, 0.9, 0.05)
    pick.require(1.1 < lp * sum(a * b for a, b in zip(n, m, strict=True)) / n[0] < 1.4)
    table = {_("Age class x"): range(3), "Nₓ": n, "mₓ": m}
    opening = _("An invented survey counts these females, and lₚ = {lp}.", lp=lp) + " "
    no_lp = _("This leaves out lₚ, as if no newborn died before the survey.")
    yield Question(
        "r",
        _("The growth rate"),
        opening + _("What is r?"),
        table=table,
        given={"N_x": n, "m_x": m, "l_p": lp} | {f"N_{age}": count for age, count in enumerate(n)},
        steps=[
            Step("λ", _("e to the power r, by eq. A6"), "sum(N_x / N_0 * l_p * m_x)", "positive"),
            Step("r", _("The growth rate"), "ln(λ)"),
        ],
        slips=[
            Slip("lambda", _("That is e to the power r. One step is left."), r="λ"),
            Slip("no_lp", no_lp, λ="λ / l_p"),
        ],
        hints=[
            _("Divide each count by the count at age 0."),
            _("Multiply by lₚ and mₓ, add up, and take ln."),
        ],
    )
    yield Question(
        "survival",
        _("Survival to age class 2"),
        opening + _("What is survival from birth to the survey in age class 2, l₂₊ₚ?"),
        table=table,
        steps=[
            Step("g", _("The growth in two years"), "exp(2 * r)", "positive"),
            Step("l", _("Survival to age class 2"), "N_2 / N_0 * g * l_p", "share"),
        ],
        slips=[
            Slip("stationary", _("That is eq. A1, which assumes r = 0 and lₚ = 1."), l="N_2 / N_0"),
            Slip("no_lp", no_lp, l="l / l_p"),
            Slip("sign", _("Check the sign of r: older classes were born fewer."), g="1 / g"),
            Slip("one_year", _("This corrects for one year of growth. How old is the class?"), g="exp(r)"),
            Slip(
                "three_years",
                _("This corrects for three years of growth. Eq. A5 has x = 2 here."),
                g="exp(3 * r)",
            ),
            Slip(
                "class_before",
                _("That is for age class 1. The classes start at 0."),
                l="N_1 / N_0 * exp(r) * l_p",
            ),
        ],
        hints=[
            _("Use eq. A5 with x = 2."),
            _("Its three factors are the ratio of counts, the growth, and lₚ."),
        ],
    )


def shortcut(pick: Pick) -> Question:
    n = [pick(320, 300, 400, 10), pick(180, 160, 200, 10), pick(126, 110, 140, 2), pick(60, 40, 70, 5)]
    return Question(
        "shortcut",
        _("The shortcut"),
        _(
            "An invented survey counts these females. What survival rate S₁ "
            "does eq. A1 give for the yearlings?"
        ),
        table={_("Age class x"): range(4), "Nₓ": n},
        given={f"N_{age}": count for age, count in enumerate(n)},
        steps=[Step("S_1", _("The survival rate"), "N_2 / N_1", "share")],
        slips=[
            Slip(
                "class_before",
                _("That is survival up to class 1. S₁ runs from class 1 to the next."),
                S_1="N_1 / N_0",
            ),
            Slip(
                "from_birth",
                _("That is l₂, survival from class 0. S₁ covers a single year."),
                S_1="N_2 / N_0",
            ),
            Slip("class_after", _("That is S₂. The classes start at 0."), S_1="N_3 / N_2"),
        ],
        hints=[_("Read the counts as one cohort. How many yearlings are there, and how many a year older?")],
    )


def births(pick: Pick) -> Question:
    young, lp = pick(210, 150, 400, 10), pick(0.7, 0.6, 0.85, 0.05)
    return Question(
        "births",
        _("Last season's births"),
        _(
            "A survey three months after the births counts {young} female piglets, and lₚ = {lp}. How many "
            "females were born?",
            young=young,
            lp=lp,
        ),
        given={"N_0": young, "l_p": lp},
        steps=[Step("B", _("Last season's births"), "N_0 / l_p", "positive")],
        slips=[
            Slip(
                "multiplied",
                _("This takes the early deaths off again. More were born than are left."),
                B="N_0 * l_p",
            ),
            Slip(
                "by_p",
                _("This divides by p, the time of the survey. lₚ is the share still alive then."),
                l_p=0.25,
            ),
            Slip(
                "added_on",
                _("This adds a share of those counted. But the dead are a share of those born."),
                B="N_0 * (2 - l_p)",
            ),
        ],
        hints=[_("Solve eq. A2 for the births.")],
    )


def guess(pick: Pick) -> Question:
    r, used, true = pick(0.12, 0.08, 0.2, 0.01), pick(0.9, 0.85, 0.95, 0.05), pick(0.7, 0.6, 0.7, 0.05)
    return Question(
        "guess",
        _("A better lₚ"),
        _(
            "With a guess of lₚ = {used}, eq. A6 gave you r = {r}. A tagging "
            "study now finds that lₚ is {true}. "
            "What is r?",
            used=used,
            r=r,
            true=true,
        ),
        given={"r_0": r, "l_0": used, "l_p": true},
        steps=[
            Step("λ", _("e to the power r, with the new lₚ"), "exp(r_0) * l_p / l_0", "positive"),
            Step("r", _("The growth rate"), "ln(λ)"),
        ],
        slips=[
            Slip(
                "scaled_r",
                _("This scales r itself. In eq. A6, lₚ multiplies e to the power r."),
                r="r_0 * l_p / l_0",
            ),
            Slip("guess_kept", _("This applies the new lₚ without taking the old one out."), l_0=1),
            Slip(
                "upside_down",
                _("This raises r. But if more newborns die, last season's births were more."),
                λ="exp(r_0) * l_0 / l_p",
            ),
            Slip("lambda", _("That is e to the power r. One step is left."), r="λ"),
        ],
        hints=[
            _(
                "In eq. A6, e to the power r is proportional to lₚ. Divide out "
                "the old value, and put in the new."
            )
        ],
    )


def dent(_pick: Pick) -> Choice:
    return Choice(
        "dent",
        _("A curve that rises"),
        _(
            "You count every female of a large population. Eq. A5 gives a survivorship of 0.11 in class 3, "
            "between 0.30 in class 2 and 0.21 in class 4. What is the likeliest reason?"
        ),
        options={
            _("Sampling error"): _("A sample could do this, but you counted every female."),
            _("Survival is very poor at that age"): _(
                "Then class 4 would be lower still: the dead do not come back."
            ),
            _("The guess of lₚ is wrong"): _(
                "That tilts the whole curve smoothly. It cannot single out one class."
            ),
            _("One cohort met a bad year"): _(
                "The ages are not stable, and next year the dent will be in class 4."
            ),
        },
        right="d",
        hints=[_("Could one cohort, followed through its life, ever give these three values?")],
    )


QUESTIONS = [shortcut, births, survey, guess, dent]
