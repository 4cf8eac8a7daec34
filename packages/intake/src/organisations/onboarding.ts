import { type Attributes, type Collection, schedulesFor } from "@clearbatch/validation";
import { fileTypesOf, getCollection } from "../agency/catalogue.ts";
import type { Submitter } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";

export interface FileTest {
  specId: string;
  title: string;
  passed: boolean;
  /** The test that passed, or else the latest. */
  batchId?: string;
}

/** The checklist that a submitter and staff both see. It is worked out from the facts, so no one ticks it. */
export interface Onboarding {
  people: { active: number; invited: number };
  /** Absent where the collection takes nothing encrypted. */
  keys?: { required: boolean; usable: number };
  testsRequired: boolean;
  tests: FileTest[];
  productionOpen: boolean;
}

/** Those that the answers make the submitter owe, or all where the collection has no calendar. */
function fileTypesToTest(collection: Collection, answers: Attributes): ReturnType<typeof fileTypesOf> {
  const all = fileTypesOf(collection.id);
  if (collection.calendar.length === 0) return all;
  const schedules = schedulesFor(collection, answers);
  return all.filter(({ fileType }) => schedules.some(({ fileTypes }) => fileTypes?.includes(fileType) ?? true));
}

export async function testsOf(tx: Transaction, submitter: Submitter): Promise<FileTest[]> {
  const sent = await tx.batch.findMany({
    where: { submitterId: submitter.id, test: true, status: { not: "receiving" } },
    select: { id: true, specId: true, status: true, judgement: { select: { outcome: true } } },
    orderBy: { createdAt: "desc" },
  });
  return fileTypesToTest(getCollection(submitter.collectionId), submitter.attributes as Attributes).map(
    ({ id, title }) => {
      const tries = sent.filter(({ specId }) => specId === id);
      const pass = tries.find(
        ({ status, judgement }) => judgement?.outcome === "passed" && status !== "held" && status !== "rejected",
      );
      return { specId: id, title, passed: pass !== undefined, batchId: (pass ?? tries[0])?.id };
    },
  );
}

export async function onboardingOf(tx: Transaction, submitter: Submitter, now: Date): Promise<Onboarding> {
  const { organisationId } = submitter;
  const { workflow, package: packaging } = getCollection(submitter.collectionId);
  const encrypted = packaging.forms.filter((form) => form === "pgp" || form === "signed-zip");
  const usable = await tx.submitterKey.count({
    where: {
      revokedAt: null,
      AND: [
        { OR: [{ organisationId }, { organisation: { clients: { some: { organisationId, withdrawnAt: null } } } }] },
        { OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] },
      ],
    },
  });
  return {
    people: {
      active: await tx.membership.count({ where: { organisationId } }),
      invited: await tx.invitation.count({ where: { organisationId, expiresAt: { gt: now } } }),
    },
    keys: encrypted.length > 0 ? { required: encrypted.length === packaging.forms.length, usable } : undefined,
    testsRequired: workflow.testFirst,
    tests: await testsOf(tx, submitter),
    productionOpen: !workflow.testFirst || submitter.productionOpenedAt !== null,
  };
}
