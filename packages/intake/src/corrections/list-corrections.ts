import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import type { CorrectionKind } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredStep, ValueChange } from "./apply-correction.ts";
import { isMasked, MASK } from "./masking.ts";
import { requireWork, unseal, type Work } from "./worksheet.ts";

export interface CorrectionView {
  revision: number;
  kind: CorrectionKind;
  author: string;
  at: Date;
  reason: string;
  /** How many records it changed, and the first of them. */
  size: number;
  number: number;
  changes: ValueChange[];
  undone: boolean;
}

const perPage = 50;

export async function correctionViews(
  platform: Platform,
  { batch: { id: batchId }, sheet }: Work,
  { number, reveal = false, page = 1 }: { number?: number; reveal?: boolean; page?: number },
): Promise<CorrectionView[]> {
  const { db } = platform;
  const own = number === undefined ? undefined : await db.correctedRecord.findMany({ where: { batchId, number } });
  const corrections = await db.correction.findMany({
    where: { batchId, revision: own && { in: own.map(({ revision }) => revision) } },
    orderBy: { revision: "desc" },
    skip: (page - 1) * perPage,
    take: perPage,
  });
  const views: CorrectionView[] = [];
  for (const { revision, kind, author, at, size, sealedReason, undoneBy } of corrections) {
    const first = await db.correctedRecord.findFirstOrThrow({
      where: { batchId, revision, number },
      orderBy: { number: "asc" },
    });
    const changes = unseal<StoredStep>(platform, batchId, first.sealedStep).changes.map((one) =>
      !reveal && one.field && isMasked(sheet.spec, one.field)
        ? { ...one, from: one.from && MASK, to: one.to && MASK }
        : one,
    );
    const reason = unseal<string>(platform, batchId, sealedReason);
    views.push({ revision, kind, author, at, size, reason, changes, number: first.number, undone: undoneBy !== null });
  }
  return views;
}

/** A batch's corrections, newest first, with identifiers masked. */
export async function listCorrections(
  platform: Platform,
  actor: Actor,
  batchId: string,
  wanted = 1,
): Promise<{ corrections: CorrectionView[]; page: number; pages: number }> {
  const work = await requireWork(platform, actor, "findings:read", batchId);
  await audit(platform, actor, {
    action: "findings.viewed",
    organisationId: work.batch.submitter.organisationId,
    subjectId: batchId,
  });
  const pages = Math.max(Math.ceil((await platform.db.correction.count({ where: { batchId } })) / perPage), 1);
  const page = Math.min(Math.max(wanted | 0, 1), pages);
  return { corrections: await correctionViews(platform, work, { page }), page, pages };
}
