import { type Actor, can } from "../access/actor.ts";
import { requireBatch } from "../batches/require-batch.ts";
import type { Platform } from "../platform/platform.ts";
import { hasStalled } from "./check-worksheet.ts";
import { type Progress, progressOf } from "./progress.ts";
import { findWork, isChecked, isCorrectable, isLocked, type Work } from "./worksheet.ts";

/** What can be done with a batch record by record. Holds no patient data. */
export interface WorksheetView {
  batchId: string;
  /** What the guide counts, singular and plural. */
  noun: [string, string];
  progress: Progress;
  /** Whether its records can be shown. */
  ready: boolean;
  /** Why they cannot, or why the whole check has stopped. */
  trouble?: string;
  /** Whether the worker has yet to lay it out or check it. */
  waiting: boolean;
  locked: boolean;
  correctable: boolean;
  mayCorrect: boolean;
  mayConfirm: boolean;
  /** Whether staff rule on what the submitter says of a flagged record. */
  takesExplanations: boolean;
  takesCertification: boolean;
  corrections: number;
  /** False once retention has deleted them. */
  hasFiles: boolean;
  hasCorrectedFile: boolean;
  acknowledgements: ("999" | "ta1" | "txt")[];
  /** Where records are accepted one by one, how many were. Known once it is laid out. */
  loaded?: number;
}

export async function worksheetView({ db }: Platform, actor: Actor, work: Work): Promise<WorksheetView> {
  const {
    batch,
    worksheet,
    sheet: { spec },
  } = work;
  const { workflow, acknowledgement } = spec.collection;
  const locked = await isLocked(db, batch.id);
  const mayWork = !locked && can(actor, "batches:correct", batch.submitter.organisationId);
  const stalled = hasStalled(work);
  const x12 = worksheet.asksForTa1 ? ["999" as const, "ta1" as const] : ["999" as const];
  return {
    batchId: batch.id,
    noun: spec.noun,
    progress: progressOf(work),
    ready: worksheet.recordsId !== null,
    trouble:
      worksheet.unworkable ??
      (stalled ? "A fault on our side has stopped the check of this batch. Tell the agency." : undefined),
    waiting: !isChecked(worksheet) && !stalled && (!locked || worksheet.revision === 0),
    locked,
    correctable: isCorrectable(work),
    mayCorrect: mayWork && isCorrectable(work),
    mayConfirm: mayWork,
    takesExplanations: workflow.explanations,
    takesCertification: !batch.test && (workflow.certification || workflow.reviewDays !== undefined),
    corrections: await db.correction.count({ where: { batchId: batch.id, undoneBy: null, kind: { not: "undo" } } }),
    hasFiles: batch.objectId !== null,
    hasCorrectedFile: worksheet.correctedId !== null,
    acknowledgements: spec.format.kind === "x12" ? x12 : acknowledgement ? ["txt"] : [],
    loaded: worksheet.loaded ?? undefined,
  };
}

/** Undefined where the collection does not work record by record, or the batch has no verdict. */
export async function getWorksheet(
  platform: Platform,
  actor: Actor,
  batchId: string,
): Promise<WorksheetView | undefined> {
  const work = await findWork(platform, await requireBatch(platform, actor, "batches:read", batchId));
  return work && worksheetView(platform, actor, work);
}
