// Fills the walkthrough's screens from the lesson's page, and fits each one to the projector.
// A screen is always laid out 1280 pixels wide, and then scaled as a whole to the window.

const HEADINGS = "h1, h2, h3, h4, h5, h6";
// How far the page's own type is enlarged: at best, and at the least that the back row can read.
const ZOOMS = { words: [2, 1.5], still: [1.6, 1.1], live: [1.35, 1.1] };
const SMALLEST_ZOOM = 0.8;
// The height of a plot, in lines of its own type: at most, at least before the type shrinks, and at worst.
const PLOT_HEIGHTS = [22, 11, 6];

// Moves into each screen what the page shows of its cell. walkthrough.py put a comment at each end of a cell.
export function fill(screens, article) {
  const marks = new Map();
  const comments = document.createTreeWalker(article, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) marks.set(comments.currentNode.data, comments.currentNode);
  const headings = [...article.querySelectorAll(HEADINGS)].filter((heading) => !heading.closest(".part, .cell"));
  const cells = new Map();
  for (const id of new Set(screens.map((screen) => screen.dataset.from))) {
    const [start, end] = [marks.get(`cell ${id}`), marks.get(`end ${id}`)];
    if (!start || !end) continue;
    const range = new Range();
    range.setStartAfter(start);
    range.setEndBefore(end);
    const own = headings.find((heading) => range.intersectsNode(heading));
    const opening = own && range.toString().trim().startsWith(own.textContent.trim()) ? own : null;
    const heading = opening ?? headings.findLast((heading) => range.comparePoint(heading, 0) < 0);
    cells.set(id, { range, heading, opening });
  }
  for (const cell of cells.values()) cell.content = cell.range.extractContents();

  for (const screen of screens) {
    const cell = cells.get(screen.dataset.from);
    const [title, slot] = [screen.querySelector("h1"), screen.querySelector("[data-slot]")];
    if (!title.textContent && cell?.heading) title.append(...cell.heading.cloneNode(true).childNodes);
    title.querySelector(".headerlink")?.remove();
    title.hidden = !title.textContent;
    if (slot?.dataset.slot === "text" && cell) {
      cell.opening?.remove();
      slot.replaceWith(forProjector(cell.content));
    } else if (slot) {
      slot.replaceWith(cell?.content.querySelector(".part:not(.question)") ?? "");
    }
    for (const view of screen.querySelectorAll(".view")) view.hidden = false;
    const body = screen.querySelector(".fitted");
    const isEmpty = !body.textContent.trim() && !body.querySelector("img, svg, video, iframe");
    if (isEmpty && screen !== screens[0]) screen.remove();
  }
}

// Without code, Notes on the printed text, folds, and links that a stray click would follow.
function forProjector(content) {
  for (const unwanted of content.querySelectorAll(".cell_input, .note-fold, .headerlink, summary")) unwanted.remove();
  for (const wrapper of content.querySelectorAll("section, details, a")) wrapper.replaceWith(...wrapper.childNodes);
  for (const image of content.querySelectorAll("img")) image.loading = "eager";
  return content;
}

const widthOf = (element) => element.getBoundingClientRect().width;

function overflows(screen) {
  const stage = screen.querySelector(".stage");
  return stage.scrollHeight > stage.clientHeight || stage.scrollWidth > stage.clientWidth;
}

// Gives a screen the largest readable type, and then the tallest plot, at which it fits. Says whether it does.
function fitReadably(screen) {
  const isPart = screen.dataset.kind === "part";
  const [best, least] = ZOOMS[!isPart ? "words" : screen.querySelector("input, select, button") ? "live" : "still"];
  const [tallest, short, shortest] = PLOT_HEIGHTS;
  screen.style.setProperty("--plot-lines", short);
  shrink(screen, best, least);
  if (screen.querySelector(".dl-picture")) {
    let [low, high] = [shortest, tallest];
    while (high - low > 0.25) {
      const middle = (low + high) / 2;
      screen.style.setProperty("--plot-lines", middle);
      if (overflows(screen)) high = middle;
      else low = middle;
    }
    screen.style.setProperty("--plot-lines", low);
  }
  // A formula or a table that is too wide cannot be continued on another screen, so it alone gets smaller.
  for (const wide of isPart ? [] : screen.querySelectorAll(".formula math, table")) {
    wide.style.zoom = "";
    const share = widthOf(wide.closest(".scrolls") ?? screen.querySelector(".fitted")) / widthOf(wide);
    if (share < 0.999) wide.style.zoom = share * 0.98;
  }
  return !overflows(screen);
}

function shrink(screen, from, to) {
  for (let zoom = from; ; zoom = Math.max(to, zoom - 0.05)) {
    screen.style.setProperty("--zoom", zoom);
    if (zoom === to || !overflows(screen)) return;
  }
}

// For what cannot be continued, such as a very long vote, small type is better than a part cut off.
export function fit(screen) {
  if (!fitReadably(screen)) shrink(screen, +screen.style.getPropertyValue("--zoom"), SMALLEST_ZOOM);
}

// A caption grows and shrinks as a slider moves. The plot gives way to it, and does not jump back.
export function keepFitted(screen) {
  const observer = new ResizeObserver(() => requestAnimationFrame(() => overflows(screen) && fit(screen)));
  for (const box of screen.querySelectorAll(".fitted, .picture, .desk-controls")) observer.observe(box);
}

// Fits a screen, and continues on further screens whatever is too long for readable type.
export function paginate(screen, number = 2, name = screen.dataset.name) {
  if (fitReadably(screen) || !["text", "question"].includes(screen.dataset.kind)) return;
  if (fitsSideBySide(screen)) return;
  const [stage, body] = [screen.querySelector(".stage"), screen.querySelector(".fitted")];
  const rest = stage.scrollHeight > stage.clientHeight && bestBreak(screen);
  if (!rest) return;
  const sequel = screen.cloneNode(true);
  const holder = rest.startContainer.parentElement;
  const heads = holder.closest("table")?.tHead;
  const list = rest.startContainer.nodeName === "OL" ? rest.startContainer : null;
  rest.setEnd(body, body.childNodes.length);
  sequel.querySelector(".fitted").replaceChildren(rest.extractContents());
  if (heads) sequel.querySelector("table").prepend(heads.cloneNode(true));
  if (list) sequel.querySelector("ol").start = list.start + list.children.length;
  sequel.dataset.name = `${name}-${number}`;
  screen.after(sequel);
  paginate(sequel, number + 1, name);
}

// A long, narrow table stays on one screen if its rows can stand in two or three blocks.
function fitsSideBySide(screen) {
  const table = screen.querySelector("table");
  const rows = [...(table?.tBodies[0]?.rows ?? [])];
  for (let count = 2; count <= 3 && rows.length > 8; count++) {
    const blocks = Object.assign(document.createElement("div"), { className: "side-by-side" });
    const each = Math.ceil(rows.length / count);
    for (let first = 0; first < rows.length; first += each) {
      const block = blocks.appendChild(table.cloneNode(true));
      block.tBodies[0].replaceChildren(...[...block.tBodies[0].rows].slice(first, first + each));
    }
    table.replaceWith(blocks);
    if (fitReadably(screen)) return true;
    blocks.replaceWith(table);
    fitReadably(screen);
  }
  return false;
}

// Where to cut so that the screens are about equally full: between blocks, or else between sentences.
function bestBreak(screen) {
  const body = screen.querySelector(".fitted");
  const { top, height } = body.getBoundingClientRect();
  const room = screen.querySelector(".stage").getBoundingClientRect().height - 30;
  const ideal = height / Math.ceil(height / room);
  const depth = (range) => range.getClientRects()[0]?.top - top;
  for (const breaks of [betweenBlocks, betweenSentences]) {
    const possible = [...breaks(body)].filter((range) => depth(range) > room / 4 && depth(range) <= room);
    possible.sort((a, b) => Math.abs(depth(a) - ideal) - Math.abs(depth(b) - ideal));
    if (possible.length) return possible[0];
  }
  return [...betweenBlocks(body)].find((range) => depth(range) > 0);
}

function* betweenBlocks(body) {
  for (const block of body.querySelectorAll(":scope > *, li, tbody tr, blockquote > *, .cell_output > *")) {
    const before = block.previousElementSibling;
    if (!before || before.matches(HEADINGS) || !block.clientHeight) continue;
    const range = new Range();
    range.selectNode(block);
    yield range;
  }
}

function* betweenSentences(body) {
  const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (text.parentElement.closest("math, svg, table")) continue;
    for (const gap of text.data.matchAll(text.parentElement.closest("pre") ? /\n(?=.)/g : /[.?!:;]\s+(?=\S)/g)) {
      const range = new Range();
      range.setStart(text, gap.index + gap[0].length);
      range.setEnd(text, text.length);
      yield range;
    }
  }
}
