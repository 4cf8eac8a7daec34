import type { Attributes, Collection } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export interface NewSubmitter {
  organisationId: string;
  collectionId: string;
  code: string;
  attributes?: Attributes;
}

export function codeFault({ title, registration }: Collection, code: string): string | undefined {
  const { pattern, shape } = registration.submitterCode ?? { pattern: "\\S{1,50}", shape: "1 to 50 characters" };
  return new RegExp(`^(?:${pattern})$`).test(code) ? undefined : `A submitter code in ${title} is ${shape}.`;
}

export async function writeSubmitter({ tx, now, audit }: Change, input: NewSubmitter): Promise<{ id: string }> {
  const { organisationId, collectionId, code, attributes = {} } = input;
  const collection = getCollection(collectionId);
  const fault = codeFault(collection, code);
  if (fault) throw invalidFields({ code: fault });
  if (!(await tx.activeCollection.findUnique({ where: { id: collectionId } }))) {
    throw new IntakeError("conflict", `${collection.title} is not switched on.`);
  }
  const data = { organisationId, collectionId, code, attributes, createdAt: now };
  const [added] = await tx.submitter.createManyAndReturn({ data, skipDuplicates: true });
  const taken = `The code ${code} is already in use in ${collection.title}.`;
  if (!added) throw new IntakeError("conflict", taken, {}, { code: taken });
  await audit({ action: "submitter.added", organisationId, subjectId: added.id, details: { collectionId, code } });
  return { id: added.id };
}

/** Gives an organisation its code in a collection. */
export async function addSubmitter(platform: Platform, actor: Actor, input: NewSubmitter): Promise<{ id: string }> {
  requirePermission(actor, "submitters:manage");
  return change(platform, actor, (current) => writeSubmitter(current, input));
}
