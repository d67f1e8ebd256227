"""Estimate survival, mortality, growth rate and extinction risk, as the demolab lessons teach them."""

from importlib import import_module
from typing import Any

# Each name loads on first use. A Jupyter server imports this package for the save hook alone, and a web
# page should not wait for the parts that it does not show.
_MODULES = {
    "errors": "DataError DataWarning",
    "language": "set_language",
    "methods.age_structure": "michod_anderson",
    "methods.catches": "catch_curve",
    "methods.cohort": "cohort_table",
    "methods.comparison": "log_rank",
    "methods.empirical": "longevity_mortality median_length_mortality",
    "methods.extinction": "extinction_probability next_year_distribution",
    "methods.growth": "growth_rate",
    "methods.intervals": "coverage proportion_interval",
    "methods.planning": "chance_within sample_size",
    "methods.quadrats": "quadrat_estimate",
    "methods.recapture": "mark_recapture",
    "methods.risk_sets": "risk_table",
    "methods.simulation": "simulate",
    "methods.survival": "kaplan_meier nelson_aalen",
    "data.reading.animals": "read_animals",
    "data.reading.by_age": "read_census",
    "data.reading.catches": "read_catches",
    "data.reading.counts": "read_counts",
    "data.reading.life_tables": "read_life_table",
    "data.reading.samples": "read_quadrats read_recaptures",
    "data.saving": "save_table",
    "checking.notebook_question": "question",
    "exploring.simple": "control",
    "course.datasets": "dataset",
    "course.questions": "worksheet",
    "notebook.handing_in": "hand_in",
    "notebook.revising": "revise",
    "notebook.asking": "ask overview show_work",
    "notebook.showing": "explore own_explorer predict",
    "notebook.desk": "data_desk",
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names.split()}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'demolab' has no attribute {name!r}", name=name)
    globals()[name] = getattr(import_module(f"demolab.{_HOMES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
