import { type Actor, can } from "../access/actor.ts";
import { requireWork, unseal } from "../corrections/worksheet.ts";
import type { Certification } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import { type Attestation, attestationOf, statement } from "./attestation.ts";
import { mayReopen } from "./reopen-batch.ts";

export type Receipt = Pick<
  Certification,
  "id" | "name" | "title" | "statement" | "at" | "digest" | "records" | "corrections"
> & {
  forms: { name: string; digest: string }[];
  voided?: { at: Date; by: string; reason: string };
};

export interface CertificationView extends Attestation {
  statement: string;
  /** Newest first. Only the first can stand. */
  receipts: Receipt[];
  /** When silence will approve the batch. */
  reviewEndsAt?: Date;
  mayCertify: boolean;
  mayAttach: boolean;
  mayReopen: boolean;
}

export async function getCertification(platform: Platform, actor: Actor, batchId: string): Promise<CertificationView> {
  const work = await requireWork(platform, actor, "batches:read", batchId);
  const { organisationId } = work.batch.submitter;
  const stored = await platform.db.certification.findMany({
    where: { batchId },
    orderBy: [{ at: "desc" }, { id: "desc" }],
  });
  const mayCertify = can(actor, "batches:certify", organisationId);
  return {
    ...(await attestationOf(platform.db, work)),
    statement,
    receipts: stored.map(({ voidedAt, voidedBy, sealedVoidNote, forms, ...receipt }) => ({
      ...receipt,
      forms: forms as Receipt["forms"],
      voided:
        voidedAt && voidedBy && sealedVoidNote
          ? { at: voidedAt, by: voidedBy, reason: unseal(platform, batchId, sealedVoidNote) }
          : undefined,
    })),
    reviewEndsAt: work.worksheet.reviewEndsAt ?? undefined,
    mayCertify,
    mayAttach: mayCertify || can(actor, "batches:send", organisationId),
    mayReopen: stored[0]?.voidedAt === null && mayReopen(platform, actor, work),
  };
}
