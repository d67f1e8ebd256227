"""Checked questions of lesson A."""

from demolab.authoring import _
from demolab.authoring.questions import Choice, Pick, Question, Slip, Step


def rate(pick: Pick) -> Question:
    n = [pick(240, 200, 400, 10), pick(96, 90, 160), pick(72, 40, 85), pick(18, 5, 35)]
    return Question(
        "rate",
        _("A survival rate"),
        _("An invented cohort of lizards is counted each year. What is its survival rate S₁?"),
        table={_("Age x"): range(4), _("Alive Nₓ"): n},
        given={f"N_{age}": count for age, count in enumerate(n)},
        steps=[Step("S_1", _("Survival from age 1 to 2"), "N_2 / N_1", "share")],
        slips=[
            Slip(
                "from_birth",
                _("That is survival from birth. Sₓ starts from those alive at x."),
                S_1="N_2 / N_0",
            ),
            Slip(
                "class_before",
                _("That is survival from age 0 to 1. S₁ runs from age 1 to 2."),
                S_1="N_1 / N_0",
            ),
            Slip(
                "class_after",
                _("That is survival from age 2 to 3. S₁ runs from age 1 to 2."),
                S_1="N_3 / N_2",
            ),
            Slip(
                "died",
                _("That is the share that died. The question asks for the share that survived."),
                S_1="1 - S_1",
            ),
        ],
        hints=[_("How many began age class 1, and how many of them reached age 2?")],
    )


def survivorship(pick: Pick) -> Question:
    s = [
        pick(usual, low, high, 0.05)
        for usual, low, high in ((0.5, 0.3, 0.6), (0.8, 0.6, 0.85), (0.9, 0.7, 0.9), (0.6, 0.4, 0.8))
    ]
    return Question(
        "survivorship",
        _("Survivorship"),
        _("These are an invented bird's survival rates. What is its survivorship to age 3, l₃?"),
        table={_("Age x"): range(4), "Sₓ": s},
        given={f"S_{age}": value for age, value in enumerate(s)},
        steps=[
            Step("l_2", _("Survivorship to age 2"), "S_0 * S_1", "share"),
            Step("l_3", _("Survivorship to age 3"), "l_2 * S_2", "share"),
        ],
        slips=[
            Slip(
                "span_long",
                _(
                    "This takes in one age class too many. "
                    "Survival to an age stops before that class's deaths."
                ),
                l_3="l_3 * S_3",
            ),
            Slip(
                "span_short",
                _("This stops one age class early. Which is the last class lived through?"),
                l_3="l_2",
            ),
            *(
                Slip(
                    "one_class",
                    _("This is survival through a single class. Survivorship multiplies all so far."),
                    l_3=one,
                )
                for one in ("S_2", "S_3")
            ),
            Slip(
                "span_late",
                _("This starts at age 1. Survivorship starts at birth, with S₀."),
                l_3="S_1 * S_2 * S_3",
            ),
            Slip(
                "as_counts",
                _("This treats the rates as counts of animals. Rates are multiplied."),
                l_3="S_3 / S_0",
            ),
        ],
        hints=[
            _("Which classes must an animal get through to reach its third birthday?"),
            _("Multiply their rates."),
        ],
    )


def pooled(pick: Pick) -> Question:
    n, k = [pick(40, 30, 60, 5), pick(10, 8, 15)], [pick(12, 6, 16)]
    k.append(pick(9, n[1] - 3, n[1] - 1))
    return Question(
        "pooled",
        _("Pooling two cohorts"),
        _(
            "In one year, {k1} of {n1} marked chicks survive. In another, {k2} of {n2} do. "
            "What is the pooled S₀?",
            k1=k[0],
            n1=n[0],
            k2=k[1],
            n2=n[1],
        ),
        given={"k_1": k[0], "k_2": k[1], "N_1": n[0], "N_2": n[1]},
        steps=[
            Step("k", _("All the survivors"), "k_1 + k_2", "count"),
            Step("N", _("All the chicks"), "N_1 + N_2", "count"),
            Step("S_0", _("The pooled rate"), "k / N", "share"),
        ],
        slips=[
            Slip(
                "mean_of_rates",
                _("This averages the two rates, so the small cohort counts as much as the large one."),
                S_0="(k_1 / N_1 + k_2 / N_2) / 2",
            ),
            Slip(
                "product_of_rates",
                _("Rates are multiplied across ages, not across cohorts."),
                S_0="k_1 / N_1 * k_2 / N_2",
            ),
            Slip(
                "sum_of_rates",
                _("This adds the two rates. Add the animals, and then divide."),
                S_0="k_1 / N_1 + k_2 / N_2",
            ),
        ],
        hints=[_("Treat the two cohorts as one group of animals.")],
    )


def impossible(_pick: Pick) -> Choice:
    return Choice(
        "impossible",
        _("A rate above 1"),
        _(
            "An exact census finds 200 deer aged 3 and 260 aged 4, so its vertical table gives S₃ = 1.3. No "
            "deer move in or out. What could explain this?"
        ),
        options={
            _("Deer aged 3 survive unusually well"): _(
                "Even if none died, survival would only be 1. These are two different groups of deer."
            ),
            _("Births are rising every year"): _(
                "That makes each class larger than the one a year older, and so the rates too low."
            ),
            _("Many fawns were born four years ago"): _(
                "The older class began larger, so the ratio is no survival rate."
            ),
            _("Many fawns were born three years ago"): _(
                "That would swell the class aged 3, and make this ratio smaller."
            ),
        },
        right="c",
        hints=[_("In which years were the two groups born?")],
    )


def two_years(pick: Pick) -> Question:
    first = [pick(500, 450, 600, 10), pick(320, 300, 400, 10), pick(200, 150, 240, 10), pick(90, 60, 100, 10)]
    second = [pick(560, 450, 650, 10), pick(350, 280, 420, 10), pick(272, 200, 290), pick(110, 70, 130, 10)]
    return Question(
        "two-years",
        _("Survival from two counts"),
        _("An invented herd of goats is counted in two successive years. What is S₁ by the two-year design?"),
        table={_("Age x"): range(4), _("First year"): first, _("Second year"): second},
        steps=[
            Step("N", _("The goats that began age class 1"), first[1], "count"),
            Step("k", _("Those of them alive a year later"), second[2], "count"),
            Step("S_1", _("Survival from age 1 to 2"), "k / N", "share"),
        ],
        slips=[
            Slip(
                "one_column",
                _("This divides two counts of the same year, as a vertical table does."),
                k=first[2],
            ),
            Slip(
                "one_column",
                _("This divides two counts of the same year, as a vertical table does."),
                N=second[1],
            ),
            Slip(
                "same_age",
                _("This compares the same age in the two years. The goats have grown a year older."),
                k=second[1],
            ),
            Slip(
                "class_before",
                _("That is survival from age 0 to 1. S₁ runs from age 1 to 2."),
                N=first[0],
                k=second[1],
            ),
            Slip(
                "class_after",
                _("That is survival from age 2 to 3. S₁ runs from age 1 to 2."),
                N=first[2],
                k=second[3],
            ),
        ],
        hints=[_("Find the goats aged 1 in the first year. How old are they in the second?")],
    )


def design(_pick: Pick) -> Choice:
    return Choice(
        "design",
        _("Choosing a design"),
        _(
            "Tortoises can live for 80 years. On one island their births have been rising since the rats "
            "were removed. You can age every tortoise, and have money for three years. Which design do you "
            "choose?"
        ),
        options={
            _("Count all ages in two successive years"): _(
                "It gives a rate for every age at once, and needs no stationary population."
            ),
            _("Follow this year's hatchlings as a cohort"): _(
                "In three years, you would learn nothing about tortoises older than three."
            ),
            _("Count all ages once, very carefully"): _(
                "No care can make the population stationary. With births rising, these rates would be too "
                "low."
            ),
        },
        right="a",
        hints=[_("Ask of each design how long it takes, and what it assumes.")],
    )


QUESTIONS = [rate, survivorship, impossible, two_years, pooled, design]
