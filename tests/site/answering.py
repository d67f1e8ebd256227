"""Use a page's answer boxes as a student does."""

from playwright.sync_api import expect


def question(page, name):
    return page.locator(f".question[data-name='{name}']")


def press(box, action):
    box.locator(f"button[value={action}]").click()


def answer(box, text, outcome):
    box.locator("[name=answer]").fill(text)
    press(box, "check")
    expect(box).to_have_attribute("data-outcome", outcome)


def choose(box, letter, outcome):
    box.locator(f"[value={letter}]").check()
    press(box, "check")
    expect(box).to_have_attribute("data-outcome", outcome)


def stall_python(page):
    """From the next page on, Python stays on its way for ever."""
    page.add_init_script("window.Worker = class { postMessage() {} terminate() {} }")


def ask(page, *request):
    """Call a function of the page's Python."""
    script = """async request => {
        const python = await import(new URL("python.js", document.querySelector("[type=module]").src));
        return python.ask(...request);
    }"""
    return page.evaluate(script, list(request))
