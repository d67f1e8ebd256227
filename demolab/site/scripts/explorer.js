// An explorer: its prediction and its controls. Python is asked only for a picture that was not drawn ahead.

import { ask, fromTop, isRunning, settings, whenNear } from "./python.js";
import { stored } from "./store.js";

export function wakePrediction(part) {
  const guess = stored(part.dataset, "guess");
  const buttons = [...part.querySelectorAll(".guesses button")];
  const view = part.querySelector(".view");
  const skip = part.querySelector(".skip");

  function uncover(chosen) {
    view.hidden = false;
    skip.hidden = true;
    if (!chosen || chosen === skip) return;
    for (const button of buttons) button.disabled = true;
    chosen.classList.add("chosen");
    chosen.setAttribute("aria-pressed", "true");
    part.querySelector(".explanation").replaceChildren(chosen.nextElementSibling.content.cloneNode(true));
  }

  if (new URLSearchParams(location.search).has("reveal")) return;
  const earlier = buttons.find((button) => button.value === guess.get());
  if (earlier && earlier !== skip) return uncover(earlier);
  view.hidden = true;
  skip.hidden = false;
  for (const button of buttons) {
    button.disabled = false;
    button.onclick = () => {
      guess.set(button.value);
      uncover(button);
      view.focus({ preventScroll: true });
      view.scrollIntoView({ block: view.offsetHeight > innerHeight - 80 ? "start" : "nearest" });
    };
  }
}

const controlsOf = (part) => [...(part.querySelector(".controls")?.elements ?? [])].filter((control) => control.name);

// Each control's position, by name: an index among its values, or the number of new samples drawn.
export function positionsOf(part) {
  return Object.fromEntries(controlsOf(part).map((control) => [control.name, +control.value]));
}

// Moves some of the controls, as the reader would.
export function setPositions(part, positions) {
  const moved = controlsOf(part).filter((control) => control.name in positions);
  for (const control of moved) control.value = positions[control.name];
  for (const control of moved) control.dispatchEvent(new Event("input", { bubbles: true }));
}

// The pictures that the build drew, by their positions joined with commas. See ahead.py.
async function fetchPictures(cell) {
  const address = settings.pictures?.[cell];
  if (!address) return {};
  const response = await fetch(fromTop(address));
  if (!response.ok) throw new Error(`${response.status} ${response.url}`);
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).json();
}

export function wakeControls(part) {
  const controls = part.querySelector(".controls");
  const picture = part.querySelector(".picture");
  const wanted = () => Object.values(positionsOf(part)).join();
  let shown = wanted();
  const pictures = new Map([[shown, picture.querySelector(".dl-picture").outerHTML]]);
  let fetching;
  let drawing = false;

  function fetchOnce() {
    return (fetching ??= fetchPictures(part.dataset.cell).then(
      (drawn) => {
        for (const [key, html] of Object.entries(drawn)) pictures.set(key, html);
        part.classList.add("live");
      },
      () => (fetching = null), // Python will draw them, and the next move tries again
    ));
  }

  // While the picture does not match the controls it is hidden, and a note of this kind stands in its place.
  // A running Python answers within a few frames, so its wait is "brief", and is shown only if it lasts.
  function note(kind) {
    picture.classList.toggle("behind", Boolean(kind));
    picture.classList.toggle("brief", kind === "brief");
    for (const line of picture.querySelectorAll(".dl-note")) line.hidden = !line.classList.contains(kind);
  }

  function showIfDrawn() {
    const key = wanted();
    if (key !== shown && pictures.has(key)) show(key, pictures.get(key));
    if (key === shown) note(null);
    return key === shown;
  }

  // Moves made while Python is at work are skipped, all but the last.
  async function redraw() {
    if (showIfDrawn()) return;
    const isFetched = part.classList.contains("live");
    note(!isFetched ? "fetching" : isRunning() ? "brief" : "python");
    if (!isFetched) await fetchOnce();
    if (drawing) return showIfDrawn();
    drawing = true;
    try {
      while (!showIfDrawn()) {
        const key = wanted();
        note(isRunning() ? "brief" : "python");
        const { html } = await ask("picture", part.dataset.cell, positionsOf(part));
        if (shown === wanted()) continue;
        show(key, html);
        // In a long drag, each new picture starts the wait afresh.
        if (key !== wanted()) for (const wait of picture.getAnimations({ subtree: true })) wait.currentTime = 0;
      }
    } catch (error) {
      console.error(error);
      if (!showIfDrawn()) note("failed");
    }
    drawing = false;
  }

  // The caption's element stays, so that a screen reader hears it change, and the picture never shrinks.
  function show(key, html) {
    const fresh = document.createRange().createContextualFragment(html);
    picture.style.minHeight = `${picture.offsetHeight}px`;
    picture.querySelector(".dl-drawing").replaceWith(fresh.querySelector(".dl-drawing"));
    picture.querySelector(".dl-caption").textContent = fresh.querySelector(".dl-caption").textContent;
    shown = key;
  }

  controls.disabled = false;
  controls.oninput = ({ target }) => {
    if (target.type === "range") {
      const readout = target.dataset.readouts.split("|")[target.value];
      target.setAttribute("aria-valuetext", readout);
      target.previousElementSibling.textContent = readout;
    }
    redraw();
    part.dispatchEvent(new Event("moved", { bubbles: true }));
  };
  for (const button of controls.querySelectorAll("button[name]")) {
    button.onclick = () => setPositions(part, { [button.name]: +button.value + 1 });
  }
  whenNear(part, fetchOnce, "150%");
}
