"""What a column's heading means, in English, in Portuguese, in the course's symbols, in R and lifelines."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple


class Names(NamedTuple):
    """Headings for one column. A `vague` one counts only if the table has no clear one."""

    clear: frozenset[str]
    vague: frozenset[str]


Vocabulary = Mapping[str, Names]

_FILLERS = {
    "a",
    "ao",
    "at",
    "da",
    "das",
    "de",
    "do",
    "dos",
    "em",
    "in",
    "na",
    "nas",
    "of",
    "on",
    "por",
    "the",
}
_UNIT_NAMES = (
    "day days dia dias week weeks wk wks semana semanas month months mes meses year years yr yrs ano anos"
)
_MEASURE_NAMES = "age idade date data time tempo n no nr num number numero"
_UNITS, _MEASURES = set(_UNIT_NAMES.split()), set(_MEASURE_NAMES.split())


def folded(text: str) -> str:
    """Without case, accents or subscripts."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).casefold().strip()


@lru_cache(maxsize=4096)
def readings(heading: str) -> frozenset[str]:
    """A heading as it stands, without its units, and without words such as "age" or "number" too."""
    bare = re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", heading[:200])
    words = re.findall(r"[a-z0-9]+", folded(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", bare)))
    words = [word for word in words if word not in _FILLERS] or words
    forms = (words, [w for w in words if w not in _UNITS], [w for w in words if w not in _UNITS | _MEASURES])
    return frozenset("".join(form) for form in forms if form)


def _names(clear: str, vague: str = "") -> Names:
    """Each name is written with its words run together."""
    return Names(frozenset(clear.split()), frozenset(vague.split()))


_AGE = _names(
    "age ages ageclass agegroup idade idades classeetaria classeidade grupoetario",
    "x class classe time tempo t week semana month mes day dia year ano",
)
_GROUP = _names("group groups grupo grupos treatment tratamento strata stratum")

ANIMALS = {
    "entry": _names(
        "entry enter entered start tstart begin time0 time1 t0 tagged tagging marked marking collared "
        "collaring release released firstseen entrada inicio inicial marcacao marcada marcado libertacao",
        "capture captured captura",
    ),
    "exit": _names(
        "exit stop tstop end time2 futime duration durations lastseen lastobserved survivaltime "
        "saida fim final duracao ultimaobservacao ultimoregisto temposobrevivencia",
        "t time times tempo age idade day days dias week weeks semanas months meses years anos",
    ),
    "died": _names(
        "died dead death deaths fate status event events observed eventobserved outcome "
        "morte morta morto morreu obito destino estado evento desfecho situacao",
        "e d delta",
    ),
    "lost": _names(
        "lost loss censored censoring censor cens rightcensored rightcensoring alive survived "
        "censura censurada censurado censuradireita perda perdida perdido viva vivo sobreviveu"
    ),
    "group": _GROUP,
}
COUNTS = {
    "age": _AGE,
    "at_risk": _names("risk atrisk nrisk nx ni risco", "n alive vivos number numero"),
    "deaths": _names(
        "deaths death died dead dx di event events nevent observed mortes mortos mortas obitos", "d"
    ),
}
CATCHES = {
    "age": _AGE,
    "catch": _names(
        "catch catches caught cx ci fishcaught captura capturas capturados peixescapturados",
        "c n nx count counts number numero freq frequency frequencia fish peixes contagem cpue",
    ),
}
LIFE_TABLE = {
    "age": _AGE,
    "lx": _names("lx survivorship sobrevivenciaacumulada", "l"),
    "sx": _names("sx px survivalrate taxasobrevivencia", "s"),
    "mx": _names("mx fertility fertilidade daughters filhas", "m bx fx fecundity fecundidade"),
}
CENSUS = {
    "year": _names("year years ano anos", "t time tempo"),
    "count": _names(
        "count counts census abundance population populationsize nt contagem censo recenseamento abundancia "
        "populacao efetivo efectivo",
        "n number numero size total animals animais individuals individuos females femeas",
    ),
}

# Headings of a column that only numbers the animals.
IDENTIFIERS = _names(
    "id ids animal animalid individual bird tag ring subject codorniz ave individuo anilha n no number numero"
).clear
