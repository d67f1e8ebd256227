"""A Sphinx extension that writes formulas as MathML, which a browser shows with no script."""

import html
import re
from typing import Any

from docutils import nodes
from math_core import LatexToMathML

TAG = re.compile(r"\\tag\{(.*?)\}")
# Formulas set side by side go one under another where the page is too narrow for them.
GAP = re.compile(r"\\qquad\b")
_WITH_NEIGHBOURS = re.compile(r"(\(?)<math\b.*?</math>([^\s<]*)", re.DOTALL)
_CONVERTER = LatexToMathML(fancy_error=False)


def inline(latex: str) -> str:
    return _mathml(latex, display=False)


def displayed(latex: str) -> str:
    """With its `\\tag` as the equation's number."""
    number = "".join(f'<span class="number">({html.escape(tag)})</span>' for tag in TAG.findall(latex))
    latex = TAG.sub("", latex)
    pieces = GAP.split(latex)
    if "\\begin" in latex or any(piece.count("{") != piece.count("}") for piece in pieces):
        pieces = [latex]
    formulas = "".join(_mathml(piece, display=True) for piece in pieces)
    return f'<div class="formula"><div class="scrolls">{formulas}</div>{number}</div>'


def with_punctuation_attached(page: str) -> str:
    """A browser would break a line between a formula and its full stop, or the bracket before it."""
    return _WITH_NEIGHBOURS.sub(
        lambda found: f'<span class="unbroken">{found[0]}</span>' if any(found.groups()) else found[0], page
    )


def _mathml(latex: str, *, display: bool) -> str:
    mathml = _CONVERTER.convert_with_local_state(latex, displaystyle=display)
    # A decimal comma belongs to its number, for a screen reader too.
    return re.sub(r'</mn><mo rspace="0">,</mo><mn>', ",", mathml)


def _visit(translator: Any, node: nodes.Element) -> None:
    translator.body.append((inline if isinstance(node, nodes.math) else displayed)(node.astext()))
    raise nodes.SkipNode


def setup(app: Any) -> None:
    app.add_html_math_renderer("mathml", (_visit, None), (_visit, None))
