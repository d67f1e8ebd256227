"""A code cell's saved outputs as a page shows them: in the reader's language, with long tables folded."""

import re
from html import escape, unescape

from nbformat import NotebookNode
from nbformat.v4 import new_output

from demolab.data.column_names import column_names
from demolab.language import DECIMAL_MARKS, _, current_language

MOST_ROWS_UNFOLDED = 12
MOST_COLUMNS_IN_A_ROW = 4
_WARNING = re.compile(r"^demolab:0: DataWarning: ", re.MULTILINE)
# A decimal that stands alone: not the number of an equation or a table, nor part of a name or a quotation.
_DECIMAL = re.compile(
    r"(?<!eq\. )(?<!abela )(?<!ecção )(?<![\w.'\"/])(\d+)\.(\d+(?:e[-+]?\d+)?)(?![\w'\"/]|\.\d)"
)


def for_reading(outputs: list[NotebookNode], words: dict[str, str], prose: str) -> list[NotebookNode]:
    """`words` translates what is particular to the lesson's tables. `prose` is the lesson's text."""
    shown = []
    for output in outputs:
        data = output.get("data", {})
        if output.get("name") == "stderr" and _WARNING.match(output.text):
            output = new_output("display_data", {"text/html": _warnings(output.text)})
        elif output.get("name") == "stdout":
            output.text = _plain(output.text)
        elif "text/html" in data:
            tables = re.compile(r"<table.*?</table>", re.DOTALL)
            data["text/html"] = tables.sub(lambda table: _table(table[0], words, prose), data["text/html"])
        elif set(data) == {"text/plain"}:
            data["text/plain"] = _plain(data["text/plain"])
        shown.append(output)
    return shown


def table_fold(rows: int) -> str:
    """The HTML that opens the fold round a long table."""
    return f'<details class="long-table"><summary>{_("Show the table ({rows} rows)", rows=rows)}</summary>'


def _warnings(text: str) -> str:
    messages = (escape(message.strip()).replace("\n", "<br>") for message in _WARNING.split(text)[1:])
    return "".join(f'<p class="data-warning"><b>{_("Warning.")}</b> {message}</p>' for message in messages)


def _plain(text: str) -> str:
    """Numbers without the wrapping that NumPy prints round them."""
    text = re.sub(r"np\.(?:float|int)\d+\(([^()]*)\)", r"\1", text)
    text = re.sub(r"(?<![\w(\[])\[([-\d.\s]+ [-\d.\s]+)\](?!\s*[][])", _listed, text)
    return _with_decimal_mark(re.sub(r"array\(\[([^][]*)\]\)", _listed, text))


def _listed(array: re.Match[str]) -> str:
    return ", ".join(value.removesuffix(".") for value in re.split(r"[,\s]+", array[1].strip()))


def _with_decimal_mark(text: str) -> str:
    if DECIMAL_MARKS[current_language()] == "." or not _DECIMAL.search(text):
        return text
    return _DECIMAL.sub(r"\1,\2", re.sub(r"(?<=\d), (?=[-\d])", "; ", text))


def _table(html: str, words: dict[str, str], prose: str) -> str:
    headings = column_names() | words

    def cell(found: re.Match[str]) -> str:
        opening, text = found[1], unescape(found[2])
        is_heading = opening.startswith("<th")
        said = (headings if is_heading else words).get(text, "–" if text == "NaN" else text)
        # Where the text calls a column by its name in Python, the reader must still be able to find it.
        name = (
            f"<br><code>{escape(text)}</code>" if is_heading and said != text and f"`{text}`" in prose else ""
        )
        return opening + escape(_with_decimal_mark(said)) + name

    html = re.sub(r"(<t[hd]\b[^>]*>)([^<]+)(?=</t)", cell, _without_row_numbers(html))
    rows = html.partition("<tbody")[2].count("<tr")
    names, values = (re.findall(rf"<{tag}\b[^>]*>(.*?)</{tag}>", html, re.DOTALL) for tag in ("th", "td"))
    if rows == 1 and len(values) > MOST_COLUMNS_IN_A_ROW and html.count("<tr") == 2:
        # One wide row of results would run off a phone's screen, so it is set as pairs that can wrap.
        pairs = zip(
            names[1:-1] if len(names) > len(values) else names, values, strict=False
        )  # less any index
        items = "".join(f"<div><dt>{name}</dt><dd>{value}</dd></div>" for name, value in pairs)
        return f'<dl class="results">{items}</dl>'
    return f"{table_fold(rows)}{html}</details>" if rows > MOST_ROWS_UNFOLDED else html


def _without_row_numbers(html: str) -> str:
    """pandas numbers the rows from 0 in a column with no heading, which a reader would take for ages."""
    first_cells = re.compile(r"(<tr[^>]*>)\s*<th>([^<]*)</th>")
    labels = [label for _row, label in first_cells.findall(html)]
    is_numbered = len(labels) > 1 and labels == ["", *map(str, range(len(labels) - 1))]
    return first_cells.sub(r"\1", html) if is_numbered else html
