"""What the feedback pages and the class report share: one file each, which needs no network and no script."""

from functools import cache
from html import escape
from pathlib import Path

import mistune
from latex2mathml.converter import convert

from demolab.exploring.markup import stylesheet
from demolab.language import current_language

POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def page(title: str, body: str) -> bytes:
    return (
        f'<!DOCTYPE html>\n<html lang="{current_language()}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
        f"<title>{escape(title)}</title><style>{stylesheet()}{_style()}</style></head>"
        f"<body><main><h1>{escape(title)}</h1>{body}</main></body></html>\n"
    ).encode()


def tag(name: str, text: str, kind: str = "") -> str:
    """An element that holds plain text."""
    return f'<{name} class="{kind}">{escape(text)}</{name}>' if kind else f"<{name}>{escape(text)}</{name}>"


def table(headings: list[str], rows: list[list[str]]) -> str:
    head = "".join(tag("th", heading) for heading in headings)
    body = "".join(f"<tr>{''.join(tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


@cache
def from_markdown(text: str) -> str:
    """A lecturer's Markdown, with its formulas as MathML. Never give it a student's text."""
    markdown = mistune.create_markdown(plugins=["math", "table"])
    assert markdown.renderer
    markdown.renderer.register("inline_math", lambda _renderer, latex: _formula(latex, "inline"))
    markdown.renderer.register("block_math", lambda _renderer, latex: _formula(latex, "block"))
    return str(markdown(text))


def _formula(latex: str, display: str) -> str:
    try:
        return convert(latex, display=display)
    except Exception:  # it raises an error of its own for each way in which LaTeX can be wrong
        return tag("code", latex)


@cache
def _style() -> str:
    return Path(__file__).with_name("pages.css").read_text("utf-8")
