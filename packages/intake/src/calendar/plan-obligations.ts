import { createHash } from "node:crypto";
import { type Attributes, calendarOf } from "@clearbatch/validation";
import { agencyTimeZone } from "../agency/agency-day.ts";
import { fileTypesOf, getCollection, listSpecs } from "../agency/catalogue.ts";
import type { Obligation, Prisma, Submitter } from "../generated/client.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { dayIn } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { refreshObligations } from "./refresh-obligations.ts";

type Planned = Pick<Submitter, "id" | "collectionId" | "attributes">;
type Owed = Pick<Obligation, "specId" | "periodFrom" | "periodTo" | "name">;

/** Every period starts on the first of a month, so a plan holds until the month, the collection or the answers change. */
function basisOf({ collectionId, attributes }: Planned, today: string): string {
  const parts = [getCollection(collectionId).calendar, fileTypesOf(collectionId).map(({ id }) => id), attributes];
  return `${today.slice(0, 7)} ${createHash("sha256").update(JSON.stringify(parts)).digest("base64url")}`;
}

const keyOf = ({ specId, periodFrom, periodTo, name }: Owed): string => [specId, periodFrom, periodTo, name].join(" ");

function owedBetween(
  { id, collectionId, attributes }: Planned,
  from: string,
  to: string,
): Prisma.ObligationCreateManyInput[] {
  const fileTypes = fileTypesOf(collectionId).map(({ fileType }) => fileType);
  const entries = calendarOf(getCollection(collectionId), {
    answers: attributes as Attributes,
    fileTypes,
    span: { from, to },
  });
  // A file type that the agency adds is not owed for the periods before its first version.
  const versions = listSpecs().filter(({ collection }) => collection === collectionId);
  const started = entries.filter(({ fileType, period }) =>
    versions.some((spec) => spec.fileType === fileType && (spec.effective.from ?? "") <= period.to),
  );
  return started.flatMap(({ fileType, period, due }) =>
    due.map(({ on, ...terms }) => ({
      ...terms,
      ...{ submitterId: id, collectionId, specId: `${collectionId}/${fileType}` },
      ...{ periodFrom: period.from, periodTo: period.to, standardDueOn: on, dueOn: on, deadline: on },
    })),
  );
}

/** A change of the calendar moves the due dates that are still ahead, and never into the past. Returns those moved. */
async function moveDueDates(
  tx: Transaction,
  existing: Obligation[],
  owed: Prisma.ObligationCreateManyInput[],
  today: string,
): Promise<Obligation[]> {
  const dueOn = new Map(owed.map((each) => [keyOf(each), each.standardDueOn]));
  const moved: Obligation[] = [];
  for (const obligation of existing.filter(({ standardDueOn }) => standardDueOn >= today)) {
    const standardDueOn = dueOn.get(keyOf(obligation));
    if (!standardDueOn || standardDueOn < today || standardDueOn === obligation.standardDueOn) continue;
    await tx.obligation.updateMany({ where: { id: obligation.id }, data: { standardDueOn } });
    moved.push(obligation);
  }
  return moved;
}

/**
 * Gives a submitter the obligations of every period that has begun. Periods that have ended keep theirs, so that new
 * answers to the registration change only what is to come.
 */
export async function planSubmitter(
  tx: Transaction,
  submitter: Planned,
  startsOn: string,
  today: string,
): Promise<void> {
  const submitterId = submitter.id;
  await takeTurn(tx, submitterId);
  await tx.obligation.deleteMany({ where: { submitterId, periodTo: { lt: startsOn } } });
  const existing = await tx.obligation.findMany({ where: { submitterId } });
  const owed = owedBetween(submitter, startsOn, today).filter(({ periodTo }) => periodTo >= startsOn);
  const [owedKeys, existingKeys] = [new Set(owed.map(keyOf)), new Set(existing.map(keyOf))];

  const dropped = existing.filter(
    (each) => each.periodTo >= today && each.periodFrom <= today && !owedKeys.has(keyOf(each)),
  );
  await tx.obligation.deleteMany({ where: { id: { in: dropped.map(({ id }) => id) } } });
  // The periods that had ended when the last plan was made are settled, unless one that is dropped held them.
  const before = await tx.reportingPlan.findUnique({ where: { submitterId } });
  const openFrom = [`${before?.basis.slice(0, 7)}-01`, ...dropped.map(({ periodFrom }) => periodFrom)].sort()[0] ?? "";
  const settled = ({ periodTo }: Owed): boolean =>
    before !== null && periodTo >= before.startsOn && periodTo < openFrom;
  const added = owed.filter((each) => !existingKeys.has(keyOf(each)) && !settled(each));
  await tx.obligation.createMany({ data: added });
  const moved = await moveDueDates(tx, existing, owed, today);

  const plan = { startsOn, basis: basisOf(submitter, today) };
  await tx.reportingPlan.upsert({ where: { submitterId }, create: { submitterId, ...plan }, update: plan });
  const from = [...added, ...moved].map(({ periodFrom }) => periodFrom).sort()[0];
  if (from) await refreshObligations(tx, { submitterId, period: { from, to: today } });
}

/** Brings these submitters' plans up to date, and returns today's date. Whatever reads obligations calls it first. */
export async function planObligations({ db, clock }: Platform, where: Prisma.SubmitterWhereInput): Promise<string> {
  const timeZone = await agencyTimeZone(db);
  const today = dayIn(timeZone, clock.now());
  const select = { id: true, collectionId: true, attributes: true, createdAt: true, plan: true };
  for (const submitter of await db.submitter.findMany({ where, select })) {
    if (submitter.plan?.basis === basisOf(submitter, today)) continue;
    await db.$transaction(async (tx) => {
      await takeTurn(tx, submitter.id);
      const current = await tx.submitter.findUniqueOrThrow({ where: { id: submitter.id }, select });
      await planSubmitter(tx, current, current.plan?.startsOn ?? dayIn(timeZone, current.createdAt), today);
    });
  }
  return today;
}
