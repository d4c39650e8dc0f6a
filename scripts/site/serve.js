// Serves dist/ until it is interrupted.
import { serve } from "./server.js";

try {
  const { url } = await serve("dist", { port: Number(process.argv[2]) });
  console.log(`wavin-rule is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${process.argv[2]}: ${error}\nChoose another: scripts/serve PORT`);
  process.exit(1);
}
