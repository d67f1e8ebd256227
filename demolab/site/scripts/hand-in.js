// What is still unanswered in an assignment, the file to hand in, and taking such a file's work back.

import { sheetOf } from "./questions.js";
import { allStored, onChange, stored } from "./store.js";

const all = (selector) => [...document.querySelectorAll(selector)];

// A box's answer as hand_in.py sees it. During the steps, the text in the box is that of a step.
const answerIn = (box) => (box.steps ? "" : box.draft?.trim()) || box.answer?.trim() || "";

// Store a file's work. A part that the file leaves blank stays as it is, and none is replaced without consent.
export function keepWork(lesson, { boxes, written }, mayReplace) {
  const kept = (name, kind) => stored({ lesson, name }, kind);
  const here = (name) => ({ ...kept(name, "answer").get(), draft: kept(name, "typed").get() });
  const pairs = [
    ...Object.entries(boxes).map(([name, box]) => [answerIn(here(name)), answerIn(box)]),
    ...Object.entries(written).map(([name, text]) => [kept(name, "written").get()?.trim(), text.trim()]),
  ];
  const differing = pairs.filter(([present, given]) => present && present !== given).length;
  if (differing && !mayReplace(differing)) return false;
  for (const [name, box] of Object.entries(boxes)) {
    kept(name, "answer").set(box);
    kept(name, "typed").set(box.draft ?? box.answer ?? "");
  }
  for (const [name, text] of Object.entries(written)) kept(name, "written").set(text);
  return true;
}

// `write(part, boxes, written)` gives the file's name and text, or nothing if it could not be written.
export function wakeHandIn(lesson, write) {
  const part = document.querySelector(".hand-in");
  const link = part.querySelector(".saved a");
  const sheet = sheetOf(lesson);
  const handedIn = stored({ lesson, name: "all" }, "handed-in");
  const work = () => ({ boxes: sheet?.saved() ?? {}, written: allStored(lesson, "written") });
  const textsOf = ({ boxes, written }) =>
    JSON.stringify([Object.values(boxes).map((box) => [box.answer ?? "", answerIn(box)]), Object.entries(written).sort()]);

  function showStanding() {
    const now = work();
    const lists = { unanswered: [], unchecked: [] };
    for (const each of all(".question, .written")) {
      const { name } = each.dataset;
      if (each.matches(".written")) {
        const title = part.dataset.written.replace("{number}", all(".written").indexOf(each) + 1);
        if (!now.written[name]?.trim()) lists.unanswered.push(itemFor(each, title));
        continue;
      }
      const [box, title] = [now.boxes[name], each.querySelector("legend").textContent];
      if (!answerIn(box)) lists.unanswered.push(itemFor(each, title));
      else if (answerIn(box) !== box.answer?.trim()) lists.unchecked.push(itemFor(each, title));
    }
    for (const [kind, items] of Object.entries(lists)) {
      part.querySelector(`.${kind}`).hidden = !items.length;
      part.querySelector(`.${kind} ul`).replaceChildren(...items);
    }
    part.querySelector(".complete").hidden = lists.unanswered.length > 0;
    const hasChanged = handedIn.get() !== null && handedIn.get() !== textsOf(now);
    part.querySelector(".changed").hidden = !hasChanged;
    part.querySelector(".saved").hidden = hasChanged || !link.href;
  }

  part.querySelector("button").onclick = async () => {
    // Python takes calls in turn, but a press is sent only once the one before it is answered.
    part.querySelector(".said").textContent = JSON.parse(document.querySelector(".student").dataset.words).waiting;
    await sheet?.refresh();
    const now = work();
    const file = await write(part, now.boxes, now.written);
    if (!file) return;
    URL.revokeObjectURL(link.href);
    // The link stays in view, for a browser that allows a download only straight after a tap.
    link.href = URL.createObjectURL(new Blob([file.text], { type: "application/json" }));
    link.download = link.textContent = file.name;
    link.click();
    handedIn.set(textsOf(now));
    showStanding();
  };
  onChange((change) => change.lesson === lesson && showStanding());
  showStanding();
}

function itemFor(target, title) {
  const link = Object.assign(document.createElement("a"), { href: "#", textContent: title });
  link.onclick = (event) => {
    event.preventDefault();
    // The focus comes first, since the working table shows a column's box only once that has it.
    target.querySelector("[name=answer], textarea")?.focus({ preventScroll: true });
    target.scrollIntoView({ block: "center" });
  };
  const item = document.createElement("li");
  item.append(link);
  return item;
}
