"""The bear exercise's data, and what its questions calculate from them. The rest is in questions.yaml."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from demolab import proportion_interval
from demolab.authoring import _, dataset

from ..shared.student_studies import bear_study


def study(student: str | None) -> pd.DataFrame:
    return dataset("bears") if student is None else bear_study(student)


def credit() -> str:
    return _("Real data: Idaho grizzly bears, from Skalski et al. (2005).")


def counts(study: pd.DataFrame) -> dict[str, ArrayLike]:
    """The table's columns. A class with no data gets the mean of the nearest known rates (Note 8)."""
    rates = 1 - study["deaths"] / study["at_risk"].where(study["at_risk"] > 0)
    return {
        **{column: study[column] for column in ("age", "at_risk", "deaths")},
        "next_at_risk": study["at_risk"].shift(-1),
        "filled_rates": (rates.ffill() + rates.bfill()) / 2,
    }


def pilot(D_i: np.ndarray, N_i: np.ndarray) -> dict[str, float]:
    return {"lower_limit": proportion_interval(np.sum(N_i - D_i), np.sum(N_i)).lower}
