// What a student entered, kept in this browser. Both languages share it, and later releases must read it.
// A key is PREFIX, then lesson/kind/name. docs/site.md lists the kinds.

// Courses on one host share its storage, so each keeps its keys under its own address.
export const TOP = new URL("..", location.href).pathname;
const PREFIX = `demolab/2${TOP}|`;
// The last release kept every course's keys here.
const OLD_PREFIX = "demolab/1/";
// When the student last pressed "Forget them". A page that was opened before then must not write.
const FORGOTTEN = `demolab/forgotten${TOP}`;

// A walkthrough starts blank, and leaves the lecturer's own answers as they are.
export const isPresenting = new URLSearchParams(location.search).has("present");
// Values that last only as long as the page: a walkthrough's, and any that the browser refused.
const unkept = new Map();
const listeners = [];
const forgottenAtStart = read(FORGOTTEN);

function read(key) {
  if (unkept.has(key)) return unkept.get(key);
  try {
    return isPresenting ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key, text) {
  if (isPresenting) return unkept.set(key, text);
  if (wasForgotten()) return location.reload();
  try {
    localStorage.setItem(key, text);
    unkept.delete(key);
  } catch {
    if (isCache(key)) return;
    const caches = keysUnder("demolab/2").filter(isCache);
    for (const cache of caches) localStorage.removeItem(cache);
    if (caches.length) return write(key, text);
    if (!unkept.size) document.getElementById("unkept").hidden = false;
    unkept.set(key, text);
  }
}

function isCache(key) {
  return key.endsWith("/cache/all");
}

function keysUnder(prefix) {
  let keys = [...unkept.keys()];
  try {
    if (!isPresenting) keys = keys.concat(Object.keys(localStorage));
  } catch {
    // The browser allows no storage.
  }
  return [...new Set(keys)].filter((key) => key.startsWith(prefix));
}

function wasForgotten() {
  return read(FORGOTTEN) !== forgottenAtStart;
}

// One thing kept for one part of a page: the part's dataset has its lesson and name.
export function stored({ lesson, name }, kind) {
  const key = `${PREFIX}${lesson}/${kind}/${name}`;
  return {
    get() {
      try {
        return JSON.parse(read(key));
      } catch {
        return null;
      }
    },
    set(value) {
      const text = JSON.stringify(value ?? null);
      if (text === read(key)) return;
      write(key, text);
      tell({ lesson, kind, name, elsewhere: false });
    },
  };
}

// A student's own data are kept only while their tab is open, and only if they fit.
export function storedForTab(name) {
  const key = `${PREFIX}${location.pathname}/${name}`;
  return {
    get() {
      try {
        const { forgotten, value } = JSON.parse(sessionStorage.getItem(key));
        if (!isPresenting && forgotten === forgottenAtStart) return value;
        if (!isPresenting) sessionStorage.removeItem(key);
      } catch {
        // Nothing is kept.
      }
      return null;
    },
    set(value) {
      if (isPresenting) return;
      try {
        sessionStorage.removeItem(key); // an earlier value must not stand in for one that is too large
        sessionStorage.setItem(key, JSON.stringify({ forgotten: forgottenAtStart, value }));
      } catch {
        // It is too large, or the browser allows no storage.
      }
    },
  };
}

// Replies of Python's, kept only to save time. They give way when the storage is full.
export function cached(lesson) {
  const cache = stored({ lesson, name: "all" }, "cache");
  // Python's settings name the language and the build's files, so they change whenever its replies might.
  const build = fingerprint(document.getElementById("python").textContent);
  return {
    get: () => (cache.get()?.build === build ? cache.get().value : null),
    set: (value) => cache.set({ build, value }),
  };
}

function fingerprint(text) {
  return [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt()) | 0, 0);
}

// Everything of one kind that is kept for a lesson, by name.
export function allStored(lesson, kind) {
  const prefix = `${PREFIX}${lesson}/${kind}/`;
  const names = keysUnder(prefix).map((key) => key.slice(prefix.length));
  const entries = names.map((name) => [name, stored({ lesson, name }, kind).get()]);
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

// How a lesson stands. `questions` is 0 until one of them is checked.
// `missed` has the time of each question's latest wrong answer, until it is got right at a first attempt.
export function progressOf(lesson) {
  const [solved, questions] = stored({ lesson, name: "all" }, "progress").get() ?? [0, 0];
  const predicted = Object.entries(allStored(lesson, "guess")).filter(([, guess]) => guess !== "");
  return { solved, questions, predicted: predicted.map(([name]) => name), missed: allStored(lesson, "missed") };
}

// The listener is given { lesson, kind, name, elsewhere }. `elsewhere` says that another tab made the change.
export function onChange(listener) {
  listeners.push(listener);
}

function tell(change) {
  for (const listener of listeners) listener(change);
}

export function forgetAll() {
  if (isPresenting) return;
  for (const key of [...keysUnder(PREFIX), ...keysUnder(OLD_PREFIX)]) localStorage.removeItem(key);
  for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key);
  localStorage.setItem(FORGOTTEN, Date.now());
}

// Nothing says which course an old key belongs to, so each course takes a copy, and leaves the original.
for (const oldKey of keysUnder(OLD_PREFIX)) {
  const key = PREFIX + oldKey.slice(OLD_PREFIX.length);
  if (read(key) === null) write(key, read(oldKey));
}

addEventListener("storage", ({ key }) => {
  if (isPresenting) return;
  if (key === null || wasForgotten()) return location.reload();
  const [, lesson, kind, name] = (key.startsWith(PREFIX) && key.slice(PREFIX.length).match(/^(.*?)\/(.*?)\/(.*)$/)) || [];
  if (kind) tell({ lesson, kind, name, elsewhere: true });
});

// Back can bring a page out of the browser's memory, with answers that have since been changed or forgotten.
addEventListener("pageshow", ({ persisted }) => {
  if (persisted && !isPresenting) location.reload();
});
