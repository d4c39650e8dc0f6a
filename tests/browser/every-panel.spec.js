// What must hold on every panel.
import { ADDRESSES } from "./examples.js";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, open, test } from "./page.js";

const NOT_A_RESULT = /NaN|\binf\b|undefined|\{\d\}/;
const settled = (page) => expect(page.locator(".job progress")).toHaveCount(0, { timeout: 60_000 });
const unfold = (page) => page.locator("#panel details").evaluateAll((all) => all.forEach((one) => (one.open = true)));

for (const [screen, options] of Object.entries({
  "a light English desktop": { colorScheme: "light" },
  "a dark Dutch phone": { ...PHONE, colorScheme: "dark", locale: "nl-NL" },
})) {
  test.describe(`on ${screen}`, () => {
    test.use(options);
    for (const address of ADDRESSES) {
      test(`${address} fits, and has no serious axe finding`, async ({ page }) => {
        await open(page, address);
        await settled(page);
        await unfold(page);
        await expectNoSidewaysScroll(page);
        await expectAccessible(page);
        await expect(page.locator("#app")).not.toContainText(NOT_A_RESULT);
      });
    }
  });
}

for (const address of ADDRESSES) {
  test(`Tab reaches every control of ${address}, and leaves the panel again`, async ({ page }) => {
    await open(page, address);
    await settled(page);
    await page.evaluate(() => addEventListener("focusin", ({ target }) => (target.wasReached = true)));
    await page.locator("#panel").focus();
    const isInside = () => page.evaluate(() => document.getElementById("panel").contains(document.activeElement));
    for (let presses = 0; await isInside(); presses++) {
      expect(presses).toBeLessThan(600);
      // In a table Tab goes from cell to cell, until Escape.
      if (await page.evaluate(() => Boolean(document.activeElement.closest(".table-editor td")))) await page.keyboard.press("Escape");
      await page.keyboard.press("Tab");
    }
    // Arrow keys move within a group of radio buttons, a grid or a drawing.
    const controls = page.locator("#panel :is(a, button, summary, select, input):not([tabindex='-1'], :disabled, [type=radio]:not(:checked))");
    const missed = await controls.evaluateAll((all) => all.filter((one) => one.checkVisibility() && !one.wasReached).map((one) => one.outerHTML));
    expect(missed).toEqual([]);
  });
}

const HOSTILE = ["", "0", "-1", "1e-9", "1e9", "x"];

for (const address of ADDRESSES.filter((one) => one !== "#/collect")) {
  test(`no value in any field of ${address} stops the page or shows NaN`, async ({ page }) => {
    test.slow();
    await open(page, address);
    const steps = await page.locator("#panel .steps").first().locator("input").count();
    const seen = [];
    for (let step = 0; step < Math.max(steps, 1); step++) {
      if (steps > 0) await page.locator("#panel .steps").first().locator("input").nth(step).check();
      await unfold(page);
      const faults = await page.evaluate(tryValues, { values: HOSTILE, seen, pattern: NOT_A_RESULT.source });
      expect(faults.found).toEqual([]);
      seen.push(...faults.names);
    }
    expect(seen.length).toBeGreaterThan(0);
  });
}

/** Runs in the page: types each value, and then each limit that a message names, in every field not yet seen. */
async function tryValues({ values, seen, pattern }) {
  const panel = document.getElementById("panel");
  const names = [...panel.querySelectorAll(".box input[name]")].map(({ name }) => name).filter((name) => !seen.includes(name));
  const found = [];
  for (const name of names) {
    const input = () => panel.querySelector(`.box input[name="${name}"]`);
    if (!input()) continue;
    const queue = [...values];
    const original = input().value;
    for (let index = 0; index <= queue.length && input(); index++) {
      const value = queue[index] ?? original;
      Object.assign(input(), { value }).dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      const limit = input()?.closest(".field")?.querySelector(".fault")?.textContent.match(/(?:least|most) is ([−\d.\u202f]+)(?![·\d.\u202f])/)?.[1];
      if (limit && !queue.includes(limit) && index < queue.length) queue.push(limit);
      if (new RegExp(pattern).test(panel.textContent) || document.querySelector(".failure")) found.push(`${name}=${value}`);
    }
  }
  return { names, found };
}
