// What a step of a drag costs the main thread, with the Pipe panel following, beside a bare page.
import { gauges, mouse, withSite } from "./support/browser.js";

/** @import { CDPSession, Page } from "@playwright/test" */
/** @import { Row } from "./index.js" */
/** @typedef {{ page: Page, session: CDPSession, milliseconds: () => Promise<number>, x: number, y: number }} Grip */

const STEPS = 120;
const ROUNDS = 5;
const REACH = 150;
const TARGET = 1.5;
const SLOWDOWN = 4;
/** One and a half frames at 60 Hz. */
const DROPPED_MS = 25;
const EMPTY_PAGE = '<!doctype html><body style="margin:0;user-select:none">';
const ONE_SHAPE = '<svg viewBox="0 0 306 54"><g><rect data-part="slide" x="4" y="18" width="298" height="17"/></g></svg>';

/** @returns {Promise<Row[]>} */
export const run = () =>
  withSite(async (browser, url) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    const ours = await context.newPage();
    await ours.goto(`${url}#/pipe?q=10&d=50&lang=en`);
    await ours.locator("[data-result=exact-loss]").waitFor();

    const [idle, bare, barest] = [await context.newPage(), await context.newPage(), await context.newPage()];
    const html = await (await fetch(url)).text();
    await idle.setContent(EMPTY_PAGE);
    await barePage(bare, /<svg[^>]*first-picture.*?<\/svg>/s.exec(html)?.[0] ?? "");
    await barePage(barest, ONE_SHAPE);
    const peers = [await grip(idle), await grip(bare, "slide"), await grip(barest, "slide")];
    return [...(await costs(ours, peers)), ...(await smoothness(ours, peers[1]))];
  });

/**
 * A page that moves one SVG group and rewrites one number.
 * @param {Page} page
 * @param {string} picture
 */
async function barePage(page, picture) {
  await page.setContent(`${EMPTY_PAGE}${picture}<output>0</output>`);
  await page.evaluate(() => {
    const group = document.querySelector("[data-part=slide]")?.parentElement;
    const number = document.querySelector("output")?.firstChild;
    if (!group || !number) throw new Error("the bare page is incomplete");
    group.onpointerdown = (event) => group.setPointerCapture(event.pointerId);
    group.onpointermove = (event) => {
      group.setAttribute("transform", `translate(${(event.clientX - 300) / 4.7})`);
      number.nodeValue = (event.clientX / 7).toFixed(1);
    };
  });
}

/**
 * Where to take hold of a part; without one, of nothing.
 * @param {Page} page
 * @param {string} [part]
 * @returns {Promise<Grip>}
 */
async function grip(page, part) {
  const { session, milliseconds } = await gauges(page);
  const box = part ? await page.locator(`[data-part=${part}]`).boundingBox() : null;
  const x = box && part === "cursor" ? box.x + box.width / 2 : 300;
  return { page, session, milliseconds, x, y: box ? box.y + box.height / 2 : 100 };
}

/**
 * Drags there and back, a step per frame, and returns the main thread's milliseconds per step.
 * @param {Grip} grip
 * @param {() => Promise<unknown>} [beforeRelease]
 */
async function drag({ page, session, milliseconds, x, y }, beforeRelease) {
  await page.bringToFront();
  await mouse(session, "mouseMoved", x, y, 0);
  await page.waitForTimeout(100);
  await mouse(session, "mousePressed", x, y);
  await mouse(session, "mouseMoved", x + 1, y);
  await page.waitForTimeout(100);
  const start = await milliseconds();
  for (let step = 1; step <= STEPS; step++) await mouse(session, "mouseMoved", x + REACH * Math.sin((2 * Math.PI * step) / STEPS), y);
  const spent = (await milliseconds()) - start;
  await beforeRelease?.();
  await mouse(session, "mouseReleased", x, y, 0);
  await page.waitForTimeout(400);
  return spent / STEPS;
}

/**
 * @param {Page} ours
 * @param {Grip[]} peers An empty page, which gives the cost of the measuring, and the two bare pages.
 * @returns {Promise<Row[]>}
 */
async function costs(ours, peers) {
  const grips = [...peers, await grip(ours, "slide"), await grip(ours, "cursor")];
  /** @type {number[][]} */
  const times = grips.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, one] of grips.entries()) times[index].push(await drag(one));
  }
  const [measuring, ...medians] = times.map((all) => all.sort((one, other) => one - other)[Math.floor(ROUNDS / 2)]);
  const [bare, barest, slide, cursor] = medians.map((time) => time - measuring);
  return Object.entries({ slide, cursor }).flatMap(([part, time]) =>
    Object.entries({ "the same drawing": bare, "one rectangle": barest }).map(([content, peer]) => ({
      measure: `Drag step of the ${part}, Pipe panel following`,
      ours: `${time.toFixed(2)} ms (${(time / peer).toFixed(2)}×)`,
      peer: `bare page with ${content}: ${peer.toFixed(2)} ms`,
      target: `≤ ${TARGET}×`,
      met: time <= TARGET * peer,
    })),
  );
}

/**
 * The frames dropped in one drag on a slowed processor.
 * @param {Grip} grip
 */
async function droppedFrames(grip) {
  await grip.session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const frames = await grip.page.evaluateHandle(() => {
    const frames = { times: /** @type {number[]} */ ([]), counting: true };
    const count = (/** @type {number} */ time) => frames.counting && frames.times.push(time) && requestAnimationFrame(count);
    addEventListener("pointerdown", () => requestAnimationFrame(count), { once: true, capture: true });
    return frames;
  });
  await drag(grip, () => frames.evaluate((frames) => (frames.counting = false)));
  await grip.session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  const { times } = await frames.jsonValue();
  return times.filter((time, index) => index > 0 && time - times[index - 1] > DROPPED_MS).length;
}

/**
 * @param {Page} ours
 * @param {Grip} bare
 * @returns {Promise<Row[]>}
 */
async function smoothness(ours, bare) {
  const rows = [];
  for (const [zoom, presses] of [[1, 0], [4, 2], [24, 3]]) {
    await ours.bringToFront();
    for (let press = 0; press < presses; press++) await ours.locator("[data-action=zoom-in]").click();
    const dropped = (await droppedFrames(await grip(ours, "slide"))) + (await droppedFrames(await grip(ours, "cursor")));
    rows.push({
      measure: `Frames dropped in ${2 * STEPS} drag steps at zoom ${zoom}, processor ${SLOWDOWN}× slower`,
      ours: String(dropped),
      peer: `bare page: ${(await droppedFrames(bare)) + (await droppedFrames(bare))}`,
      target: "0",
      met: dropped === 0,
    });
  }
  return rows;
}
