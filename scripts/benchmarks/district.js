// Times the district solver and epanet-js on the same towns, in this Node.js process.
// usage: node scripts/benchmarks/district.js PATH/TO/district_benchmark.wasm
import { readFileSync } from "node:fs";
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

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const solver = /** @type {Solver} */ (/** @type {unknown} */ (instance.exports));
const workspace = new Workspace();
await workspace.loadModule();

console.log("| Network | Pipes | wavin-rule, ms | epanet-js, ms | Ratio | Greatest loss, m: ours / EPANET's |");
console.log("|---|---|---|---|---|---|");
for (const [shape, crossShare] of Object.entries(SHAPES)) {
  for (const pipes of [1000, 10_000]) {
    const length = solver.prepare(pipes, crossShare);
    workspace.writeFile("town.inp", new Uint8Array(solver.memory.buffer, solver.input(), length).slice());
    const project = new Project(workspace);
    project.open("town.inp", "town.rpt", "town.out");

    // Both start from a network in memory, and order, factorise and iterate. Neither touches a file.
    const theirs = () => {
      project.openH();
      project.initH(InitHydOption.InitFlow);
      project.runH();
      project.closeH();
    };
    let [ourTime, theirTime] = [Infinity, Infinity];
    for (let round = 0; round < 200_000 / pipes; round++) {
      ourTime = Math.min(ourTime, milliseconds(solver.solve));
      theirTime = Math.min(theirTime, milliseconds(theirs));
    }
    if (solver.solve() === 0) throw new Error(`no solution for the ${shape} of ${pipes} pipes`);

    const times = [ourTime, theirTime, ourTime / theirTime].map((value) => value.toFixed(2));
    const losses = [solver.lowest_head(), lowestHead(project)].map((head) => (FEED_HEAD - head).toFixed(3));
    console.log(`| ${[shape, pipes, ...times, losses.join(" / ")].join(" | ")} |`);
    project.close();
  }
}
