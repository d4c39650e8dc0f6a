// Time and memory of each whole panel, from opening a project to its last result, at ten times the usual size.
import { gaugedPage, withSite } from "./support/browser.js";

/** @import { Browser } from "@playwright/test" */
/** @import { Row } from "./index.js" */
/** @typedef {{ panel: string, unit: string, usual: number, needs: number, last: string, inputs: (size: number) => object }} Case */

/** @type {(count: number, row: (index: number) => unknown[]) => string} */
const table = (count, row) => Array.from({ length: count }, (_, index) => `${row(index).join(",")};`).join("");

/** A ladder of streets, three to a rung. @param {number} index */
function street(index) {
  const rung = Math.floor(index / 3);
  return [[`a${rung}`, `a${rung + 1}`], [`b${rung}`, `b${rung + 1}`], [`a${rung}`, `b${rung}`]][index % 3].concat("100", "2");
}

/** `needs` is how much more work the larger job is. @type {Case[]} */
const CASES = [
  {
    panel: "building",
    unit: "sections",
    usual: 100,
    needs: 10,
    last: "critical-pressure",
    inputs: (size) => ({ sections: table(size, (index) => [`n${index >> 2}`, `n${index + 1}`, 3, 0, 0.25]) }),
  },
  {
    panel: "district",
    unit: "streets, with a fire at every node",
    usual: 60,
    needs: 100,
    last: "fire:a7",
    inputs: (size) => ({ feeds: `a0,b${size / 3}`, nodes: "", streets: table(size, street) }),
  },
  {
    panel: "sewer",
    unit: "stations, in every bounding combination",
    usual: 3,
    needs: 100,
    last: "price-per-m3",
    inputs: (size) => ({
      step: "joined",
      pumps: "",
      stations: table(size, (index) => [`s${index}`, 0, "separate", 2000]),
      mains: table(size, (index) => [`s${index}`, "join", 900, 125]) + table(1, () => ["join", "works", 2000, 400]),
    }),
  },
  {
    panel: "surge",
    unit: "reaches, and so as many more steps",
    usual: 64,
    needs: 100,
    last: "least-inertia",
    inputs: (size) => ({ reaches: String(size), inertia: "10" }),
  },
];

/** @returns {Promise<Row[]>} */
export const run = () =>
  withSite(async (browser, url) => {
    const rows = [];
    for (const one of CASES) {
      const [usual, large] = [await cost(browser, url, one, one.usual), await cost(browser, url, one, 10 * one.usual)];
      /** @param {typeof usual} cost */
      const shown = ({ time, megabytes }) => `${time.toFixed(0)} ms, ${megabytes.toFixed(1)} MB`;
      rows.push({
        measure: `Whole ${one.panel} panel, ${10 * one.usual} ${one.unit}`,
        ours: shown(large),
        peer: `${one.usual}: ${shown(usual)}`,
        target: `time ≤ ${one.needs}×, memory ≤ 10×`,
        met: large.time <= one.needs * usual.time && large.megabytes <= 10 * usual.megabytes,
      });
    }
    return rows;
  });

/**
 * @param {Browser} browser
 * @param {string} url
 * @param {Case} one
 * @param {number} size
 */
async function cost(browser, url, { panel, inputs, last }, size) {
  const { page, milliseconds, memory } = await gaugedPage(browser, `${url}#/collect`);
  const project = JSON.stringify({ format: "wavin-rule", version: 1, panels: { [panel]: inputs(size) } });
  await page.locator("[data-open=project]").setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(project) });
  await page.locator(".notice").waitFor();
  const start = await milliseconds();
  await page.goto(`${url}#/${panel}`);
  await page.locator(`[data-result="${last}"][data-value]`).waitFor({ state: "attached", timeout: 30_000 });
  await page.locator(".job").first().waitFor({ state: "detached", timeout: 30_000 });
  const time = (await milliseconds()) - start;
  const { megabytes } = await memory();
  await page.close();
  return { time, megabytes };
}
