"""The site's own fonts, cut down to the characters in use, so that no font host is asked."""

import html
from importlib.util import find_spec
from pathlib import Path

from fontTools import subset

from demolab.language import DECIMAL_MARKS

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
    names = [FAMILY, FULL_NAME, POSTSCRIPT_NAME]
    options = subset.Options(
        flavor="woff", hinting=False, name_IDs=[COPYRIGHT, LICENCE, LICENCE_ADDRESS, *names]
    )
    options.layout_features += ["ssty", "tnum", "dtls", "flac"]
    options.drop_tables += ["FFTM", "meta"]
    (site / "fonts").mkdir()
    for name, (package, file) in FONTS.items():
        spec = find_spec(package)
        assert spec and spec.origin
        with subset.load_font(str(Path(spec.origin).parent / file), options) as font:
            cutter = subset.Subsetter(options)
            cutter.populate(unicodes=[*used, *LATIN, *GREEK, *ITALIC])
            cutter.subset(font)
            for record in font["name"].names:
                if record.nameID in names:
                    record.string = f"demolab-{name}"
            subset.save_font(font, str(site / "fonts" / f"{name}.woff"), options)
