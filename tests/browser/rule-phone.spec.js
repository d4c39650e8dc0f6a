// The rule under a finger, on a phone upright and sideways.
import { atRest, drag, hairline, hold, line, numerals, part, placeOf, readout, setFor, stroke, tool } from "./hands.js";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, open, test } from "./page.js";

test.use(PHONE);
test.beforeEach(async ({ page }) => {
  await open(page, "#/rule");
  await atRest(page);
});

for (const [width, height] of [[390, 844], [844, 390]]) {
  test(`the four moves by touch at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await tool(page, "reset").tap();
    await setFor(page, 10, 50, "touch");
    await expect(readout(page, "hv")).toHaveValue("44.7");
    await expect(part(page, "hairline")).toBeInViewport();
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const numeral = await page.locator('[data-scale="D"] text').first().boundingBox();
    expect(numeral.height).toBeGreaterThanOrEqual(9);
    expect((await page.locator(".bench").boundingBox()).height).toBeLessThan(0.6 * height);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

test("a pinch zooms between the fingers and moves neither part", async ({ page }) => {
  const { y } = await hold(page, "slide");
  const [x, before] = [await hairline(page), (await placeOf(page, "Q", 100)) - (await placeOf(page, "Q", 10))];
  const finger = (side) => line({ x: x + side * 50, y }, { x: x + side * 150, y });
  await stroke(page, [finger(-1), finger(1)], "touch");
  expect(((await placeOf(page, "Q", 100)) - (await placeOf(page, "Q", 10))) / before).toBeCloseTo(3, 1);
  expect(await hairline(page)).toBeCloseTo(x, 0);
  await expect(readout(page, "D")).toHaveValue(/^50.0/);
  await expect(readout(page, "hv")).toHaveValue(/^44.(7|67)$/);
  expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});

test("the view follows a cursor that is dragged to the edge", async ({ page }) => {
  await drag(page, "cursor", -400, "touch");
  expect(await hairline(page)).toBeCloseTo(195, 0);
});

test("the overview brings any stretch of the rule into view, and zooming finds the hairline again", async ({ page }) => {
  const { x, y, width, height } = await page.locator(".overview .track").boundingBox();
  await page.touchscreen.tap(x + width / 6, y + height / 2);
  await expect.poll(() => placeOf(page, "Q", 0.1)).toBeCloseTo(195, -1);
  await expect(part(page, "hairline")).not.toBeInViewport();
  await tool(page, "zoom-in").tap();
  await expect(part(page, "hairline")).toBeInViewport();
  for (let taps = 0; taps < 4; taps++) await tool(page, "zoom-out").tap({ force: true });
  const ends = (await numerals(page, "Q")).filter(({ value }) => value === 0.01 || value === 10000);
  expect(ends.map(({ x }) => x > 0 && x < 390)).toEqual([true, true]);
});
