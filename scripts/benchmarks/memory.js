// Whether memory stays flat over a long day of dragging and switching panels.
import { gaugedPage, mouse, withSite } from "./support/browser.js";

/** @import { Row } from "./index.js" */

const ROUNDS = 100;
/** Drags, and as many panel switches. */
const STEPS_A_ROUND = 100;
/** The first rounds fill the undo history and the heap. */
const WARM_UP = 10;
const PANELS = ["pipe", "learn", "accuracy", "building", "district", "sewer", "surge", "collect", "pipe", "rule"];
const MOST_GROWTH = 1.05;

/**
 * Runs in the page: opens each of these panels, and lets it be drawn.
 * @param {string[]} panels
 */
async function visit(panels) {
  for (const panel of panels) {
    /** @type {HTMLElement} */ (document.querySelector(`.tabs [href="#/${panel}"]`)).click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(`.tabs [aria-current][href="#/${panel}"]`));
  }
}

/** @returns {Promise<Row[]>} */
export const run = () =>
  withSite(async (browser, url) => {
    const { page, session, memory } = await gaugedPage(browser, `${url}#/rule`);
    const box = await page.locator("[data-part=cursor]").boundingBox();
    if (!box) throw new Error("the cursor is not in view");
    const [home, y] = [box.x + box.width / 2, box.y + box.height / 2];

    /** @param {number} rounds */
    async function work(rounds) {
      for (let round = 0; round < rounds; round++) {
        for (let drag = 0; drag < STEPS_A_ROUND; drag++) {
          const [from, to] = drag % 2 ? [home - 100, home] : [home, home - 100];
          await Promise.all([mouse(session, "mousePressed", from, y), mouse(session, "mouseMoved", to, y), mouse(session, "mouseReleased", to, y)]);
        }
        await page.evaluate(visit, Array.from({ length: STEPS_A_ROUND }, (_, step) => PANELS[step % PANELS.length]));
      }
      await page.waitForTimeout(1000);
      return memory();
    }

    const [before, after] = [await work(WARM_UP), await work(ROUNDS)];
    if (!page.url().includes("cursor=")) throw new Error("the drags did not move the cursor");
    /** @param {typeof before} state */
    const shown = ({ megabytes, program, nodes, listeners }) =>
      `${megabytes.toFixed(1)} MB (WebAssembly ${(program / 1e6).toFixed(1)}), ${nodes} nodes, ${listeners} listeners`;
    return [
      {
        measure: `Memory after ${ROUNDS * STEPS_A_ROUND} drags and as many panel switches`,
        ours: shown(after),
        peer: `before: ${shown(before)}`,
        target: `≤ ${MOST_GROWTH}×`,
        met: /** @type {const} */ (["megabytes", "nodes", "listeners"]).every((key) => after[key] <= MOST_GROWTH * before[key]),
      },
    ];
  });
