"""The settings that an nbgrader course takes from demolab."""

from typing import Any

from demolab.language import set_language


def configure(config: Any, language: str) -> None:
    """Every course's nbgrader_config.py calls this, so its name and arguments are fixed for good."""
    set_language(language)
    config.Autograde.pre_convert_hook = "demolab.marking.hooks.adopt_renamed"
    config.Autograde.sanitize_preprocessors.insert(
        2, "demolab.marking.hooks.mend_cells"
    )  # after DeduplicateIds
    config.GenerateFeedback.preprocessors.append("demolab.marking.hooks.drop_unused_cells")
    config.ExportApp.plugin_class = "demolab.marking.grades.Grades"
    # A page would otherwise prefer an explorer's widget, which needs a kernel, to its picture.
    kinds = "text/html text/markdown image/svg+xml text/latex image/png image/jpeg text/plain"
    config.WidgetsDataTypeFilter.display_data_priority = kinds.split()
