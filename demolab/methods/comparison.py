"""The log-rank test: do groups of animals die at the same rates?"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from demolab import inputs
from demolab.errors import DataError
from demolab.language import _
from demolab.lazy import pd
from demolab.methods.results import Result
from demolab.methods.risk_sets import checked_animals, count_animals
from demolab.methods.tally import rounding_noise

MOST_GROUPS = 100


@dataclass(frozen=True, repr=False, eq=False)
class LogRank(Result):
    """A chi-squared test. `table` has each group's animals, and its observed and expected deaths."""

    statistic: float
    df: int
    p_value: float
    table: pd.DataFrame

    def _shown(self) -> pd.DataFrame:
        return self.table.set_axis([_("group"), _("animals"), _("deaths"), _("expected deaths")], axis=1)

    def _footer(self) -> str:
        return _(
            "χ² = {statistic:.3f}, degrees of freedom = {df}, p = {p:.3g}",
            statistic=self.statistic,
            df=self.df,
            p=self.p_value,
        )


def log_rank(animals: pd.DataFrame) -> LogRank:
    """Test whether groups die at the same rates (lesson B; beyond the course). Late entry is allowed.

        E = Σ D_x n_x / N_x                 a group's expected deaths, with n_x of the N_x at risk
        χ² = (O − E)² / Var (O − E)         for two groups; O is the deaths observed

    animals: a table with the columns exit, died and group, and optionally entry.

    >>> animals = pd.DataFrame({"exit": [1, 2], "died": [1, 0], "group": ["hill", "plain"]})
    >>> print(f"{dl.log_rank(animals).statistic:.2f}")  # (1 − 0.5)² / 0.25
    1.00
    """
    everyone, usable = checked_animals(inputs.table("animals", animals, ("exit", "died", "group")))
    member, names = _groups(animals["group"][usable])
    pooled = count_animals(everyone)
    age, n, d = (column[pooled.deaths > 0] for column in (pooled.age, pooled.at_risk, pooled.deaths))

    share = np.empty((len(names), len(age)))  # of the animals at risk, by group and age of death
    for group in range(len(names)):
        counts = count_animals(everyone.only(member == group))
        share[group] = (
            np.append(counts.at_risk, 0)[np.searchsorted(counts.age, age - rounding_noise(age))] / n
        )
    observed = np.bincount(member[everyone.died], minlength=len(names))
    expected = share @ d

    spread = d * (n - d) / np.maximum(n - 1, 1)  # hypergeometric
    covariance = np.diag(share @ spread) - (share * spread) @ share.T
    variances, directions = np.linalg.eigh(covariance)
    informative = variances > 1e-10 * max(variances.max(), 1)
    if not informative.any():
        raise DataError(
            _(
                "The groups cannot be compared: the test needs an age at which two of them were "
                "at risk, and some animals died while others lived."
            )
        )
    statistic = float(
        np.sum(((observed - expected) @ directions[:, informative]) ** 2 / variances[informative])
    )
    df = int(informative.sum())
    table = {"group": names, "animals": np.bincount(member), "observed": observed, "expected": expected}
    return LogRank(statistic, df, _chi_squared_tail(statistic, df), pd.DataFrame(table))


def _chi_squared_tail(statistic: float, df: int) -> float:
    """P(χ² > statistic). For whole degrees of freedom it is a finite sum, which spares a browser SciPy."""
    if (half := statistic / 2) <= 0:
        return 1.0
    powers = np.arange(df % 2 / 2, df / 2)
    terms = sum(math.exp(power * math.log(half) - half - math.lgamma(power + 1)) for power in powers)
    return min(1.0, terms + (math.erfc(math.sqrt(half)) if df % 2 else 0))


def _groups(column: pd.Series) -> tuple[np.ndarray, list[object]]:
    member, names = pd.factorize(column)
    if (member < 0).any():
        raise DataError(
            _("The animal in row {row} has no group. Give it one.", row=column.index[np.argmax(member < 0)])
        )
    if not 2 <= len(names) <= MOST_GROUPS:
        raise DataError(
            _(
                "The log-rank test compares 2 to {most} groups, but the column group has {count}.",
                most=MOST_GROUPS,
                count=len(names),
            )
        )
    return member, list(names)
