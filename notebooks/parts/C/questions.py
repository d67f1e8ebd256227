"""Checked questions of lesson C."""

from collections.abc import Iterator

import numpy as np

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def mammal(pick: Pick) -> Iterator[Question]:
    x = [1, 2, 3]
    l = [pick(0.5, 0.5, 0.8, 0.05), pick(0.4, 0.3, 0.45, 0.05), pick(0.2, 0.1, 0.25, 0.05)]
    m = [pick(2, 1, 3), pick(2, 2, 5), pick(6, 3, 7)]
    table = {_("Age x"): x, "lₓ": l, "mₓ": m}
    opening = _("An invented mammal breeds at ages 1, 2 and 3.") + " "
    # Lotka's equation is a polynomial in λ, with one positive root.
    lotka = np.log(np.roots([1, *-np.multiply(l, m)]).real.max())
    yield Question(
        "r0",
        _("Net reproductive rate"),
        opening + _("What is R₀?"),
        table=table,
        places=[_("age {age}", age=age) for age in x],
        given={"x": x, "l_x": l, "m_x": m},
        steps=[Step("R_0", _("Net reproductive rate"), "sum(l_x * m_x)", "positive")],
        slips=[
            Slip(
                "no_deaths", _("That is for a female sure to live to the end. Most are not."), R_0="sum(m_x)"
            ),
            Slip(
                "multiplied_again",
                _("lₓ is already survival from birth. Do not multiply it up again."),
                l_x="cumprod(l_x)",
            ),
            Slip("with_ages", _("The ages do not enter R₀; they belong in T."), R_0="sum(x * l_x * m_x)"),
        ],
        hints=[_("Multiply lₓ by mₓ at each age, and add up.")],
    )
    yield Question(
        "time",
        _("Generation time"),
        opening + _("What is the generation time, as the mean age of mothers?"),
        table=table,
        steps=[
            Step("A", _("The ages, weighted by their births"), "sum(x * l_x * m_x)", "positive"),
            Step("T", _("Generation time"), "A / R_0", "positive"),
        ],
        slips=[
            Slip("not_divided", _("That is the top of the fraction. A mean divides by the total."), T="A"),
            Slip(
                "plain_mean",
                _("This counts each age equally. Weight each by its births, lₓ mₓ."),
                T="mean(x)",
            ),
            Slip(
                "by_fertility",
                _("This weights by mₓ alone, as if every mother survived."),
                T="sum(x * m_x) / sum(m_x)",
            ),
        ],
        hints=[_("Multiply each age by its lₓ mₓ, and add up."), _("Divide by R₀.")],
    )
    yield Question(
        "rough",
        _("The rough r"),
        opening + _("What is the rough r, from R₀ and the generation time?"),
        table=table,
        steps=[Step("r", _("The rough r"), "ln(R_0) / T")],
        slips=[
            Slip("lotka", _("That is Lotka's exact r. The question asks for the rough one."), r=lotka),
            Slip("logarithm_lost", _("Growth multiplies, so R₀ enters by its logarithm."), r="R_0 / T"),
            Slip("lambda", _("That is e to the power r. One step is left."), r="exp(r)"),
        ],
        hints=[_("The population grows R₀-fold in T years."), _("Divide ln R₀ by T.")],
    )


def fertility(pick: Pick) -> Question:
    eggs, viable, spawning = pick(600, 400, 1600, 100), pick(15, 5, 20, 5), pick(70, 60, 90, 10)
    return Question(
        "fertility",
        _("From eggs to daughters"),
        _(
            "An invented frog carries {eggs} eggs at age 3. Of the eggs, {viable}% are viable, and half are "
            "female. At that age, {spawning}% of the females spawn. What is m₃?",
            eggs=eggs,
            viable=viable,
            spawning=spawning,
        ),
        given={"F": eggs, "v": viable / 100, "b": spawning / 100},
        steps=[
            Step("d", _("The viable daughters of a female that spawns"), "F * v / 2", "positive"),
            Step("m_3", _("The fertility"), "d * b", "positive"),
        ],
        slips=[
            Slip(
                "fecundity", _("That is her fecundity. Fertility counts only the viable daughters."), m_3="F"
            ),
            Slip("with_sons", _("This counts the sons too."), d="F * v"),
            Slip("all_spawn", _("That is for a female that spawns. mₓ is a mean over all the females."), b=1),
            Slip("all_viable", _("This takes every egg to be viable."), v=1),
        ],
        hints=[_("Each of the three facts keeps only a share of the eggs. Multiply by each in turn.")],
    )


def second_time(pick: Pick) -> Question:
    r0, before = pick(1.8, 1.5, 3, 0.1), pick(250, 200, 400, 50)
    after = before + pick(30, 30, 70, 5)
    return Question(
        "second-time",
        _("Generation time from counts"),
        _(
            "An invented herd has stable ages, and its life table gives R₀ = {r0}. It numbered {before} last "
            "year, and {after} this year. What generation time do these give?",
            r0=r0,
            before=before,
            after=after,
        ),
        given={"R_0": r0, "N_1": before, "N_2": after},
        steps=[
            Step("λ", _("The yearly rate of increase"), "N_2 / N_1", "positive"),
            Step("T", _("Generation time"), "ln(R_0) / ln(λ)", "positive"),
        ],
        slips=[
            Slip(
                "no_logarithms",
                _("Growth multiplies, so both R₀ and λ enter by their logarithms."),
                T="R_0 / λ",
            ),
            Slip(
                "lambda_for_r", _("This divides by λ itself. It needs the logarithm of λ."), T="ln(R_0) / λ"
            ),
            Slip(
                "gain_for_r",
                _("This takes the yearly gain, λ − 1, for ln λ. They are only roughly equal."),
                T="ln(R_0) / (λ - 1)",
            ),
        ],
        hints=[
            _("By what factor did the herd grow in one year?"),
            _("How many such years make it R₀ times as large?"),
        ],
    )


def release(_pick: Pick) -> Choice:
    return Choice(
        "release",
        _("Counts that disagree"),
        _(
            "You release adult ibex in an empty valley. In the first year their counts give r = 0.30, but "
            "the life table, which you trust, gives 0.12. What should you expect "
            "in the long run, while food lasts?"
        ),
        options={
            _("About 0.12"): _(
                "The first year had only adults. The herd slows as it fills with young that do not yet breed."
            ),
            _("About 0.30"): _(
                "The counts are true of that year. But will every animal always be of breeding age?"
            ),
            _("Halfway between the two"): _(
                "They are not two measurements of one thing. One depends on "
                "the ages that the herd began with."
            ),
        },
        right="a",
        hints=[_("When do two counts give the same r as Lotka's equation?")],
    )


QUESTIONS = [fertility, mammal, second_time, release]
