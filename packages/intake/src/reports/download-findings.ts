import { setImmediate as yieldToOthers } from "node:timers/promises";
import { findingsCsv, findingsXlsx } from "@clearbatch/reports";
import { allFindings, type Finding } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { type BatchRow, requireBatch } from "../batches/require-batch.ts";
import { openJudged } from "../checks/open-batch.ts";
import type { Platform } from "../platform/platform.ts";
import { loadResult, type StandingResult, type StoredOptions } from "./stored-run.ts";

export type FindingsFormat = "csv" | "xlsx";

/** A run keeps only the first findings of each rule. The rest are found again when someone asks for them. */
async function* readAgain(platform: Platform, batch: BatchRow, result: StandingResult): AsyncGenerator<Finding[]> {
  const { run, spec, exceptions, report } = result;
  const { content } = await openJudged(platform, batch, spec.collection.package, run.startedAt);
  const options = { ...(run.options as unknown as StoredOptions), exceptions, codeSets: platform.codeSets() };
  for await (const findings of allFindings(spec, content, options, report)) {
    yield findings;
    await yieldToOthers();
  }
}

/** Every finding of a batch, however many, as a stream. Once its file is deleted, only those of its report. */
export async function downloadFindings(
  platform: Platform,
  actor: Actor,
  { batchId, format }: { batchId: string; format: FindingsFormat },
): Promise<{ fileName: string; content: AsyncIterable<Uint8Array> }> {
  const batch = await requireBatch(platform, actor, "findings:read", batchId);
  const result = await loadResult(platform, batch);
  const { organisationId } = batch.submitter;
  await audit(platform, actor, {
    action: "findings.downloaded",
    organisationId,
    subjectId: batchId,
    details: { format },
  });

  const findings =
    result.report.capped && batch.objectId ? readAgain(platform, batch, result) : [result.report.findings];
  return {
    fileName: `${batch.dataFileName}.findings.${format}`,
    content: format === "csv" ? findingsCsv(findings) : findingsXlsx(result.report, findings),
  };
}
