"""A worksheet at a glance: where its data are from, a link that downloads them, and how the answers stand."""

import html

from demolab.checking.worksheet import Worksheet
from demolab.data.saving import study_workbook
from demolab.exploring.downloads import download_link
from demolab.language import _
from demolab.methods.results import NOT_MATHS


def overview(sheet: Worksheet) -> dict[str, str]:
    """As text/html and text/plain."""
    total, *lines = sheet.progress().text.split("\n")
    parts = [f"<p>{html.escape(sheet.source)}</p>"] if sheet.source else []
    if sheet.data is not None:
        workbook = study_workbook(sheet.data, sheet.source)
        link = download_link(f"{sheet.lesson}.xlsx", workbook, _("Download the data for a spreadsheet"))
        parts.append(f"<p>{link}</p>")
    steps = "<br>".join(map(html.escape, lines))
    parts.append(f"<details><summary>{html.escape(total)}</summary>{steps}</details>")
    return {
        "text/html": f'<div class="{NOT_MATHS}">{"".join(parts)}</div>',
        "text/plain": f"{sheet.source} {total}".strip(),
    }
