"""What lesson C says, against the course's figures and the eigenvalues of a Leslie matrix."""

import itertools

import numpy as np
import pytest

from demolab.course.explorers import predictions_of
from tests.following import followed, numbers_in, unseen_numbers
from tests.reading import assert_caption, drawn, idle_steps, picture, prose, right_guess, underived

S = np.array([0.845, 0.975, 0.965, 0.95, 0.926, 0.895, 0.85, 0.786, 0.691, 0.561, 0.37, 0])
M = np.array([0, 0.045, 0.391, 0.472, 0.484, 0.546, 0.543, 0.502, 0.468, 0.459, 0.433, 0.421])
AGE, L = np.arange(12), np.cumprod([1, *S[:-1]])
R0, T, ROUGH, R = 2.5137, 5.1033, 0.1806, 0.1999


def leslie(s=S, m=M):
    matrix = np.diag(s[:-1], -1)
    matrix[0, :-1] = s[:-1] * m[1:]
    return matrix


def rate(s=S, m=M):
    return np.log(abs(np.linalg.eigvals(leslie(s, m))).max())


def flock(founders, year):
    return np.linalg.matrix_power(leslie(), year) @ (100 * (founders == AGE))


STABLE = flock(0, 200) / flock(0, 200).sum()


def explanation(name):
    return predictions_of("C")[name]().explanation


def numbers_drawn(diagram):
    return [numbers_in(mark.label) for mark in diagram.plots[0].marks if mark.kind == "text"]


def test_the_life_cycle_adds_up_to_r0():
    diagram = picture("C", "life-cycle")
    for age in (1, 2, 3):
        assert list(np.round([L[age], M[age], L[age] * M[age]], 3)) in numbers_drawn(diagram)
    assert [round(R0 - L[:4] @ M[:4], 3)] in numbers_drawn(diagram)
    assert_caption(diagram, R0)


def test_the_lambs_of_all_mothers_add_up_to_this_years_births():
    diagram = picture("C", "mothers")
    alive = 1000 * STABLE / STABLE[0]
    assert_caption(diagram, R, 1000, alive[2] / L[2], 2, alive[2], alive[2] * M[2], 1000)
    *lambs, total = np.hstack(numbers_drawn(diagram))[-5:]
    assert lambs == list(np.round([*(alive * M)[1:4], alive[4:] @ M[4:]]))
    assert sum(lambs) == total == 1000


def test_the_prose():
    table = [L[2], M[2], L[2] * M[2], R0, T, R0 * T, ROUGH, R, np.exp(R), STABLE[0], 1 / STABLE[0]]
    counts = [610 / 500, np.log(610 / 500), np.log(R0) / np.log(610 / 500), np.log(R0) / rate()]
    assert not underived("C", [table, counts, [0.1, 0.5, 0.8]])
    assert f"0.8 = {1000 * 0.1 * 0.5 * 0.8:.0f}$." in prose("C")
    assert f"mean age of mothers is $T = {R0 * T:.2f} / {R0:.3f} = {T:.2f}$" in prose("C")
    assert round(R / (R - ROUGH)) == 10
    assert round(0.0874 / (0.0874 - 0.0729)) == 6
    assert f"about {round(np.exp(52 * 0.0874), -1):.0f}-fold" in prose("C")


def test_lotkas_sum():
    for seen, r in zip(followed("C", "lotka"), (0, 0.18, 0.2), strict=True):
        assert numbers_in(seen.caption)[:2] == [r, round(np.polyval((L * M)[::-1], np.exp(-r)), 4)]
    assert "this is the sheep's r" in seen.caption
    assert "try a smaller r" in picture("C", "lotka", r=0.205).caption
    assert "try a larger r" in picture("C", "lotka", r=0.195).caption
    discounted = drawn(seen.plots[0], "lₓ mₓ, weighted", "shapes")[1].max(axis=1)
    assert discounted == pytest.approx(L * M / np.exp(0.2) ** AGE)
    assert discounted[8:].sum() < 0.2 * (L * M)[8:].sum()
    assert f"starts at R₀, {R0}," in explanation("lotka")
    assert f"At 0.180 it is still {L * M @ np.exp(-0.18 * AGE):.4f}," in explanation("lotka")
    assert f"reaches 1 at r = {R:.3f}" in explanation("lotka")
    assert not unseen_numbers("C", "lotka")
    assert right_guess("C", "lotka").startswith("R₀")


def invented(r0, spread):
    """The approximate r, and the true one."""
    m = np.where(abs(AGE - 5) <= spread, r0 / (2 * spread + 1), 0)
    return np.log(r0) / 5, rate(np.ones(12), m)


def test_the_rough_r_needs_both_spread_and_speed_to_fail():
    settings = [(5, 3), (5, 0), (50, 0), (50, 4), (1.2, 4), (0.2, 4)]
    for seen, (r0, spread) in zip(followed("C", "rough"), settings, strict=True):
        rough, true = invented(r0, spread)
        assert_caption(seen, r0, 5, rough, true, np.log(r0) / true)
    once, both, slow = (np.diff(invented(*animal))[0] for animal in ((50, 0), (50, 4), (1.2, 4)))
    assert once == pytest.approx(0, abs=1e-9)
    assert slow < 0.002 < 1 < both
    assert right_guess("C", "rough").startswith("A fast grower that breeds at many ages")
    for r0 in (50, 1.2):
        assert "gives {:.3f} when Lotka's r is {:.3f}".format(*invented(r0, 4)) in explanation("rough")
    for animal in itertools.product((0.2, 0.8, 1.2, 5, 50), range(5)):
        assert np.diff(invented(*animal)) > -1e-9
    assert unseen_numbers("C", "rough") == {1}
    r0s, rates = drawn(picture("C", "rough", spread=2).plots[1], "Lotka's r")
    assert rates[::10] == pytest.approx([invented(r0, 2)[1] for r0 in r0s[::10]])


def test_a_flock_forgets_its_ages_but_not_its_size():
    def counted(founders, year):
        return np.log(flock(founders, year + 1).sum() / flock(founders, year).sum())

    settings = [(0, 0), (0, 15), (3, 15), (3, 0)]
    for seen, (founders, year) in zip(followed("C", "settling"), settings, strict=True):
        ewes = flock(founders, year)
        lambs = 100 * ewes[0] / ewes.sum()
        assert_caption(seen, year, ewes.sum(), lambs, 100 * STABLE[0], counted(founders, year), R)
    for founders in (0, 3):
        assert counted(founders, 15) == pytest.approx(R, abs=0.005)
        assert flock(founders, 15) / flock(founders, 15).sum() == pytest.approx(STABLE, abs=0.01)
    assert flock(3, 200).sum() / flock(0, 200).sum() == pytest.approx(2273 / 1815, abs=0.005)
    assert counted(0, 0) < 0
    for words in (
        f"r = −{-counted(0, 0):.3f} for the lambs, and {counted(3, 0):.3f} for the ewes aged 3",
        f"rise to {flock(0, 15).sum():.0f} ewes, and the older founders to {flock(3, 15).sum():.0f}",
    ):
        assert words in explanation("settling")
    assert right_guess("C", "settling").startswith("Below 0")
    assert not unseen_numbers("C", "settling")


def test_equal_numbers_cost_the_same_and_equal_shares_do_not():
    lambs, older, ratio = AGE == 0, AGE > 0, STABLE[1:].sum() / STABLE[0]
    settings = [
        (-0.2, lambs),
        (-0.2 / ratio, older),
        (-0.2, older),
        (-0.18, AGE >= 0),
        (0.1, lambs),
        (0.1, older),
    ]
    rates = []
    for seen, (change, ages) in zip(followed("C", "management"), settings, strict=True):
        rates.append(rate(np.minimum(S * (1 + change * ages), 1)))
        taken = [-1000 * change * STABLE[ages].sum(), 1000] if change < 0 else []
        assert_caption(seen, 100 * change, R, rates[-1], np.exp(rates[-1]), *taken)
    assert rates[:4] == pytest.approx([0.148, 0.14, 0.032, 0], abs=0.004)
    taken = 200 * STABLE[0]
    for words in (
        f"Culling {taken:.0f} animals in every 1000 leaves r at {rates[0]:.3f} if they are lambs",
        f"{rates[1]:.3f} if they are older ewes",
        f"lowers r to {rates[2]:.3f}, because it takes {taken * ratio:.0f} animals",
        f"{ratio:.1f} times as many",
        f"A cull of {1 - np.exp(-R):.0%} of all ages",
        f"{rates[4]:.3f} if you protect the lambs, and to {rates[5]:.3f} if you protect the older ewes",
        "Protecting the older ewes gains more",
    ):
        assert words in explanation("management")
    assert rates[4] < rates[5] < rate(S * (1 + 0.1 * older)) - 0.02
    assert unseen_numbers("C", "management") == {round(ratio, 1), round(100 * (1 - np.exp(-R))), 1}
    assert "about as far" in right_guess("C", "management")


def test_every_key_press_moves_the_picture():
    assert not list(idle_steps("C"))
