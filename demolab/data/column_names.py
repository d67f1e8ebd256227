"""Columns keep their English names in Python. A reader sees them in the language in use."""

from demolab.language import _


def column_names() -> dict[str, str]:
    """The columns of the tables that demolab's readers, data sets and estimators give."""
    return {
        "age": _("age"),
        "alive": _("alive"),
        "at_risk": _("at risk"),
        "bird": _("bird"),
        "catch": _("catch"),
        "caught": _("number caught"),
        "count": _("count"),
        "daughters": _("daughters"),
        "deaths": _("deaths"),
        "died": _("died"),
        "elasticity": _("elasticity"),
        "entry": _("entry"),
        "estimate": _("estimate"),
        "exit": _("exit"),
        "fitted": _("fitted catch"),
        "generation_time": _("generation time"),
        "group": _("group"),
        "lower": _("lower"),
        "marked": _("marked before the catch"),
        "recaptured": _("caught with a mark"),
        "reproductive_value": _("reproductive value"),
        "risk": _("risk"),
        "se": _("SE"),
        "sensitivity": _("elasticity"),
        "stable_share": _("stable share"),
        "survival": _("survival"),
        "threshold": _("threshold"),
        "upper": _("upper"),
        "year": _("year"),
    }
