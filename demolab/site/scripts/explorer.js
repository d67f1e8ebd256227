// An explorer: its prediction, which needs no Python, and its controls, which do.

import { ask, prepare, whenNear } from "./python.js";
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

export function wakeControls(part) {
  const controls = part.querySelector(".controls");
  const picture = part.querySelector(".picture");
  const positions = () => Object.fromEntries([...controls.elements].filter((c) => c.name).map((c) => [c.name, +c.value]));
  let shown = JSON.stringify(positions());
  let drawing = false;

  // Moves made while Python is at work are skipped, all but the last.
  async function redraw() {
    if (drawing) return;
    drawing = true;
    picture.classList.add("busy");
    try {
      for (let wanted; (wanted = JSON.stringify(positions())) !== shown; shown = wanted) {
        show((await ask("picture", part.dataset.cell, positions())).html);
      }
      picture.classList.remove("stale");
    } catch {
      picture.classList.add("stale");
    }
    picture.classList.remove("busy");
    drawing = false;
  }

  // The caption's element stays, so that a screen reader hears it change, and the picture never shrinks.
  function show(html) {
    const fresh = document.createRange().createContextualFragment(html);
    picture.style.minHeight = `${picture.offsetHeight}px`;
    picture.querySelector(".dl-drawing").replaceWith(fresh.querySelector(".dl-drawing"));
    picture.querySelector(".dl-caption").textContent = fresh.querySelector(".dl-caption").textContent;
  }

  controls.disabled = false;
  controls.oninput = ({ target }) => {
    if (target.type === "range") {
      const readout = target.dataset.readouts.split("|")[target.value];
      target.setAttribute("aria-valuetext", readout);
      target.previousElementSibling.textContent = readout;
    }
    redraw();
  };
  for (const button of controls.querySelectorAll("button")) {
    button.onclick = () => {
      button.value++;
      redraw();
    };
  }

  // A first, unseen drawing as the reader comes near fetches whatever this explorer needs.
  whenNear(part, async () => part.classList.toggle("live", await prepare("picture", part.dataset.cell, {})));
}
