"""A lesson's explorers, from its explorers.py, and its predictions, from its predictions.yaml."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from demolab import inputs
from demolab.checking import formulas
from demolab.course.cells import Call
from demolab.course.course import current_course
from demolab.course.entries import Entry
from demolab.exploring.explorer import Explorer, NewSample
from demolab.exploring.prediction import Guess, Prediction, Try
from demolab.exploring.simple import simple_explorer
from demolab.language import _, filled, recorded_values

FIELD = re.compile(r"\{(\w+)(:[^{}]*)?\}")


def explorers_of(lesson: str) -> dict[str, Callable[..., Explorer]]:
    """The functions that make a lesson's explorers, by name."""
    modules = current_course().lesson(lesson).modules("explorers.py")
    return {name: make for module in modules for name, make in getattr(module, "EXPLORERS", {}).items()}


def predictions_of(lesson: str) -> dict[str, Callable[[], Prediction]]:
    """The functions that make a lesson's predictions, by the names of their explorers."""
    entries = current_course().lesson(lesson).entries("predictions.yaml")
    return {name: partial(_prediction, lesson, name, entry) for name, entry in entries.items()}


class Shown(NamedTuple):
    """What a cell's call shows. A notebook's own explorer belongs to no lesson, and is named by its call."""

    lesson: str
    name: str
    explorer: Explorer
    prediction: Prediction | None = None


def explorer_shown(call: Call) -> Shown:
    """For a call of `dl.predict`, `dl.explore` or `dl.own_explorer`."""
    values, options = call.arguments()
    if call.function == "own_explorer":
        return Shown("", call.key, simple_explorer(*values, **options))
    return shown(call.function == "predict", *values, **options)


def shown(predicts: bool, /, lesson: str, name: str, **options: Any) -> Shown:
    explorers, predictions = explorers_of(lesson), predictions_of(lesson) if predicts else {}
    inputs.choice("name", name, predictions if predicts else explorers)
    prediction = predictions[name]() if predicts else None
    return Shown(lesson, name, explorers[name](**options), prediction)


def prediction_texts(entry: Entry) -> list[str]:
    """All that a translator must translate in one prediction."""
    if isinstance(entry.value, list):
        return [text for item in entry.value for text in prediction_texts(item)]
    if isinstance(entry.value, str):
        return [entry.value]
    not_words = ("numbers", "order", "moves", "right", "no_change", "minutes")
    return [
        text for key, item in entry.value.items() if key not in not_words for text in prediction_texts(item)
    ]


def _prediction(lesson: str, name: str, entry: Entry) -> Prediction:
    optional = ("order", "try", "numbers", "point", "notes", "minutes")
    fields = entry.fields(("question", "options", "explanation"), optional)
    explorers = explorers_of(lesson)
    explorer = explorers[entry.one_of(explorers, name)]()
    numbers = _numbers(fields["numbers"], explorer) if "numbers" in fields else {}

    def words(among: Mapping[str, Entry], key: str) -> str:
        return _with_numbers(among[key], numbers) if key in among else ""

    guesses = []
    for key, item in enumerate(fields["options"].items()):
        option = item.fields(["text"], ("reply", "right", "no_change"))
        right = "right" in option and option["right"].flag()
        guesses.append(Guess(words(option, "text"), words(option, "reply"), right, key))
    if "order" in fields:
        order = [int(position.number()) - 1 for position in fields["order"].items()]
        if sorted(order) != list(range(len(guesses))):
            raise fields["order"].fault(_("List each option's position once, as in [3, 1, 2]."))
        guesses = [guesses[key] for key in order]
    if len(guesses) < 2 or sum(guess.right for guess in guesses) != 1:
        raise fields["options"].fault(_("Give two options or more, and mark just one with “right: true”."))
    tries = []
    for item in fields["try"].items() if "try" in fields else []:
        attempt = {"text": item} if isinstance(item.value, str) else item.fields(["text"], ["moves"])
        moves = attempt["moves"].items() if "moves" in attempt else []
        tries.append(Try(words(attempt, "text"), *(_settings(move, explorer) for move in moves)))
    return Prediction(
        words(fields, "question"),
        guesses,
        tries,
        words(fields, "explanation"),
        point=words(fields, "point") or words(fields, "explanation").partition("\n")[0],
        notes=words(fields, "notes"),
        minutes=round(fields["minutes"].number()) if "minutes" in fields else 5,
    )


def _settings(entry: Entry, explorer: Explorer) -> dict[str, Any]:
    """Some controls' values, each one that the reader can really set."""
    settings: dict[str, Any] = {}
    for name, value in entry.named().items():
        control = explorer.controls[value.one_of(explorer.controls, name)]
        if isinstance(control, NewSample):
            settings[name] = int(value.number())
            continue
        offered = {str(option): option for option in control.values}
        same = (
            text
            for text, option in offered.items()
            if isinstance(option, Real) and re.match(r"[-−+.\d]", value.text()) and option == value.number()
        )
        settings[name] = offered[next(same, None) or value.one_of(offered)]
    return settings


def _numbers(entry: Entry, explorer: Explorer) -> dict[str, float]:
    """Each is a formula `of` the picture's numbers `at` some settings, and of the numbers before it."""
    numbers: dict[str, float] = {}
    pictures: dict[str, dict[str, Any]] = {}
    for name, item in entry.named().items():
        fields = {"of": item} if isinstance(item.value, str) else item.fields(["of"], ["at"])
        settings = _settings(fields["at"], explorer) if "at" in fields else {}
        if repr(settings) not in pictures:
            with recorded_values() as caption:
                picture = explorer.picture(**settings)
            pictures[repr(settings)] = caption | picture.numbers
        known = numbers | pictures[repr(settings)]
        values = {key: np.array([[float(value)]]) for key, value in known.items() if isinstance(value, Real)}
        try:
            formula = formulas.parse(fields["of"].text())
        except ValueError:
            raise item.fault(_("“{text}” cannot be read as a formula.", text=fields["of"].value)) from None
        for used in formulas.names(formula):
            item.one_of(values, used)
        numbers[name] = formulas.evaluate(formula, values.__getitem__).item()
    return numbers


def _with_numbers(entry: Entry, numbers: Mapping[str, float]) -> str:
    def fill(field: re.Match[str]) -> str:
        entry.one_of(numbers, field[1])
        try:
            return filled(field[0] if field[2] else f"{{{field[1]}:.4g}}", numbers)
        except ValueError:
            raise entry.fault(
                _("{field} has no known format. Write .2f for two decimals.", field=field[0])
            ) from None

    return FIELD.sub(fill, entry.words())
