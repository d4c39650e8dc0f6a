// Works in the Learn panel as a pupil does: from the card under the rule and the numerals on it.
import { agreement, atRest, drag, hairline, placeOf, read } from "./hands.js";
import { expect } from "./page.js";

export const coach = (page) => page.locator(".coach");
export const prompt = (page) => page.locator(".coach .prompt");
export const feedback = (page) => page.locator(".coach .feedback");
export const press = (page, action) => page.locator(`#panel [data-action="${action}"]`).first().click();
export const stepsDone = (page) => page.locator(".pips .right").count();

/** Types a number to three digits, with the page's decimal mark, and hands it in. */
export async function answer(page, value) {
  const mark = (await page.locator("html").getAttribute("lang")) === "nl" ? "," : ".";
  await coach(page).locator("input").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(String(typeof value === "number" ? Number(value.toPrecision(3)) : value).replace(".", mark));
  await page.keyboard.press("Enter");
}

/** The card must be on the screen together with the rule, with nothing over its words. */
export async function expectCardUnderRule(page) {
  await expect(async () => {
    const [bench, words] = [await page.locator(".bench").boundingBox(), await page.locator(".coach .task").boundingBox()];
    expect(bench.y).toBeGreaterThanOrEqual(0);
    expect(words.y).toBeGreaterThanOrEqual(bench.y + bench.height);
    expect(words.y + words.height).toBeLessThanOrEqual(page.viewportSize().height);
  }).toPass({ timeout: 5000 });
}

/** The things that a lesson asks for. Each ends when the lesson has gone on by one step. */
export function pupil(page, how) {
  const step = (act) => async (...values) => {
    await atRest(page);
    await expectCardUnderRule(page);
    const before = await stepsDone(page);
    await act(async () => (await stepsDone(page)) > before, ...values);
    await expect(page.locator(".pips .right")).toHaveCount(before + 1);
    await expect(feedback(page).locator(".good")).toBeVisible();
  };
  // A phone shows part of the rule, so a move may take several strokes.
  const move = (name, gap) =>
    step(async (isDone, ...values) => {
      for (let strokes = 0; strokes < 20 && !(await isDone()); strokes++) await drag(page, name, await gap(...values), how);
    });
  const toHairline = async (scale, value) => (await placeOf(page, scale, value)) - (await hairline(page, scale));
  return {
    cursor: move("cursor", toHairline),
    density: move("density", (value) => toHairline("S", value)),
    slide: move("slide", async (scale, value) => -(await toHairline(scale, value))),
    agree: move("cursor", async () => toHairline("Q", await agreement(page))),
    slideFor: move("slide", async (flow) => (await placeOf(page, "Q", flow)) - (await placeOf(page, "Q1", flow))),
    read: step(async (_, scale) => answer(page, await read(page, scale))),
    say: step((_, value) => answer(page, value)),
    choose: step((_, label) => coach(page).getByRole("button", { name: label }).click()),
    solve: step(async (_, moves, reading = () => read(page, "hv")) => {
      await moves();
      await answer(page, await reading());
    }),
  };
}
