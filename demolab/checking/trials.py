"""Try a question out before any student meets it: with its usual numbers, and across its ranges."""

import math
from contextlib import suppress

from demolab.checking import drawing
from demolab.checking.definition import Group, no_number
from demolab.checking.drawing import Pick, Unsuitable
from demolab.checking.fields import Field, QuestionError
from demolab.checking.question import Slip
from demolab.checking.working import Working
from demolab.data.simulated import Dice
from demolab.language import _, listing

_TRIALS = 150


def try_usual_numbers(group: Group) -> None:
    """Raise a QuestionError unless every step gives a number, and every slip a wrong answer."""
    for definition, working in _workings(group, Pick()):
        _try_steps(definition, working)
        slips = definition["slips"].entries()
        for index, (key, source) in enumerate(slips.items(), start=1):
            ways = [slip for slip in working.question.slips if slip.cause in (key, f"slip_{index}")]
            if not _can_mislead(ways, working, group):
                message = _(
                    "The slip “{slip}” gives no wrong answer with these numbers. Change it, or them.",
                    slip=key,
                )
                raise source.error(message)


def _can_mislead(slips: list[Slip], working: Working, group: Group) -> bool:
    """A slip may happen to give the right answer with the usual numbers, and a wrong one with others."""
    try:
        if working.with_slips(slips) or group.study is not None:
            return True
    except (TypeError, RecursionError):  # a function with the wrong arguments, or a circle of equations
        return False
    dice, name = Dice("trial"), working.question.name
    for _trial in range(20 if _varied(group) else 0):
        with suppress(Unsuitable):
            if any(s.cause == slips[0].cause for s in drawing.workings(group(Pick(dice)))[name].slips):
                return True
    return False


def try_a_draw(group: Group) -> None:
    """Raise a QuestionError unless numbers can be drawn, for a student and for practice."""
    for key in ("require", "practice") if _varied(group) else ():
        try:
            numbers = drawing.draw(group, "trial", is_practice=key == "practice")
        except Unsuitable:
            source = next((d[key] for d in group.definitions if d[key]), _varied(group)[0])
            raise source.error(_("No numbers in the ranges of vary meet these conditions.")) from None
        if not all(drawing.is_valid(working) for _d, working in _workings(group, Pick(stored=numbers))):
            message = _("The ranges in vary give no numbers that the steps can be worked with.")
            raise _varied(group)[0].error(message)


def try_the_ranges(group: Group) -> None:
    """Raise a QuestionError if some numbers in the ranges leave a step without a value."""
    dice = _EdgeDice("trial")
    for _trial in range(_TRIALS if _varied(group) else 0):
        pick = Pick(dice)
        try:
            for definition, working in _workings(group, pick):
                _try_steps(definition, working)
        except Unsuitable:
            continue
        except QuestionError as error:
            names = [name for ranges in _varied(group) for name in ranges.entries()]
            advice = _(
                "This happens when vary draws {numbers} for {names}. "
                "Narrow the ranges, or add a condition under require.",
                numbers=listing(pick.numbers, most=30),
                names=", ".join(names),
            )
            raise QuestionError(f"{error} {advice}", error.keys) from None


class _EdgeDice(Dice):
    """Throws the lowest or the highest value half of the time, since formulas fail most often there."""

    def between(self, low: int, high: int) -> int:
        inside = super().between(low, high)
        return (low, high, inside, inside)[super().between(0, 3)]


def _varied(group: Group) -> list[Field]:
    return [definition["vary"] for definition in group.definitions if definition["vary"].entries()]


def _workings(group: Group, pick: Pick) -> list[tuple[Field, Working]]:
    workings = drawing.workings(group(pick))
    return [
        (definition, workings[definition.key])
        for definition in group.definitions
        if definition.key in workings
    ]


def _try_steps(definition: Field, working: Working) -> None:
    for step, equation in zip(working.question.steps, definition["steps"].entries().values(), strict=True):
        try:
            total = working.value(step.name).sum()
            for other in step.also:
                working.value(step.name, {step.name: other})
        except (TypeError, ValueError):
            total = math.nan
        if not math.isfinite(total):
            raise equation.error(no_number(step.label))
