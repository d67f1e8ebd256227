"""Prepare a built site to be kept on a student's device. scripts/offline.js does the keeping.

Only pages change at their address. Every file that a page loads is named for its content, so a page of one
build can never be given a file of another.
"""

import hashlib
import json
import re
from pathlib import Path
from urllib.parse import quote, unquote, urljoin

from demolab.site import lite, reuse
from demolab.site.ahead import Drawing
from demolab.site.runtime import Python

HERE = Path(__file__).parent
LIST = "offline.json"
WORKBOX = ("core", "routing", "strategies")
_LOADED_BY_PAGE = re.compile(r'(<(?:link|script|img)\b[^>]*?\s(?:src|href)=")([^":]+)(?=")')
_LOADED_BY_STYLE = re.compile(r"""(url\(["']?)([^"'():]+)(?=["']?\))""")
_NAMED_FOR_CONTENT = re.compile(r"^scripts/|[0-9a-f]{64}")


def write(site: Path, python: Python, drawings: list[Drawing]) -> None:
    """Rename what the pages load, and write the service worker and the list of what each page needs."""
    names = sorted(path.relative_to(site) for path in site.rglob("*.html"))
    scripts = [path.relative_to(site).as_posix() for path in (site / python.script).parent.iterdir()]
    texts, needs = {}, {}
    for name in (name for name in names if name.parts[0] != lite.FOLDER):
        page, loaded = quote(name.as_posix()), set[str]()
        texts[page] = text = _with_lasting_names(site, page, _LOADED_BY_PAGE, loaded)
        loaded.update(scripts if python.script in text else ())
        own = (each for each in drawings if each.language == name.parts[0])
        loaded.update(each.address for each in own if f'data-cell="{each.call.key}"' in text)
        needs[page] = sorted(loaded)
    build = reuse.digest(texts, python.files)
    for page, text in texts.items():
        before, end, after = text.partition("</body>")
        (site / unquote(page)).write_text(
            f'{before}<template data-build="{build}"></template>{end}{after}', "utf-8"
        )
    sizes = {file: (site / unquote(file)).stat().st_size for page in needs for file in (page, *needs[page])}
    listed = {
        "version": 1,
        "build": build,
        "pages": needs,
        "packages": {package: list(files) for package, files in python.files.items()},
        "sizes": sizes | {file: size for files in python.files.values() for file, size in files.items()},
    }
    (site / LIST).write_text(json.dumps(listed, separators=(",", ":")), "utf-8")
    _write_service_worker(site)


def _with_lasting_names(site: Path, address: str, pattern: re.Pattern[str], loaded: set[str]) -> str:
    """A page's or a style sheet's text, in which each file that it loads is a copy named for its content.

    The copies' addresses are added to `loaded`.
    """

    def renamed(reference: re.Match[str]) -> str:
        relative = re.split("[?#]", reference[2])[0]
        target = urljoin(address, relative)
        path = site / unquote(target)
        if relative.startswith("/") or path.suffix == ".html" or not path.is_file():
            return reference[0]
        if _NAMED_FOR_CONTENT.search(target) and path.suffix != ".css":
            loaded.add(target)
            return reference[0]
        is_style = path.suffix == ".css"
        content = (
            _with_lasting_names(site, target, _LOADED_BY_STYLE, loaded).encode()
            if is_style
            else path.read_bytes()
        )
        copy = path.with_stem(f"{path.stem}.{hashlib.sha256(content).hexdigest()[:10]}")
        if not copy.exists():
            copy.write_bytes(content)
        loaded.add(urljoin(target, quote(copy.name)))
        return reference[1] + relative.removesuffix(relative.rpartition("/")[2]) + quote(copy.name)

    return pattern.sub(renamed, (site / unquote(address)).read_text("utf-8"))


def _write_service_worker(site: Path) -> None:
    """One file, at the top of the site, since a service worker can serve nothing above its folder."""
    licence = (HERE / "workbox" / "LICENSE").read_text("utf-8")
    library = [(HERE / "workbox" / f"workbox-{part}.prod.js").read_text("utf-8") for part in WORKBOX]
    code = re.sub(r"(?m)^//# sourceMappingURL=.*", "", "\n".join(library))
    ours = (HERE / "service-worker.js").read_text("utf-8")
    (site / "service-worker.js").write_text(f"/* Workbox\n{licence}*/\n{code}\n{ours}", "utf-8")
