"""Read a column of fates as 1 for a death and 0 for an animal last seen alive."""

import re
from collections.abc import Iterable

import numpy as np

from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.headers import folded, readings
from demolab.data.reading.table import Table
from demolab.data.reading.values import is_blank
from demolab.errors import DataError
from demolab.language import _, listing

Codes = str | int | Iterable[str | int] | None


def _meaning(value: int, words: str) -> dict[str, int]:
    return dict.fromkeys(words.split(","), value)


_WORDS = _meaning(
    1, "dead,died,death,deceased,killed,predated,morta,morto,morte,morreu,obito,predada,predado"
) | _meaning(
    0,
    "alive,live,living,survived,lost,censored,right "
    "censored,missing,viva,vivo,sobreviveu,sobrevivente,perdida,"
    "perdido,perda,censurada,censurado,censura,desaparecida,desaparecido",
)
_FLAGS = _meaning(1, "1,true,t,yes,y,sim,verdadeiro") | _meaning(0, "0,false,f,no,n,nao,falso")
# Under these headings some authors write 1 for a death, and others for a censored animal.
_EITHER_WAY = {"cens", "censor", "censoring", "censura"}


def fates(table: Table, role: str, dead: Codes, alive: Codes) -> np.ndarray:
    """Under a heading such as "censored" or "alive" (the role "lost"), 1 and "yes" mean alive."""
    cells = table.cells(role)
    code_of = {cell: _code(cell) for cell in cells}
    codes = list(dict.fromkeys(code for cell, code in code_of.items() if not is_blank(cell)))
    deaths, survivals = _given(dead), _given(alive)
    if deaths & survivals:
        raise DataError(
            _("A fate cannot be both dead and alive: {codes}.", codes=listing(deaths & survivals))
        )
    stated = dict.fromkeys(survivals, 0) | dict.fromkeys(deaths, 1)
    meaning = _WORDS | stated
    rest = [code for code in codes if code not in meaning]
    if (
        len(rest) == 1
        and len(codes) <= 2
        and bool(deaths) != bool(survivals)
        and _is_the_other(rest[0], stated, codes)
    ):
        meaning[rest[0]] = int(not deaths)
    elif (
        not any(code in _FLAGS or code.isdigit() for code in stated)
        and not readings(table.heading(role)) & _EITHER_WAY
    ):
        meaning = {code: flag if role == "died" else 1 - flag for code, flag in _FLAGS.items()} | meaning

    for index, cell in enumerate(cells):
        if is_blank(cell):
            raise table.fault(role, index, _("Every animal needs a fate: write dead or alive."))
        if code_of[cell] not in meaning:
            raise table.fault(
                role,
                index,
                _(
                    "The fates in this column are {codes}, and it is not clear which mean a death. "
                    "Correct the cell, or say so with the arguments dead and alive, as in dead=2, alive=1.",
                    codes=listing(codes),
                ),
            )
    for fate, words in (
        (1, _("Counted as deaths: {codes}.", codes=listing(c for c in codes if meaning[c] == 1))),
        (0, _("Counted as last seen alive: {codes}.", codes=listing(c for c in codes if meaning[c] == 0))),
    ):
        if any(meaning[code] == fate for code in codes):
            table.understood.append(words)
    return np.array([meaning[code_of[cell]] for cell in cells])


def _is_the_other(code: str, stated: dict[str, int], codes: list[str]) -> bool:
    """With two codes, naming one settles both, unless the name given is in neither and may be a typo."""
    return any(other in stated for other in codes) or (code.isdigit() and all(map(str.isdigit, stated)))


def _code(cell: Cell) -> str:
    return re.sub(r"(?<=^\d)[.,]0+$", "", folded(shown(cell)).removeprefix("'"))


def _given(codes: Codes) -> set[str]:
    if codes is None:
        return set()
    return {
        _code(str(code))
        for code in (codes if isinstance(codes, Iterable) and not isinstance(codes, str) else [codes])
    }
