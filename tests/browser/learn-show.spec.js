import { agreement, atRest, drag, hairline, read } from "./hands.js";
import { PHONE, expect, expectNoSidewaysScroll, expectResult, field, open, test } from "./page.js";
import { coach, expectCardUnderRule, feedback, press, prompt } from "./pupil.js";

const PROBLEMS = [
  { find: "loss", typed: { q: "30", d: "100" }, lit: ["Q", "Q1", "D", "hv"], answer: 11.4 },
  { find: "flow", typed: { loss: "44,67", d: "50" }, lit: ["hv", "D", "Q1", "Q"], answer: 10 },
  { find: "diameter", typed: { q: "30", loss: "11.4" }, lit: ["Q", "Q1", "hv", "D"], answer: 100 },
  { find: "loss", typed: { q: "100", d: "100", gas: "0.64" }, lit: ["S", "Q", "Q1", "D", "hv"], answer: 138.8 },
];

for (const { find, typed, lit, answer } of PROBLEMS) {
  test(`the moves for ${JSON.stringify(typed)} end on the ${find}`, async ({ page }) => {
    await open(page, "#/learn");
    await page.getByRole("radio", { name: "Show me" }).check();
    await page.locator(`[name="find"][value="${find}"]`).check();
    for (const [name, value] of Object.entries(typed)) await field(page, name).fill(value);
    const captions = new Set();
    for (const scale of lit) {
      await press(page, "next");
      await expect(page.locator(".bench")).toHaveAttribute("data-lit", scale);
      captions.add(await prompt(page).textContent());
    }
    expect(captions.size).toBe(lit.length);
    await atRest(page);
    await expectResult(page, "answer", answer, answer / 1000);
    expect((await read(page, lit.at(-1))) / answer).toBeCloseTo(1, 2);
    await press(page, "back");
    await expect(page.locator(".bench")).toHaveAttribute("data-lit", lit.at(-2));
  });
}

test("it plays by itself, pauses in the middle of a move, and yields to a hand", async ({ page }) => {
  await page.clock.install();
  await open(page, "#/learn?mode=show&q=1000&d=300");
  await atRest(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  const start = await hairline(page);
  await press(page, "play");
  await page.clock.runFor(700);
  await press(page, "pause");
  const paused = await hairline(page);
  expect(paused).toBeGreaterThan(start + 50);
  expect(await read(page, "Q")).toBeLessThan(500);
  await page.clock.runFor(10_000);
  expect(await hairline(page)).toBe(paused);

  await press(page, "play");
  for (const move of [2, 3, 4]) {
    await page.clock.runFor(4100);
    await expect(coach(page)).toContainText(`Move ${move} of 4`);
  }
  await expect(page.locator('[data-action="pause"]')).toHaveCount(0);
  expect((await agreement(page)) / 1000).toBeCloseTo(1, 2);

  await page.clock.resume();
  await press(page, "restart");
  await expect(page.locator('[data-action="pause"]')).toBeVisible();
  await drag(page, "slide", 30);
  await expect(page.locator('[data-action="play"]')).toBeVisible();
});

test("the pointer for gas glides too", async ({ page }) => {
  await page.clock.install();
  await open(page, "#/learn?mode=show&gas=0.5");
  await atRest(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await press(page, "next");
  await page.clock.runFor(300);
  const onItsWay = await read(page, "S");
  expect(onItsWay > 0.8 && onItsWay < 1.6).toBe(true);
  await page.clock.runFor(1500);
  expect(await read(page, "S")).toBeCloseTo(0.5, 2);
});

test("with reduced motion the parts jump", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await open(page, "#/learn?mode=show&q=1000&d=300");
  await atRest(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await press(page, "play");
  await expect.poll(async () => (await read(page, "Q")) / 1000).toBeCloseTo(1, 2);
});

test("a problem beyond the rule is explained, and a bad one refused", async ({ page }) => {
  await open(page, "#/learn?mode=show&q=600&d=400&move=3");
  await expect(feedback(page)).toContainText("400 is not on the D scale (top of the slide), which runs from 20 to 330. Its formula gives 3.03 m/km");
  await field(page, "d").fill("0");
  await expect(page.getByRole("alert")).toContainText("Bore: must be greater than zero");
  await field(page, "d").fill("330");
  await expect(prompt(page)).toContainText("Move the cursor to 330");
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("playing from the form brings the caption back under the rule", async ({ page }) => {
    await open(page, "#/learn?mode=show&lang=nl");
    await field(page, "gas").fill("0,64");
    await press(page, "restart");
    await expect(prompt(page)).toContainText("Zet de blauwe wijzer op 0,64");
    await expectCardUnderRule(page);
    await expectNoSidewaysScroll(page);
  });
});
