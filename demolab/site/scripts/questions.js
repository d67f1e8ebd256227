// A lesson's answer boxes. Python judges them together, as an answer may follow from an earlier one.

import { Box } from "./box.js";
import { choiceBox, repliesIn } from "./choices.js";
import { askForLastingStorage } from "./storage.js";
import { ask, prepare, whenNear } from "./python.js";
import { cached, onChange, stored } from "./store.js";

const sheets = new Map();

// The forms must share one `data-lesson`.
export function wakeQuestions(forms) {
  const sheet = new Sheet(forms);
  sheets.set(sheet.lesson, sheet);
  return sheet;
}

export function sheetOf(lesson) {
  return sheets.get(lesson);
}

class Sheet {
  #boxes;
  #replies;
  #cache;
  #isPersonal;
  #queue = Promise.resolve();
  // Presses that are on their way to Python, and those that could not reach it.
  #pending = [];
  #failed = [];
  #listeners = { show: [], type: [] };

  constructor(forms) {
    ({ lesson: this.lesson, cell: this.cell } = forms[0].dataset);
    this.#isPersonal = Boolean(forms[0].closest(".assignment"));
    this.#boxes = new Map(forms.map((form) => [form.dataset.name, new Box(form)]));
    this.#replies = new Map(this.#all.map((box) => [box, repliesIn(box.form)]));
    this.#cache = cached(this.lesson);
    for (const box of this.#all) {
      box.form.oninput = () => this.type(box.name, box.entered);
      box.form.onsubmit = (event) => {
        event.preventDefault();
        this.press(box.name, event.submitter?.value ?? "check");
      };
    }
    onChange(({ lesson, kind, name, elsewhere }) => {
      if (!elsewhere || lesson !== this.lesson || !this.#boxes.has(name)) return;
      if (kind === "answer") this.#showStored();
      if (kind === "typed") this.#showText(name);
    });
    addEventListener("online", () => this.#retry());
    this.#showStored();
    for (const box of this.#all.filter((box) => "fresh" in box.form.dataset)) this.#renew(box);
    const prepareFor = (box) => prepare("boxes", this.cell, { [box.name]: null });
    let prepared;
    for (const box of this.#forPython) whenNear(box.form, () => (prepared ??= prepareFor(box)));
  }

  text(name) {
    return this.#boxes.get(name).text;
  }

  // Python's last reply for a box, or null.
  shown(name) {
    return this.#boxes.get(name).shown;
  }

  type(name, text) {
    this.#boxes.get(name).typed.set(text);
    this.#showText(name);
  }

  // Each box's state, with what is typed in it now as its draft.
  saved() {
    return Object.fromEntries(this.#all.map((box) => [box.name, { version: 1, ...box.state.get(), draft: box.text }]));
  }

  // The listener is given the boxes by name, whenever Python's replies are shown.
  onShow(listener) {
    this.#listeners.show.push(listener);
  }

  onType(listener) {
    this.#listeners.type.push(listener);
  }

  // The promise settles once the reply is shown, or Python has failed. Then the press is kept for a later try.
  async press(name, action, text = this.text(name)) {
    const box = this.#boxes.get(name);
    this.type(name, text);
    const replies = this.#replies.get(box);
    if (replies) {
      const shown = choiceBox(replies, box.state.get(), action, text);
      this.#keep({ box, action, text }, shown);
      box.show(shown);
      return this.#keepProgress();
    }
    const press = { box, action, text, asks: box.form.dataset.asks };
    const last = this.#pending.at(-1);
    if (last && Object.keys(press).every((key) => press[key] === last[key])) return this.#queue;
    this.#failed = this.#failed.filter((earlier) => earlier.box !== box);
    if (await this.#send(press)) this.#retry();
  }

  // Have Python look at every box again, after any presses that are on their way.
  refresh() {
    return this.#send({});
  }

  get #all() {
    return [...this.#boxes.values()];
  }

  get #forPython() {
    return this.#all.filter((box) => !this.#replies.get(box));
  }

  get #states() {
    return Object.fromEntries(this.#forPython.map((box) => [box.name, box.state.get()]));
  }

  #showText(name) {
    this.#boxes.get(name).showText();
    for (const listener of this.#listeners.type) listener(name, this.text(name));
  }

  // Python's last replies are kept, so that a page reopens as it was left. They hold until a state or the site changes.
  #showStored() {
    const cache = this.#cache.get();
    const isFresh = cache?.states === JSON.stringify(this.#states);
    let isWhole = true;
    for (const box of this.#all) {
      const replies = this.#replies.get(box);
      if (replies) box.show(choiceBox(replies, box.state.get()));
      else if (isFresh && cache.boxes[box.name]) box.show(cache.boxes[box.name]);
      else {
        isWhole &&= !this.#isTouched(box);
        box.awaited = this.#isPersonal || box.differsFromBuilt;
        box.showText();
      }
    }
    if (!isWhole) this.refresh();
  }

  #isTouched(box) {
    return this.#isPersonal || box.state.get() !== null;
  }

  #renew(box) {
    if (this.#replies.get(box)) {
      box.state.set(null);
      box.typed.set(null);
      return box.show(choiceBox(this.#replies.get(box), null));
    }
    box.awaited = true;
    this.#send({ box, action: "renew" });
  }

  #retry() {
    for (const press of this.#failed.splice(0)) this.#send(press);
  }

  // A press with no box only asks how the boxes stand.
  #send(press) {
    this.#pending.push(press);
    this.#showWaiting();
    const fail = (error) => {
      console.error(error);
      this.#failed.push(press);
      return false;
    };
    this.#queue = this.#queue
      .then(() => this.#ask(press))
      .then(() => true, fail)
      .finally(() => {
        this.#pending.shift();
        this.#showWaiting();
      });
    return this.#queue;
  }

  #showWaiting() {
    for (const box of this.#all) {
      box.form.classList.toggle("busy", this.#pending.some((press) => press.box === box));
      box.form.classList.toggle("failed", this.#failed.some((press) => press.box === box));
    }
  }

  async #ask(press) {
    const { box, action, text, asks } = press;
    const states = this.#states;
    const replies = await ask("boxes", this.cell, this.saved(), box ? [box.name, action, text ?? "", asks ?? ""] : null);
    // Another tab may have stored a later answer in the meantime.
    if (JSON.stringify(states) !== JSON.stringify(this.#states)) return this.#ask(press);
    if (box) states[box.name] = replies[box.name].saved;
    const touched = this.#forPython.filter((other) => other === box || this.#isTouched(other));
    const boxes = Object.fromEntries(touched.map(({ name }) => [name, { ...replies[name], saved: undefined }]));
    // The cache goes first, so that another tab finds it when it hears of the answer.
    this.#cache.set({ states: JSON.stringify(states), boxes });
    if (box) this.#keep(press, replies[box.name]);
    for (const other of this.#forPython) {
      const isRenewing = this.#pending.some((next) => next !== press && next.box === other && next.action === "renew");
      if (!isRenewing) other.show(replies[other.name]);
    }
    if (box) this.#showText(box.name);
    this.#keepProgress();
    for (const listener of this.#listeners.show) listener(replies);
  }

  #keep({ box, action, text }, { saved, text: reply, outcome }) {
    const before = box.state.get()?.answer;
    box.state.set(saved);
    // What was typed while Python was at work stays in the box.
    if (action === "renew" || box.text === text) box.typed.set(action === "hint" ? text : reply);
    if (action !== "check") return;
    askForLastingStorage(box.form);
    if (saved.answer === before) return;
    const missed = stored({ lesson: box.form.dataset.origin ?? this.lesson, name: box.name }, "missed");
    if (outcome === "wrong") missed.set(Date.now());
    else if (outcome === "right" && saved.attempts.length === 1 && missed.get()) missed.set(null);
  }

  #keepProgress() {
    const progress = stored({ lesson: this.lesson, name: "all" }, "progress");
    const solved = this.#all.filter((box) => box.shown?.solved ?? box.state.get()?.solved).length;
    // Only Python can tell whether an answer stored by the last release is right.
    const isSure = this.#all.every((box) => box.shown || !box.state.get());
    progress.set([isSure ? solved : Math.max(solved, progress.get()?.[0] ?? 0), this.#all.length]);
  }
}
