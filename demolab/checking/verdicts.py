"""The verdict on one answer: right, right on an earlier slip, wrong, or not yet readable."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from demolab.checking import answers, carrying, diagnosis, rounding
from demolab.checking.carrying import Earlier, Verdict
from demolab.checking.question import Choice
from demolab.checking.rounding import Match
from demolab.checking.working import Calculation, Working, best_fits
from demolab.inputs import Floats
from demolab.language import _


def judge_choice(question: Choice, answer: object) -> Verdict:
    """The answer is an option's letter, or its text."""
    text = answer.strip().casefold() if isinstance(answer, str) else ""
    for letter, option in question.lettered.items():
        if text == option.casefold() or re.fullmatch(rf"\(?{letter}[).]?", text):
            if letter == question.right:
                return Verdict("right", _("Right.") + " " + question.options[option])
            return Verdict("wrong", question.options[option], f"option_{letter}")
    return Verdict("unread", _("Choose one of the options: {letters}.", letters=", ".join(question.lettered)))


def judge(working: Working, answer: object, earlier: Earlier = ()) -> Verdict:
    """`earlier` holds the verdicts on the student's answers to the questions before this one."""
    right = working.right[0].result.values
    counted = working.step.kind == "count"
    most = max(len(calculation.result.values) for calculation in working.right)
    try:
        values = answers.read(answer, most=most, thousands=(counted or most == 1) and right.max() >= 1000)
    except answers.Unreadable as reason:
        return Verdict("unread", str(reason))
    if counted and isinstance(answer, str) and len(values) > 1:  # a tally's zeros are often left blank
        values = np.where(np.isnan(values), 0, values)
    with np.errstate(all="ignore"):
        match, calculations = best_fits(working.right, values)
        if not match and (
            calculations := [
                calculation
                for calculation in working.right
                if calculation.result.is_nearer_than_accepted(values)
            ]
        ):
            match = Match.NEAR
        errors = carrying.carried_errors(working, earlier) if match < Match.ROUNDED else None
        verdict = errors and _if_following(working, values, errors, max(match, Match.BETWEEN))
        if match and not verdict:
            verdict = _if_right(working, values, match, calculations)
        verdict = verdict or _wrong(working, values, errors)
        is_unexplained = verdict.outcome == "wrong" and verdict.cause in (None, "rounded")
        if match and is_unexplained and not best_fits(working.slips, values, Match.ROUNDED)[0]:
            verdict = _right(working, calculations[0])  # only a known slip makes so near an answer wrong
        return replace(verdict, values=values)


def if_copied(verdict: Verdict, working: Working, usual: Working) -> Verdict:
    """A wrong verdict, with a better cause if the answer is the right one for the `usual` numbers."""
    answer = verdict.values
    if answer is None or not carrying.shows_method(answer):
        return verdict
    with np.errstate(all="ignore"):
        if (
            not best_fits(usual.right, answer, Match.RUN)[0]
            or best_fits(working.slips, answer, Match.ROUNDED)[0]
        ):
            return verdict
    message = _("That is the answer for the example's numbers. Yours are different: work it again with them.")
    return Verdict("wrong", message, "example_numbers", answer)


def _if_following(
    working: Working, answer: Floats, errors: carrying.CarriedErrors, at_least: Match
) -> Verdict | None:
    if not carrying.shows_method(answer) or (
        diagnosis.impossible(working.step.kind, answer) and not errors.has_known_cause
    ):
        return None
    for changes, reading in product(errors.versions, working.readings):
        if best_fits(
            working.wrong_calculations({**reading, **changes}, "", "", working.step.name), answer, at_least
        )[0]:
            message = _(
                "Your method is right here, but it starts from your answer to “{title}”, "
                "which is not. Correct that, then work this again.",
                title=errors.first_title,
            )
            return Verdict("follows", message, changes={**reading, **changes})
    return None


def _if_right(
    working: Working, answer: Floats, match: Match, calculations: Sequence[Calculation]
) -> Verdict | None:
    """Right, unless a slip explains the answer as well or better."""
    is_count = working.step.kind == "count"  # a whole number has no more digits to ask for
    rivals = [] if match == Match.EQUAL or (is_count and match > Match.NEAR) else working.slips
    rival, slips = best_fits(rivals, answer, max(match, Match.RUN))
    is_short = len(answer) == 1 and rounding.typed_places(answer)[0] <= 2
    if rival == Match.EQUAL or (rival and match <= Match.BETWEEN and (is_count or not is_short)):
        return None
    if rival == match == Match.RUN and _distance(calculations, answer) < _distance(slips, answer):
        rival = Match.NONE  # both need rounding on the way, so the nearer one has it
    # 0.03 may stand for 0.030, but also for a slip's 0.026.
    if rival or (is_short and _distance(rivals, answer) <= 0.005):
        message = _(
            "A known slip gives nearly the same as the right answer here. Keep more digits, at every step."
        )
        return Verdict("unread", message, "more_digits")
    if match == Match.NEAR or (match == Match.BETWEEN and len(answer) == 1):
        found = diagnosis.general_causes(working, answer, Match.ROUNDED, most_chance=0.01)
        if found and found[0].cause != "rounded_early":
            return None
    return _right(working, calculations[0])


def _right(working: Working, calculation: Calculation) -> Verdict:
    remark = calculation.message or (working.question.praise if _is_last(working) else "")
    own, usual = calculation.result.values, working.right[0].result.values
    if calculation.changes and len(own) == len(usual) and np.any(abs(own - usual) > 0.02 * abs(usual)):
        remark += " " + _("More than one formula is accepted here, and they give somewhat different values.")
    return Verdict("right", f"{_('Right.')} {remark.strip()}".strip(), changes=calculation.changes)


def _distance(calculations: Sequence[Calculation], answer: Floats) -> float:
    """From an answer to the nearest exact values that some ways give."""
    results = [
        calculation.result.values
        for calculation in calculations
        if len(calculation.result.values) == len(answer)
    ]
    return min((np.nansum(abs(values - answer)) for values in results), default=np.inf)


def _is_last(working: Working) -> bool:
    return working.step is working.question.steps[-1]


def _wrong(working: Working, answer: Floats, errors: carrying.CarriedErrors | None) -> Verdict:
    found: list[Calculation] = []
    carried = errors and working.starting_from(errors.versions[0])
    if (
        errors and carried and not best_fits(carried.right, answer)[0]
    ):  # a second slip, on the student's own numbers
        found = [
            calculation._replace(changes={**errors.versions[0], **calculation.changes})
            for calculation in diagnosis.causes(carried, answer)
        ]
    found = found or diagnosis.causes(working, answer)
    shape = _wrong_shape(working, answer)
    if shape and not found:
        lengths = [len(calculation.result.values) for calculation in working.right]
        return Verdict("unread", shape, None if len(answer) in lengths else "wrong_length")
    warning = diagnosis.impossible(working.step.kind, answer)
    if not found:
        rests = _("It rests on “{title}”, so correct that first.", title=errors.first_title) if errors else ""
        return Verdict("wrong", f"{warning} {_where_off(working, answer)} {rests}".strip())
    first = found[0]
    lines = [_offered(working, first, again=False)]
    # Two slips that give the same column are one slip told in two ways, unless two counts are in question.
    others = [
        calculation
        for calculation in found
        if (len(answer) == 1 and first.cause not in (calculation.cause, "complement"))
        or (calculation.cause == "miscount" and calculation.at != first.at and working.step.kind == "count")
    ]
    lines += [_offered(working, calculation, again=True) for calculation in others[:1]]
    if first.cause in ("percentage", "not_rounded_up"):
        warning = ""
    message = f"{warning or (shape if not first.at else '')} " + "\n".join(lines)
    return Verdict("wrong", message.strip(), first.cause, changes=first.changes)


def _offered(working: Working, calculation: Calculation, *, again: bool) -> str:
    """A cause, as what would give the answer: the student may have come to it some other way."""
    if not calculation.at:
        return calculation.message
    if calculation.at in working.steps and calculation.at != working.step.name:
        step = working.steps[calculation.at].label
        opening = (
            _("A slip at “{step}” would give it too.", step=step)
            if again
            else _("A slip at “{step}” would give this answer.", step=step)
        )
    else:
        opening = (
            _("Another slip would give it too.")
            if again
            else _("Here is a slip that would give this answer.")
        )
    return f"{opening} {calculation.message}"


def _wrong_shape(working: Working, answer: Floats) -> str:
    readings = [
        calculation.result.values
        for calculation in working.right
        if len(calculation.result.values) == len(answer)
    ]
    right = working.right[0].result.values
    if not readings:
        message = (
            _("This needs a single number, and I see {count} separate ones.", count=len(answer))
            if len(right) == 1
            else _(
                "This needs {needed} numbers, from {first} to {last}, and I see {count}.",
                needed=len(right),
                first=working.place(0),
                last=working.place(len(right) - 1),
                count=len(answer),
            )
        )
        if len(answer) > len(right) and not np.any(answer % 1) and np.any(right % 1):
            message += " " + _(
                "In a list with commas, 0,5 is read as two numbers: write decimals with a point."
            )
        return message
    missing = ~np.isfinite(answer) & ~np.isnan(readings).any(axis=0)
    if not missing.any():
        return ""
    if len(answer) == 1:
        return _("That is not a number (NaN). Look for an empty cell, or a division by zero.")
    return _(
        "The value for {place} is missing. Look for an empty cell, or a division by zero.",
        place=working.place(int(np.argmax(missing))),
    )


def _where_off(working: Working, answer: Floats) -> str:
    results = [
        calculation.result for calculation in working.right if len(calculation.result.values) == len(answer)
    ]
    if len(answer) == 1:
        message = _("That is not right, and I do not recognise the mistake.")
    else:
        off = min((np.flatnonzero(~result.agrees(answer)) for result in results), key=len)
        where = working.place(off[0] if len(off) else 0)
        message = (
            _("Only the value for {place} is off. Work that one by hand.", place=where)
            if len(off) == 1
            else _("The first value that is off is the one for {place}. Work that one by hand.", place=where)
        )
    if any(
        result.is_within(answer, 0.03 * abs(result.values) + 0.001) and np.ptp(result.runs, axis=0).any()
        for result in results
    ):
        message += " " + _("It is close: if you rounded on the way, keep more digits.")
    return message
