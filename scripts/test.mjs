import "./build.mjs";
import { run, runSideBySide } from "./setup/run.mjs";
import { installTestTools } from "./setup/test-tools.mjs";

/** @type {(...scripts: string[]) => string} */
const inTurn = (...scripts) => scripts.map((script) => `npm run -s ${script}`).join(" && ");

await installTestTools();
runSideBySide(
  "Types, lint and imports",
  inTurn("typecheck"),
  inTurn("lint", "check:imports", "check:kernel", "check:dependencies"),
);
run("Unit tests", inTurn("test:unit"));
run("Browser tests", inTurn("test:e2e"));
console.log("\nAll checks passed.");
