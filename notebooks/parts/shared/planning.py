"""The steps, slips and hints of a sample size, for each lesson that asks for one."""

from demolab.authoring import _
from demolab.authoring.questions import Slip, Step


def rounded_up(name: str) -> Step:
    return Step("n", _("Animals to follow"), f"ceil({name})", "count")


def planning_steps() -> list[Step]:
    """Eq. 7.23, from S and E."""
    return [
        Step("N", _("The sample size, before rounding"), "z**2 * S * (1 - S) / E**2", "positive"),
        rounded_up("N"),
    ]


def planning_slips(unrounded: str = "N") -> list[Slip]:
    nearly = _("Nearly. A sample size is a whole number, and is rounded up to keep the promise.")
    return [
        Slip("not_rounded_up", nearly, n=f"floor({unrounded})"),
        Slip("not_rounded_up", nearly, n=unrounded),
        Slip("z_not_squared", _("Look at z in the formula: it is squared."), N="N / z"),
        Slip("whole_width", _("E is the distance to one limit, not the whole width."), N="N / 4"),
        Slip("half_error", _("E is already the distance to one limit. Do not halve it."), N="N * 4"),
    ]


def pilot_unused() -> Slip:
    return Slip(
        "pilot_unused", _("That is the worst case, S = 0.5. Here there is a pilot estimate to use."), S=0.5
    )


def planning_hints() -> list[str]:
    return [
        _("Which value of S do you have, or must you assume?"),
        _("Square both z and E, and round up at the very end."),
    ]
