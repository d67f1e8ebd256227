// One answer box in the page. It shows a "box" as boxes.py gives it, and holds what the student types.

import { stored } from "./store.js";

// Spaces make no difference to an answer, but a column's empty cells do.
const words = (text) => text.trimEnd().replaceAll(" ", "");

export class Box {
  #html = new WeakMap();

  constructor(form) {
    this.form = form;
    this.name = form.dataset.name;
    this.state = stored(form.dataset, "answer");
    this.typed = stored(form.dataset, "typed");
    this.shown = null;
  }

  get text() {
    return this.typed.get() ?? this.state.get()?.draft ?? this.state.get()?.answer ?? "";
  }

  // What is in the field now.
  get entered() {
    return this.form.elements.answer?.value ?? "";
  }

  // The page was built with the first numbers, and outside the steps. This box may have left those behind.
  get differsFromBuilt() {
    const state = this.state.get();
    return Boolean(state?.numbers || state?.steps);
  }

  // Hide the question until Python has said what it now is, so that nobody answers the wrong one.
  set awaited(isAwaited) {
    this.form.classList.toggle("unknown", isAwaited);
    this.form.querySelector("fieldset").disabled = isAwaited;
  }

  show(shown) {
    const focused = this.form.contains(document.activeElement) && document.activeElement;
    this.shown = shown;
    this.awaited = false;
    if (shown.asks) this.form.dataset.asks = shown.asks;
    this.form.toggleAttribute("data-solved", shown.solved);
    for (const [region, html] of Object.entries(shown.regions)) if (region !== "message") this.#put(region, html);
    this.showText();
    if (focused && !focused.isConnected) this.form.querySelector("[name=answer], button")?.focus({ preventScroll: true });
  }

  // A verdict stands only beside the text that it was given on.
  showText() {
    const { text, shown } = this;
    for (const field of this.form.querySelectorAll("[name=answer]")) {
      if (field.type === "radio") field.checked = field.value === text;
      else if (field.value !== text) field.value = text;
    }
    if (shown) {
      const isEdited = words(text) !== words(shown.text);
      this.form.dataset.outcome = (!isEdited && shown.outcome) || "";
      this.#put("message", isEdited ? shown.edited : shown.regions.message);
    }
    this.form.dispatchEvent(new CustomEvent("shown", { bubbles: true, detail: shown }));
  }

  #put(name, html) {
    const region = this.form.querySelector(`.${name}`);
    if ((this.#html.get(region) ?? region.innerHTML) !== html) region.innerHTML = html;
    this.#html.set(region, html);
  }
}
