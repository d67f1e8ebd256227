// Switching language keeps the reader's place, what they have unfolded, and the positions of the controls.
// The editions have the same blocks in the same order, so each is known by its number.

const KEY = "demolab/switching";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const blocks = () => all("article section > :not(section, span, .not-lasting)");
const controlsIn = (explorer) => all(".controls [name]", explorer);

function leave(link) {
  const place = blocks().findIndex((block) => block.getBoundingClientRect().bottom > 0);
  const { top, height } = blocks()[place]?.getBoundingClientRect() ?? {};
  const state = {
    page: link.pathname,
    place: scrollY ? { index: place, top: Math.max(top, 0), past: Math.max(-top / height, 0) } : null,
    unfolded: all("article details").map((details) => details.open),
    explorers: all(".explorer").map((explorer) => ({
      isCovered: explorer.querySelector(".view").hidden,
      positions: controlsIn(explorer).map((control) => control.value),
    })),
  };
  link.search = location.search;
  sessionStorage.setItem(KEY, JSON.stringify(state));
}

function arrive({ place, unfolded, explorers }) {
  all(".explorer").forEach((explorer, index) => {
    const { isCovered = true, positions = [] } = explorers[index] ?? {};
    if (!isCovered && explorer.querySelector(".view").hidden) explorer.querySelector(".skip").click();
    controlsIn(explorer).forEach((control, at) => {
      if (at >= positions.length || control.value === positions[at]) return;
      control.value = positions[at];
      control.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });
  all("article details").forEach((details, index) => (details.open = unfolded[index] ?? details.open));
  const block = blocks()[place?.index]?.getBoundingClientRect();
  scrollTo({ top: block ? scrollY + block.top - place.top + place.past * block.height : 0, behavior: "instant" });
}

// Call it once the page's parts are awake.
export async function wakeLanguageLinks() {
  for (const link of all("a.edition")) link.addEventListener("click", () => leave(link));
  let state;
  try {
    state = JSON.parse(sessionStorage.getItem(KEY));
    sessionStorage.removeItem(KEY);
  } catch {
    return; // The browser allows no storage.
  }
  if (state?.page !== location.pathname) return;
  await document.fonts.ready;
  arrive(state);
}
