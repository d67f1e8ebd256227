"""JupyterLite, with the students' notebooks and a kernel that already has all that they import."""

import json
import subprocess
import sys
import tempfile
from datetime import datetime
from functools import partial
from importlib import metadata
from pathlib import Path
from urllib.parse import quote

from demolab.course.copies import fresh_copy, student_files
from demolab.files import write_missing, write_over
from demolab.site import reuse, sources
from demolab.site.runtime import SCIENCE, Python

FOLDER = "lite"
# Whatever else is installed here, such as nbgrader's panels, needs a server.
EXTENSIONS = {
    "jupyterlite-pyodide-kernel": "@jupyterlite/pyodide-kernel-extension",
    "jupyterlab-widgets": "@jupyter-widgets/jupyterlab-manager",
}
KERNEL_PLUGIN = "@jupyterlite/pyodide-kernel-extension:kernel"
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


def gather(output: Path) -> None:
    """Add the current language's files. What a student saves is kept in the browser, and hides these."""
    files = student_files(lambda lesson: sources.reused(lesson, "notebook", partial(fresh_copy, lesson)))
    write_missing(output / "files", files)


def write(output: Path, python: Python) -> None:
    """The application is the same for every course, so only its settings and its list of files are new."""
    made_from = reuse.digest(reuse.libraries(), Path(__file__).read_bytes())
    reuse.reused(f"jupyterlite-{made_from}", output, _build_application)
    _list_files(output)
    settings = json.loads((output / "jupyter-lite.json").read_bytes())
    (output / "pyodide.js").write_text(_loader(python), "utf-8")
    settings["jupyter-config-data"]["litePluginSettings"][KERNEL_PLUGIN] |= {
        "pyodideUrl": "./pyodide.js",
        "loadPyodideOptions": {
            "packages": [*SCIENCE, *(KERNEL_TO_TOP + wheel for wheel in python.notebook_wheels)],
            "env": {"PYTHONSTARTUP": STARTUP},
        },
    }
    (output / "jupyter-lite.json").write_text(json.dumps(settings), "utf-8")
    page = output / "lab" / "index.html"
    script = Path(__file__).with_name("lite.js").read_text("utf-8")
    page.write_text(
        page.read_text("utf-8").replace("</title>", f"</title><script>{script}</script>"), "utf-8"
    )


def _loader(python: Python) -> str:
    """What the kernel takes for Pyodide's own script. It first applies the remedy for iPads."""
    return f"""{Path(__file__).with_name("scripts").joinpath("ipad.js").read_text("utf-8")}
{{
  const fromTop = (address) => new URL(address, new URL("{KERNEL_TO_TOP}", location)).href;
  const indexURL = fromTop("{python.settings["pyodide"]}");
  const stdLibURL = fromTop("{python.settings["library"]}");
  importScripts(indexURL + "pyodide.js");
  const load = self.loadPyodide;
  self.loadPyodide = (options) => load({{ ...options, indexURL, stdLibURL }});
}}
"""


def _list_files(output: Path) -> None:
    """Each folder's listing, as a Jupyter server would give it."""
    from jupyter_server.services.contents.filemanager import FileContentsManager

    files = output / "files"
    contents = FileContentsManager(root_dir=str(files))
    for folder in (path.relative_to(files) for path in (files, *files.rglob("*")) if path.is_dir()):
        listing = json.dumps(contents.get("/".join(folder.parts)), default=datetime.isoformat)
        write_over(output / "api" / "contents", {folder / "all.json": listing.encode()})


def _build_application(output: Path) -> None:
    in_browser = {
        "appName": "demolab",
        "exposeAppInBrowser": True,
        "litePluginSettings": {KERNEL_PLUGIN: {"disablePyPIFallback": True}},
    }
    building = {
        "apps": ["lab"],
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        "ignore_sys_prefix": True,
        "federated_extensions": [_extension(*pair) for pair in EXTENSIONS.items()],
        "output_dir": str(output),
    }
    configuration = {
        "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": in_browser},
        "overrides.json": {"@jupyterlab/notebook-extension:panel": {"toolbar": [DOWNLOAD]}},
        "jupyter_lite_config.json": {"LiteBuildConfig": building},
    }
    command = [sys.executable, "-X", "utf8", "-m", "jupyterlite_core", "build"]
    with tempfile.TemporaryDirectory() as project:
        for name, settings in configuration.items():
            Path(project, name).write_text(json.dumps(settings), "utf-8")
        done = subprocess.run(command, cwd=project, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise RuntimeError(f"JupyterLite could not be built:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")


def _extension(package: str, name: str) -> str:
    ending = f"share/jupyter/labextensions/{name}/package.json"
    found = next(path for path in metadata.files(package) or [] if path.as_posix().endswith(ending))
    return str(Path(str(found.locate())).resolve().parent)
