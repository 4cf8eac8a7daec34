import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { specTitle } from "../agency/catalogue.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { requiredProse } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { lockedMessage, lockOn } from "./locks.ts";
import { refreshObligations } from "./refresh-obligations.ts";
import { requireObligations } from "./require-obligations.ts";

const declaration = z.object({
  obligationIds: z.array(z.string()).min(1, "Choose at least one file type.").max(100),
  reason: requiredProse("Say why there is no data."),
});

/** Meets obligations without a file. A file that passes later takes the declaration's place. */
export async function declareNoData(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof declaration>,
): Promise<void> {
  const { obligationIds, reason } = parseInput(declaration, input);
  const obligations = await requireObligations(platform, actor, "requests:file", obligationIds);
  const { id: submitterId, organisationId } = obligations[0].submitter;
  const today = await agencyToday(platform);

  await change(platform, actor, async ({ tx, audit }) => {
    await takeTurn(tx, submitterId);
    for (const { id, collectionId, specId, periodFrom, periodTo, progress } of obligations) {
      if (periodTo >= today) throw new IntakeError("conflict", "This period has not ended. Declare it once it has.");
      if (!["nothing", "failed", "noData"].includes(progress)) {
        throw new IntakeError("conflict", `${specTitle(specId)} already has data or an exemption for this period.`);
      }
      const lock = await lockOn(tx, collectionId, [periodTo]);
      if (lock) throw new IntakeError("conflict", lockedMessage(lock));
      await tx.obligation.updateMany({
        where: { submitterId, specId, periodFrom, periodTo, noDataOn: null },
        data: { noDataOn: today, noDataReason: reason },
      });
      await refreshObligations(tx, { submitterId, specId, period: { from: periodFrom, to: periodTo } });
      await audit({ action: "obligation.no-data", organisationId, subjectId: id, details: { specId, periodTo } });
    }
  });
}
