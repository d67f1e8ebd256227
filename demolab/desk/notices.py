"""The desk's words and small tables, as HTML in which a user's text stays text."""

from collections.abc import Iterable
from html import escape

from demolab.exploring.markup import PLAIN

NOTE, DOUBT, DONE = "steelblue", "#D55E00", "#009E73"
# Stock labels and buttons cut long words short, and a narrow window needs them whole.
WRAPPING = (
    "<style>.demolab-desk :is(.widget-dropdown, .widget-button) { height: auto; min-height: 2.1em; }"
    ".demolab-desk .widget-dropdown > select { height: 2.1em; }"
    ".demolab-desk :is(.widget-dropdown .widget-label, .widget-button)"
    " { height: auto; white-space: normal; line-height: 1.2; align-self: center; }</style>"
)


def notice(text: str, colour: str = NOTE) -> str:
    style = f"border-left:5px solid {colour};padding:4px 12px;margin:4px 0;line-height:1.4"
    return f'<div class="{PLAIN}" style="{style}">{escape(text)}</div>'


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
