import type { Report } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { requireBatch } from "../batches/require-batch.ts";
import type { Platform } from "../platform/platform.ts";
import { loadResult } from "./stored-run.ts";

/** A batch's edit report, or with `alone` that of its file without history. Its findings can hold patient data, so each call is audited. */
export async function getReport(
  platform: Platform,
  actor: Actor,
  batchId: string,
  options: { alone?: boolean } = {},
): Promise<Report> {
  const batch = await requireBatch(platform, actor, "findings:read", batchId);
  const { report } = await loadResult(platform, batch, options);
  await audit(platform, actor, {
    action: "findings.viewed",
    organisationId: batch.submitter.organisationId,
    subjectId: batchId,
  });
  return report;
}
