"""Count who is at risk at each age: the step before any survival estimate."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from demolab import inputs
from demolab.errors import DataError, warn
from demolab.inputs import Floats
from demolab.language import _, listing
from demolab.lazy import pd
from demolab.methods.tally import rounding_noise, tally


class Animals(NamedTuple):
    """Checked histories. `entry` is None where all are at risk from the start."""

    entry: Floats | None
    exit: Floats
    died: NDArray[np.bool_]

    def only(self, keep: NDArray[np.bool_]) -> Animals:
        return Animals(None if self.entry is None else self.entry[keep], self.exit[keep], self.died[keep])


class Counts(NamedTuple):
    """One row an age, in rising order."""

    age: Floats
    at_risk: NDArray[np.int64]
    deaths: NDArray[np.int64]
    censored: NDArray[np.int64] | None = None
    added: NDArray[np.int64] | None = None


def risk_table(animals: pd.DataFrame) -> pd.DataFrame:
    """For each age at which an animal enters or leaves: at_risk, deaths, censored and added.

        N_x = N_x−1 + A_x−1 − D_x−1 − C_x−1      the quail sheet's recurrence, as Note 10 reads it

    animals: a table with the columns exit and died, and optionally entry. An animal is at risk after
        its entry, up to and including its exit; so those added at an age count from the next row.

    >>> dl.risk_table(dl.dataset("quail"))["at_risk"].tolist()[-4:]
    [6, 7, 6, 6]
    """
    return pd.DataFrame(count_animals(checked_animals(animals)[0])._asdict())


def counts_from(data: pd.DataFrame) -> Counts:
    """The counts of a table of animals, or of a table that is counted already."""
    if isinstance(data, pd.DataFrame) and "exit" not in data and ("at_risk" in data or "deaths" in data):
        return _checked_counts(data)
    return count_animals(checked_animals(data)[0])


def count_animals(animals: Animals) -> Counts:
    """Tally deaths, losses and entries by age, then carry the number at risk from row to row."""
    entries = np.empty(0) if animals.entry is None else animals.entry
    age, (deaths, censored, added) = tally(entries, animals.exit, animals.died)
    from_the_start = len(animals.exit) - len(entries)
    change = added - deaths - censored
    at_risk = from_the_start + np.cumsum(change) - change  # N_x = N_x−1 + A_x−1 − D_x−1 − C_x−1
    return Counts(age, at_risk, deaths, censored, added)


def checked_animals(data: pd.DataFrame) -> tuple[Animals, NDArray[np.bool_]]:
    """The histories that can be used, and which rows of `data` those are."""
    inputs.table("animals", data, ("exit", "died"))
    _refuse_misspelt_entry(data)
    exits = inputs.array("exit", data["exit"], least=0)
    entries = inputs.array("entry", data["entry"], least=0) if "entry" in data else None
    animals = Animals(entries, exits, _fates(data["died"]))
    if entries is None:
        return animals, np.ones(len(exits), dtype=bool)

    followed = exits - entries
    usable = followed > rounding_noise(exits.max())
    if usable.all():
        return animals, usable
    usable = followed > rounding_noise(exits)
    if (backwards := followed < -rounding_noise(exits)).any():
        row = int(np.argmax(backwards))
        raise DataError(
            _(
                "The animal in row {row} leaves at {exit}, before it enters at {entry}. Check both ages.",
                row=data.index[row],
                exit=exits[row],
                entry=entries[row],
            )
        )
    if not usable.any():
        raise DataError(_("Every animal leaves at the age at which it enters. Check the two columns."))
    if not usable.all():
        warn(
            _(
                "Left out, as never at risk: row {rows} ({count} in all), where exit equals entry. "
                "To keep such an animal, give its ages in finer units.",
                rows=listing(data.attrs.get("rows", {}).get(row, row) for row in data.index[~usable]),
                count=np.sum(~usable),
            )
        )
    return animals.only(usable), usable


def _refuse_misspelt_entry(data: pd.DataFrame) -> None:
    """Entry is optional, so a column called "Entry" would otherwise be ignored in silence."""
    for column in data.columns:
        if "entry" not in data and str(column).strip().lower() == "entry":
            raise DataError(_("Rename the column {column!r} to 'entry', or it is not used.", column=column))


def _fates(column: pd.Series) -> NDArray[np.bool_]:
    plain = isinstance(column.dtype, np.dtype) and column.dtype.kind in "biu"
    codes = column.to_numpy() if plain else inputs.array("died", column)
    died = codes == 1
    if (wrong := ~died & (codes != 0)).any():
        row = int(np.argmax(wrong))
        raise DataError(
            _(
                "died in row {row} is {value}. Write 1 for a death, and 0 for an animal last seen alive.",
                row=column.index[row],
                value=float(codes[row]),
            )
        )
    return died


def _checked_counts(data: pd.DataFrame) -> Counts:
    inputs.table("counts", data, ("age", "at_risk", "deaths"))
    age = inputs.array("age", data["age"], least=0)
    order = inputs.age_order("age", age)

    def column(name: str) -> NDArray[np.int64]:
        return inputs.array(name, data[name], least=0, most=1e15, whole=True).astype(np.int64)[order]

    counts = Counts(age[order], column("at_risk"), column("deaths"))
    if (impossible := counts.deaths > counts.at_risk).any():
        row = int(np.argmax(impossible))
        raise DataError(
            _(
                "At age {age} there are {deaths} deaths but only {at_risk} at risk. "
                "Check that the columns are not swapped.",
                age=counts.age[row],
                deaths=counts.deaths[row],
                at_risk=counts.at_risk[row],
            )
        )
    if "censored" in data and "added" in data:
        return counts._replace(censored=column("censored"), added=column("added"))
    return counts
