"""Questions on survival across a span of age classes, for any table of counts."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from demolab.authoring import Floats, _
from demolab.authoring.questions import Question, Slip, Step

from . import misreadings

# Where the course starts the bears' curve (Note 7).
FIRST_AGE = 2.5


class Span:
    """Survival from the beginning of class `start` to the beginning of class `end`.

    Each method makes one question, given its name and wording. Kaplan-Meier's must come first.
    """

    def __init__(
        self, counts: pd.DataFrame, start: float, end: float, table: Mapping[str, Any] | None = None
    ) -> None:
        self.start, self.end = start, end
        self._table = table or {}
        self._age, self._n, self._d = (
            counts[column].to_numpy(float) for column in ("age", "at_risk", "deaths")
        )

    def columns(self, start: float, end: float) -> dict[str, Floats]:
        """The deaths, the numbers at risk and those of each next row."""
        rows = np.flatnonzero((self._age >= start) & (self._age < end))
        return {"D_i": self._d[rows], "N_i": self._n[rows], "N_j": self._n[rows + 1]}

    def _classes_hint(self) -> str:
        return _("The classes lived through are {first} to {last}.", first=self.start, last=self.end - 1)

    def kaplan_meier(self, name: str, wording: str) -> Question:
        start, end = self.start, self.end
        early = self.columns(FIRST_AGE, end)
        from_first = _(
            "That is survival from 2.5. This bear has already reached {start}, so start there.", start=start
        )
        too_many = _(
            "This takes in one age class too many. Survival to an age stops before that class's deaths."
        )
        too_late = _(
            "This starts one age class late. The bear has still to live through class {start}.", start=start
        )
        return Question(
            name,
            _("Kaplan-Meier survival"),
            wording,
            table=self._table,
            places=[_("age {age}", age=age) for age in np.arange(start, end + 1)],
            given=self.columns(start, end),
            steps=[
                Step("S_i", _("Survival through each class of the span"), "1 - D_i / N_i", "share"),
                Step("l", _("Survival across the span"), "prod(S_i)", "share"),
            ],
            slips=[
                Slip("span_long", too_many, **self.columns(start, end + 1)),
                Slip(
                    "span_short",
                    _("This stops one age class early. Which is the last class lived through?"),
                    **self.columns(start, end - 1),
                ),
                Slip("span_late", too_late, **self.columns(start + 1, end)),
                Slip(
                    "span_shifted",
                    _("The classes are all one too late.") + " " + self._classes_hint(),
                    **self.columns(start + 1, end + 1),
                ),
                Slip(
                    "span_early",
                    _("This starts one age class early. The bear has already reached {start}.", start=start),
                    **self.columns(start - 1, end),
                ),
                Slip("from_first_age", from_first, **early),
                Slip("from_first_age", from_first, l=np.prod(1 - early["D_i"] / early["N_i"])),
                Slip("pooled", misreadings.pooled_rate(), l="1 - sum(D_i) / sum(N_i)"),
                Slip("as_a_cohort", misreadings.as_a_cohort(), l="last(N_j) / first(N_i)"),
            ],
            hints=[self._classes_hint(), _("Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.")],
        )

    def greenwood(self, name: str, wording: str) -> Question:
        next_row = _(
            "This takes the next row's N for the survivors, as eq. 7.21 seems to say. "
            "But that N also counts newly collared bears (Note 5). How many of this row's bears survived?"
        )
        return Question(
            name,
            _("Greenwood's variance"),
            wording,
            table=self._table,
            steps=[
                Step("G", _("Greenwood's sum"), "sum(D_i / (N_i * (N_i - D_i)))", "positive"),
                Step("Var", _("Greenwood's variance"), "l**2 * G", "variance"),
            ],
            slips=[
                Slip("next_row", next_row, G="sum(D_i / (N_i * N_j))"),
                Slip(
                    "other_sum",
                    _("This is Nelson-Aalen's sum. Greenwood's divides by N × (N − D)."),
                    G="sum(D_i / N_i**2)",
                ),
                _unsquared(Var="l * G"),
                _sum_alone(Var="G"),
            ],
            hints=[
                self._classes_hint(),
                _("Each class adds D / (N × (N − D)) to a sum. A class with no deaths adds nothing."),
                _("Multiply that sum by the square of the survival across the span."),
            ],
        )

    def cox_oakes(self, name: str, wording: str) -> Question:
        return Question(
            name,
            _("Cox-Oakes variance"),
            wording,
            table=self._table,
            steps=[
                Step("N_e", _("At risk at the end of the span"), "last(N_i)", "count", also=["last(N_j)"]),
                Step("Var_CO", _("Cox-Oakes variance"), "l**2 * (1 - l) / N_e", "variance"),
            ],
            slips=[
                _unsquared(Var_CO="Var_CO / l"),
                Slip(
                    "first_n",
                    _("This uses the N at the start of the span. Cox-Oakes takes the N at its end."),
                    N_e="first(N_i)",
                ),
                Slip(
                    "total_n",
                    _("This adds up the N of the whole span. Cox-Oakes takes the N at its end."),
                    N_e="sum(N_i)",
                ),
            ],
            hints=[
                _("There is no sum here: only the survival across the span, and one N."),
                _("The N of the last class lived through, or of the class about to begin: either is right."),
            ],
        )

    def nelson_aalen(self, name: str, wording: str) -> Question:
        return Question(
            name,
            _("Nelson-Aalen survival"),
            wording,
            table=self._table,
            steps=[
                Step("H", _("The sum of the death rates"), "sum(D_i / N_i)", "positive"),
                Step("l_NA", _("Nelson-Aalen survival"), "exp(-H)", "share"),
            ],
            slips=[
                Slip(
                    "kaplan_meier",
                    _("That is Kaplan-Meier's product. Nelson-Aalen adds up the death rates."),
                    l_NA="prod(S_i)",
                ),
                Slip("pooled", misreadings.pooled_rate(), H="sum(D_i) / sum(N_i)"),
                _sum_alone(l_NA="H"),
            ],
            hints=[self._classes_hint(), _("Add up Dₓ/Nₓ, change the sign, and take the exponential (EXP).")],
        )

    def nelson_aalen_variance(self, name: str, wording: str) -> Question:
        return Question(
            name,
            _("Nelson-Aalen variance"),
            wording,
            table=self._table,
            steps=[
                Step("V", _("The sum in eq. 7.22"), "sum(D_i / N_i**2)", "positive"),
                Step("Var_NA", _("Nelson-Aalen variance"), "l_NA**2 * V", "variance"),
            ],
            slips=[
                Slip(
                    "other_survival",
                    _("This squares the Kaplan-Meier survival. Eq. 7.22 takes Nelson-Aalen's own."),
                    Var_NA="l**2 * V",
                ),
                Slip(
                    "other_sum",
                    _("This is Greenwood's sum. Eq. 7.22 divides by N²."),
                    V="sum(D_i / (N_i * (N_i - D_i)))",
                ),
                _unsquared(Var_NA="l_NA * V"),
                _sum_alone(Var_NA="V"),
            ],
            hints=[
                _("Each class adds D / N² to a sum."),
                _("Multiply that sum by the square of the survival across the span."),
            ],
        )


def _unsquared(**change: str) -> Slip:
    return Slip("square_lost", _("Check the front of the formula: the survivorship is squared."), **change)


def _sum_alone(**change: str) -> Slip:
    return Slip("sum_alone", _("That is only the sum. One step of the formula is still to come."), **change)
