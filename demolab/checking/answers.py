"""Read a student's answer as numbers: typed, pasted from a spreadsheet, or worked out in Python."""

import math
import numbers
import re
import sys
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy as np

from demolab.checking import formulas
from demolab.inputs import Floats
from demolab.language import _

_MOST_CHARACTERS = 10_000
_LONGEST_SUM = 400
_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?"
# As in 1,068 or 1 068, or at the end 1,068.5 and 1.068,5.
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})([,. ])(\d{3})(?=(?![\d.,])|(?!\2)[.,]\d+ ?$)")
_NO_VALUE = re.compile(r"|-+|nan|np\.nan|-?inf|none|n/?a|nd|#[\w/]+[!?]?")
# A number among words: "about 267 toads", "0.76/yr". The words must not be ones that change it.
_WITH_WORDS = re.compile(
    rf"(?:[^\W\d]+\.? )*(-?{_NUMBER}(?:/\d+)? ?%?)(?: ?/ ?| |(?=[^\W\dex]))[^\W\d][^\d()*+]*(?:-1\)?)?"
)
_CHANGING = re.compile(r"\b(squared?|quadrado|thousand|mil|million|milh\w+|minus|menos|not|não|half|e|x)\b")
# A spreadsheet's functions in both languages, and NumPy's.
_FUNCTIONS = {
    spelling: name
    for name, spellings in {
        "sqrt": "sqrt raizq raiz",
        "ln": "ln np.log math.log",
        "log10": "log log10",
        "exp": "exp",
        "abs": "abs",
        "sum": "sum soma",
        "prod": "product produto mult prod",
        "mean": "average média mean",
        "ceil": "roundup arred.para.cima arredondar.para.cima ceil ceiling",
        "floor": "rounddown arred.para.baixo int floor",
        "round": "round arred",
    }.items()
    for spelling in spellings.split()
}
_SIGNS = str.maketrans(
    {"√": " sqrt ", "≈": "=", "~": "=", "\u200b": None, "\ufeff": None}
    | dict.fromkeys("−–—", "-")
    | dict.fromkeys("×·⋅", "*")
    | dict.fromkeys("÷⁄", "/")
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_POWER = re.compile(rf"\^?([⁺⁻⁽]*[{_RAISED}](?:[{_RAISED}⁺⁻⁽⁾]|[.,·˙/⁄ᐟ](?=[{_RAISED}]))*)")
_FRACTION = re.compile(rf"(\d*)([¼-¾⅐-⅞]|[{_RAISED}]+[/⁄][₀-₉]+)")


class Unreadable(Exception):
    """An answer is not yet numbers. The message says so kindly."""


def is_blank(answer: object) -> bool:
    return answer is None or answer is Ellipsis or (isinstance(answer, str) and answer.strip() in ("", "..."))


def read(answer: object, *, most: int = 100, thousands: bool = False) -> Floats:
    """A text, number, list, array, Series or one-column table as a flat array, with NaN for an empty cell.

    `most` is how many numbers are expected, and `thousands` whether 1,068 is likelier to be whole.
    """
    pd = sys.modules.get("pandas")  # slow to import, and already imported by whoever passes a table
    if pd and isinstance(answer, pd.DataFrame) and 1 not in answer.shape:
        raise Unreadable(_('That is a whole table. Give one column of it, as in table["name"].'))
    if isinstance(answer, np.ndarray) or (pd and isinstance(answer, pd.DataFrame | pd.Series | pd.Index)):
        cells = list(np.asarray(answer, dtype=object).ravel())
    else:
        cells = list(answer[:_MOST_CHARACTERS]) if isinstance(answer, list | tuple | range) else [answer]
    if all(map(is_blank, cells)):
        raise Unreadable(
            _("No answer yet.")
            if isinstance(answer, str)
            else _("No answer yet. Replace the three dots with yours, and run the cell again.")
        )
    if not isinstance(answer, str):
        return np.array([_number(cell) for cell in cells])
    if len(answer) > _MOST_CHARACTERS:
        raise Unreadable(_("That is far too long for an answer. Paste one row or one column."))
    text = plain(answer)
    if thousands:
        text = _THOUSANDS.sub(r"\1\3", text)
    return np.array(_pasted(text.strip() if most == 1 else text, most))


def _number(cell: Any) -> float:
    if isinstance(cell, np.ndarray) and cell.size == 1:
        cell = cell.item()
    if cell is None or cell is Ellipsis or cell is getattr(sys.modules.get("pandas"), "NA", None):
        return math.nan
    if isinstance(cell, str):
        return _cell(plain(cell[:_MOST_CHARACTERS]))
    if not isinstance(cell, numbers.Real | Decimal | np.bool_):
        raise Unreadable(
            _("I can check a number, such as 0.5, or a plain list of numbers, such as [0.9, 0.7].")
        )
    try:
        return float(cell)
    except (OverflowError, ValueError):
        return math.nan


def plain(text: str) -> str:
    """One spelling for each sign."""
    # Normalizing would lower raised digits into the number before them, so they are read first.
    text = _POWER.sub(_as_power, _FRACTION.sub(_as_decimal, text))
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS).casefold()
    text = re.sub(r"\b(per ?cent|por cento)\b", "%", re.sub(r"\r\n?", "\n", text))
    text = re.sub(r"(?<=\d) (?:out of|of|in|em|de) (?=\d)", "/", re.sub(" +", " ", text))
    return re.sub("[\"']", "", text)


def _as_decimal(fraction: re.Match[str]) -> str:
    """1½ as 1.5."""
    top, bottom = map(float, re.split("[/⁄]", unicodedata.normalize("NFKC", fraction[2])))
    return repr(float(fraction[1] or 0) + top / bottom) if bottom else "1/0"


def _as_power(raised: re.Match[str]) -> str:
    """⁻² as ^-2. A digit that follows is kept out of the power."""
    power = unicodedata.normalize("NFKC", re.sub("[,·˙]", ".", raised[1])).replace("ᐟ", "/").translate(_SIGNS)
    is_plain = re.fullmatch(r"-?[\d.]+", power) and not re.match(r"[.,]?\d", raised.string[raised.end() :])
    return f"^{power}" if is_plain else f"^({power})"


def _pasted(text: str, most: int) -> list[float]:
    """A row or a column, perhaps with its heading, or beside its weeks."""
    brackets = r"(?:\w+ ?= ?)?(?:(?:np\.)?array|c)?(?:\(?[\[{](.*)[\]}]\)?|\(([^()]*[,;] ?[^()]*)\))"
    if inside := re.fullmatch(brackets, text.strip(), re.DOTALL):
        text = (inside[1] or inside[2] or "").replace("\n", " ").strip(" ,")
    text = re.sub(r"(?m)^(\d+(?:[.,]5)?): ?", r"\1\t", re.sub(r"\n.*dtype: .*", "", text))
    rows = []
    for index, line in enumerate(lines := text.removesuffix("\n").split("\n")):
        try:
            rows.append(_cells(line, listed=most > 1 or len(lines) > 1))
        except Unreadable:
            if index or len(lines) == 1:  # a first line of words is a heading
                raise
    full = [row for row in rows if not np.isnan(row).all()]
    if len(full) == 1 and len(full[0]) > 1:
        cells = full[0]
    elif len(full) == 2 and len(full[0]) == len(full[1]) > 2 and _counts_up(full[0]):
        cells = full[1]
    elif len(full) > 2 and max(map(len, full)) == 2 and _counts_up([row[0] for row in full]):
        cells = [[*row, math.nan][1] for row in full]
    elif len(full) > 1 and "\t" in text.strip() and max(map(len, full)) > 1:
        raise Unreadable(_("That is several columns. Paste only the one that is asked for."))
    else:
        cells = [cell for row in rows for cell in row]
    for end in (-1, 0):  # empty cells selected by mistake
        while len(cells) > most and math.isnan(cells[end]):
            del cells[end]
    return cells


def _counts_up(values: list[float]) -> bool:
    return bool(np.all(np.diff(values) == 1))


def _cells(text: str, *, listed: bool) -> list[float]:
    """One line's numbers. It is split at the plainest separator first, and at a bare comma last."""
    spaced = listed and re.fullmatch(rf"(?: ?-?{_NUMBER}%?(?= |$))+ ?", text) and " " in text.strip()
    if "\t" not in text and not spaced:
        try:
            return [_cell(text)]
        except Unreadable:
            if not re.search(r"[;, ]", text.strip()) or "(" in text:
                raise
    separator = "\t" if "\t" in text else next(sign for sign in (";", ", ", " ", ",") if sign in text.strip())
    pieces = (text if separator == "\t" else text.strip().removesuffix(separator.strip())).split(separator)
    if listed and len(pieces) > 2 and re.fullmatch(r"[^\W\d][^\d]*", pieces[0].strip()):
        pieces = pieces[0 if _NO_VALUE.fullmatch(pieces[0].strip()) else 1 :]  # a row's heading
    return [cell for piece in pieces for cell in _cells(piece, listed=listed)]


def _cell(text: str) -> float:
    """A number, a percentage or a sum. Of "S = 9/12 = 0.75", the last part counts."""
    if _NO_VALUE.fullmatch(text.strip()):
        return math.nan
    last = re.split("[=:]" if text[:1].isalpha() else "=", text.strip(" ="))[-1].strip()
    last = re.sub(rf"(?<=[\d%])(?:\.| \({_NUMBER} ?%\))$", "", last)  # "0.75." and "0.75 (75%)"
    if len(last) > _LONGEST_SUM:
        raise Unreadable(_("That sum is too long for me. Work it out, and give the result."))
    # A comma is a decimal mark if it can be, and otherwise parts a function's arguments.
    attempts = [re.sub(r",(?=\d)", ".", last)] * ("." not in re.sub(r"[^\W\d]\.", "", last)) + [last]
    if not _CHANGING.search(last):
        bare = re.sub(r"^(?:about|approx\w*\.?|cerca de|aprox\w*\.?) ?", "", last)
        words = _WITH_WORDS.fullmatch(bare)
        attempts.append((words[1] if words else bare).replace(",", "."))
    for attempt in attempts:
        try:
            value = _worked_out(attempt)
        except (ValueError, TypeError, KeyError):
            continue
        if not abs(value) < 1e15:
            raise Unreadable(_("That gives no number that I can use. Is it huge, or divided by zero?"))
        return value
    if re.search(r"(?<!\w)\$?[a-z]{1,2}\$?\d+(?![\w(])", last):
        raise Unreadable(_("I cannot see your spreadsheet's cells. Paste the value, not its formula."))
    raise Unreadable(
        _(
            "I cannot read “{text}”. Give a number, such as 0.75 or 75%, or a sum, such as 9/12.",
            text=last if len(last) < 40 else last[:40] + "…",
        )
    )


def _worked_out(text: str) -> float:
    formula = parsed(re.sub(r"(?<=[\d)]) ?x ?(?=[\d(.])", "*", text), function_named)
    if any(formulas.rewritten(formula, _lone_total)):
        raise ValueError(text)
    with np.errstate(all="ignore"):
        return formulas.evaluate(formula, dict[str, Floats]().__getitem__).item()


def parsed(
    text: str, word_for: Callable[[str], str | None], functions: tuple[str, ...] = ()
) -> formulas.Formula:
    """Arithmetic as a spreadsheet or a calculator takes it. `word_for` knows any other names and signs."""
    number = r"(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
    text = text.replace(";", ",").translate({91: "(", 93: ")"})
    text = re.sub(r"\b(?:power|pot[êe]ncia) ?\(([^,]+),([^,()]+|[^,()]*\([^,()]*\))\)", r"((\1)^(\2))", text)
    text = re.sub(r"\^ ?(-[\d.]+)", r"^(\1)", re.sub(rf"\b(sqrt|ln) ?({number})(?![\d(])", r"\1(\2)", text))
    words: list[str] = []
    for token in re.findall(rf"{number} ?%?|[^\W\d][\w.]*|[<>=!]=|<>|\S", text):
        if re.match(number, token):
            word = repr(min(float(token.strip(" %")), 1e300) / (100 if "%" in token else 1))
        elif token in "+-*/^(),":
            word = token
        elif not (word := repr(math.e) if token == "e" else word_for(token) or ""):
            raise ValueError(text)
        follows_value = words and (words[-1] == ")" or words[-1][0].isdigit())
        if (
            follows_value
            and re.match(r"[\w(]", word)
            and not (token[0] in ".0123456789" and words[-1] != ")")
        ):
            words.append("*")  # 0.75(1 − 0.75)
        words.append(word)
    return formulas.parse(" ".join(words).replace("* *", "**"), functions)


def function_named(word: str) -> str | None:
    return _FUNCTIONS.get(word) or _FUNCTIONS.get(word.removeprefix("np.").removeprefix("math."))


def _lone_total(formula: formulas.Formula) -> bool | None:
    """SUM(12,9) adds two numbers: nobody asks for the sum of 12.9 alone."""
    lone = isinstance(formula, tuple) and formula[0] in ("sum", "prod", "mean") and len(formula) == 2
    return (lone and isinstance(formula[1], float)) or None
