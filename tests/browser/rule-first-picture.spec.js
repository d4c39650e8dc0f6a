// The picture that the build draws stands exactly where the live rule will.
import { atRest, hairline, placeOf } from "./hands.js";
import { expect, test } from "./page.js";

for (const [width, height] of [[390, 844], [844, 390], [1024, 768], [1440, 900], [2560, 1300]]) {
  test(`nothing jumps when the WebAssembly arrives at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    let deliver;
    const delivery = new Promise((resolve) => (deliver = resolve));
    await page.route("**/*.wasm", (route) => delivery.then(() => route.continue()));
    await page.goto("", { waitUntil: "commit" });
    const measures = async () => [
      ...Object.values(await page.locator(".bench").boundingBox()),
      ...Object.values(await page.locator('[data-part="cursor"]').boundingBox()),
      await hairline(page),
      await placeOf(page, "D", 80),
      await placeOf(page, "Q", 10),
    ];
    await expect(page.locator(".first-picture")).toBeVisible();
    const before = await measures();
    deliver();
    await atRest(page);
    (await measures()).forEach((measure, index) => expect(Math.abs(measure - before[index])).toBeLessThan(1));
  });
}
