"""Run demolab from a checkout with nothing but Python and pip.

    python run.py start | present | course ...    the demolab command
    python run.py test ...                        the tests
    python run.py uv ...                          uv itself

uv keeps the packages in .venv. If it is not on PATH, pip first puts it in .uv; nothing else is touched.
"""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent


def find_uv() -> str:
    private = CHECKOUT / ".uv"
    places = os.pathsep.join([os.environ.get("PATH", ""), str(private / "bin"), str(private / "Scripts")])
    if not shutil.which("uv", path=places):
        subprocess.call(
            [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade", "--target", private, "uv"]
        )
    return shutil.which("uv", path=places) or sys.exit(
        "pip could not install uv. Check the network, and try again."
    )


def main(words: list[str]) -> int:
    run = [find_uv(), "run", "--project", str(CHECKOUT)]
    if words[:1] == ["uv"]:
        command = [run[0], *words[1:]]
    elif words[:1] == ["test"]:
        command = [*run, "--directory", str(CHECKOUT), "pytest", "-n", "2", "--dist", "loadscope", *words[1:]]
    else:
        extra = ["--extra", "teach"] if {"present", "course"} & set(words) else []
        command = [*run, "--no-dev", *extra, "demolab", *words]
    if os.name == "posix":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
