"""Simulated collaring studies with a known survival rate, for the explorers that test an estimator."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from demolab.authoring import Floats
from demolab.authoring.methods import pd

MOST_ANIMALS = 200
STUDIES = 1000


class Studies(NamedTuple):
    """One row a study, one column an age class from 0."""

    at_risk: np.ndarray
    deaths: np.ndarray

    @property
    def death_rates(self) -> Floats:
        return self.deaths / np.maximum(self.at_risk, 1)


def many_studies(
    seed: int, *, animals: int, survival: float, ages: int, late: float = 0, loss: float = 0
) -> Studies:
    """A share `late` of the animals is collared at evenly spread older ages; `loss` is yearly collar loss."""
    death, failure = (waits[:animals] for waits in _waits(seed))
    entry = np.zeros((animals, 1), dtype=np.int32)
    latecomers = min(round(animals * late), animals - 1)
    entry[:latecomers, 0] = 1 + np.arange(latecomers) * (ages - 1) // max(latecomers, 1)

    death_age = entry + _whole_ages(death, survival, ages)
    loss_age = entry + _whole_ages(failure, 1 - loss, ages)
    exit_age = np.minimum(np.minimum(death_age, loss_age), ages)
    cell = ((np.arange(STUDIES) * (ages + 1) + exit_age) * 2 + (death_age <= loss_age)).ravel()
    fates = np.bincount(cell, minlength=STUDIES * (ages + 1) * 2).reshape(STUDIES, ages + 1, 2)[:, :ages]
    exits = fates[..., 0] + fates[..., 1]
    entered = np.cumsum(np.bincount(entry[:, 0], minlength=ages))
    return Studies(entered - np.cumsum(exits, axis=1) + exits, fates[..., 1])


def one_study(seed: int, *, animals: int, survival: float, end: float, loss: float = 0) -> pd.DataFrame:
    """Animals followed from age 0, with exit and died. The column luck is a spare uniform number."""
    draws = np.random.default_rng(seed).random((animals, 3))
    death = np.log1p(-draws[:, 0]) / np.log(survival)
    lost = np.minimum(np.log1p(-draws[:, 1]) / np.log1p(-loss) if loss else np.inf, end)
    return pd.DataFrame({"exit": np.minimum(death, lost), "died": death <= lost, "luck": draws[:, 2]})


@lru_cache(maxsize=2)
def _waits(seed: int) -> np.ndarray:
    """Each animal's own luck, kept as the sliders move: standard waits until death and collar loss."""
    return np.random.default_rng(seed).standard_exponential((2, MOST_ANIMALS, STUDIES), dtype=np.float32)


def _whole_ages(waits: np.ndarray, escape: float, ages: int) -> np.ndarray:
    """The age classes completed before an event that is escaped with this chance in each."""
    if escape == 1:
        return np.array(ages, dtype=np.int32)
    return (waits * np.float32(-1 / np.log(escape))).astype(np.int32)
