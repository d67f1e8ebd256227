"""Simulated radio-tracking studies that are the same on every machine and in every release.

NumPy promises no stable stream for its distributions, so these draw whole numbers from SHA-256.
Students' saved work rests on them: never change what an existing key gives.
"""

import hashlib
from itertools import count

import pandas as pd


class Dice:
    """An endless run of throws, fixed by a text."""

    def __init__(self, key: str) -> None:
        self._key = key
        self._throws = count()

    def between(self, low: int, high: int) -> int:
        """A whole number from `low` to `high`, both included."""
        digest = hashlib.sha256(f"{self._key}|{next(self._throws)}".encode()).digest()
        return low + int.from_bytes(digest[:8], "big") % (high - low + 1)

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent


def follow(
    dice: Dice, entry: int, end: int, *, death_percent: int, loss_percent: int
) -> tuple[int, int, int]:
    """One animal's entry, exit and died, as it risks death and then loss at each age up to `end`."""
    for age in range(entry + 1, end + 1):
        if dice.chance(death_percent):
            return entry, age, 1
        if dice.chance(loss_percent):
            return entry, age, 0
    return entry, end, 0


def hares() -> pd.DataFrame:
    """Simulated: 12 hares with a monthly survival of 0.88, in a run picked to show each kind of event."""
    dice = Dice("hares 13")
    entries = [0] * 8 + [2, 3, 5, 6]
    rows = [follow(dice, entry, 12, death_percent=12, loss_percent=4) for entry in entries]
    return pd.DataFrame(rows, columns=["entry", "exit", "died"], index=pd.RangeIndex(1, 13, name="hare"))


def hares_by_habitat() -> pd.DataFrame:
    """Simulated: 40 hares in forest (monthly survival 0.92) and 40 in open field (0.84)."""
    dice = Dice("habitats")
    rows = [
        (*follow(dice, max(0, dice.between(-8, 4)), 12, death_percent=percent, loss_percent=3), group)
        for group, percent in (("forest", 8), ("field", 16))
        for _hare in range(40)
    ]
    return pd.DataFrame(rows, columns=["entry", "exit", "died", "group"])
