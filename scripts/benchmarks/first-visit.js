// What a first visit fetches, and whether the page holds still when the program arrives.
import { gzipSync } from "node:zlib";
import { unpack } from "../../web/unpack.js";
import { withSite } from "./support/browser.js";

/** @import { Browser } from "@playwright/test" */
/** @import { Row } from "./index.js" */

const MOST_BYTES = 400_000;

/** @param {Uint8Array} body */
const gzipped = (body) => gzipSync(body, { level: 9 }).length;

/** @returns {Promise<Row[]>} */
export async function run() {
  /** @type {{ path: string, body: Buffer }[]} */
  const sent = [];
  /** @type {(path: string, body: Buffer) => void} */
  const onSend = (path, body) => void sent.push({ path, body });
  return withSite(async (browser, url) => {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const bytes = sent.reduce((sum, { body }) => sum + gzipped(body), 0);
    const packed = new Uint8Array(sent.find(({ path }) => path.endsWith(".wasm"))?.body ?? []);
    const start = performance.now();
    const program = new Uint8Array(await unpack(packed));
    const unpacking = performance.now() - start;
    const weight = {
      measure: "First visit, gzipped, until ready for offline use",
      ours: `${Math.ceil(bytes / 1000)} kB, unpacked in ${unpacking.toFixed(0)} ms`,
      peer: `without packing: ${Math.ceil((bytes - gzipped(packed) + gzipped(program)) / 1000)} kB`,
      target: `≤ ${MOST_BYTES / 1000} kB`,
      met: bytes <= MOST_BYTES,
    };
    return [weight, await jump(browser, url, 1440, 900), await jump(browser, url, 390, 844)];
  }, { onSend });
}

/**
 * @param {Browser} browser
 * @param {string} url
 * @param {number} width
 * @param {number} height
 * @returns {Promise<Row>}
 */
async function jump(browser, url, width, height) {
  const page = await browser.newPage({ viewport: { width, height }, serviceWorkers: "block" });
  const held = new Promise((resolve) => page.route("**/*.wasm*", resolve));
  await page.goto(url);
  const edges = () =>
    page.locator(".top, .bench, [data-part=slide], [data-part=hairline]").evaluateAll((parts) =>
      parts.flatMap((part) => (({ left, right, top, bottom }) => [left, right, top, bottom])(part.getBoundingClientRect())),
    );
  const before = await edges();
  await (await held).continue();
  await page.locator("[data-result=rule-loss]").waitFor();
  await page.waitForTimeout(500);
  const after = await edges();
  const moved = before.length === after.length ? Math.max(...after.map((edge, index) => Math.abs(edge - before[index]))) : Infinity;
  return {
    measure: `Movement from the first picture to the live rule, ${width} px wide`,
    ours: `${moved.toFixed(1)} px`,
    peer: "",
    target: "< 1 px",
    met: moved < 1,
  };
}
