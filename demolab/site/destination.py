"""Put a built site in the user's folder, without harming anything else in it."""

import json
import os
import shutil
from contextlib import suppress
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _

# Lists the files of the last build. Only those are ever replaced or removed.
MANIFEST = ".demolab-site.json"
# What Git and the file managers put in a folder that its owner calls empty.
_HARMLESS = {".git", ".DS_Store", "Thumbs.db", "desktop.ini"}


def earlier_files(folder: Path) -> set[str]:
    """What the last build wrote. A folder that has other things and no such list is refused."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        if not folder.exists() or {path.name for path in folder.iterdir()} <= _HARMLESS:
            return set()
        listed = json.loads((folder / MANIFEST).read_text("utf-8"))["files"]
        return {name for name in listed if (folder / name).resolve().is_relative_to(folder.resolve())}
    raise DataError(
        _(
            "{folder} exists, and is not a site that this command wrote. Nothing was changed. "
            "Name a new or empty folder.",
            folder=folder,
        )
    )


def replace(folder: Path, site: Path) -> None:
    earlier = earlier_files(folder)
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    for name in sorted(files - earlier):
        if (folder / name).exists():
            raise DataError(
                _(
                    "{file} is in the way, and this command did not write it. Move it, and try again.",
                    file=folder / name,
                )
            )
    try:
        # Listed first, so that a copy which is cut short can be run again.
        _list(folder, files | earlier)
        for name in earlier - files:
            (folder / name).unlink(missing_ok=True)
            with suppress(OSError):
                os.removedirs((folder / name).parent)  # as far up as they are now empty
        shutil.copytree(site, folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
        _list(folder, files)
    except OSError as reason:
        raise DataError(
            _("Cannot write in {folder} ({reason}). Name another folder.", folder=folder, reason=reason)
        ) from None


def _list(folder: Path, files: set[str]) -> None:
    (folder / MANIFEST).write_text(json.dumps({"version": 1, "files": sorted(files)}, indent=0), "utf-8")
