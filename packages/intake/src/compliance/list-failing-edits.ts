import type { Period } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { specTitle } from "../agency/catalogue.ts";
import type { Platform } from "../platform/platform.ts";

export interface FailingEdit {
  specId: string;
  fileType: string;
  rule: string;
  title: string;
  submitters: number;
  batches: number;
  /** Those of the batches that it failed. */
  failed: number;
  errors: number;
}

/** The edits with errors from the most submitters, in each production batch's first verdict. */
export async function listFailingEdits(
  { db }: Platform,
  actor: Actor,
  { collectionId, span }: { collectionId: string; span: Period },
): Promise<FailingEdit[]> {
  requirePermission(actor, "batches:read");
  const rows = await db.$queryRaw<Omit<FailingEdit, "fileType">[]>`
    WITH first AS (
      SELECT DISTINCT ON (b.id) b.id, b."submitterId", b."specId", j.id AS "judgementId", j.errors
      FROM "Batch" b JOIN "Submitter" s ON s.id = b."submitterId"
        JOIN "Run" r ON r."batchId" = b.id JOIN "Judgement" j ON j."runId" = r.id
      WHERE s."collectionId" = ${collectionId} AND NOT b.test AND b."periodTo" BETWEEN ${span.from} AND ${span.to}
      ORDER BY b.id, j.at, j.id
    )
    SELECT "specId", edit->>'rule' AS rule, min(edit->>'title') AS title,
      count(DISTINCT "submitterId")::int AS submitters, count(DISTINCT first.id)::int AS batches,
      (count(DISTINCT first.id) FILTER (WHERE (edit->>'fails')::boolean))::int AS failed,
      sum((edit->>'count')::float8) AS errors
    FROM first JOIN "Judgement" j ON j.id = "judgementId", jsonb_array_elements(j.verdict->'rules') edit
    WHERE first.errors > 0 AND edit->>'severity' = 'error'
    GROUP BY 1, 2 ORDER BY submitters DESC, failed DESC, errors DESC, 2 LIMIT 20`;
  return rows.map((row) => ({ ...row, fileType: specTitle(row.specId) }));
}
