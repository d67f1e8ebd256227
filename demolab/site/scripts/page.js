// Brings a page's parts to life. The page reads whole without it.

import { wakeDesk } from "./desk.js";
import { wakeControls, wakePrediction } from "./explorer.js";
import { wakeStorage } from "./storage.js";
import { wakeLanguageLinks } from "./language.js";
import { wakeMenus } from "./menus.js";
import { wakeOffline } from "./offline.js";
import "./printing.js";
import { wakePlace, wakeProgress } from "./progress.js";
import { wakeQuestions } from "./questions.js";
import { wakeGlossary, wakePrinting, wakePythonSwitch, wakeTerms } from "./reading.js";
import { wakeRevision } from "./revision.js";
import { isPresenting, onChange, stored } from "./store.js";
import { wakeTable } from "./table.js";
import { wakeWritten } from "./written.js";

const all = (selector) => [...document.querySelectorAll(selector)];

// How many questions are right, in an exercise's overview.
function showProgress() {
  for (const tally of all(".tally")) {
    const [right] = stored(tally.dataset, "progress").get() ?? [0];
    tally.textContent = tally.dataset.words.replace("{right}", right).replace("{count}", all(".question").length);
  }
}

wakeMenus();
wakePythonSwitch();
wakeTerms();
wakeGlossary();
wakePrinting();
wakeProgress();
wakeStorage();
wakeOffline();
for (const button of all(".notices button")) button.onclick = () => (button.parentElement.hidden = true);

// On an assignment's page, all that follows waits for the student number.
const wakeHandIn = document.querySelector(".student") && (await (await import("./assignment.js")).startAssignment());

const questions = all(".question");
const controls = all(".controls");
for (const desk of all(".desk")) wakeDesk(desk);
for (const prediction of all(".prediction")) wakePrediction(prediction.closest(".explorer"));
for (const fieldset of controls) wakeControls(fieldset.closest(".explorer"));
for (const lesson of new Set(questions.map((form) => form.dataset.lesson))) {
  const sheet = wakeQuestions(questions.filter((form) => form.dataset.lesson === lesson));
  const views = all(".working").filter((part) => part.dataset.lesson === lesson);
  if (views.length && !isPresenting) wakeTable(views, sheet);
}
onChange(({ kind }) => kind === "progress" && showProgress());
showProgress();

for (const part of all(".written")) wakeWritten(part);
wakeHandIn?.();
wakeLanguageLinks();
wakePlace();
for (const part of all(".revision")) wakeRevision(part);

// What is too wide for the page must scroll by keyboard too.
const overflowing = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth + 1) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});
for (const box of all("pre, .scrolls, .table-wrapper, .cell_output .text_html, .wording, .message")) overflowing.observe(box);

if (isPresenting) import("./present.js");
