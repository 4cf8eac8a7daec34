import { counted, daysBetween, periodInWords } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { getCollection, specTitle } from "../agency/catalogue.ts";
import { periodOf } from "../batches/batch-view.ts";
import { overdueOn } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { lateStepsOf } from "../notices/send-late-notice.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import type { Platform } from "../platform/platform.ts";
import { listUsedCollections } from "./list-names.ts";

export interface QueueItem {
  kind: "registration" | "request" | "batch";
  id: string;
  what: string;
  detail: string;
  who: string;
  since: Date;
}

export interface Behind {
  submitter: SubmitterName;
  overdue: number;
  daysLate: number;
  /** The one that has been overdue longest, and the last step taken over its period. */
  obligationId: string;
  lastStep?: string;
}

export interface Overview {
  /** The longest waiting first. */
  queue: QueueItem[];
  /** The furthest behind first. */
  behind: Behind[];
  /** Those that have submitters, the largest first. */
  collections: { id: string; title: string }[];
}

async function queueOf({ db }: Platform): Promise<QueueItem[]> {
  const [registrations, requests, batches] = await Promise.all([
    db.registration.findMany({ where: { status: "submitted" }, omit: { entries: true } }),
    db.request.findMany({
      where: { lines: { some: { status: "asked" } } },
      include: {
        submitter: forName,
        lines: { where: { status: "asked" }, select: { label: true }, orderBy: { place: "asc" } },
      },
    }),
    db.batch.findMany({
      where: { OR: [{ status: "held", test: false }, { status: "stalled" }] },
      include: { submitter: forName, events: { orderBy: { id: "desc" }, take: 1 } },
    }),
  ]);
  const items: QueueItem[] = [
    ...registrations.map(
      ({ id, renewal, collectionId, organisationName, submittedAt, createdAt }): QueueItem => ({
        ...{ kind: "registration", id, who: organisationName, since: submittedAt ?? createdAt },
        what: renewal ? "Yearly registration" : "New registration",
        detail: getCollection(collectionId).title,
      }),
    ),
    ...requests.map(
      ({ id, kind, number, lines, submitter, updatedAt }): QueueItem => ({
        ...{ kind: "request", id, who: submitter.organisation.name, since: updatedAt },
        what: `${kind} request ${number}`,
        detail: lines.length === 1 ? (lines[0]?.label ?? "") : `${counted(lines.length, "line")} to decide`,
      }),
    ),
    ...batches.map((batch): QueueItem => {
      const period = periodOf(batch);
      return {
        ...{
          kind: "batch",
          id: batch.id,
          who: batch.submitter.organisation.name,
          since: batch.events[0]?.at ?? batch.createdAt,
        },
        what: batch.status === "held" ? "Held batch" : "Stalled check",
        detail: [specTitle(batch.specId ?? ""), period && periodInWords(period)].filter(Boolean).join(", "),
      };
    }),
  ];
  return items.sort((a, b) => Number(a.since) - Number(b.since));
}

async function behindOn({ db }: Platform, today: string): Promise<Behind[]> {
  const where = overdueOn(today);
  const groups = await db.obligation.groupBy({ by: ["submitterId"], where, _count: true, _min: { deadline: true } });
  const submitterId = { in: groups.map((group) => group.submitterId) };
  const [oldest, steps] = await Promise.all([
    db.obligation.findMany({
      where: {
        ...where,
        OR: groups.map((group) => ({ submitterId: group.submitterId, deadline: group._min.deadline ?? "" })),
      },
      select: { id: true, periodTo: true, deadline: true, submitter: forName },
      orderBy: [{ deadline: "asc" }, { id: "asc" }],
      distinct: ["submitterId"],
    }),
    db.notice.groupBy({
      by: ["submitterId", "periodTo"],
      where: { submitterId, step: { not: null } },
      _max: { step: true },
    }),
  ]);
  return oldest.map(({ id, periodTo, deadline, submitter }) => {
    const step = steps.find((each) => each.submitterId === submitter.id && each.periodTo === periodTo)?._max.step;
    return {
      submitter: nameOf(submitter),
      overdue: groups.find((group) => group.submitterId === submitter.id)?._count ?? 0,
      daysLate: daysBetween(deadline, today),
      obligationId: id,
      lastStep: step ? lateStepsOf(submitter.collectionId)[step - 1] : undefined,
    };
  });
}

/** Who is behind, and what awaits staff. */
export async function getOverview(platform: Platform, actor: Actor): Promise<Overview> {
  requirePermission(actor, "batches:read");
  const today = await planObligations(platform, {});
  const [queue, behind, collections] = await Promise.all([
    queueOf(platform),
    behindOn(platform, today),
    listUsedCollections(platform, actor),
  ]);
  return { queue, behind, collections };
}
