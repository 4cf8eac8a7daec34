import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { requireSubmitterName } from "../organisations/submitter-view.ts";
import { calendarDay } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { planSubmitter } from "./plan-obligations.ts";

const start = z.object({ submitterId: z.string(), startsOn: calendarDay });

/** Says from which day a submitter owes data. Until then it is the day on which it got its code. */
export async function setReportingStart(platform: Platform, actor: Actor, input: z.input<typeof start>): Promise<void> {
  requirePermission(actor, "compliance:manage");
  const { submitterId, startsOn } = parseInput(start, input);
  const { id, organisationId } = await requireSubmitterName(platform, actor, "compliance:manage", submitterId);
  const today = await agencyToday(platform);
  await change(platform, actor, async ({ tx, audit }) => {
    await planSubmitter(tx, await tx.submitter.findUniqueOrThrow({ where: { id } }), startsOn, today);
    await audit({ action: "submitter.start-set", organisationId, subjectId: id, details: { startsOn } });
  });
}
