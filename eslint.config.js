import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/workbox/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  {
    files: ["**/worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, loadPyodide: "readonly" } },
  },
  {
    files: ["**/service-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, workbox: "readonly" } },
  },
];
