import type { Collection } from "@clearbatch/validation";
import { coversEarlier } from "@clearbatch/warehouse";
import { getCollection, getSpec } from "../agency/catalogue.ts";
import { lockOn } from "../calendar/locks.ts";
import type { Batch } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { findOwed } from "../history/owed.ts";
import type { Transaction } from "../platform/database.ts";
import { inProgress } from "./move-batch.ts";

/** Why a batch that has passed is not accepted yet. */
export type Obstacle = "test" | "repeat" | "within" | "parts" | "history" | "certification" | "locked" | "reason";

export interface Acceptance {
  obstacle?: Obstacle;
  /** The batch, or the latest for each part of its delivery. */
  members: Batch[];
  /** The earlier batches that they take the place of. */
  superseded: Batch[];
}

/** A batch in one of these has no verdict, or has no more say in its period. */
export const outOfPlay: BatchStatus[] = ["receiving", ...inProgress, "stalled", "rejected", "replaced"];

/** Whether a status is that of sound data: passed, or any that follows from it. */
export const isSound = (status: BatchStatus): boolean => ![...outOfPlay, "failed", "held"].includes(status);

/** Where a batch stands when the submitter has nothing more to do for it. */
const isReady = ({ workflow }: Collection, status: BatchStatus): boolean =>
  status === "accepted" ||
  (isSound(status) && !((workflow.certification || workflow.reviewDays !== undefined) && status === "passed"));

/** Where records load one by one, or there are no periods, each file adds to those before it. */
export const filesAddUp = ({ workflow, calendar }: Collection): boolean =>
  workflow.acceptance === "record" || calendar.length === 0;

export const cameBefore = (a: Batch, b: Batch): boolean =>
  (Number(a.receivedAt) - Number(b.receivedAt) || a.id.localeCompare(b.id)) < 0;

/** Staff may accept a file whole after some of its months were taken on their own. */
const givesWay = (rival: Batch, member: Batch): boolean => cameBefore(rival, member) || rival.cutFromId === member.id;

export const inOneDelivery = (a: Batch, b: Batch): boolean =>
  a.periodFrom === b.periodFrom && a.periodTo === b.periodTo && (a.parts ?? 1) === (b.parts ?? 1);

/** The other production batches in play whose periods lie within this one's, in their order of receipt. */
export async function rivalsOf(
  tx: Transaction,
  { id, submitterId, specId, periodFrom, periodTo, amends }: Batch,
): Promise<Batch[]> {
  if (!periodFrom || !periodTo || amends) return [];
  return tx.batch.findMany({
    where: {
      ...{ submitterId, specId, test: false, amends: false, id: { not: id }, status: { notIn: outOfPlay } },
      ...{ periodFrom: { gte: periodFrom }, periodTo: { lte: periodTo } },
    },
    orderBy: [{ receivedAt: "asc" }, { id: "asc" }],
  });
}

/** A batch cannot take the place of part of a longer one, and beside it would count its records twice. */
async function liesWithinAccepted(
  tx: Transaction,
  { submitterId, specId, periodFrom, periodTo, amends }: Batch,
): Promise<boolean> {
  if (!periodFrom || !periodTo || amends) return false;
  const around = { periodFrom: { lte: periodFrom }, periodTo: { gte: periodTo }, NOT: { periodFrom, periodTo } };
  return (await tx.batch.count({ where: { submitterId, specId, status: "accepted", amends: false, ...around } })) > 0;
}

/** With no other batch to compare with, history can say nothing against a delivery, so it need not wait. */
async function awaitsHistory(
  tx: Transaction,
  submitterId: string,
  members: Batch[],
  superseded: Batch[],
): Promise<boolean> {
  const owed = await findOwed(tx, submitterId);
  if (!owed.some(({ id, compared }) => !compared && members.some((member) => member.id === id))) return false;
  // Earlier periods that a full replacement must cover are compared with it before they give way.
  const unread = superseded.filter(
    ({ specId, periodTo }) => periodTo === members[0]?.periodTo || !specId || !coversEarlier(getSpec(specId)),
  );
  const id = { notIn: [...members, ...unread].map((batch) => batch.id) };
  return (
    (await tx.batch.count({ where: { submitterId, id, test: false, status: { notIn: [...outOfPlay, "failed"] } } })) > 0
  );
}

/** What accepting a sound batch would do, or what stands in its way. Staff need no certification and give their own reason. */
export async function weighAcceptance(
  tx: Transaction,
  batch: Batch & { submitter: { collectionId: string } },
  { byStaff = false } = {},
): Promise<Acceptance> {
  const collection = getCollection(batch.submitter.collectionId);
  const rivals = await rivalsOf(tx, batch);
  const parts = batch.parts ?? 1;
  const latestPart = (number: number): Batch[] => {
    if (number === (batch.part ?? 1)) return [batch];
    return rivals.filter((rival) => inOneDelivery(rival, batch) && rival.part === number).slice(-1);
  };
  const members = parts > 1 ? Array.from({ length: parts }, (_, index) => latestPart(index + 1)).flat() : [batch];
  const superseded = filesAddUp(collection)
    ? []
    : rivals.filter((rival) => !members.includes(rival) && members.some((member) => givesWay(rival, member)));

  async function obstacle(): Promise<Obstacle | undefined> {
    if (batch.test) return "test";
    if (!byStaff && rivals.some(({ acceptedAt, contentDigest }) => acceptedAt && contentDigest === batch.contentDigest))
      return "repeat";
    if (!byStaff && !filesAddUp(collection) && (await liesWithinAccepted(tx, batch))) return "within";
    if (members.length < parts || !members.every(({ status }) => isSound(status))) return "parts";
    if (!byStaff && (await awaitsHistory(tx, batch.submitterId, members, superseded))) return "history";
    if (!byStaff && !members.every(({ status }) => isReady(collection, status))) return "certification";
    if (
      await lockOn(
        tx,
        collection.id,
        [batch, ...superseded].flatMap(({ periodTo }) => periodTo ?? []),
      )
    )
      return "locked";
    const explained = byStaff || members.some(({ replaceReason, acceptedAt }) => replaceReason && !acceptedAt);
    return superseded.some(({ acceptedAt }) => acceptedAt) && !explained ? "reason" : undefined;
  }
  return { members, superseded, obstacle: await obstacle() };
}
