// A multiple-choice box needs no Python: the build has put its every reply in the page.

const BLANK = { version: 1, answer: "", draft: "", hints: 0, steps: null, round: 0, numbers: null };
// As in tutor.py, the first attempt is kept, and this many of the latest.
const LATEST_ATTEMPTS = 7;

// The replies, by the number of hints and then by letter. A box that needs Python has none.
export function repliesIn(form) {
  return JSON.parse(form.querySelector(".replies")?.textContent ?? "null");
}

// What boxes.py would give for a stored state, after the button `action`, if any, is pressed with `text` chosen.
export function choiceBox(replies, state, action, text) {
  const saved = { ...BLANK, ...state };
  const reply = () => {
    const byLetter = replies[Math.min(saved.hints, replies.length - 1)] ?? replies[0];
    return byLetter[saved.answer] ?? byLetter[""];
  };
  if (action) saved.draft = text;
  if (action === "hint" && saved.hints < replies.length - 1) saved.hints += 1;
  if (action === "check" && text) {
    const wasRight = reply().outcome === "right";
    const [first, ...later] = [...(saved.attempts ?? [saved.answer].filter(Boolean)), ...(text === saved.answer ? [] : [text])];
    Object.assign(saved, { answer: text, attempts: [first, ...later.slice(-LATEST_ATTEMPTS)] });
    if (wasRight || reply().outcome === "right") saved.solved = true;
  }
  const box = reply();
  // With no letter checked, the reply is "No answer yet", which only a press of Check should bring.
  const message = box.text || action === "check" ? box.regions.message : box.edited;
  return { ...box, regions: { ...box.regions, message }, saved, solved: Boolean(saved.solved) || box.outcome === "right" };
}
