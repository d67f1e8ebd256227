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
from demolab.checking.working import Way, Working, best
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
    most = max(len(way.result.values) for way in working.right)
    try:
        values = answers.read(answer, most=most, thousands=counted and right.max() >= 1000)
    except answers.Unreadable as reason:
        return Verdict("unread", str(reason))
    if counted and isinstance(answer, str) and len(values) > 1:  # a tally's zeros are often left blank
        values = np.where(np.isnan(values), 0, values)
    with np.errstate(all="ignore"):
        match, ways = best(working.right, values)
        own = carrying.own_numbers(working, earlier) if match < Match.ROUNDED else None
        verdict = own and _if_following(working, values, own, max(match, Match.BETWEEN))
        if match and not verdict:
            verdict = _if_right(working, values, match, ways)
        return replace(verdict or _wrong(working, values, own), values=values)


def _if_following(working: Working, answer: Floats, own: carrying.Own, at_least: Match) -> Verdict | None:
    if not carrying.is_attempt(answer) or (
        diagnosis.impossible(working.step.kind, answer) and not own.is_explained
    ):
        return None
    for changes, reading in product(own.versions, working.readings):
        if best(working.wrong_ways({**reading, **changes}, "", "", working.step.name), answer, at_least)[0]:
            message = _(
                "Your method is right here, but it starts from your answer to “{title}”, "
                "which is not. Mend that, then work this again.",
                title=own.title,
            )
            return Verdict("follows", message, changes={**reading, **changes})
    return None


def _if_right(working: Working, answer: Floats, match: Match, ways: Sequence[Way]) -> Verdict | None:
    """Right, unless a slip explains the answer as well or better."""
    # A whole number has no more digits to ask for.
    rivals = [] if match == Match.EQUAL or working.step.kind == "count" else working.slips
    rival, slips = best(rivals, answer, max(match, Match.RUN))
    is_short = len(answer) == 1 and rounding.typed_places(answer)[0] <= 2
    if rival == Match.EQUAL or (rival > match == Match.BETWEEN and not is_short):
        return None
    if rival == match == Match.RUN and _distance(ways, answer) < _distance(slips, answer):
        rival = Match.NONE  # both need rounding on the way, so the nearer one has it
    # 0.03 may stand for 0.030, but also for a slip's 0.026.
    if rival or (is_short and _distance(rivals, answer) <= 0.005):
        message = _(
            "A known slip gives nearly the same as the right answer here. Keep more digits, at every step."
        )
        return Verdict("unread", message, "more_digits")
    if match == Match.BETWEEN and len(answer) == 1:
        found = diagnosis.general_causes(working, answer, at_least=Match.ROUNDED, luck=0.01)
        if found and found[0].cause != "rounded_early":
            return None
    said = _("Right.") + " " + (ways[0].message or working.question.praise * _is_last(working))
    return Verdict("right", said.strip(), changes=ways[0].changes)


def _distance(ways: Sequence[Way], answer: Floats) -> float:
    """From an answer to the nearest exact values that some ways give."""
    results = [way.result.values for way in ways if len(way.result.values) == len(answer)]
    return min((np.nansum(abs(values - answer)) for values in results), default=np.inf)


def _is_last(working: Working) -> bool:
    return working.step is working.question.steps[-1]


def _wrong(working: Working, answer: Floats, own: carrying.Own | None) -> Verdict:
    found: list[Way] = []
    carried = own and working.starting_from(own.versions[0])
    if own and carried and not best(carried.right, answer)[0]:  # a second slip, on the student's own numbers
        found = [
            way._replace(changes={**own.versions[0], **way.changes})
            for way in diagnosis.causes(carried, answer)
        ]
    found = found or diagnosis.causes(working, answer)
    shape = _wrong_shape(working, answer)
    if shape and not found:
        return Verdict("unread", shape)
    warning = diagnosis.impossible(working.step.kind, answer)
    if not found:
        rests = _("It rests on “{title}”, so mend that first.", title=own.title) if own else ""
        return Verdict("wrong", f"{warning} {_where_off(working, answer)} {rests}".strip())
    first = found[0]
    lines = [_offered(working, first, again=False)]
    # Two slips that give the same column are one slip told in two ways, unless two counts are in question.
    others = [
        way
        for way in found
        if (len(answer) == 1 and first.cause not in (way.cause, "complement"))
        or (way.cause == "miscount" and way.at != first.at and working.step.kind == "count")
    ]
    lines += [_offered(working, way, again=True) for way in others[:1]]
    if first.cause in ("percentage", "not_rounded_up"):
        warning = ""
    message = f"{warning or (shape if not first.at else '')} " + "\n".join(lines)
    return Verdict("wrong", message.strip(), first.cause, changes=first.changes)


def _offered(working: Working, way: Way, *, again: bool) -> str:
    """A cause, as what would give the answer: the student may have come to it some other way."""
    if not way.at:
        return way.message
    if way.at in working.steps and way.at != working.step.name:
        step = working.steps[way.at].label
        opening = (
            _("So would this, at “{step}”.", step=step)
            if again
            else _("A slip at “{step}” would give this answer.", step=step)
        )
    else:
        opening = _("So would this.") if again else _("Here is a slip that would give this answer.")
    return f"{opening} {way.message}"


def _wrong_shape(working: Working, answer: Floats) -> str:
    readings = [way.result.values for way in working.right if len(way.result.values) == len(answer)]
    right = working.right[0].result.values
    if not readings:
        message = (
            _("This needs a single number, and I see {count}.", count=len(answer))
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
        "The value for {place} is missing (NaN). Look for an empty cell, or a division by zero.",
        place=working.place(int(np.argmax(missing))),
    )


def _where_off(working: Working, answer: Floats) -> str:
    results = [way.result for way in working.right if len(way.result.values) == len(answer)]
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
        result.is_near(answer, 0.03 * abs(result.values) + 0.001) and np.ptp(result.runs, axis=0).any()
        for result in results
    ):
        message += " " + _("It is close: if you rounded on the way, keep more digits.")
    return message
