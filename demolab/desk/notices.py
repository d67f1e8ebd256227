"""The desk's words and small tables, as HTML in which a user's text stays text."""

from collections.abc import Iterable
from html import escape

import pandas as pd

from demolab.desk.analysis import with_headings
from demolab.exploring.markup import PLAIN, folded
from demolab.language import _, number

NOTE, DOUBT, DONE = "steelblue", "#D55E00", "#009E73"
ROWS_PREVIEWED = 4


def notice(text: str, colour: str = NOTE) -> str:
    style = f"border-left:5px solid {colour};padding:4px 12px;margin:4px 0;line-height:1.4"
    return f'<div class="{PLAIN}" style="{style}">{escape(text)}</div>'


def account(data: pd.DataFrame, warnings: list[str]) -> str:
    """Each warning without its Python, what was left out, and the rest of the account folded."""
    doubts = [warning.partition("\n")[0] for warning in warnings]
    *steps, rows_read = (step for step in data.attrs["understood"] if step not in doubts)
    first = data.head(ROWS_PREVIEWED).map(lambda cell: cell if isinstance(cell, str) else number(cell, ".6g"))
    as_read = small_table(_("The first rows, as read:"), with_headings(first).columns, first.to_numpy())
    left_out = data.attrs["left_out"]
    details = notice(" ".join(step for step in steps if step not in left_out)) + as_read
    notices = [notice(doubt, DOUBT) for doubt in doubts] + [notice(" ".join(left_out))] * bool(left_out)
    return "".join(notices) + folded(
        _("{rows_read} See how the table was read.", rows_read=rows_read), details
    )


def small_table(title: str, headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    def line(tag: str, cells: Iterable[str]) -> str:
        style = "border:1px solid #8886;padding:1px 8px;white-space:nowrap;text-align:right"
        return (
            "<tr>"
            + "".join(f'<{tag} style="{style}">{escape(cell[:40])}</{tag}>' for cell in cells)
            + "</tr>"
        )

    body = line("th", headings) + "".join(line("td", cells) for cells in rows)
    return (
        f'<div class="{PLAIN}" style="overflow-x:auto;line-height:1.4" tabindex="0">{escape(title)}'
        f'<table style="border-collapse:collapse;margin:2px 0 6px">{body}</table></div>'
    )
