// How far the reader has come: in the menu, in the first page's contents, and "Continue where you stopped".

import { onChange, progressOf, stored } from "./store.js";

const all = (selector) => [...document.querySelectorAll(selector)];

// An item's counts are { questions: { lesson: how many }, predictions: { lesson: [names] } }.
function standingOf(item) {
  const counts = JSON.parse(item.dataset.counts);
  const questions = { done: 0, count: 0 };
  const predictions = { done: 0, count: 0 };
  for (const [lesson, count] of Object.entries(counts.questions)) {
    questions.done += Math.min(progressOf(lesson).solved, count);
    questions.count += count;
  }
  for (const [lesson, names] of Object.entries(counts.predictions)) {
    const { predicted } = progressOf(lesson);
    predictions.done += names.filter((name) => predicted.includes(name)).length;
    predictions.count += names.length;
  }
  return { questions, predictions, done: questions.done + predictions.done, count: questions.count + predictions.count };
}

function showProgress() {
  for (const item of all(".sidebar-tree [data-counts]")) {
    const { done, count } = standingOf(item);
    const link = item.querySelector("a");
    if (done) link.dataset.progress = done === count ? "✓" : `${done}/${count}`;
    else delete link.dataset.progress;
  }
  for (const item of all(".course-contents [data-counts]")) {
    const standing = standingOf(item);
    const words = item.closest(".course-contents").dataset;
    const phrases = ["questions", "predictions"]
      .filter((kind) => standing[kind].count)
      .map((kind) => words[kind].replace("{done}", standing[kind].done).replace("{count}", standing[kind].count));
    const line = item.querySelector(".standing");
    line.hidden = !standing.done;
    line.querySelector("span").textContent = phrases.join(" · ");
    Object.assign(line.querySelector("progress"), { max: standing.count || 1, value: standing.done });
  }
}

export function wakeProgress() {
  showProgress();
  onChange(({ kind }) => ["progress", "guess"].includes(kind) && showProgress());
}

// The place is a page and the number of a section, which are the same in every language.
export function wakePlace() {
  const place = stored({ lesson: "course", name: "place" }, "reading");
  const sections = all("article section");
  const here = document.querySelector(".sidebar-tree [aria-current]")?.getAttribute("href");

  const [, wanted] = location.hash.match(/^#section=(\d+)$/) ?? [];
  if (wanted) {
    // The address is tidied so that a reload, or Back, keeps the place that the reader has reached since.
    history.replaceState(null, "", location.pathname + location.search);
    if (+wanted) sections[wanted]?.scrollIntoView({ behavior: "instant" });
  }

  const link = document.querySelector(".continue");
  const { page, section } = place.get() ?? {};
  const listed = all(".sidebar-tree li a").find((item) => item.getAttribute("href") === page);
  if (link && listed && (page !== here || section)) {
    link.href = `${page}#section=${+section}`;
    link.querySelector("b").textContent = listed.querySelector(".name").textContent;
    link.hidden = false;
    if (page === here) {
      link.onclick = (event) => {
        event.preventDefault();
        sections[section]?.scrollIntoView();
      };
    }
  }

  // Looking up the contents or the glossary is not a place to come back to.
  if (!document.querySelector("[data-keeps-place]") || document.querySelector("section .course-contents")) return;
  const keep = () => {
    const reached = sections.findLastIndex((part) => part.getBoundingClientRect().top < innerHeight / 3);
    if (reached > 0 || !link) place.set({ page: here, section: Math.max(reached, 0) });
  };
  let timer;
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(keep, 300);
  });
}
