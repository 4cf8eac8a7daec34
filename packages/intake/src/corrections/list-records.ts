import { checkAlone } from "@clearbatch/validation/corrections";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Prisma } from "../generated/client.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { maskedKey } from "./masking.ts";
import { marksOf, readRecords, searchKey } from "./stored-records.ts";
import { requireWork, verdictOf } from "./worksheet.ts";

const perPage = 25;

export const recordFilter = z.object({
  /** `errors`, `warnings`, `corrected`, `all`, or `edit:` and a rule's id. */
  show: z
    .string()
    .max(200)
    .regex(/^\P{Cc}*$/u)
    .catch(""),
  /** What `findRecords` returned. */
  found: z
    .string()
    .regex(/^[\w-]{12}$/)
    .optional()
    .catch(undefined),
  page: z.coerce.number().int().min(1).max(1_000_000).catch(1),
});

export type RecordFilter = Partial<Record<keyof z.input<typeof recordFilter>, unknown>>;

export interface RecordPage {
  /** The filter that was used. */
  show: string;
  records: {
    number: number;
    key: string;
    state?: "corrected" | "deleted" | "added";
    findings: { title: string; severity: "error" | "warning" }[];
  }[];
  page: number;
  pages: number;
  total: number;
  /** The edits that flag any record, weightiest first. */
  edits: { rule: string; title: string; records: number }[];
  /** What fails the file, and lies in no record. */
  ofFile: string[];
}

export function recordsShown(show: string): Prisma.WorksheetRecordWhereInput {
  if (show.startsWith("edit:")) return { rules: { has: show.slice(5) } };
  if (show === "corrected") return { revision: { gt: 0 } };
  if (show === "all") return {};
  return show === "warnings" ? { warnings: { gt: 0 } } : { errors: { gt: 0 } };
}

/** Records in the file's order, with their own numbers masked. With no filter: those in error, or else those with warnings. */
export async function listRecords(
  platform: Platform,
  actor: Actor,
  batchId: string,
  filter: RecordFilter = {},
): Promise<RecordPage> {
  const work = await requireWork(platform, actor, "findings:read", batchId);
  const { db } = platform;
  const { show: chosen, found, page: wanted } = parseInput(recordFilter, filter);
  const has = (kind: string): Promise<unknown> =>
    db.worksheetRecord.findFirst({ where: { batchId, ...recordsShown(kind) } });
  const show = found ? "all" : chosen || ((await has("errors")) || !(await has("warnings")) ? "errors" : "warnings");
  const where = { batchId, ...recordsShown(show), keys: found ? { has: found } : undefined };
  const total = await db.worksheetRecord.count({ where });
  const pages = Math.max(Math.ceil(total / perPage), 1);
  const page = Math.min(wanted, pages);
  const stored = await db.worksheetRecord.findMany({
    where,
    orderBy: { number: "asc" },
    skip: (page - 1) * perPage,
    take: perPage,
  });
  const checked = await checkAlone(work.sheet, await readRecords(platform, work, stored));
  const flagged = await db.$queryRaw<{ rule: string; records: number }[]>`
    SELECT rule, count(*)::int AS records FROM "WorksheetRecord", unnest(rules) rule WHERE "batchId" = ${batchId} GROUP BY rule`;

  const { rules } = verdictOf(work);
  const titles = new Map(rules.map(({ rule, title }) => [rule, title]));
  const sizes = new Map(flagged.map(({ rule, records }) => [rule, records]));
  return {
    ...{ show, page, pages, total },
    records: stored.map((record, at) => {
      const open = new Map(
        marksOf(record)
          .filter(({ settled, rule }) => !settled && titles.has(rule))
          .map((mark) => [mark.rule, mark]),
      );
      return {
        number: record.number,
        key: maskedKey(work.sheet.spec, checked.records[at]!.rows),
        state: record.deleted ? "deleted" : record.length === 0 ? "added" : record.sealedText ? "corrected" : undefined,
        findings: [...open.values()].map(({ rule, severity }) => ({ title: titles.get(rule)!, severity })),
      };
    }),
    edits: [...titles].flatMap(([rule, title]) => (sizes.has(rule) ? { rule, title, records: sizes.get(rule)! } : [])),
    ofFile: rules
      .filter(({ fails, rule, effect }) => fails && !sizes.has(rule) && effect !== "threshold")
      .map(({ title }) => title),
  };
}

/** Finds records by a whole account or record number. `found` is safe to put in an address. */
export async function findRecords(
  platform: Platform,
  actor: Actor,
  { batchId, text }: { batchId: string; text: string },
): Promise<{ found: string; numbers: number[] }> {
  const { secret } = await requireWork(platform, actor, "findings:read", batchId);
  const found = searchKey(secret, text);
  const records = await platform.db.worksheetRecord.findMany({
    where: { batchId, keys: { has: found } },
    select: { number: true },
    take: 2,
  });
  return { found, numbers: records.map(({ number }) => number) };
}
