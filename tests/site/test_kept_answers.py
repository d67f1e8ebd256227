"""What a page keeps of a student's answers, in Chromium."""

import json
import re

import pytest
from playwright.sync_api import expect

from demolab.course.cells import Call
from demolab.site.boxes import boxes
from demolab.site.calls import published_calls
from tests.site.answering import answer, choose, press, question, stall_python
from tools.browser import serious_faults
from tools.hosting import hosted

pytestmark = [pytest.mark.browser, pytest.mark.slow]
INTERVALS = "en/7.09_confidence_intervals.html"
# Of 12 lizards, 9 survive: 0.75 × 0.25 / 12.
FIRST_VARIANCE = "0.0156"


def stored(page, path):
    """A value of this course's store, by lesson/kind/name."""
    find = "path => Object.entries(localStorage).find(([key]) => key.endsWith('|' + path))?.[1] ?? 'null'"
    return json.loads(page.evaluate(find, path))


def variance_shown(box):
    animals, alive = map(int, re.findall(r"\d+", box.locator(".wording").inner_text()))
    return f"{alive / animals * (1 - alive / animals) / animals:.3g}"


def forget(page):
    page.once("dialog", lambda dialog: dialog.accept())
    with page.expect_navigation():
        page.get_by_role("button", name="Forget them").click()


def test_what_is_judged_is_what_is_shown_and_a_solved_question_stays_solved(reader, host):
    page = reader
    page.goto(host.address + INTERVALS)
    box = question(page, "variance")
    field, wording = box.locator("[name=answer]"), box.locator(".wording")
    # All of these come before Python does. The last is for numbers that will have gone by its turn.
    field.fill("0.5")
    press(box, "check")
    field.fill(FIRST_VARIANCE)
    press(box, "check")
    box.evaluate(
        """form => ["new", "check"].forEach(action => form.querySelector(`[value=${action}]`).click())"""
    )
    expect(wording).not_to_contain_text("Of 12 lizards, 9 survive")
    expect(box).not_to_contain_class("busy")
    expect(box).to_have_attribute("data-outcome", "")
    expect(box.get_by_text("You have solved this question before")).to_be_visible()
    assert stored(page, "7.9/answer/variance")["answer"] == ""
    assert stored(page, "7.9/progress/all")[0] == 1
    assert stored(page, "7.9/missed/variance")

    right, asked = variance_shown(box), wording.inner_text()
    answer(box, right, "right")
    assert stored(page, "7.9/missed/variance") is None
    field.fill("0.9")
    expect(box).to_have_attribute("data-outcome", "")
    expect(box.locator(".message")).not_to_contain_text("✓")
    assert serious_faults(page) == []

    stall_python(page)
    page.reload()
    expect(wording).to_have_text(asked)
    expect(field).to_have_value("0.9")
    expect(box).to_have_attribute("data-outcome", "")
    field.fill(right)
    expect(box).to_have_attribute("data-outcome", "right")

    # No reply of Python's is kept for the other edition, so it must not offer the first numbers.
    page.goto(host.address + INTERVALS.replace("en/", "pt/"))
    expect(box.locator(".awaited")).to_be_visible()
    expect(wording).to_be_hidden()
    expect(field).to_be_disabled()


def test_a_press_made_with_no_network_is_answered_when_it_is_back(page, host):
    host.cut_off.append("/pyodide/")
    page.goto(host.address + INTERVALS)
    box = question(page, "variance")
    box.locator("[name=answer]").fill(FIRST_VARIANCE)
    press(box, "check")
    expect(box.get_by_text("What you typed is kept")).to_be_visible()
    page.reload()
    expect(box.locator("[name=answer]")).to_have_value(FIRST_VARIANCE)
    press(box, "check")
    expect(box.get_by_text("What you typed is kept")).to_be_visible()
    page.context.set_offline(True)
    host.cut_off.clear()
    page.context.set_offline(False)
    expect(box).to_have_attribute("data-outcome", "right")
    expect(box.get_by_text("What you typed is kept")).to_be_hidden()


def test_a_choice_needs_no_python_and_is_answered_as_python_would(reader, host):
    stall_python(reader)
    reader.goto(host.address + INTERVALS)
    box, saved = question(reader, "meaning"), {"meaning": None}
    call = Call("ask", "import demolab as dl\ndl.ask('7.9', 'meaning')")
    published_calls()[call.key] = call
    presses = [("check", ""), ("check", "a"), ("hint", "b"), *(("check", letter) for letter in "bbcabcabcda")]
    for action, letter in presses:
        if letter:
            box.locator(f"[value={letter}]").check()
        press(box, action)
        asks = box.get_attribute("data-asks")
        expected = boxes(call.key, saved, ["meaning", action, letter, asks])["meaning"]
        saved = {"meaning": expected["saved"]}
        assert stored(reader, "7.9/answer/meaning") == expected["saved"]
        as_parsed = "html => Object.assign(document.createElement('div'), {innerHTML: html}).innerHTML"
        for region in ("message", "buttons"):
            assert box.locator(f".{region}").inner_html() == reader.evaluate(
                as_parsed, expected["regions"][region]
            )
        assert box.get_attribute("data-outcome") == (expected["outcome"] or "")
    assert stored(reader, "7.9/progress/all")[0] == 1
    reader.reload()
    expect(box).to_have_attribute("data-outcome", "wrong")


def test_a_second_tab_follows_and_forgetting_reaches_it_and_the_page_behind(page, host):
    context = page.context.browser.new_context()
    first, second = context.new_page(), context.new_page()
    for tab in (first, second):
        stall_python(tab)
        tab.goto(host.address + "en/quail.html")
    first.locator(".written textarea").first.fill("my own words")
    expect(second.locator(".written textarea").first).to_have_value("my own words")
    question(first, "final").locator("[name=answer]").fill("0.14")
    expect(question(second, "final").locator("[name=answer]")).to_have_value("0.14")

    first.goto(host.address + INTERVALS)
    forget(first)
    first.go_back()
    for tab in (first, second):
        expect(tab.locator(".written textarea").first).to_have_value("")
        expect(question(tab, "final").locator("[name=answer]")).to_have_value("")
    second.locator(".written textarea").first.press("x")
    assert "own words" not in second.evaluate("JSON.stringify(localStorage)")


def test_a_page_that_did_not_hear_of_the_forgetting_stores_nothing(reader, host):
    stall_python(reader)
    reader.add_init_script("addEventListener('storage', event => event.stopImmediatePropagation())")
    reader.goto(host.address + "en/quail.html")
    words = reader.locator(".written textarea").first
    words.fill("my own words")
    reader.evaluate("""async () => {
        const store = await import(new URL("store.js", document.querySelector("[type=module]").src));
        store.forgetAll();
    }""")
    with reader.expect_navigation():
        words.press("x")
    expect(words).to_have_value("")


def test_two_courses_on_one_host_are_apart_and_both_open_the_last_releases_answers(reader, site, tmp_path):
    for name in ("one", "two"):
        (tmp_path / name).symlink_to(site)
    stall_python(reader)
    old = {
        "7.9/answer/meaning": {"version": 1, "answer": "d", "draft": "d", "hints": 0, "steps": None},
        "7.9/typed/wald": "1.03",
        "7.9/guess/walls": "1",
    }
    with hosted(tmp_path) as host:
        reader.goto(f"{host.address}one/{INTERVALS}")
        write = (
            "old => { for (const key in old) localStorage['demolab/1/' + key] = JSON.stringify(old[key]) }"
        )
        reader.evaluate(write, old)
        typed = question(reader, "wald").locator("[name=answer]")
        for name in ("one", "two"):
            reader.goto(f"{host.address}{name}/{INTERVALS}")
            expect(question(reader, "meaning")).to_have_attribute("data-outcome", "right")
            expect(reader.locator("[data-name=walls] .chosen")).to_have_attribute("value", "1")
            expect(typed).to_have_value("1.03")
            typed.fill(name)
        forget(reader)
        expect(typed).to_have_value("")
        reader.goto(f"{host.address}one/{INTERVALS}")
        expect(typed).to_have_value("one")


@pytest.mark.parametrize("is_given", [True, False])
def test_lasting_storage_is_asked_for_and_a_refusal_is_told(reader, host, is_given):
    stall_python(reader)
    reader.add_init_script(
        f"navigator.storage.persist = async () => (window.wasAsked = true) && {json.dumps(is_given)}"
    )
    reader.goto(host.address + INTERVALS)
    assert not reader.evaluate("window.wasAsked")
    choose(question(reader, "meaning"), "a", "wrong")
    assert reader.evaluate("window.wasAsked")
    expect(reader.locator(".not-lasting:visible")).to_have_count(0 if is_given else 2)
    reader.reload()
    choose(question(reader, "meaning"), "d", "right")
    expect(reader.locator(".not-lasting:visible")).to_have_count(0 if is_given else 1)


def test_a_full_store_gives_up_its_caches_before_an_answer(reader, host):
    stall_python(reader)
    reader.goto(host.address + "en/quail.html")
    reader.evaluate("""() => {
        for (let size = 2 ** 22, text = ""; size >= 1; size /= 2) {
            try {
                localStorage["demolab/2/other/|A/cache/all"] = text + "x".repeat(size);
                text += "x".repeat(size);
            } catch {}
        }
    }""")
    reader.locator(".written textarea").first.fill("my own words")
    assert "my own words" in reader.evaluate("JSON.stringify(localStorage)")
    expect(reader.locator("#unkept")).to_be_hidden()


@pytest.mark.parametrize("width", [390, 1366])
def test_switching_language_keeps_the_place_and_the_sliders(reader, host, width):
    page = reader
    stall_python(page)
    page.set_viewport_size({"width": width, "height": 800})
    page.goto(host.address + INTERVALS)
    explorer = page.locator(".explorer", has=page.locator(".prediction")).last
    explorer.locator(".skip").click()
    slider = explorer.locator("input[type=range]").first
    start = slider.input_value()
    slider.press("End" if start == "0" else "Home")
    position = slider.input_value()
    explorer.evaluate("part => part.scrollIntoView({behavior: 'instant'})")
    if width < 1000:
        menu = page.locator(".mobile-header .nav-overlay-icon").bounding_box()
        page.mouse.click(menu["x"] + menu["width"] / 2, menu["y"] + menu["height"] / 2)
    page.locator(".sidebar-editions a").click()
    expect(page.locator("html")).to_have_attribute("lang", re.compile("pt"))
    expect(slider).to_have_value(position)
    expect(slider).to_be_visible()
    assert abs(explorer.bounding_box()["y"]) < 120


def test_a_page_prints_its_answers_whole(reader, host):
    stall_python(reader)
    reader.goto(host.address + "en/quail.html")
    words = "\n".join(f"line {number}" for number in range(30))
    reader.locator(".written textarea").first.fill(words)
    reader.evaluate("dispatchEvent(new Event('beforeprint'))")
    reader.emulate_media(media="print")
    printed = reader.locator(".written .printed").first
    assert printed.inner_text() == words
    assert printed.evaluate("block => block.scrollHeight <= block.offsetHeight")
    expect(reader.locator(".written textarea").first).to_be_hidden()
