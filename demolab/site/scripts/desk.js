// The desk. The page keeps the steps that the reader has taken, and Python (site/desk.py) says what to show.

import { ask, prepare } from "./python.js";
import { storedForTab } from "./store.js";

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(file.size ? reader.result.slice(reader.result.lastIndexOf(",") + 1) : "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function download(name, base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// A labelled text field, menu, slider or "new sample" button. `act` hears of each new text or position.
function field({ key, label, options, at, slides }, act) {
  if (options?.length === 0) {
    const typed = element("input", { name: String(key), value: at, inputMode: "decimal", autocomplete: "off", onchange: () => act(typed.value) });
    return element("label", {}, element("span", {}, label), typed);
  }
  let input;
  const readout = element("output", { ariaHidden: "true" });
  if (!options) input = element("button", { value: at, onclick: () => act(++input.value) }, label);
  else if (slides) input = element("input", { type: "range", max: options.length - 1 });
  else input = element("select", {}, ...options.map((words, index) => new Option(words, index)));
  Object.assign(input, { name: String(key), value: at });
  if (!options) return element("div", {}, input);
  input.autocomplete = "off"; // or Back would put an earlier choice beside another table
  const showReadout = () => slides && input.setAttribute("aria-valuetext", (readout.textContent = options[input.value]));
  showReadout();
  input.setAttribute("aria-label", label);
  input.oninput = () => {
    showReadout();
    act(+input.value);
  };
  return element("label", {}, element("span", {}, label), ...(slides ? [readout] : []), input);
}

export function wakeDesk(part) {
  const find = (name) => part.querySelector(`.desk-${name}`);
  const { steps, view } = JSON.parse(part.querySelector("script").textContent);
  const picture = part.querySelector(".picture");
  const [x, y] = find("saving").querySelectorAll("input");
  const key = String(Math.random()); // in class, one Python serves every tab
  const downloads = [];
  const kept = storedForTab(part.id);
  const opening = steps.length; // the steps that bring the lesson's sample
  let done = 0; // how many of the steps Python has taken
  let shown = steps.length; // and how many the page shows
  let moved = false;
  let working = false;

  function take(...step) {
    if (!find("failed").hidden) steps.length = shown; // a step that failed must not block every later one
    steps.push(step);
    work();
  }

  function move() {
    moved = true;
    work();
  }

  // Whatever the reader does while Python is at work is sent with the next call.
  async function work() {
    if (working) return;
    working = true;
    find("failed").hidden = true;
    find("waiting").hidden = false;
    part.ariaBusy = "true";
    try {
      while (done < steps.length || moved || downloads.length) await callPython();
    } catch {
      find("failed").hidden = false;
      moved = true;
    }
    picture.classList.toggle("stale", moved);
    find("waiting").hidden = true;
    part.ariaBusy = "false";
    working = false;
  }

  async function callPython() {
    // A Python that has only just started must first catch up with what the page shows.
    if (done < shown) {
      done = (await ask("desk", key, done, steps.slice(done, shown), {})).again ? 0 : shown;
      return;
    }
    const fresh = steps.slice(done);
    const inputs = [...find("controls").querySelectorAll("[name]")];
    const positions = Object.fromEntries(inputs.map((input) => [input.name, +input.value]));
    const [wanted] = downloads;
    moved = false;
    const reply = await ask("desk", key, done, fresh, { positions, x: x.value, y: y.value, download: wanted?.value });
    if (reply.again) {
      [done, moved] = [0, true];
      return;
    }
    done = shown = done + fresh.length;
    if (fresh.length) kept.set(steps.slice(opening, shown));
    if (reply.menus) showChoices(reply);
    showResults(reply);
    if (wanted) downloads.shift();
    if (reply.file) download(`${wanted.dataset.name}.${wanted.value}`, reply.file);
    if (reply.unsaved) find("refusal").textContent = reply.unsaved;
  }

  function showChoices({ html, menus, answers, controls, labels }) {
    const focused = document.activeElement;
    const wasInside = part.contains(focused);
    for (const [name, content] of Object.entries(html)) find(name).innerHTML = content;
    const [usual, rare] = part.querySelectorAll(".desk-menus");
    const menuOf = (menu) => field(menu, (at) => take("choose", ...menu.key, menu.options.length ? menu.options[at] : at));
    usual.replaceChildren(...menus.filter((menu) => !menu.folded).map(menuOf));
    rare.replaceChildren(...menus.filter((menu) => menu.folded).map(menuOf));
    find("more").hidden = !menus.length;
    find("answers").replaceChildren(...answers.map((words) => element("button", { onclick: () => take("answer", words) }, words)));
    find("controls").replaceChildren(...controls.map((control) => field(control, move)));
    [x.value, y.value] = labels;
    // The menus are new elements, so the keyboard's place among them must be found again.
    if (wasInside && !focused.isConnected) {
      const same = [...part.querySelectorAll("[name]")].find((input) => input.name === focused.name && input.checkVisibility?.() !== false);
      (same ?? find("answers").firstChild ?? find("report")).focus({ preventScroll: true });
    }
  }

  // The caption's element stays, so that a screen reader hears it change.
  function showResults({ picture: html, python }) {
    find("results").hidden = !html;
    part.querySelector("pre").textContent = python;
    const fresh = document.createRange().createContextualFragment(html);
    const caption = picture.querySelector(".dl-caption");
    if (!caption || !html) return picture.replaceChildren(fresh);
    picture.querySelector(".dl-drawing").replaceWith(fresh.querySelector(".dl-drawing"));
    caption.textContent = fresh.querySelector(".dl-caption").textContent;
  }

  async function bring(file) {
    if (!file) return;
    try {
      take("file", file.name, file.size > +part.dataset.mostBytes ? null : await base64Of(file));
      cells.value = "";
    } catch {
      find("refusal").textContent = `${file.name}: ${part.dataset.unread}`;
    }
  }

  const chooser = part.querySelector("[type=file]");
  const cells = part.querySelector("textarea");
  const readCells = () => cells.value.trim() && take("paste", cells.value);
  find("choose").onclick = () => chooser.click();
  chooser.onchange = async () => {
    await bring(chooser.files[0]);
    chooser.value = ""; // or the same file, mended and chosen again, would go unnoticed
  };
  part.ondragover = (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    part.classList.add("dropping");
  };
  part.ondragleave = () => part.classList.remove("dropping");
  part.ondrop = (event) => {
    part.classList.remove("dropping");
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    bring(event.dataTransfer.files[0]);
  };
  cells.oninput = ({ inputType }) => inputType === "insertFromPaste" && readCells();
  find("paste").querySelector("button").onclick = readCells;
  x.oninput = y.oninput = move;
  for (const button of find("saving").querySelectorAll("button")) {
    button.onclick = () => {
      if (!downloads.includes(button)) downloads.push(button);
      work();
    };
  }
  find("failed").querySelector("button").onclick = work;

  showChoices(view);
  for (const fieldset of part.querySelectorAll("fieldset")) fieldset.disabled = false;
  steps.push(...(kept.get() ?? []));
  if (steps.length > shown) work();
  // Python loads while the reader looks for their file.
  find("sources").addEventListener("focusin", () => prepare("desk", "", 0, [], {}), { once: true });
}
