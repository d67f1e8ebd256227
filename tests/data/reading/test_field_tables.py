"""Tables as people keep them. All are invented, and each expected reading is worked out from the text."""
# ruff: noqa: E501 (one table a line)

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import demolab as dl
from demolab.errors import collected_warnings

animals, counts, catches = dl.read_animals, dl.read_counts, dl.read_catches
life, census = dl.read_life_table, dl.read_census


def reading(read, text, **options):
    """The rows, and all that was warned of. In the texts here, " / " ends a line."""
    with collected_warnings() as warnings:
        table = read(text.replace(" / ", "\n") + "\n", **options)
    return table.to_numpy().tolist(), "\n".join(warnings)


def suggested(message):
    """Each line of Python in a message that is ready to paste."""
    return [eval(f"dict({code})") for code in re.findall(r" → (.*)", message) if "..." not in code]


def cases(*rows):
    return [pytest.param(*row, id=row[1][:50]) for row in rows]


@pytest.mark.parametrize(
    ("read", "text", "rows", "says"),
    cases(
        # R's row names, and spaces
        (census, '"year";"N" / "1";2011;40 / "2";2012;44', [[2011, 40], [2012, 44]], ""),
        (census, '"year","N" / "a",2011,40 / "b",2012,44', [[2011, 40], [2012, 44]], ""),
        (census, '"year" "N" / "7" 2011 40 / "9" 2012 44', [[2011, 40], [2012, 44]], ""),
        (census, "year\tN / 1\t2011\t40 / 2\t2012\t44", [[2011, 40], [2012, 44]], "row names"),
        (census, "year\tN / 1\t40\tcold / 2\t44", [[1, 40], [2, 44]], ""),
        (census, '"","year","N" / "1",2011,40 / "2",2012,44', [[2011, 40], [2012, 44]], ""),
        (catches, "  age   catch /   2,5    90 /  3,5     5", [[2.5, 90], [3.5, 5]], ""),
        (animals, "age dead / 3 1 / 4 0", [[3, 1], [4, 0]], ""),
        # animals
        (animals, "time,status,n / 1,1,2 / 4,0,0 / 5,0,1", [[1, 1], [1, 1], [5, 0]], "3 in all"),
        (animals, "freq,time,status / 1,3,1 / 2,4,0", [[3, 1], [4, 0], [4, 0]], "3 in all"),
        (animals, "time,status,n / 3,1,2 / 4,0,1 / 5,0,3", [[3, 1], [4, 0], [5, 0]], "number of animals in the row"),
        (animals, "n,time,status / 101,3,1 / 107,4,0", [[3, 1], [4, 0]], ""),
        (animals, 'time,status,n / 3,1,"1,001" / 4,1,"2.0"', [[3, 1]] * 1001 + [[4, 1]] * 2, "1003 in all"),
        (animals, "time,status,n / 3,1,4 / 3,1,2", [[3, 1], [3, 1]], "'n' could be the column for: number of animals"),
        (animals, "time,status,sex,n / 3,1,F,3 / 3,1,M,2", [[3, 1]] * 5, "5 in all"),
        (animals, "id,time,status,count / A,3,1,4 / B,5,0,2", [[3, 1], [5, 0]], "'count' could be the column for: number of animals"),
        (animals, "time,status,number / 1,1,11 / 2,1,12 / 3,1,15 / 4,0,17", [[1, 1], [2, 1], [3, 1], [4, 0]], "number of animals in the row"),
        (animals, "time,status,frequency / 3,1,150.12 / 5,0,151.34", [[3, 1], [5, 0]], ""),
        (animals, "freq,time,status / 151340,3,1 / 150120,5,0", [[3, 1], [5, 0]], ""),
        (animals, "time,status,n / 3,1,1 / 4,1,2 / 5,0,3 / 6,1,4 / 7,0,5", [[3, 1], [4, 1], [5, 0], [6, 1], [7, 0]], ""),
        (animals, "time,status,number / 3,1,101 / 4,1,102 / 5,0,107 / 6,1,110 / 7,0,111", [[3, 1], [4, 1], [5, 0], [6, 1], [7, 0]], ""),
        (animals, "age,died,site,temperature,born / 3,1,1,12,2019 / 5,0,3,14,2017", [[3, 1], [5, 0]], ""),
        (animals, "entry,exit,died,eggs / 1,3,1,9 / 2,5,0,4", [[1, 3, 1], [2, 5, 0]], ""),
        (animals, "tagged,died,lost / 1,3,? / 1,?,7", [[1, 3, 1], [1, 7, 0]], ""),
        (animals, "days,dead,infected / 3,1,yes / 5,1,no", [[3, 1], [5, 1]], "differ in 'infected'"),
        (animals, "days,dead,tag lost / 3,1,1 / 5,1,0 / 6,0,0", [[3, 1], [5, 1], [6, 0]], "differ in 'tag lost'"),
        (animals, "id,age,died,surveys / A,3,1,2 / B,5,0,1", [[3, 1], [5, 0]], "at tagging"),
        (animals, "time,status,n / 1,1,1 / 2,1,2 / 3,1,3 / 4,0,5", [[1, 1]] + [[2, 1]] * 2 + [[3, 1]] * 3 + [[4, 0]] * 5, "11 in all"),
        (animals, "born,died,age at death / 1850,1920,69", [[69, 1]], "from birth to its death"),
        (animals, "time,status,weight / 3,1,210 / 5,0,340", [[3, 1], [5, 0]], ""),
        (animals, "nascimento;ano de falecimento / 1850;1920", [[70, 1]], "counted from"),
        (animals, "start,end,died / 44226,44229,1 / 44227,44227.5,0", [[0, 3, 1], [1, 1.5, 0]], ""),
        (animals, "exit,died,group / 1,1,e\u0301 / 2,1,é", [[1, 1, "é"], [2, 1, "é"]], ""),
        (catches, "group,age,n / a,1,9 / b,1,7 / Total,2,16 / ```", [[1, 9, "a"], [1, 7, "b"]], ""),
        (catches, "group,age,n / a,1,9 / b,1,7 / Total,1,5", [[1, 9, "a"], [1, 7, "b"], [1, 5, "Total"]], ""),
        (animals, "time,status,count / 3,1,2.5 / 4,0,9", [[3, 1], [4, 0]], ""),
        (animals, "time,status,larvae / 1,1,40 / 2,1,9 / 2,0,5", [[1, 1], [2, 1], [2, 0]], "'larvae' could be the column for: number of animals"),
        (animals, "id,age,fate,tracked / A,3,dead,90 / B,4,alive,70", [[3, 1], [4, 0]], "'tracked' could be"),
        (animals, "id,age,fate,weight / A,3,dead,90 / B,4,alive,70", [[3, 1], [4, 0]], ""),
        (animals, "age at death / 4 / 7", [[4, 1], [7, 1]], "from birth to its death"),
        (animals, "Cemetery / Lifespan (years),sex / 4,0 / 7,1", [[4, 1], [7, 1]], "from birth to its death"),
        (animals, "age,days to death / 3,210", [[210, 1]], "from birth to its death"),
        (animals, "age at death / 4 / > 7", [[4, 1], [7, 0]], ""),
        (animals, "lifespan,censored / 4,0 / 7,1", [[4, 1], [7, 0]], ""),
        (animals, "age at death,censored / 4, / 7,", [[4, 1], [7, 1]], ""),
        (animals, "born,died / 1840,1910 / 1900,1900", [[70, 1], [0, 1]], "counted from 'born'"),
        (animals, "age,birth year,death year / 1,1840,1910", [[70, 1]], "counted from"),
        (animals, "nascimento;óbito / 2020-01-01;2020-02-01", [[31, 1]], "counted from"),
        (animals, "birth year,time,status / 1990,3,1 / 1991,4,0", [[3, 1], [4, 0]], ""),
        (animals, "dob,start,end,died / 2020-01-01,2021-01-01,2021-01-03,1", [[0, 2, 1]], ""),
        (animals, "start,end,died / 20210130,20210202,1", [[0, 3, 1]], ""),
        (animals, "start,end,died / 30JAN2021,02FEB2021,1", [[0, 3, 1]], ""),
        (animals, "tagged,Fate Date,Fate / 2021-01-01,2021-01-05,dead / 2021-01-01,2021-01-09,alive", [[0, 4, 1], [0, 8, 0]], ""),
        (animals, "start,died,end,status / 2021-01-01,2021-01-05,2021-01-09,dead / 2021-01-01,,2021-01-09,alive", [[0, 4, 1], [0, 8, 0]], ""),
        (animals, "start,mort_date,censor_date,end / 2021-01-01,2021-01-05,,2021-01-09 / 2021-01-01,,2021-01-03,2021-01-09 / 2021-01-01,,,2021-01-09", [[0, 4, 1], [0, 2, 0], [0, 8, 0]], ""),
        (animals, "time,status,death date / 3,1,2021-01-05 / 4,0,", [[3, 1], [4, 0]], ""),
        (animals, "group,exit,died / a,1,1 / ,2,0 / b,3,1", [[1, 1, "a"], [2, 0, "a"], [3, 1, "b"]], "group above"),
        (animals, "group,exit,died / a,1,1 / ,2,0 / b,3,1 / ,4,1 / a,5,1 / ,6,1", [[1, 1, "a"], [2, 0, "a"], [3, 1, "b"], [4, 1, "b"], [5, 1, "a"], [6, 1, "a"]], "group above"),
        (animals, "day,fate,number of animals / 1,dead,2 / 2,alive,3", [[1, 1]] * 2 + [[2, 0]] * 3, "5 in all"),
        (animals, "time,lost in year / 3,1 / 4,0", [[3, 0], [4, 1]], ""),
        (animals, "time,died in year / 3,1 / 4,0", [[3, 1], [4, 0]], ""),
        (animals, "time,status,censor date,last alive / 3,1,,2021-01-02 / 4,0,2021-01-05,", [[3, 1], [4, 0]], ""),
        (animals, "time,status,date alive / 3,1,2021-01-02", [[3, 1]], ""),
        (animals, "time status / 1 5 dead / 2 7 alive", [[5, 1], [7, 0]], "row names"),
        # counts
        (counts, "age at death,number / 1,4 / 2,2", [[1, 6, 4], [2, 2, 2]], "start with 6"),
        (counts, "year,age,N / 1996,0,10 / 1997,1,8", [[0, 10, 2]], "one cohort"),
        (counts, "week,alive,dead / 1,18,2 / 2,13,5", [[1, 20, 2], [2, 18, 5]], "after each row's"),
        (counts, "week,alive,dead / 1,20,2 / 2,18,5", [[1, 20, 2], [2, 18, 5]], ""),
        (counts, "week,alive,dead,lost / 2,3,4,1 / 1,8,2,0", [[2, 8, 4], [1, 10, 2]], "after each row's"),
        (counts, "x,Nx,Dx / 1,9,0 / 2,7,2", [[1, 9, 0], [2, 7, 2]], ""),
        (counts, "x,Dx,Cx,Ax,Nx / 2,0,0,0,10 / 3,1,1,1,8 / 4,2,0,0,7", [[2, 10, 0], [3, 10, 1], [4, 9, 2]], "after each row's"),
        (counts, "day,alive / 0,20 / 1,NA / 2,13 / 5,0", [[0, 20, 7], [2, 13, 13]], "Row 3"),
        (counts, "age,0,1,2 / survivors,9,5,4", [[0, 9, 4], [1, 5, 1]], "one cohort"),
        (counts, "x,ax,lx / 0,10,1 / 1,5,0.5 / 2,1,0.1", [[0, 10, 5], [1, 5, 4]], "one cohort"),
        (counts, "day,alive,lost / 0,20,3 / 1,15,", [[0, 20, 2]], "one cohort"),
        (counts, "age,deaths / 0-4,3 / 5-9,1", [[0, 4, 3], [5, 1, 1]], "its start"),
        (counts, "week,dead,lost / 2,1,4 / 1,2,", [[2, 5, 1], [1, 7, 2]], "start with 7"),
        (counts, "age,N,D / (years),(at risk),(deaths) / 1,9,2", [[1, 9, 2]], ""),
        (counts, "age,N,D / x = 0,Nx = 1,Dx = 2 / 1,9,2", [[1, 9, 2]], ""),
        (counts, "Age,Number,Number / ,at risk,dead / 1,9,2", [[1, 9, 2]], ""),
        (counts, "day,alive,dead so far / 0,20,0 / 1,18,2 / 2,15,5", [[0, 20, 2], [1, 18, 3]], "one cohort"),
        (counts, "week,N,dead / 1,20,2 / 2,20,3 / 3,20,1", [[1, 20, 2], [2, 20, 3], [3, 20, 1]], "never falls"),
        (counts, "age,N,dead / 1,20,4 / 2,25,9 / 3,20,19", [[1, 20, 4], [2, 25, 9], [3, 20, 19]], "'dead' never falls"),
        (counts, "week,N,dead / 1,20,2 / 2,18,5 / 3,13,13", [[1, 20, 2], [2, 18, 5], [3, 13, 13]], ""),
        (counts, "age,N,D / 1,9,2 / 2,?,? / 3,5,1", [[1, 9, 2], [2, 0, 0], [3, 5, 1]], ""),
        (counts, "week,died,lost,added / 1,2,0,0 / 2,3,5,10 / 3,5,15,0", [[1, 20, 2], [2, 18, 3], [3, 20, 5]], "start with 20"),
        (counts, "x,D,C,A / 0,0,0,9 / 1,2,1,3 / 2,1,,", [[0, 0, 0], [1, 9, 2], [2, 9, 1]], "from the next row"),
        (counts, "day,alive,added / 0,20,4 / 1,21,0", [[0, 20, 3]], "one cohort"),
        (counts, "age,N,deaths,male deaths / 1,9,2,3", [[1, 9, 2]], "not 'male deaths'"),
        # one part of the animals beside another
        (census, "year,males,females / 2001,3,4", [[2001, 4]], "Only 'females' is read, and not 'males'"),
        (census, "ano,contagem,crias / 2001,30,4", [[2001, 30]], "not 'crias'"),
        (census, "year,N,N2 / 2001,30,4", [[2001, 30]], "not 'N2'"),
        (census, "year,count,site B / 2001,30,4", [[2001, 30]], "not 'site B'"),
        (census, "year,count,males,females / 2001,7,3,4", [[2001, 7]], ""),
        (census, "year,total,young / 2001,7,3", [[2001, 7]], ""),
        (census, "year,count,count SE,site,male weight / 2001,7,3,1,80", [[2001, 7]], ""),
        (census, "year,count / 2001,7 / 2002,?", [[2001, 7]], "no count: Row 3"),
        (catches, "age,catch,catch north / 1,9,4", [[1, 9]], "not 'catch north'"),
        (catches, "age,n,gillnet / 1,9,4", [[1, 9]], "not 'gillnet'"),
        (life, "x,lx,lx males,mx / 0,1,1,0 / 1,0.5,0.4,2", [[0, 1, 0], [1, 0.5, 2]], "not 'lx males'"),
        (life, "x,lx,mx,lx*mx / 0,1,0,0 / 1,0.5,2,1", [[0, 1, 0], [1, 0.5, 2]], ""),
        # catches
        (catches, '"age","catch" / "1",9, / "2",5,', [[1, 9], [2, 5]], ""),
        (catches, 'age, catch, site / 1, 9, "a, b"', [[1, 9]], ""),
        (catches, "fish,age,TL (mm) / 1,3,210 / 2,2,180 / 3,3,220 / 4,,90", [[2, 1], [3, 2]], "Row 5"),
        (catches, "age,group / 2,a / 2,a / 2,b", [[2, 2, "a"], [2, 1, "b"]], "one fish"),
        (catches, "group,age,n / a,1,9 / ,2+,5 / b,1,7 / ,2+,3", [[1, 9, "a"], [1, 7, "b"]], "plus group"),
        (catches, "group,age,n / a,0+,9 / a,1+,5 / b,0+,7", [[0, 9, "a"], [1, 5, "a"], [0, 7, "b"]], ""),
        (catches, "age,catch,group / 1,9,a / 2,5,a", [[1, 9], [2, 5]], ""),
        (catches, "age,catch / 0,9 / 0+,5", [[0, 9]], "plus group"),
        (catches, "age,catch / 1,9 / 2 or more,5", [[1, 9]], "plus group"),
        (catches, "age,catch / 0+,9 / 1+,5", [[0, 9], [1, 5]], ""),
        (catches, "age,n,total catch / 1,2,90 / 2,3,50", [[1, 2], [2, 3]], "not 'total catch'"),
        # life tables and censuses
        (life, "x,lx,mx / 0,1000,0 / 1,250,2 / 2,0,", [[0, 1, 0], [1, 0.25, 2], [2, 0, 0]], "divided by 1000"),
        (life, "x,nx,b(x) / 1,20,3 / 0,80,0", [[1, 0.25, 3], [0, 1, 0]], "divided by 80"),
        (life, "x,nx,lx,mx / 0,8,1,0 / 1,4,0.5,900", [[0, 1, 0], [1, 0.5, 900]], ""),
        (life, "x,lx,Fx / 0,1,0 / 1,0.5,3", [[0, 1, 0], [1, 0.5, 3]], "not of the whole cohort"),
        (life, "x,lx,fecundity,n / 0,1,0,9 / 1,0.5,30,9", [[0, 1, 0], [1, 0.5, 30]], "of the whole cohort"),
        (life, "x,Sx,mx / 0,1,0 / 1,0.5,3", [[0, 1, 0], [1, 1, 3]], "starts at 1"),
        (life, "age (x),share alive (l_x),log (lx),young (bx) / 0,1,0,0 / 1,0.1,-1,3", [[0, 1, 0], [1, 0.1, 3]], ""),
        (census, "year,count / 1,0 / 2,4 / 3,0 / 4,5", [[1, 0], [2, 4], [3, 0], [4, 5]], "leave its cell empty"),
        (census, "year,count / 2010,40 / 2011,- / 2012,0", [[2010, 40], [2012, 0]], "no count: Row 3"),
        (census, "year,count / 2010/11,40 / 2011/12,4", [[2010, 40], [2011, 4]], "its start"),
    ),
)  # fmt: skip
def test_it_is_read_and_says_what_it_assumed(read, text, rows, says):
    got, warned = reading(read, text)
    assert got == rows
    assert says in warned if says else not warned
    for options in suggested(warned):
        assert reading(read, text, **options)[0] != rows


@pytest.mark.parametrize(
    ("read", "text", "names", "readings"),
    cases(
        (animals, "age,days monitored,fate / 3,210,dead", "'days monitored'", [[[210, 1]], [[3, 1]]]),
        (animals, "n,time,status / 3,3,1 / 1,4,0", "'n' could be", [[[3, 1]] * 3 + [[4, 0]], [[3, 1], [4, 0]]]),
        (animals, "age,followup,status / 3,210,1", "'followup'", [[[210, 1]], [[3, 1]]]),
        (animals, "time,dead,is_cens / 3,1,0 / 5,1,1", "'is_cens'", [[[3, 1], [5, 0]], [[3, 0], [5, 1]], [[3, 1], [5, 1]]]),
        (animals, "entry,time,dead,is_cens / 0,3,1,0 / 0,5,1,1 / 0,6,0,1", "'is_cens'", [[[0, 3, 1], [0, 5, 1], [0, 6, 0]]]),
        (animals, "start,found,end,died / 2021-01-01,2021-01-05,2021-01-09,1", "'found'", [[[0, 4, 1]], [[0, 8, 1]]]),
        (animals, "start,death date,study end,fate / 2021-01-01,,2021-01-09,alive", "'study end'", [[[0, 8, 0]]]),
        (counts, "day,alive,dead / 0,20,0 / 1,18,2 / 2,13,7", "running total", [[[0, 20, 2], [1, 18, 5]], [[0, 20, 0], [1, 18, 2], [2, 13, 7]]]),
        (counts, "week,dead / 1,2 / 2,5 / 3,10", "running total", [[[1, 17, 2], [2, 15, 5], [3, 10, 10]]]),
        (counts, "week,N,dead / 1,20,4 / 2,20,9 / 3,20,19", "running total", [[[1, 20, 4], [2, 20, 9], [3, 20, 19]]]),
        (counts, "week,alive,dead / 1,20,2 / 2,18,5 / 3,15,10", "running total", [[[1, 20, 2], [2, 18, 3]], [[1, 20, 2], [2, 18, 5], [3, 15, 10]]]),
        (counts, "x,Dx,Cx,Ax / 1,1,0,2 / 2,1,9,3", "what 'Ax' holds", [[[1, 6, 1], [2, 7, 1]], [[1, 2, 1], [2, 3, 1]]]),
        (animals, "time,fate / 3,dead / 4,?", "'?' means alive", [[[3, 1], [4, 0]], [[3, 1], [4, 1]]]),
        (animals, "week,at risk,deaths / 1,9,1 / 2,8,0", "see read_counts.", [[[1, 1], [2, 0]]]),
        (counts, "week,dead,left / 1,2,2", "alive", [[[1, 2, 2]], [[1, 4, 2]], [[1, 2, 2]]]),
        (counts, "week,dead,gone / 1,2,1", "alive", [[[1, 3, 2]], [[1, 2, 2]]]),
        (counts, "week,dead,left / 1,2,18 / 2,3,15", "after the deaths", [[[1, 20, 2], [2, 18, 3]], [[1, 18, 2], [2, 15, 3]], [[1, 38, 2], [2, 18, 3]], [[1, 5, 2], [2, 3, 3]]]),
        (counts, "day,alive,escaped / 0,20,3 / 1,15,0", "'escaped'", [[[0, 20, 3], [1, 15, 0]], [[0, 20, 2]], [[0, 20, 5]]]),
        (life, "age,survival,mx / 0,0.4,0 / 1,0.25,2", "(Sx)", [[[0, 1, 0], [1, 0.4, 2]], [[0, 0.4, 0], [1, 0.25, 2]]]),
        (animals, "dia,estado,sexo / 2,morto,F / 5,vivo,M", "'dia' is the column", [[[2, 1], [5, 0]]]),
        (animals, "born,passed / 1850,1920", "{'death': ...}", []),
        (counts, "day,alive,lost / 0,20,0 / 1,15,3 / 2,10,0", "after the deaths", [[[0, 20, 2], [1, 15, 5]], [[0, 20, 5], [1, 15, 2]]]),
        (counts, "age,at risk / 1,9 / 2,5", "found for: deaths", [[[1, 9, 4]]]),
        (animals, "age,time,status / 60,9,1", "Which column is it for: age", [[[9, 1]], [[60, 1]]]),
        (animals, "age,days to death,seen / 3,210,210 / 4,,300", "each survivor", [[[210, 1], [300, 0]], [[210, 1], [4, 0]]]),
        (animals, "end,died,week gone / 9,1, / 9,0,4 / 9,0,", "'week gone'", [[[9, 1], [4, 0], [9, 0]], [[9, 1], [9, 0], [9, 0]]]),
        (animals, "time,status / 3,2 / 4,1", "dead=2, alive=1", [[[3, 1], [4, 0]], [[3, 0], [4, 1]]]),
        (animals, "time,fate / 3,dead / 4,", "empty cell means alive", [[[3, 1], [4, 0]], [[3, 1], [4, 1]]]),
        (animals, "time,fate / 3,fox / 4,alive", "'fox' means dead", [[[3, 1], [4, 0]], [[3, 0], [4, 0]]]),
        (animals, "time,end state / 3,dead / 4,alive", "found for: fate", [[[3, 1], [4, 0]]]),
        (animals, "time,surv / 3,0 / 4,1", "1 or yes means alive", [[[3, 1], [4, 0]], [[3, 0], [4, 1]]]),
        (animals, "id,days / A,3 / B,4", "found for: fate", [[[3, 1], [4, 1]]]),
        (animals, "age at death,is_cens / 3,0 / 4,1", "'is_cens'", [[[3, 1], [4, 0]], [[3, 0], [4, 1]], [[3, 1], [4, 1]]]),
        (animals, "id,Dauer,status / A,3,1 / B,4,0", "'Dauer'", [[[3, 1], [4, 0]]]),
        (animals, "deployed,end,died / 2021-01-01,2021-01-05,1", "date at tagging", [[[0, 4, 1]]]),
        (animals, "capture,days,died / 2021-01-01,40,1", "time since tagging", [[[40, 1]]]),
        (animals, "year 0,death year / 1840,1910", "birth", [[[70, 1]]]),
        (animals, "start,found,end,died / 2021-01-01,2021-01-05,2021-01-09,1 / 2021-01-01,,2021-01-09,0", "'found'", [[[0, 4, 1], [0, 8, 0]], [[0, 8, 1], [0, 8, 0]]]),
        (counts, "week,alive,dead / 1,20,5 / 2,17,2", "what 'alive' holds", [[[1, 25, 5], [2, 19, 2]], [[1, 20, 5], [2, 17, 2]]]),
        (counts, "week,alive,dead / 1,2,5", "more deaths than", [[[1, 7, 5]]]),
        (counts, "age,at risk,Tote / 1,9,2 / 2,5,1", "deaths", [[[1, 9, 2], [2, 5, 1]], [[1, 9, 2]], [[1, 9, 4]]]),
        (counts, "age,collared,dead / 1,9,2", "alive", [[[1, 9, 2]], [[1, 11, 2]], [[1, 2, 2]]]),
        (catches, "site,age,n / a,1,9 / b,1,7", "earlier row", [[[1, 9, "a"], [1, 7, "b"]]]),
        (catches, "age,girth / 1,9 / 2,7 / 1,3", "one fish", [[[1, 2], [2, 1]]]),
        (catches, "group,age,netted / a,1,9 / b,1,7", "one fish", [[[1, 9, "a"], [1, 7, "b"]], [[1, 1, "a"], [1, 1, "b"]]]),
        (catches, "Age,n,n / 1,9,7", "'n (C)' is the", [[[1, 9]], [[1, 7]]]),
        (life, "x,ax,lx,Fx / 0,100,1,0 / 1,50,0.5,75", "whole cohort", [[[0, 1, 0], [1, 0.5, 1.5]], [[0, 1, 0], [1, 0.5, 75]]]),
        (life, "age,alive,seeds / 0,80,0 / 1,20,60", "daughters", [[[0, 1, 0], [1, 0.25, 3]], [[0, 1, 0], [1, 0.25, 60]]]),
        (life, "x,S(x),b(x) / 0,400,0 / 1,100,2", "proportion", [[[0, 1, 0], [1, 0.25, 2]]]),
        (census, "Otters / year,otter population / ,(adults) / 2011,40", "number counted", [[[2011, 40]]]),
    ),
)  # fmt: skip
def test_it_asks_and_each_suggestion_works_when_pasted(read, text, names, readings):
    with pytest.raises(dl.DataError, match=re.escape(names)) as caught:
        reading(read, text)
    for options, rows in zip(suggested(str(caught.value)), readings, strict=True):
        assert reading(read, text, **options)[0] == rows


def test_a_column_of_ticks_beside_lifespans_is_asked_about_until_it_is_read():
    text, options = "longevidade;fugiu / 3; / 5;x", {}
    for answer in (0, 1):  # it is the fate, and an empty cell means dead
        with pytest.raises(dl.DataError, match="fugiu") as caught:
            reading(animals, text, **options)
        options |= suggested(str(caught.value))[answer]
    assert reading(animals, text, **options)[0] == [[3, 1], [5, 0]]


@pytest.mark.parametrize("headings", ["x,D,C,A,N", "x,Dx,Cx,Ax,Nx", "x,D_x,C_x,A_x,N_x", "week,died,lost,added,at risk"])  # fmt: skip
def test_the_quail_sheets_own_table_needs_only_its_first_number_at_risk(headings):
    died, lost = {3: 1, 4: 2, 5: 1, 8: 1, 13: 2, 14: 1, 16: 2, 17: 1}, {3: 1, 7: 1, 15: 1}
    added = {3: 1, 6: 1, 13: 3, 14: 2, 16: 2}
    rows = [headings]
    rows += [
        f"{x},{died.get(x, 0)},{lost.get(x, 0)},{added.get(x, 0)},{'10' * (x == 1)}" for x in range(1, 18)
    ]
    at_risk = [row[1] for row in reading(counts, " / ".join(rows))[0]]
    assert at_risk == [10, 10, 10, 9, 7, 6, 7, 6, 5, 5, 5, 5, 5, 6, 7, 6, 6]
    with pytest.raises(dl.DataError, match="Give the number at the start"):
        added = {"added": headings.split(",")[3]}
        reading(counts, " / ".join(row.rpartition(",")[0] for row in rows), columns=added)


def test_an_age_beside_years_of_birth_and_death_is_not_needed():
    rows, warned = reading(animals, "born,died,age / 1850,1920,70")
    assert rows == [[70, 1]]
    assert "at tagging" not in warned


def test_a_tally_with_an_empty_cell_is_not_dropped_in_silence():
    assert (
        "'n' could be the column for: number of animals"
        in reading(animals, "time,status,n / 3,1,4 / 5,0,")[1]
    )


def test_a_suggestion_keeps_the_columns_named_already():
    text = "Jahr,Otter / 2011,40"
    with pytest.raises(dl.DataError, match=re.escape("columns={'year': ..., 'count': ...}")):
        reading(census, text)
    with pytest.raises(dl.DataError) as caught:
        reading(census, text, columns={"year": "Jahr"})
    assert suggested(str(caught.value)) == [{"columns": {"year": "Jahr", "count": "Otter"}}]


@pytest.mark.parametrize(
    ("read", "text", "options", "rows"),
    cases(
        (animals, "time,fate / 3,1 / 4, / 5,0", {"alive": ""}, [[3, 1], [4, 0], [5, 0]]),
        (animals, "time,fate / 4, / 5,0", {"alive": ""}, [[4, 0], [5, 0]]),
        (animals, "time,fate / 3,A / 4,B", {"alive": "A"}, [[3, 0], [4, 1]]),
        (animals, "time,fate / 3,A / 4,B", {"dead": "A"}, [[3, 1], [4, 0]]),
        (animals, "time,fate / 3,1 / 4,2", {"alive": 1}, [[3, 0], [4, 1]]),
        (animals, "time,fate / 3,A / 4,B / 5,", {"dead": "A", "alive": ""}, [[3, 1], [4, 0], [5, 0]]),
        (animals, "age,time,death date / 3,5,9", {"columns": {"death": "time"}}, [[5, 1]]),
        (animals, "time,censored / 3,a / 4,b", {"dead": "a"}, [[3, 1], [4, 0]]),
        (counts, "age,N,left,dead / 1,8,7,2", {"columns": {"survivors": "left"}}, [[1, 9, 2]]),
        (counts, "day,left,lost / 0,20,0 / 1,15,3", {"columns": {"survivors": "left"}}, [[0, 20, 2]]),
        (life, "x,lx,Sx,mx / 0,1,0.5,0 / 1,0.9,0,2", {"columns": {"sx": "Sx"}}, [[0, 1, 0], [1, 0.5, 2]]),
        (animals, "dob,start,end,died / 1990,1992,1995,1", {"columns": {"born": "dob"}}, [[2, 5, 1]]),
        (animals, "tagged,gone / 1,3 / 1,> 5", {"columns": {"died": "gone"}}, [[1, 3, 1], [1, 5, 0]]),
        (counts, "week,alive,dead / 1,18,2 / 2,13,5", {"columns": {"at_risk": "alive"}}, [[1, 18, 2], [2, 13, 5]]),
        (catches, "Klasse,1,2 / Fang,9,5", {"columns": {"age": "Klasse", "catch": "Fang"}}, [[1, 9], [2, 5]]),
        (census, ",N / 2011,9", {"columns": {"year": "(A)"}}, [[2011, 9]]),
    ),
)  # fmt: skip
def test_the_users_word_decides(read, text, options, rows):
    assert reading(read, text, **options)[0] == rows


@pytest.mark.parametrize(
    ("read", "text", "words"),
    cases(
        (animals, "/* 1 */ 101000 1; / /* 2 */ 110000 1 0.5;", "Program MARK"),
        (counts, "1010 23 0; / 0110 -4 1;", "Program MARK"),
        (animals, '"ch","sex" / "0000001","F" / "0100010","M"', "Program MARK"),
        (animals, "A,3,dead / B,4,alive", "No row of headings"),
        (animals, "age at death,status,end / 3,alive,9", "does not agree"),
        (animals, "group,exit,died / a,1,1 / a,2,0 / ,3,1", "needs its group"),
        (animals, "time,status,freq / 1,1,2000000", "1 to 1000000 animals"),
        (animals, "born,died / 1910,1840", "after the animal left"),
        (animals, "entry,exit,died / ,3,1", "(entry) has ''. A number is needed"),
        (animals, "entry,exit,died / 0,,1", "(exit) has ''. A number is needed"),
        (animals, "entry,exit,died / >1,3,1", "'>1'. That is not a number"),
        (animals, "exit,died / >3,1", "still alive, but its fate is dead"),
        (animals, "exit,died,censored / 3,1,yes", "both dead and lost"),
        (animals, "exit,died,age lost / 9,1,3", "both dead and lost"),
        (animals, "time,status,freq / 1,1,2.5", "whole number"),
        (counts, "week,deaths (cumulative) / 1,2 / 2,5", "running totals"),
        (counts, "week,N,mortos (acumulado) / 1,20,2 / 2,20,5", "running totals"),
        (animals, "age,deaths / 1,40 / 2,20", "see read_counts."),
        (animals, "day,alive / 1,40 / 2,20", "see read_counts."),
        (animals, "age,catch / 1,40 / 2,20", "see read_catches."),
        (animals, "age,lx,mx / 0,1,0 / 1,0.5,2", "see read_life_table."),
        (animals, "time,event / 1,0 / 2,1 / 3,2", "which mean a death"),
        (animals, "days,dead,deaths / 3,1,2 / 4,0,3", "Which column is it for: fate"),
        (counts, "x,A,D / 0,20,0 / 1,20,5", "found for: number alive"),
        (counts, "week,N,dead / 1,20,4 / 2,,9 / 3,,19", "running total"),
        (animals, "time,dead / 1,1 / 2,2", "which mean a death"),
        (animals, "age at death,end / 3,9 / ?,9", "'?'. That is not a number"),
        (counts, "day,alive (%) / 0,100 / 1,75", "percentages"),
        (counts, "age,N,D / 1,5.5,2", "whole number"),
        (counts, "Alter,N,D / 1,5,2", "found for: age."),
        (counts, "age,Zahl / 1,5", "found for: number alive"),
        (counts, "age,N / 1,5", "found for: deaths"),
        (counts, "age,N,D / 1,5,2 / 1,3,1", "earlier row"),
        (catches, "age,catch / 1,5 / 2,", "(catch) has ''"),
        (catches, "age,catch / ,5 / 2,4", "(age) has ''"),
        (catches, "Alter,Fang / 1,5", "found for: age, number caught"),
        (catches, "year / 1 / 1", "one fish"),
        (life, "x,lx,mx / 0,1,0 / 1,,2", "(lx) has ''"),
        (life, "x,Sx,mx / 0,,0 / 1,0.5,2", "(Sx) has ''"),
        (life, "x,Sx,mx / 1,0.5,0 / 2,0.5,2", "only from age 0"),
        (life, "x,mx / 0,0", "found for: survival from birth"),
        (life, "x,nx,mx / 0,0,0", "can only fall"),
        (census, "year,count / 2010,NA", "no rows of data"),
        (catches, "age catch site / 2 90 a / 3 b", "Row 3 does not have one cell for each heading"),
        (census, "year\tN / a\t2011\t40 / b\t2012\t44", "Give every column a heading"),
        (counts, "day,alive / 0,20 / 1,25", "Row 3, column B (alive) has '25'. A cohort"),
        (life, "x,lx,mx / 0,1,0 / 1,1.2,2", "can only fall"),
        (life, "x,nx,mx / 8,833,1 / 16,731,2", "Add a row for age 0"),
        (life, "x,lx,mx / 0,1, / 1,0.5,2", "Write 0 for an age that does not breed"),
    ),
)  # fmt: skip
def test_it_is_refused(read, text, words):
    with pytest.raises(dl.DataError, match=re.escape(words)):
        reading(read, text)


@pytest.mark.parametrize(
    ("read", "text", "options", "words"),
    cases(
        (census, "year,N / 1,2", {"columns": {"size": "N"}}, "'size'"),
        (census, "year,N / 1,2", {"columns": {"count": ...}}, "heading in quotes"),
        (census, "year,N / 1,2", {"columns": {"count": "N", "year": "n"}}, "two meanings"),
        (census, "year,N / 1,2", {"columns": {"count": "otters"}}, "found for: 'otters'"),
        (census, "year,N / 1,2", {"sheet": "May"}, "no sheets"),
        (animals, "time,fate / 3,A / 4,B", {"dead": "A", "alive": "a"}, "both dead and alive"),
        (animals, "time,fate / 3,A / 4,B", {"dead": "C"}, "not clear"),
        (animals, "time,fate / 3,1 / 4,0 / 5,9", {"dead": 9}, "not clear"),
        (life, "x,lx,young / 0,1,0 / 1,0.5,9", {"columns": {"offspring": "young"}}, "found for: number alive"),
    ),
)  # fmt: skip
def test_an_option_that_does_not_fit_is_refused(read, text, options, words):
    with pytest.raises(dl.DataError, match=re.escape(words)):
        reading(read, text, **options)


@pytest.mark.parametrize(
    ("read", "text", "options", "line"),
    cases(
        (animals, "time,fate / 3,dead / 4,", {"alive": ""}, "Counted as last seen alive: ''."),
        (animals, "time,fate / 3,dead", {}, "Counted as deaths: dead."),
        (animals, "time,fate,sex / 3,dead,F", {}, "Columns not used: sex."),
        (animals, "age at death,end / 3,9 / ,9", {}, "'end' is used only where no death or loss is dated."),
        (counts, "week,alive,dead / 1,18,2 / 2,13,5", {}, "'alive' is read as survivors."),
        (life, "x,lx,mx / 0,1000,0", {}, "That is taken as a scale, not as a count of animals, so r has no limits."),
        (life, "x,Sx,mx / 0,0.5,0", {}, "lx is the product of the rates sx before each age."),
        (life, "x,N,B / 0,8,4", {"columns": {"offspring": "B"}}, "mx is 'B' divided by the number alive."),
    ),
)  # fmt: skip
def test_the_account_tells_each_step(read, text, options, line):
    with collected_warnings():
        assert line in read(text.replace(" / ", "\n"), **options).attrs["understood"]


def test_no_zero_is_advised_for_a_census():
    with pytest.raises(dl.DataError) as caught:
        reading(census, "year,count / 2010,4 / ,5 / 2012,7")
    assert "0" not in str(caught.value)


@pytest.mark.parametrize(
    ("text", "options", "at_risk"),
    [
        ("x,nx,mx / 0,1000,0 / 1,250,2", {}, [1000, 250]),
        ("x,lx,mx / 0,80,0 / 1,20,2", {}, [80, 20]),
        ("x,N,Sx,mx / 0,30,0.5,0 / 1,40,0.8,2", {}, [30, 40]),
        ("x,lx,mx / 0,1000,0 / 1,250,2", {}, None),
        ("x,lx,mx / 0,1000,0 / 1,250,2", {"columns": {"at_risk": "lx"}}, [1000, 250]),
        ("x,nx,mx / 0,80,0 / 1,0,0", {}, [80, 0]),
        ("x,nx,lx,mx / 0,80,1,0 / 1,0,0.5,2", {}, None),
        ("x,nx,mx / 0,80,0 / 1,20.5,2", {}, None),
    ],
)
def test_a_life_table_keeps_its_counts_but_not_a_scale(text, options, at_risk):
    with collected_warnings():
        assert life(text.replace(" / ", "\n"), **options).attrs.get("at_risk") == at_risk


HEADINGS = (
    "age,time,year,n,alive,dead,status,censored,tagged,end,death date,born,group,lx,Sx,Fx,mx,catch,Otter,"
)
COLUMNS = ["0,1,2,3", "9,7,4,0", "1,0,1,1", "1,0.5,0.2,", "2,2,3,4+", "a,,b,", "dead,alive,,fox", "1990,1991,1993,1994", "2021-01-04,,2021-03-01,2021-02-01", "2020-01-04,2020-01-05,2020-01-06,2020-01-07", ",,,", "0,0,0,0"]  # fmt: skip
random_tables = st.lists(st.tuples(st.sampled_from(HEADINGS.split(",")), st.sampled_from(COLUMNS)), min_size=1, max_size=5).map(
    lambda columns: " / ".join(map(";".join, zip(*([name, *cells.split(",")] for name, cells in columns), strict=True)))
)  # fmt: skip


@pytest.mark.parametrize("read", [animals, counts, catches, life, census])
@given(random_tables)
def test_following_the_first_suggestion_comes_to_an_end(read, text):
    options, tried = {}, []
    while options not in tried:
        tried.append(options)
        try:
            assert reading(read, text, **options)[0]
            return
        except dl.DataError as error:
            if not (answers := suggested(str(error))):
                return
            options = options | answers[0]
    pytest.fail(f"{options} was suggested again")
