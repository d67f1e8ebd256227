"""Print each table of docs/performance.md, or the parts named."""

import argparse
import os
import platform
from importlib.metadata import version

from tools.benchmark import estimators, readers, sliders

PARTS = {"sliders": sliders.rows, "estimators": estimators.rows, "readers": readers.rows}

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
    for row in PARTS[part]():
        print("|", " | ".join(row), "|", flush=True)
