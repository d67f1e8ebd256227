"""What a column's heading means. The words themselves are in words.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from demolab.language import _


class Names(NamedTuple):
    """Headings for one column. A `vague` one counts only if there is no clear one, a `faint` one last."""

    clear: frozenset[str]
    vague: frozenset[str]
    faint: frozenset[str]


Vocabulary = Mapping[str, Names]


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _vocabulary(kind: str) -> Vocabulary:
    lists = {role: _FILE["shared"][role] if own == "shared" else own for role, own in _FILE[kind].items()}
    return {role: Names(*map(_set, [*tiers, "", "", ""][:3])) for role, tiers in lists.items()}


_FILE = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))
ANIMALS, COUNTS, CATCHES, LIFE_TABLE, CENSUS = map(
    _vocabulary, ("animals", "counts", "catches", "life_table", "census")
)
QUADRATS, RECAPTURES = _vocabulary("quadrats"), _vocabulary("recaptures")
WORDS = {name: _set(words) for name, words in _FILE["words"].items()}
UNITS = {word: unit for unit, words in _FILE["units"].items() for word in words.split()}
TIMES = WORDS["times"].union(UNITS)
MEASURES = TIMES | WORDS["numbers"]
IDENTIFIERS = WORDS["names"] | WORDS["row_numbers"]
# An age with a word beside it, as in "age1" or "3 weeks".
_UNIT = "|".join(TIMES | {"x", "class", "classe"})
WITH_UNIT = re.compile(rf"(?:(?:{_UNIT})[ ._]*)*(\d[\d.,+–-]*) ?(?:{_UNIT})?", re.IGNORECASE)


def folded(text: str) -> str:
    """Without case, accents or subscripts."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).casefold().strip()


@lru_cache(maxsize=4096)
def words_of(heading: str) -> tuple[str, ...]:
    words = re.findall(r"[a-z0-9]+", folded(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading[:200])))
    if words == ["a", "x"]:
        return ("ax",)
    return tuple([word for word in words if word not in WORDS["fillers"]] or words)


@lru_cache(maxsize=4096)
def readings(heading: str) -> frozenset[str]:
    """A heading as it stands, without its units, without words such as "age" too, and any "(lx)" in it."""
    words = words_of(without_brackets(heading))
    forms = ([word for word in words if word not in dropped] for dropped in ((), UNITS, MEASURES))
    symbols = [] if "log" in words else re.findall(r" (\([a-z]x\))", folded(heading).replace("_", ""))
    return frozenset(symbols).union("".join(form) for form in forms if form)


def without_brackets(heading: str) -> str:
    return re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", heading[:200])


def tells_time(heading: str) -> bool:
    return not TIMES.isdisjoint(words_of(heading))


def wording(role: str) -> str:
    """What a column holds, in the user's terms."""
    return {
        "entry": _("age or date at tagging"),
        "exit": _("age or date when last seen"),
        "died": _("fate"),
        "death": _("age or date at death"),
        "lost": _("lost or censored"),
        "duration": _("time followed since tagging"),
        "born": _("year or date of birth"),
        "frequency": _("number of animals in the row"),
        "group": _("group"),
        "age": _("age"),
        "at_risk": _("number alive at the start of the age"),
        "deaths": _("deaths"),
        "survivors": _("number alive after the deaths"),
        "added": _("animals added during the age"),
        "catch": _("number caught"),
        "lx": _("survival from birth (lx)"),
        "sx": _("survival to the next age (Sx)"),
        "mx": _("daughters per female (mx)"),
        "offspring": _("daughters of the whole cohort"),
        "quadrat": _("the quadrat's name"),
        "marked": _("marked before the catch"),
        "newly_marked": _("newly marked in the catch"),
        "caught": _("number caught"),
        "recaptured": _("caught with a mark"),
        "year": _("year"),
        "count": _("number counted"),
    }[role]
