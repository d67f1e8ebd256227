// JupyterLite has no server to run save_hook.py, so this does the same: a saved notebook keeps demolab's
// pictures and text, and not its live widgets, which would reopen as "model not found".

Object.defineProperty(window, "jupyterapp", {
  configurable: true,
  set(app) {
    Object.defineProperty(window, "jupyterapp", { value: app });
    const { contents } = app.serviceManager;
    const save = contents.save.bind(contents);
    contents.save = (path, model) => save(path, model?.type === "notebook" ? withoutViews(model) : model);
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
