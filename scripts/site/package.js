// Turns Trunk's output into the hosted site and the single file. Usage: package.js STAGE DIST
import { createHash } from "node:crypto";
import { copyFile, mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { build, transform } from "esbuild";

const [stage, dist] = process.argv.slice(2);
const STYLE_LINK = /<link rel="stylesheet" href="([^"]+)"\s*\/?>/g;
const HEADER = '<header class="top"><div class="brand"><b>wavin-rule</b></div></header>';
const COPIED = ["icon.svg", "icon-512.png", "manifest.webmanifest"];

/** @param {string} name */
const staged = (name) => readFile(join(stage, name), "utf8");
/** @param {(string | Buffer)[]} parts */
const sha256 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha256"));

const template = await staged("index.html");
const picture = await staged("first-picture.html");
const program = await readFile(join(stage, "packed.wasm"));
const sheets = await Promise.all([...template.matchAll(STYLE_LINK)].map(([, name]) => staged(name)));
const style = (await transform(sheets.join("\n"), { loader: "css", minify: true })).code;
const sources = await Promise.all((await readdir("web")).sort().map((name) => readFile(join("web", name))));
const recipe = await readFile(new URL(import.meta.url));
const release = sha256(template, picture, program, style, recipe, ...sources).digest("hex").slice(0, 16);
const programFile = `wavin-rule-${sha256(program).digest("hex").slice(0, 16)}.wasm`;

/** @param {string} entry */
async function bundle(entry) {
  const constants = {
    RELEASE: release,
    PROGRAM_FILE: programFile,
    PROGRAM_BYTES: program.length,
    PROGRAM_BASE64: program.toString("base64"),
    "import.meta.url": "",
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    alias: { "wavin-rule-program": resolve(stage, "wavin-rule.js") },
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * The page with its style and script inside it, under a policy that allows nothing else but `sources`.
 * @param {string} entry
 * @param {string} sources
 * @param {string} links
 */
async function page(entry, sources, links) {
  const script = await bundle(entry);
  const policy = [
    `default-src ${sources}`,
    `script-src 'sha256-${sha256(script).digest("base64")}' 'wasm-unsafe-eval'`,
    `style-src 'sha256-${sha256(style).digest("base64")}'`,
    `worker-src ${sources}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">${links}<style>${style}</style><script>${script}</script>`;
  return template
    .replace(STYLE_LINK, "")
    .replace(/<link rel="icon"[^>]*>|<script.*?<\/script>/gs, "")
    .replace(/\n\s*/g, "\n")
    .replace('<div id="app">', (tag) => `${tag}${HEADER}<main class="workspace">${picture}</main>`)
    .replace("</head>", (tag) => head + tag);
}

const siteLinks = [
  '<link rel="icon" href="icon.svg">',
  '<link rel="apple-touch-icon" href="icon-512.png">',
  '<link rel="manifest" href="manifest.webmanifest">',
  '<link rel="alternate" href="wavin-rule.html">',
].join("");
const inlineIcon = `<link rel="icon" href="data:image/svg+xml;base64,${await readFile("web/icon.svg", "base64")}">`;

await rm(dist, { recursive: true, force: true });
await mkdir(dist, { recursive: true });
await writeFile(join(dist, "index.html"), await page("web/site.js", "'self'", siteLinks));
await writeFile(join(dist, "wavin-rule.html"), await page("web/single-file.js", "data:", inlineIcon));
await writeFile(join(dist, "service-worker.js"), await bundle("web/service-worker.js"));
await writeFile(join(dist, programFile), program);
for (const name of COPIED) await copyFile(join("web", name), join(dist, name));
