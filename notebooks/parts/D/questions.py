"""Checked questions of lesson D."""

import numpy as np

from demolab.authoring import _, dataset
from demolab.authoring.methods import extinction_probability
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def risk(pick: Pick) -> Question:
    threshold = pick(22, 19, 29)
    size, replicates = dataset("printed-minima").to_numpy().T
    return Question(
        "risk",
        _("Reading a risk"),
        _(
            "This is the course's table of 1000 simulated minima. What is the risk of falling to {threshold} "
            "animals or fewer?",
            threshold=threshold,
        ),
        table={_("Minimum"): size, _("Replicates"): replicates},
        given={"n": replicates.sum()},
        steps=[
            Step(
                "k", _("Replicates at or below the threshold"), replicates[size <= threshold].sum(), "count"
            ),
            Step("P", _("The risk"), "k / n", "share"),
        ],
        slips=[
            Slip(
                "threshold_only",
                _("That is exactly the threshold. Lower sizes count too."),
                k=replicates[size == threshold],
            ),
            Slip(
                "threshold_lost",
                _("This leaves out the threshold itself."),
                k=replicates[size < threshold].sum(),
            ),
            Slip(
                "row_too_many",
                _("This takes in the size above the threshold too."),
                k=replicates[size <= threshold + 1].sum(),
            ),
            Slip("above", _("That is the chance of staying above it."), k="n - k"),
            Slip("not_divided", _("That is a number of replicates. Out of how many?"), P="k"),
        ],
        hints=[_("Add up the replicates at or below the threshold, and divide by the total.")],
    )


def founders(pick: Pick) -> Question:
    n, s, young = pick(3, 2, 4), pick(0.921, 0.88, 0.92, 0.01), pick(0.227, 0.18, 0.24, 0.01)
    ever, in_ten = (
        extinction_probability(1, survival=s, surviving_young=young, years=years) for years in (None, 10)
    )
    return Question(
        "founders",
        _("A few founders"),
        _(
            "With demographic chance alone, one muskox's line has a chance of {in_ten:.4f} of ending within "
            "ten "
            "years, and of {ever:.4f} of ever ending. "
            "If {n} are released, what is the chance that their herd ever "
            "dies out?",
            in_ten=in_ten,
            ever=ever,
            n=n,
        ),
        given={"N_0": n},
        steps=[
            Step("q", _("The chance that one line ever ends"), ever, "share"),
            Step("P", _("The chance that all the lines end"), "q**N_0", "share"),
        ],
        slips=[
            Slip(
                "divided",
                _("Independent chances multiply. Dividing by the founders is not the same."),
                P="q / N_0",
            ),
            Slip(
                "added",
                _("This adds the chances up. For all the lines to end, they are multiplied."),
                P="q * N_0",
            ),
            Slip(
                "any_line",
                _("That is the chance that at least one line ends. All must."),
                P="1 - (1 - q)**N_0",
            ),
            Slip(
                "ten_years",
                _("That is within ten years. The question asks whether it ever happens."),
                q=in_ten,
            ),
        ],
        hints=[_("What is the chance for one founder's line?"), _("All the lines must end, independently.")],
    )


def typical(pick: Pick) -> Question:
    growth = [pick(1.5, 1.4, 1.9, 0.1), pick(1.2, 0.9, 1.3, 0.1), pick(0.5, 0.3, 0.6, 0.1)]
    return Question(
        "typical",
        _("Typical growth"),
        _(
            "In three years, a population's λ is {first}, {second} and {third}. What constant λ would have "
            "brought it to the same size?",
            first=growth[0],
            second=growth[1],
            third=growth[2],
        ),
        given={"λ_t": growth},
        steps=[
            Step("G", _("The growth over all three years"), "prod(λ_t)", "positive"),
            Step("λ", _("The growth per year"), "G**(1 / 3)", "positive"),
        ],
        slips=[
            Slip(
                "arithmetic_mean",
                _("That is the arithmetic mean. Growth multiplies, so a bad year weighs more."),
                λ="mean(λ_t)",
            ),
            Slip("all_years", _("That is the growth over all three years. What is it per year?"), λ="G"),
        ],
        hints=[_("Multiply the three values."), _("The cube root of a number is that number ^(1/3).")],
    )


def draws(pick: Pick) -> Question:
    lives = np.array(
        [pick(usual, 0.01, 0.99, 0.01) for usual in (0.34, 0.95, 0.71, 0.08, 0.98, 0.56, 0.83, 0.47)]
    )
    breeds = np.array(
        [pick(usual, 0.01, 0.99, 0.01) for usual in (0.62, 0.13, 0.05, 0.88, 0.4, 0.19, 0.77, 0.51)]
    )
    survives, leaves_young = lives < 0.921, breeds < 0.227
    pick.require(np.any(~survives & leaves_young) and 1 < leaves_young.sum() < 4)
    return Question(
        "draws",
        _("One year by hand"),
        _(
            "Here are the two draws for each of 8 simulated muskox. With S = 0.921 and bS = 0.227, how many "
            "animals are there next year?"
        ),
        table={_("Muskox"): range(1, 9), _("First draw"): lives, _("Second draw"): breeds},
        given={"N_0": 8},
        steps=[
            Step("A", _("Survivors"), survives.sum(), "count"),
            Step("Y", _("Young"), leaves_young.sum(), "count"),
            Step("N_1", _("Animals next year"), "A + Y", "count"),
        ],
        slips=[
            Slip("no_young", _("Those are the survivors alone. The young join them."), N_1="A"),
            Slip("no_deaths", _("This adds the young to the whole herd. Did all of it survive?"), A="N_0"),
            Slip(
                "orphans_lost",
                _("This counts only the young of survivors. The two draws are independent."),
                Y=np.sum(survives & leaves_young),
            ),
        ],
        hints=[_("Count the first draws below 0.921, and the second draws below 0.227.")],
    )


def statement(_pick: Pick) -> Choice:
    return Choice(
        "statement",
        _("Stating a risk"),
        _("Which of these is a complete statement of risk?"),
        options={
            _("There is a 5% chance that the herd falls to 20 animals or fewer"): _(
                "By when? Next year, or within a century?"
            ),
            _("The chance of dying out within 30 years is 2%"): _(
                "The threshold is zero, and it has a horizon and a probability."
            ),
            _("The herd may well fall to 20 animals within 10 years"): _(
                "How likely is “may well”? No probability is given."
            ),
            _("There is a 10% chance of serious trouble within 5 years"): _(
                "How few animals count as trouble? No threshold is given."
            ),
        },
        right="b",
        hints=[_("Look for a threshold, a horizon and a probability.")],
    )


def two_herds(_pick: Pick) -> Choice:
    return Choice(
        "two-herds",
        _("Spreading the risk"),
        _(
            "An island has 1000 muskox, and you can release 1000 more. Which plan makes their total swing "
            "least from year to year, as a share of itself?"
        ),
        options={
            _("Add them to the same island"): _(
                "That thins out the luck of individuals, which is already "
                "slight. What do they all still share?"
            ),
            _("Put them on the next island, with the same weather"): _(
                "Two herds help only if their bad years do not come together."
            ),
            _("Put them far away, with other weather"): _(
                "A bad year for one herd is then often a fair one for the other."
            ),
        },
        right="c",
        hints=[_("Chance averages out only among things that vary independently.")],
    )


QUESTIONS = [draws, statement, founders, two_herds, risk, typical]
