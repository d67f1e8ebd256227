"""What lesson F says, against the Leslie matrix and its numerical derivatives."""

import numpy as np
import pytest
from scipy import optimize, stats

import demolab as dl
from demolab.course.course import OURS
from demolab.course.explorers import predictions_of
from tests.following import followed, numbers_in, unseen_numbers
from tests.reading import (
    assert_caption,
    captions_by_seed,
    drawn,
    idle_steps,
    picture,
    prose,
    right_guess,
    typical,
    underived,
)
from tools.lessons import part

flock = part("F", "flock.py")

AGE, SHEEP, _L_X, M_X = dl.dataset("sheep").to_numpy().T
TRUTH, STUDY = SHEEP * 6 / 7, flock.SURVIVORS / 30
Z = stats.norm.ppf(0.975)


def explanation(name):
    return predictions_of("F")[name]().explanation


def leslie_r(s_x, m_x=M_X):
    """For one row of rates or many. The flock is counted just after lambing."""
    matrix = np.zeros((*s_x.shape[:-1], s_x.shape[-1], s_x.shape[-1]))
    younger = np.arange(s_x.shape[-1] - 1)
    matrix[..., younger + 1, younger] = s_x[..., :-1]
    matrix[..., 0, :-1] = s_x[..., :-1] * m_x[1:]
    return np.log(np.linalg.eigvals(matrix).real.max(axis=-1))


def slopes(s_x, m_x=M_X):
    """∂r/∂ln S_x for every row but the last."""
    nudge = np.exp(1e-6 * np.eye(len(s_x))[:-1])
    return (leslie_r(s_x * nudge, m_x) - leslie_r(s_x / nudge, m_x)) / 2e-6


R, W = leslie_r(STUDY), slopes(STUDY)
RELATIVE_SD = np.sqrt((1 - STUDY[:-1]) / STUDY[:-1])


def se(collars):
    return np.sqrt(np.sum((W * RELATIVE_SD) ** 2 / collars))


def split(share, total):
    return np.where(AGE[:-1] < 2, share * total / 2, (1 - share) * total / 9)


def studies(s_x, collars, count=4000):
    return np.random.default_rng(7).binomial(collars, s_x, (count, 12)) / collars


def test_the_study_is_a_simulated_one_and_a_typical_one():
    assert np.random.default_rng(15).binomial(30, TRUTH).tolist() == flock.SURVIVORS.tolist()
    assert str(flock.SURVIVORS.tolist()) in (OURS / "notebooks" / "F_is_it_growing.ipynb").read_text("utf-8")
    assert leslie_r(studies(TRUTH, 30)).std() == pytest.approx(se(30), rel=0.05)
    assert leslie_r(studies(STUDY, 30)).std() == pytest.approx(se(30), rel=0.05)


def test_the_prose():
    alive, daughters = dl.dataset("marmots")[["alive", "daughters"]].to_numpy()[:11].T
    s_x, m_x = np.append(alive[1:] / alive[:-1], 0), daughters / alive
    marmot_r = leslie_r(s_x, m_x)
    margin = Z * np.sqrt(np.sum(slopes(s_x, m_x) ** 2 * (1 - s_x[:-1]) / alive[1:]))
    assert round(np.log(0.5) / marmot_r) == 8
    marmots = [daughters.sum() / 773, marmot_r, marmot_r - margin, marmot_r + margin]

    value_at_2 = np.sum(np.exp(-R * AGE[:10]) * np.cumprod([1, *STUDY[2:-1]]) * M_X[2:])
    scores = W * RELATIVE_SD
    weights = [W[0], 1 / W[0], 0.1 * W[0], value_at_2, scores[0], scores[0] ** 2 / 30]
    limits = [R, se(30) ** 2, se(30), Z * se(30), R - Z * se(30), R + Z * se(30)]
    births = np.cumprod([1, *STUDY[:-1]]) * M_X
    cohort_age = AGE @ births / births.sum()
    assert 1 / W[0] < cohort_age
    unharvested = np.cumprod([1, *SHEEP[:-1]]) * M_X
    lesson_c_age = AGE @ unharvested / unharvested.sum()
    adjusted_r0 = 0.85  # from the abstract of Schwartz, Armitage and Van Vuren (1998)
    given = [Z, 0.3, 0.7, 0.63, 0.1, 0.9, 1.1, 0.95, adjusted_r0]
    assert not underived("F", [given, weights, limits, marmots, cohort_age, lesson_c_age])
    for words in (
        f"in this summary, {cohort_age:.2f} years",
        f"In lesson C it was {lesson_c_age:.2f} years",
        f"one year's mothers, {1 / W[0]:.2f}, is lower",
        f"Here it is {1 / W[0]:.2f} years",
        f"0.7}} = {scores[0]:.2f}$",
        f"$v_2 = {value_at_2:.1f}$",
        f"$w_0 = 1 / {1 / W[0]:.2f} = {W[0]:.2f}$",
        f"from {STUDY[0]:.2f} to {0.9 * STUDY[0]:.2f}",
        f"0.7) = {weights[-1]:.5f}$. The sum over all ages is {se(30) ** 2:.5f}",
        f"is the standard error, {se(30):.3f}",
        f"limits of −{Z * se(30) - R:.2f} and {R + Z * se(30):.2f}",
        f"gave a margin of {Z * se(30):.4f}",
        f"or about {round(330 * (Z * se(30) / 0.05) ** 2, -1):.0f} collars",
        f"our estimate, {R:.2f}, and its SD is our standard error, {se(30):.2f}",
        f"gives $R_0 = {marmots[0]:.2f}$ and $r = {marmot_r:.3f}$",
        f"limits of −{margin - marmot_r:.3f} and −{-margin - marmot_r:.3f}",
        f"adjusting their data they obtained $R_0 = {adjusted_r0}$",
    ):
        assert words in prose("F")
    assert leslie_r(STUDY * np.where(AGE == 0, 0.9, 1)) - R == pytest.approx(-0.023, rel=0.05)


def test_the_diagram_gives_an_elasticity_and_not_a_sensitivity():
    shown = picture("F", "births-ahead")
    later = W[3] / W[0]
    assert_caption(shown, 3, 100 * later, later, 1 / W[0], W[3])
    early, late = (mark.y.max(axis=1) for mark in shown.plots[0].marks[:2])
    assert late.sum() == pytest.approx(later)
    assert set(np.argsort([*early, *late])[-2:]) == {2, 3}
    assert "The **elasticity** $w_x$" in prose("F")


def test_value_peaks_at_two_and_elasticity_only_falls():
    values = [np.exp(-R * AGE[: 12 - x]) @ (np.cumprod([1, *STUDY[x:-1]]) * M_X[x:]) for x in range(12)]
    assert np.argmax(values) == 2
    assert np.all(np.diff(W) < 0)


@pytest.mark.parametrize(("swing", "held"), [(0.1, 0.7), (0, 0.95)])
def test_a_shared_year_breaks_the_promise(swing, held):
    weather = np.random.default_rng(8).uniform(1 - swing, 1 + swing, (4000, 1))
    errors = leslie_r(studies(TRUTH * weather, 30)) - leslie_r(TRUTH)
    assert np.mean(np.abs(errors) < Z * se(30)) == pytest.approx(held, abs=0.025)


def test_near_zero_a_careful_study_can_get_the_sign_wrong():
    stops = [(1 / 7, 30), (1 / 7, 30), (1 / 7, 120), (0.2, 30), (0, 30)]
    for shown, (harvest, _collars) in zip(followed("F", "scatter"), stops, strict=True):
        assert_caption(shown, leslie_r(SHEEP * (1 - harvest)), 1000, None, None)
        assert drawn(shown.plots[0], "estimates", "shapes")[1].max(axis=1).sum() == 1000
    _r, _count, sd, negative = captions_by_seed("F", "scatter")
    assert typical((np.abs(negative - 15) <= 2) & (sd.round(2) == 0.04))
    assert negative.mean() == pytest.approx(100 * np.mean(leslie_r(studies(TRUTH, 30)) < 0), abs=1.5)
    assert typical(np.abs(captions_by_seed("F", "scatter", collars=120)[2] / sd - 0.5) < 0.06)
    assert typical(captions_by_seed("F", "scatter", harvest=0.2)[3] < 75)
    assert typical(captions_by_seed("F", "scatter", harvest=0)[3] == 0)
    assert right_guess("F", "scatter").startswith("About 15 in 100")
    assert f"(SD) of about {leslie_r(studies(TRUTH, 30)).std():.2f}" in explanation("scatter")


def test_more_collars_narrow_the_interval_and_more_resamples_do_not():
    few, many, larger = (numbers_in(shown.caption)[2] for shown in followed("F", "resamples"))
    assert [few, many, larger] == pytest.approx([se(30), se(30), se(120)], rel=0.06)
    for words in (f"{few:.3f} with 1000 resamples, and {many:.3f} with 4000", f"down to {larger:.3f}"):
        assert words in explanation("resamples")
    assert right_guess("F", "resamples").startswith("It hardly changes")


def test_the_worst_known_rate_is_not_the_one_that_matters():
    part = (W * RELATIVE_SD) ** 2 / np.sum((W * RELATIVE_SD) ** 2)
    stops = [(10, 100), (2, 100), (0, 100), (0, 1000)]
    for shown, (age, extra) in zip(followed("F", "ages"), stops, strict=True):
        collars = 30 + extra * (AGE[:-1] == age)
        assert_caption(shown, age, 100 * part[age], extra, se(30), se(collars))
        expected = [100 * RELATIVE_SD / np.sqrt(collars), W, 100 * part * 30 / collars]
        for plot, heights in zip(shown.plots, expected, strict=True):
            others, chosen = (mark.y.max(axis=1) for mark in plot.marks[1:])
            np.testing.assert_allclose(np.insert(others, age, chosen), heights, rtol=1e-4)
    assert (RELATIVE_SD.argmax(), np.argmin([se(30 + 100 * (AGE[:-1] == age)) for age in range(11)])) == (
        10,
        0,
    )
    assert RELATIVE_SD[2] < RELATIVE_SD[0]
    assert round(part[:2].sum(), 1) == 0.8
    assert right_guess("F", "ages").startswith("At age 0")
    old, lambs, many = (se(30 + extra * (AGE[:-1] == age)) for age, extra in ((10, 100), (0, 100), (0, 1000)))
    for words in (
        f"stays at {old:.4f}",
        f"contributes {part[0]:.1%}",
        f"down to {lambs:.4f}",
        f"only bring it to {many:.4f}",
    ):
        assert words in explanation("ages")


def test_nearly_half_of_the_collars_belong_on_the_young():
    stops = [(0.1, 330), (0.2, 330), (0.8, 330), (0.4, 330), (0.55, 330), (0.45, 330), (0.45, 520)]
    for shown, (share, total) in zip(followed("F", "plan"), stops, strict=True):
        margin, even = Z * se(split(share, total)), Z * se(total / 11)
        assert_caption(shown, 100 * share, total, margin, even, total * (even / margin) ** 2)
        np.testing.assert_allclose(
            np.ravel(drawn(shown.plots[0], "your plan", "points")), [100 * share, margin]
        )
    best = optimize.minimize_scalar(lambda share: se(split(share, 520)), bounds=(0.05, 0.95))
    assert 0.45 < best.x < 0.5
    assert Z * best.fun == pytest.approx(R, rel=0.01)
    collars = np.append(split(0.45, 520).round(), 1).astype(int)
    assert np.mean(leslie_r(studies(STUDY, collars)) > Z * best.fun) == pytest.approx(0.5, abs=0.06)
    assert right_guess("F", "plan").startswith("About half")
    even, uneven = Z * se(30), Z * se(split(0.45, 330))
    for words in (
        f"falls from {even:.4f} to {uneven:.4f}",
        f"you would need {330 * (even / uneven) ** 2:.0f} collars",
        f"that takes {330 * (uneven / R) ** 2:.0f} collars",
    ):
        assert words in explanation("plan")


def test_the_best_plan_by_age_follows_elasticity_times_relative_sd():
    best = 330 * W * RELATIVE_SD / np.sum(W * RELATIVE_SD)
    others = best * np.random.default_rng(1).uniform(0.8, 1.2, (200, 11))
    assert all(se(330 * other / other.sum()) > se(best) for other in others)
    assert f"With that plan, about {330 * (Z * se(best) / R) ** 2:.0f} collars" in prose("F")
    assert (se(best) / se(30)) ** 2 == pytest.approx(0.5, abs=0.1)


def exact_risk(r, years):
    """Of 50 ewes falling to 25, by stepping the chance of each size forward. Above 150 they are safe."""
    stable = np.exp(-R * AGE) * np.cumprod([1, *STUDY[:-1]])
    survival, size = stable @ STUDY / stable.sum(), np.arange(151)
    lived, born = (stats.binom.pmf(size, size[:, None], p) for p in (survival, np.exp(r) - survival))
    step = np.array([np.convolve(a, b)[:151] for a, b in zip(lived, born, strict=True)])
    step[:26] = np.eye(151)[:26]
    return np.linalg.matrix_power(step, years)[50, :26].sum()


def test_a_risk_curve_that_takes_r_as_known_is_too_sure():
    deviates = np.linspace(-4, 4, 33)
    chance = stats.norm.pdf(deviates) / stats.norm.pdf(deviates).sum()
    stops = [(20, 30), (10, 30), (30, 30), (30, 300), (30, 300), (30, 300)]
    exact = {}
    for shown, (years, collars) in zip(followed("F", "risk"), stops, strict=True):
        assert_caption(shown, 50, None, years, None, None, se(collars), 4000)
        if (years, collars) in exact:
            continue
        risks = np.array([exact_risk(r, years) for r in R + se(collars) * deviates])
        exact[years, collars] = risks[16], risks @ chance
        for label, risk in zip(("r taken as known", "r uncertain"), exact[years, collars], strict=True):
            assert drawn(shown.plots[1], label)[1][25] == pytest.approx(risk, abs=4 * np.sqrt(risk / 4000))
        if (years, collars) == (20, 30):
            assert (risks * chance)[R + se(30) * deviates < 0].sum() > 0.8 * (risks @ chance)
    known, uncertain = exact[20, 30]
    assert f"The risk is about {uncertain:.0%}, not {known:.1%}" in explanation("risk")
    assert exact[30, 30][0] - known < 0.0005 < 0.01 < exact[30, 30][1] - uncertain
    assert exact[30, 300][1] - exact[30, 300][0] < 0.005
    assert right_guess("F", "risk").startswith("Over ten times as high")
    assert unseen_numbers("F", "risk") <= {0, 5}


def test_every_slider_step_changes_the_picture():
    assert not list(idle_steps("F"))
