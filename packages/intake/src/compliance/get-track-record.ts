import { type Collection, daysBetween, type Period } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { isOverdue } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { requireSubmitterName, type SubmitterName } from "../organisations/submitter-view.ts";
import { groupBy } from "../platform/group-by.ts";
import type { Platform } from "../platform/platform.ts";

export interface TrackRecord {
  submitter: SubmitterName;
  collection: Collection;
  startsOn?: string;
  /** For the latest periods, oldest first. The error rates are per cents of records: in the files that stand, and in all sent. */
  volumes: { period: Period; records: number; errorRate?: number; errorRateOfAll?: number }[];
  /** Days by which the period's last file missed its deadline. Negative where it was early. */
  timeliness: { period: Period; daysLate: number; stillOwed: boolean }[];
}

const periodsShown = 8;

type Volume = Period & { records: number; errorRate: number | null; errorRateOfAll: number | null };

/** A submitter's volume, error rate and timeliness, period by period. */
export async function getTrackRecord(platform: Platform, actor: Actor, submitterId: string): Promise<TrackRecord> {
  const { db } = platform;
  const submitter = await requireSubmitterName(platform, actor, "batches:read", submitterId);
  const today = await planObligations(platform, { id: submitterId });
  const [plan, obligations, volumes] = await Promise.all([
    db.reportingPlan.findUnique({ where: { submitterId } }),
    db.obligation.findMany({ where: { submitterId }, orderBy: { periodTo: "asc" } }),
    db.$queryRaw<Volume[]>`
      WITH sent AS (
        SELECT "periodFrom", "periodTo", records, (counts->>'recordsInError')::float8 AS bad,
          status <> 'replaced' AND (status <> 'failed' OR NOT bool_or("acceptedAt" IS NOT NULL) OVER slot)
            AND row_number() OVER (PARTITION BY "specId", "periodFrom", "periodTo", "contentDigest" ORDER BY "acceptedAt", "receivedAt" DESC) = 1 AS stands
        FROM "Batch" JOIN "Judgement" ON "Judgement".id = "judgementId" JOIN "Run" ON "Run".id = "runId"
        WHERE "submitterId" = ${submitterId} AND NOT test AND status <> 'rejected' AND "periodTo" IS NOT NULL
        WINDOW slot AS (PARTITION BY "specId", "periodFrom", "periodTo")
      )
      SELECT "periodFrom" AS "from", "periodTo" AS "to", coalesce(sum(records) FILTER (WHERE stands), 0)::float8 AS records,
        100 * sum(bad) FILTER (WHERE stands) / nullif(sum(records) FILTER (WHERE stands), 0) AS "errorRate",
        100 * sum(bad) / nullif(sum(records), 0) AS "errorRateOfAll"
      FROM sent GROUP BY 1, 2 ORDER BY 2 DESC, 1 DESC LIMIT ${periodsShown}`,
  ]);
  const settled = obligations.filter((each) => each.metOn || isOverdue(each, today));
  return {
    submitter,
    collection: getCollection(submitter.collectionId),
    startsOn: plan?.startsOn,
    volumes: volumes.reverse().map(({ from, to, records, errorRate, errorRateOfAll }) => ({
      ...{ period: { from, to }, records },
      ...{ errorRate: errorRate ?? undefined, errorRateOfAll: errorRateOfAll ?? undefined },
    })),
    timeliness: groupBy(settled, ({ periodFrom, periodTo }) => periodFrom + periodTo)
      .slice(-periodsShown)
      .map((owed) => ({
        period: { from: owed[0].periodFrom, to: owed[0].periodTo },
        daysLate: Math.max(...owed.map(({ deadline, metOn }) => daysBetween(deadline, metOn ?? today))),
        stillOwed: owed.some(({ open }) => open),
      })),
  };
}
