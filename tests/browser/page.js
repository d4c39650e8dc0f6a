// Every browser test runs the built site from a sub-folder, and fails on a console error or an outside request.
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { serve } from "../../scripts/site/server.js";

export { expect };
export const DIST = process.env.DIST ?? "dist";
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(DIST, { base: "/some/folder/" });
      await use(site.url);
      await site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        if (!/^(http:\/\/127\.0\.0\.1:|data:|blob:|file:)/.test(request.url())) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Opens an address such as `#/pipe?q=10` and waits for its panel. */
export async function open(page, address) {
  await page.goto(address);
  await page.locator(`.tabs [aria-current][href="${address.split("?")[0]}"]`).waitFor({ state: "attached" });
  await page.locator("#panel h1").waitFor({ state: "attached" });
}

export const result = (page, name) => page.locator(`[data-result=${JSON.stringify(name)}]`);
export const valueOf = async (page, name) => Number(await result(page, name).getAttribute("data-value"));
export const field = (page, name) => page.locator(`#panel [name="${name}"]`);

/** Waits until the unrounded result is within `tolerance` of `expected`. */
export async function expectResult(page, name, expected, tolerance) {
  await expect(async () => {
    const value = await valueOf(page, name);
    expect(Math.abs(value - expected), `${name} is ${value}, not ${expected}`).toBeLessThanOrEqual(tolerance);
  }).toPass({ timeout: 15_000 });
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"], preload: false }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(" ")}`)).toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(page.viewportSize().width);
}

/** The bytes of the file that `act` makes the page offer. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}
