"""The layers of the package, and what importing it loads."""

import ast
import subprocess
import sys

import pytest

from demolab.course.course import OURS

LAYERS = [
    "errors",
    "language",
    "files",
    "lazy",
    "inputs",
    "methods",
    "data",
    "checking",
    "exploring",
    "desk",
    "course",
    "authoring",
    "marking",
    "site",
    "notebook",
    "command",
]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down(layer):
    package = OURS / "demolab"
    files = [*package.glob(f"{layer}.py"), *package.glob(f"{layer}/**/*.py")]
    names = [name.split(".") for path in files for name in imports(path)]
    assert names
    assert {name[1] for name in names if name[0] == "demolab"} <= set(LAYERS[: LAYERS.index(layer) + 1])
    if layer == "methods":
        libraries = {name[0] for name in names} - sys.stdlib_module_names
        assert libraries <= {"demolab", "matplotlib", "numpy", "pandas", "scipy"}
    if layer == "exploring":
        assert ["demolab", "checking"] not in [name[:2] for name in names]


def loaded_by(code):
    listing = f"import sys; {code}; print(*sys.modules)"
    return set(subprocess.check_output([sys.executable, "-c", listing], text=True).split())


def test_an_estimator_loads_nothing_that_it_does_not_need():
    loaded = loaded_by("import demolab as dl; dl.kaplan_meier(dl.dataset('quail'))")
    assert "pandas" in loaded
    assert not {"matplotlib", "ipywidgets", "polib", "openpyxl"} & loaded


def test_the_save_hook_loads_only_itself():
    extra = loaded_by("import demolab.command.save_hook") - loaded_by("import importlib, typing")
    assert extra == {"demolab", "demolab.command", "demolab.command.save_hook"}
