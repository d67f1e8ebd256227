"""What lesson B's questions calculate. Their words and formulas are in questions.yaml."""

import numpy as np
from numpy.typing import ArrayLike

END = 9


def small_study(
    month: int, entry_5: int, entry_7: int, entry_8: int, exit_1: int, exit_5: int, extra_animals: int
) -> dict[str, ArrayLike]:
    """The animals' table, and the number at risk in each month with a death, counted rightly and wrongly."""
    entry = np.array([0, 0, 0, 0, entry_5, month, entry_7, entry_8] + [0] * extra_animals)
    exit_ = np.array([exit_1, month, month, END, exit_5, END, END, END] + [END] * extra_animals)
    died = np.array([1, 1, 0, 0, 1, 0, 0, 0] + [0] * extra_animals)
    months = np.unique(exit_[died == 1])

    def at_risk(entry: np.ndarray, exit_: np.ndarray) -> np.ndarray:
        return np.sum((entry < months[:, None]) & (months[:, None] <= exit_), axis=1)

    return {
        "end": END,
        "animal": range(1, len(entry) + 1),
        "entry": entry,
        "exit": exit_,
        "died": died,
        "months": months,
        "at_risk": at_risk(entry, exit_),
        "with_newly_tagged": at_risk(entry - 1, exit_),
        "from_the_start": at_risk(0 * entry, exit_),
        "left_at_end": at_risk(entry, exit_ - 1),
        "without_lost": at_risk(entry, exit_ - 1 + died),
    }
