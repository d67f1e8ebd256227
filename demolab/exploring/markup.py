"""A prediction's parts as HTML, for a notebook, a projector or a web page to arrange."""

import re
from functools import cache
from html import escape
from pathlib import Path

from demolab.exploring.prediction import Prediction
from demolab.language import _

# The classes under which MathJax, new and old, leaves dollar signs alone.
PLAIN = "mathjax_ignore tex2jax_ignore"
# Written in place, since Jupyter strips style sheets from a notebook that it does not yet trust.
RULED = "border-left:3px solid steelblue;padding-left:0.8em;margin-top:0.5em;margin-bottom:0.5em"


@cache
def stylesheet() -> str:
    """The CSS for `vector.picture_html` and for the parts here."""
    return Path(__file__).with_name("style.css").read_text("utf-8")


def paragraphs(text: str, lead: str = "") -> str:
    """Plain text, in which a blank line starts a paragraph. The first opens with `lead`, in bold."""
    opening = f"<strong>{escape(lead)}</strong> " if lead else ""
    body = "</p><p>".join(escape(part) for part in re.split(r"\n\s*\n", text.strip()))
    return f'<div class="dl-text {PLAIN}"><p>{opening}{body}</p></div>'


def folded(summary: str, content: str) -> str:
    """HTML `content` that stays out of sight until the plain-text `summary` is clicked."""
    title = f'<summary style="cursor:pointer;font-weight:bold">{escape(summary)}</summary>'
    return f'<details class="dl-folded {PLAIN}" style="{RULED}">{title}{content}</details>'


def question_html(prediction: Prediction) -> str:
    return paragraphs(prediction.question, _("Predict."))


def guesses_html(prediction: Prediction) -> str:
    """The answers as a lettered list, where they cannot be clicked."""
    items = "".join(f"<li>{escape(guess.text)}</li>" for guess in prediction.guesses)
    return f'<ol class="dl-text {PLAIN}" style="list-style-type:upper-alpha">{items}</ol>'


def chosen_html(prediction: Prediction, chosen: int | None) -> str:
    """A reminder of the guess with the key `chosen`, with no verdict. None is a reader who skipped."""
    guess = prediction.guess(chosen)
    return paragraphs(guess.text, _("Your prediction:")) if guess else ""


def tries_html(prediction: Prediction) -> str:
    items = "".join(f"<li>{escape(attempt.text)}</li>" for attempt in prediction.tries)
    title = escape(_("Things to try"))
    return f'<div class="dl-text {PLAIN}"><strong>{title}</strong><ol>{items}</ol></div>'


def explanation_html(prediction: Prediction, chosen: int | None = None) -> str:
    """Folded: the reply to the guess with the key `chosen`, the right answer, and the explanation."""
    parts = []
    if guess := prediction.guess(chosen):
        parts += [chosen_html(prediction, chosen), paragraphs(guess.reply, _("Right.") * guess.right)]
    if not (guess and guess.right):
        right = next(guess for guess in prediction.guesses if guess.right)
        parts.append(paragraphs(right.text, _("The answer:")))
    return folded(_("What you should see"), "".join([*parts, paragraphs(prediction.explanation)]))
