// The service worker, the single file, and what shows when the program cannot run.
import { execFileSync } from "node:child_process";
import { appendFile, cp, mkdir, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/site/server.js";
import { DIST, downloaded, expect, expectResult, field, open, test } from "./page.js";

const controlled = (page) => expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site reloads with the server stopped, having fetched each file once", async ({ page }) => {
    const sent = [];
    const site = await serve(DIST, { base: "/rule/", onSend: (path) => sent.push(path) });
    await page.goto(`${site.url}#/pipe?q=30&d=100`);
    await controlled(page);
    await site.close();
    expect(sent).toEqual([...new Set(sent)]);
    await page.reload();
    await expectResult(page, "exact-loss", 11.05, 0.01);
    await page.goto(`${site.url}index.html#/pipe?q=1&d=20`);
    await expectResult(page, "exact-loss", 58.62, 0.02);
  });

  test("only the first visit unpacks the program", async ({ page }) => {
    await page.addInitScript(() => {
      const { customSections } = WebAssembly.Module;
      window.unpackings = 0;
      WebAssembly.Module.customSections = (...values) => (window.unpackings++, customSections(...values));
    });
    await open(page, "#/pipe?q=30&d=100");
    await controlled(page);
    expect(await page.evaluate(() => window.unpackings)).toBe(1);
    await page.reload();
    await expectResult(page, "exact-loss", 11.05, 0.01);
    expect(await page.evaluate(() => window.unpackings)).toBe(0);
  });

  test("the browser finds it fit to install", async ({ page, context }) => {
    await open(page, "#/rule");
    const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  });

  test("a new release replaces the old one by itself and keeps the work", async ({ page }, { outputDir }) => {
    const [host, stage] = [`${outputDir}/host`, `${outputDir}/stage`];
    await cp(DIST, host, { recursive: true });
    const site = await serve(host);
    await page.goto(`${site.url}#/pipe`);
    await controlled(page);
    await field(page, "q").fill("33");

    // The next build has another program (with one more, empty, custom section) and another style.
    await cp("target/site", stage, { recursive: true });
    await appendFile(`${stage}/packed.wasm`, Buffer.from([0, 2, 1, 0x78]));
    await appendFile(`${stage}/theme.css`, "body { --release: next }");
    execFileSync("node", ["scripts/site/package.js", stage, host]);

    await page.reload();
    const release = () => page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--release")).catch(() => "");
    await expect.poll(release, { timeout: 30_000 }).toBe("next");
    await expect(field(page, "q")).toHaveValue("33");
    expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
    await site.close();
    await page.reload();
    await expect(field(page, "q")).toHaveValue("33");
  });
});

test("the site offers one file that works alone from disk, with no request", async ({ page }, { outputDir }) => {
  await open(page, "#/rule");
  await page.locator(".menu summary").click();
  const file = await downloaded(page, () => page.getByRole("link", { name: "Download this app as one file" }).first().click());
  await mkdir(outputDir, { recursive: true });
  await writeFile(`${outputDir}/alone.html`, file);

  const [address, requests] = [pathToFileURL(`${outputDir}/alone.html`).href, []];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${address}#/rule?q=10&d=50`);
  await expectResult(page, "rule-loss", 44.67, 0.01);
  await page.goto(`${address}#/surge?example=dedemsvaart&inertia=10&friction=distributed`);
  await expectResult(page, "min-head", -1.6, 1.5);
  expect(requests).toEqual([address]);
});

test("the page carries a policy that names no outside origin", async ({ page }) => {
  await open(page, "#/rule");
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  expect(policy).toContain("default-src 'self'");
  expect(sources.filter((source) => !/^'(self|none|wasm-unsafe-eval|sha256-.+)'$/.test(source))).toEqual([]);
});

test("without WebAssembly the page shows the rule's picture and says why it is still", async ({ page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto("#/rule?lang=nl");
  await expect(page.getByRole("alert")).toContainText("WebAssembly staat uit");
  await expect(page.locator(".bench svg").first()).toBeVisible();
});

test("a download that is cut short is named as such, and not blamed on the browser", async ({ page }) => {
  await page.route("**/*.wasm", async (route) => route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 100_000) }));
  await page.goto("#/rule?lang=en");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("after a panic the page says so and hands back the work", async ({ page, faults }) => {
  await open(page, "#/pipe?q=33");
  await expect.poll(() => page.evaluate(() => localStorage.getItem("wavin-rule.project"))).toContain('"33"');
  await page.evaluate(() => {
    const create = document.createElement;
    document.createElement = function (tag) {
      if (tag === "select") throw new Error("out of elements");
      return create.call(this, tag);
    };
  });
  await page.getByRole("link", { name: "Rule", exact: true }).click();
  await expect(page.getByRole("alert")).toContainText(/has stopped.*panicked/);
  expect(String(await downloaded(page, () => page.getByRole("link", { name: "Download my work" }).click()))).toContain('"33"');
  expect(faults.splice(0).join()).toContain("unreachable");
});
