// Keeps on the device each page that was visited and each package of Python that was loaded, or on request
// the whole course. After a rebuild it brings all of those up to date. offline.py lists what each needs.

import { fromTop, settings } from "./python.js";
import { isPresenting } from "./store.js";

const TOP = fromTop("./");
const CACHE = `demolab offline ${TOP}`;
const RECORD = fromTop("offline-record.json");
// The page's own downloads, and its first pictures, go first.
const DELAY_MS = 1500;

const part = document.querySelector(".offline");
const build = document.querySelector("template[data-build]")?.dataset.build;
const here = decodeURIComponent(location.pathname.replace(/(\.html)?$/, ".html").split("/").pop());
const { language } = settings;
const visited = [`${language}/${here}`, ...(isPresenting ? [`${language}/screens/${here}`] : [])];

const union = (...lists) => [...new Set(lists.flat())];
const isPage = (file) => file.endsWith(".html");
const megabytes = (bytes) => Math.ceil(bytes / 1e6);

// What the student has used or asked for. `finished` has the languages whose whole course has arrived.
async function readRecord(cache) {
  const stored = await (await cache.match(RECORD))?.json();
  return { version: 1, pages: [], packages: [], languages: [], finished: [], ...stored };
}

// The files and then the pages, so that no page is stored before all that it loads.
function filesFor({ pages, packages, languages }, list) {
  const isWanted = (page) =>
    pages.includes(decodeURIComponent(page)) || page.endsWith("index.html") || languages.some((code) => page.startsWith(`${code}/`));
  const wanted = Object.keys(list.pages).filter(isWanted);
  const python = languages.length ? Object.values(list.packages) : packages.map((name) => list.packages[name] ?? []);
  return union(...wanted.map((page) => list.pages[page]), ...python, wanted);
}

async function store(cache, file, list) {
  const held = await cache.match(fromTop(file), { ignoreVary: true });
  if (!isPage(file)) return held ?? cache.add(fromTop(file));
  if (held?.headers.get("Build") === list.build) return;
  const text = await (await fetch(fromTop(file), { cache: "no-cache" })).text();
  if (!text.includes(list.build)) throw new Error(`${file} is not of the build that the host lists`);
  const headers = { "Content-Type": "text/html; charset=utf-8", Build: list.build };
  await cache.put(fromTop(file), new Response(text, { headers }));
}

async function removeOthers(cache, files) {
  const wanted = new Set([RECORD, ...files.map(fromTop)]);
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
}

// Adds this page and any change to the record, and stores all that it then names.
// Work that is cut short goes on at the next visit.
function keep(change) {
  return navigator.locks.request(CACHE, async () => {
    const cache = await caches.open(CACHE);
    const record = await readRecord(cache);
    const save = () => cache.put(RECORD, new Response(JSON.stringify(record)));
    const wasWhole = record.languages.includes(language);
    Object.assign(record, { pages: union(record.pages, visited) }, change?.(record));
    await save();
    const isWhole = record.languages.includes(language);
    const isAwaited = isWhole && !record.finished.includes(language);
    if (isWhole) show(isAwaited ? "starting" : "kept");
    try {
      const list = await (await fetch(fromTop("offline.json"), { cache: "no-cache" })).json();
      const bytesOf = (files) => files.reduce((sum, file) => sum + list.sizes[file], 0);
      const size = megabytes(bytesOf(filesFor({ pages: [], packages: [], languages: [language] }, list)));
      if (!isWhole) show("offer", { size });
      const files = filesFor(record, list);
      for (const [index, file] of files.entries()) {
        if (isAwaited) show("progress", { done: megabytes(bytesOf(files.slice(0, index))), size: megabytes(bytesOf(files)) });
        await store(cache, file, list);
      }
      record.finished = record.languages;
      await save();
      // A page of an earlier build still needs its own files. Python may be loading, and be in no record yet.
      const inUse = wasWhole && !isWhole ? [] : Object.keys(list.sizes).filter((file) => !isPage(file));
      if (list.build === build) await removeOthers(cache, [...files, ...inUse]);
      if (isWhole) show("kept");
      document.documentElement.dataset.kept = record.packages.join(" ");
    } catch (error) {
      // With no network this is usual, and all that was kept is still there.
      if (isAwaited) show("unfinished");
      console.info("Not all could be kept for use with no network:", error);
    }
  });
}

function show(state, numbers = {}) {
  const hadFocus = part.contains(document.activeElement);
  part.hidden = false;
  for (const piece of part.querySelectorAll("[data-when]")) {
    piece.hidden = !piece.dataset.when.split(" ").includes(state);
    if (piece.dataset.words) piece.textContent = piece.dataset.words.replace(/\{(\w+)\}/g, (_field, name) => numbers[name]);
  }
  if (hadFocus && document.activeElement.hidden) part.focus({ preventScroll: true });
}

export async function wakeOffline() {
  // A browser offers these only over https, or from its own machine.
  if (!build || !navigator.serviceWorker || !navigator.locks || !window.caches) return;
  const adding = (key, value) => (record) => ({ [key]: union(record[key], [value]) });
  const without = (codes) => codes.filter((code) => code !== language);
  const quietly = (change) => keep(change).catch(console.info);
  document.addEventListener("python-loaded", ({ detail }) => quietly(adding("packages", detail)));
  for (const button of part.querySelectorAll(".keep")) {
    button.onclick = () => {
      show("starting");
      navigator.storage?.persist?.();
      keep(adding("languages", language)).catch(() => show("unfinished"));
    };
  }
  part.querySelector(".remove").onclick = () =>
    quietly((record) => ({ languages: without(record.languages), finished: without(record.finished) }));
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  if (!(await navigator.serviceWorker.register(fromTop("service-worker.js")).catch(console.info))) return;
  setTimeout(quietly, DELAY_MS);
}
