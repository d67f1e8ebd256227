"""Print each table of docs/performance.md, or the parts named."""

import argparse
import os
import platform
from importlib import import_module
from importlib.metadata import version

# Each is a module here, with a function `rows`.
PARTS = ("sliders", "site", "checks", "estimators", "readers", "marking", "desk")

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
parts = parser.parse_args().parts or list(PARTS)
if not set(parts) <= set(PARTS):
    parser.error("choose among: " + ", ".join(PARTS))

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
packages = (
    f"{name} {version(name)}" for name in ("numpy", "pandas", "matplotlib", "jupyterlab", "statsmodels")
)
print(f"{os.cpu_count()} cores, Python {platform.python_version()},", ", ".join(packages))
for part in parts:
    print()
    for row in import_module(f"tools.benchmark.{part}").rows():
        print("|", " | ".join(row), "|", flush=True)
