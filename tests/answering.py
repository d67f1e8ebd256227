"""Answer a lesson's question rightly, and in each way that its author expected a student to go wrong."""

import demolab as dl


def typed(value):
    return f"{value:.4f}" if abs(value) > 0.01 else f"{value:.3g}"


def assert_marked(lesson, name, right, **slips):
    """The right value is accepted, and each written slip, given as cause=(value, words), is named."""
    sheet = dl.worksheet(lesson)
    assert sheet.check(name, typed(right)).outcome == "right"
    for cause, (value, words) in slips.items():
        feedback = sheet.check(name, typed(value))
        assert (feedback.outcome, feedback.cause) == ("wrong", cause.rstrip("_")), value
        assert words in feedback.text
    assert {slip.cause for slip in sheet.posed(name).question.slips} <= {cause.rstrip("_") for cause in slips}


def assert_chosen(lesson, name, words):
    """The one option with these words in it is right, and no other."""
    sheet = dl.worksheet(lesson)
    options = sheet.posed(name).question.options
    accepted = [option for option in options if sheet.check(name, option).outcome == "right"]
    assert len(accepted) == 1
    assert accepted == [option for option in options if words in option]
