// An assignment's page: whose it is, and their own study. hand-in.js has the file that they hand in.

import { keepWork, wakeHandIn } from "./hand-in.js";
import { ask, prepare } from "./python.js";
import { cached, stored } from "./store.js";

const all = (selector) => [...document.querySelectorAll(`article ${selector}`)];
const part = document.querySelector(".student");
const name = part.dataset.assignment;
const words = JSON.parse(part.dataset.words);
const number = stored({ lesson: "course", name }, "student");
const lastNumber = stored({ lesson: "course", name: "last" }, "last-student");

// Each student's work on each assignment is stored as a lesson of its own, apart from any practice.
const lessonOf = (student) => `assignment ${name} ${encodeURIComponent(student)}`;

// Gives Python's reply, or else says within a part of the page why there is none.
async function askFrom(within, action, ...values) {
  const said = within.querySelector(".said");
  said.textContent = words.waiting;
  const reply = await ask("assignment", action, name, ...values).catch((error) => {
    console.error(error);
    return { problem: words.failed };
  });
  said.textContent = reply.problem ?? "";
  return reply.problem ? null : reply;
}

// What is personal in the page. It is kept, so that the page reopens without waiting for Python.
async function studyOf(student) {
  const explorers = all(".explorer").map((explorer) => explorer.dataset.cell.split("@")[0]);
  const cache = (student) => cached(`${lessonOf(student)} study`);
  const study = cache(student).get() ?? (await askFrom(part, "start", student, explorers));
  if (study) cache(study.student).set(study);
  return study;
}

// Settles once the page's parts are one student's own, and can be woken.
export function startAssignment() {
  const form = part.querySelector("form");
  const chooser = part.querySelector("[type=file]");
  const opened = stored({ lesson: "course", name }, "just-opened");
  let student = null;

  return new Promise((resolve) => {
    async function start(typed) {
      const study = await studyOf(typed);
      if (!study || student) return;
      ({ student } = study);
      number.set(student);
      lastNumber.set(student);
      makePersonal(study);
      if (opened.get()) part.querySelector(".said").textContent = words.opened;
      opened.set(null);
      resolve(() => wakeHandIn(lessonOf(student), (within, ...work) => askFrom(within, "write", student, ...work)));
    }

    async function open(file) {
      const work = await askFrom(part, "read", await base64Of(file.slice(0, +part.dataset.mostBytes + 1)));
      if (!work) return;
      if (student && work.student !== student && !confirm(words.other.replace("{student}", () => work.student))) return;
      if (!keepWork(lessonOf(work.student), work, (count) => confirm(words.replace.replace("{count}", count)))) return;
      number.set(work.student);
      opened.set(true);
      if (student) location.reload();
      else start(work.student);
    }

    for (const control of part.querySelectorAll(":disabled")) control.disabled = false;
    form.elements.student.value = number.get() ?? lastNumber.get() ?? "";
    form.onsubmit = (event) => {
      event.preventDefault();
      start(form.elements.student.value);
    };
    part.querySelector(".change").onclick = () => {
      number.set(null);
      location.reload();
    };
    part.querySelector(".open").onclick = () => chooser.click();
    // The chooser is emptied, so that the same file can be chosen again.
    chooser.onchange = () => chooser.files.length && open(chooser.files[0]).finally(() => (chooser.value = ""));
    if (number.get()) start(number.get());
    else prepare("ready");
  });
}

function makePersonal({ student, source, table, pictures }) {
  for (const explorer of all(".explorer")) {
    explorer.querySelector(".dl-picture").outerHTML = pictures[explorer.dataset.cell];
  }
  for (const each of all("[data-cell]")) each.dataset.cell += `@${student}`;
  for (const each of all("[data-lesson]")) each.dataset.lesson = lessonOf(student);
  for (const place of all(".study-table")) place.innerHTML = table;
  for (const study of all(".study")) {
    study.querySelector(".source").textContent = source;
    study.querySelector("button").onclick = async () => {
      const file = await askFrom(study, "workbook", student);
      if (!file) return;
      const content = new Blob([Uint8Array.from(atob(file.base64), (letter) => letter.charCodeAt())]);
      Object.assign(document.createElement("a"), { download: file.name, href: URL.createObjectURL(content) }).click();
    };
  }
  part.querySelector(".whose b").textContent = student;
  part.closest("article").classList.add("assignment");
}

async function base64Of(blob) {
  return btoa(Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}
