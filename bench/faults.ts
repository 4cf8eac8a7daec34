import { startCluster } from "../e2e/support/cluster.ts";
import { faultRun } from "../e2e/support/fault-run.ts";

// Usage, after `npm run build`: npx tsx bench/faults.ts [BATCHES] [SEED]
const [batches = "200", seed = "1"] = process.argv.slice(2);
const perRound = 5;

const cluster = await startCluster();
try {
  const result = await faultRun(cluster, { rounds: Math.ceil(Number(batches) / perRound), perRound, seed });
  console.log(`${result.batches} batches, ${result.struck.length} faults, ${result.wrong.length} wrong outcomes`);
  for (const line of result.wrong) console.log(line);
  process.exitCode = result.wrong.length > 0 ? 1 : 0;
} finally {
  await cluster.stop();
}
