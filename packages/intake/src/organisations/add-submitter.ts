import type { Attributes } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export interface NewSubmitter {
  organisationId: string;
  collectionId: string;
  code: string;
  attributes?: Attributes;
}

/** Gives an organisation its code in a collection. */
export async function addSubmitter(platform: Platform, actor: Actor, input: NewSubmitter): Promise<{ id: string }> {
  requirePermission(actor, "submitters:manage");
  const { organisationId, collectionId, code, attributes = {} } = input;
  const { title, registration } = getCollection(collectionId);
  const { pattern, shape } = registration.submitterCode ?? { pattern: "\\S{1,50}", shape: "1 to 50 characters" };
  if (!new RegExp(`^(?:${pattern})$`).test(code)) {
    throw new IntakeError("invalid-input", `A submitter code in ${title} is ${shape}.`);
  }

  return change(platform, actor, async ({ tx, now, audit }) => {
    if (!(await tx.activeCollection.findUnique({ where: { id: collectionId } }))) {
      throw new IntakeError("conflict", `${title} is not switched on.`);
    }
    const data = { organisationId, collectionId, code, attributes, createdAt: now };
    const [added] = await tx.submitter.createManyAndReturn({ data, skipDuplicates: true });
    if (!added) throw new IntakeError("conflict", `The code ${code} is already in use in ${title}.`);
    await audit({ action: "submitter.added", organisationId, subjectId: added.id, details: { collectionId, code } });
    return { id: added.id };
  });
}
