// The script of the single file, which carries the packed program inside it.
import init from "wavin-rule-program";
import { start } from "./start.js";
import { unpack } from "./unpack.js";

start(init, () => unpack(Uint8Array.from(atob(PROGRAM_BASE64), (sign) => sign.charCodeAt(0))));
