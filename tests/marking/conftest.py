import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from demolab.command.cli import main


@pytest.fixture(scope="session")
def nbgrader():
    """Run one of nbgrader's own commands in a course, and give what it printed."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    def run(folder, *words, fails=False):
        done = subprocess.run(
            [sys.executable, "-m", "nbgrader", *words],
            cwd=folder,
            env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )
        assert bool(done.returncode) == fails, done.stderr
        return done.stdout + done.stderr

    return run


@pytest.fixture(scope="session")
def _released(tmp_path_factory, nbgrader):
    folder = tmp_path_factory.mktemp("course")
    main(["course", str(folder)])
    nbgrader(folder, "generate_assignment", "quail")
    return folder


@pytest.fixture
def course(_released, tmp_path):
    """A new course, with the quail released."""
    return Path(shutil.copytree(_released, tmp_path / "João Silva" / "course"))
