// Runs demolab in Pyodide, away from the page's own thread. The first message says where Python is;
// each later one is a call of a function in live.py.

let settings;
let python;
let queue;
let received = 0;
let expected;

// Pyodide reports no progress, and waits for ever if its main file does not come.
const plainFetch = self.fetch;
self.fetch = (...request) => {
  const answer = plainFetch(...request);
  answer.then(count).catch((error) => postMessage({ failed: String(error) }));
  return answer;
};

async function count(response) {
  if (!response.ok) throw new Error(`${response.status} ${response.url}`);
  const reader = response.clone().body.getReader();
  for (let part; !(part = await reader.read()).done; ) {
    const before = Math.floor((100 * received) / expected);
    received += part.value.length;
    if (Math.floor((100 * received) / expected) > before) postMessage({ progress: received / expected });
  }
}

// Pyodide 0.27 crashes on an iPad unless it knows that it is on one, and an iPad says that it is a Mac.
// A worker cannot tell the two apart. On a true Mac, the disguise only picks a slower way to call C.
if (navigator.platform === "MacIntel" && !/Chrome\/|Firefox\//.test(navigator.userAgent)) {
  Object.defineProperty(navigator, "platform", { value: "iPad" });
}

const address = (file) => new URL(file, settings.top).href;

// Does the work of loading a package, with a progress bar, and tells the page that it has come.
async function loadingOf(name, load) {
  const { install, bytes } = settings.packages[name];
  [received, expected] = [0, bytes];
  await load(install.map((item) => (item.includes("/") ? address(item) : item)));
  postMessage({ loaded: name });
}

async function start() {
  const indexURL = address(settings.pyodide);
  importScripts(indexURL + "pyodide.js");
  await loadingOf("python", async (packages) => {
    const library = settings.library ? { stdLibURL: address(settings.library) } : {};
    const pyodide = await loadPyodide({ indexURL, packages, ...library });
    pyodide.pyimport("demolab").set_language(settings.language);
    python = { pyodide, respond: pyodide.pyimport("demolab.site.live").respond };
  });
}

// An error in the function itself fails this call alone. One in loading stops the worker.
async function answer(request) {
  for (const fetched = new Set(); ; ) {
    let reply;
    try {
      reply = JSON.parse(python.respond(JSON.stringify(request)));
    } catch (error) {
      if (error.name !== "PythonError") throw error;
      return { error: error.message };
    }
    if (!reply?.needs) return { reply };
    if (fetched.has(reply.needs)) throw new Error(`${reply.needs} could not be loaded`);
    fetched.add(reply.needs);
    await loadingOf(reply.needs, (packages) => python.pyodide.loadPackage(packages));
  }
}

// Calls are answered in the order in which they were made.
onmessage = ({ data }) => {
  settings ??= data;
  queue = queue?.then(async () => postMessage({ id: data.id, ...(await answer(data.request)) })) ?? start();
  queue.catch((error) => postMessage({ failed: String(error) }));
};
