"""What to say of the wrong ways to read a study of tagged animals, in any lesson that meets them."""

from demolab.authoring import _


def lost_as_dead() -> str:
    return _("This counts the lost animals as dead. All we know is that they were alive when lost.")


def entry_ignored() -> str:
    return _("This counts every animal from the start. Could you have seen one die before it was tagged?")


def tagged_age_counted() -> str:
    return _(
        "This counts an animal as at risk in the very class in which it was tagged. That is another "
        "convention, used elsewhere. The course's sheet first counts it in the class after (Note 11)."
    )


def everyone_at_risk() -> str:
    return _("This takes all the animals of the study. Only those alive and followed then are at risk.")


def not_seen_dead() -> str:
    return _("That is the share not seen dead. It ignores how long each was followed.")


def as_a_cohort() -> str:
    return _("This divides one N by another. That suits a cohort, but here animals join and leave.")


def pooled_rate() -> str:
    return _("This pools all the classes into one rate. Each class needs a rate of its own.")
