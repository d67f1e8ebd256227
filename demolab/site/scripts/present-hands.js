// The show of hands for each letter of a vote, and its bars beside the answer.

const KEY = `demolab-hands/1${location.pathname}`;

// By the name of the vote. They last as long as the tab, so that a reload in class loses nothing.
const counts = read();

function read() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

export const handsOf = (vote) => counts[vote] ?? [];

export function setHands(vote, typed) {
  counts[vote] = typed.map((text) => text.replace(/\D/g, ""));
  try {
    sessionStorage.setItem(KEY, JSON.stringify(counts));
  } catch {
    // They are still shown, until the page is reloaded.
  }
}

export function fillFields(fields, vote) {
  fields.forEach((field, index) => {
    const count = handsOf(vote)[index] ?? "";
    if (field.value !== count) field.value = count;
  });
}

export function showHands(screen) {
  const hands = handsOf(screen.dataset.group).map(Number);
  const most = Math.max(0, ...hands);
  fillFields(screen.querySelectorAll(".hands"), screen.dataset.group);
  screen.classList.toggle("counted", most > 0);
  screen.querySelectorAll(".options output").forEach((bar, index) => {
    bar.textContent = hands[index] ?? 0;
    bar.style.setProperty("--share", (hands[index] ?? 0) / (most || 1));
  });
}
