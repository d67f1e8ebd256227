"""Compare with numbers as the course prints them."""

import numpy as np


def assert_printed(values, text):
    """Each value must round to the digits printed for it."""
    words = text.replace(",", " ").replace("−", "-").split()
    values = np.ravel(values)
    assert len(values) == len(words)
    for value, word in zip(values, words, strict=True):
        places = len(word.partition(".")[2])
        room = 0.5 * 10.0**-places if places else 0
        assert abs(value - float(word)) <= room + 1e-12, f"{value} does not print as {word}"
