"""Make questions from plain values, as questions.yaml and dl.question give them. See docs/questions.md."""

import inspect
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, get_args

import numpy as np

from demolab import language
from demolab.checking import formulas
from demolab.checking.drawing import Pick
from demolab.checking.fields import Field, QuestionError, nearest
from demolab.checking.formulas import Formula
from demolab.checking.question import LETTERS, Choice, Kind, Question, Slip, Step
from demolab.inputs import Floats
from demolab.language import _

_SHARED_KEYS = "title wording new_wording table hints numbers data vary require practice calculate continues"
_CHOICE_KEYS = f"{_SHARED_KEYS} options right".split()
_WORKED_KEYS = f"{_SHARED_KEYS} steps kinds also slips keep_apart praise places layouts carried".split()
_IN_CURLY_BRACKETS = re.compile(r"\{\{|\}\}|\{(\w+)(?::([^{}]*))?\}|[{}]")


def grouped(definitions: Mapping[str, Any]) -> list[list[Field]]:
    """The questions in order, with each one that `continues` another in that one's group."""
    groups: list[list[Field]] = []
    for name, definition in definitions.items():
        if groups and isinstance(definition, Mapping) and definition.get("continues"):
            groups[-1].append(Field(definition, (name,)))
        else:
            groups.append([Field(definition, (name,))])
    return groups


@dataclass(frozen=True, eq=False)
class Group:
    """The definitions of questions that share their numbers. Call it with a Pick to make the questions.

    `translate` is given a text and its question's name. `code` holds the functions that `calculate` may
    name, and `study` an exercise's table, which they may ask for. Unless `strict`, stray curly brackets
    are a fault only in the wording.
    """

    definitions: Sequence[Field]
    translate: Callable[[str, str], str] = lambda text, _question: text
    code: Mapping[str, Any] = field(default_factory=dict)
    study: Any = None
    strict: bool = True

    def __call__(self, pick: Pick) -> list[Question | Choice]:
        maker = _Maker(self, pick)
        with np.errstate(all="ignore"):
            questions = [maker.question(definition) for definition in self.definitions]
        # A slip may spoil a later question's step as well, so these names are checked last.
        for slip, name in maker.spoilt:
            slip.choice([*maker.numbers, *maker.steps], name)
        return questions


class _Maker:
    """Makes a group's questions in order, and keeps the values that they have named so far.

    A student sees `numbers` and `steps` as symbols in the formulas. `data` never appear as symbols.
    """

    def __init__(self, group: Group, pick: Pick) -> None:
        self._group, self._pick = group, pick
        self.numbers: list[str] = []
        self.steps: list[str] = []
        self.spoilt: list[tuple[Field, str]] = []
        self._data: set[str] = set()
        self._named: dict[str, tuple[Formula, Field]] = {}
        self._values: dict[str, Floats] = {}
        self._made: list[str] = []
        self._table: dict[str, Floats] = {}

    def question(self, definition: Field) -> Question | Choice:
        is_choice = "options" in definition.entries()
        definition.entries(_CHOICE_KEYS if is_choice else _WORKED_KEYS)
        if not definition["wording"]:
            raise definition.error(_("Give the question its wording."))
        if definition["continues"] and definition["continues"].text() not in self._made:
            raise definition["continues"].error(_("A question can continue only the one just above it."))
        self._made.append(name := definition.key)
        given = self._take_numbers(definition)
        steps = [] if is_choice else self._steps(definition)
        self._apply_conditions(definition)
        if "table" in definition.value:
            self._table = self._table_of(definition["table"])
        wording = self._text(definition["wording"], strict=True)
        new_wording = self._text(definition["new_wording"], strict=True)
        if new_wording and not self._pick.is_usual:
            wording = new_wording
        title = self._text(definition["title"]) or (steps[-1].label if steps else _("Question"))
        hints = [self._text(hint) for hint in definition["hints"].items()]
        if is_choice:
            options = self._options(definition["options"])
            right = definition["right"].choice(
                list(LETTERS[: len(options)]), definition["right"].text().lower()
            )
            return Choice(name, title, wording, options=options, right=right, hints=hints, table=self._table)
        return Question(
            name,
            title,
            wording,
            steps=steps,
            given=given,
            slips=list(self._slips(definition["slips"])),
            keep_apart=[
                Slip(str(index), "", changes)
                for index, equations in enumerate(definition["keep_apart"].items())
                for changes in self._changes(equations)
            ],
            hints=hints,
            praise=self._text(definition["praise"]),
            table=self._table,
            places=self._places(definition["places"]),
            layouts=self._layouts(definition["layouts"]),
            carried={
                spoilt: self._without_data(formula, equation)
                for equation in definition["carried"].items()
                for spoilt, formula in equation.equations().items()
            },
        )

    def _name(self, name: str, formula: Formula, source: Field) -> None:
        if source.symbol(name) in self._named:
            raise source.error(
                _("{name} is given a value twice. Give each one a name of its own.", name=name)
            )
        self._named[name] = formula, source

    def _value(self, formula: Formula, source: Field, pending: tuple[str, ...] = ()) -> Floats:
        """A formula's numbers, as a flat array. `pending` names the values that are waiting for it."""

        def value_of(name: str) -> Floats:
            if name in pending:
                raise source.error(_("{name} is worked out from itself.", name=name))
            if name not in self._values:
                formula, where = self._named.get(name, (formulas.Z, source))
                self._values[name] = self._value(formula, where, (*pending, name))[None]
            return self._values[name]

        self._check_names(formula, source, self._named)
        try:
            return formulas.evaluate(formula, value_of)[0]
        except (TypeError, ValueError) as error:
            if isinstance(error, QuestionError):
                raise
            raise source.error(no_number(source.key)) from None

    @staticmethod
    def _check_names(formula: Formula, source: Field, known: Collection[str]) -> None:
        for name in formulas.names(formula):
            if name not in known and name != "z":
                message = _(
                    "“{where}” uses {name}, which is neither one of the numbers nor an earlier step.",
                    where=source.key,
                    name=name,
                )
                raise source.error(f"{message} {nearest(name, known)}")

    def _without_data(self, formula: Formula, source: Field, known: Sequence[str] | None = None) -> Formula:
        """A formula of numbers and steps alone, with the values of any data put in."""
        self._check_names(formula, source, list(self._named) if known is None else known)
        used = formulas.names(formula)
        if self._data.issuperset(used):
            return self._value(formula, source)[None]
        return formulas.filled(formula, {n: self._value(n, source)[None] for n in used if n in self._data})

    def _take_numbers(self, definition: Field) -> dict[str, Floats]:
        numbers, data = definition["numbers"].entries(), definition["data"].entries()
        for name, source in [*numbers.items(), *data.items()]:
            self._name(source.symbol(name), source.formula(), source)
        self.numbers += numbers
        self._data.update(data)
        for name, ranges in definition["vary"].entries().items():
            self._vary(ranges.choice([*numbers, *data], name), ranges)
        if definition["calculate"]:
            self._calculate(definition["calculate"])
        for name, source in data.items():
            self._value(name, source)
        return {name: self._value(name, source) for name, source in numbers.items()}

    def _vary(self, name: str, ranges: Field) -> None:
        """A list has one range for all its numbers, or one for each. There, `name` is the usual value."""
        usual = self._value(name, ranges)
        advice = _(
            "To vary {name}, give its lowest value, its highest and the step, as in [10, 40, 1].", name=name
        )
        is_nested = any(item.is_list for item in ranges.items())
        each = ranges.items() if is_nested else [ranges] * len(usual)
        if len(each) != len(usual):
            raise ranges.error(_("Give one range for all the numbers of {name}, or one for each.", name=name))
        picked = []
        for value, limits in zip(usual, each, strict=True):
            if len(limits.items()) != 3:
                raise limits.error(advice)
            bounds = self._value(formulas.filled(limits.formula(), {name: value}), limits)
            if len(bounds) != 3 or not bounds[2] > 0 or (self._pick.is_usual and not bounds[0] <= bounds[1]):
                raise limits.error(advice)
            self._pick.require(np.isfinite(bounds).all())
            picked.append(self._pick(float(value), *bounds.tolist()))
        self._named[name] = np.array([picked], float), ranges
        self._values.clear()

    def _calculate(self, source: Field) -> None:
        """Call a function with the values that its arguments name. What it returns becomes data."""
        if not callable(function := self._group.code.get(source.text())):
            raise source.error(_("questions.py has no function called {name}.", name=source.text()))
        arguments = {
            name: self._group.study if name == "study" else _single(self._value(name, source))
            for name in inspect.signature(function).parameters
        }
        results = Field(function(**arguments), source.keys)
        for name, result in results.entries().items():
            self._name(name, np.array(result.value, float).reshape(1, -1), source)
            self._data.add(name)

    def _steps(self, definition: Field) -> list[Step]:
        equations = definition["steps"].entries()
        if not equations:
            raise definition["steps"].error(_('Give at least one step, as in {{"Survival": "S = k / N"}}.'))
        names = []
        for equation in equations.values():
            (name, formula), *others = equation.equations().items()
            if others:
                raise equation.error(_("Give each step one equation."))
            self._check_names(formula, equation, list(self._named))
            self._name(name, formula, equation)
            names.append(name)
        self.steps += names
        kinds = {
            kind.choice(names, name): kind.choice(get_args(Kind))
            for name, kind in definition["kinds"].entries().items()
        }
        also: dict[str, list[Formula]] = {name: [] for name in names}
        for equation in definition["also"].items():
            for name, formula in equation.equations().items():
                self._check_names(formula, equation, self._before(equation.choice(names, name)))
                also[name].append(self._as_step(formula, equation))
        steps = []
        for name, (label, equation) in zip(names, equations.items(), strict=True):
            formula = self._as_step(*self._named[name])
            is_rounded_up = equation.text().partition("=")[2].strip().startswith("ceil(")
            kind: Any = kinds.get(name, "count" if is_rounded_up else "number")
            steps.append(Step(name, self._text(Field(label, equation.keys)), formula, kind, also[name]))
        return steps

    def _as_step(self, formula: Formula, source: Field) -> Formula:
        """A step that uses data is one that the student reads off or counts, so it has no formula to show."""
        return (
            formula if self._data.isdisjoint(formulas.names(formula)) else self._value(formula, source)[None]
        )

    def _before(self, name: str) -> list[str]:
        """The names that another formula for `name` may use."""
        later = self.steps[self.steps.index(name) :] if name in self.steps else []
        return [
            other for other in self._named if other not in (self.steps if name in self.numbers else later)
        ]

    def _apply_conditions(self, definition: Field) -> None:
        for key in ("require", "practice"):
            for condition in definition[key].items():
                holds = np.all(self._value(condition.formula(), condition) == 1)
                self._pick.require(holds or (key == "practice" and not self._pick.is_practice))

    def _slips(self, slips: Field) -> Iterator[Slip]:
        """A slip is a reply with its equation, or a key of its own with both of those under it."""
        for index, (key, slip) in enumerate(slips.entries().items(), start=1):
            cause, reply, equations = f"slip_{index}", Field(key, slip.keys), slip
            if isinstance(slip.value, Mapping):
                slip.entries(("equation", "reply"))
                cause, reply, equations = key, slip["reply"], slip["equation"]
            if not reply or not equations:
                raise slip.error(_("A slip needs an equation, and a reply for the student."))
            yield from (Slip(cause, self._text(reply), changes) for changes in self._changes(equations))

    def _changes(self, alternatives: Field) -> Iterator[dict[str, Formula]]:
        """What a slip changes. Where there are several ways to make it, what each of them changes."""
        for source in alternatives.items():
            equations = source.equations()
            self.spoilt += [(source, name) for name in equations]
            yield {
                name: self._without_data(formula, source, [*self._before(name), name])
                for name, formula in equations.items()
            }

    def _layouts(self, layouts: Field) -> dict[str, str]:
        """Each is a formula of the answer, alone or with a colon and a remark."""
        remarks = {}
        for item in layouts.items():
            entries = (
                item.entries() if isinstance(item.value, Mapping) else {item.text(): Field("", item.keys)}
            )
            for formula, remark in entries.items():
                self._check_names(Field(formula, remark.keys).formula(), remark, [*self.numbers, *self.steps])
                remarks[formula] = self._text(remark)
        return remarks

    def _options(self, options: Field) -> dict[str, str]:
        replies = options.entries()
        if not 2 <= len(replies) <= len(LETTERS):
            raise options.error(_("Give from 2 to 8 options, each with a colon and its reply."))
        return {self._text(Field(option, reply.keys)): self._text(reply) for option, reply in replies.items()}

    def _table_of(self, table: Field) -> dict[str, Floats]:
        rows = {
            self._text(Field(heading, row.keys)): self._value(row.formula(), row)
            for heading, row in table.entries().items()
        }
        if len({len(values) for values in rows.values()}) > 1:
            raise table.error(_("The table's lists differ in length."))
        return rows

    def _places(self, source: Field) -> list[str]:
        """A text such as "week {x}", once for each number of the list that it names."""
        names = [found[1] for found in _IN_CURLY_BRACKETS.finditer(source.text()) if found[1]]
        size = max((len(self._value(name, source)) for name in names), default=0)
        return [self._text(source, row=row) for row in range(size)]

    def _text(self, source: Field, *, strict: bool = False, row: int | None = None) -> str:
        """A text in the reader's language, with the value of each name that stands in curly brackets."""

        def written(found: re.Match[str]) -> str:
            if found[0] in ("{{", "}}"):
                return found[0][0]
            try:
                values = self._value(*self._named[found[1]])
                values = values if row is None or len(values) == 1 else values[row : row + 1]
                return language.listing((language.number(v, found[2] or ".10g") for v in values), most=100)
            except (KeyError, ValueError) as error:
                if isinstance(error, QuestionError):
                    raise
                if not strict and not self._group.strict:
                    return found[0]
            names = ", ".join(name for name in self._named if name not in self.steps)
            message = _(
                "I cannot fill in {text}. Curly brackets must hold the name of a number: {names}.",
                text=found[0],
                names=names,
            )
            raise source.error(message)

        return (
            _IN_CURLY_BRACKETS.sub(written, self._group.translate(source.text(), str(source.keys[0])))
            if source
            else ""
        )


def no_number(where: str) -> str:
    return _(
        "“{where}” gives no number. Look for a division by zero, a logarithm of zero, "
        "a root of a negative number, or lists of different lengths.",
        where=where,
    )


def _single(values: Floats) -> Any:
    """A list stays an array. One number becomes a float, or an int if it is whole."""
    if len(values) > 1:
        return values
    return int(values[0]) if values[0] % 1 == 0 else float(values[0])
