// An exercise's working table, and the student's own figures. A column is the text of its answer box:
// this script keeps nothing of its own, and Python works out every formula.

import { Grid } from "./grid.js";
import { ask, whenNear } from "./python.js";
import { stored } from "./store.js";

// How long after the last key the other views and the verdicts are brought up to date, in milliseconds.
const PAUSE = 500;

// `parts` are the page's views of one table, and `sheet` holds the page's answer boxes.
export function wakeTable(parts, sheet) {
  return new Table(parts, sheet);
}

class Table {
  #views;
  #replies = {};
  #undone = [];
  #wanted = new Set();
  #isAsking = false;
  #timer;
  #latest;
  #texts;
  #edited = new Set();

  constructor(parts, sheet) {
    this.sheet = sheet;
    Object.assign(this, JSON.parse(parts[0].querySelector(".settings").textContent));
    this.#views = parts.map((part) => new View(part, this));
    sheet.onType((name) => this.#typed(name));
    sheet.onShow(() => this.#redraw(this.#views));
    addEventListener("online", () => this.#redraw(this.#views));
    this.#fill();
    this.#texts = new Map(Object.entries(sheet.saved()).map(([name, { draft }]) => [name, draft]));
    const isBegun = [...this.#texts.values()].some((text) => text.trim());
    for (const view of this.#views) view.isStale = isBegun;
    if (isBegun || this.#views.some((view) => view.isAwaited)) this.#redraw(this.#views);
    else for (const view of this.#views) whenNear(view.part, () => this.#redraw([view], { quietly: true }));
  }

  form(name) {
    return document.querySelector(`.question[data-lesson="${CSS.escape(this.sheet.lesson)}"][data-name="${name}"]`);
  }

  // A column's cells, or null if only Python can tell what they are, and it has not yet.
  cells(name) {
    if (!this.form(name)) return null;
    const draft = this.sheet.text(name);
    const steps = stored({ lesson: this.sheet.lesson, name }, "answer").get()?.steps;
    if (this.#replies[name]?.text === draft) return this.#replies[name];
    const typed = draft.trim() ? draft.split("\t") : Array(this.sizes[name]).fill("");
    const isPlain = !steps && typed.length === this.sizes[name] && !draft.includes("\n");
    if (!isPlain) return null;
    // A cell that has not changed keeps the short form that Python gave it.
    const before = this.#replies[name];
    return { exact: typed, shown: typed.map((text, row) => (before?.exact[row] === text ? before.shown[row] : text)) };
  }

  isFormula(text) {
    const words = text.normalize("NFKC").toLowerCase().replaceAll("_", "").match(/\p{L}[\p{L}\d]*/gu) ?? [];
    return text.trim().startsWith("=") && words.some((word) => this.names.includes(word));
  }

  editCell(view, name, row, text) {
    const cells = this.cells(name)?.exact.with(row, text);
    if (!cells) return;
    while (cells.length > this.sizes[name] && !cells.at(-1)) cells.pop();
    const column = cells.join(cells.length === this.sizes[name] ? "\t" : "\n");
    this.#latest = view;
    if (this.#replies[name]?.text === this.sheet.text(name) && this.#replies[name].is_formula) {
      return this.replace(view, { [name]: column }, this.words.replaced);
    }
    this.sheet.type(name, column.trim() ? column : "");
  }

  // Change whole columns, in a way that can be undone.
  replace(view, texts, message) {
    const names = Object.keys(texts).filter((name) => this.form(name) && !this.cells(name)?.locked);
    if (names.length) this.#undone.push(Object.fromEntries(names.map((name) => [name, this.sheet.text(name)])));
    this.#latest = view;
    for (const name of names) this.sheet.type(name, texts[name]);
    view.say(message, this.#undone.length > 0);
  }

  undo(view) {
    for (const [name, text] of Object.entries(this.#undone.pop() ?? {})) this.sheet.type(name, text);
    view.say("", this.#undone.length > 0);
  }

  async paste(view, name, row, block) {
    const reply = await this.askFor(view, "table_paste", name, row, block);
    if (reply) this.replace(view, reply.texts, reply.message);
  }

  // The view says so while it waits, and if Python cannot be reached.
  async askFor(view, request, ...values) {
    view.part.classList.add("busy");
    try {
      return await ask(request, this.sheet.cell, this.sheet.saved(), ...values);
    } catch (error) {
      console.error(error);
      view.say(this.words.failed);
    } finally {
      view.part.classList.remove("busy");
    }
  }

  #typed(name) {
    if (this.#texts.get(name) === this.sheet.text(name)) return;
    this.#texts.set(name, this.sheet.text(name));
    const own = this.#views.filter((view) => view === this.#latest || view.holdsBoxOf(name));
    this.#latest = null;
    for (const view of this.#views) view.isStale = true;
    if (this.isFormula(this.sheet.text(name))) for (const view of this.#views) view.takeBack(this.words.replaced);
    this.#redraw(own); // first, so that Python works while the cells are filled
    for (const view of own) view.grid?.fill();
    const edited = this.#edited.add(name);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      // A formula's verdict depends on the columns that it uses.
      const boxes = Object.entries(this.sheet.saved());
      const later = boxes.slice(boxes.findIndex(([other]) => edited.has(other)) + 1);
      edited.clear();
      if (later.some(([, { answer }]) => answer)) this.sheet.refresh();
      this.#redraw(this.#views);
    }, PAUSE);
  }

  #fill() {
    for (const view of this.#views) view.grid?.fill();
  }

  // One request is on its way at a time, and the next has whatever was typed meanwhile.
  async #redraw(views, { quietly = false } = {}) {
    for (const view of views) this.#wanted.add(view);
    if (this.#isAsking || (quietly && navigator.connection?.saveData)) return;
    this.#isAsking = true;
    while (this.#wanted.size) {
      const wanted = [...this.#wanted];
      this.#wanted.clear();
      const saved = this.sheet.saved();
      const names = (some) => some.map((view) => view.name);
      try {
        const lacking = wanted.filter((view) => view.needsTables());
        const reply = await ask("table", this.sheet.cell, saved, names(wanted), names(lacking));
        this.#replies = reply.columns;
        const isCurrent = JSON.stringify(saved) === JSON.stringify(this.sheet.saved());
        for (const view of wanted) {
          view.show(reply.tables[view.name], reply.pictures[view.name], isCurrent);
          if (!isCurrent || view.needsTables()) this.#wanted.add(view);
        }
      } catch (error) {
        console.error(error);
        this.#wanted.clear();
        this.#fill();
        if (!quietly) for (const view of wanted) view.say(this.words.failed);
      }
    }
    this.#isAsking = false;
  }
}

class View {
  #table;
  #tabs;
  #picture;

  constructor(part, table) {
    this.part = part;
    this.#table = table;
    this.name = part.dataset.view;
    // An assignment's page was built with the example's data, which must not be taken for the student's own.
    this.isAwaited = Boolean(part.closest(".assignment"));
    part.classList.toggle("unknown", this.isAwaited);
    part.querySelector(".status").dataset.waiting = table.words.waiting;
    const tables = part.querySelector(".tables");
    this.grid = tables && new Grid(tables, table, this);
    this.#adoptBoxes();
    part.onclick = ({ target }) => {
      const button = target.closest("button[type=button]");
      if (button?.dataset.column) this.select(button.dataset.column);
      else if (button?.value === "check") this.#check();
      else if (button?.value === "undo") table.undo(this);
      else if (button?.closest(".saves")) this.#save(button.value);
    };
    document.addEventListener("shown", ({ target, detail }) => this.#mark(target, detail));
  }

  set isStale(isStale) {
    this.part.classList.toggle("stale", isStale);
  }

  holdsBoxOf(name) {
    return this.#tabs.has(name);
  }

  needsTables() {
    return this.isAwaited || Boolean(this.grid?.hasOtherRows());
  }

  show(tables, picture, isCurrent) {
    if (tables) this.grid.rebuild(tables);
    this.grid?.fill();
    if (picture && picture !== this.#picture) {
      const drawn = document.createRange().createContextualFragment(picture).firstChild;
      this.part.querySelector(".dl-picture").replaceChildren(...drawn.childNodes);
      this.#picture = picture;
    }
    this.isAwaited = false;
    this.part.classList.remove("unknown");
    this.isStale = !isCurrent;
    this.takeBack(this.#table.words.failed);
  }

  takeBack(message) {
    if (this.part.querySelector(".status").textContent === message) this.say("");
  }

  say(message, canUndo) {
    this.part.querySelector(".status").textContent = message;
    const undo = this.part.querySelector("button[value=undo]");
    if (undo && canUndo !== undefined) undo.hidden = !canUndo;
  }

  // Show one column's box above the table. The others stay within reach of the keyboard and of a screen reader.
  select(name) {
    if (!this.#tabs.has(name) || name === this.selected) return;
    this.selected = name;
    this.takeBack(this.#table.words.replaced);
    for (const [other, tab] of this.#tabs) {
      tab.setAttribute("aria-pressed", other === name);
      this.#table.form(other).classList.toggle("aside", other !== name);
    }
    this.grid.select(name);
  }

  leaveGrid() {
    this.part.querySelector(".sheet button[value=check]").focus();
  }

  #adoptBoxes() {
    this.#tabs = new Map();
    for (const tab of this.part.querySelectorAll(".tabs button")) {
      const name = tab.dataset.column;
      const form = this.#table.form(name);
      tab.hidden = !form;
      if (!form) continue;
      this.#tabs.set(name, tab);
      this.part.querySelector(".boxes").append(form);
      form.addEventListener("focusin", () => this.select(name));
      form.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" || !event.target.matches("textarea") || !event.target.value.startsWith("=")) return;
        event.preventDefault();
        form.requestSubmit();
      });
    }
    if (this.#tabs.size > 1) this.part.querySelector(".tabs").hidden = false;
    const names = [...this.#tabs.keys()];
    for (const name of Object.keys(this.#table.sizes)) {
      const form = this.#table.form(name);
      if (form) this.#mark(form, this.#table.sheet.shown(name));
    }
    this.select(names.find((name) => this.#table.form(name).dataset.outcome !== "right") ?? names[0]);
  }

  #mark(form, shown) {
    const { name, outcome = "" } = form.dataset;
    if (form !== this.#table.form(name)) return;
    if (this.#tabs.has(name)) this.#tabs.get(name).dataset.outcome = outcome;
    this.grid?.mark(name, outcome, outcome ? shown?.wrong_row : null);
    const verdict = this.part.querySelector(".verdict");
    if (verdict?.dataset.of === name && outcome !== verdict.dataset.outcome) verdict.replaceChildren();
    if (verdict?.dataset.of === "" && !outcome && this.#table.sheet.text(name).trim()) verdict.replaceChildren();
  }

  // Check each column that has something in it, and repeat the reply to the first that is not right.
  async #check() {
    const { sheet, words } = this.#table;
    const names = this.grid.names.filter((name) => this.#table.form(name) && sheet.text(name).trim());
    this.part.classList.add("busy");
    const unchecked = names.filter((name) => !this.#table.form(name).dataset.outcome);
    await Promise.all(unchecked.map((name) => sheet.press(name, "check")));
    this.part.classList.remove("busy");
    const form = names.map((name) => this.#table.form(name)).find(({ dataset }) => dataset.outcome !== "right");
    const verdict = this.part.querySelector(".verdict");
    Object.assign(verdict.dataset, { of: form?.dataset.name ?? "", outcome: form?.dataset.outcome ?? "" });
    if (!form) return verdict.replaceChildren(names.length ? `✓ ${words.right}` : words.empty);
    const title = document.createElement("strong");
    title.textContent = form.querySelector("legend").textContent;
    verdict.replaceChildren(title, form.querySelector(".message > *")?.cloneNode(true) ?? ` ${words.failed}`);
    this.grid.keepingPlace(verdict, () => this.select(form.dataset.name));
    this.grid.reveal(form.dataset.name);
  }

  async #save(kind) {
    const file = await this.#table.askFor(this, "table_save", this.name, kind);
    if (file) Object.assign(document.createElement("a"), { href: file.address, download: file.name }).click();
  }
}
