import type { Period } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { rateOf } from "../exceptions/draft-exception.ts";
import type { Platform } from "../platform/platform.ts";
import { requireRequest } from "./request-view.ts";

/** How a field or an edit has fared, in percent of the records that it applies to. */
export interface Evidence {
  /** The submitter's own latest periods, oldest first. */
  history: { period: Period; rate: number }[];
  /** The latest production file of each other submitter. */
  peers?: { count: number; lowest: number; median: number; highest: number; meetingStandard: number };
}

type Tally = {
  field?: string;
  rule?: string;
  valid?: number;
  applicable?: number;
  records?: number;
  universe?: number;
};
type Row = { submitterId: string; from: string; to: string; tallies: Tally[] };

const periodsShown = 6;

/** For each threshold or edit line of a request, by its id: the submitter's history, and what its peers reach. */
export async function getEvidence(
  { db }: Platform,
  actor: Actor,
  requestId: string,
): Promise<Record<string, Evidence>> {
  requirePermission(actor, "requests:decide");
  const { submitterId, lines: all } = await requireRequest(db, actor, "requests:decide", requestId);
  const lines = all.filter(({ kind }) => kind === "threshold" || kind === "edit");
  if (!lines[0]) return {};
  const subjects = lines.map(({ subject }) => subject);

  const rows = await db.$queryRaw<Row[]>`
    WITH latest AS (
      SELECT DISTINCT ON ("submitterId", "periodTo") "submitterId", "periodFrom", "periodTo", "judgementId",
        dense_rank() OVER (PARTITION BY "submitterId" ORDER BY "periodTo" DESC) AS age
      FROM "Batch"
      WHERE "specId" = ${lines[0].specId} AND NOT test AND "judgementId" IS NOT NULL AND "periodTo" IS NOT NULL
      ORDER BY "submitterId", "periodTo", "receivedAt" DESC
    )
    SELECT "submitterId", "periodFrom" AS "from", "periodTo" AS "to", (
      SELECT coalesce(jsonb_agg(tally), '[]') FROM jsonb_array_elements((verdict->'fields') || (verdict->'rules')) tally
      WHERE coalesce(tally->>'rule', tally->>'field') = ANY(${subjects})
    ) AS tallies
    FROM latest JOIN "Judgement" ON "Judgement".id = "judgementId"
    WHERE age <= CASE WHEN "submitterId" = ${submitterId} THEN ${periodsShown}::int ELSE 1 END
    ORDER BY "periodTo"`;

  const evidence = lines.map(({ id, kind, subject, standard }): [string, Evidence] => {
    const rated = rows.flatMap(({ tallies, from, to, ...row }) => {
      const tally = tallies.find(({ rule, field }) =>
        kind === "edit" ? rule === subject : !rule && field === subject,
      );
      const { applicable = 0, valid = 0, universe = 0, records = 0 } = tally ?? {};
      if (kind === "threshold" && applicable === 0) return [];
      // An edit of the whole file has no records of its own.
      const clear = tally && records === 0 ? 0 : rateOf({ valid: universe - records, applicable: universe });
      return {
        own: row.submitterId === submitterId,
        period: { from, to },
        rate: kind === "edit" ? clear : rateOf({ valid, applicable }),
      };
    });
    const rates = rated.flatMap(({ own, rate }) => (own ? [] : rate)).sort((a, b) => a - b);
    const at = (share: number): number => rates[Math.floor((rates.length - 1) * share)] ?? 0;
    const meetingStandard = rates.filter((rate) => rate >= (standard ?? 100)).length;
    const peers =
      rates.length > 0
        ? { count: rates.length, lowest: at(0), median: at(0.5), highest: at(1), meetingStandard }
        : undefined;
    return [id, { history: rated.flatMap(({ own, ...point }) => (own ? point : [])), peers }];
  });
  return Object.fromEntries(evidence);
}
