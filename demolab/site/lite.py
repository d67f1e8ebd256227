"""JupyterLite, with the students' notebooks and a kernel that already has all that they import."""

import json
import subprocess
import sys
from importlib import metadata
from pathlib import Path
from urllib.parse import quote

from demolab.course.copies import student_files
from demolab.files import write_missing
from demolab.site.runtime import SCIENCE, Python

FOLDER = "lite"
# Whatever else is installed here, such as nbgrader's panels, needs a server.
EXTENSIONS = {
    "jupyterlite-pyodide-kernel": "@jupyterlite/pyodide-kernel-extension",
    "jupyterlab-widgets": "@jupyter-widgets/jupyterlab-manager",
}
# Pyodide looks for a wheel from the kernel's script, in lite/extensions/@jupyterlite/NAME/static.
KERNEL_TO_TOP = "../" * 5
STARTUP = "/lib/python3.12/site-packages/demolab/site/kernel_startup.py"
# JupyterLite's own way to download is hard to find, and leaves out what is not yet saved.
DOWNLOAD = {
    "name": "download",
    "label": "Download",
    "command": "apputils:run-all-enabled",
    "args": {"commands": ["docmanager:save", "docmanager:download"]},
    "rank": 15,
}


def address(notebook: Path) -> str:
    """What opens a notebook, from the top of the site."""
    return f"{FOLDER}/lab/index.html?path={quote(notebook.as_posix())}"


def gather(project: Path) -> None:
    """Add the current language's files. What a student saves is kept in the browser, and hides these."""
    write_missing(project / "files", student_files())


def write(output: Path, project: Path, python: Python) -> None:
    kernel = {
        "pyodideUrl": ("" if "://" in python.pyodide else "./../") + python.pyodide + "pyodide.js",
        "disablePyPIFallback": True,
        "loadPyodideOptions": {
            "packages": [*SCIENCE, *(KERNEL_TO_TOP + wheel for wheel in python.notebook_wheels)],
            "env": {"PYTHONSTARTUP": STARTUP},
        },
    }
    in_browser = {
        "appName": "demolab",
        "exposeAppInBrowser": True,
        "litePluginSettings": {"@jupyterlite/pyodide-kernel-extension:kernel": kernel},
    }
    building = {
        "apps": ["lab"],
        "contents": ["files"],
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        "ignore_sys_prefix": True,
        "federated_extensions": [_extension(*pair) for pair in EXTENSIONS.items()],
        "output_dir": str(output),
    }
    for name, settings in (
        ("jupyter-lite.json", {"jupyter-lite-schema-version": 0, "jupyter-config-data": in_browser}),
        ("overrides.json", {"@jupyterlab/notebook-extension:panel": {"toolbar": [DOWNLOAD]}}),
        ("jupyter_lite_config.json", {"LiteBuildConfig": building}),
    ):
        (project / name).write_text(json.dumps(settings), "utf-8")
    command = [sys.executable, "-X", "utf8", "-m", "jupyterlite_core", "build"]
    done = subprocess.run(command, cwd=project, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise RuntimeError(f"JupyterLite could not be built:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    page = output / "lab" / "index.html"
    script = Path(__file__).with_name("lite.js").read_text("utf-8")
    page.write_text(
        page.read_text("utf-8").replace("</title>", f"</title><script>{script}</script>"), "utf-8"
    )


def _extension(package: str, name: str) -> str:
    ending = f"share/jupyter/labextensions/{name}/package.json"
    found = next(path for path in metadata.files(package) or [] if path.as_posix().endswith(ending))
    return str(Path(str(found.locate())).resolve().parent)
