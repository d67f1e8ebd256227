"""Print each table of docs/performance.md, or the parts named."""

import argparse
import os
import platform
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

# Each is a module here, with a function `rows`.
PARTS = (
    "starting",
    "sliders",
    "site",
    "building",
    "checks",
    "estimators",
    "readers",
    "marking",
    "desk",
    "table",
)

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
parser.add_argument(
    "--beside", type=Path, help="an earlier checkout, to compare with; for site, also a built site"
)
options = parser.parse_args()
parts = options.parts or list(PARTS)
if not set(parts) <= set(PARTS):
    parser.error("choose among: " + ", ".join(PARTS))

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
packages = (
    f"{name} {version(name)}" for name in ("numpy", "pandas", "matplotlib", "jupyterlab", "statsmodels")
)
print(f"{os.cpu_count()} cores, Python {platform.python_version()},", ", ".join(packages))
for part in parts:
    print()
    earlier = (
        [options.beside.resolve()] if options.beside and part in ("starting", "site", "building") else []
    )
    for row in import_module(f"tools.benchmark.{part}").rows(*earlier):
        print("|", " | ".join(row), "|", flush=True)
