// The cells of one view of a working table: typing, pasting, and moving between them.

const MOVES = { ArrowUp: [0, -1], ArrowDown: [0, 1], Enter: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };

export class Grid {
  #element;
  #table;
  #view;
  #marks = new Map();
  #selected;

  constructor(element, table, view) {
    [this.#element, this.#table, this.#view] = [element, table, view];
    element.addEventListener("focusin", ({ target }) => target.matches("input") && this.#enter(target));
    element.addEventListener("focusout", () => setTimeout(() => this.fill()));
    element.addEventListener("input", ({ target }) => {
      // What begins with = is not yet known to be a sum for this cell, or a formula for the column.
      if (!target.value.startsWith("=")) this.#keep(target);
    });
    element.addEventListener("change", ({ target }) => this.#finish(target));
    element.addEventListener("keydown", (event) => event.target.matches("input") && this.#move(event));
    element.addEventListener("paste", (event) => this.#paste(event));
    this.#setTabStops();
  }

  get names() {
    return [...new Set(this.#inputs().map((input) => input.dataset.column))];
  }

  // A pasted column may be longer than the table, and Python then lays out more rows.
  hasOtherRows() {
    return this.names.some((name) => {
      const cells = this.#table.cells(name);
      return cells?.text !== undefined && cells.shown.length !== this.#inputs(name).length;
    });
  }

  rebuild(html) {
    const { column, row } = this.#element.contains(document.activeElement) ? document.activeElement.dataset : {};
    this.#element.innerHTML = html;
    this.#setTabStops();
    for (const [name, mark] of this.#marks) this.mark(name, ...mark);
    this.select(this.#selected);
    if (column) this.#inputs(column)[row]?.focus({ preventScroll: true });
  }

  fill() {
    let hasChanged = false;
    for (const name of this.names) {
      const cells = this.#table.cells(name);
      for (const [row, input] of this.#inputs(name).entries()) {
        input.toggleAttribute("readonly", !cells || Boolean(cells.locked));
        input.classList.toggle("pending", !cells);
        const isBeingTyped = input === document.activeElement && input.dataset.isTyped;
        if (!cells || isBeingTyped || input.value === (cells.shown[row] ?? "")) continue;
        input.value = cells.shown[row] ?? "";
        hasChanged = true;
      }
    }
    // Longer numbers widen the columns, and may push the chosen one out of sight.
    if (hasChanged && !this.#element.contains(document.activeElement)) this.reveal(this.#selected);
  }

  mark(name, outcome, wrongRow) {
    this.#marks.set(name, [outcome, wrongRow]);
    const heading = this.#heading(name);
    if (heading) heading.dataset.outcome = outcome;
    for (const [row, input] of this.#inputs(name).entries()) {
      if (row === wrongRow) input.setAttribute("aria-invalid", "true");
      else input.removeAttribute("aria-invalid");
    }
  }

  select(name) {
    this.#selected = name;
    for (const cell of this.#element.querySelectorAll(".grid [data-column]")) {
      cell.classList.toggle("selected", cell.dataset.column === name);
    }
    this.reveal(name);
  }

  // Scroll a wide table sideways to a column.
  reveal(name) {
    const [scroller, heading] = [this.#element.querySelector(".grid"), this.#heading(name)];
    if (!heading) return;
    const [frame, column] = [scroller, heading].map((element) => element.getBoundingClientRect());
    const labels = scroller.querySelector("th").offsetWidth;
    scroller.scrollLeft += Math.max(column.right - frame.right, 0) + Math.min(column.left - frame.left - labels, 0);
  }

  // The boxes above the table differ in height. Changing them must not move what the student is looking at.
  keepingPlace(element, change) {
    const before = element.getBoundingClientRect().top;
    change();
    scrollBy({ top: element.getBoundingClientRect().top - before, behavior: "instant" });
  }

  #inputs(name) {
    return [...this.#element.querySelectorAll(name ? `input[data-column="${name}"]` : "input")];
  }

  #heading(name) {
    return this.#element.querySelector(`.grid th[data-column="${name}"]`);
  }

  // Tab goes through the columns of this step. The arrow keys reach the earlier ones too.
  #setTabStops() {
    const own = [...this.#view.part.querySelectorAll(".tabs button")].map((tab) => tab.dataset.column);
    for (const input of this.#inputs()) if (own.length && !own.includes(input.dataset.column)) input.tabIndex = -1;
  }

  #enter(input) {
    delete input.dataset.isTyped;
    this.keepingPlace(input, () => this.#view.select(input.dataset.column));
    if (this.#table.cells(input.dataset.column)?.locked) this.#view.say(this.#table.words.locked);
    input.select();
  }

  #keep(input) {
    input.dataset.isTyped = "yes";
    this.#table.editCell(this.#view, input.dataset.column, Number(input.dataset.row), input.value.trim());
  }

  #finish(input) {
    if (!input.value.startsWith("=")) return;
    if (!this.#table.isFormula(input.value)) return this.#keep(input);
    const formula = input.value;
    input.value = "";
    delete input.dataset.isTyped;
    this.#table.replace(this.#view, { [input.dataset.column]: formula }, this.#table.words.filled);
  }

  #move(event) {
    const { target: input, key } = event;
    if (key.length === 1 || key === "Unidentified") input.dataset.isTyped = "yes";
    if (key === "Escape") return this.#view.leaveGrid();
    if (!MOVES[key] || event.altKey || event.ctrlKey || event.metaKey || (event.shiftKey && key !== "Enter")) return;
    const [across, down] = MOVES[key];
    const isAtEdge = across < 0 ? input.selectionStart === 0 : input.selectionEnd === input.value.length;
    if (across && !isAtEdge) return;
    event.preventDefault();
    const line = across ? [...input.closest("tr").querySelectorAll("input")] : this.#inputs(input.dataset.column);
    const next = line[line.indexOf(input) + (across || (event.shiftKey ? -down : down))];
    if (next) next.focus();
    else if (key === "Enter") this.#view.leaveGrid();
  }

  #paste(event) {
    const { column, row } = event.target.dataset;
    const block = event.clipboardData.getData("text/plain");
    if (!column || !/[\t\r\n]/.test(block.replace(/[\r\n]+$/, ""))) return;
    event.preventDefault();
    delete event.target.dataset.isTyped;
    this.#table.paste(this.#view, column, Number(row), block);
  }
}
