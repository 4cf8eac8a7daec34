import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { againstDuckdb, againstX12Parsers, errorsOnEveryRow, fixedWidth, startUp, tenTimesTheRows } from "./files.ts";

import { besideALargeFile, fromSubmitToVerdict, inTheBrowser } from "./through-portal.ts";

const comparisons = {
  duckdb: againstDuckdb,
  errors: errorsOnEveryRow,
  "fixed-width": fixedWidth,
  x12: againstX12Parsers,
  "start-up": startUp,
  "6m": tenTimesTheRows,
  package: fromSubmitToVerdict,
  browser: inTheBrowser,
  "beside-6m": besideALargeFile,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" }, rounds: { type: "string", default: "3" } },
});
const unknown = positionals.find((name) => !(name in comparisons));
if (unknown)
  throw new Error(`There is no comparison called ${unknown}. Choose from ${Object.keys(comparisons).join(", ")}.`);

// The baselines are compiled as the product is, so that neither side pays for loading TypeScript.
await bundle(
  { "duckdb-baseline": "bench/speed/duckdb-baseline.ts", "x12-baseline": "bench/speed/x12-baseline.ts" },
  "dist/bench",
);

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const [name, compare] of Object.entries(comparisons)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`${name}: ${await compare({ scale: Number(values.scale), rounds: Number(values.rounds) })}`);
}
