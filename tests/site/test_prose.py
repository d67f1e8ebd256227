"""What a page makes of a notebook's outputs and terms, without building a site."""

import re

import pandas as pd
import pytest
from docutils import nodes
from nbformat.v4 import new_output

import demolab as dl
from demolab.course import reference
from demolab.site import outputs, prose


@pytest.mark.parametrize(
    ("printed", "shown"),
    [
        ("S = 0.25  Var = -1.5e-05.", "S = 0,25  Var = -1,5e-05."),
        ("array([100. ,  80.5,\n  -0.25])", "100; 80,5; -0,25"),
        ("S: [1.   0.75 0.5 ]", "S: 1; 0,75; 0,5"),
        ("np.float64(0.5)", "0,5"),
        ("Limites pela eq. 7.20: 0.11", "Limites pela eq. 7.20: 0,11"),
        ("a célula tem '1.5', em 01.02.2024, de dados2.1.csv", None),
    ],
)
def test_printed_numbers_take_the_decimal_comma_but_names_and_quotations_do_not(printed, shown):
    dl.set_language("pt")
    (output,) = outputs.for_reading([new_output("stream", name="stdout", text=printed)], {}, "")
    assert output.text == (shown or printed)


def test_a_warning_is_a_sentence_and_its_words_stay_text():
    warning = new_output("stream", name="stderr", text="demolab:0: DataWarning: <b>No</b> bears.\n")
    (output,) = outputs.for_reading([warning], {}, "")
    assert output.data["text/html"].endswith("<b>Warning.</b> &lt;b&gt;No&lt;/b&gt; bears.</p>")


@pytest.mark.parametrize("rows", [12, 13])
def test_a_table_is_translated_and_folded_if_it_is_long(rows):
    dl.set_language("pt")
    table = pd.DataFrame({"at_risk": [1.5] * rows, "exit": 2, "group": "forest", "note": "<i>"}).to_html()
    output = new_output("execute_result", {"text/html": table})
    html = outputs.for_reading([output], {"forest": "floresta"}, "a coluna `exit`")[0].data["text/html"]
    for cell in ("em risco", "saída<br><code>exit</code>", "1,5", "floresta", "&lt;i&gt;"):
        assert f">{cell}</t" in html
    assert ("Mostrar a tabela (13 linhas)" in html) == (rows == 13)


@pytest.mark.parametrize("index", [True, False])
def test_one_wide_row_becomes_pairs_of_a_name_and_its_value(index):
    table = pd.DataFrame([range(5)], columns=list("abcde"), index=[7]).to_html(index=index)
    (output,) = outputs.for_reading([new_output("execute_result", {"text/html": table})], {}, "")
    pairs = re.findall(r"<dt>(.)</dt><dd>(.)</dd>", output.data["text/html"])
    assert pairs == list(zip("abcde", "01234", strict=True))


@pytest.mark.parametrize(
    ("code", "text", "links"),
    [
        ("en", "Standard errors, a standard error, and se.", {"Standard errors": "standard-error"}),
        ("en", "A survivorship curve of stockfish", {"survivorship curve": "survivorship-curve"}),
        (
            "en",
            "By Greenwood’s formula, the SE",
            {"Greenwood’s formula": "greenwood", "SE": "standard-error"},
        ),
        ("pt", "Se os intervalos de confiança", {"intervalos de confiança": "confidence-interval"}),
        ("pt", "desvios-padrão e sondagens", {"desvios-padrão": "standard-deviation", "sondagens": "survey"}),
    ],
)
def test_a_term_is_linked_once_in_a_section_and_only_in_its_prose(code, text, links):
    dl.set_language(code)
    paragraph = nodes.paragraph("", "", nodes.literal("", text), nodes.Text(text))
    section = nodes.section("", nodes.title("", text), paragraph)
    prose.link_terms(section, reference.glossary())
    found = [(link.astext(), link["refuri"]) for link in section.findall(nodes.reference)]
    assert found == [(words, f"glossary.html#term-{name}") for words, name in links.items()]
    assert paragraph.astext() == text * 2


def test_row_numbers_are_left_out_but_an_index_that_means_something_stays():
    def headings(table):
        (output,) = outputs.for_reading(
            [new_output("execute_result", {"text/html": table.to_html()})], {}, ""
        )
        return re.findall(r"<th>(.*?)</th>", output.data["text/html"])

    table = pd.DataFrame({"n": [5, 6]})
    assert headings(table) == ["n"]
    assert {"x", "0", "1"} < set(headings(table.rename_axis("x")))
