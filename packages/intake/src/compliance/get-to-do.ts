import { addDays } from "@clearbatch/validation";
import { type Actor, within } from "../access/actor.ts";
import { type Obstacle, weighAcceptance } from "../batches/acceptance.ts";
import { type BatchView, forView, viewOf } from "../batches/batch-view.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import { listObligations } from "../calendar/list-obligations.ts";
import type { ObligationView } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { expiringDays, notRenewed } from "../exceptions/granted.ts";
import type { SubmitterName } from "../organisations/submitter-view.ts";
import { hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { listRequests } from "../requests/list-requests.ts";
import { type RequestView, requestView, withLines } from "../requests/request-view.ts";
import { listSubmitterNames } from "./list-names.ts";

export interface ToDo {
  today: string;
  submitters: SubmitterName[];
  /** All that is still owed, by its deadline. */
  owed: ObligationView[];
  /** Recent failures and rejections that nothing has followed. */
  failed: BatchView[];
  /** Batches that have passed, and lack something that only the submitter can give. */
  waiting: (BatchView & { obstacle: Obstacle })[];
  toAnswer: RequestView[];
  /** Requests whose exceptions end soon or have just ended, and are not being renewed. */
  toRenew: RequestView[];
}

const recently = hours(24 * 90);

/**
 * A file that was rejected for its name has no file type or period, so any later file follows it. One whose passing
 * months were taken is followed by a file for any of its months.
 */
function isFollowed(batch: BatchRow, newer: BatchRow[]): boolean {
  const isCut = newer.some(({ cutFromId }) => cutFromId === batch.id);
  const isWithin = ({ periodTo: end }: BatchRow): boolean =>
    end !== null && end >= (batch.periodFrom ?? "") && end <= (batch.periodTo ?? "");
  return newer.some(
    (other) =>
      other.cutFromId !== batch.id &&
      other.submitterId === batch.submitterId &&
      (batch.status === "rejected" || other.status !== "rejected") &&
      (["specId", "part"] as const).every((key) => batch[key] === null || other[key] === batch[key]) &&
      (batch.periodTo === null || other.periodTo === batch.periodTo || (isCut && isWithin(other))) &&
      (batch.test || !other.test),
  );
}

/** What the actor's submitters have to do now. */
export async function getToDo(platform: Platform, actor: Actor): Promise<ToDo> {
  const { db, clock } = platform;
  const submitter = within(actor, "batches:read");
  const today = await planObligations(platform, submitter);
  const batches = { include: forView, orderBy: [{ createdAt: "desc" as const }, { id: "desc" as const }] };
  const ending = { gte: addDays(today, -expiringDays), lte: addDays(today, expiringDays) };
  const [submitters, { obligations }, recent, unaccepted, { requests }, expiring] = await Promise.all([
    listSubmitterNames(platform, actor),
    listObligations(platform, actor, { only: "open", perPage: 200 }),
    db.batch.findMany({
      where: { submitter, status: { not: "receiving" }, createdAt: { gt: new Date(Number(clock.now()) - recently) } },
      ...batches,
      take: 200,
    }),
    db.batch.findMany({
      where: {
        submitter,
        test: false,
        acceptedAt: null,
        status: { notIn: ["receiving", "failed", "held", "rejected", "replaced"] },
        judgementId: { not: null },
      },
      ...batches,
      take: 50,
    }),
    listRequests(platform, actor, { awaits: "submitter" }),
    db.request.findMany({
      where: { submitter, ...notRenewed, lines: { some: { status: "approved", to: ending } } },
      include: withLines,
    }),
  ]);

  const waiting: ToDo["waiting"] = [];
  for (const batch of unaccepted) {
    const { obstacle } = await weighAcceptance(db, batch);
    if (obstacle && !["repeat", "within", "locked", "parts"].includes(obstacle))
      waiting.push({ ...viewOf(batch), obstacle });
  }
  const failed = recent.filter(
    (batch, at) => ["failed", "rejected"].includes(batch.status) && !isFollowed(batch, recent.slice(0, at)),
  );
  return {
    ...{ today, waiting, owed: obligations, toAnswer: requests },
    submitters,
    failed: failed.map(viewOf),
    toRenew: expiring.map((request) => requestView(request, today)),
  };
}
