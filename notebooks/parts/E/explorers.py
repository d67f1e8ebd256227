"""Explorers of lesson E. Each takes the user's table as `data`, and shows a sample without one."""

from collections.abc import Callable

import pandas as pd

from demolab.authoring import _, dataset
from demolab.authoring.analyses import Analysis, catches, growth, risk, survival
from demolab.authoring.explorers import Explorer


def _sample(name: str) -> pd.DataFrame:
    """A data set, with the names of any habitats in the reader's language."""
    return dataset(name).replace({"group": {"forest": _("forest"), "field": _("field")}})


def _with_sample(analyse: Callable[[pd.DataFrame], Analysis], sample: str) -> Callable[..., Explorer]:
    def explorer(data: pd.DataFrame | None = None) -> Explorer:
        return analyse(_sample(sample) if data is None else data).explorer

    return explorer


EXPLORERS = {
    "survival": _with_sample(survival, "simulated-habitats"),
    "catches": _with_sample(catches, "brook-trout"),
    "growth": _with_sample(growth, "vole"),
    "risk": _with_sample(risk, "yellowstone"),
}
