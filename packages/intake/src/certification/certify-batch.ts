import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { requireWork, takeWorksheet } from "../corrections/worksheet.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { attestationOf, recordCertification, statement } from "./attestation.ts";

const certification = z.object({
  batchId: z.string(),
  /** The attestation's, as the certifier saw it. */
  token: z.string(),
  title: z.string().trim().min(1, "Give your job title.").max(100, "Keep your job title to 100 characters."),
  attests: z.boolean().refine(Boolean, "Check the box to make the statement."),
});

/** The signed-in certifier attests to the data exactly as it was shown to them. */
export async function certifyBatch(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof certification>,
): Promise<void> {
  const work = await requireWork(platform, actor, "batches:certify", input.batchId);
  const { token, title } = parseInput(certification, input);
  await change(platform, actor, async (current) => {
    await takeWorksheet(current, work);
    const attestation = await attestationOf(current.tx, work);
    if (attestation.obstacles[0]) throw new IntakeError("conflict", attestation.obstacles[0]);
    if (attestation.token !== token)
      throw new IntakeError(
        "conflict",
        "The batch has changed since you opened this page. Reload it, and review what has changed.",
      );
    await recordCertification(platform, current, work, attestation, {
      statement,
      title,
      name: actor.name,
      personId: actor.personId,
    });
  });
}
