"""Go through a walkthrough in Chromium as a lecturer does, and measure what the class can see."""

from playwright.sync_api import expect

# In pixels, on a projector that is 1280 wide.
SMALLEST_TYPE = {"part": 17, "text": 24, "question": 24, "vote": 24, "answer": 24}
MEASURE = """() => {
    const screen = document.querySelector(".screen.shown"), stage = screen.querySelector(".stage");
    const body = screen.querySelector(".fitted"), box = body.getBoundingClientRect();
    const foot = document.getElementById("bar").getBoundingClientRect().top;
    const hidden = [stage, ...stage.querySelectorAll(".scrolls, .table-wrapper, .text_html")]
        .some(part => part.scrollHeight > part.clientHeight + 8 || part.scrollWidth > part.clientWidth + 2);
    const outside = box.top < 0 || box.left < 0 || box.right > innerWidth || box.bottom > foot + 1;
    return {
        address: location.hash, kind: screen.dataset.kind, name: screen.dataset.name,
        title: screen.querySelector("h1").innerText, text: body.innerText,
        has_picture: Boolean(body.querySelector(".dl-picture, img:not(.qr img)")),
        has_slider: Boolean(body.querySelector(".explorer input[type=range]")),
        has_code: Boolean(body.querySelector(".cell_input")),
        is_cut_off: hidden || outside,
        type: parseFloat(getComputedStyle(body).fontSize) * body.currentCSSZoom,
    };
}"""


def open_walkthrough(page, address):
    page.goto(address)
    expect(page.locator(".screen.shown")).to_be_visible()


def seen(page):
    """The present screen, which must be whole, readable and without code."""
    screen = page.evaluate(MEASURE)
    assert not screen["is_cut_off"], screen
    assert screen["type"] >= SMALLEST_TYPE[screen["kind"]] - 0.01, screen
    assert screen["text"].strip() or screen["has_picture"] or page.locator("#place").inner_text()[:2] == "1 "
    assert not screen["has_code"], screen
    return screen


def click_through(page, key="PageDown"):
    """Yield each place that a clicker's key reaches, until the key does nothing more."""
    last = None
    while (screen := seen(page))["address"] != last:
        yield screen
        last = page.evaluate("location.hash")
        page.keyboard.press(key)


def go_to(page, name):
    page.evaluate("name => { location.hash = name; }", name)
    expect(page.locator(".screen.shown")).to_have_attribute("data-name", name)
    return page.locator(".screen.shown")


def move_first_slider(page):
    """By an arrow key, and wait until the picture has followed."""
    slider = page.locator(".screen.shown input[type=range]").first
    before = slider.input_value()
    page.keyboard.press("ArrowLeft" if before == slider.get_attribute("max") else "ArrowRight")
    assert slider.input_value() != before
    expect(page.locator(".screen.shown .picture.behind")).to_have_count(0)
