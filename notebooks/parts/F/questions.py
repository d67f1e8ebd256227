"""Checked questions of lesson F."""

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def _whole(formula: str) -> list[str]:
    """A plan is rough, so its animals may be rounded up, or to the nearest."""
    return [f"ceil({formula})", f"ceil({formula} - 0.5)"]


def change(pick: Pick) -> Question:
    w, before, drop = pick(0.18, 0.12, 0.24, 0.02), pick(0.8, 0.6, 0.85, 0.05), pick(0.04, 0.03, 0.06, 0.01)
    r = pick(0.03, 0.025, 0.06, 0.005)
    after = round(before - drop, 2)
    return Question(
        "change",
        _("A rate changes"),
        _(
            "An invented herd of deer has r = {r}. A new road lowers the survival of its yearlings from "
            "{before} to {after}. The sensitivity of r to that rate is {w}. About what is r now?",
            r=r,
            before=before,
            after=after,
            w=w,
        ),
        given={"r": r, "w": w, "S_1": before, "S_2": after},
        steps=[
            Step("f", _("The fall, as a share of the rate"), "(S_1 - S_2) / S_1", also=["ln(S_1 / S_2)"]),
            Step("d", _("The fall in r"), "w * f"),
            Step("r_2", _("The new r"), "r - d"),
        ],
        slips=[
            Slip(
                "absolute_change",
                _("This uses the plain difference. Sensitivity needs it as a share of the rate."),
                f="S_1 - S_2",
            ),
            Slip("unweighted", _("This leaves out the sensitivity. One age is only part of a life."), d="f"),
            Slip("wrong_way", _("This has r rising, though survival has fallen."), r_2="r + d"),
        ],
        hints=[
            _("By what share of its own value did the rate fall?"),
            _("Multiply that by the sensitivity, and take the result from r."),
        ],
    )


def se(pick: Pick) -> Question:
    n = [pick(40, 30, 60, 10), pick(25, 15, 25, 5)]
    s = [pick(0.4, 0.3, 0.6, 0.1), pick(0.8, 0.6, 0.8, 0.2)]
    w = [pick(0.6, 0.55, 0.75, 0.05)]
    w.append(round(1 - w[0], 2))  # as it must be when breeding is at ages 1 and 2
    return Question(
        "se",
        _("The standard error of r"),
        _(
            "An invented songbird breeds at ages 1 and 2, so two rates matter. What is the standard error "
            "of r?"
        ),
        table={_("Age x"): range(2), "Nₓ": n, "Sₓ": s, "wₓ": w},
        given={"N_x": n, "S_x": s, "w_x": w},
        steps=[
            Step("G_x", _("Greenwood's term at each age"), "(1 - S_x) / (N_x * S_x)", "positive"),
            Step("Var", _("The variance of r"), "sum(w_x ** 2 * G_x)", "variance"),
            Step("SE", _("The standard error"), "sqrt(Var)", "positive"),
        ],
        slips=[
            Slip(
                "variance_of_rate",
                _("This uses the variance of Sₓ itself. Greenwood's term divides by Sₓ."),
                G_x="S_x * (1 - S_x) / N_x",
            ),
            Slip(
                "unweighted", _("This is Greenwood's plain sum. Each term needs its weight."), Var="sum(G_x)"
            ),
            Slip(
                "errors_added",
                _("This adds the two ages' standard errors. It is their variances that add."),
                SE="sum(w_x * sqrt(G_x))",
            ),
        ],
        hints=[
            _("For each age, work out (1 − Sₓ) / (Nₓ Sₓ)."),
            _("Multiply each by its sensitivity squared, add up, and take the square root."),
        ],
    )


def verdict(pick: Pick) -> Choice:
    r, margin = pick(0.02, 0.01, 0.03, 0.01), pick(0.06, 0.05, 0.09, 0.01)
    return Choice(
        "verdict",
        _("What to tell the manager"),
        _(
            "A study of an invented colony of seals gives r = {r}, with 95% limits of {lower:.2f} and "
            "{upper:.2f}. What can you report?",
            r=r,
            lower=r - margin,
            upper=r + margin,
        ),
        options={
            _("The colony is growing, since r is positive."): _(
                "The estimate is positive, but the limits show that the true r may not be."
            ),
            _("The colony is steady, since the limits include 0."): _(
                "They include 0, but also fast growth and a real decline. Zero is only one of the "
                "possibilities."
            ),
            _("The study cannot tell growth from decline."): _(
                "Give the limits, and say what more data would take."
            ),
        },
        right="c",
        hints=[_("Which values of r lie between the limits?")],
    )


def split(pick: Pick) -> Question:
    total, w = pick(120, 80, 200, 20), pick(0.6, 0.55, 0.75, 0.05)
    s = [pick(0.5, 0.3, 0.6, 0.1), pick(0.8, 0.7, 0.85, 0.05)]
    weights = [w, round(1 - w, 2)]
    ages = range(2)
    return Question(
        "split",
        _("Share out the tags"),
        _(
            "You have {total} tags for an invented lizard in which two rates matter. "
            "How many should go to age 0, to give r the smallest variance?",
            total=total,
        ),
        table={_("Age x"): ages, "Sₓ": s, "wₓ": weights},
        given={"N": total, "S_0": s[0], "S_1": s[1], "w_0": weights[0], "w_1": weights[1]},
        steps=[
            *(
                Step(
                    f"a_{x}",
                    _("Sensitivity times doubt, at age {age}", age=x),
                    f"w_{x} * sqrt((1 - S_{x}) / S_{x})",
                    "positive",
                )
                for x in ages
            ),
            Step("p", _("The share of age 0"), "a_0 / (a_0 + a_1)", "share"),
            Step("N_0", _("The tags for age 0"), "N * p", "positive", also=_whole("N * p")),
        ],
        slips=[
            Slip(
                "sensitivity_alone",
                _("This follows sensitivity alone. The doubt counts too."),
                a_0="w_0",
                a_1="w_1",
            ),
            Slip(
                "doubt_alone",
                _("This follows the doubt alone. The sensitivity counts too."),
                a_0="sqrt((1 - S_0) / S_0)",
                a_1="sqrt((1 - S_1) / S_1)",
            ),
            Slip(
                "by_variance",
                _("This follows each age's part of the variance, which starves the other age. Use its root."),
                a_0="a_0 ** 2",
                a_1="a_1 ** 2",
            ),
            Slip("other_age", _("That is the number for age 1."), p="1 - p"),
        ],
        hints=[
            _("For each age, multiply wₓ by the square root of (1 − Sₓ) / Sₓ."),
            _("Share the tags in proportion to those two numbers."),
        ],
    )


def collars(pick: Pick) -> Question:
    n, error, wanted = pick(80, 60, 150, 10), pick(0.05, 0.04, 0.07, 0.005), pick(0.04, 0.03, 0.06, 0.01)
    return Question(
        "collars",
        _("A larger study"),
        _(
            "A pilot with {n} collars gives r a standard error of {error}. You want a 95% margin of ± "
            "{wanted}. How many collars will that take in all, shared out in the same way?",
            n=n,
            error=error,
            wanted=wanted,
        ),
        given={"N": n, "SE": error, "E": wanted},
        steps=[
            Step("E_0", _("The pilot's margin"), "z * SE", "positive"),
            Step(
                "M",
                _("The collars needed"),
                "N * (E_0 / E) ** 2",
                "positive",
                also=_whole("N * (E_0 / E) ** 2"),
            ),
        ],
        slips=[
            Slip(
                "se_as_margin", _("This takes the standard error for the margin, which is wider."), E_0="SE"
            ),
            Slip(
                "extra_only", _("That is how many more you need. The question asks for the total."), M="M - N"
            ),
        ],
        hints=[
            _("First turn the pilot's standard error into a margin."),
            _("To make a margin k times narrower takes k² times the collars."),
        ],
    )


def years(pick: Pick) -> Choice:
    return Choice(
        "years",
        _("One mild winter"),
        _(
            "You collar {n} deer for one year, which happens to have a mild winter. The limits of r are "
            "narrow, and above 0. What would best show whether the herd grows in the long run?",
            n=pick(500, 400, 900, 100),
        ),
        options={
            _("Twice the collars, in that same year"): _(
                "That would measure the mild year more exactly, and say nothing of the hard ones."
            ),
            _("Fewer collars a year, for several years"): _("Only more years can sample the weather."),
            _("Resampling the same data many more times"): _(
                "Resampling can only repeat the variation that is in the data, and they hold a single year."
            ),
        },
        right="b",
        hints=[_("What did all these deer have in common?")],
    )


QUESTIONS = [change, se, verdict, split, collars, years]
