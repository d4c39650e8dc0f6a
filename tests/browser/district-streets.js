// What the District tests share.
import { open, result } from "./page.js";

export const HEADER = "from,to,length_m,dwellings";

export const importStreets = (page, csv) =>
  page.locator('[data-import="district"]').setInputFiles({ name: "streets.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });

/** Opens the panel and waits until the last fire is worked out. */
export async function openDistrict(page, parameters = "") {
  await open(page, `#/district${parameters}`);
  await result(page, "fire-margin").waitFor();
}

/** Every result whose name starts with `kind:`, by the rest of its name. */
export const results = (page, kind) =>
  page.locator(`[data-result^="${kind}:"]`).evaluateAll(
    (all, start) => Object.fromEntries(all.map(({ dataset }) => [dataset.result.slice(start), Number(dataset.value)])),
    kind.length + 1,
  );

/** A seeded street grid between the feeds A and B, with some cross streets left out. */
export function town(side, seed, mostDwellings) {
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const name = (x, y) => (x + y === 0 ? "A" : x + y === 2 * side - 2 ? "B" : `n${x}_${y}`);
  const street = (from, to) => `${from},${to},${Math.round(60 + 200 * random())},${Math.round(mostDwellings * random())}`;
  const rows = [HEADER];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      if (x > 0) rows.push(street(name(x - 1, y), name(x, y)));
      if (y > 0 && (x === 0 || random() < 0.7)) rows.push(street(name(x, y - 1), name(x, y)));
    }
  }
  return rows.join("\n");
}
