// The script of the hosted site: starts the program, keeps it for offline use, and moves on to new releases.
import init from "wavin-rule-program";
import { start } from "./start.js";
import { unpack } from "./unpack.js";

/** How long the user must have left the page alone before a new release takes over. */
const QUIET_MS = 2000;
const UPDATE_CHECK_MS = 3_600_000;
/** Marks the program that an earlier visit has put in the cache in place of the packed one. */
const UNPACKED = "x-wavin-rule-unpacked";

/** @type {Response | undefined} */
let unpacked;

async function load() {
  const response = await fetch(PROGRAM_FILE);
  if (!response.ok) throw new Error(`${PROGRAM_FILE}: ${response.status}`);
  if (response.headers.has(UNPACKED)) return response;
  const file = await response.arrayBuffer();
  if (file.byteLength < PROGRAM_BYTES) throw new Error(`${PROGRAM_FILE}: ${file.byteLength} of ${PROGRAM_BYTES} bytes`);
  const program = await unpack(file);
  unpacked = new Response(program, { headers: { "content-type": "application/wasm", [UNPACKED]: "1" } });
  return program;
}

function reloadWhenQuiet() {
  let timer = 0;
  const reload = () => {
    // The program cancels this event when it could not save the work; then the old release stays.
    if (dispatchEvent(new Event("wavin-rule-save", { cancelable: true }))) location.reload();
  };
  const wait = () => {
    clearTimeout(timer);
    timer = window.setTimeout(reload, QUIET_MS);
  };
  for (const activity of ["pointerdown", "pointermove", "keydown", "wheel"]) addEventListener(activity, wait, true);
  wait();
}

async function keepOffline() {
  // Handing over what has just arrived saves the service worker a second download, and later visits the unpacking.
  if (unpacked) await (await caches.open(`wavin-rule ${new URL(".", location.href)} ${RELEASE}`)).put(PROGRAM_FILE, unpacked);
  unpacked = undefined;
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const check = () => document.hidden || registration.update().catch(() => {});
  document.addEventListener("visibilitychange", check);
  setInterval(check, UPDATE_CHECK_MS);
}

try {
  navigator.serviceWorker.addEventListener("message", ({ data }) => data.release !== RELEASE && reloadWhenQuiet());
} catch {
  // Without TLS, or with storage blocked, there is no service worker: the site then works online only.
}
start(init, load).then((runs) => (runs ? keepOffline().catch(() => {}) : undefined));
