import { type Actor, requirePermission } from "../access/actor.ts";
import type { Explanation } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import { openStatuses, unseal } from "./worksheet.ts";

export type ExplanationView = Pick<
  Explanation,
  "id" | "batchId" | "number" | "title" | "status" | "author" | "at" | "ruledBy"
> & {
  text: string;
  answer?: string;
};

export function explanationView(platform: Platform, explanation: Explanation): ExplanationView {
  const { id, batchId, number, title, status, author, at, ruledBy, sealedText, sealedAnswer } = explanation;
  const answer = sealedAnswer ? unseal<string>(platform, batchId, sealedAnswer) : undefined;
  return {
    id,
    batchId,
    number,
    title,
    status,
    author,
    at,
    ruledBy,
    answer,
    text: unseal(platform, batchId, sealedText),
  };
}

/** The oldest hundred explanations that wait for staff, and how many wait in all. */
export async function listPendingExplanations(
  platform: Platform,
  actor: Actor,
): Promise<{ total: number; explanations: (ExplanationView & { submitter: string })[] }> {
  requirePermission(actor, "batches:review");
  const where = { status: "pending" as const, worksheet: { batch: { status: { in: openStatuses } } } };
  const submitter = { select: { organisation: { select: { name: true } } } };
  const pending = await platform.db.explanation.findMany({
    where,
    include: { worksheet: { select: { batch: { select: { submitter } } } } },
    orderBy: { at: "asc" },
    take: 100,
  });
  return {
    total: await platform.db.explanation.count({ where }),
    explanations: pending.map((one) => ({
      ...explanationView(platform, one),
      submitter: one.worksheet.batch.submitter.organisation.name,
    })),
  };
}
