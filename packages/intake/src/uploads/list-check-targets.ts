import type { Attributes, DatedException, Packaging } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { grantedTo } from "../exceptions/granted.ts";
import type { Platform } from "../platform/platform.ts";
import { listDestinations } from "./list-destinations.ts";

/** All that the portal knows of a submitter when it checks a file, so that a check elsewhere can agree with it. */
export interface CheckTarget {
  id: string;
  code: string;
  name: string;
  organisationId: string;
  collectionId: string;
  packaging: Packaging;
  attributes: Attributes;
  exceptions: DatedException[];
  /** Whether production data would be rejected for now. */
  testsOnly: boolean;
  /** The fingerprints of the keys that may sign. */
  signers: string[];
}

/** One for each submitter for which the actor may send. */
export async function listCheckTargets(platform: Platform, actor: Actor): Promise<CheckTarget[]> {
  const { db, clock } = platform;
  const unrevoked = { OR: [{ revokedAt: null }, { revokedAt: { gt: clock.now() } }] };
  return Promise.all(
    (await listDestinations(platform, actor)).map(async ({ submitter, collection }) => {
      const { attributes, productionOpenedAt } = await db.submitter.findUniqueOrThrow({ where: { id: submitter.id } });
      const keys = await db.submitterKey.findMany({
        where: { organisationId: submitter.organisationId, ...unrevoked },
      });
      return {
        ...submitter,
        collectionId: collection.id,
        packaging: collection.package,
        attributes: attributes as Attributes,
        exceptions: await grantedTo(db, submitter.id),
        testsOnly: collection.workflow.testFirst && !productionOpenedAt,
        signers: keys.map(({ fingerprint }) => fingerprint),
      };
    }),
  );
}
