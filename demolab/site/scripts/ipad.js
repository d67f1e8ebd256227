// Runs in a worker, before Pyodide. Pyodide 0.27 crashes on an iPad unless it knows that it is on one, and an
// iPad says that it is a Mac. A worker cannot tell the two apart, so any Safari on a Mac is called an iPad.
// All that this changes is the way in which Pyodide calls C functions.

if (navigator.platform === "MacIntel" && !/Chrome\/|Firefox\//.test(navigator.userAgent)) {
  Object.defineProperty(navigator, "platform", { value: "iPad" });
}
