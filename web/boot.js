// Starts the program, and says what happened when it cannot start or stops.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const { glue = "", wasm = "" } = script.dataset;
  try {
    const theme = localStorage.getItem("wavin-rule.theme");
    if (theme) document.documentElement.dataset.theme = theme;
  } catch {
    // Blocked storage leaves the browser's theme.
  }
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  Promise.all([import(glue), parsed]).then(([program]) => program.default({ module_or_path: wasm }));
})();
