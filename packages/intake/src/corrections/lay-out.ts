import { randomBytes } from "node:crypto";
import {
  checkRecords,
  cutFile,
  type Profile,
  profiler,
  type Reading,
  type Sheet,
  textReader,
} from "@clearbatch/validation/corrections";
import { openOriginal } from "../checks/open-batch.ts";
import type { WorksheetRecord } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import { keyFields, markColumns, searchKeys, streamRecords } from "./stored-records.ts";
import { seal, type Work } from "./worksheet.ts";

const BYTES_AT_ONCE = 1 << 18;

/** Cuts the original into records and seals them, one to a line. Nothing is stored in the database yet. */
export async function layOut(platform: Platform, work: Work): Promise<{ work: Work; records: WorksheetRecord[] }> {
  const { batch, sheet, run } = work;
  const { content } = await openOriginal(platform, batch, sheet.spec.collection.package, run.startedAt);
  const records: WorksheetRecord[] = [];
  const untouched = { batchId: batch.id, revision: 0, deleted: false, sealedText: null, keys: [], ...markColumns([]) };
  async function* lines(): AsyncGenerator<Uint8Array> {
    let [text, offset] = ["", 0];
    for await (const record of cutFile(sheet, content)) {
      const line = `${JSON.stringify(record)}\n`;
      const length = Buffer.byteLength(line);
      records.push({ ...untouched, number: records.length + 1, offset, length });
      offset += length;
      text += line;
      if (text.length < BYTES_AT_ONCE) continue;
      yield Buffer.from(text);
      text = "";
    }
    yield Buffer.from(text);
  }
  const recordsId = await platform.store.create(lines());
  const secret = randomBytes(32).toString("hex");
  const sealedFrame = seal(platform, batch.id, { frame: sheet.frame, secret });
  return { records, work: { ...work, secret, worksheet: { ...work.worksheet, recordsId, sealedFrame } } };
}

export interface Survey extends Reading {
  /** The record's number, for each index of the reading. */
  numbers: number[];
  profile: Profile;
}

/** Reads every record as it stands, for its findings and the profile. Records that are new to the database get their keys. */
export async function surveyRecords(
  platform: Platform,
  work: Work,
  sheet: Sheet,
  overlays: WorksheetRecord[],
  fresh: WorksheetRecord[] | undefined,
): Promise<Survey> {
  const numbers: number[] = [];
  const { profile, add } = profiler(sheet.spec);
  const readers = keyFields(sheet.spec).map((field) => textReader(sheet.spec, field));
  const records = streamRecords(platform, work, overlays, (number) => numbers.push(number));
  const reading = await checkRecords(sheet, records, (index, rows) => {
    add(rows);
    if (fresh)
      fresh[index]!.keys = searchKeys(
        work.secret,
        readers.map((read) => read(rows)),
      );
  });
  return { ...reading, numbers, profile };
}
