import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { startCluster } from "../e2e/support/cluster.ts";
import { faultRun } from "../e2e/support/fault-run.ts";
import { smallDisk } from "../e2e/support/small-disk.ts";

// Usage, after `npm run build`: npx tsx bench/faults.ts [--batches 200] [--seed 1] [--small-disk FOLDER] [--log FILE]
const { values: flags } = parseArgs({
  options: {
    batches: { type: "string", default: "200" },
    seed: { type: "string", default: "1" },
    "small-disk": { type: "string" },
    log: { type: "string" },
  },
});
const perRound = 5;
// Long enough for the sweep to use up a batch's five tries, if it counted them.
const fullSeconds = 70;

const cluster = await startCluster(flags["small-disk"] ? smallDisk(flags["small-disk"]) : undefined);
try {
  const rounds = Math.ceil(Number(flags.batches) / perRound);
  const result = await faultRun(cluster, { rounds, perRound, seed: flags.seed, fullSeconds });
  const kinds = [...new Set(result.struck)].map(
    (kind) => `${kind} ${result.struck.filter((one) => one === kind).length}`,
  );
  console.log(`Batches: ${result.batches}`);
  console.log(`Faults: ${result.struck.length} (${kinds.join(", ")})`);
  console.log(`Requests that had to be sent again: ${result.refusals.length}`);
  console.log(`Batches whose check had to start again: ${result.interrupted}`);
  console.log([`Wrong outcomes: ${result.wrong.length}`, ...result.wrong].join("\n"));
  process.exitCode = result.wrong.length > 0 ? 1 : 0;
} finally {
  await cluster.stop();
  if (flags.log) writeFileSync(flags.log, cluster.nodes.map((node) => node.printed()).join(""));
}
