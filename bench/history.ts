import { execFileSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadSpec } from "@clearbatch/specs";
import type { ByteSource, Period } from "@clearbatch/validation";
import { type SampleFile, sampleFile } from "@clearbatch/validation/sample";
import { describeHistory, type Other, runHistory, withSession, writeTable } from "@clearbatch/warehouse";

// Loads one batch of medical claims, and runs its edits against the accepted ones and the enrollment and provider files.
//   npx tsx bench/history.ts [--rows 1000000] [--batches 10]
// `--prepare FOLDER` only makes the files, and `--measure FOLDER` only times the work on them.
// The tables are read from disk, so the time to unseal them is not counted.

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: "1000000" },
    batches: { type: "string", default: "10" },
    prepare: { type: "string" },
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

async function load(
  folder: string,
  type: string,
  { chunks, options }: SampleFile,
  content: ByteSource = chunks,
): Promise<string> {
  const kept = join(folder, `${type}.parquet`);
  await withSession(folder, async (session) =>
    rename(await writeTable(session, { spec: loadSpec(`ar-apcd/${type}`), content, options, hashKey }), kept),
  );
  return kept;
}

/** Each accepted year is the batch's own table under other claim numbers. In the last, one claim line in 50 keeps its number. */
async function prepare(folder: string): Promise<void> {
  const batch = sample("medical", rows, year(batches));
  await writeFile(join(folder, "batch.dat"), batch.chunks);
  const model = await load(
    folder,
    "medical",
    batch,
    createReadStream(join(folder, "batch.dat"), { highWaterMark: 1 << 20 }),
  );
  for (const [place, { type, records, period }] of accepted.entries()) {
    const path = join(folder, `${place}.parquet`);
    const claim = `CASE WHEN ${place === batches - 1} AND _record % 50 = 0 THEN MC004 ELSE md5(MC004 || ${place}) END`;
    const copy = `COPY (SELECT * REPLACE (${claim} AS MC004) FROM '${model}') TO '${path}' (COMPRESSION zstd, ROW_GROUP_SIZE 30000)`;
    if (type === "medical") await withSession(folder, (session) => session.run(copy));
    else await rename(await load(folder, type, sample(type, records, period)), path);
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
  const usedBefore = process.cpuUsage();
  const lap = (what: string): void => {
    const { user, system } = process.cpuUsage(usedBefore);
    const [elapsed, used] = [(performance.now() - started) / 1e3, (user + system) / 1e6];
    console.log(`${what} after ${elapsed.toFixed(1)} s (${used.toFixed(1)} s of CPU)`);
  };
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
else if (flags.prepare) await prepare(flags.prepare);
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
