// JupyterLite has no server to run save_hook.py, so this does the same: a saved notebook keeps demolab's
// pictures and text, and not its live widgets, which would reopen as "model not found".

// After "Forget them" on one of the course's pages, an open notebook must not be saved again.
const FORGOTTEN = `demolab/forgotten${new URL("../..", location.href).pathname}`;
let isForgotten = false;
addEventListener("storage", ({ key }) => {
  if (key !== FORGOTTEN) return;
  isForgotten = true;
  location.reload();
});
addEventListener("beforeunload", (event) => isForgotten && event.stopImmediatePropagation());

Object.defineProperty(window, "jupyterapp", {
  configurable: true,
  set(app) {
    Object.defineProperty(window, "jupyterapp", { value: app });
    const { contents } = app.serviceManager;
    const save = contents.save.bind(contents);
    contents.save = async (path, model) => {
      if (isForgotten) throw new Error("This notebook has been forgotten.");
      return save(path, model?.type === "notebook" ? withoutViews(model) : model);
    };
  },
});

function withoutViews(model) {
  const copy = JSON.parse(JSON.stringify(model));
  for (const output of copy.content?.cells?.flatMap((cell) => cell.outputs ?? []) ?? []) {
    if (output.metadata && "demolab" in output.metadata) {
      delete output.data["application/vnd.jupyter.widget-view+json"];
    }
  }
  return copy;
}

// JupyterLite takes any service worker for its own, and removes all others on the host.
// So it is shown only its own, and not that of the course's pages, or of another course.
if (navigator.serviceWorker) {
  const workers = navigator.serviceWorker;
  const folder = new URL("../", location).href;
  const inherited = (name) => Reflect.get(ServiceWorkerContainer.prototype, name, workers);
  Object.defineProperty(workers, "controller", {
    get: () => (inherited("controller")?.scriptURL.startsWith(folder) ? inherited("controller") : null),
  });
  workers.getRegistrations = async () =>
    (await inherited("getRegistrations").call(workers)).filter(({ scope }) => scope === folder);
}
