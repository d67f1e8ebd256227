"""Run mypy on the package and on the lessons' Python: `python -m tools.mypy_all`.

A folder named 7.12 is no package to mypy, so it is given a copy of the parts under other names.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from demolab.course.course import OURS


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        parts, originals = Path(scratch, "parts"), {}
        for folder in OURS.glob("*/parts/*/"):
            name = folder.name if folder.name == "shared" else f"lesson_{folder.name.replace('.', '_')}"
            shutil.copytree(folder, parts / name)
            (parts / name / "__init__.py").touch()
            originals[f"{parts / name}/"] = f"{folder.relative_to(OURS)}/"
        (parts / "__init__.py").touch()
        done = subprocess.run(
            [sys.executable, "-m", "mypy", "demolab", parts], cwd=OURS, capture_output=True, text=True
        )
    report = done.stdout + done.stderr
    for copy, original in originals.items():
        report = report.replace(copy, original)
    print(report, end="")
    return done.returncode


if __name__ == "__main__":
    sys.exit(main())
