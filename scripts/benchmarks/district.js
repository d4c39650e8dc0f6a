// The district solver beside epanet-js: the same seeded networks, in one Node.js process.
import { readFile } from "node:fs/promises";
import { CountType, InitHydOption, NodeProperty, Project, Workspace } from "epanet-js";

/**
 * @typedef {object} Solver The exports of examples/district_benchmark.rs.
 * @property {WebAssembly.Memory} memory
 * @property {(streets: number, crossShare: number) => number} prepare
 * @property {() => number} input
 * @property {() => number} solve
 * @property {() => number} lowest_head
 */

/** The share of a square grid's cross streets that each kind of network has. */
const SHAPES = { town: 0.4, grid: 1 };
const FEED_HEAD = 30;

/** @param {() => unknown} work */
function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** @param {Project} project */
function lowestHead(project) {
  const nodes = Array.from({ length: project.getCount(CountType.NodeCount) }, (_, index) => index + 1);
  return Math.min(...nodes.map((node) => project.getNodeValue(node, NodeProperty.Head)));
}

/**
 * The fastest of many alternating runs. Both start from a network in memory, and order, factorise and
 * iterate; neither touches a file. EPANET stops at its default accuracy, which is looser than ours.
 * @param {Solver} solver
 * @param {Project} project
 * @param {number} rounds
 */
function race(solver, project, rounds) {
  const solveInEpanet = () => {
    project.openH();
    project.initH(InitHydOption.InitFlow);
    project.runH();
    project.closeH();
  };
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    ours = Math.min(ours, milliseconds(solver.solve));
    theirs = Math.min(theirs, milliseconds(solveInEpanet));
  }
  const lossRatio = (FEED_HEAD - solver.lowest_head()) / (FEED_HEAD - lowestHead(project));
  if (!(Math.abs(lossRatio - 1) < 0.035)) throw new Error(`the greatest loss is ${lossRatio} times EPANET's`);
  return { ours, theirs };
}

/** @returns {Promise<import("./index.js").Row[]>} */
export async function run() {
  const { instance } = await WebAssembly.instantiate(await readFile(`${process.env.WASM_EXAMPLES}/district_benchmark.wasm`));
  const solver = /** @type {Solver} */ (/** @type {unknown} */ (instance.exports));
  const workspace = new Workspace();
  await workspace.loadModule();
  const rows = [];
  for (const [shape, crossShare] of Object.entries(SHAPES)) {
    for (const pipes of [1000, 10_000]) {
      const length = solver.prepare(pipes, crossShare);
      const start = solver.input();
      workspace.writeFile("town.inp", new Uint8Array(solver.memory.buffer.slice(start, start + length)));
      const project = new Project(workspace);
      project.open("town.inp", "town.rpt", "town.out");
      const { ours, theirs } = race(solver, project, 200_000 / pipes);
      project.close();
      rows.push({
        measure: `District solver, ${shape} of ${pipes} pipes`,
        ours: `${ours.toFixed(2)} ms`,
        peer: `epanet-js ${theirs.toFixed(2)} ms`,
        target: `at most 0.5 × (is ${(ours / theirs).toFixed(2)} ×)`,
        met: ours <= theirs / 2,
      });
    }
  }
  return rows;
}
