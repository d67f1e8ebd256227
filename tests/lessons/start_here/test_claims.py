"""What the start page says."""

import numpy as np
from scipy.stats import norm

from tests.following import followed, unseen_numbers
from tests.reading import assert_caption, drawn, idle_steps, picture, right_guess, underived


def test_the_prose():
    examples = [0.5, 0.6, 0.8]
    assert not underived("0", [examples, norm.ppf(0.975)])


def test_a_tenth_more_survival_gives_three_times_the_animals():
    for shown, survival in zip(followed("0", "cohort"), (0.8, 0.9, 0.93, 0.94), strict=True):
        assert_caption(shown, survival, 100, 100 * survival**5, 5, 100 * survival**10, 10)
    assert right_guess("0", "cohort").startswith(f"About {100 * 0.9**10:.0f},")
    assert 0.9 / 0.8 == 1 + 1 / 8
    assert 0.9**10 > 3 * 0.8**10
    assert 0.93**10 < 0.5 < 0.94**10
    assert round(100 * 0.8**9 * 0.9) == 12
    assert not unseen_numbers("0", "cohort")


def test_the_bars_halve_at_a_survival_of_a_half():
    _x, y = drawn(picture("0", "cohort", survival=0.5).plots[0], "", "shapes")
    assert np.allclose(y.max(axis=1), 100 / 2 ** np.arange(11))


def test_every_step_of_the_slider_moves_the_picture():
    assert not list(idle_steps("0"))
