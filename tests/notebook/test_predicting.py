"""A prediction in a notebook: what is on show before and after the choice, and in the saved copy."""

import re

import pytest

import demolab as dl
from demolab.checking.stored import Store
from demolab.command.save_hook import WIDGET_VIEW
from demolab.course.explorers import predictions_of
from demolab.exploring import markup
from demolab.exploring.explorer import Explorer, Slider
from demolab.exploring.picture import Axis, Picture, Plot
from demolab.exploring.prediction import Guess, Prediction, Try
from demolab.notebook import predicting, stills
from demolab.notebook.predicting import CoveredPanel

AXIS = Axis("Age", 0, 1)
EXPLORER = Explorer(lambda n: Picture(Plot(AXIS, AXIS), f"{n} live."), n=Slider("n", [1, 2], 1))
GUESSES = [Guess("Fewer", "Many think so."), Guess("More", "Just so.", right=True, key=1)]
PREDICTION = Prediction("Is 1 < n?", GUESSES, [Try("Slide it.")], "First.\n\nSecond.", "", "", 1)

pytestmark = pytest.mark.usefixtures("shown")


def on_show(widget):
    if widget.layout.display == "none":
        return ""
    own = f"{getattr(widget, 'value', '')} {getattr(widget, 'description', '')}"
    return own + "".join(map(on_show, getattr(widget, "children", ())))


def unfolded(html):
    return re.sub(r"</summary>.*?</details>", "", html, flags=re.DOTALL)


def test_only_the_question_and_its_answers_come_first():
    text = on_show(CoveredPanel(EXPLORER, PREDICTION, "a").box)
    assert all(words in text for words in ("Is 1 &lt; n?", "Fewer", "More"))
    assert not any(words in text for words in ("1 live.", "Slide it.", "First."))


@pytest.mark.parametrize(
    ("press", "said", "unsaid"),
    [
        (lambda covered: covered.guesses[0], ["Many think so.", "The answer:</strong> More"], ["Just so."]),
        (lambda covered: covered.guesses[1], ["Just so."], ["Many think so.", "Fewer"]),
        (lambda covered: covered.skip, ["The answer:</strong> More"], ["Many think so.", "Your prediction"]),
    ],
)
def test_the_folded_explanation_speaks_to_the_choice(press, said, unsaid):
    covered = CoveredPanel(EXPLORER, PREDICTION, "a")
    press(covered).click()
    text = on_show(covered.box)
    assert all(words in unfolded(text) for words in ("1 live.", "Slide it."))
    assert all(words in text and words not in unfolded(text) for words in [*said, "First.</p><p>Second."])
    assert not any(words in text for words in unsaid)


def test_a_rerun_keeps_the_choice_until_the_reader_takes_it_back():
    CoveredPanel(EXPLORER, PREDICTION, "a").guesses[0].click()
    assert "1 live." not in on_show(CoveredPanel(EXPLORER, PREDICTION, "another").box)
    again = CoveredPanel(EXPLORER, PREDICTION, "a")
    assert "Many think so." in on_show(again.box)
    again.skip.click()
    assert "1 live." not in on_show(again.box)


def test_a_choice_outlives_a_restart_beside_the_lessons_answers_until_their_file_is_deleted(tmp_path):
    def after_restart():
        predicting._store.cache_clear()
        return CoveredPanel(EXPLORER, PREDICTION, "7.9 walls")

    answers = Store("7.9", "", [], tmp_path)
    after_restart().guesses[0].click()
    answers.keep("walls", {"tutor": "of a question with the same name"})
    assert "Many think so." in on_show(after_restart().box)
    after_restart().skip.click()
    assert "1 live." not in on_show(after_restart().box)
    after_restart().skip.click()
    assert "1 live." in on_show(after_restart().box)
    assert "tutor" in Store("7.9", "", [], tmp_path).boxes["walls"]
    (tmp_path / "demolab-answers" / "7.9.json").unlink()
    assert "1 live." not in on_show(after_restart().box)


def test_the_saved_copy_reads_whole_but_gives_nothing_away():
    saved = stills.of_prediction(PREDICTION, EXPLORER.picture())["text/html"]
    assert all(words in unfolded(saved) for words in ("Is 1 &lt; n?", "Fewer", "More", "Shift+Enter"))
    for words in ("<img", "1 live.", "Slide it.", "The answer:", "Second."):
        assert words in saved
        assert words not in unfolded(saved)


def test_the_saved_copy_holds_its_picture_once_and_its_numbers_as_text(shown):
    dl.predict("0", "cohort")
    assert set(shown["data"]) == {WIDGET_VIEW, "text/html", "text/plain"}
    assert "11 to reach age 10" in shown["data"]["text/plain"]  # 100 × 0.8¹⁰ = 10.7


def test_an_unknown_name_is_met_with_the_choices():
    with pytest.raises(dl.DataError, match="walls"):
        dl.predict("7.9", "wall")


def test_every_text_stays_text():
    bad = "<b>&"
    prediction = Prediction(bad, [Guess(bad, bad), Guess(bad, bad, True)], [Try(bad)], bad, bad, bad, 1)
    html = stills.of_prediction(prediction, Picture(Plot(Axis(bad, 0, 1), AXIS), bad))["text/html"]
    assert "<b>" not in html + markup.explanation_html(prediction, 0) + markup.folded(bad, "")


def test_only_the_right_guess_is_called_right():
    prediction = predictions_of("G")["open"]()
    for guess in prediction.guesses:
        assert ("Right." in markup.explanation_html(prediction, guess.key)) == guess.right
