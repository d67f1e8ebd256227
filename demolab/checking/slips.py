"""The slips that can spoil any step, found by rewriting its formula."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import permutations, product

import numpy as np

from demolab.checking import formulas
from demolab.checking.formulas import Formula, parse, shown
from demolab.checking.question import Step
from demolab.checking.working import Calculation, Changes, Working
from demolab.language import _

# Each cause, and the rewritings that make it, with a, b and c for any part of a formula.
_COMMON = {
    "square_lost": "a**2 > a",
    "root_lost": "sqrt(a) > a",
    "base_ten": "ln(a) > log10(a); exp(a) > 10**a",
    "logarithm_lost": "ln(a) > a",
    "exponential_lost": "exp(a) > a; exp(-a) > a; exp(-a) > 1 - a",
    "sign": "-a > a; exp(a) > exp(-a)",
    "complement_lost": "1 - a > a",
    "upside_down": "a / b > b / a",
    "not_divided": "a / b > a",
    "brackets": "1 - a/b > b - a/b",
    "not_rounded_up": "ceil(a) > a; ceil(a) > floor(a)",
    "z_lost": "z > 1",
}
_RARER = {
    "brackets_misplaced": (
        "a + b*c > (a + b)*c; a - b*c > (a - b)*c; a + b/c > (a + b)/c; a - b/c > (a - b)/c; "
        "ln(a)/b > ln(a/b); sqrt(a/b) > sqrt(a)/b; sqrt(a*b) > sqrt(a)*b; sqrt(a + b) > sqrt(a) + b; "
        "a*b**c > (a*b)**c; a/b**c > (a/b)**c; exp(a*b) > exp(a)*b; exp(a*b) > exp(b)*a; "
        "ln(a - b) > ln(a) - b; sum(a*b) > sum(a)*sum(b); sum(a/b) > sum(a)/sum(b)"
    ),
    "power_as_product": "a**b > a*b",
    "root_as_power": "sqrt(a) > a**2; sqrt(a) > a/2; a**(1/b) > a**b; a**(1/b) > sqrt(a); a**2 > sqrt(a)",
    "other_z": "z > 2; z > 1.645; z > 2.576",
    "sign": "a + b > a - b; a - b > a + b; a - b > b - a",
    "times_for_divide": "a / b > a * b; a * b > a / b",
    "added_for_multiplied": "a * b > a + b; prod(a) > sum(a); cumprod(a) > cumsum(a); sum(a) > prod(a)",
    "averaged": "prod(a) > mean(a); sum(a) > mean(a)",
    "part_lost": "a * b > a; a * b > b; a + b > a; a + b > b; a - b > a; a**b > a",
    "span_short": (
        "sum(a) > sum(but_last(a)); sum(a) > sum(but_first(a)); "
        "prod(a) > prod(but_last(a)); prod(a) > prod(but_first(a)); last(a) > last(but_last(a))"
    ),
    "not_accumulated": (
        "cumprod(a) > a; cumprod(a) > a*join(1, but_last(a)); prod(a) > last(a); sum(a) > last(a); "
        "earlier(a) > join(0, but_last(a))"
    ),
    "row_off": "earlier(a) > cumsum(a)",
}
_RAREST = {
    "power_misplaced": "a / b > a / b**2; a / b > a / sqrt(b); a * b > a * b**2; a * b > (a * b)**2",
    "minus_for_divide": "a / b > a - b; a / b > b - a",
    "odds": "a / b > a / (b - a)",
}
# A misconception is held throughout, so these are also tried in every place at once.
_THROUGHOUT = (
    "base_ten",
    "logarithm_lost",
    "square_lost",
    "power_as_product",
    "added_for_multiplied",
    "sign",
)
# Slips in the whole value of a step, by its kind.
_BY_KIND = {
    "share": {"complement": "1 - a"},
    "variance": {"sd_for_variance": "sqrt(a)"},
}


def _messages() -> dict[str, str]:
    return {
        "brackets": _("Brackets are left out. Without them, × and / are done before + and −."),
        "brackets_misplaced": _("The operations are done in another order, as with a bracket out of place."),
        "square_lost": _("A square is left out."),
        "root_lost": _("The square root is not taken."),
        "base_ten": _("Base 10 is used. These logarithms are natural ones: LN and EXP in a spreadsheet."),
        "logarithm_lost": _("The logarithm is not taken."),
        "exponential_lost": _("The exponential is not taken: EXP in a spreadsheet."),
        "sign": _("A sign is the wrong way round."),
        "complement_lost": _("A value is used in place of 1 minus that value."),
        "complement": _("This is 1 minus the value: the opposite outcome, such as dying for surviving."),
        "sd_for_variance": _("That is the standard deviation. The variance is its square."),
        "running_total": _("These are running totals. Give each row's own count."),
        "upside_down": _("A division is upside down."),
        "not_divided": _("A division is left out."),
        "not_rounded_up": _("The result is not rounded up to the next whole number."),
        "z_lost": _("z is left out. For 95% it is 1.96."),
        "other_z": _("Another z is used. For 95% it is 1.96."),
        "power_as_product": _("A power is worked as a multiplication. In a spreadsheet its sign is ^."),
        "root_as_power": _("The wrong power or root is taken."),
        "times_for_divide": _("A multiplication and a division are confused."),
        "added_for_multiplied": _("Adding and multiplying are confused."),
        "averaged": _("The values are averaged."),
        "part_lost": _("One part of the formula is left out."),
        "span_short": _("A row at one end is left out."),
        "not_accumulated": _("The earlier rows are not all carried along."),
        "row_off": _("Each row uses its own values where it needs those of the row above."),
        "power_misplaced": _("A square or a root is taken where the formula has none."),
        "minus_for_divide": _("A difference is taken where the formula divides."),
        "odds": _("This divides by the rest, and not by the whole."),
        "rounded_early": _("This value is rounded too far before it is used. Keep four decimals."),
    }


def general(working: Working) -> Iterator[list[Calculation]]:
    """The general slips at every step: in tiers from the commonest to the rarest."""
    for tier in (_common, _rarer, _miscounts, _rarest):
        calculations = []
        for reading in working.readings[: 1 if tier is _miscounts else 2]:
            for cause, message, name, formula in tier(working, reading):
                calculations += working.wrong_calculations({**reading, name: formula}, cause, message, name)
        yield calculations


Found = Iterator[tuple[str, str, str, Formula]]


def _steps(working: Working, reading: Changes) -> Iterator[tuple[Step, Formula]]:
    """The steps to spoil, from the last back. Another reading is spoilt only from where it begins."""
    for step in reversed(working.route):
        yield step, reading.get(step.name, working.formulas[step.name])
        if step.name in reading:
            break


def _common(working: Working, reading: Changes) -> Found:
    messages, asked = _messages(), working.step.name
    for step in (step for step in working.route[:-1] if working.value(step.name).shape[1] == working.size):
        stopped = _("That is the value of an earlier step, “{step}”. There is more to do.", step=step.label)
        yield "stopped_early", stopped, asked, step.name
    if working.size == 1:
        for name in (name for name in working.given if working.value(name).size == 1):
            yield "unchanged", _("That is one of the numbers given. What must be done with it?"), asked, name
        _step, last = next(_steps(working, reading))
        for part in last[1:] if isinstance(last, tuple) and last[0] in "+-*/" else ():
            if isinstance(part, tuple):
                yield "stopped_early", _("That is only one part of the formula."), asked, part
    elif working.step.kind == "count":
        yield "running_total", messages["running_total"], asked, ("cumsum", working.formulas[asked])
    for step, formula in _steps(working, reading):
        for cause, template in _BY_KIND.get(step.kind, {}).items():
            yield cause, messages[cause], step.name, formulas.filled(parse(template), {"a": formula})
        for new in _without_brackets(formula, working):
            yield "brackets", messages["brackets"], step.name, new
        yield from _by_rules(_COMMON, step, formula, messages)


def _rarer(working: Working, reading: Changes) -> Found:
    messages = _messages()
    for step, formula in _steps(working, reading):
        yield from _by_rules(_RARER, step, formula, messages)
        for places in (2.0, 1.0) if step is not working.step and step.kind != "count" else ():
            yield "rounded_early", messages["rounded_early"], step.name, ("round", formula, places)
    columns = [name for name in working.needed[:-1] if working.value(name).shape[1] > 1]
    yield from _swapped(*next(_steps(working, reading)), columns, "wrong_column")


def _rarest(working: Working, reading: Changes) -> Found:
    """Slips in a single number that is worked out in one go, or from the wrong numbers."""
    if working.size > 1:
        return
    messages, asked = _messages(), working.step.name
    whole: dict[str, Formula] = {}
    for step in working.route:
        formula = reading.get(step.name, working.formulas[step.name])
        if isinstance(formula, tuple) or step is working.step:
            whole[step.name] = formulas.filled(formula, whole)
    rules = _COMMON | _RARER
    for cause in _THROUGHOUT:
        for rule in _rules(rules[cause]):
            yield cause, messages[cause], asked, formulas.rewritten_throughout(whole[asked], rule)
    for rule in _rules(_RARER["brackets_misplaced"]):
        for new in formulas.rewritten(whole[asked], rule):
            yield "brackets_misplaced", messages["brackets_misplaced"], asked, new
    given = [name for name in working.given if working.value(name).size == 1]
    for name in given:
        if name in working.needed and 0 < working.value(name).item() < 1:
            value, symbol = working.formulas[name], shown(name)
            yield "complement", _("1 − {name} is used in place of {name}.", name=symbol), name, 1 - value
            yield (
                "percent_unconverted",
                _("{name} is put in as a percentage.", name=symbol),
                name,
                100 * value,
            )
    for step, formula in _steps(working, reading):
        yield from _by_rules(_RAREST, step, formula, messages)
        yield from _swapped(step, formula, given, "wrong_number")


def _swapped(step: Step, formula: Formula, names: list[str], cause: str) -> Found:
    for used, other in permutations(names, 2):
        if used in formulas.names(formula):
            message = _("{other} is used in place of {used}.", other=shown(other), used=shown(used))
            yield cause, message, step.name, formulas.filled(formula, {used: other})


def _miscounts(working: Working, reading: Changes) -> Found:
    """One count, one out: in the step that counts it, or only where a list of this question uses it."""
    for step in working.route:
        formula = working.formulas[step.name]
        # A lone count that is asked for is no evidence: any near miss would pass for it.
        if step.kind == "count" and (step is not working.step or working.size > 1):
            for message, counts in _one_out(working, step.name, formula):
                yield "miscount", message, step.name, counts
    for step in working.question.steps if working.size > 1 else ():
        formula = working.formulas[step.name]
        for name in formulas.names(formula) if step.kind != "count" and step in working.route else ():
            for message, counts in _one_out(working, name, name):
                yield (
                    "miscount",
                    f"{message[:-1]} ({shown(name)}).",
                    step.name,
                    formulas.filled(formula, {name: counts}),
                )


def _one_out(working: Working, name: str, formula: Formula) -> Iterator[tuple[str, Formula]]:
    counts = working.value(name)[0]
    for index, change in product(range(len(counts)), (-1, 1)) if not np.any(counts % 1) else ():
        if counts[index] + change >= 0:
            message = _("This count is out by one.")
            if len(counts) > 1:
                message = _("The count for {place} is out by one.", place=working.place(index))
            yield message, ("+", formula, change * np.eye(len(counts))[[index]])


def _by_rules(rules: dict[str, str], step: Step, formula: Formula, messages: dict[str, str]) -> Found:
    for cause, rewritings in rules.items():
        for rule in _rules(rewritings):
            for new in formulas.rewritten(formula, rule):
                yield cause, messages[cause], step.name, new


@cache
def _rules(rewritings: str) -> list[Callable[[Formula], Formula | None]]:
    return [partial(_applied, *map(parse, rewriting.split(">"))) for rewriting in rewritings.split(";")]


def _applied(pattern: Formula, result: Formula, formula: Formula) -> Formula | None:
    parts = formulas.fit(pattern, formula)
    return None if parts is None else formulas.filled(result, parts)


def _without_brackets(formula: Formula, working: Working) -> Iterator[Formula]:
    """The formula typed with one pair of brackets missing, or all. Earlier steps may be typed into it."""

    def bare(part: Formula, deep: bool = False) -> str | None:
        if isinstance(part, str) and part in working.steps:
            part = working.formulas[part]
        if not isinstance(part, tuple):
            return None
        if total := formulas.fit(("sum", "a"), part):  # its terms, one by one
            return "first({0}) + sum(but_first(but_last({0}))) + last({0})".format(formulas.typed(total["a"]))
        if deep:
            part = part[0], *(bare(inner, deep) or inner for inner in part[1:])
        return formulas.typed(part)

    if isinstance(formula, tuple):
        texts = [*map(formulas.typed, formulas.rewritten(formula, bare)), bare(formula, deep=True)]
        yield from (parse(text) for text in dict.fromkeys(texts) if text)
