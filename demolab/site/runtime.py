"""The Python that runs in the reader's browser: Pyodide, and wheels repacked from this installation."""

import hashlib
import io
import json
import shutil
import tomllib
import zipfile
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from demolab.course.course import OURS, current_course
from demolab.course.files import companions, compiled_parts_in
from demolab.errors import DataError
from demolab.files import write_missing
from demolab.language import DECIMAL_MARKS, _, listing, translations, using_language
from demolab.site.calls import published_calls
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
# What a page installs as Python starts, and for each package that it fetches later.
FOR_PAGES = {name: [name] for name in ON_DEMAND} | {
    "python": ["numpy", "demolab"],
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
    wheels = {name: _repacked(site, name) for name in FOR_NOTEBOOKS}
    wheels["demolab"] = _wheel(site, "demolab-notebooks", _own_files())
    listed = tomllib.loads(Path(__file__).with_name("pyodide_files.toml").read_text("utf-8"))
    files, packages = {}, {}
    for package, names in FOR_PAGES.items():
        files[package] = {pyodide + file: size for file, size in listed.get(package, {}).items()}
        files[package] |= {
            wheels[name]: (site / wheels[name]).stat().st_size for name in names if name in wheels
        }
        install = [wheels.get(name, name) for name in names]
        packages[package] = {"install": install, "bytes": sum(files[package].values())}
    settings = {"pyodide": pyodide, "packages": packages}
    return Python(_scripts(site), settings, files, list(wheels.values()))


def write_for_server(site: Path) -> Python:
    """Only the pages' scripts, which will post their requests to the server of the page."""
    return Python(_scripts(site), {"server": "python"}, {}, [])


def _scripts(site: Path) -> str:
    scripts = {path.name: path.read_bytes() for path in sorted(Path(__file__).parent.glob("scripts/*.js"))}
    return _publish(site, "scripts", scripts) + "page.js"


def _own_files() -> dict[str, bytes]:
    """The package as it is now, with the course's parts and example files but no notebooks."""
    package = Path(__file__).parents[1]
    files = {
        path.relative_to(package.parent).as_posix(): path.read_bytes()
        for path in package.rglob("*")
        if path.is_file() and not {"__pycache__", "locale", "material"} & set(path.relative_to(package).parts)
    }
    # Parsing the catalogues would delay a page's first slider.
    files |= {
        f"demolab/locale/{code}.json": json.dumps(translations(code)).encode() for code in DECIMAL_MARKS
    }
    course = current_course()
    for root, place in ((OURS, "material"), (course.folder, "published"))[: len(course.roots)]:
        files |= {
            f"demolab/{place}/{name.as_posix()}": text
            for name, text in compiled_parts_in(root, course).items()
        }
    for language in course.languages:
        with using_language(language):
            files |= {
                f"demolab/{place}/{name.as_posix()}": path.read_bytes()
                for name, path in companions(course).items()
            }
    return files | {"demolab/published/calls.json": json.dumps(list(published_calls().values())).encode()}


def _repacked(site: Path, name: str) -> str:
    files = {
        path.as_posix(): path.read_binary()
        for path in metadata.files(name) or []
        if not {"..", "__pycache__", "tests"} & set(path.parts)
        and not (path.parent.suffix == ".dist-info" and "LICEN" not in path.name.upper())
    }
    return _wheel(site, name, files)


def _wheel(site: Path, name: str, files: Mapping[str, bytes]) -> str:
    version = metadata.version(name)
    stem = f"{name.replace('-', '_')}-{version}"
    content = dict(files) | {
        f"{stem}.dist-info/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n".encode(),
        f"{stem}.dist-info/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for member in sorted(content):
            archive.writestr(zipfile.ZipInfo(member), content[member], zipfile.ZIP_DEFLATED)
    file = f"{stem}-py3-none-any.whl"
    return _publish(site, "wheels", {file: packed.getvalue()}) + file


def _publish(site: Path, kind: str, files: Mapping[str, bytes]) -> str:
    """The folder is named for its content, so that no browser uses a stale copy after a rebuild."""
    folder = f"{kind}/{hashlib.sha256(b''.join(files.values())).hexdigest()[:10]}/"
    write_missing(site / folder, {Path(name): content for name, content in files.items()})
    return folder
