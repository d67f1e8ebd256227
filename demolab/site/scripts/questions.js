// A page's answer boxes. Python judges them together, as an answer may follow from an earlier one.

import { ask, prepare, whenNear } from "./python.js";
import { stored } from "./store.js";

export function wakeQuestions(forms, onProgress) {
  const { lesson, cell } = forms[0].dataset;
  const lastHtml = new WeakMap();
  let queue = Promise.resolve();

  async function update(pressed, action, text) {
    const saved = Object.fromEntries(forms.map((form) => [form.dataset.name, stored(form.dataset, "answer").get()]));
    const boxes = await ask("boxes", cell, saved, pressed ? [pressed.dataset.name, action, text] : null);
    if (pressed) {
      const typed = stored(pressed.dataset, "typed");
      stored(pressed.dataset, "answer").set(boxes[pressed.dataset.name].saved);
      if (typed.get() === text) typed.set(boxes[pressed.dataset.name].text);
    }
    for (const form of forms) show(form, boxes[form.dataset.name]);
    const right = forms.filter((form) => form.dataset.outcome === "right").length;
    stored({ lesson, name: "all" }, "progress").set([right, forms.length]);
    onProgress();
  }

  function show(form, box) {
    const focused = form.contains(document.activeElement) && document.activeElement;
    for (const [name, html] of Object.entries(box.regions)) {
      const region = form.querySelector(`.${name}`);
      if ((lastHtml.get(region) ?? region.innerHTML) !== html) region.innerHTML = html;
      lastHtml.set(region, html);
    }
    form.dataset.outcome = box.outcome ?? "";
    fill(form, stored(form.dataset, "typed").get() ?? box.text);
    if (focused && !focused.isConnected) form.querySelector("[name=answer], button")?.focus({ preventScroll: true });
  }

  for (const form of forms) {
    form.querySelector("fieldset").disabled = false;
    fill(form, stored(form.dataset, "typed").get() ?? "");
    form.oninput = () => stored(form.dataset, "typed").set(textOf(form));
    form.onsubmit = (event) => {
      event.preventDefault();
      if (form.classList.contains("busy")) return;
      const text = textOf(form);
      stored(form.dataset, "typed").set(text);
      form.classList.add("busy");
      queue = queue
        .then(() => update(form, event.submitter?.value ?? "check", text))
        .catch(console.error)
        .finally(() => form.classList.remove("busy"));
    };
  }
  if (forms.some((form) => stored(form.dataset, "answer").get())) queue = update().catch(console.error);
  else whenNear(forms[0], () => prepare("boxes", cell, { [forms[0].dataset.name]: null }));
}

function textOf(form) {
  return form.elements.answer?.value ?? "";
}

function fill(form, text) {
  for (const field of form.querySelectorAll("[name=answer]")) {
    if (field.type === "radio") field.checked = field.value === text;
    else if (field.value !== text) field.value = text;
  }
}
