// A static server on loopback, for `scripts/serve`, the browser tests and the benchmarks.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * Serves `folder` under the path `base`; port 0 takes a free one.
 * @param {string} folder
 * @param {{ port?: number, base?: string, onSend?: (path: string, body: Buffer) => void }} [options]
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function serve(folder, { port = 0, base = "/", onSend } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname));
      if (!path.startsWith(base)) throw new Error("outside the site");
      const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      const etag = `"${createHash("sha1").update(body).digest("hex")}"`;
      const isKnown = request.headers["if-none-match"] === etag;
      const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(isKnown ? 304 : 200, { "content-type": type, "cache-control": "no-cache", etag });
      response.end(isKnown ? undefined : body);
      if (!isKnown) onSend?.(path, body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = async () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${address.port}${base}`, close };
}
