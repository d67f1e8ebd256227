"""The site's own fonts, cut down to the characters in use, so that no font host is asked."""

import html
from importlib.util import find_spec
from pathlib import Path

from demolab.files import write_missing
from demolab.language import DECIMAL_MARKS
from demolab.site import reuse

# The package that carries each font. All are under the SIL Open Font License.
FONTS = {
    "text": ("font_source_sans_pro", "files/SourceSansPro-Regular.ttf"),
    "text-italic": ("font_source_sans_pro", "files/SourceSansPro-It.ttf"),
    "text-bold": ("font_source_sans_pro", "files/SourceSansPro-Semibold.ttf"),
    "heading": ("font_source_serif_pro", "files/SourceSerifPro-Semibold.ttf"),
    # MathML needs a font with a MATH table, and most phones have none.
    "math": ("ziamath", "fonts/STIXTwoMath-Regular.ttf"),
}
# What is typed or worked out later, and the italic letters that a browser puts in formulas by itself.
LATIN, GREEK, PLANCK = range(0x20, 0x100), range(0x391, 0x3CA), 0x210E
ITALIC = [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C), PLANCK]
SIGNS = "√‾−–—‘’“”…≈≤≥"
# The licence asks that a changed font keep these notices, and drop its name.
COPYRIGHT, FAMILY, FULL_NAME, POSTSCRIPT_NAME, LICENCE, LICENCE_ADDRESS = 0, 1, 4, 6, 13, 14


def write(site: Path) -> None:
    pages = [page for language in DECIMAL_MARKS for page in (site / language).rglob("*.html")]
    used = {ord(letter) for page in pages for letter in set(html.unescape(page.read_text("utf-8")) + SIGNS)}
    used |= {*LATIN, *GREEK, *ITALIC}
    made_from = reuse.digest(reuse.libraries(), Path(__file__).read_bytes(), sorted(used))
    reuse.reused(f"fonts-{made_from}", site / "fonts", lambda folder: _cut_down(folder, used))


def copy_whole(site: Path) -> None:
    """Quicker, for a page served from this machine. A browser goes by a font's content, not by its name."""
    write_missing(site / "fonts", {Path(f"{name}.woff"): _original(name).read_bytes() for name in FONTS})


def _original(name: str) -> Path:
    package, file = FONTS[name]
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent / file


def _cut_down(folder: Path, used: set[int]) -> None:
    from fontTools import subset

    names = [FAMILY, FULL_NAME, POSTSCRIPT_NAME]
    options = subset.Options(
        flavor="woff", hinting=False, name_IDs=[COPYRIGHT, LICENCE, LICENCE_ADDRESS, *names]
    )
    options.layout_features += ["ssty", "tnum", "dtls", "flac"]
    options.drop_tables += ["FFTM", "meta"]
    for name in FONTS:
        with subset.load_font(str(_original(name)), options) as font:
            cutter = subset.Subsetter(options)
            cutter.populate(unicodes=used)
            cutter.subset(font)
            for record in font["name"].names:
                if record.nameID in names:
                    record.string = f"demolab-{name}"
            subset.save_font(font, str(folder / f"{name}.woff"), options)
