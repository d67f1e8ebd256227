"""Read a column of fates as 1 for a death and 0 for an animal last seen alive."""

import re
from collections.abc import Iterable

import numpy as np

from demolab.data.reading.doubts import Answers
from demolab.data.reading.grids import Cell, shown
from demolab.data.reading.headers import WORDS, folded, readings
from demolab.data.reading.table import Table
from demolab.data.reading.values import is_blank
from demolab.errors import DataError
from demolab.language import _, listing

Codes = str | int | Iterable[str | int] | None


_WORDS = dict.fromkeys(WORDS["dead"], 1) | dict.fromkeys([*WORDS["alive"], "right censored"], 0)
_FLAGS = dict.fromkeys(WORDS["yes"], 1) | dict.fromkeys(WORDS["no"], 0)
# Under these headings some authors write 1 for a death, and others for a censored animal.
_EITHER_WAY = {"cens", "censor", "censoring", "censura"}


def meanings(table: Table, role: str, dead: Codes, alive: Codes) -> dict[str, int | None]:
    """Each code in the column, "" for a blank, with 1 for a death, 0 for alive, or None if it is unclear.

    Under a heading such as "censored" or "alive" (the role "lost"), 1 and "yes" mean alive.
    """
    every = list(dict.fromkeys(map(_code, dict.fromkeys(table.cells(role)))))
    deaths, survivals = _given(dead), _given(alive)
    if deaths & survivals:
        raise DataError(
            _("A fate cannot be both dead and alive: {codes}.", codes=listing(deaths & survivals))
        )
    usual = {code: flag if role == "died" else 1 - flag for code, flag in _FLAGS.items()}
    stated = dict.fromkeys(survivals, 0) | dict.fromkeys(deaths, 1)
    if not any(stated):
        key = _key(table.heading(role), every, usual, strict=True)
        stated |= {code: fate for code, fate in key.items() if fate is not None}
    meaning, codes = _WORDS | stated, [code for code in every if code]
    stated.pop("", None)
    rest = [code for code in codes if code not in meaning]
    if (
        len(rest) == 1
        and len(codes) <= 2
        and len(set(stated.values())) == 1
        and _is_the_other(rest[0], stated, codes)
    ):
        meaning[rest[0]] = 1 - max(stated.values())
    elif (
        not any(code in _FLAGS or code.isdigit() for code in stated)
        and not readings(table.heading(role)) & _EITHER_WAY
        and not _contrary_key(table, role, every, usual)
        # Beside a 2, a 1 may mean anything.
        and not any(code.isdigit() and code not in _FLAGS for code in rest)
    ):
        meaning = usual | meaning
    return {code: meaning.get(code) for code in every}


def _key(text: str, codes: list[str], usual: dict[str, int], *, strict: bool) -> dict[str, int | None]:
    """What words such as "0 = dead" or "dead = 0" say of each code. Unless `strict`, "0 dead" counts too."""
    text, code = folded(text), "|".join(re.escape(code) for code in codes[:30] if code and code not in _WORDS)
    parts = re.split(rf"(?<![\w./-])({code or '(?!)'})(?![\w/]|\.\d)", text)
    before, found, after = parts[:-1:2], parts[1::2], parts[2::2]
    backwards = all(words.rstrip().endswith("=") for words in before)
    key: dict[str, int | None] = {}
    for code, phrase in zip(found, before if backwards else after, strict=True):
        if backwards or not strict or phrase.lstrip().startswith(("=", ":")):
            words = re.findall(r"[a-z]+", re.split(r"[(:,;]", phrase)[-1] if backwards else phrase)[:3]
            said = {_WORDS[word] for word in words if word in _WORDS}
            if words[:1] in (["yes"], ["no"], ["sim"], ["nao"], ["true"], ["false"]) and not said:
                said = {usual[words[0]]}
            elif {"no", "not", "nao"} & set(words):
                said = set()
            key[code] = said.pop() if len(said) == 1 else None
    return key


def _contrary_key(table: Table, role: str, codes: list[str], usual: dict[str, int]) -> bool:
    """Whether the heading explains 0 and 1 in unknown words, or a note has them the other way round."""
    flags, heading = [code for code in codes if code in usual], table.heading(role)
    texts = [heading, *(text for _place, text in table.notes())]
    for column in table.unused():  # one that gives the fates in words is a key too
        if not re.search("tag|collar|ring|band|anilha", table.headings[column].lower()):  # a lost tag is not
            pairs = set(zip(table.cells(role), table.cells_of(column), strict=True))
            texts += [f"{_code(flag)} {shown(words)}" for flag, words in pairs if len(pairs) == len(flags)]
    said = [pair for text in texts for pair in _key(text, flags, usual, strict=False).items()]
    contrary = any(fate not in (None, usual[code]) for code, fate in said)
    return contrary or bool(_key(heading, flags, usual, strict=True))


def fates(table: Table, role: str, dead: Codes, alive: Codes) -> np.ndarray:
    meaning = meanings(table, role, dead, alive)
    code_of = {cell: _code(cell) for cell in set(table.cells(role))}
    codes = [code_of[cell] for cell in table.cells(role)]
    deaths, survivals, unclear = ([c for c in meaning if meaning[c] == fate] for fate in (1, 0, None))
    if unclear:
        problem = _(
            "The fates in this column are {codes}, and it is not clear which mean a death.",
            codes=listing(map(repr, meaning), most=20),
        )
        raise table.fault(role, codes.index(unclear[0]), problem, _answers(deaths, survivals, unclear))
    if deaths:
        table.understood.append(_("Counted as deaths: {codes}.", codes=listing(c or "''" for c in deaths)))
    if survivals:
        listed = listing(c or "''" for c in survivals)
        table.understood.append(_("Counted as last seen alive: {codes}.", codes=listed))
    return np.array([meaning[code] for code in codes])


def holds_fates(cells: list[Cell], *, in_words: bool = False) -> bool:
    """Whether a column has words such as "alive", or else nothing but flags such as 0 and 1."""
    codes = set(map(_code, set(cells))) - {""}
    return bool(codes & _WORDS.keys()) or (not in_words and bool(codes) and codes <= _FLAGS.keys())


def _answers(deaths: list[str], survivals: list[str], unclear: list[str]) -> Answers:
    """One or two unclear codes can be shared out in two ways; more are left to the user."""
    if len(unclear) == 1:
        ways = [([], unclear), (unclear, [])] if deaths else [(unclear, []), ([], unclear)]
    elif len(unclear) == 2 and not deaths + survivals:
        low, high = sorted(unclear)
        ways = [([high], [low]), ([low], [high])]
    else:
        return {_("Put lists of your codes in place of the dots"): {"dead": ..., "alive": ...}}

    def written(codes: list[str]) -> Codes:
        plain = [int(code) if re.fullmatch(r"[0-9]", code) else code for code in codes]
        return plain[0] if len(plain) == 1 else plain

    answers = {}
    for dead, alive in ways:
        code = (dead or alive)[0]
        if dead:
            words = _("{code!r} means dead", code=code) if code else _("An empty cell means dead")
        else:
            words = _("{code!r} means alive", code=code) if code else _("An empty cell means alive")
        answers[words] = {"dead": written(deaths + dead), "alive": written(survivals + alive)}
    return answers


def _is_the_other(code: str, stated: dict[str, int], codes: list[str]) -> bool:
    """With two codes, naming one settles both, unless the name given is in neither and may be a typo."""
    return any(other in stated for other in codes) or (code.isdigit() and all(map(str.isdigit, stated)))


def _code(cell: Cell) -> str:
    if is_blank(cell) and cell != "?":  # a fate in doubt is not the same as none noted
        return ""
    return re.sub(r"(?<=^\d)[.,]0+$", "", folded(shown(cell)).removeprefix("'"))


def _given(codes: Codes) -> set[str]:
    listed = codes if isinstance(codes, Iterable) and not isinstance(codes, str) else [codes]
    return {_code(str(code)) for code in listed if code is not None}
