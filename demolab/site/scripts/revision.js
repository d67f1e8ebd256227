// The revision page: the chosen lessons' questions, one at a time and with new numbers.
// They come in the same order as in a notebook, which course/revision.py sets out.

import { wakeQuestions } from "./questions.js";
import { onChange, progressOf, stored } from "./store.js";

// How many other questions are put before one that went wrong is asked again.
const GAP = 2;
const kept = (name) => stored({ lesson: "revision", name }, "reading");

class Question {
  constructor(form, tick) {
    ({ lesson: this.lesson, name: this.name } = form.dataset);
    this.form = form;
    this.tick = tick;
    this.id = `${this.lesson} ${this.name}`;
    // Its answers here are kept apart from those in its lesson.
    this.dataset = { lesson: `revision-${this.lesson}`, name: this.name, origin: this.lesson };
    this.askedAt = stored(this.dataset, "asked");
  }

  get missedAt() {
    return stored(this, "missed").get();
  }

  get round() {
    return stored(this.dataset, "answer").get()?.round ?? 0;
  }
}

function nextQuestion(pool, recent, since) {
  const rested = [GAP, 1].map((gap) => pool.filter(({ id }) => !recent.slice(-gap).includes(id))).find((some) => some.length) ?? pool;
  // A question that was passed over is not pressed on the student again until the next visit.
  const due = rested.filter(({ missedAt, askedAt }) => missedAt && askedAt.get() < Math.max(missedAt, since));
  if (due.length) return due.sort((a, b) => a.missedAt - b.missedAt)[0];
  const isSameLesson = ({ lesson }) => recent.at(-1)?.startsWith(`${lesson} `) ?? false;
  const shuffled = rested.map((question) => [Math.random(), question]).sort(([a], [b]) => a - b).map(([, question]) => question);
  return shuffled.sort((a, b) => a.askedAt.get() - b.askedAt.get() || isSameLesson(a) - isSameLesson(b))[0];
}

export function wakeRevision(part) {
  const find = (selector) => part.querySelector(selector);
  const ticks = [...part.querySelectorAll(".lesson-choice input")];
  const formsOf = (tick) => [...tick.parentElement.querySelector("template").content.querySelectorAll("form")];
  const questions = ticks.flatMap((tick) => formsOf(tick).map((form) => new Question(form, tick)));
  const pool = () => questions.filter(({ tick }) => tick.checked);
  const since = Date.now();
  // The questions asked lately, how many there have been, and the round of numbers that the last one had before.
  let sitting = { recent: [], count: 0, round: 0, ...kept("sitting").get() };

  function showCounts() {
    find(".lesson-choice summary span").textContent = `${ticks.filter((tick) => tick.checked).length}/${ticks.length}`;
    const missed = pool().filter(({ missedAt }) => missedAt).length;
    find(".due").textContent = find(".due").dataset.words.replace("{count}", missed);
    find(".due").hidden = !missed;
  }

  function keepChoice() {
    kept("lessons").set(ticks.filter((tick) => tick.checked).map((tick) => tick.value));
    find(".no-lesson").hidden = true;
    showCounts();
  }

  function show(question, { isFresh }) {
    const form = document.importNode(question.form, true);
    Object.assign(form.dataset, question.dataset, isFresh ? { fresh: "" } : {});
    form.querySelector("legend").textContent = part.dataset.heading.replace("{number}", sitting.count);
    find(".place").replaceChildren(form);
    find(".again").hidden = !question.missedAt;
    find(".origin").open = false;
    Object.assign(find(".origin a"), { href: question.tick.dataset.page, textContent: question.tick.nextElementSibling.textContent });
    find(".asked").hidden = find(".lesson-choice").open = false;
    find(".next").textContent = find(".next").dataset.later;
    wakeQuestions([form]);
  }

  // At first, the lessons that the student has worked on are ticked, or else all of them.
  const begun = ticks.map((tick) => tick.value).filter((lesson) => progressOf(lesson).questions);
  const chosen = kept("lessons").get() ?? (begun.length ? begun : null);
  for (const tick of ticks) {
    tick.checked = chosen?.includes(tick.value) ?? true;
    tick.onchange = keepChoice;
  }
  for (const button of part.querySelectorAll(".lesson-choice button")) {
    button.onclick = () => {
      for (const tick of ticks) tick.checked = button.value === "all";
      keepChoice();
    };
  }

  find(".next").onclick = () => {
    find(".no-lesson").hidden = pool().length > 0;
    if (!pool().length) return void (find(".lesson-choice").open = true);
    const question = nextQuestion(pool(), sitting.recent, since);
    question.askedAt.set(Date.now());
    sitting = { recent: [...sitting.recent, question.id].slice(-GAP), count: sitting.count + 1, round: question.round };
    kept("sitting").set(sitting);
    show(question, { isFresh: true });
    find(".asked").focus({ preventScroll: true });
    find(".asked").scrollIntoView({ block: "nearest" });
  };

  // Within the hour, the page comes back to the question that was open. Later, a new sitting begins.
  const open = questions.find(({ id }) => id === sitting.recent.at(-1));
  if (open && since - open.askedAt.get() < 3600_000) {
    const awaitsNumbers = open.form.querySelector("button[value=new]") && open.round === sitting.round;
    show(open, { isFresh: awaitsNumbers });
  } else sitting = { recent: [], count: 0 };

  onChange(({ kind }) => kind === "missed" && showCounts());
  showCounts();
  part.hidden = false;
}
