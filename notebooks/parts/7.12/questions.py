"""Checked questions of lesson 7.12."""

import numpy as np

from demolab.authoring import Floats, _, dataset
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def survival(pick: Pick) -> Question:
    z = pick(0.8, 0.3, 1.4, 0.05)
    return Question(
        "survival",
        _("From Z to S"),
        _("A catch curve has a slope of {slope}. What share of the fish survives each year?", slope=-z),
        given={"Z": z},
        steps=[Step("S", _("The survival rate"), "exp(-Z)", "share")],
        slips=[
            Slip(
                "z_as_share",
                _("This treats Z as the share that dies. Z is a rate on the logarithmic scale."),
                S="1 - Z",
            ),
            Slip(
                "z_itself",
                _("That is Z itself. The slope is ln S, and the logarithm is still to be undone."),
                S="Z",
            ),
            Slip(
                "base_ten",
                _("The catch curve uses natural logarithms, so the base is e, not 10."),
                S="10**(-Z)",
            ),
            Slip(
                "died",
                _("That is the share that died. The question asks for the share that survived."),
                S="1 - S",
            ),
        ],
        hints=[
            _("The slope is ln S."),
            _("The exponential, EXP in a spreadsheet, undoes a natural logarithm."),
        ],
    )


def brook_trout(pick: Pick) -> Question:
    age, real = dataset("brook-trout").to_numpy().T
    ranges = [(20, 50), (60, 99), (105, 160), (55, 90), (25, 50), (8, 24), (2, 7)]
    catch = np.array([pick(usual, *limits) for usual, limits in zip(real, ranges, strict=True)])
    peak = int(catch.argmax())

    def from_age(first: int) -> dict[str, Floats]:
        return {"C": catch[first:], "y": age[first:] - first}

    these = (
        _("These are brook trout from Tobin Harbor.")
        if pick.is_usual
        else _("These catches of trout are invented.")
    )
    return Question(
        "brook-trout",
        _("The brook trout's Z"),
        these + " " + _("What is their Z by Chapman-Robson?"),
        table={_("Age"): age, _("Catch"): catch},
        given=from_age(peak + 1),
        steps=[
            Step("n", _("The fish older than the peak age"), "sum(C)", "count"),
            Step(
                "T", _("Their years past the first of those ages, where y is 0, 1, 2…"), "sum(y * C)", "count"
            ),
            Step("S", _("The survival rate"), "T / (n + T - 1)", "share"),
            Step(
                "Z",
                _("The mortality rate"),
                "-ln(S) - (n - 1) * (n - 2) / (n * (T + 1) * (n + T - 1))",
                "positive",
                also=["-ln(S)"],
            ),
        ],
        slips=[
            Slip("survival", _("That is the survival rate S. The question asks for Z."), Z="S"),
            Slip(
                "regression",
                _("That is the regression's Z. Use Chapman-Robson here."),
                Z=-np.polyfit(age[peak:], np.log(catch[peak:]), 1)[0],
            ),
            Slip(
                "from_peak",
                _("This starts at the peak. Chapman-Robson starts one year after it."),
                **from_age(peak),
            ),
            Slip(
                "from_birth",
                _("This includes young fish that the gear does not yet catch fully."),
                **from_age(0),
            ),
            Slip("years_from_one", _("This counts the first age as y = 1. It is y = 0."), y="y + 1"),
        ],
        hints=[_("Which age has the largest catch? Start one year after it.")],
    )


def median(pick: Pick) -> Question:
    k, l_inf, l_c = pick(0.3, 0.15, 0.45, 0.05), pick(60, 50, 80, 5), pick(20, 15, 25)
    l_m = pick(28, l_c + 7, l_c + 15)
    return Question(
        "median",
        _("Z from the median length"),
        _(
            "A fish has K = {k} and L∞ = {l_inf} cm. "
            "It is first caught at {l_c} cm, and the median in the catch "
            "is {l_m} cm. What is Z?",
            k=k,
            l_inf=l_inf,
            l_c=l_c,
            l_m=l_m,
        ),
        given={"K": k, "L_inf": l_inf, "l_c": l_c, "l_m": l_m},
        steps=[
            Step("Y_m", _("Y at the median length"), "-ln(1 - l_m / L_inf)", "positive"),
            Step("Y_c", _("Y at first capture"), "-ln(1 - l_c / L_inf)", "positive"),
            Step("Z", _("The mortality rate"), "K * ln(2) / (Y_m - Y_c)", "positive"),
        ],
        slips=[
            Slip("as_printed", _("This adds the two Y, as the printed formula does (Note 16)."), Y_c="-Y_c"),
            Slip(
                "raw_median",
                _("This uses the median in centimetres. Turn it into Y first."),
                Y_m="l_m",
                Y_c="-Y_c",
            ),
            Slip(
                "raw_lengths",
                _("This uses the lengths in centimetres. Turn each into Y first."),
                Y_m="l_m",
                Y_c="l_c",
            ),
            Slip(
                "from_length_0", _("The clock starts at first capture, not at length 0."), Z="K * ln(2) / Y_m"
            ),
        ],
        hints=[_("Turn both lengths into Y = −ln(1 − length/L∞)."), _("Divide K ln 2 by their difference.")],
    )


def two_ages(pick: Pick) -> Question:
    age, gap, young, old = pick(4, 3, 6), pick(3, 3, 5), pick(240, 180, 320, 10), pick(54, 20, 60)
    return Question(
        "two-ages",
        _("Z from two ages"),
        _(
            "An invented catch holds {young} hake aged {first} and {old} aged {last}. Both ages are fully "
            "recruited. What is Z?",
            young=young,
            first=age,
            old=old,
            last=age + gap,
        ),
        given={"C_1": young, "C_2": old, "k": gap},
        steps=[
            Step("D", _("The fall in ln C"), "ln(C_1) - ln(C_2)", "positive"),
            Step("Z", _("The mortality rate"), "D / k", "positive"),
        ],
        slips=[
            Slip("all_years", _("That is the fall over all those years. Z is the fall in one."), Z="D"),
            Slip("ages_counted", _("This counts the ages. Count the steps between them."), k=gap + 1),
            Slip("survival", _("That is the survival rate S. The question asks for Z."), Z="exp(-Z)"),
            Slip(
                "share_dying",
                _("That is the share that dies each year. Z is the fall in ln C."),
                Z="1 - exp(-Z)",
            ),
        ],
        hints=[_("Take the natural logarithm of each catch."), _("How many years lie between the two ages?")],
    )


def refuge(_pick: Pick) -> Choice:
    return Choice(
        "refuge",
        _("A refuge for old fish"),
        _(
            "As they age, more and more cod move into a reserve where no "
            "boat may fish. You fit a catch curve "
            "to what the boats land. What will its Z be, beside the cod's true mortality?"
        ),
        options={
            _("Below the true mortality"): _(
                "The reserve may well lower the true mortality. But which fish does the catch still show?"
            ),
            _("Above the true mortality"): _(
                "A fish that has left the fishing grounds looks just like a dead one."
            ),
            _("Close to it, if you age enough fish"): _(
                "More fish narrow the limits, but they all come from outside the reserve."
            ),
        },
        right="b",
        hints=[_("Are old cod a larger or a smaller share of the catch than of the population?")],
    )


def oldest(pick: Pick) -> Question:
    age = pick(8, 4, 9)
    return Question(
        "oldest",
        _("Survival from the oldest fish"),
        _(
            "The oldest sardine known from a stock was {age} years old. What yearly "
            "survival does Hoenig's relation give?",
            age=age,
        ),
        given={"x_max": age},
        steps=[
            Step("y", _("The logarithm of Z"), "1.44 - 0.984 * ln(x_max)", also=["1.44 - 0.982 * ln(x_max)"]),
            Step("Z", _("The mortality rate"), "exp(y)", "positive"),
            Step("S", _("The survival rate"), "exp(-Z)", "share"),
        ],
        slips=[
            Slip("z_itself", _("That is Z. One more step gives the share that survives."), S="Z"),
            Slip(
                "z_as_share",
                _("This treats Z as the share that dies. Z is a rate on the logarithmic scale."),
                S="1 - Z",
            ),
        ],
        hints=[_("The relation gives ln Z. Undo the logarithm to get Z, and then turn Z into S.")],
    )


QUESTIONS = [two_ages, survival, brook_trout, refuge, oldest, median]
