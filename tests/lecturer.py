"""Make and edit a course folder, as a lecturer does."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

FROGS = """\
frogs:
  wording: Of {N} marked frogs, {k} survive a year. What is their mortality rate Z?
  numbers: {N: 40, k: 30}
  steps: {The survival rate: S = k / N, The mortality rate: Z = -ln(S)}
  vary: {N: [35, 60, 1], k: [15, 30, 1]}
"""
DECAY = """\
from demolab import control
from demolab.authoring import _
from demolab.authoring.explorers import simple_explorer


def decay():
    def draw(plot, survival):
        plot.line(range(6), [100 * survival**age for age in range(6)])
        return _("After two years, {left:.0f} of 100 are left.", left=100 * survival**2)

    survival = control("Survival", [0.2, 0.5, 0.9], start=0.5)
    return simple_explorer(draw, x_axis=("Age", 0, 5), y_axis=("Alive", 0, 100), survival=survival)


EXPLORERS = {"decay": decay}
"""
PREDICTION = """\
decay:
  question: How many of 100 are left after two years?
  options:
    - text: no
      reply: Some are.
    - text: 7.10
      right: yes
  numbers:
    high: {of: left, at: {survival: 0.9}}
  try:
    - text: Raise the survival.
      moves: [{survival: 0.9}]
  explanation: |
    At 0.9 there are
    {high:.0f}.

    That is all.
"""


def write(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, "utf-8")


def append(folder, name, text):
    write(folder, name, ((folder / name).read_text("utf-8") if (folder / name).exists() else "") + text)


def notebook(folder, name, *sources):
    """A source that begins with # or [ is markdown."""
    cells = [(new_markdown_cell if source[0] in "#[" else new_code_cell)(source) for source in sources]
    write(folder, name, nbformat.writes(new_notebook(cells=cells)))


def pond(folder):
    """A course of one lesson, all of it the lecturer's own."""
    write(folder, "course.toml", 'title = "Pond life"\nlanguages = ["en"]\nlessons = ["pond"]\n')
    write(folder, "notebooks/parts/pond/explorers.py", DECAY)
    write(folder, "notebooks/parts/pond/predictions.yaml", PREDICTION)
    notebook(
        folder, "notebooks/pond.ipynb", "# The pond", "import demolab as dl", "dl.predict('pond', 'decay')"
    )
    return folder
