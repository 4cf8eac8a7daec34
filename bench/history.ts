import { execFileSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadSpec } from "@clearbatch/specs";
import type { Period } from "@clearbatch/validation";
import { type SampleFile, sampleFile } from "@clearbatch/validation/sample";
import { describeHistory, type Other, runHistory, withSession, writeTable } from "@clearbatch/warehouse";

// Loads one batch of medical claims, and runs its edits against the accepted ones and the enrollment and provider files.
//   npx tsx bench/history.ts [--rows 1000000] [--batches 10]
// The tables are read from disk, so the time to unseal them is not counted.

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: "1000000" },
    batches: { type: "string", default: "10" },
    measure: { type: "string" },
  },
});
const [rows, batches] = [Number(flags.rows), Number(flags.batches)];
const hashKey = Buffer.alloc(32, 1);

const year = (number: number): Period => ({ from: `${2019 + number}-01-01`, to: `${2019 + number}-12-31` });
const sample = (type: string, records: number, period: Period): SampleFile =>
  sampleFile(loadSpec(`ar-apcd/${type}`), { records, period });

const accepted = [
  ...Array.from({ length: batches }, (_, number) => ({ type: "medical", records: rows, period: year(number) })),
  { type: "enrollment", records: Math.ceil(rows / 2), period: year(batches) },
  { type: "provider", records: 5000, period: year(batches) },
];

async function prepare(folder: string): Promise<void> {
  await writeFile(join(folder, "batch.dat"), sample("medical", rows, year(batches)).chunks);
  for (const [place, { type, records, period }] of accepted.entries()) {
    const { chunks: content, options } = sample(type, records, period);
    await withSession(folder, async (session) => {
      const path = await writeTable(session, { spec: loadSpec(`ar-apcd/${type}`), content, options, hashKey });
      await rename(path, join(folder, `${place}.parquet`));
    });
    console.error(`Prepared table ${place + 1} of ${accepted.length}`);
  }
}

async function measure(folder: string): Promise<void> {
  const tableOf = ({ type, records, period }: (typeof accepted)[number], path: string): Other => ({
    ...{ id: path, spec: loadSpec(`ar-apcd/${type}`), submitter: "", fileName: "", records, period },
    ...{ leftOut: [], earlier: true, open: async () => path },
  });
  const others = accepted.map((table, place) => tableOf(table, join(folder, `${place}.parquet`)));
  const { options } = sample("medical", 1, year(batches));
  const original = {
    spec: loadSpec("ar-apcd/medical"),
    options,
    open: async () => createReadStream(join(folder, "batch.dat"), { highWaterMark: 1 << 20 }),
  };
  const started = performance.now();
  const lap = (what: string): void =>
    console.log(`${what} after ${((performance.now() - started) / 1000).toFixed(1)} s`);
  await withSession(folder, async (session) => {
    const path = await writeTable(session, { ...original, content: await original.open(), hashKey });
    lap(`Loaded ${rows} rows`);
    const result = await runHistory(
      session,
      tableOf({ type: "medical", records: rows, period: year(batches) }, path),
      others,
    );
    lap(`Ran ${result.ran.length} edits against ${rows * batches} accepted rows`);
    const { findings } = await describeHistory(result, [], { original, records: rows });
    lap(`Listed ${findings.length} findings`);
  });
  console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

if (flags.measure) await measure(flags.measure);
else {
  const folder = await mkdtemp(join(tmpdir(), "clearbatch-bench-"));
  try {
    await prepare(folder);
    // A process of its own, so that its peak memory is not that of the preparing.
    execFileSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), "--measure", folder], {
      stdio: "inherit",
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}
