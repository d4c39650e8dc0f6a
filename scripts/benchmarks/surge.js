// Node-steps per second: the surge solver in Chromium beside native rthym-moc, on the same grids.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../site/chromium.js";

/** Mains in a row, and the reaches in each. */
const GRIDS = [[1, 100], [10, 64], [1, 1000], [1, 5000]];
const NODE_STEPS = 6e7;
const ROUNDS = 7;
const TARGET = 1.5;

/**
 * Runs in the browser. The time covers the steady state, the envelope and the recording too.
 * @param {{ module: string, size: number[], rounds: number }} job
 */
async function timeInBrowser({ module, size, rounds }) {
  const { instance } = await WebAssembly.instantiate(Uint8Array.from(atob(module), (sign) => sign.charCodeAt(0)));
  const slam = /** @type {(...size: number[]) => number} */ (instance.exports.slam);
  let [seconds, head] = [Infinity, NaN];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    head = slam(...size);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, head };
}

/** @param {number[]} size */
function timePeer(size) {
  const command = ["scripts/reference/surge_speed.py", ...[...size, ROUNDS].map(String)];
  const [seconds, head] = execFileSync(process.env.PYTHON ?? "python3", command).toString().split(" ").map(Number);
  return { seconds, head };
}

/** @returns {Promise<import("./index.js").Row[]>} */
export async function run() {
  const module = readFileSync(`${process.env.WASM_EXAMPLES}/surge_benchmark.wasm`).toString("base64");
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    const rows = [];
    for (const [mains, reaches] of GRIDS) {
      const nodes = mains * (reaches + 1);
      const size = [mains, reaches, Math.round(NODE_STEPS / nodes)];
      const ours = await page.evaluate(timeInBrowser, { module, size, rounds: ROUNDS });
      const peer = timePeer(size);
      if (!(Math.abs(ours.head / peer.head - 1) < 0.02)) throw new Error(`heads differ: ${ours.head}, ${peer.head}`);

      const rate = (/** @type {number} */ seconds) => (NODE_STEPS / seconds / 1e6).toFixed(0);
      const ratio = peer.seconds / ours.seconds;
      rows.push({
        measure: `Surge, ${mains} × ${reaches} reaches, million node-steps/s`,
        ours: `${rate(ours.seconds)} (${ratio.toFixed(1)}×)`,
        peer: `${rate(peer.seconds)} (rthym-moc, native)`,
        target: `≥ ${TARGET}×`,
        met: ratio >= TARGET,
      });
    }
    return rows;
  } finally {
    await browser.close();
  }
}
