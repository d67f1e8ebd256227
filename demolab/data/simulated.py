"""Random whole numbers that are the same on every machine and in every release.

NumPy promises no stable stream for its distributions, so these draw whole numbers from SHA-256.
Students' saved work rests on them: never change what an existing key gives.
"""

import hashlib
from itertools import count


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
