"""Run demolab from a checkout with nothing but Python and pip.

    python run.py start | new | check | site | ...       the demolab command
    python run.py test ...                               the tests
    python run.py uv ...                                 uv itself

uv keeps the packages in .venv, for the Python that runs this file. If uv is not on PATH, pip first puts it
in .uv; nothing else is touched.
"""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)
EXTRAS = {"present": "teach", "course": "teach", "collect": "teach", "site": "site"}


def find_uv() -> str:
    private = CHECKOUT / ".uv"
    places = os.pathsep.join([os.environ.get("PATH", ""), str(private / "bin"), str(private / "Scripts")])
    if not shutil.which("uv", path=places):
        # Settings that guard the user's own packages, or aim at them, have no say in this folder.
        settings = os.environ | {"PIP_USER": "no", "PIP_REQUIRE_VIRTUALENV": "no"}
        install = [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade", "--target", private, "uv"]
        subprocess.call(install, env=settings)
    return shutil.which("uv", path=places) or sys.exit(
        "pip could not install uv; its reason is above. Mend that, or install uv yourself, and try again."
    )


def uv_arguments(words: list[str]) -> list[str]:
    run = ["run", "--project", str(CHECKOUT), "--python", sys.executable]
    if words[:2] == ["uv", "run"]:
        return [*run, *words[2:]]
    if words[:1] == ["uv"]:
        return words[1:]
    if words[:1] == ["test"]:
        pytest = ["pytest", "-n", "2", "--dist", "loadscope", "-m", "not long"]
        return [*run, "--directory", str(CHECKOUT), *pytest, *words[1:]]
    command = next((word for word in words if word in ("start", "new", "check", *EXTRAS)), "start")
    extra = ["--extra", EXTRAS[command]] if command in EXTRAS else []
    return [*run, "--quiet", "--no-dev", *extra, "demolab", *words]


def main(words: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        wanted, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
        sys.exit(f"demolab needs Python {wanted} or later, and this is {found}. Get one from python.org.")
    if not (CHECKOUT / ".venv").exists():
        print("Installing, for this first run only. It can take a few minutes.", file=sys.stderr, flush=True)
    command = [find_uv(), *uv_arguments(words)]
    if os.name == "posix":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
