import { csvRow, csvStart } from "@clearbatch/reports";
import { addDays } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { AuditEntry, Prisma } from "../generated/client.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const text = z
  .string()
  .trim()
  .max(200)
  .regex(/^\P{Cc}*$/u, "has a control character")
  .optional();
const day = z.iso.date("write a real date as YYYY-MM-DD").optional();

export const auditFilter = z.object({
  search: text.describe("Part of a person's name or address or an organization's name, or the whole id of a subject."),
  action: text.describe("An action, such as `person.signed-in`, or its start, such as `person.`."),
  from: day.describe("The first day, in the agency's time zone."),
  to: day.describe("The last day."),
  before: z
    .string()
    .regex(/^\d{1,18}$/, "give an entry's number")
    .optional()
    .describe("Only entries with a lower number."),
});

type Filter = z.output<typeof auditFilter>;

export type AuditLine = Omit<AuditEntry, "id" | "details"> & {
  id: string;
  email: string;
  organisationName: string;
  details: Record<string, unknown>;
};

async function conditionOf(
  platform: Platform,
  { search, action, from, to }: Filter,
): Promise<Prisma.AuditEntryWhereInput> {
  const { db } = platform;
  const { timeZone } = await getAgency(platform);
  async function startOf(date: string): Promise<Date> {
    const [row] = await db.$queryRaw<{ seconds: number }[]>`
      SELECT extract(epoch FROM ${date}::timestamp AT TIME ZONE ${timeZone})::float8 AS seconds`;
    return new Date((row?.seconds ?? 0) * 1000);
  }
  const at = { gte: from ? await startOf(from) : undefined, lt: to ? await startOf(addDays(to, 1)) : undefined };
  if (!search) return { at, action: { startsWith: action } };

  const like = { contains: search.replaceAll(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  const ids = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);
  const people = ids(
    await db.person.findMany({ where: { OR: [{ email: like }, { name: like }] }, select: { id: true } }),
  );
  const organisations = ids(await db.organisation.findMany({ where: { name: like }, select: { id: true } }));
  return {
    at,
    action: { startsWith: action },
    OR: [
      { actorName: like },
      { personId: { in: people } },
      { subjectId: { in: [search, ...people] } },
      { organisationId: { in: organisations } },
    ],
  };
}

async function readLines(
  { db }: Platform,
  where: Prisma.AuditEntryWhereInput,
  take: number,
  before?: string,
): Promise<AuditLine[]> {
  const id = before ? { lt: BigInt(before) } : undefined;
  const entries = await db.auditEntry.findMany({ where: { ...where, id }, orderBy: { id: "desc" }, take });
  const among = (ids: (string | null)[]): { id: { in: string[] } } => ({
    id: { in: [...new Set(ids.flatMap((each) => each ?? []))] },
  });
  const people = await db.person.findMany({ where: among(entries.flatMap((each) => [each.personId, each.subjectId])) });
  const organisations = await db.organisation.findMany({ where: among(entries.map((each) => each.organisationId)) });
  const emails = new Map<string | null, string>(people.map((each) => [each.id, each.email]));
  const names = new Map<string | null, string>(organisations.map((each) => [each.id, each.name]));
  return entries.map((entry) => {
    const email = entry.subjectId === entry.personId ? undefined : emails.get(entry.subjectId);
    return {
      ...entry,
      id: String(entry.id),
      email: emails.get(entry.personId) ?? "",
      organisationName: names.get(entry.organisationId) ?? "",
      details: { ...(email && { email }), ...(entry.details as object) },
    };
  });
}

const perPage = 50;

/** Newest first. `older` is the `before` of the next page. */
export async function searchAudit(
  platform: Platform,
  actor: Actor,
  input: unknown,
): Promise<{ lines: AuditLine[]; older?: string }> {
  requirePermission(actor, "audit:read");
  const filter = parseInput(auditFilter, input);
  const lines = await readLines(platform, await conditionOf(platform, filter), perPage + 1, filter.before);
  return { lines: lines.slice(0, perPage), older: lines[perPage] && lines[perPage - 1]?.id };
}

/** The actions that the log holds. Each step of the query jumps to the next one in the index. */
export async function listAuditActions({ db }: Platform, actor: Actor): Promise<string[]> {
  requirePermission(actor, "audit:read");
  const rows = await db.$queryRaw<{ action: string }[]>`
    WITH RECURSIVE found AS (
      SELECT min(action) AS action FROM "AuditEntry"
      UNION ALL
      SELECT (SELECT min(action) FROM "AuditEntry" WHERE action > found.action) FROM found WHERE action IS NOT NULL
    ) SELECT action FROM found WHERE action IS NOT NULL`;
  return rows.map(({ action }) => action);
}

/** Every matching entry as CSV, however many. The export is itself logged. */
export async function exportAudit(
  platform: Platform,
  actor: Actor,
  input: unknown,
): Promise<AsyncIterable<Uint8Array>> {
  requirePermission(actor, "audit:read");
  const filter = parseInput(auditFilter, input);
  const where = await conditionOf(platform, filter);
  await audit(platform, actor, { action: "audit.exported", details: filter as Record<string, string> });

  async function* content(): AsyncGenerator<Uint8Array> {
    yield Buffer.from(
      csvStart(["Number", "Time (UTC)", "Action", "Who", "Address", "Token", "Organization", "Subject", "Details"]),
    );
    let lines = await readLines(platform, where, 1000, filter.before);
    while (lines.length > 0) {
      const rows = lines.map(({ id, at, action, actorName, email, tokenId, organisationName, subjectId, details }) =>
        csvRow([
          id,
          at.toISOString(),
          action,
          actorName,
          email,
          tokenId ?? "",
          organisationName,
          subjectId ?? "",
          JSON.stringify(details),
        ]),
      );
      yield Buffer.from(rows.join(""));
      lines = await readLines(platform, where, 1000, lines.at(-1)?.id);
    }
  }
  return content();
}
