"""Pack Python's files for a browser. Each function writes one archive, and gives its address in the site."""

import hashlib
import json
import zipfile
from collections.abc import Callable, Mapping
from importlib import metadata
from pathlib import Path

from demolab.course.course import OURS, current_course
from demolab.course.files import companions, compiled_parts_in, files_in
from demolab.language import DECIMAL_MARKS, translations, using_language
from demolab.site import compiling, reuse
from demolab.site.calls import published_calls

DISTRIBUTION = "demolab-notebooks"
# The package's folders that no Python in a browser reads, and those that only a notebook's does.
_NOT_FOR_BROWSERS = ("locale/", "material/", "site/scripts/", "site/static/", "site/theme/", "site/workbox/")
_NOT_FOR_PAGES = ("command/", "marking/", "notebook/")
# What NumPy has for those who compile against it, or check their types.
_FOR_DEVELOPERS = (".pyi", ".h", ".a", ".pxd", ".c", "/RECORD")

Files = Mapping[str, bytes]


def package(site: Path, *, for_pages: bool) -> str:
    """demolab as it is now. A notebook gets its sources, which tracebacks and help() show."""
    skipped = (*_NOT_FOR_BROWSERS, *(_NOT_FOR_PAGES if for_pages else ()))
    names = (name.as_posix() for name in files_in(reuse.PACKAGE))
    files = {
        f"demolab/{name}": (reuse.PACKAGE / name).read_bytes()
        for name in names
        if not name.startswith(skipped)
    }
    # Parsing the catalogues would delay a page's first answer.
    files |= {
        f"demolab/locale/{code}.json": json.dumps(translations(code)).encode() for code in DECIMAL_MARKS
    }
    return _wheel(
        site, DISTRIBUTION, metadata.version(DISTRIBUTION), files, compiling.compiled if for_pages else dict
    )


def course(site: Path) -> str:
    """The course's parts and example files, without its notebooks. They are unpacked inside the package."""
    course = current_course()
    files: dict[Path, bytes] = {}
    for root, place in ((OURS, "material"), (course.folder, "published"))[: len(course.roots)]:
        files |= {Path(place, name): text for name, text in compiled_parts_in(root, course).items()}
    for language in course.languages:
        with using_language(language):
            files |= {Path(place, name): path.read_bytes() for name, path in companions(course).items()}
    files[Path("published", "calls.json")] = json.dumps(list(published_calls().values())).encode()
    return _wheel(
        site, "demolab-course", "1", {f"demolab/{name.as_posix()}": text for name, text in files.items()}
    )


def installed(site: Path, name: str) -> str:
    """A package of pure Python, from this installation."""
    files = {
        path.as_posix(): path.read_binary()
        for path in metadata.files(name) or []
        if not {"..", "__pycache__", "tests"} & set(path.parts)
        and not (path.parent.suffix == ".dist-info" and "LICEN" not in path.name.upper())
    }
    return _wheel(site, name, metadata.version(name), files)


def compiled_numpy(site: Path, wheel: Path) -> str:
    """Pyodide's NumPy, less its headers and stubs. All its Python stays: SciPy imports even f2py."""
    files = {name: content for name, content in _members(wheel).items() if not name.endswith(_FOR_DEVELOPERS)}
    return _archive(site, wheel.name, files, compiling.compiled)


def compiled_library(site: Path, library: Path) -> str:
    """Pyodide's standard library."""
    return _archive(
        site,
        library.name,
        _members(library),
        lambda files: compiling.compiled(files, compiling.IMPORTED_AT_START),
    )


def _members(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _wheel(
    site: Path, name: str, version: str, files: Files, prepare: Callable[[Files], Files] = dict
) -> str:
    stem = f"{name.replace('-', '_')}-{version}"
    records = {
        f"{stem}.dist-info/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n".encode(),
        f"{stem}.dist-info/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    return _archive(site, f"{stem}-py3-none-any.whl", {**files, **records}, prepare)


def _archive(site: Path, file: str, files: Files, prepare: Callable[[Files], Files]) -> str:
    """Its folder is named for all that it is made from, so that no browser uses a stale copy."""

    def pack(folder: Path) -> None:
        with zipfile.ZipFile(folder / file, "w") as archive:
            for name, content in sorted(prepare(files).items()):
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)

    contents = sorted((name, hashlib.sha256(content).digest()) for name, content in files.items())
    method = prepare is not dict and (Path(compiling.__file__).read_bytes(), bool(compiling.compiler()))
    name = reuse.digest(file, contents, method)
    reuse.reused(f"wheel-{name}", site / "wheels" / name, pack)
    return f"wheels/{name}/{file}"
