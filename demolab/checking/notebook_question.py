"""dl.question: a lecturer's own question, written in a notebook."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from typing import Any

from demolab import inputs
from demolab.checking import trials
from demolab.checking.definition import Group
from demolab.checking.fields import Field
from demolab.checking.worksheet import Worksheet
from demolab.data.student_studies import student_key
from demolab.errors import DataError
from demolab.language import _


def question(
    wording: str,
    *,
    numbers: Mapping[str, Any] | None = None,
    steps: Mapping[str, str] | None = None,
    vary: Mapping[str, Sequence[Any]] | None = None,
    slips: Mapping[str, Any] | None = None,
    hints: Sequence[str] = (),
    student: str | int | None = None,
    name: str | None = None,
    **more: Any,
) -> Worksheet:
    """A checked question of your own, as a worksheet whose one question is named "answer".

    `numbers` fill the {fields} of the `wording`. `steps` maps what each step is to its equation, such
    as "S = k / N", and the last is the answer. `slips` maps what to tell a student to the equation that
    they would have used. `vary` gives (low, high, step) for each number that "New numbers" may change.
    Any other key of questions.yaml may be given too.

    Give coursework a `name`. Students' numbers then stay the same when you edit the wording or the slips.
    """
    given = {"wording": wording, "numbers": numbers, "steps": steps, "vary": vary, "slips": slips, **more}
    values: dict[str, Any] = {key: value for key, value in given.items() if value is not None}
    values["hints"] = hints
    definition = Field(values, ("answer",))
    group = Group([definition], strict=False)
    trials.try_usual_numbers(group)
    if name is None:
        # Release 2 drew students' numbers from the wording, and kept the slips apart.
        name = hashlib.sha256(repr((wording, _as_floats(numbers or {}))).encode()).hexdigest()[:12]
        if slips and "keep_apart" not in values:
            values["keep_apart"] = [s["equation"] if isinstance(s, Mapping) else s for s in slips.values()]
    elif not isinstance(name, str) or not re.fullmatch(r"[\w-]+", name):
        raise DataError(_('A question\'s name may hold letters, digits, - and _, as in name="frogs".'))
    trials.try_a_draw(group)
    key = "own-" + name.removeprefix("own-")
    return Worksheet(key, [group], student=None if student is None else student_key(student))


def _as_floats(numbers: Mapping[str, Any]) -> dict[str, Any]:
    try:
        return {name: inputs.array(name, value).tolist() for name, value in numbers.items()}
    except DataError:  # some are formulas
        return dict(numbers)
