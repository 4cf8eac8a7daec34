import type { Collection, Period } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { getCollection } from "../agency/catalogue.ts";
import { type BatchView, forView, viewOf } from "../batches/batch-view.ts";
import { listObligations } from "../calendar/list-obligations.ts";
import { lockedMessage, lockOn } from "../calendar/locks.ts";
import type { ObligationView } from "../calendar/obligation-view.ts";
import { requireObligations } from "../calendar/require-obligations.ts";
import { listNotices, type NoticeView } from "../notices/list-notices.ts";
import { lateStepsOf } from "../notices/send-late-notice.ts";
import { nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import type { Platform } from "../platform/platform.ts";
import { type RequestView, requestView, withLines } from "../requests/request-view.ts";

export interface PeriodDetails {
  today: string;
  submitter: SubmitterName;
  collection: Collection;
  period: Period;
  obligations: ObligationView[];
  batches: BatchView[];
  requests: RequestView[];
  lateNotices: NoticeView[];
  /** The next step against lateness, while something is overdue and a step remains. */
  nextStep?: { step: number; name: string };
  locked?: string;
}

/** All that one submitter owes and has done for the period of one of its obligations. */
export async function getPeriod(platform: Platform, actor: Actor, obligationId: string): Promise<PeriodDetails> {
  const { db } = platform;
  const [{ submitter, submitterId, collectionId, periodFrom: from, periodTo: to }] = await requireObligations(
    platform,
    actor,
    "batches:read",
    [obligationId],
  );
  const [today, { obligations }, batches, requests, { notices }, lock] = await Promise.all([
    agencyToday(platform),
    listObligations(platform, actor, { submitter: submitterId, from: to, to, perPage: 200 }),
    db.batch.findMany({
      where: { submitterId, test: false, periodFrom: { lte: to }, periodTo: { gte: from } },
      include: forView,
      orderBy: [{ createdAt: "desc" }, { id: "desc" }],
      take: 100,
    }),
    db.request.findMany({
      where: {
        submitterId,
        lines: { some: { kind: { in: ["extension", "exemption", "fileType"] }, from: { lte: to }, to: { gte: to } } },
      },
      include: withLines,
      orderBy: { createdAt: "desc" },
    }),
    listNotices(platform, actor, { submitterId, periodTo: to }),
    lockOn(db, collectionId, [to]),
  ]);
  const name = obligations.some(({ overdue }) => overdue) ? lateStepsOf(collectionId)[notices.length] : undefined;
  return {
    ...{ today, obligations, period: { from, to }, lateNotices: notices },
    submitter: nameOf(submitter),
    collection: getCollection(collectionId),
    batches: batches.map(viewOf),
    requests: requests.map((request) => requestView(request, today)),
    nextStep: name ? { step: notices.length + 1, name } : undefined,
    locked: lock ? lockedMessage(lock) : undefined,
  };
}
