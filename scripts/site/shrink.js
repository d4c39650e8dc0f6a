// Makes the staged program smaller, and gives it and its script short names for each other. Usage: shrink.js STAGE
import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

const [program, script] = ["wavin-rule_bg.wasm", "wavin-rule.js"].map((name) => join(process.argv[2], name));

const PASSES = [
  ["--strip-debug", "--strip-producers", "--strip-target-features"],
  // Streams, which Leptos exports for a server.
  ["--remove-exports=*intounderlying*"],
  ["-Oz", "--flatten", "--rereloop", "-Oz", "--gufa", "-Oz"],
  ["--low-memory-unused", "--zero-filled-memory", "--one-caller-inline-max-function-size=0"],
  // These two make the program shorter, but less regular, and so larger when packed.
  ["--skip-pass=local-cse", "--skip-pass=memory-packing"],
  ["--minify-imports-and-exports-and-modules", "--reorder-functions-by-name"],
].flat();

/** @type {{ imports: [module: string, long: string, short: string][], exports: [long: string, short: string][] }} */
const names = JSON.parse(execFileSync("wasm-opt", [program, ...PASSES, "--output", program], { encoding: "utf8" }));
const imports = new Map(names.imports.map(([, long, short]) => [long, short]));
const exports = new Map(names.exports);
const [{ module }] = WebAssembly.Module.imports(await WebAssembly.compile(await readFile(program)));

const renamed = (await readFile(script, "utf8"))
  .replace(/^export class IntoUnderlying.*?^if \(Symbol.dispose\).*?\n|^const IntoUnderlying.*?;\n/gms, "")
  .replace(`"${names.imports[0][0]}":`, `"${module}":`)
  // An import that is no longer used goes; its function ends on a line with the same indent.
  .replace(/^( +)(__wb\w+)(: function.*?^\1\}.*?\n)/gms, (_, indent, name, rest) => (imports.has(name) ? indent + imports.get(name) + rest : ""))
  .replace(/\bwasm\.(\w+)/g, (_, name) => `wasm.${exports.get(name) ?? name}`);
await writeFile(script, renamed);
