"""The Python that runs in the reader's browser: Pyodide, and wheels repacked from this installation."""

import json
import shutil
import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import _, listing
from demolab.site import compiling, reuse, wheels
from demolab.site.live import ON_DEMAND

VERSION = "0.27.7"
CDN = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
COPY = f"pyodide/v{VERSION}/"
CORE = ("pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
# Pyodide's own packages: those that a notebook loads before its first cell, and those of its kernel.
SCIENCE = ("numpy", "pandas", "scipy", "matplotlib", "ipython")
KERNEL = ("micropip", "ssl", "sqlite3", "jedi")
# Pure Python that Pyodide lacks, besides demolab.
FOR_NOTEBOOKS = ("comm", "ipywidgets", "openpyxl", "et_xmlfile", "xlrd", "xlsxwriter")
# What a page loads as Python starts, and for each package that it fetches later.
FOR_PAGES = {name: [name] for name in ON_DEMAND} | {
    "python": ["library", "numpy", "demolab", "course"],
    "openpyxl": ["openpyxl", "et_xmlfile"],
}


class Python(NamedTuple):
    """Where the browser finds it. An address that names no host is relative to the top of the site.

    `settings` are for python.js. `files` has the size of each file of each package that a page can load.
    """

    script: str
    settings: dict[str, Any]
    files: dict[str, dict[str, int]]
    notebook_wheels: list[str]


def needed_files(folder: Path) -> list[Path]:
    """The files of a Pyodide distribution that the site can ask for."""
    advice = _(
        "Give --pyodide the folder unpacked from pyodide-{version}.tar.bz2, which is at "
        "https://github.com/pyodide/pyodide/releases",
        version=VERSION,
    )
    try:
        lock = json.loads((folder / "pyodide-lock.json").read_text("utf-8"))
        version, packages = lock["info"]["version"], lock["packages"]
    except (OSError, ValueError, LookupError, TypeError):
        raise DataError(_("There is no Pyodide in {folder}.", folder=folder) + " " + advice) from None
    if version != VERSION:
        problem = _(
            "{folder} has Pyodide {found}, which is not the tested one.", folder=folder, found=version
        )
        raise DataError(f"{problem} {advice}")
    names = [*SCIENCE, *KERNEL]
    for name in names:
        names += sorted({other.replace("_", "-") for other in packages[name]["depends"]} - set(names))
    files = [*CORE, *(packages[name]["file_name"] for name in names)]
    if missing := [name for name in files if not (folder / name).is_file()]:
        raise DataError(_("{folder} lacks {files}.", folder=folder, files=listing(missing)) + " " + advice)
    return [folder / name for name in files]


def write(site: Path, pyodide_files: list[Path]) -> Python:
    """Write the wheels and the pages' scripts, and Pyodide if its files are given."""
    pyodide = COPY if pyodide_files else CDN
    for path in pyodide_files:
        (site / COPY).mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, site / COPY / path.name)
    ours = {name: wheels.installed(site, name) for name in FOR_NOTEBOOKS} | {"course": wheels.course(site)}
    for_notebooks = [wheels.package(site, for_pages=False), *ours.values()]
    ours["demolab"] = wheels.package(site, for_pages=True)
    theirs = tomllib.loads(Path(__file__).with_name("pyodide_files.toml").read_text("utf-8"))
    if pyodide_files and compiling.compiler():
        library, numpy = (
            next(file for file in theirs["python"] if file.startswith(start))
            for start in ("python_", "numpy")
        )
        ours["library"] = wheels.compiled_library(site, site / COPY / library)
        ours["numpy"] = wheels.compiled_numpy(site, site / COPY / numpy)
        del theirs["python"][library], theirs["python"][numpy]
        (site / COPY / library).unlink()  # the notebooks use the compiled one too
    library = ours.get("library", pyodide + "python_stdlib.zip")
    files, packages = {}, {}
    for package, names in FOR_PAGES.items():
        files[package] = {pyodide + file: size for file, size in theirs.get(package, {}).items()}
        files[package] |= {ours[name]: (site / ours[name]).stat().st_size for name in names if name in ours}
        install = [ours.get(name, name) for name in names if name != "library"]
        packages[package] = {
            "install": install,
            "files": [*files[package]],
            "bytes": sum(files[package].values()),
        }
    settings = {"pyodide": pyodide, "library": library, "packages": packages}
    return Python(_scripts(site), settings, files, for_notebooks)


def write_for_server(site: Path) -> Python:
    """Only the pages' scripts, which will post their requests to the server of the page."""
    return Python(_scripts(site), {"server": "python"}, {}, [])


def _scripts(site: Path) -> str:
    """Their folder is named for their content, so that no browser uses a stale copy after a rebuild."""
    source = Path(__file__).with_name("scripts")
    folder = f"scripts/{reuse.digest_of_files([source])}"
    write_missing(site / folder, {Path(path.name): path.read_bytes() for path in source.glob("*.js")})
    return f"{folder}/page.js"
