"""A prediction as widgets: the question and its answers, and only then the explorer."""

from functools import cache, partial
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from demolab.checking.stored import Store
from demolab.exploring import markup
from demolab.exploring.explorer import Explorer
from demolab.exploring.prediction import Prediction
from demolab.language import _
from demolab.notebook import stills
from demolab.notebook.sliders import Panel, classed, show_widget, styles


@cache
def _store(lesson: str, folder: Path) -> Store:
    return Store(lesson, "", [], folder)


class CoveredPanel:
    """The explorer is not in the page at all until the reader has chosen a guess, or skipped.

    The choice is kept with the lesson's answers, so that it is not asked for twice. `name` is the lesson's
    key, a space, and the prediction's name.
    """

    def __init__(self, explorer: Explorer, prediction: Prediction, name: str) -> None:
        lesson, _space, own_name = name.partition(" ")
        self._prediction, self._name = prediction, f"prediction {own_name}"
        self._store = _store(lesson, Path.cwd())
        self.panel = Panel(explorer, beside=markup.tries_html(prediction))
        self.guesses = [widgets.Button(description=guess.text) for guess in prediction.guesses]
        for guess, button in zip(prediction.guesses, self.guesses, strict=True):
            button.on_click(partial(self._choose, guess.key))
        self.skip = classed(widgets.Button(), "dl-skip")
        self.skip.on_click(self._skip_or_cover)
        self.reminder, self.explanation = widgets.HTML(), widgets.HTML()
        self._choices = classed(widgets.VBox(self.guesses), "dl-guesses")
        self._cover = classed(widgets.HTML(_("The picture appears once you choose.")), "dl-cover")
        self._stage = widgets.VBox()
        parts = [
            styles(),
            widgets.HTML(markup.question_html(prediction)),
            self._choices,
            classed(widgets.Box([self.reminder, self.skip]), "dl-chosen"),
            self._stage,
        ]
        self.box = classed(widgets.VBox(parts), "demolab-prediction")
        self.box.offstage = [self.panel.box, self.explanation, self._cover]
        self._arrange()

    def _choose(self, index: int, _button: widgets.Button) -> None:
        self._store.keep(self._name, {"guess": index})
        self._arrange()
        # The button that had the keyboard has gone. ipywidgets 7 cannot pass it on.
        if hasattr(self.skip, "focus"):
            self.skip.focus()

    def _skip_or_cover(self, _button: widgets.Button) -> None:
        self._store.keep(self._name, {} if "guess" in self._entry else {"guess": None})
        self._arrange()

    @property
    def _entry(self) -> dict[str, Any]:
        """It has no "guess" while the picture is covered, and None for a prediction that was skipped."""
        return self._store.boxes.get(self._name, {})

    def _arrange(self) -> None:
        covered, chosen = "guess" not in self._entry, self._entry.get("guess")
        self._choices.layout.display = None if covered else "none"
        self.skip.description = _("Skip the prediction") if covered else _("Predict again")
        self.reminder.value = markup.chosen_html(self._prediction, chosen)
        self.explanation.value = markup.explanation_html(self._prediction, chosen)
        self._stage.children = [self._cover] if covered else [self.panel.box, self.explanation]


def show_covered(explorer: Explorer, prediction: Prediction, name: str) -> None:
    """Display a prediction in the running cell."""
    covered = CoveredPanel(explorer, prediction, name)
    show_widget(covered.box, stills.of_prediction(prediction, covered.panel.picture), name)
