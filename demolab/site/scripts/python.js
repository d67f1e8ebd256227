// Calls a function of live.py in the worker, which starts with the first call, and shows how that goes.

const settings = JSON.parse(document.getElementById("python").textContent);
const loading = document.getElementById("loading");
const calls = new Map();
let worker;
let count = 0;
let eager = !navigator.connection?.saveData;

function start() {
  const fromTop = (address) => new URL(address, new URL("../../", import.meta.url)).href;
  loading.hidden = false;
  worker = new Worker(new URL("worker.js", import.meta.url));
  worker.onerror = (error) => fail(error.message);
  worker.onmessage = ({ data }) => {
    if (data.failed) return fail(data.failed);
    if (data.progress) {
      loading.hidden = !calls.size;
      loading.control.value = Math.min(data.progress, 1) * 0.85; // the rest is for starting up
      return;
    }
    calls.get(data.id)?.resolve(data.reply);
    calls.delete(data.id);
    loading.hidden ||= !calls.size;
    document.getElementById("failed").hidden = true;
  };
  const { pyodide, wheels, language } = settings;
  worker.postMessage({ pyodide: fromTop(pyodide), wheels: wheels.map(fromTop), language });
}

// The reader's next move tries afresh, in case the connection is back.
function fail(reason) {
  console.error(reason);
  eager = false;
  worker?.terminate();
  worker = null;
  loading.hidden = true;
  document.getElementById("failed").hidden = false;
  for (const { reject } of calls.values()) reject(new Error(reason));
  calls.clear();
}

export function ask(...request) {
  if (!worker) start();
  const id = ++count;
  worker.postMessage({ id, request });
  return new Promise((resolve, reject) => calls.set(id, { resolve, reject }));
}

// A call made only to have its downloads and imports done before the reader needs them.
export async function prepare(...request) {
  return eager && ask(...request).then(() => true, () => false);
}

export function whenNear(part, act) {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    act();
  }, { rootMargin: "50% 0px" });
  observer.observe(part);
}
