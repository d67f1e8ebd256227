"""Read the fields of a question's definition, and say in a lecturer's words what is wrong with one."""

import difflib
import keyword
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from demolab import inputs
from demolab.checking import formulas
from demolab.checking.formulas import Formula
from demolab.errors import DataError
from demolab.language import _

Keys = tuple[str | int, ...]
_SIGNS = str.maketrans({"−": "-", "×": "*", "²": "^2"})  # as in a formula copied from a lesson


class QuestionError(DataError):
    """A fault in a definition. `keys` lead to it, as in ("frogs", "steps", "The survival rate")."""

    def __init__(self, message: str, keys: Keys = ()) -> None:
        super().__init__(message)
        self.keys = keys


def nearest(word: str, known: Collection[str]) -> str:
    """A sentence that offers the likeliest of the `known` words, or else lists them."""
    folded = {other.casefold(): other for other in known}
    if alike := difflib.get_close_matches(word.casefold(), folded, 1):
        return _("Did you mean {word}?", word=folded[alike[0]])
    return _("Choose one of: {choices}.", choices=", ".join(known)) if known else ""


@dataclass(frozen=True)
class Field:
    """A value of a definition, with the keys that lead to it. One that was left out holds None."""

    value: Any
    keys: Keys = ()

    @property
    def key(self) -> str:
        return next(key for key in reversed(self.keys) if isinstance(key, str))

    def __bool__(self) -> bool:
        return self.value is not None and not (isinstance(self.value, str) and not self.value.strip())

    def __getitem__(self, key: str) -> "Field":
        return Field(self.value.get(key) if self else None, (*self.keys, key))

    def error(self, message: str) -> QuestionError:
        return QuestionError(message.strip(), self.keys)

    def entries(self, allowed: Collection[str] | None = None) -> dict[str, "Field"]:
        """The entries of a dictionary, whose keys may be limited to those `allowed`."""
        if not self:
            return {}
        if not isinstance(self.value, Mapping) or not all(isinstance(key, str) for key in self.value):
            raise self.error(
                _(
                    "{name} must be a dictionary: names or texts, each with a colon and its value.",
                    name=self.key,
                )
            )
        for key in self.value:
            if allowed is not None and key not in allowed:
                raise self[key].error(_("{key!r} is not known here.", key=key) + " " + nearest(key, allowed))
        return {key: self[key] for key in self.value}

    @property
    def is_list(self) -> bool:
        return not isinstance(self.value, str | Mapping) and np.iterable(self.value)

    def items(self) -> list["Field"]:
        """The items of a list. A single value stands for a list of one."""
        if self.is_list:
            return [Field(item, (*self.keys, index)) for index, item in enumerate(self.value)]
        return [self] if self else []

    def text(self) -> str:
        if isinstance(self.value, Mapping) or self.is_list:
            raise self.error(
                _(
                    "{name} must be a text. If it holds a colon or begins with a bracket, put it in quotes.",
                    name=self.key,
                )
            )
        return str(self.value).strip() if self else ""

    def choice(self, choices: Collection[str], word: str | None = None) -> str:
        """This field's text, or some `word` of it, which must be one of the `choices`."""
        word = self.text() if word is None else word
        if word not in choices:
            section = self.keys[1] if len(self.keys) > 1 else self.key
            message = _("{name} cannot be {value!r}.", name=section, value=word)
            raise self.error(f"{message} {nearest(word, choices)}")
        return word

    def symbol(self, name: str) -> str:
        if not name.isidentifier() or keyword.iskeyword(name):
            raise self.error(_("{name!r} cannot be used in a formula. Use letters, digits and _.", name=name))
        return name

    def formula(self) -> Formula:
        """A number, a formula, or a plain list of them."""
        items = self.items()
        if not items or any(not item or item.is_list or isinstance(item.value, Mapping) for item in items):
            raise self.error(_("{name} must be a number, or a plain list of numbers.", name=self.key))
        if self.is_list:
            return "join", *(item.formula() for item in items)
        if not isinstance(self.value, str):
            return inputs.scalar(self.key, self.value)
        text = self.value.strip().translate(_SIGNS)
        if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text):
            raise self.error(_("{text} could be thousands or decimals. Write it with no comma.", text=text))
        if re.fullmatch(r"-?\d+([.,]\d+)?", text):
            return float(text.replace(",", "."))
        try:
            return formulas.parse(text)
        except ValueError:
            message = _("I cannot read {text!r} as a number or a formula.", text=self.value)
            raise self.error(f"{message} {_formula_advice()}") from None

    def equations(self) -> dict[str, Formula]:
        """One equation, such as "S = k / N", or several with semicolons between them."""
        found = {}
        for equation in self.text().split(";"):
            name, _equals, formula = (part.strip() for part in equation.translate(_SIGNS).partition("="))
            try:
                found[name] = formulas.parse(formula)
            except ValueError:
                name = ""
            if not name.isidentifier():
                message = _(
                    'I cannot read {equation!r}. Write a name and its formula, as in "S = k / N".',
                    equation=equation.strip(),
                )
                raise self.error(f"{message} {_formula_advice()}")
        return found


def _formula_advice() -> str:
    return _(
        "Close every bracket, write * for each multiplication and a point in decimals, "
        "and use functions such as sqrt, ln, log10, exp and sum."
    )
