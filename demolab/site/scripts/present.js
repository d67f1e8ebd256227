// The walkthrough: a lesson's page, one screen at a time. page.js loads this when the address has ?present.

import { correction, generate } from "./lean-qr.js";
import { handsOf, setHands, showHands } from "./present-hands.js";
import { showNotes, wakeNotes } from "./present-notes.js";
import { fill, fit, keepFitted, paginate } from "./present-screens.js";
import { prepare, settings } from "./python.js";

const WIDTH = 1280;
const HEIGHT = 720;
const byId = (id) => document.getElementById(id);
const isNotes = new URLSearchParams(location.search).has("notes");

const deck = await loadDeck();
const screens = [...deck.querySelectorAll(".screen")];
const stepsOf = (screen) => [...screen.querySelectorAll(".solution-step")];
const isOptional = (screen) => "optional" in screen.dataset;
const prepared = new Set();
// A place is a screen, and how many of its steps are shown.
let place = { screen: screens[0], steps: 0 };

async function loadDeck() {
  const name = location.pathname.split("/").pop().replace(/(\.html)?$/, ".html");
  const reply = await fetch(`screens/${name}`);
  if (!reply.ok) throw new Error(`${reply.status} ${reply.url}`);
  const deck = Object.assign(document.createElement("article"), { id: "deck", innerHTML: await reply.text() });
  const style = document.importNode(deck.querySelector("#style").content.firstElementChild);
  style.href = new URL(style.getAttribute("href"), reply.url);
  document.head.append(style);
  await new Promise((resolve) => (style.onload = style.onerror = resolve));

  fill([...deck.querySelectorAll(".screen")], document.querySelector("article"));
  deck.append(...document.querySelectorAll(".notices"));
  deck.setAttribute("role", "main");
  document.body.append(deck);
  document.body.dataset.theme = "light";
  document.documentElement.classList.add(isNotes ? "lecturer" : "projector", "presenting");
  // Sizes can only be measured once the fonts and the figures are there.
  const images = [...deck.querySelectorAll(".screen img[src]")];
  await Promise.allSettled([...[...document.fonts].map((font) => font.load()), ...images.map((image) => image.decode())]);
  for (const screen of deck.querySelectorAll(".screen")) paginate(screen);
  return deck;
}

// Going from screen to screen

// An optional question is passed over, unless it has been put up.
function neighbour(direction) {
  const { screen, steps } = place;
  if (steps + direction >= 0 && steps + direction <= stepsOf(screen).length) return { screen, steps: steps + direction };
  const index = screens.indexOf(screen);
  const onward = direction > 0 ? screens.slice(index + 1) : screens.slice(0, index).reverse();
  const found = onward.find((other) => !isOptional(other) || other.dataset.group === screen.dataset.group);
  return found && { screen: found, steps: direction > 0 ? 0 : stepsOf(found).length };
}

// The question that the lesson asks at this point, before its next screen.
function questionHere() {
  const later = screens.slice(screens.indexOf(place.screen));
  const next = later.find((screen) => screen.dataset.group !== place.screen.dataset.group);
  return next && isOptional(next) ? { screen: next, steps: 0 } : null;
}

const addressOf = ({ screen, steps }) => `#${encodeURIComponent(screen.dataset.name)}${steps ? `/${steps}` : ""}`;

// A screen's number will do in place of its name.
function placeAt(address) {
  const [name, steps] = address.slice(1).split("/");
  const named = screens.find((screen) => encodeURIComponent(screen.dataset.name) === name);
  const screen = named ?? screens.filter((screen) => !isOptional(screen))[name - 1] ?? screens[0];
  return { screen, steps: Math.max(0, Math.min(parseInt(steps) || 0, stepsOf(screen).length)) };
}

function show(wanted) {
  const hasMoved = wanted.screen !== place.screen;
  place = wanted;
  const shown = isNotes ? neighbour(1) : place;
  for (const screen of screens) screen.classList.toggle("shown", screen === shown?.screen);
  if (shown) {
    stepsOf(shown.screen).forEach((step, index) => step.classList.toggle("to-come", index >= shown.steps));
    fit(shown.screen);
  }
  const counted = (some) => some.filter((screen) => !isOptional(screen)).length;
  byId("place").textContent = `${counted(screens.slice(0, screens.indexOf(place.screen) + 1))} / ${counted(screens)}`;
  byId("put-up").disabled = !questionHere();
  history.replaceState(null, "", addressOf(place));
  if (hasMoved) deck.querySelector("dialog[open]")?.close();
  if (isNotes) return showNotes(place.screen, voteHere(), Boolean(shown));
  deck.classList.toggle("has-notices", Boolean(place.screen.querySelector(".part:not(.explorer)")));
  if (!place.screen.contains(document.activeElement)) place.screen.focus();
  prepareExplorer();
}

// A class should not wait for Python, so it gets ready for the next explorer while the lecturer is talking.
function prepareExplorer() {
  const next = screens.slice(screens.indexOf(place.screen)).find((screen) => screen.querySelector(".explorer .controls"));
  if (!next || prepared.has(next)) return;
  prepared.add(next);
  prepare("picture", next.querySelector(".explorer").dataset.cell, {});
}

function go(wanted) {
  if (!wanted) return;
  deck.querySelector("dialog[open]")?.close();
  show(wanted);
  tellPlace();
}

const voteHere = () => screens.find(({ dataset }) => dataset.kind === "vote" && dataset.group === place.screen.dataset.group);

// The two windows keep each other in step, also after either is reloaded

const otherWindow = new BroadcastChannel(`demolab-present${location.pathname}`);
const tell = (message) => otherWindow.postMessage({ ...message, isFromNotes: isNotes });

function tellPlace() {
  const vote = place.screen.dataset.group;
  tell({ address: addressOf(place), vote, hands: handsOf(vote) });
}

otherWindow.onmessage = ({ data }) => {
  if (data.isFromNotes === isNotes) return;
  if (data.action) return forClass[data.action]();
  countHands(data.vote, data.hands);
  show(placeAt(data.address));
};

function openNotes() {
  const address = new URL(location);
  address.search += "&notes";
  if (!open(address, "demolab-notes", "popup,width=1100,height=620")) {
    byId("advice").textContent = byId("open-notes").dataset.blocked;
  }
}

function countHands(vote, typed) {
  setHands(vote, typed);
  for (const screen of screens) if (screen.dataset.group === vote) showHands(screen);
}

deck.addEventListener("input", ({ target }) => {
  if (!target.matches(".hands")) return;
  const fields = [...target.closest("[data-group]").querySelectorAll(".hands")];
  countHands(place.screen.dataset.group, fields.map((field) => field.value));
  show(place);
  tellPlace();
});

// The keys

// With no slider in focus, the arrows move the screen's first. With no slider at all, they change the screen.
function arrow(direction) {
  const sliders = [...place.screen.querySelectorAll("input[type=range]")];
  const slider = sliders.find((slider) => slider === document.activeElement) ?? sliders[0];
  if (!slider) return go(neighbour(direction));
  slider.focus();
  slider.stepUp(direction);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
}

function toggle(dialog) {
  if (dialog.open) dialog.close();
  else dialog.showModal();
}

function enlargeCode() {
  const code = voteHere()?.querySelector(".qr");
  if (!code) return;
  byId("large-qr").querySelector("img").src = code.querySelector("img").src;
  byId("large-qr").querySelector("p").textContent = decodeURI(code.value);
  toggle(byId("large-qr"));
}

// What only the class's window can do. The window of notes asks it to.
const forClass = { left: () => arrow(-1), right: () => arrow(1), enlargeCode, tellPlace };
const onProjector = (action) => () => (isNotes ? tell({ action }) : forClass[action]());

const actions = {
  previous: () => go(neighbour(-1)),
  next: () => go(neighbour(1)),
  "put-up": () => go(questionHere()),
  "open-contents": () => toggle(byId("contents")),
  "open-notes": () => isNotes || openNotes(),
  full: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  print: () => setTimeout(print),
};
// F5 is a clicker's "start the show", which would otherwise reload the page.
const CLICKER = { PageDown: actions.next, PageUp: actions.previous, F5: actions.full };
const LETTERS = {
  c: actions["open-contents"],
  n: actions["open-notes"],
  f: actions.full,
  q: actions["put-up"],
  p: onProjector("enlargeCode"),
};
const TYPED_IN = "textarea, [contenteditable], input:not(.hands, [type=range], [type=radio], [type=checkbox], [type=file])";

function actionFor({ key, target, ctrlKey, metaKey, altKey }) {
  if (ctrlKey || metaKey || altKey) return null;
  if (CLICKER[key]) return CLICKER[key];
  if (target.matches(TYPED_IN)) return null;
  if (LETTERS[key.toLowerCase()]) return LETTERS[key.toLowerCase()];
  if (target.closest("dialog") || target.matches("select")) return null;
  if (key === "ArrowLeft") return onProjector("left");
  if (key === "ArrowRight") return onProjector("right");
  const fields = [...(isNotes ? byId("tally") : place.screen).querySelectorAll(".hands")];
  const field = fields[(fields.indexOf(target) + 1) % fields.length];
  if (key === "Enter" && target.matches(".hands")) return () => field.select();
  // A digit starts the count at letter A, and is then typed there as usual.
  if (/^\d$/.test(key) && !target.matches(".hands")) field?.select();
  return key === " " && !target.matches("button, summary, [type=radio], [type=checkbox]") ? actions.next : null;
}

function onKey(event) {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

// Setting up

function resize() {
  const scale = isNotes ? (0.5 * innerWidth) / WIDTH : Math.min(innerWidth / WIDTH, innerHeight / HEIGHT);
  deck.style.setProperty("--scale", scale);
  deck.style.setProperty("--height", `${isNotes ? HEIGHT : Math.min(innerHeight / scale, 0.75 * WIDTH)}px`);
  show(place);
}

function nameApart() {
  const names = new Set();
  for (const screen of screens) {
    while (names.has(screen.dataset.name)) screen.dataset.name += "-again";
    names.add(screen.dataset.name);
  }
}

function listContents() {
  let last;
  for (const screen of screens) {
    const title = screen.querySelector("h1");
    const isQuestion = screen.dataset.group.startsWith("question-");
    const isListed = isQuestion ? screen.dataset.name === screen.dataset.group : title.textContent !== last;
    if (!isQuestion) last = title.textContent;
    if (!isListed || !title.textContent) continue;
    const entry = byId("contents").firstElementChild.appendChild(document.createElement("li"));
    const button = entry.appendChild(document.createElement("button"));
    if (isQuestion) button.append(`${byId("put-up").textContent}: `);
    button.append(...title.cloneNode(true).childNodes);
    button.onclick = () => go({ screen, steps: 0 });
    entry.classList.toggle("indented", isQuestion);
  }
}

// `demolab present` serves this computer alone, behind a token, so no phone could open its address.
function drawCodes() {
  for (const code of deck.querySelectorAll(".qr")) {
    code.value = `${location.origin}${location.pathname}#part-${code.closest(".screen").dataset.from}`;
    const modules = generate(code.value, { minCorrectionLevel: correction.L });
    code.querySelector("img").src = modules.toDataURL({ on: [0, 0, 0], off: [255, 255, 255], pad: 4 });
    code.onclick = enlargeCode;
    if (settings.server) code.remove();
  }
}

nameApart();
listContents();
drawCodes();
for (const screen of screens) {
  screen.inert = isNotes;
  showHands(screen);
  keepFitted(screen);
}
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
byId("large-qr").onclick = () => byId("large-qr").close();
byId("leave").href = location.pathname;
addEventListener("keydown", onKey, { capture: true });
addEventListener("hashchange", () => go(placeAt(location.hash)));
addEventListener("resize", resize);
addEventListener("afterprint", resize);
addEventListener("beforeprint", () => {
  deck.style.setProperty("--height", `${HEIGHT}px`);
  deck.classList.remove("ready");
  screens.forEach(fit);
  deck.classList.add("ready");
});
if (isNotes) wakeNotes();
deck.classList.add("ready");
place = placeAt(location.hash);
resize();
onProjector("tellPlace")();
