import "./build.mjs";
import { run, runSideBySide } from "./setup/run.mjs";
import { installTestTools } from "./setup/test-tools.mjs";

/** @type {(...scripts: string[]) => string} */
const inTurn = (...scripts) => scripts.map((script) => `npm run -s ${script}`).join(" && ");

await installTestTools();
run("Lint", inTurn("lint"));
runSideBySide(
  "Types, imports and unit tests",
  inTurn("typecheck", "check:imports", "check:kernel", "check:dependencies"),
  inTurn("test:unit"),
);
run("Browser tests", inTurn("test:e2e"));
console.log("\nAll checks passed.");
