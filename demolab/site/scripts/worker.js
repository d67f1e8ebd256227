// Runs demolab in Pyodide, away from the page's own thread. The first message says where Python is;
// each later one is a call of a function in live.py.

let settings;
let pyodide;
let respond;
let installing;
const loads = {};
const downloaded = new Map();
let received = 0;
let expected;

// Pyodide reports no progress, and waits for ever if its main file does not come.
const plainFetch = self.fetch;
self.fetch = (...request) => {
  if (downloaded.has(String(request[0]))) return Promise.resolve(new Response(downloaded.get(String(request[0]))));
  const response = plainFetch(...request);
  response.then(count).catch((error) => postMessage({ failed: String(error) }));
  return response;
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

const address = (file) => new URL(file, settings.top).href;
const toInstall = (name) => settings.packages[name].install.map((item) => (item.includes("/") ? address(item) : item));

async function start() {
  const indexURL = address(settings.pyodide);
  expected = settings.packages.python.bytes;
  importScripts("ipad.js", indexURL + "pyodide.js");
  pyodide = await loadPyodide({ indexURL, stdLibURL: address(settings.library), packages: toInstall("python") });
  pyodide.pyimport("demolab").set_language(settings.language);
  respond = pyodide.pyimport("demolab.site.live").respond;
  postMessage({ loaded: "python" });
}

// Other calls are answered while a package downloads, but none while it is half installed.
async function load(name) {
  const { files, bytes } = settings.packages[name];
  [received, expected] = [0, bytes];
  await Promise.all(files.map(address).map(async (file) => downloaded.set(file, await (await fetch(file)).blob())));
  await (installing = installing.then(() => pyodide.loadPackage(toInstall(name))));
  for (const file of files) downloaded.delete(address(file));
  postMessage({ loaded: name });
}

// An error in the function itself fails this call alone. One in loading stops the worker.
async function answer(request) {
  for (const awaited = new Set(); ; ) {
    let reply;
    for (let last; last !== installing; ) await (last = installing);
    try {
      reply = JSON.parse(respond(JSON.stringify(request)));
    } catch (error) {
      if (error.name !== "PythonError") throw error;
      return { error: error.message };
    }
    if (!reply?.needs) return { reply };
    if (awaited.has(reply.needs)) throw new Error(`${reply.needs} could not be loaded`);
    awaited.add(reply.needs);
    await (loads[reply.needs] ??= load(reply.needs));
  }
}

onmessage = async ({ data }) => {
  settings ??= data;
  try {
    if (installing) postMessage({ id: data.id, ...(await answer(data.request)) });
    else await (installing = start());
  } catch (error) {
    postMessage({ failed: String(error) });
  }
};
