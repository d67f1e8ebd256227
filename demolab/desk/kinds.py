"""The kinds of table that the desk takes: how each is read and analysed, and which a file seems to be."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import pandas as pd

from demolab.data.reading import headers
from demolab.data.reading.animals import read_animals
from demolab.data.reading.by_age import read_census
from demolab.data.reading.catches import read_catches
from demolab.data.reading.counts import read_counts
from demolab.data.reading.finding import find_table
from demolab.data.reading.life_tables import read_life_table
from demolab.data.reading.samples import read_quadrats, read_recaptures
from demolab.desk import curves, rates, sizes
from demolab.desk.analysis import Analysis
from demolab.errors import DataError, collected_warnings
from demolab.language import _


class Kind(NamedTuple):
    """If it `asks` for a number that no table holds, `analyse` is given what was typed, too."""

    words: str
    read: Callable[..., pd.DataFrame]
    vocabulary: headers.Vocabulary
    analyse: Callable[..., Analysis]
    asks: str = ""


def kinds() -> dict[str, Kind]:
    return {
        "animals": Kind(_("one row an animal"), read_animals, headers.ANIMALS, curves.survival),
        "counts": Kind(_("numbers alive or deaths, by age"), read_counts, headers.COUNTS, curves.survival),
        "catches": Kind(_("catches by age, or one row a fish"), read_catches, headers.CATCHES, rates.catches),
        "life-table": Kind(
            _("a life table with fertility"), read_life_table, headers.LIFE_TABLE, rates.growth
        ),
        "census": Kind(_("counts by year"), read_census, headers.CENSUS, rates.risk),
        "quadrats": Kind(
            _("one row a quadrat"),
            read_quadrats,
            headers.QUADRATS,
            sizes.quadrats,
            _("Quadrats in the whole area"),
        ),
        "recaptures": Kind(
            _("marked and recaptured, by catch"), read_recaptures, headers.RECAPTURES, sizes.recaptures
        ),
    }


def likeliest_kind(source: Any, current: str) -> str:
    """The kind that knows most headings; then one that reads the table; then the clearest."""

    def fit(name: str) -> tuple[int, bool, int, bool]:
        kind, known, reads, clear = kinds()[name], 0, False, 0
        with suppress(DataError), collected_warnings():
            table = find_table(source, kind.vocabulary)
            known, clear = (
                sum(map(len, table.header.candidates.values())),
                sum(not table.is_vague(role) for role in table.columns),
            )
            known += name == "life-table" and "mx" in table.columns  # which no other kind has a use for
            # Any column of counts would read as quadrats, so that needs a heading for the quadrats too.
            reads = known > (name == "quadrats") and len(kind.read(source)) > 0
        return known, reads, clear, name == current

    return max(kinds(), key=fit)
