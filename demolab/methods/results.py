"""How a result shows itself: as a tidy, rounded table."""

from __future__ import annotations

import html
import math
import numbers

from demolab.language import number
from demolab.lazy import pd

MOST_ROWS_SHOWN = 60
# The classes that keep MathJax, old and new, from typesetting a group called $x$.
NOT_MATHS = "mathjax_ignore tex2jax_ignore"


class Result:
    """Base of the result dataclasses, declared `frozen=True, repr=False, eq=False`."""

    def _shown(self) -> pd.DataFrame:
        """The table to show, with translated headings."""
        raise NotImplementedError

    def _footer(self) -> str:
        """A sentence to stand under the table."""
        return ""

    def __repr__(self) -> str:
        return f"{self._cells().to_string(index=False)}\n{self._footer()}".rstrip()

    def _repr_html_(self) -> str:
        footer = self._footer()
        table = self._cells().to_html(index=False, border=0)
        paragraph = f"<p>{html.escape(footer)}</p>" if footer else ""
        return f'<div class="{NOT_MATHS}">{table}{paragraph}</div>'

    def _cells(self) -> pd.DataFrame:
        table = self._shown()
        if len(table) <= MOST_ROWS_SHOWN:
            return _as_text(table)
        cells = _as_text(pd.concat([table.head(11), table.tail(10)], ignore_index=True))
        cells.iloc[10] = "…"
        return cells


def _as_text(table: pd.DataFrame) -> pd.DataFrame:
    return pd.concat([_column_as_text(column) for _name, column in table.items()], axis=1)


def _column_as_text(column: pd.Series) -> pd.Series:
    """Give a column's numbers the same decimals: the fewest that lose nothing, four at most."""
    known = [float(cell) for cell in column if isinstance(cell, numbers.Real) and math.isfinite(cell)]
    places = next((n for n in range(4) if all(abs(x - round(x, n)) < 1e-9 for x in known)), 4)
    tiny = 0 < max(map(abs, known), default=0) < 5e-4

    def as_text(cell: object) -> str:
        if not isinstance(cell, numbers.Real):
            return str(cell)
        return "–" if math.isnan(cell) else number(float(cell), ".3g" if tiny else f".{places}f")

    return column.astype(object).map(as_text)
