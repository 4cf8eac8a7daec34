import { addDays, type FieldResult, isExceptableEdit, type Spec, type Verdict } from "@clearbatch/validation";
import { type Actor, within } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { findSummary, getSpec } from "../agency/catalogue.ts";
import { requireBatch } from "../batches/require-batch.ts";
import type { LineKind } from "../generated/enums.ts";
import { requireSubmitterName, type SubmitterName } from "../organisations/submitter-view.ts";
import { latest } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import { isId } from "../platform/inputs.ts";
import type { Platform } from "../platform/platform.ts";
import { editLabel, fieldLabel } from "./exceptable.ts";
import { expiringDays } from "./granted.ts";

/** A request starts from a batch's report, from the request that it renews, or from nothing. */
export type ExceptionSource = { batchId: string } | { renewsId: string } | { submitterId: string; specId: string };

export interface SuggestedLine {
  kind: LineKind;
  subject: string;
  label: string;
  standard?: number;
  reached?: number;
  threshold?: number;
  code?: string;
}

export interface ExceptionDraft {
  submitter: SubmitterName;
  spec: Spec;
  suggested: SuggestedLine[];
  from: string;
  to: string;
  reason?: string;
  plan?: string;
}

const usualDays = 364;

/** Rounded down, so that a threshold of this figure is met. */
export const rateOf = ({ valid, applicable }: Pick<FieldResult, "valid" | "applicable">): number =>
  applicable === 0 ? 100 : Math.floor((valid * 10_000) / applicable) / 100;

async function fromBatch(platform: Platform, actor: Actor, batchId: string, today: string): Promise<ExceptionDraft> {
  const { submitterId, judgementId, periodFrom } = await requireBatch(platform, actor, "requests:file", batchId);
  if (!judgementId) throw new IntakeError("not-found", "This batch has no edit report to start from.");
  const { run, ...judgement } = await platform.db.judgement.findUniqueOrThrow({
    where: { id: judgementId },
    include: { run: true },
  });
  const { fields, rules } = judgement.verdict as unknown as Verdict;
  const { parts } = run.counts as unknown as { parts: { fields: FieldResult[] }[] };

  const thresholds = fields
    .filter(({ fails }) => fails)
    .map(({ field, name, standard, threshold }): SuggestedLine => {
      // Where months are judged alone, the worst one decides.
      const reached = Math.min(
        ...parts.flatMap((part) => part.fields.filter((each) => each.field === field).map(rateOf)),
      );
      const label = fieldLabel({ id: field, name });
      return {
        kind: "threshold",
        subject: field,
        label,
        standard: standard ?? threshold,
        reached,
        threshold: Math.floor(reached),
      };
    });
  const edits = rules
    .filter(isExceptableEdit)
    .map((rule): SuggestedLine => ({ kind: "edit", subject: rule.rule, label: editLabel(rule) }));
  return {
    submitter: await requireSubmitterName(platform, actor, "requests:file", submitterId),
    spec: getSpec(run.spec),
    suggested: [...thresholds, ...new Map(edits.map((edit) => [edit.subject, edit])).values()],
    from: periodFrom ?? today,
    to: addDays(today, usualDays),
  };
}

async function fromRequest(platform: Platform, actor: Actor, id: string, today: string): Promise<ExceptionDraft> {
  const request =
    isId(id) &&
    (await platform.db.request.findFirst({
      where: { id, kind: "exception", submitter: within(actor, "requests:file") },
      include: { lines: { where: { status: "approved" }, orderBy: { place: "asc" } } },
    }));
  const first = request ? request.lines[0] : undefined;
  if (!request || !first) throw new IntakeError("not-found", "There is no such exception to renew.");
  const lastDay = latest(today, ...request.lines.map(({ to }) => to));
  return {
    submitter: await requireSubmitterName(platform, actor, "requests:file", request.submitterId),
    spec: getSpec(first.specId, { today: addDays(today, expiringDays) }),
    suggested: request.lines.map(({ kind, subject, label, standard, threshold, code }) => ({
      ...{ kind, subject, label },
      ...{ standard: standard ?? undefined, threshold: threshold ?? undefined, code: code ?? undefined },
    })),
    from: first.from,
    to: addDays(lastDay, usualDays + 1),
    reason: request.reason,
    plan: request.plan ?? undefined,
  };
}

/** A request for exceptions, filled in as far as its source allows. */
export async function draftException(
  platform: Platform,
  actor: Actor,
  source: ExceptionSource,
): Promise<ExceptionDraft> {
  const today = await agencyToday(platform);
  if ("batchId" in source) return fromBatch(platform, actor, source.batchId, today);
  if ("renewsId" in source) return fromRequest(platform, actor, source.renewsId, today);
  const submitter = await requireSubmitterName(platform, actor, "requests:file", source.submitterId);
  if (findSummary(source.specId)?.collection !== submitter.collectionId) {
    throw new IntakeError("not-found", "This submitter does not send that file type.");
  }
  const from = `${today.slice(0, 4)}-01-01`;
  return { submitter, spec: getSpec(source.specId, { today }), suggested: [], from, to: addDays(today, usualDays) };
}
