// Calls a function of live.py in the worker, which starts with the first call, and shows how that goes.
// A page that `demolab present` serves has no worker, and posts its calls to that command instead.

export const settings = JSON.parse(document.getElementById("python").textContent);
export const fromTop = (address) => new URL(address, new URL("../../", import.meta.url)).href;

const loading = document.getElementById("loading");
const failed = document.getElementById("failed");
const calls = new Map();
let worker;
let count = 0;
let eager = !navigator.connection?.saveData;

export const isRunning = () => Boolean(settings.server || (worker && loading.hidden));

function start() {
  loading.hidden = false;
  loading.control.removeAttribute("value");
  worker = new Worker(new URL("worker.js", import.meta.url));
  worker.onerror = (error) => fail(error.message ?? "Python's worker could not be started");
  worker.onmessage = ({ data }) => {
    if (data.failed) return fail(data.failed);
    if (data.loaded) return document.dispatchEvent(new CustomEvent("python-loaded", { detail: data.loaded }));
    if (data.progress) {
      loading.hidden = !calls.size;
      loading.control.value = Math.min(data.progress, 1) * 0.85; // the rest is for starting up
      return;
    }
    const call = calls.get(data.id);
    calls.delete(data.id);
    if (data.error) call?.reject(new Error(data.error));
    else call?.resolve(data.reply);
    loading.hidden ||= !calls.size;
    failed.hidden = true;
  };
  worker.postMessage({ ...settings, top: fromTop("./") });
}

// The reader's next move tries afresh, in case the connection is back.
function fail(reason) {
  console.error(reason);
  eager = false;
  worker?.terminate();
  worker = null;
  loading.hidden = true;
  failed.hidden = false;
  for (const { reject } of calls.values()) reject(new Error(reason));
  calls.clear();
}

async function askServer(request) {
  const post = fetch(fromTop(settings.server), { method: "POST", body: JSON.stringify(request) });
  const response = await post.catch(() => null);
  failed.hidden = Boolean(response);
  if (!response?.ok) throw new Error(`Python did not answer ${request[0]}`);
  return response.json();
}

export async function ask(...request) {
  if (settings.server) return askServer(request);
  if (!worker) start();
  const id = ++count;
  worker.postMessage({ id, request });
  return new Promise((resolve, reject) => calls.set(id, { resolve, reject }));
}

// A call made only to have its downloads and imports done before the reader needs them.
export async function prepare(...request) {
  return eager && ask(...request).then(() => true, () => false);
}

export function whenNear(part, act, margin = "50%") {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    act();
  }, { rootMargin: `${margin} 0px` });
  observer.observe(part);
}
