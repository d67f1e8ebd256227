"""The quail exercise's data, and the counts that its questions start from. The rest is in questions.yaml."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from demolab.authoring import _, dataset

from ..shared.student_studies import LAST_WEEK, quail_study


def study(student: str | None) -> pd.DataFrame:
    return dataset("quail") if student is None else quail_study(student)


def credit() -> str:
    return _("Real data: bobwhite quail, from Pollock et al. (1989).")


def weekly_counts(study: pd.DataFrame) -> dict[str, ArrayLike]:
    entry, exit_, died = (study[column].to_numpy() for column in ("entry", "exit", "died"))
    is_dead, is_lost = died == 1, (died == 0) & (exit_ < LAST_WEEK)

    def by_week(weeks: np.ndarray) -> np.ndarray:
        return np.sum(weeks == np.arange(1, LAST_WEEK + 1)[:, None], axis=1)

    return {
        "week": range(1, LAST_WEEK + 2),  # a column that is listed in full has one row more
        "all_birds": len(entry),
        "tagged": by_week(entry),
        "deaths": by_week(exit_[is_dead]),
        "lost": by_week(exit_[is_lost]),
        "survivors": by_week(exit_[~is_dead & ~is_lost]),
        "deaths_by_entry": by_week(entry[is_dead]),
        "never_lost": by_week(entry[~is_lost]),
    }
