import type { Period } from "@clearbatch/validation";
import type { Profile } from "@clearbatch/validation/corrections";
import type { Actor } from "../access/actor.ts";
import { periodOf } from "../batches/batch-view.ts";
import { requireWork, unseal } from "../corrections/worksheet.ts";
import type { Platform } from "../platform/platform.ts";

export interface PeriodProfile {
  batchId: string;
  period?: Period;
  records: number;
  profile: Profile;
}

const periodsBack = 4;

/** A batch's profile as of its last whole check, and those of the submitter's earlier periods, latest first. */
export async function getProfile(
  platform: Platform,
  actor: Actor,
  batchId: string,
): Promise<{ own?: PeriodProfile; earlier: PeriodProfile[] }> {
  const { batch, worksheet, run } = await requireWork(platform, actor, "findings:read", batchId);
  const { submitterId, specId, periodFrom } = batch;
  const earlier = await platform.db.batch.findMany({
    where: {
      ...{ submitterId, specId, test: false, periodTo: { lt: periodFrom ?? "" } },
      status: { in: ["passed", "certified", "accepted"] },
      worksheet: { sealedProfile: { not: null } },
    },
    include: {
      worksheet: { select: { sealedProfile: true } },
      judgement: { select: { run: { select: { records: true } } } },
    },
    orderBy: [{ periodTo: "desc" }, { receivedAt: "desc" }],
    distinct: "periodTo",
    take: periodsBack,
  });
  const { sealedProfile } = worksheet;
  return {
    own: sealedProfile
      ? { batchId, period: periodOf(batch), records: run.records, profile: unseal(platform, batchId, sealedProfile) }
      : undefined,
    earlier: earlier.map((one) => ({
      batchId: one.id,
      period: periodOf(one),
      records: one.judgement?.run.records ?? 0,
      profile: one.worksheet?.sealedProfile ? unseal(platform, one.id, one.worksheet.sealedProfile) : {},
    })),
  };
}
