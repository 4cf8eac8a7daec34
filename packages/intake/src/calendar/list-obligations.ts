import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import type { Prisma } from "../generated/client.ts";
import { calendarDay, type Paged, pageOf, paging, reference, slice } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { type ObligationView, obligationView, overdueOn, withSubmitter } from "./obligation-view.ts";
import { planObligations } from "./plan-obligations.ts";

export const obligationFilter = z.object({
  submitter: reference.optional().describe("A submitter's code or id."),
  collection: reference.optional().describe("A collection's id."),
  only: z.enum(["open", "overdue"]).optional().describe("`open` is all that is still owed."),
  from: calendarDay.optional().describe("Periods that end on or after this day."),
  to: calendarDay.optional().describe("Periods that end on or before this day."),
  ...paging,
});

/** The obligations that the actor may see: what is owed by its deadline, and otherwise the latest period first. */
export async function listObligations(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof obligationFilter> = {},
): Promise<Paged & { obligations: ObligationView[] }> {
  const filter = parseInput(obligationFilter, input);
  const submitter: Prisma.SubmitterWhereInput = { ...within(actor, "batches:read"), collectionId: filter.collection };
  if (filter.submitter) submitter.OR = [{ id: filter.submitter }, { code: filter.submitter }];
  const today = await planObligations(platform, submitter);
  const narrowed = { open: { open: true }, overdue: overdueOn(today), all: {} }[filter.only ?? "all"];
  const where = { submitter, periodTo: { gte: filter.from, lte: filter.to }, ...narrowed };
  const [total, rows] = await Promise.all([
    platform.db.obligation.count({ where }),
    platform.db.obligation.findMany({
      where,
      include: withSubmitter,
      orderBy: [
        filter.only ? { deadline: "asc" } : { periodTo: "desc" },
        { specId: "asc" },
        { standardDueOn: "asc" },
        { id: "asc" },
      ],
      ...slice(filter),
    }),
  ]);
  return { obligations: rows.map((row) => obligationView(row, today)), ...pageOf(total, filter) };
}
