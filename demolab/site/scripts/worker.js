// Runs demolab in Pyodide, away from the page's own thread. The first message says where Python is;
// each later one is a call of a function in live.py.

// About how many bytes each download unpacks to, for the progress bar.
const SIZES = { python: 22.4e6, scipy: 19.6e6 };
let received = 0;
let expected = SIZES.python;
let started;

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

async function start({ pyodide: indexURL, wheels, language }) {
  importScripts(indexURL + "pyodide.js");
  const pyodide = await loadPyodide({ indexURL, packages: ["numpy", "pandas", ...wheels] });
  pyodide.pyimport("demolab").set_language(language);
  return { pyodide, respond: pyodide.pyimport("demolab.site.live").respond };
}

async function call(request) {
  const { pyodide, respond } = await started;
  const ask = () => JSON.parse(respond(JSON.stringify(request)));
  const reply = ask();
  if (!reply.needs) return reply;
  [received, expected] = [0, SIZES[reply.needs]];
  await pyodide.loadPackage(reply.needs);
  return ask();
}

onmessage = async ({ data }) => {
  try {
    if (started) postMessage({ id: data.id, reply: await call(data.request) });
    else await (started = start(data));
  } catch (error) {
    postMessage({ failed: String(error) });
  }
};
