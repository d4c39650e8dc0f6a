// Times the design of a chain of 10 000 sections against one of 1 000, as WebAssembly in this process.
import { readFileSync } from "node:fs";

/**
 * @typedef {object} Designer The exports of examples/building_benchmark.rs.
 * @property {(count: number, length: number) => void} prepare
 * @property {() => number} design
 */

const CASES = [
  { name: "enough pressure", metres: 50, short: false },
  { name: "with enlargements", metres: 5000, short: true },
];
const ROUNDS = 300;
const MOST_RATIO = 12;

/**
 * The mean of as many designs as make 10 000 sections, so that both sizes are timed for equally long.
 * @param {Designer} designer
 * @param {number} count
 * @param {(typeof CASES)[number]} chain
 */
function milliseconds(designer, count, { metres, short }) {
  designer.prepare(count, metres);
  if (designer.design() > 0 !== short) throw new Error(`the chain of ${metres} m is not the case that was meant`);
  const repeats = 10_000 / count;
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) designer.design();
  return (performance.now() - start) / repeats;
}

/** @returns {Promise<import("./index.js").Row[]>} */
export async function run() {
  const { instance } = await WebAssembly.instantiate(readFileSync(`${process.env.WASM_EXAMPLES}/building_benchmark.wasm`));
  const designer = /** @type {Designer} */ (/** @type {unknown} */ (instance.exports));
  return CASES.map((chain) => {
    let [small, large] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      small = Math.min(small, milliseconds(designer, 1000, chain));
      large = Math.min(large, milliseconds(designer, 10_000, chain));
    }
    return {
      measure: `Building: chain of 10 000 sections, ${chain.name}`,
      ours: `${large.toFixed(1)} ms (${(large / small).toFixed(1)}×)`,
      peer: `${small.toFixed(2)} ms for 1 000`,
      target: `≤ ${MOST_RATIO}×`,
      met: large <= MOST_RATIO * small,
    };
  });
}
