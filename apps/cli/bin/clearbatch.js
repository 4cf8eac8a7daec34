#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

// Bundled code cannot find the built specs, code sets and portal from its own location.
process.env.CLEARBATCH_HOME = fileURLToPath(new URL("../../../", import.meta.url));

const main = new URL("../../../dist/cli/main.js", import.meta.url);
if (existsSync(main)) {
  await import(main.href);
} else {
  console.error(`clearbatch is not built yet. Run "npm run build" in ${process.env.CLEARBATCH_HOME}`);
  process.exitCode = 2;
}
