"""Column formulas, pasted blocks, and the marks that they earn."""

import random

import numpy as np
import pytest

import demolab as dl
from demolab.checking.marking import earns_marks
from demolab.checking.pasting import cells_of, pasted
from demolab.checking.tutor import Tutor
from demolab.language import using_language
from tests.exercise_formulas import BEARS, QUAIL

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")

# Counted from the birds' records.
DEATHS = [0, 0, 1, 2, 1, 0, 0, 1, 0, 0, 0, 0, 2, 1, 0, 2, 1]
AT_RISK = [10, 10, 10, 9, 7, 6, 7, 6, 5, 5, 5, 5, 5, 6, 7, 6, 6]


def answered(lesson, formulas, student=None):
    sheet = dl.worksheet(lesson, student=student)
    for name, text in formulas.items():
        sheet.enter(name, text)
    return sheet


def typed(values):
    return "\t".join(map(str, values))


@pytest.mark.parametrize("student", [None, "a1", "a2"])
@pytest.mark.parametrize(("lesson", "formulas"), [("quail", QUAIL), ("bears", BEARS)])
def test_formulas_alone_are_right_and_give_kaplan_meier(lesson, formulas, student):
    sheet = answered(lesson, formulas, student)
    assert {name: sheet.verdict(name).outcome for name in formulas} == dict.fromkeys(formulas, "right")
    table = dl.kaplan_meier(sheet.data, **({"start": 2.5} if lesson == "bears" else {})).table
    column = "curve" if lesson == "bears" else "survivorship"
    ages = sheet.layout.rows[sheet.steps[column].first_row :]
    own = dict(zip(ages, sheet.own(column), strict=True))
    assert [own[age] for age in table["age"]] == pytest.approx(list(table["survival"]))


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("deaths", "=COUNTIFS(exit, week, died, 1)"),
        ("deaths", "=CONTAR.SE.S(saída;semana;morreu;1)"),
        ("deaths", "=contar(exit=x;died<>0)"),
        ("at_risk", "=previous(N, 10) + previous(A) - previous(D) - previous(C)"),
        ("at_risk", "=count(entry=1) + running_total(previous(A - D - C))"),
        ("rates", "1 − Dₓ/Nₓ"),
        ("rates", "S = (N_x - D_x) ÷ N_x"),
        ("rates", "=if(D=0,1,1-D/N)"),
        ("survivorship", "=anterior(l; 1) × S"),
        ("survivorship", "=previous(l * S, 1)"),
        ("final", "=product(S)"),
        ("variance", "=l²(1-l)/next(N)"),
        ("sd", "=Var^0,5"),
        ("lower", "=l - 1,96 DP"),
        ("upper", "=l+1.96*RAIZQ(Var)"),
    ],
)
def test_other_spellings_in_either_language(language, name, text):
    with using_language(language):
        assert answered("quail", QUAIL).check(name, text).outcome == "right"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("=1 - D/M", "no column or function called “m”"),
        ("=1 - B2/C2", "such as B2"),
        ("=S * 2", "from itself"),
        ("=l", "comes later"),
        ("=(1 - D", "brackets"),
        ("=previous(1, 2, 3)", "brackets"),
        ("=D + sqrt", "brackets"),
        ("=D(1 - D)", "put * between"),
        ("=exit", "use count()"),
        ("=__import__('os').getcwd()", "no column or function"),
        ("=" + "D+" * 300 + "D", "too long"),
    ],
)
def test_a_formula_that_cannot_be_read_says_why(text, reason):
    feedback = answered("quail", QUAIL).check("rates", text)
    assert feedback.outcome == "unread"
    assert reason in feedback.text


def test_any_jumble_gets_a_verdict():
    functions = ["count", "previous", "rows", "if", "next", "sum", "last", "min"]
    words = [*"DNSx01(),;=<+-/^", "exit", "2,5", *(f"{name}(" for name in functions)]
    dice, sheet = random.Random(1), answered("quail", QUAIL)
    for _try in range(400):
        text = "=" + " ".join(dice.choices(words, k=dice.randint(1, 7)))
        text += ")" * (text.count("(") - text.count(")"))
        assert sheet.judge(dice.choice(["rates", "final"]), text).message


def test_a_formula_waits_for_the_columns_that_it_uses():
    sheet = dl.worksheet("quail")
    assert "Fill that in first" in sheet.check("rates", "=1 - D/N").text
    assert np.isnan(sheet.own("rates")).all()
    sheet.hold("at_risk", typed(AT_RISK))
    sheet.hold("deaths", typed(count or "" for count in DEATHS))
    assert sheet.verdict("rates").outcome == "right"
    sheet.hold("deaths", "")
    assert sheet.verdict("rates").outcome == "unread"


@pytest.mark.parametrize(
    ("name", "step"), [("curve", "=iferror(1 - D/N, 1)"), ("span_survival", "=rows(1 - D/N, 5.5, 14.5)")]
)
def test_a_step_on_the_way_takes_a_formula_too(name, step):
    tutor = Tutor(dl.worksheet("bears"), name)
    tutor.press("steps")
    tutor.press("check", "=M")
    assert "no column or function" in tutor.view()["plain"]
    tutor.press("check", step)
    assert tutor.view()["label"].startswith("Step 2 of 2")
    tutor.press("check", BEARS[name])
    assert tutor.view()["outcome"] == "right"


def test_a_wrong_formula_gets_its_cause_and_its_first_wrong_cell():
    sheet = answered("quail", QUAIL)
    assert sheet.check("rates", "=1 - D/(N - D - C)").cause == "deaths_twice"
    assert sheet.first_wrong_row("rates") == 2
    assert sheet.verdict("survivorship").outcome == "follows"
    assert sheet.first_wrong_row("survivorship") is None
    sheet.check("deaths", typed([*DEATHS[:5], "?", *DEATHS[6:]]))
    assert sheet.first_wrong_row("deaths") == 5


@pytest.mark.parametrize("seed", range(4))
def test_the_marks_do_not_depend_on_the_order_of_editing(seed):
    """A miscount costs its own mark only, whichever columns were checked, and in whatever order."""
    dice = random.Random(seed)
    texts = QUAIL | {"deaths": typed([*DEATHS[:3], 1, *DEATHS[4:]])}
    sheet = dl.worksheet("quail")
    tutors = {name: Tutor(sheet, name) for name in texts}
    for name in dice.sample(list(texts), len(texts)):
        tutors[name].press(dice.choice(["check", "type"]), texts[name])
    fresh = dl.worksheet("quail")
    marks = {name: earns_marks(fresh, name, tutor.saved()["draft"]) for name, tutor in tutors.items()}
    assert marks == {name: name != "deaths" for name in texts}
    for name, tutor in tutors.items():
        assert tutor.view()["outcome"] in (None, fresh.verdict(name).outcome)


@pytest.mark.parametrize("text", ["\n".join(map(str, DEATHS)), f"Deaths\n{typed(DEATHS)}", str(DEATHS)])
def test_an_answer_in_any_earlier_form_fills_the_cells(text):
    assert cells_of(answered("quail", {"deaths": text}), "deaths").shown == list(map(str, DEATHS))


def block(*columns):
    return "\r\n".join(map(typed, zip(*columns, strict=True))) + "\r\n"


@pytest.mark.parametrize(
    ("start", "text"),
    [
        ("added", block(DEATHS, AT_RISK)),
        ("added", block(["mine", *DEATHS], ["N", *AT_RISK])),
        ("added", block(range(1, 18), DEATHS, AT_RISK)),
        ("deaths", block(["At risk Nₓ", *AT_RISK], ["Week", *range(1, 18)], ["A", *DEATHS])),
    ],
)
def test_a_block_goes_to_its_columns(start, text):
    assert pasted(dl.worksheet("quail"), start, 0, text) == {
        "added": typed(DEATHS),
        "at_risk": typed(AT_RISK),
    }


def test_a_paste_lower_down_keeps_the_other_cells():
    sheet = answered("quail", {"deaths": QUAIL["deaths"]})
    assert pasted(sheet, "deaths", 3, "7\n8") == {"deaths": typed([*DEATHS[:3], 7, 8, *DEATHS[5:]])}
    assert pasted(sheet, "deaths", 16, "7\n8")["deaths"].split("\n") == [*map(str, DEATHS[:16]), "7", "8"]


def test_the_bears_whole_sheet_can_be_pasted_with_its_data():
    sheet = dl.worksheet("bears")
    bears = sheet.data
    rates = (1 - bears["deaths"] / bears["at_risk"]).astype(object).fillna("#DIV/0!")
    for text in (block(bears["age"], bears["at_risk"], bears["deaths"], rates), block(rates)):
        (name, column), *others = pasted(sheet, "rates", 0, text.replace(".", ",")).items()
        assert (name, others) == ("rates", [])
        assert sheet.check(name, column).outcome == "right"


@pytest.mark.parametrize(
    ("start", "text", "reason"),
    [("upper", block(DEATHS, DEATHS), "room for: Upper limits"), ("deaths", "1\n" * 999, "too long")],
)
def test_a_block_that_does_not_fit_changes_nothing(start, text, reason):
    with pytest.raises(dl.DataError, match=reason):
        pasted(dl.worksheet("quail"), start, 0, text)
