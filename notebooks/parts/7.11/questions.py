"""Checked questions of lesson 7.11."""

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step

from ..shared.planning import pilot_unused, planning_hints, planning_slips, planning_steps, rounded_up


def no_pilot(pick: Pick) -> Question:
    error = pick(0.06, 0.035, 0.15, 0.005)
    return Question(
        "no-pilot",
        _("With no pilot"),
        _(
            "You know nothing about the survival of a toad, and want an error of at most {error}, with 95% "
            "confidence. How many toads must you follow?",
            error=error,
        ),
        given={"S": 0.5, "E": error},
        steps=planning_steps(),
        slips=planning_slips(),
        hints=planning_hints(),
    )


def pilot(pick: Pick) -> Question:
    s, error = pick(0.7, 0.65, 0.9, 0.01), pick(0.06, 0.04, 0.1, 0.01)
    return Question(
        "pilot",
        _("With a pilot"),
        _(
            "A large earlier study suggests that a toad's survival is {s}. "
            "How many toads must you follow for "
            "an error of at most {error}, with 95% confidence?",
            s=s,
            error=error,
        ),
        given={"S": s, "E": error},
        steps=planning_steps(),
        slips=[*planning_slips(), pilot_unused()],
        hints=planning_hints(),
    )


def island(pick: Pick) -> Question:
    population, error = pick(120, 80, 300, 10), pick(0.1, 0.06, 0.12, 0.01)
    return Question(
        "island",
        _("A small population"),
        _(
            "An island has {population} wild goats. "
            "With no pilot, how many must you follow to know what share "
            "of them survives this year, to within {error}, with 95% confidence?",
            population=population,
            error=error,
        ),
        given={"N_pop": population, "E": error},
        steps=[
            Step("N", _("The sample size for a very large population"), "0.25 * z**2 / E**2", "positive"),
            Step("M", _("The sample size for the island"), "N / (1 + (N - 1) / N_pop)", "positive"),
            rounded_up("M"),
        ],
        slips=[
            Slip("uncorrected", _("That is for a very large population. Now apply eq. 7.25."), M="N"),
            *planning_slips("M"),
        ],
        hints=[
            _("First find N by eq. 7.24, without rounding."),
            _("Put that N into eq. 7.25, and round up."),
        ],
    )


def budget(pick: Pick) -> Question:
    n, s = pick(40, 25, 90, 5), pick(0.75, 0.65, 0.85, 0.05)
    return Question(
        "budget",
        _("What the money buys"),
        _(
            "You can afford only {n} collars for lynx whose survival is about {s}. With 95% confidence, what "
            "error E must you accept?",
            n=n,
            s=s,
        ),
        given={"N": n, "S": s},
        steps=[
            Step(
                "V",
                _("The variance of the estimate"),
                "S * (1 - S) / N",
                "variance",
                also=["S * (1 - S) / (N - 1)"],
            ),
            Step("E", _("The error"), "z * sqrt(V)", "positive"),
        ],
        slips=[
            pilot_unused(),
            Slip("whole_width", _("E is the distance to one limit, not the whole width."), E="2 * E"),
            Slip("z_lost", _("That is one SD. For 95% confidence, you need z of them."), E="E / z"),
        ],
        hints=[_("Now N is known and E is not, so go back to the half-width of Wald's interval.")],
    )


def cautious(_pick: Pick) -> Choice:
    return Choice(
        "cautious",
        _("A cautious plan"),
        _(
            "In a pilot, 3 of 20 young turtles survived: an estimate of 0.15, with limits of 0.05 and 0.36. "
            "Which S should you plan with, to be safe without wasting animals?"
        ),
        options={
            _("The lower limit, 0.05"): _(
                "The lowest survival is the worst for the turtles, but not for your "
                "sample. Where is S(1 − S) largest?"
            ),
            _("The estimate, 0.15"): _("That is your best guess, but the truth may well need more animals."),
            _("The upper limit, 0.36"): _("Of the plausible values, it is the nearest to 0.5."),
            _("The worst case, 0.5"): _(
                "That is safe, but it spends animals on a value that the pilot has ruled out."
            ),
        },
        right="c",
        hints=[_("Which value between the limits asks for the most animals?")],
    )


def losses(pick: Pick) -> Question:
    n, lost = pick(81, 50, 150), pick(25, 15, 35, 5)
    return Question(
        "losses",
        _("Collars that fail"),
        _(
            "You need to know the fate of {n} deer, and you expect {lost}% of the collars to fail. How many "
            "deer must you collar?",
            n=n,
            lost=lost,
        ),
        given={"N": n, "f": lost / 100},
        steps=[Step("C", _("Collars, before rounding"), "N / (1 - f)", "positive"), rounded_up("C")],
        slips=[
            Slip(
                "added_on",
                _("This adds that share of N. But some of the extra collars will fail too."),
                C="N * (1 + f)",
            ),
            Slip("taken_off", _("That is how many would be left if you collared only N."), C="N * (1 - f)"),
            Slip(
                "by_failures",
                _("This divides by the share that fails. Which share must come to N?"),
                C="N / f",
            ),
        ],
        hints=[_("The collars that keep working must come to N.")],
    )


QUESTIONS = [pilot, no_pilot, island, budget, cautious, losses]
