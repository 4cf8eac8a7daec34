import { addDays, type Period } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { type ObligationView, obligationView } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import { groupBy } from "../platform/group-by.ts";
import { calendarDay, reference } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export const reportFilter = z.object({
  collection: reference.describe("A collection's id."),
  from: calendarDay.optional().describe("Periods that end on or after this day. A year before `to`, unless given."),
  to: calendarDay.optional().describe("Periods that end on or before this day. Today, unless given."),
});

/** The first five add up to all that a submitter owed. */
const tallies = {
  "On time": ({ metOn, metLate }) => metOn !== undefined && !metLate,
  "Sent late": ({ metLate }) => metLate,
  Overdue: ({ overdue }) => overdue,
  "Still in time": ({ open, overdue }) => open && !overdue,
  Exempt: ({ open, metOn }) => !open && metOn === undefined,
  Extended: ({ dueOn, standardDueOn }) => dueOn > standardDueOn,
  "No data": ({ state }) => state === "noData",
} satisfies Record<string, (obligation: ObligationView) => boolean>;

export interface ComplianceReport {
  collection: { id: string; title: string };
  span: Period;
  today: string;
  /** Each has the same figures in the same order, by their headings. */
  rows: { submitter: SubmitterName; figures: Record<string, number> }[];
  obligations: ObligationView[];
}

/** How each of a collection's submitters has met its obligations. */
export async function getComplianceReport(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof reportFilter>,
): Promise<ComplianceReport> {
  requirePermission(actor, "batches:read");
  const { db } = platform;
  const filter = parseInput(reportFilter, input);
  const { id: collectionId, title } = getCollection(filter.collection);
  const today = await planObligations(platform, { collectionId });
  const { to = today, from = addDays(to, -364) } = filter;
  const periodTo = { gte: from, lte: to };
  const [submitters, owed, notices] = await Promise.all([
    db.submitter.findMany({
      where: { collectionId },
      ...forName,
      orderBy: [{ organisation: { name: "asc" } }, { code: "asc" }],
    }),
    db.obligation.findMany({
      where: { collectionId, periodTo },
      orderBy: [{ periodTo: "asc" }, { specId: "asc" }, { standardDueOn: "asc" }],
    }),
    db.notice.groupBy({ by: ["submitterId"], where: { submitter: { collectionId }, periodTo }, _count: true }),
  ]);
  const bySubmitter = new Map(groupBy(owed, ({ submitterId }) => submitterId).map((own) => [own[0].submitterId, own]));
  const each = submitters.map((submitter) => {
    const own = (bySubmitter.get(submitter.id) ?? []).map((row) => obligationView({ ...row, submitter }, today));
    const figures = {
      Owed: own.length,
      ...Object.fromEntries(Object.entries(tallies).map(([heading, test]) => [heading, own.filter(test).length])),
      Notices: notices.find(({ submitterId }) => submitterId === submitter.id)?._count ?? 0,
    };
    return { row: { submitter: nameOf(submitter), figures }, own };
  });
  return {
    collection: { id: collectionId, title },
    span: { from, to },
    today,
    rows: each.map(({ row }) => row),
    obligations: each.flatMap(({ own }) => own),
  };
}
