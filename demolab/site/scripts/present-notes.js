// The lecturer's window: the notes and the answer, the show of hands, the next screen and a clock.
// It is the same page again, with &notes in its address. It shows the next screen in place of the class's.

import { fillFields } from "./present-hands.js";

const byId = (id) => document.getElementById(id);

export function wakeNotes() {
  let started = Date.now();
  function tick() {
    const seconds = Math.floor((Date.now() - started) / 1000);
    byId("clock").textContent = new Date().toLocaleTimeString(document.documentElement.lang, { timeStyle: "short" });
    byId("timer").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  }
  byId("timer").onclick = () => {
    started = Date.now();
    tick();
  };
  tick();
  setInterval(tick, 1000);
  byId("notes").hidden = false;
  document.title = `${byId("open-notes").textContent}: ${document.title}`;
}

// `vote` is the screen that asks for a show of hands on the same prediction, if there is one.
export function showNotes(screen, vote, hasNext) {
  const tally = byId("tally");
  byId("notes").querySelector("h1").replaceChildren(...screen.querySelector("h1").cloneNode(true).childNodes);
  byId("plan").replaceChildren(screen.querySelector(":scope > template")?.content.cloneNode(true) ?? "");
  byId("coming").textContent = byId("coming").dataset[hasNext ? "next" : "end"];
  tally.hidden = !vote;
  if (vote && tally.dataset.group !== vote.dataset.group) {
    tally.dataset.group = vote.dataset.group;
    const labels = [...vote.querySelectorAll(".options li")].map((option) => {
      const label = document.createElement("label");
      label.append(option.querySelector("b").cloneNode(true), option.querySelector(".hands").cloneNode());
      return label;
    });
    tally.lastElementChild.replaceChildren(...labels);
  }
  fillFields(tally.querySelectorAll(".hands"), tally.dataset.group);
}
