// The script of the single file, which carries the program inside it, compressed.
import init from "wavin-rule-program";
import { start } from "./start.js";

start(init, async () => {
  const compressed = Uint8Array.from(atob(PROGRAM_BASE64), (sign) => sign.charCodeAt(0));
  return new Response(new Blob([compressed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
});
