// How long the student's work is kept: asking the browser to let it last, and "Forget them".

import { forgetAll, isPresenting, stored, TOP } from "./store.js";

let hasAsked = false;

// Some browsers put this to the student as a question, so it waits until there is an answer to keep.
// If the browser refuses, the student is told once beside their answer, and from then on at the foot of each page.
export async function askForLastingStorage(part) {
  if (hasAsked || isPresenting) return;
  hasAsked = true;
  if (await navigator.storage?.persist?.().catch(() => false)) return;
  const note = document.querySelector(".colophon .not-lasting");
  const told = stored({ lesson: "course", name: "not-lasting" }, "told");
  if (!told.get()) part.after(Object.assign(document.createElement("p"), { className: "not-lasting", textContent: note.textContent }));
  told.set(true);
  note.hidden = false;
}

export async function wakeStorage() {
  for (const button of document.querySelectorAll(".forget")) {
    button.hidden = false;
    button.onclick = async () => {
      if (!confirm(button.dataset.question)) return;
      forgetAll();
      await forgetNotebooks().finally(() => location.reload());
    };
  }
  if (stored({ lesson: "course", name: "not-lasting" }, "told").get()) {
    document.querySelector(".colophon .not-lasting").hidden = Boolean(await navigator.storage?.persisted?.());
  }
}

// JupyterLite names its database for its own address. The deletion waits for any open notebook, which lite.js reloads.
function forgetNotebooks() {
  return new Promise((resolve) => {
    if (isPresenting) return resolve();
    const request = indexedDB.deleteDatabase(`JupyterLite Storage - ${TOP}lite/`);
    request.onsuccess = request.onerror = request.onblocked = resolve;
  });
}
