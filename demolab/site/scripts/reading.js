// What helps with reading a page: the switch for the Python, the glossary's entries, and printing.

import { stored } from "./store.js";

const all = (selector) => [...document.querySelectorAll(selector)];

export function wakePythonSwitch() {
  const label = document.querySelector(".python-switch");
  const folds = all("details.python");
  if (!folds.length) return;
  const box = label.querySelector("input");
  const choice = stored({ lesson: "course", name: "python" }, "reading");
  const apply = () => folds.forEach((fold) => (fold.open = box.checked));
  label.hidden = false;
  box.checked = choice.get() === true;
  apply();
  box.onchange = () => {
    choice.set(box.checked);
    apply();
  };
}

// Without this, or in a browser that has no popovers, a term is a link to the glossary.
export function wakeTerms() {
  for (const link of all("a.term")) {
    const entry = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    if (!entry?.showPopover) continue;
    entry.hidden = false;
    // Sphinx's own script takes the Escape key before the browser can close a popover with it.
    entry.onkeydown = ({ key }) => key === "Escape" && entry.hidePopover();
    link.setAttribute("aria-haspopup", "dialog");
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      entry.showPopover();
      placeBeside(entry, link);
      entry.focus({ preventScroll: true });
      entry.ontoggle = ({ newState }) => {
        const focusIsLost = document.activeElement === document.body || entry.contains(document.activeElement);
        if (newState === "closed" && focusIsLost) link.focus({ preventScroll: true });
      };
    };
  }
}

// Under the term, or above it where only that fits in the window.
function placeBeside(entry, link) {
  const gap = 8;
  const { top, bottom, left } = link.getBoundingClientRect();
  const height = entry.offsetHeight + gap;
  const goesAbove = bottom + height > innerHeight && top > height;
  const furthest = document.documentElement.clientWidth - entry.offsetWidth - gap;
  entry.style.top = `${scrollY + (goesAbove ? top - height : bottom + gap)}px`;
  entry.style.left = `${Math.max(gap, Math.min(left, furthest))}px`;
}

export function wakeGlossary() {
  const glossary = document.querySelector(".glossary");
  if (!glossary) return;
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("-", " ").toLowerCase().trim();
  const entries = all(".terms > div");
  const field = glossary.querySelector("input");
  const filter = () => {
    for (const entry of entries) entry.hidden = !plain(entry.dataset.names).includes(plain(field.value));
    glossary.querySelector(".nothing").hidden = entries.some((entry) => !entry.hidden);
  };
  glossary.querySelector(".find").hidden = false;
  field.oninput = filter;
  // A symbol leads to its term, which the search may have hidden.
  glossary.querySelector(".symbols")?.addEventListener("click", () => {
    field.value = "";
    filter();
  });
}

export function wakePrinting() {
  for (const button of all("button.print")) {
    button.hidden = false;
    button.onclick = () => print();
  }
  // Paper cannot be unfolded. The Python stays as the reader has it.
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = all(":is(.note-fold, .long-table):not([open])");
    for (const fold of opened) fold.open = true;
  });
  addEventListener("afterprint", () => opened.forEach((fold) => (fold.open = false)));
}
