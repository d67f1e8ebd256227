"""Regenerate and re-execute the notebooks, for committing: `python -m tools.refresh [PART OF A NAME ...]`.

Read the diff afterwards. An output that changed for no reason that you know is a regression.
"""

import argparse
import shutil

import nbformat

from demolab.course import editions, running
from demolab.course.course import OURS
from demolab.language import using_language
from tools.catalogues import LANGUAGES
from tools.editions import Kept, all_notebooks, templates
from tools.pictures import keep_unchanged_pictures

METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def refresh(kept: Kept, *, run: bool) -> None:
    with using_language(kept.language):
        notebook = (running.executed if run else running.with_outputs)(kept.lesson, kept.notebook)
        if kept.path.exists():
            keep_unchanged_pictures(notebook, nbformat.read(kept.path, 4))
        is_source = kept.path == kept.lesson.sources()[0].path
        notebook.metadata = nbformat.from_dict(METADATA | ({} if is_source else {editions.GENERATED: True}))
        kept.path.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(running.stamped(kept.lesson, notebook), kept.path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=[""])
    parser.add_argument("--english", action="store_true", help="leave the other editions for later")
    parser.add_argument(
        "--prose", action="store_true", help="run a notebook only if its own code or data changed"
    )
    options = parser.parse_args()
    languages = [] if options.english else LANGUAGES
    for target, original in templates(languages):
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(original, target)
    for kept in all_notebooks(languages, options.parts):
        print(kept.path.relative_to(OURS).as_posix(), flush=True)
        refresh(kept, run=not options.prose)


if __name__ == "__main__":
    main()
