import { createHmac } from "node:crypto";
import type { Spec } from "@clearbatch/validation";
import { type FileRecord, findField, isError, type Mark, type RecordRow } from "@clearbatch/validation/corrections";
import type { Prisma, WorksheetRecord } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { unseal, type Work } from "./worksheet.ts";

/** A confirmed mark leaves the list of work. An accepted one leaves the counts too. */
export type StoredMark = Mark & { settled?: "confirmed" | "accepted" };

export const marksOf = ({ marks }: Pick<WorksheetRecord, "marks">): StoredMark[] => marks as unknown as StoredMark[];

export const counting = (marks: StoredMark[]): StoredMark[] => marks.filter(({ settled }) => settled !== "accepted");

export function markColumns(given: StoredMark[]): Pick<WorksheetRecord, "marks" | "rules" | "errors" | "warnings"> {
  // A finding's message can hold patient data, so only these are kept.
  const marks = given.map(({ rule, severity, field, row, short, settled }) => ({
    rule,
    severity,
    field,
    row,
    short,
    settled,
  }));
  const open = marks.filter(({ settled }) => !settled);
  return {
    marks: JSON.parse(JSON.stringify(marks)) as Prisma.JsonValue,
    rules: [...new Set(open.map(({ rule }) => rule))],
    errors: open.filter(isError).length,
    warnings: open.filter(({ severity, short }) => severity === "warning" && !short).length,
  };
}

/** The fields by which people know a record, the chief one first. */
export function keyFields(spec: Spec): string[] {
  const names = [spec.recordKey ?? "", "visit.accountNumber", "claim.id", "patient.recordNumber"];
  return [...new Set(names.flatMap((name) => findField(spec, name)?.field.id ?? []))];
}

export function valueIn(spec: Spec, rows: RecordRow[], field: string): string {
  const { type, index } = findField(spec, field)!;
  return rows.find((row) => row.type === type.key)?.values[index] ?? "";
}

export const searchKey = (secret: string, value: string): string =>
  createHmac("sha256", secret).update(value.trim().toUpperCase().replace(/^0+/, "")).digest("base64url").slice(0, 12);

export const searchKeys = (secret: string, values: (string | undefined)[]): string[] =>
  values.flatMap((value) => (value ? searchKey(secret, value) : []));

const ROWS_AT_ONCE = 5000;

export async function storeRecords(tx: Transaction, records: WorksheetRecord[]): Promise<void> {
  for (let at = 0; at < records.length; at += ROWS_AT_ONCE) {
    await tx.$executeRaw`
      INSERT INTO "WorksheetRecord"
      SELECT * FROM jsonb_populate_recordset(NULL::"WorksheetRecord", ${JSON.stringify(records.slice(at, at + ROWS_AT_ONCE))}::jsonb)
      ON CONFLICT ("batchId", number) DO UPDATE SET
        revision = excluded.revision, deleted = excluded.deleted, "sealedText" = excluded."sealedText", keys = excluded.keys,
        marks = excluded.marks, rules = excluded.rules, errors = excluded.errors, warnings = excluded.warnings`;
  }
}

export async function requireRecord({ db }: Platform, { batch }: Work, number: number): Promise<WorksheetRecord> {
  const isNumber = Number.isInteger(number) && number > 0 && number < 2 ** 31;
  const stored =
    isNumber && (await db.worksheetRecord.findUnique({ where: { batchId_number: { batchId: batch.id, number } } }));
  if (!stored) throw new IntakeError("not-found", "This batch has no such record.");
  return stored;
}

/** Each record's text as it now stands, even if it is deleted. Quickest in the file's order. */
export async function readRecords(
  platform: Platform,
  { batch, worksheet }: Work,
  stored: Pick<WorksheetRecord, "offset" | "length" | "sealedText">[],
): Promise<FileRecord[]> {
  if (stored.length === 0) return [];
  const original = await platform.store.open(worksheet.recordsId!);
  const records: FileRecord[] = [];
  for (const { offset, length, sealedText } of stored) {
    if (sealedText) records.push(unseal(platform, batch.id, sealedText));
    else records.push(JSON.parse(Buffer.from(await original.read(offset, length)).toString()));
  }
  return records;
}

/** The records that are not deleted, with `overlays` in place of their originals. `onRecord` hears each one's number. */
export async function* streamRecords(
  platform: Platform,
  { batch, worksheet }: Work,
  overlays: Pick<WorksheetRecord, "number" | "length" | "deleted" | "sealedText">[],
  onRecord?: (number: number) => void,
): AsyncGenerator<FileRecord> {
  const byNumber = new Map(overlays.map((overlay) => [overlay.number, overlay]));
  function* standing(number: number, original: string): Generator<FileRecord> {
    const overlay = byNumber.get(number);
    if (overlay?.deleted) return;
    onRecord?.(number);
    yield overlay?.sealedText ? unseal(platform, batch.id, overlay.sealedText) : JSON.parse(original);
  }
  const decoder = new TextDecoder();
  let [rest, number] = ["", 0];
  for await (const chunk of await platform.store.open(worksheet.recordsId!)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop()!;
    for (const line of lines) yield* standing(++number, line);
  }
  for (const added of overlays.filter(({ length }) => length === 0)) yield* standing(added.number, "");
}

/** The records that differ from the original. */
export function findOverlays({ db }: Platform, batchId: string): Promise<WorksheetRecord[]> {
  const differs = [
    { sealedText: { not: null }, deleted: false },
    { deleted: true, length: { gt: 0 } },
  ];
  return db.worksheetRecord.findMany({ where: { batchId, OR: differs }, orderBy: { number: "asc" } });
}
