"""Controls that several lessons share, so that each is worded once."""

from demolab.exploring.explorer import Choice, Slider, steps
from demolab.language import _


def confidence() -> Slider:
    return Slider(_("Confidence"), [0.5, 0.8, 0.9, 0.95, 0.99], 0.95, ".0%")


def true_survival(start: float) -> Slider:
    return Slider(_("True survival S"), steps(0.01, 0.99, 0.01), start, ".2f")


def curve_estimator() -> Choice:
    """Its values are those that `plots.survival.estimate` takes."""
    options = {
        "greenwood": _("Kaplan-Meier, Greenwood"),
        "cox-oakes": _("Kaplan-Meier, Cox-Oakes"),
        "cox-oakes-next": _("Kaplan-Meier, Cox-Oakes (next N)"),
        "nelson-aalen": "Nelson-Aalen",
    }
    return Choice(_("Estimator"), options)


def curve_interval() -> Choice:
    return Choice(_("Limits"), {"log-log": _("log-log"), "plain": _("plain, ± z SD")})


def gap_rule() -> Choice:
    return Choice(
        _("With no data"), {"carry": _("carry the curve across"), "interpolate": _("interpolate Sₓ")}
    )


def catch_method() -> Choice:
    options = {
        "regression": _("regression"),
        "weighted": _("weighted regression"),
        "chapman-robson": "Chapman-Robson",
    }
    return Choice(_("Method"), options)


def replicates(start: int) -> Slider:
    return Slider(_("Replicates"), [10, 20, 50, 100, 200, 500, 1000, 2000, 5000], start)
