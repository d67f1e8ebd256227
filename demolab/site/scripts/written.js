// A space for an answer in words.

import { askForLastingStorage } from "./storage.js";
import { onChange, stored } from "./store.js";

export function wakeWritten(part) {
  const text = stored(part.dataset, "written");
  const area = part.querySelector("textarea");
  const show = () => (area.value = text.get() ?? "");
  area.oninput = () => text.set(area.value);
  area.onchange = () => askForLastingStorage(part);
  onChange(({ kind, name, elsewhere }) => elsewhere && kind === "written" && name === part.dataset.name && show());
  show();
  area.disabled = false;
}
