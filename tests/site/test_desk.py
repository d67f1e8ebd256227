"""The desk in lesson E's page, with Pyodide in Chromium."""

import io
import json
import os
from pathlib import Path

import pandas as pd
import pytest
from playwright.sync_api import expect

import demolab as dl
from demolab.course.course import OURS
from demolab.desk.analysis import with_headings
from demolab.desk.kinds import kinds
from demolab.errors import collected_warnings
from demolab.site.desk import respond
from tools.browser import serious_faults

BIRDS = "Tage;Ende;Ort;Ring\n1,5;$tot$;<b>$x$;a\n2,5;$tot$;=1+1;b\n4;lebt;=1+1;c\n"


def open_desk(page, host, language="en"):
    page.goto(f"{host.address}{language}/E_your_own_data.html")
    desk = page.locator(".desk")
    expect(desk.locator(".desk-choose")).to_be_enabled()
    return desk


def settled(desk):
    expect(desk).to_have_attribute("aria-busy", "false")
    expect(desk.locator(".desk-failed")).to_be_hidden()


def bring(desk, file):
    desk.evaluate("desk => { desk.ariaBusy = null; }")
    with desk.page.expect_file_chooser() as chooser:
        desk.locator(".desk-choose").click()
    chooser.value.set_files(file)
    settled(desk)


def choose(desk, menu, words):
    field = desk.locator(f"select[name='{menu}']")
    if not field.is_visible():
        desk.locator(".desk-more summary").click()
    field.select_option(label=words)
    settled(desk)


def saved(desk, ending):
    with desk.page.expect_download() as download:
        desk.locator(f".desk-saving button[value={ending}]").click()
    assert download.value.suggested_filename.endswith(f".{ending}")
    return download.value.path().read_bytes()


def test_a_python_that_has_started_afresh_asks_for_the_steps_again():
    steps = [["paste", "exit,died\n3,1\n5,0"], ["choose", "columns", "died", "no column"]]
    assert respond("restarted", 1, steps[1:], {}) == {"again": True}
    assert respond("restarted", 0, steps[:1], {})["picture"]
    assert not respond("restarted", 1, steps[1:], {})["picture"]


@pytest.mark.browser
@pytest.mark.slow
def test_a_students_file_on_a_phone(reader, host, tmp_path):
    reader.set_viewport_size({"width": 390, "height": 800})
    desk, file = open_desk(reader, host), tmp_path / "vögel.csv"
    expect(desk.locator(".dl-caption")).to_contain_text("Log-rank")  # the sample, with no Python yet
    file.write_bytes(BIRDS.encode("cp1252"))
    bring(desk, file)
    expect(desk.locator(".desk-results")).to_be_hidden()
    choose(desk, "kind,", "one row an animal")
    choose(desk, "columns,exit", "Tage")
    choose(desk, "columns,died", "Ende")
    assert serious_faults(reader, ".desk") == []
    desk.get_by_role("button", name="'$tot$' means dead").click()
    settled(desk)
    choose(desk, "columns,group", "Ort")
    expect(desk.locator(".dl-caption")).to_contain_text("<b>$x$: 1.5")
    expect(desk.locator(".desk-report")).to_contain_text("Columns not used: Ring.")
    expect(desk.locator("b")).to_have_count(0)
    assert not [path for path, _size in host.sent if "scipy" in path.name or "matplotlib" in path.name]

    # A file with no table is refused. The first one, mended, is read again with the same choices.
    (tmp_path / "empty.csv").touch()
    bring(desk, tmp_path / "empty.csv")
    expect(desk.get_by_role("alert")).to_contain_text("The file is empty")
    expect(desk.locator(".desk-preview")).to_contain_text("vögel.csv")
    for extra, survival in (("5;$tot$;=1+1;d\n", [0, 2 / 3, 2 / 3, 0]), ("", [0, 0.5, 0.5])):
        file.write_bytes((BIRDS + extra).encode("cp1252"))
        bring(desk, file)
        assert pd.read_csv(io.BytesIO(saved(desk, "csv")))["survival"].tolist() == pytest.approx(survival)
    assert reader.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(reader, ".desk") == []


@pytest.mark.browser
def test_pasting_moving_and_every_download_in_portuguese(reader, host, tmp_path, monkeypatch):
    desk, requests = open_desk(reader, host, "pt"), []
    reader.context.on("request", lambda request: requests.append(request.method))
    desk.locator("textarea").fill("saída\tdestino\n1,5\tmorta\n2\tviva\n4\tmorta\n6\tviva")
    desk.locator(".desk-paste button").click()
    settled(desk)
    slider = desk.locator("input[name=start]")
    while slider.get_attribute("aria-valuetext") != "2":
        slider.press("ArrowRight")
    desk.locator("input[name=x]").fill("Semanas")
    expect(desk.locator(".picture")).to_contain_text("Semanas")
    for _twice in range(2):
        table = pd.read_excel(io.BytesIO(saved(desk, "xlsx")))
        assert table["sobrevivência"].iloc[-1] == 0.5  # from age 2, one of two dies
    assert saved(desk, "csv").decode("utf-8-sig").startswith("idade;em risco;mortes")
    for ending, start in (("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")):
        assert saved(desk, ending).startswith(start)
    desk.locator(".desk-saving summary").click()
    monkeypatch.setenv("MPLBACKEND", "agg")
    exec(saved(desk, "py"), names := {})
    assert names["table"]["survival"].tolist() == table["sobrevivência"].tolist()

    (tmp_path / "grande.csv").write_bytes(bytes(50_000_001))
    bring(desk, tmp_path / "grande.csv")
    expect(desk.get_by_role("alert")).to_contain_text("50 MB")
    expect(slider).to_have_attribute("aria-valuetext", "2")

    dropped = reader.evaluate_handle(
        """() => {
            const transfer = new DataTransfer();
            transfer.items.add(new File(["ano;contagem\\n1;5\\n2;6\\n3;4\\n"], "censo.csv"));
            return transfer;
        }"""
    )
    desk.dispatch_event("drop", {"dataTransfer": dropped})
    expect(desk.locator("input[name=threshold]")).to_be_visible()
    assert set(requests) == {"GET"}
    for scheme in ("light", "dark"):
        reader.emulate_media(color_scheme=scheme)
        assert serious_faults(reader, ".desk") == []


@pytest.mark.browser
def test_a_pasted_table_and_its_choices_outlast_a_reload_until_they_are_forgotten(reader, host):
    desk = open_desk(reader, host)
    desk.locator("textarea").fill("Night\tCaught\tMarked\n1\t60\t0\n2\t48\t8")
    desk.get_by_role("button", name="Read the cells").click()
    settled(desk)
    choose(desk, "kind,", "marked and recaptured, by catch")
    desk.get_by_role("button", name="'Marked' is the column for: caught with a mark").click()
    caption, kind = desk.locator(".dl-caption"), desk.locator("select[name='kind,'] option:checked")
    expect(caption).to_be_visible()
    settled(desk)
    result = caption.inner_text()
    reader.goto(f"{host.address}en/glossary.html")
    reader.go_back()
    expect(caption).to_have_text(result)
    expect(kind).to_have_text("marked and recaptured, by catch")
    reader.once("dialog", lambda dialog: dialog.accept())
    with reader.expect_navigation():
        reader.locator(".colophon .forget").click()
    expect(kind).to_have_text("one row an animal")
    expect(desk.locator(".desk-waiting")).to_be_hidden()
    assert "Night" not in reader.evaluate("JSON.stringify(sessionStorage)")


def table_cases(scratch):
    """Our templates in each format, and the cases of any folder that DEMOLAB_TABLE_CASES names.

    Such a folder has `files/`, and `cases.json` with each one's "file", "call" and any "options".
    """
    for kind in kinds().values():
        template = OURS / "notebooks" / "templates" / f"{kind.read.__name__.removeprefix('read_')}.csv"
        yield template, kind, {}
    for ending in ("xlsx", "ods"):
        dl.dataset("quail").to_excel(scratch / f"quail.{ending}", index=False)
        yield scratch / f"quail.{ending}", kinds()["animals"], {}
    if folder := os.environ.get("DEMOLAB_TABLE_CASES"):
        by_call = {kind.read.__name__: kind for kind in kinds().values()}
        for case in json.loads(Path(folder, "cases.json").read_text("utf-8")):
            yield Path(folder, "files", case["file"]), by_call[case["call"]], case.get("options", {})


@pytest.mark.browser
def test_each_table_gives_what_python_gives(reader, host, tmp_path):
    desk = open_desk(reader, host)
    (other := tmp_path / "other.csv").write_text("one,two\n1,2\n")
    chosen = False
    for file, kind, options in table_cases(tmp_path):
        if chosen:  # a file with the same headings as the last would keep its choices
            bring(desk, other)
        chosen = bool(options)
        bring(desk, file)
        choose(desk, "kind,", kind.words)
        for role, heading in options.get("columns", {}).items():
            choose(desk, f"columns,{role}", heading or "no column")
        for fate, words in (("dead", "dead"), ("alive", "alive when last seen")):
            codes = options.get(fate, [])
            for code in codes if isinstance(codes, list) else [codes]:
                choose(desk, f"fate,{str(code).lower()}", words)
        if kind.asks:
            desk.get_by_label(kind.asks).fill("400")
            desk.get_by_label(kind.asks).press("Enter")
            settled(desk)
        try:
            with collected_warnings() as said:
                data = kind.read(file, **options)
            analysis = kind.analyse(data, "400") if kind.asks else kind.analyse(data)
        except dl.DataError as reason:
            said, analysis = [str(reason)], None
        report = desk.locator(".desk-report").text_content()
        assert all(message.partition("\n")[0] in report for message in said), file.name
        assert desk.locator(".desk-results").is_visible() == bool(analysis), file.name
        if analysis:
            assert desk.locator(".dl-caption").text_content() == analysis.explorer.picture().caption, (
                file.name
            )
            starts = {name: control.start for name, control in analysis.explorer.controls.items()}
            got, expected = (
                pd.read_excel(io.BytesIO(saved(desk, "xlsx"))),
                with_headings(analysis.table(**starts)),
            )
            pd.testing.assert_frame_equal(
                got, expected.reset_index(drop=True), check_dtype=False, obj=file.name
            )
