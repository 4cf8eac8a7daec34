import "./build.mjs";
import { run } from "./setup/run.mjs";
import { installTestTools } from "./setup/test-tools.mjs";

await installTestTools();
for (const script of [
  "lint",
  "typecheck",
  "check:imports",
  "check:kernel",
  "check:dependencies",
  "test:unit",
  "test:e2e",
])
  run(script, `npm run -s ${script}`);
console.log("\nAll checks passed.");
