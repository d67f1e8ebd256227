"""What a question shows, as HTML that reads in a light theme and a dark one, and as plain text."""

import html
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from demolab.checking.formulas import figure
from demolab.methods.results import NOT_MATHS

_COLOURS = {
    "right": "#009E73",
    "follows": "#E69F00",
    "wrong": "#D55E00",
    "unread": "#888888",
    "note": "#0072B2",
}
_MARKS = {"right": "✓ ", "follows": "↪ ", "wrong": "✗ "}


@dataclass(frozen=True, repr=False)
class Feedback:
    """A few sentences in a box.

    For an answer, `outcome` is "right", "follows" (right on the student's own earlier slip), "wrong" or
    "unread", and `cause` is the key of the slip that was named, if any.
    """

    text: str
    outcome: str = "note"
    cause: str | None = None

    @classmethod
    def marked(cls, message: str, outcome: str, cause: str | None = None) -> "Feedback":
        return cls(_MARKS.get(outcome, "") + message, outcome, cause)

    @property
    def tone(self) -> str:
        """An earlier release's name for the outcome, which a program may still use."""
        return self.outcome

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        style = f"border-left: 5px solid {_COLOURS[self.outcome]}; padding: 6px 12px; margin: 6px 0"
        return _paragraph(self.text, style)


# A paragraph, a box, or a table given as its rows' headings and values.
Block = str | Feedback | Mapping[str, Any]


def as_html(blocks: Iterable[Block]) -> str:
    return "".join(map(_html, filter(None, blocks)))


def as_text(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_text, filter(None, blocks)))


def _paragraph(text: str, style: str) -> str:
    lines = html.escape(text).replace("\n", "<br>")
    return (
        f'<div class="{NOT_MATHS}" style="{style}; line-height: 1.5; overflow-wrap: anywhere">{lines}</div>'
    )


def _cells(values: Sequence[Any]) -> list[str]:
    return [value if isinstance(value, str) else figure(value) for value in values]


def _html(block: Block) -> str:
    if isinstance(block, Feedback):
        return block._repr_html_()
    if isinstance(block, str):
        return _paragraph(block, "margin: 6px 0")
    # Each column is a box of its own, so that a long table wraps on a phone and does not scroll.
    columns = [list(block), *zip(*map(_cells, block.values()), strict=True)]
    boxes = []
    for index, column in enumerate(columns):
        cells = [html.escape(cell) or "&nbsp;" for cell in column]
        cells = [cell if index and row else f"<b>{cell}</b>" for row, cell in enumerate(cells)]
        look = "padding: 2px 8px; white-space: nowrap; border: solid #8886; border-width: 1px 0"
        boxes.append(
            f'<div style="{look}; text-align: {"right" if index else "left"}">{"<br>".join(cells)}</div>'
        )
    style = "display: flex; flex-wrap: wrap; row-gap: 6px; margin: 6px 0; line-height: 1.5"
    return f'<div class="{NOT_MATHS}" style="{style}">{"".join(boxes)}</div>'


def _text(block: Block) -> str:
    if isinstance(block, Mapping):
        return "\n".join(f"{heading}: {'  '.join(_cells(values))}" for heading, values in block.items())
    return str(block)
