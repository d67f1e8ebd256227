"""Read and work out a formula that a student types over the names of a table's columns.

It is parsed by formulas.py, like any other sum, and is never run as code. A stored formula reads the same in
every language, so that it gets the same mark wherever it is marked.
"""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial, reduce

import numpy as np

from demolab.checking import answers, formulas
from demolab.checking.answers import Unreadable
from demolab.checking.formulas import Formula
from demolab.inputs import Floats
from demolab.language import _

# The functions that a table adds to a spreadsheet's arithmetic, and their spellings in each language.
_SPELLINGS = {
    "count": "count contar",
    "countifs": "countifs countif contar.se.s contar.se",
    "previous": "previous anterior",
    "following": "next seguinte",
    "rows": "rows linhas",
    "when": "if se",
    "known": "iferror se.erro seerro",
    "cumsum": "running_total soma_acumulada cumsum",
    "cumprod": "running_product produto_acumulado cumprod",
    "first": "first primeiro",
    "last": "last último ultimo",
    "min": "min mínimo",
    "max": "max máximo",
}
_FUNCTIONS = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_SIGNS = {"=": "==", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
_LONGEST = 400


@lru_cache(maxsize=512)
def written_name(name: str) -> str:
    """A name as it is looked up. Dₓ, D_x, Dx and d are then "dx" or "d"."""
    return answers.plain(name).replace("_", "").strip()


def is_formula(text: str, names: Mapping[str, str]) -> bool:
    """Whether an answer is a formula of `names`, which maps each written name to its column."""
    if len(text) > 5 * _LONGEST or re.search(r"[\t\n]", text.strip()):
        return False
    body = _body(text)
    words = [word for word in re.findall(r"(?<![\w.])[^\W\d][\w.]*", body) if word != "e"]
    if text.strip().startswith("="):
        return not all(map(answers.function_named, words))
    return any(written_name(word) in names for word in words) and bool(re.search(r"[-+*^(]|\w ?/ ?\w", body))


def worked_out(
    text: str, names: Mapping[str, str], value_of: Callable[[str], Floats], own: str, rows: Floats
) -> Floats:
    """A formula's values. `own` is the column that it fills, and `rows` holds the label of each row.

    `value_of` gives a column as one row of an array. It gives a column of the animals' records as one column
    of an array instead, so that comparing the two gives a value for each animal in each row.
    """
    body = _body(text)
    if len(body) > _LONGEST:
        raise Unreadable(_("That formula is too long. The limit is {limit} characters.", limit=_LONGEST))
    # A comma between two digits is a decimal mark, unless the formula only makes sense otherwise.
    has_commas = ";" in body or not re.search(r"\.\d", body)
    for attempt in [re.sub(r"(?<=\d),(?=\d)", ".", body)] * has_commas + [body] * (";" not in body):
        try:
            formula = _parsed(attempt, tuple(names.items()))
            with np.errstate(all="ignore"):
                return _filled_down(formula, value_of, own, rows)
        except (ValueError, TypeError, IndexError, RecursionError):
            continue
    for word in re.findall(r"([^\W\d]\w*) ?\(", body):
        if written_name(word) in names:
            raise Unreadable(_("To multiply a column by a bracket, put * between them, as in a*(1 - b)."))
    raise Unreadable(
        _("I cannot work out that formula. Look at its brackets, and at what each function is given.")
    )


@lru_cache(maxsize=128)
def _parsed(text: str, names: tuple[tuple[str, str], ...]) -> Formula:
    """Kept, because every formula is worked out again at each key that is typed in the table."""
    return answers.parsed(text, partial(_word, names=dict(names)), tuple(_SPELLINGS))


@lru_cache(maxsize=128)
def _body(text: str) -> str:
    """Without the "=" or the "S =" that it may begin with."""
    return re.sub(r"^(?:[^\W\d]\w* ?)?=", "", answers.plain(text).strip()).strip()


def _word(word: str, names: Mapping[str, str]) -> str:
    """What the parser is given for a name or a sign."""
    known = names.get(written_name(word)) or _FUNCTIONS.get(word.removeprefix("np."))
    known = known or answers.function_named(word)
    if known or not re.match(r"\w", word):
        return known or _SIGNS.get(word, word)
    if re.fullmatch(r"[a-z]{1,2}\d+", word):
        reason = _("I cannot see your spreadsheet's cells, such as {cell}.", cell=word.upper())
    else:
        reason = _("There is no column or function called “{word}”.", word=word[:40])
    raise Unreadable(reason + " " + _("Use the short names at the top of the table's columns."))


def _filled_down(formula: Formula, value_of: Callable[[str], Floats], own: str, rows: Floats) -> Floats:
    """A column that uses its own row above gains one row each time that it is worked out."""
    if _uses_in_same_row(formula, own):
        raise Unreadable(_("A column cannot be worked out from itself. For its row above, use previous()."))
    values = np.full((1, len(rows)), np.nan)
    given = {name: value_of(name) for name in formulas.names(formula) if name != own}
    for _row in rows if own in formulas.names(formula) else [0]:
        values = _value(formula, given | {own: values}, rows)
    if len(values) > 1:
        raise Unreadable(_("That gives a value for each record of the data. To count records, use count()."))
    return np.where(np.abs(values[0]) < 1e15, values[0], np.nan)


def _uses_in_same_row(formula: Formula, name: str) -> bool:
    if not isinstance(formula, tuple):
        return formula == name
    return any(_uses_in_same_row(part, name) for part in formula[2 if formula[0] == "previous" else 1 :])


def _value(formula: Formula, given: Mapping[str, Floats], rows: Floats) -> Floats:
    if not isinstance(formula, tuple):
        return formulas.evaluate(formula, given.__getitem__)
    name, *parts = formula
    values = [_value(part, given, rows) for part in parts]
    match name, values:
        case "count", _:
            met = reduce(np.multiply, [np.where(np.isnan(test), 0, test != 0) for test in values])
            return met.sum(axis=0 if len(met) > 1 else 1, keepdims=True).astype(float)
        case "countifs", _:
            tests = [("==", *pair) for pair in zip(parts[::2], parts[1::2], strict=True)]
            return _value(("count", *tests), given, rows)
        case "sum" | "mean", [records] if len(records) > 1:
            return formulas.evaluate((name, records.T), given.__getitem__).T
        case "previous", [column, *start] if len(start) < 2:
            above = np.broadcast_to(column, (1, len(rows)))[:, :-1]
            return np.hstack([start[0][:, :1] if start else [[0]], above])
        case "following", [column]:
            return np.hstack([np.broadcast_to(column, (1, len(rows)))[:, 1:], [[np.nan]]])
        case "rows", [column, first, last]:
            return column[:, (rows >= first.item()) & (rows <= last.item())]
        case "when", [test, then, otherwise]:
            return np.where(test != 0, then, otherwise)
        case "known", [column, otherwise]:
            return np.where(np.isfinite(column), column, otherwise)
        case "previous" | "following" | "rows" | "when", _:
            raise ValueError(name)
    return formulas.evaluate((name, *values), given.__getitem__)
