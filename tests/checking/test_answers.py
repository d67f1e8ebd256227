"""Answers are read as people type and paste them, and nothing is run or silently misread."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import demolab as dl
from demolab.checking.answers import Unreadable, read

NAN = math.nan


@pytest.mark.parametrize(
    "text",
    [
        "0.75", "0,75", ".75", ",75", " 0.75\n", "0.75\r\n", "0,75\t", "+0.75", "7.5e-1", "7,5E-01",
        "0.75.", "75%", "75 %", "75,0\u00a0%", "75 percent", "75 por cento", "3/4", "¾", "9 / 12",
        "9 out of 12", "9 em 12", "=9/12", "=1-3/12", "1 − 0,25", "0,5 × 1,5", "0.5 x 1.5", "0.5(1 + 0.5)",
        "(1-0.5)(1.5)", "3 ÷ 4", "1-0.5²", "=1-0,5^2", "1 - 0.5**2", "=SQRT(0.5625)", "=RAIZQ(0,5625)",
        "√0.5625", "np.sqrt(9/16)", "=EXP(LN(0,75))", "e^-0.2876820724517809", "=SUM(4,5)/12",
        "=SOMA(0,5;0,25)", "=PRODUCT(0.5,1.5)", "=MÉDIA(0,5;1)", "(1,5)/2", "=POWER(0.5625,1/2)",
        "=POTÊNCIA(0,5625;0,5)", "=ROUND(0.7512,2)", "=ARRED.PARA.CIMA(2,1;0)/4", "=LOG(1000)/4",
        "S = 0.75", "S₁=0,75", "S1 = 72/96 = 0.75", "≈ 0.75", "~0,75", "about 0.75", "cerca de 0,75",
        "Answer: 0.75", "0.75 per year", "0,75/ano", "0.75 yr^-1", "0.75 yr⁻¹", "75% survive", "[0.75]",
        "'0,75'", "0.75 (75%)", "3/4 of them", "³⁄₄", "1½ / 2", "0,375 / ½",
    ],
)  # fmt: skip
def test_three_quarters(text):
    assert read(text, most=1) == pytest.approx([0.75])


@pytest.mark.parametrize(
    "text",
    [
        "1\n0.5\n-0.25\n0", "1\r\n0,5\r\n-0,25\r\n0\r\n", "1\t0,5\t−0,25\t0\n", "1; 0,5; -0,25; 0",
        "1, 0.5, -0.25, 0", "1,0.5,-0.25,0", "1, 0,5, -0,25, 0", "1 0.5 -0.25 0", "1  0,5  -0,25  0",
        "100%\n50%\n-25%\n0%", "1, 1/2, -1/4, 0,", "[1, 0.5, -0.25, 0]", "np.array([1, 0.5,\n -0.25, 0])",
        "c(1, 0.5, -0.25, 0)", "[ 1.    0.5  -0.25  0.  ]", "(1;0,5;-0,25;0)", "Sx\n1\n0.5\n-0.25\n0",
        "l x\t1\t0.5\t-0.25\t0", "\n1\n0.5\n-0.25\n0\n\n\n", "S = 1, 0.5, -0.25, 0", "1 1/2 -1/4 0",
        "week\tS\n1\t1\n2\t0,5\n3\t-0,25\n4\t0\n", "2,5\t3,5\t4,5\t5,5\n1\t0,5\t-0,25\t0",
        "1, 0.5,\n-0.25, 0", "0    1.00\n1    0.50\n2   -0.25\n3    0.00\ndtype: float64",
        "1: 1\n2: 0.5\n3: -0.25\n4: 0", "100 %\n50 %\n-25 %\n0 %",
    ],
)  # fmt: skip
def test_a_row_or_a_column(text):
    assert read(text, most=4).tolist() == [1, 0.5, -0.25, 0]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("\n\n1\n\n", [NAN, NAN, 1, NAN]),
        ("\t2\t\t1\n", [NAN, 2, NAN, 1]),
        ("1\t\n2\t2\n3\t\n4\t1\n", [NAN, 2, NAN, 1]),
        ("#DIV/0!\n1\nND\n-", [NAN, 1, NAN, NAN]),
        ("1,0,0,2", [1, 0, 0, 2]),
    ],
)
def test_an_empty_cell_keeps_its_place(text, values):
    np.testing.assert_array_equal(read(text, most=4), values)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.5⁴", 0.0625), ("0.75¹⁰", 0.75**10), ("1,56×10⁻²", 0.0156), ("1.56 x 10⁻²", 0.0156), ("1½", 1.5),
        ("2¹⁄₄", 2.25), ("e⁻⁰·⁸", math.exp(-0.8)), ("e⁻⁰,⁸", math.exp(-0.8)), ("8¹ᐟ³", 2), ("9^½", 3),
        ("0,5²³", 0.5**23), ("0.5²3", 0.75), ("(1-0,5)³×8", 1), ("2^³", 8), ("log₁₀(100)", 2),
    ],
)  # fmt: skip
def test_raised_digits_and_fractions_keep_their_meaning(text, value):
    assert read(text, most=1) == pytest.approx([value])


@pytest.mark.parametrize("text", ["1068", "1,068", "1.068", "1 068", "1\u202f068 toads"])
def test_thousands_are_read_only_where_they_are_expected(text):
    assert read(text, most=1, thousands=True) == [1068]
    assert read("1,068", most=1) == [1.068]


@pytest.mark.parametrize("text", ["2,220", "2 220", "2.220", "2,220.0", "2.220,0", "2 220,0"])
def test_a_large_estimate_may_have_a_separator_of_thousands(text):
    assert dl.worksheet("G").judge("quadrat-total", text).outcome == "right"  # 150 / 0.25 × 74 / 20


@pytest.mark.parametrize(
    "answer",
    [0.75, Fraction(3, 4), Decimal("0.75"), ["75%"], pd.Series([0.75]), pd.DataFrame([0.75]), np.array(0.75)],
)
def test_python_values(answer):
    assert read(answer).tolist() == [0.75]


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (..., "three dots"),
        ([], "No answer yet"),
        ("  ", "No answer yet"),
        ("9^9^9^9", "huge"),
        ("1/0", "divided by zero"),
        ("1e999", "huge"),
        ("1+" * 300 + "1", "too long"),
        ("1\n" * 10_000, "far too long"),
        ("=B2*(1-B2)", "cannot see your spreadsheet"),
        ("1\t2\t3\n4\t5\t6\n7\t8\t9", "several columns"),
        ("__import__('os').getcwd()", "cannot read"),
        ("(1).real", "cannot read"),
        ("0.5 squared", "cannot read"),
        ("minus 0.5", "cannot read"),
        ("3 thousand", "cannot read"),
        ("less than 0.5", "cannot read"),
        ("0.5 or 0.6", "cannot read"),
        ("0.75*(1-0.75", "cannot read"),
        ("1\ntwo\n3", "cannot read “two”"),
        (dl.dataset("quail"), "whole table"),
        ({"a": 1}, "plain list"),
    ],
)
def test_what_cannot_be_read_is_refused_kindly(answer, words):
    with pytest.raises(Unreadable, match=words):
        read(answer)


@given(
    st.lists(st.integers(-99_999, 99_999).map(lambda n: n / 10_000), min_size=3, max_size=27),
    st.sampled_from(["\n", "\r\n", "\t", ";", "; ", ", ", " "]),
    st.sampled_from(".,"),
)
def test_a_column_comes_back_as_it_was_written(values, separator, mark):
    text = separator.join(f"{value:g}".replace(".", mark) for value in values)
    assert read(text, most=len(values)).tolist() == values


@given(
    st.recursive(st.none() | st.floats() | st.integers() | st.text() | st.complex_numbers(), st.lists)
    | st.lists(
        st.sampled_from([*"0123456789.,;()[]+-*/^%=: \t\ne", "sqrt", "sum(", "round(", "²", "nan"])
    ).map("".join),
    st.sampled_from(["deaths", "final", "rates"]),
)
def test_no_answer_raises(answer, name):
    assert dl.worksheet("quail").check(name, answer).text
