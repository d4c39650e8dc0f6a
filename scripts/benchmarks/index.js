// Runs the benchmarks in this folder, or the named ones, and prints a Markdown table.
import { readdir } from "node:fs/promises";

/** @typedef {{ measure: string, ours: string, peer: string, target: string, met: boolean }} Row */

const files = (await readdir(new URL(".", import.meta.url))).filter((file) => file.endsWith(".js") && file !== "index.js");
const names = process.argv.slice(2);
console.log("| Measure | wavin-rule | Peer | Target | Met |\n|---|---|---|---|---|");
for (const file of names.length > 0 ? names.map((name) => `${name}.js`) : files) {
  /** @type {{ run: () => Promise<Row[]> }} */
  const benchmark = await import(`./${file}`);
  for (const { measure, ours, peer, target, met } of await benchmark.run()) {
    console.log(`| ${measure} | ${ours} | ${peer} | ${target} | ${met ? "yes" : "**no**"} |`);
  }
}
