import type { Exception, Verdict } from "@clearbatch/validation";
import type { Prisma } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { asJson } from "../platform/database.ts";
import { resultFormat } from "../reports/stored-run.ts";

export const statusFor = ({ outcome, held }: Verdict): BatchStatus => (outcome === "passed" && held ? "held" : outcome);

/** A judgement that is to stand for a batch, lacking only its run. */
export function standingJudgement(
  batchId: string,
  verdict: Verdict,
  exceptions: Exception[],
  at: Date,
): Omit<Prisma.JudgementCreateInput, "run"> {
  const { outcome, summary, errors, warnings } = verdict;
  return {
    ...{ format: resultFormat, at, outcome, summary, errors, warnings },
    exceptions: asJson(exceptions),
    verdict: asJson(verdict),
    standsFor: { connect: { id: batchId } },
  };
}
