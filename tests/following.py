"""Follow a prediction's things to try, in order, as a reader does."""

import re

from demolab.course.explorers import explorers_of, predictions_of

NUMBER = re.compile(r"(?<![\w.])−?\d+(?:\.\d+)?")


def followed(lesson, name, **first):
    """The picture at the start, then at each stop. `first` changes the start, as in `seed=7`."""
    explorer, settings = explorers_of(lesson)[name](), dict(first)
    pictures = [explorer.picture(**settings)]
    for attempt in predictions_of(lesson)[name]().tries:
        for stop in attempt.stops:
            for control, value in stop.items():
                assert value in explorer.controls[control].values, f"{control} cannot be set to {value}"
            settings |= stop
            pictures.append(explorer.picture(**settings))
    return pictures


def numbers_in(text):
    return [float(word.replace("−", "-")) for word in NUMBER.findall(text)]


def unseen_numbers(lesson, name):
    """The explanation's numbers that the reader has not been shown. A lesson's own test must derive each."""
    prediction = predictions_of(lesson)[name]()
    shown = [prediction.question, *(guess.text for guess in prediction.guesses)]
    shown += [attempt.text for attempt in prediction.tries]
    shown += [picture.caption for picture in followed(lesson, name)]
    said = [prediction.explanation, prediction.point, *(guess.reply for guess in prediction.guesses)]
    return set(numbers_in(" ".join(said))) - set(numbers_in(" ".join(shown)))
