"""Formulas as trees: parsed from text, worked out, rewritten and written back. Nothing is run as code."""

import ast
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, reduce
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from demolab.inputs import Floats
from demolab.language import _, listing, number

# A number, a name, an array of values, or (operator or function, *arguments).
Formula: TypeAlias = Any
Rounder: TypeAlias = Callable[[Floats], Floats]
Z = 1.96  # what z stands for in any formula, as the course prints it


def _joined(*parts: Floats) -> Floats:
    runs = max(map(len, parts))
    return np.concatenate([part if len(part) == runs else np.tile(part, (runs, 1)) for part in parts], axis=1)


def _across(total: Callable[..., Floats]) -> Callable[..., Floats]:
    return lambda *parts: total(parts[0] if len(parts) == 1 else _joined(*parts), axis=1, keepdims=True)


# Every value has a row for each way of rounding, and a column for each age or week.
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "**": lambda a, b: a**b,
    "minus": lambda a: -a,
    # A comparison gives 1 where it holds and 0 where it does not, so that sum(x < 3) counts.
    "<": lambda a, b: 1.0 * (a < b),
    "<=": lambda a, b: 1.0 * (a <= b),
    ">": lambda a, b: 1.0 * (a > b),
    ">=": lambda a, b: 1.0 * (a >= b),
    "==": lambda a, b: 1.0 * (abs(a - b) < 1e-9),
    "!=": lambda a, b: 1.0 * (abs(a - b) >= 1e-9),
    "sqrt": lambda a: np.sqrt(a),
    "ln": lambda a: np.log(a),
    "log10": lambda a: np.log10(a),
    "exp": lambda a: np.exp(a),
    "abs": lambda a: np.abs(a),
    "ceil": lambda a, places=0: np.ceil(a * 10**places - 1e-9) / 10**places,
    "floor": lambda a, places=0: np.floor(a * 10**places + 1e-9) / 10**places,
    "round": lambda a, places=0: np.floor(a * 10**places + 0.5 + 1e-9) / 10**places,
    "min": lambda a, b=None: a.min(axis=1, keepdims=True) if b is None else np.minimum(a, b),
    "max": lambda a, b=None: a.max(axis=1, keepdims=True) if b is None else np.maximum(a, b),
    "sum": _across(np.sum),
    "prod": _across(np.prod),
    "mean": _across(np.mean),
    "cumsum": lambda a: np.cumsum(a, axis=1),
    "cumprod": lambda a: np.cumprod(a, axis=1),
    "earlier": lambda a: np.cumsum(a, axis=1) - a,
    "first": lambda a: a[:, :1],
    "last": lambda a: a[:, -1:],
    "but_first": lambda a: a[:, 1:],
    "but_last": lambda a: a[:, :-1],
    "join": _joined,
    "only": lambda a, condition: a[:, np.broadcast_to(condition[0], a.shape[1]) == 1],
    "known": lambda a, otherwise: np.where(np.isnan(a), otherwise, a),
}
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "minus": 3, "**": 4} | dict.fromkeys(_COMPARISONS.values(), 0)


@lru_cache(maxsize=2048)
def parse(text: str, functions: tuple[str, ...] = ()) -> Formula:
    """Arithmetic on numbers and names, with the functions above and any others given. Else a ValueError."""
    known = {*_FUNCTIONS, *functions}

    def tree(node: ast.expr) -> Formula:
        match node:
            case ast.Constant(int() | float() as value):
                return float(value)
            case ast.Name(name):
                return name
            case ast.UnaryOp(ast.USub(), operand):
                return "minus", tree(operand)
            case ast.UnaryOp(ast.UAdd(), operand):
                return tree(operand)
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return _OPERATORS[type(operator)], tree(left), tree(right)
            case ast.Compare(left, signs, others) if all(type(sign) in _COMPARISONS for sign in signs):
                pairs = zip(signs, pairwise(map(tree, [left, *others])), strict=True)
                tests = [(_COMPARISONS[type(sign)], *pair) for sign, pair in pairs]
                return reduce(lambda first, second: ("*", first, second), tests[1:], tests[0])
            case ast.Call(ast.Name(name), [_first, *_others] as arguments, []) if name in known:
                return name, *map(tree, arguments)
        raise ValueError(text)

    try:
        return tree(ast.parse(text.strip().replace("^", "**"), mode="eval").body)
    except (SyntaxError, RecursionError, MemoryError, OverflowError):
        raise ValueError(text) from None


def evaluate(formula: Formula, value_of: Callable[[str], Floats], rounder: Rounder | None = None) -> Floats:
    """Work a formula out. The `rounder` gets what people write down on the way: terms, roots, logarithms."""
    if isinstance(formula, str):
        return value_of(formula)
    if not isinstance(formula, tuple):
        return formula if isinstance(formula, np.ndarray) else np.array([[formula]])
    name, *parts = formula
    arguments = [evaluate(part, value_of, rounder) for part in parts]
    if rounder:
        for index, part in enumerate(parts):
            if isinstance(part, tuple) and (name in ("sum", "prod") or part[0] in ("sqrt", "ln", "exp")):
                arguments[index] = rounder(arguments[index])
        if name == "cumprod":
            return _carried(arguments[0], rounder)
    return _FUNCTIONS[name](*arguments)


def _carried(factors: Floats, rounder: Rounder) -> Floats:
    """A running product in which each row multiplies the row above as it was written down."""
    products = [factors[:, :1]]
    for factor in factors.T[1:, :, None]:
        products.append(products[-1] if (factor == 1).all() else rounder(products[-1]) * factor)
    return _joined(*products)


def names(formula: Formula) -> list[str]:
    """The names that a formula uses, each once."""
    if isinstance(formula, tuple):
        return list(dict.fromkeys(name for part in formula[1:] for name in names(part)))
    return [formula] if isinstance(formula, str) else []


def filled(formula: Formula, parts: Mapping[str, Formula]) -> Formula:
    """A formula with `parts` in place of their names."""
    if isinstance(formula, tuple):
        return formula[0], *(filled(part, parts) for part in formula[1:])
    return parts.get(formula, formula) if isinstance(formula, str) else formula


def fit(pattern: Formula, formula: Formula) -> dict[str, Formula] | None:
    """What the pattern's names a, b and c stand for, if the formula has its shape."""
    if pattern in ("a", "b", "c"):
        return {pattern: formula}
    if not isinstance(pattern, tuple):
        return {} if type(pattern) is type(formula) and pattern == formula else None
    if not isinstance(formula, tuple) or (formula[0], len(formula)) != (pattern[0], len(pattern)):
        return None
    fits = list(map(fit, pattern[1:], formula[1:]))
    return None if None in fits else reduce(dict.__or__, fits)  # type: ignore[arg-type]


def rewritten(formula: Formula, rule: Callable[[Formula], Formula | None]) -> Iterator[Formula]:
    """Each formula that comes of using `rule` in one place."""
    if (changed := rule(formula)) is not None:
        yield changed
    if isinstance(formula, tuple):
        for index in range(1, len(formula)):
            for part in rewritten(formula[index], rule):
                yield *formula[:index], part, *formula[index + 1 :]


def rewritten_throughout(formula: Formula, rule: Callable[[Formula], Formula | None]) -> Formula:
    """The formula that comes of using `rule` wherever it fits."""
    if isinstance(formula, tuple):
        formula = formula[0], *(rewritten_throughout(part, rule) for part in formula[1:])
    return formula if (changed := rule(formula)) is None else changed


def typed(formula: Formula) -> str:
    """Text that `parse` reads back."""
    if not isinstance(formula, tuple):
        return str(formula)
    name, *parts = formula
    if name not in _BINDING:
        return f"{name}({', '.join(map(typed, parts))})"
    texts = _operands(formula, typed)
    return f"-{texts[0]}" if name == "minus" else name.join(texts)


def shown(formula: Formula) -> str:
    """A formula as a reader sees it, with its symbols or with numbers filled in."""
    if isinstance(formula, str):
        if formula == "SD":
            return _("SD")
        stem, _bar, index = formula.partition("_")
        low = index.translate(str.maketrans("0123456789aehijkmnoprstx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₘₙₒₚᵣₛₜₓ"))
        return formula if any(map(str.isascii, low)) else stem + low
    if not isinstance(formula, tuple):
        return listing(map(figure, np.ravel(formula)), most=40)
    name, *parts = formula
    if name not in _BINDING:
        inside = listing(map(shown, parts))
        return _spelt().get(name, name + "({})").format(inside, first=shown(parts[0]))
    texts = _operands(formula, shown)
    if name == "**":
        return texts[0] + ("²" if texts[1] == "2" else f"^{texts[1]}")
    return f"−{texts[0]}" if name == "minus" else {"*": " × ", "-": " − "}.get(name, f" {name} ").join(texts)


def figure(value: float) -> str:
    """Four decimals, or four digits of a small number, without the zeros that end them."""
    if not np.isfinite(value):
        return "–"
    value *= 1 + 1e-12  # a half is rounded up
    return number(float(f"{value:.4g}") if abs(value) < 0.1 else round(value, 4), ".10g")


def _operands(formula: Formula, write: Callable[[Formula], str]) -> list[str]:
    """An operator's operands, in brackets where they need them."""
    name, *parts = formula
    texts = []
    for index, part in enumerate(parts):
        text = write(part)
        binding = _BINDING.get(part[0], 5) if isinstance(part, tuple) else 5
        on_the_right = index == len(parts) - 1
        loose = binding < _BINDING[name] + (name == "**" or (on_the_right and name in "-/"))
        texts.append(f"({text})" if loose or (text[0] == "−" and (on_the_right or name == "**")) else text)
    return texts


def _spelt() -> dict[str, str]:
    """The functions that a reader would not know by name. `{}` is their arguments."""
    words = {
        "prod": _("product of"),
        "mean": _("mean of"),
        "ceil": _("round up"),
        "cumsum": _("running total of"),
        "cumprod": _("running product of"),
        "earlier": _("total in the rows above of"),
        "last": _("last of"),
    }
    symbols = {"sqrt": "√({})", "sum": "Σ({})", "known": "{first}"}
    return symbols | {name: word + " ({})" for name, word in words.items()}
