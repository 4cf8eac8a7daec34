import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { type ExtraCode, exceptionsFor, extraCodesOf, type Period, type Spec } from "@clearbatch/validation";
import { periodOf } from "../batches/batch-view.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import { grantedTo } from "../exceptions/granted.ts";
import type { Platform } from "../platform/platform.ts";
import { type Measured, measureBatch } from "./measure-batch.ts";

export interface Reading extends Measured {
  /** The extra codes under which the file was read. */
  codes: ExtraCode[];
  /** SHA-256 of the data file, which is the same however it was packed. */
  contentDigest: string;
}

export async function measureUnderExceptions(
  platform: Platform,
  batch: BatchRow,
  file: { spec: Spec; today: string; fileName: string; content: AsyncIterable<Uint8Array> },
): Promise<Reading> {
  let contentDigest = "";
  async function* digested(): AsyncGenerator<Uint8Array> {
    const hash = createHash("sha256");
    for await (const bytes of file.content) {
      hash.update(bytes);
      yield bytes;
    }
    contentDigest = hash.digest("hex");
  }
  async function codesFor({ id, version }: Spec, period?: Period): Promise<ExtraCode[]> {
    const granted = await grantedTo(platform.db, batch.submitterId);
    return extraCodesOf(exceptionsFor(granted, { spec: `${id}@${version}`, today: file.today, period }));
  }
  async function read(spec: Spec, codes: ExtraCode[]): Promise<Reading> {
    const content = { [Symbol.asyncIterator]: digested };
    const measured = await measureBatch(platform, batch, { ...file, spec, content, exceptions: codes });
    return { ...measured, codes, contentDigest };
  }

  const first = await read(file.spec, await codesFor(file.spec, periodOf(batch)));
  // The header may give a period that other codes cover, or one may have been approved meanwhile.
  const codes = await codesFor(first.spec, periodOf(batch) ?? first.measurement.declared.period);
  return isDeepStrictEqual(codes, first.codes) ? first : read(first.spec, codes);
}
