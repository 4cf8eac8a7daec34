import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSpec } from "@clearbatch/specs";
import type { Spec } from "@clearbatch/validation";
import { variantOf } from "@clearbatch/validation/records";
import { type SampleOptions, sampleFile } from "@clearbatch/validation/sample";
import { type Session, withSession, writeTable } from "../src/index.ts";

export const inSession = <T>(work: (session: Session) => Promise<T>) =>
  withSession(join(tmpdir(), "clearbatch-test-scratch"), work);

export const quarter = (year: number, number: number) => {
  const [from, to] = [
    ["01-01", "03-31"],
    ["04-01", "06-30"],
    ["07-01", "09-30"],
    ["10-01", "12-31"],
  ][number - 1]!;
  return { from: `${year}-${from}`, to: `${year}-${to}` };
};

type Given = Partial<SampleOptions> & { fileName?: string; rows?: NonNullable<SampleOptions["control"]>[] };

/** Loads a sample file, whose records have the values in `rows`. */
export async function load(session: Session, id: string | Spec, { rows, fileName, ...given }: Given = {}) {
  const spec = typeof id === "string" ? loadSpec(id) : id;
  const kind = rows && Object.keys(spec.sample.records ?? {})[0];
  const settings = { records: rows?.length ?? 3, kind, change: (number: number) => rows?.[number - 1], ...given };
  const sample = sampleFile(spec, settings);
  const options = { ...sample.options, fileName: fileName ?? sample.fileName };
  const path = await writeTable(session, { spec, options, content: sample.chunks, hashKey: Buffer.alloc(32, 7) });
  const read = variantOf(spec, given.variant);
  return {
    ...{
      id: path,
      spec: read,
      submitter: options.submitter ?? "S1",
      fileName: options.fileName,
      period: options.period,
    },
    ...{ records: settings.records, leftOut: [] as number[], earlier: true, open: async () => path },
    original: { spec: read, options, open: async () => sample.chunks },
  };
}

/** For CSV without quoted values. */
export function csvRows(path: string) {
  const [names, ...rows] = readFileSync(path, "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names!.map((name, at) => [name, row[at]!])));
}
