// Whether memory stays flat over a long day of dragging and switching panels.
import { gaugedPage, withSite } from "./support/browser.js";

/** @import { Row } from "./index.js" */

const ROUNDS = 100;
const DRAGS_A_ROUND = 100;
/** The first rounds fill the undo history and the heap. */
const WARM_UP = 10;
const PANELS = ["pipe", "learn", "accuracy", "building", "district", "sewer", "surge", "collect", "pipe", "rule"];
const MOST_GROWTH = 1.05;

/** @returns {Promise<Row[]>} */
export const run = () =>
  withSite(async (browser, url) => {
    const { page, session, memory } = await gaugedPage(browser, `${url}#/rule`);
    const box = await page.locator("[data-part=cursor]").boundingBox();
    if (!box) throw new Error("the cursor is not in view");
    const [home, y] = [box.x + box.width / 2, box.y + box.height / 2];
    /** @type {(type: "mousePressed" | "mouseMoved" | "mouseReleased", x: number) => Promise<unknown>} */
    const mouse = (type, x) => session.send("Input.dispatchMouseEvent", { type, x, y, button: "left", buttons: 1, clickCount: 1 });

    /** @param {number} rounds */
    async function work(rounds) {
      for (let round = 0; round < rounds; round++) {
        for (let drag = 0; drag < DRAGS_A_ROUND; drag++) {
          const [from, to] = drag % 2 ? [home - 100, home] : [home, home - 100];
          await Promise.all([mouse("mousePressed", from), mouse("mouseMoved", to), mouse("mouseReleased", to)]);
        }
        for (const panel of PANELS) {
          await page.locator(`.tabs [href="#/${panel}"]`).dispatchEvent("click");
          await page.locator(`.tabs [aria-current][href="#/${panel}"]`).waitFor();
        }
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
        measure: `Memory after ${ROUNDS * DRAGS_A_ROUND} drags and ${ROUNDS * PANELS.length} panel switches`,
        ours: shown(after),
        peer: `before: ${shown(before)}`,
        target: `≤ ${MOST_GROWTH}×`,
        met: /** @type {const} */ (["megabytes", "nodes", "listeners"]).every((key) => after[key] <= MOST_GROWTH * before[key]),
      },
    ];
  });
