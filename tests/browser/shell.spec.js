// Language, theme, addresses, autosave and project files.
import { readFile } from "node:fs/promises";
import { downloaded, expect, expectResult, field, open, result, test } from "./page.js";

const FIXTURE = "tests/data/project-v1.json";
const stored = (page) => page.evaluate(() => localStorage.getItem("wavin-rule.project"));
const notice = (page) => page.locator(".notice");

async function openFile(page, buffer) {
  await page.locator("[data-open=project]").setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(buffer) });
}

test.describe("in a Dutch browser", () => {
  test.use({ locale: "nl-NL" });

  test("words and numbers follow the browser, and a switch keeps every value", async ({ page }) => {
    await open(page, "#/pipe");
    await expect(result(page, "exact-loss")).toHaveText("43,37");
    await field(page, "length").fill("1.250");
    await expect(page.getByText("Gelezen als 1250")).toBeVisible();
    await page.getByRole("button", { name: "EN", exact: true }).click();
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
    await expect(result(page, "exact-loss")).toHaveText("43.37");
    await expect(field(page, "length")).toHaveValue("1250");
    await open(page, "#/pipe?d=52.125&lang=nl");
    await expect(field(page, "d")).toHaveValue("52,125");
  });
});

test("the theme switches and is remembered", async ({ page }) => {
  await open(page, "#/rule");
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(23, 22, 20)");
});

test("the address holds the state without flooding the history", async ({ page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "#/pipe");
  const entries = await page.evaluate(() => history.length);
  await field(page, "q").clear();
  await field(page, "q").pressSequentially("12,5", { delay: 150 });
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(notice(page)).toContainText("copied");
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(field(elsewhere, "q")).toHaveValue("12.5");
  await elsewhere.close();
});

test("a reload straight after typing keeps the work, and so does a later visit", async ({ page, context }) => {
  await open(page, "#/pipe?q=20");
  await field(page, "q").fill("33");
  await page.reload();
  await expect(field(page, "q")).toHaveValue("33");
  await expect.poll(() => stored(page)).toContain('"33"');
  const later = await context.newPage();
  await open(later, "#/pipe");
  await expect(field(later, "q")).toHaveValue("33");
});

test("a link that replaces work can be undone, also on a later visit", async ({ page }) => {
  await open(page, "#/pipe");
  await field(page, "q").fill("33");
  await open(page, "#/pipe?q=1&d=20");
  await expectResult(page, "exact-loss", 58.62, 0.02);
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect(field(page, "q")).toHaveValue("33");

  await open(page, "#/pipe?q=2");
  await expect(field(page, "q")).toHaveValue("2");
  await page.reload();
  await page.getByRole("button", { name: "Undo the last change to the inputs" }).click();
  await expect(field(page, "q")).toHaveValue("33");
});

for (const [address, cause] of [
  ["#/nowhere", "no panel “nowhere”"],
  ["#/pipe?q=%E0%A4", "“q” has a broken % code"],
  ["#/pipe?q=1&q=2", "given twice"],
  ["#/pipe?colour=red", "no parameter “colour”"],
  ["#/pipe?lang=xx", "no language “xx”"],
  ["#/pipe?q=1&v=9", "format version “9”"],
  ["#/pipe?example=none", "no example “none”"],
  ["#/pipe?cursor=far", "“far” is not a number"],
]) {
  test(`${address} names its fault and leaves the page working`, async ({ page }) => {
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText(cause);
    await field(page, "q").fill("30");
    await field(page, "d").fill("100");
    await expectResult(page, "exact-loss", 11.05, 0.01);
  });
}

test("a version 1 project opens, saves as it was, and can be undone", async ({ page }) => {
  const fixture = await readFile(FIXTURE, "utf8");
  await open(page, "#/pipe?q=7");
  await openFile(page, fixture);
  await expectResult(page, "exact-loss", 11.05, 0.01);
  await page.locator(".menu summary").click();
  await expect(page.locator("[name=title]")).toHaveValue("<b>x</b> hoek é 2");
  expect(String(await downloaded(page, () => page.getByRole("button", { name: "Save to a file" }).click()))).toBe(fixture);
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect(field(page, "q")).toHaveValue("7");
});

test("every panel of a version 1 project means what it meant", async ({ page }) => {
  await open(page, "#/building");
  await openFile(page, await readFile(FIXTURE));
  await expectResult(page, "flow:a;b", 0.083 * 2 + 0.5, 1e-9);
  await expectResult(page, "size:=1+1", 22, 0);
  await open(page, "#/district");
  await expectResult(page, "flow:A-B", 10, 1e-6);
  await expectResult(page, "diameter:A-B", 150, 0);
  await expectResult(page, "pressure:B", 33, 0.05);
  await open(page, "#/sewer");
  await expectResult(page, "standstill", 9, 1e-9);
  await expectResult(page, "economic-diameter", 0.304, 0.002);
  await open(page, "#/surge");
  await expectResult(page, "min-head", -1.8, 0.1);
  await open(page, "#/learn");
  await expect(field(page, "seed")).toHaveValue("7");
});

test("a damaged or newer file is refused with its reason", async ({ page }) => {
  const fixture = await readFile(FIXTURE, "utf8");
  await open(page, "#/pipe?q=7");
  for (const [contents, cause] of [
    [fixture.slice(0, 70), "damaged at line 5"],
    [fixture.replace('"version": 1', '"version": 2'), "needs a newer release"],
    ["{}", "not a wavin-rule project"],
    [Buffer.alloc(21e6, " "), "the limit is 20 MB"],
  ]) {
    await openFile(page, contents);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(field(page, "q")).toHaveValue("7");
  }
});

test("damaged storage is set aside, not overwritten", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("wavin-rule.project", '{"format": "wavin'));
  await open(page, "#/pipe");
  await expect(notice(page)).toContainText("was not opened");
  expect(String(await downloaded(page, () => page.getByRole("button", { name: "Download it" }).click()))).toBe('{"format": "wavin');
});

for (const [state, sabotage] of Object.entries({
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
    }
  },
  full: () => {
    Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); };
  },
})) {
  test(`${state} storage is reported and breaks nothing`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await open(page, "#/pipe?q=30");
    await field(page, "d").fill("100");
    await expectResult(page, "exact-loss", 11.05, 0.01);
    await expect(notice(page)).toContainText("blocked or full");
  });
}

test("two tabs keep each other's work, and say when they disagree", async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, "#/pipe");
  await open(other, "#/sewer");
  await field(page, "q").fill("33");
  await expect.poll(() => stored(other)).toContain('"33"');
  await open(other, "#/sewer?alpha=3");
  await expect.poll(() => stored(page)).toMatch(/"q": "33".*"alpha": "3"/s);

  await open(other, "#/pipe");
  await field(other, "q").fill("44");
  await expect(notice(page)).toContainText("Another tab has changed this panel");
  await expect(field(page, "q")).toHaveValue("33");
  await page.getByRole("button", { name: "Use the other version" }).click();
  await expect(field(page, "q")).toHaveValue("44");
});
