import { type DatedException, type Exception, exceptionsFor, type Period } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { findSummary, getSpec } from "../agency/catalogue.ts";
import { requireSubmitterName } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { grantedTo } from "./granted.ts";

/** What `validate --exceptions` reads. */
export interface ExceptionsFile {
  format: 1;
  submitter: string;
  exceptions: DatedException[];
}

/** Every exception of a submitter that the engine applies, with its dates, for a check away from the portal. */
export async function getExceptionsFile(
  platform: Platform,
  actor: Actor,
  submitterId: string,
): Promise<ExceptionsFile> {
  const { id, code } = await requireSubmitterName(platform, actor, "batches:read", submitterId);
  return { format: 1, submitter: code, exceptions: await grantedTo(platform.db, id) };
}

/** The exceptions under which a file for this period would be judged if it came today, in the engine's form. */
export async function getExceptionsInForce(
  platform: Platform,
  actor: Actor,
  { submitterId, specId, period }: { submitterId: string; specId: string; period?: Period },
): Promise<Exception[]> {
  const { exceptions } = await getExceptionsFile(platform, actor, submitterId);
  if (!findSummary(specId)) throw new IntakeError("not-found", "There is no such file type.");
  const today = await agencyToday(platform);
  const { id, version } = getSpec(specId, { period, today });
  return exceptionsFor(exceptions, { spec: `${id}@${version}`, period, today });
}
