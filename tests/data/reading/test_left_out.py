"""Words, notes and columns that a reader does not use are spoken of where they matter, and only there."""
# ruff: noqa: E501 (one table a line)

import re

import pytest

import demolab as dl
from demolab.errors import collected_warnings
from tests.data.reading.test_field_tables import (
    animals,
    cases,
    catches,
    census,
    counts,
    life,
    reading,
    suggested,
)


@pytest.mark.parametrize(
    ("read", "text", "rows"),
    cases(
        (animals, "days,fate (0 = died; 1 = survived) / 3,0 / 4,1", [[3, 1], [4, 0]]),
        (animals, "days,fate (alive=1 dead=0) / 3,0 / 4,1", [[3, 1], [4, 0]]),
        (animals, "days,status (1=dead) / 3,0 / 4,1", [[3, 0], [4, 1]]),
        (animals, "days,status (1=alive) / 3,0 / 4,1", [[3, 1], [4, 0]]),
        (animals, "dias;estado (1: morta, 2: viva) / 3;1 / 4;2", [[3, 1], [4, 0]]),
        (animals, "days;dead (1=yes, 0=no) / 3;0 / 4;1", [[3, 0], [4, 1]]),
        (animals, "days;dead (0=yes, 1=no) / 3;0 / 4;1", [[3, 1], [4, 0]]),
        (animals, "days;censored (1 = died) / 3;0 / 4;1", [[3, 0], [4, 1]]),
        (animals, "days;status (1=event, 0=censored) / 3;0 / 4;1", [[3, 0], [4, 1]]),
        (animals, "days;status (A=alive, D=dead) / 3;A / 4;D", [[3, 0], [4, 1]]),
        (animals, "time (days),died (0 or 1) / 3,0 / 4,1", [[3, 0], [4, 1]]),
        (animals, "time (days),dead (Y/N) / 3,N / 4,Y", [[3, 0], [4, 1]]),
        (animals, "Table 1. Hares / days,died / 3,0 / 4,1 / 1 = dead", [[3, 0], [4, 1]]),
        (animals, "id,sex,site,days,fate,notes / 1,F,a,3,dead,fox / 2,M,b,4,alive, / 3,F,a,9,dead,", [[3, 1], [4, 0], [9, 1]]),
        (animals, "days,status,vital / 3,1,dead / 4,0,alive", [[3, 1], [4, 0]]),
        (animals, "id,start,stop,event / A,0,3,0 / A,3,5,1", [[0, 3, 0], [3, 5, 1]]),
        (animals, "id,group,days,died / 1,a,3,0 / 1,b,5,1", [[3, 0, "a"], [5, 1, "b"]]),
        (animals, "age at capture,age last seen,died / 1,3,1", [[1, 3, 1]]),
        (animals, "start,end,died / 14/03/67,16/03/67,1 / 14/03/70,15/03/70,0", [[0, 2, 1], [1096, 1097, 0]]),
        (counts, "week,at risk (start of week),deaths (during the week) / Week 1,9,2 / Week 2,7,1", [[1, 9, 2], [2, 7, 1]]),
        (counts, "group,week,at risk,deaths / a,1,9,2 / b,1,5,0 / a,2,7,1 / b,2,5,3", [[1, 9, 2, "a"], [1, 5, 0, "b"], [2, 7, 1, "a"], [2, 5, 3, "b"]]),
        (catches, "Age (years),Catch (no. of fish),mean length / age1,99,20 / age2,30,25 / age3,9,28", [[1, 99], [2, 30], [3, 9]]),
        (life, "x,lx,mx,stage / 0,1,0,young / 1,0.5,2,adult / 2,0.2,2,adult /  / R0,1.4,, / T,1.29,,", [[0, 1, 0], [1, 0.5, 2], [2, 0.2, 2]]),
        (life, "x,nx,lx,dx,qx,Lx,Fx,mx / 0,80,1,40,0.5,60,0,0 / 1,40,0.5,40,1,20,120,3", [[0, 1, 0], [1, 0.5, 3]]),
        (life, "Age,Nx,Lx,Mx / 0,80,1,0 / 1,40,0.5,3", [[0, 1, 0], [1, 0.5, 3]]),
        (census, "year,count,effort / 2001,7,10 / 2002,8,10", [[2001, 7], [2002, 8]]),
        (animals, "start,end,died / 2001-01-01,2021-01-01,1 / 2015-01-01,2016-01-01,0", [[0, 7305, 1], [5113, 5478, 0]]),
        (census, "With 95% limits / site,year,count,observer / a,2001,7,Ana / a,2002,8,Ana / a,2003,9,Rui", [[2001, 7], [2002, 8], [2003, 9]]),
    ),
)  # fmt: skip
def test_what_is_understood_or_harmless_gets_no_warning(read, text, rows):
    assert reading(read, text) == (rows, "")


@pytest.mark.parametrize(
    ("read", "text", "says"),
    cases(
        (catches, "age,catch (kg) / 1,9", "'kg' was not understood"),
        (census, "year,count (thousands) / 2001,9", "'thousands' was not understood"),
        (life, "x,lx,mx (both sexes) / 0,1,0 / 1,0.5,2", "'both sexes' was not understood"),
        (census, "Counts in thousands / year,count / 2001,9", "Row 1 says 'Counts in thousands'"),
        (catches, "age,catch / 1,9 / 2,0 / 3,4 / 0 = not sampled", "Row 5 says '0 = not sampled'"),
        (catches, "age,catch / 1,62.5 / 2,25 / 3,12.5", "as percentages do"),
        (animals, "start (weeks),end (days),died / 1,30,1", "same units"),
        (animals, "days,died / 3,1 / 5,1 / 999,0", "Row 4, column A (days) has '999'"),
        (animals, "ring,days,died / A,3,1 / A,5,1", "'A' has more than one row"),
        (animals, "Schildkröte,days,died / A,1,0 / A,2,1 / B,1,0 / B,2,0 / C,1,0 / C,2,0", "more than one row"),
        (census, "island,year,count / a,2001,7 / b,2002,80 / a,2003,9", "differ in 'island' (a, b)"),
        (census, "site,year,count / 1,2001,7 / 1,2002,8 / 2,2003,90", "differ in 'site' (1, 2)"),
        (catches, "species,age / cod,1 / cod,2 / hake,1", "differ in 'species' (cod, hake)"),
        (animals, "turtle,week,died / 1,1,0 / 1,2,0 / 1,3,1 / 2,1,0 / 2,2,1 / 3,1,0 / 3,2,0", "more than one row"),
        (animals, "time,unit,died / 3,days,1 / 5,weeks,0", "'days', 'weeks' are read as if in the same units"),
        (animals, "start,end,died / 2020-01-01,2020-03-04,1 / 2020-01-01,9999-12-31,0 / 2020-01-02,2020-05-09,1", "'9999-12-31'. That is far"),
        (animals, "start,end,died / 2020-01-01,2020-03-04,1 / 1900-01-01,2020-04-01,0 / 2020-01-02,2020-05-09,1", "Row 3, column A (start) has '1900-01-01'. That is long before"),
        (census, "year,count,effort / 2001,7,10 / 2002,15,20", "'effort' differs between rows"),
        (census, "ano;contagem;horas de observação / 2001;7;10 / 2002;15;20", "differs between rows"),
        (catches, "id,age / a,2 / b,88 / c,3 / d,2", "'88'. That is far"),
        (catches, "year,age,catch / 2010,1,50 / 2010,2,30 / 2011,3,20", "differ in 'year'"),
        (census, "year,count,sex / 2010,4,F / 2011,60,M", "differ in 'sex'"),
        (life, "x,Lx,mx / 0,0.75,0 / 1,0.37,2", "below 1 at age 0"),
        (life, "x,lx,mx,fx / 0,1,0,0 / 1,0.5,2,4", "Only 'mx' is read, and not 'fx'"),
        (life, "x,lx,mx / 0,1,0 / 1,0.5,2 /  / adult,0.2,3", "Row 5 looks like data"),
    ),
)  # fmt: skip
def test_what_could_matter_gets_a_warning(read, text, says):
    assert says in reading(read, text)[1]


@pytest.mark.parametrize(
    ("read", "text", "asks", "first_answer_gives"),
    cases(
        (animals, "0 = died and 1 = lived or was censored / days,fate / 3,0 / 4,1", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "days,fate / 3,0 / 4,1 / Key: 1 alive; 0 dead", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "days,fate,key / 3,0,0=dead / 4,1,", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "days;fate (1=fledged, 0=failed) / 3;0 / 4;1", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "days;fate (1 = not dead) / 3;0 / 4;1", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "days,status,remark / 3,0,found dead / 4,1,alive at end", "which mean a death", [[3, 0], [4, 1]]),
        (animals, "tag,day,fate / A,1,alive / A,2,dead", "more than one row", [[1, 0], [2, 1]]),
        (animals, "age at tagging,days,died / 10,40,1", "time since tagging", [[10, 50, 1]]),
        (animals, "entry,exit,died / 10,4,1", "after the animal left", [[10, 14, 1]]),
        (animals, "days to death,days followed / 3, / ,8", "'days followed'", [[3, 1], [8, 0]]),
        (animals, "sex,on,off,code / T,2020-01-05,2020-01-06,DEAD / F,2020-01-05,2020-01-08,OK", "'off'", None),
        (catches, "year,age1,age2,age3 / 2019,9,5,2", "'catch': '2019'", [[1, 9], [2, 5], [3, 2]]),
        (catches, "age,n (%) / 1,60 / 2,40", "percentages", [[1, 60], [2, 40]]),
        (catches, "age,n / 1,60% / 2,40%", "a percentage", None),
        (catches, "age,n / 1,9 / 2,4 / 999,3", "'999'", [[1, 9], [2, 4], [999, 3]]),
        (counts, "age,N,D / 6 months,9,2 / 1 year,7,1", "not a number", None),
        (counts, "age,deaths / 0-4,3 / 2024-09-05,1", "Row 3, column A (age) has '2024-09-05'. That is a date", None),
        (counts, "diet,day,dead,lost / a,1,1,0 / a,2,0,3 / b,1,2,0", "earlier row", [[1, 4, 1, "a"], [2, 3, 0, "a"], [1, 2, 2, "b"]]),
        (life, "x,mx,lx,ASFR / 0,0.667,1,0 / 1,1.2,0.5,2 / 2,2,0.125,1", "death rate", [[0, 1, 0], [1, 0.5, 2], [2, 0.125, 1]]),
    ),
)  # fmt: skip
def test_what_would_likely_mislead_is_asked_about(read, text, asks, first_answer_gives):
    with pytest.raises(dl.DataError, match=re.escape(asks)) as caught:
        reading(read, text)
    if first_answer_gives:
        assert reading(read, text, **suggested(str(caught.value))[0])[0] == first_answer_gives


def test_years_lived_are_not_taken_for_survival():
    assert reading(life, "x,nx,Lx,mx / 0,80,60,0 / 1,40,20,3")[0] == [[0, 1, 0], [1, 0.5, 3]]


def test_an_unknown_sex_is_not_a_third_group():
    text = "sex,days,died / F,1,1 / ?,2,1 / M,3,1 / NA,4,0"
    rows, warned = reading(animals, text, columns={"group": "sex"})
    assert rows == [[1, 1, "F"], [3, 1, "M"]]
    assert "not known (?, NA): Row 3, Row 5" in warned


def test_an_estimator_names_an_animal_by_its_row_in_the_spreadsheet():
    table = animals("Hares\n\nentry,exit,died\n0,3,1\n\n2,2,0\n1,4,1\n")
    with collected_warnings() as warned:
        dl.kaplan_meier(table[1:])
    assert "never at risk: row 6 " in warned[0]


def test_the_account_lists_all_that_was_left_out():
    account = census("Otters\nyear,count,weather,\n2001,7,wet,x\nSource: a notebook\n").attrs["understood"]
    assert account[2:7] == [
        "'year' is read as year.",
        "'count' is read as count.",
        "Columns not used: weather, (D).",
        "Row 1 is left out, as a total or a note: 'Otters'.",
        "Row 4 is left out, as a total or a note: 'Source: a notebook'.",
    ]
