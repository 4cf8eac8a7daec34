import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import type { Prisma } from "../generated/client.ts";
import { type Paged, pageOf, paging, reference, slice } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { awaitingSubmitter } from "./line-view.ts";
import { type RequestView, requestView, withLines } from "./request-view.ts";

export const requestFilter = z.object({
  submitterId: reference.optional(),
  awaits: z.enum(["agency", "submitter"]).optional(),
  ...paging,
});

/** The requests that the actor may see: the latest first, or the longest waiting where `awaits` is given. */
export async function listRequests(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof requestFilter> = {},
): Promise<Paged & { requests: RequestView[] }> {
  const { submitterId, awaits, ...page } = parseInput(requestFilter, input);
  const where: Prisma.RequestWhereInput = { submitterId, submitter: within(actor, "batches:read") };
  if (awaits) where.lines = { some: { status: { in: awaits === "agency" ? ["asked"] : awaitingSubmitter } } };
  const [today, total, rows] = await Promise.all([
    agencyToday(platform),
    platform.db.request.count({ where }),
    platform.db.request.findMany({
      where,
      include: withLines,
      orderBy: [{ updatedAt: awaits ? "asc" : "desc" }, { id: "asc" }],
      ...slice(page),
    }),
  ]);
  return { requests: rows.map((row) => requestView(row, today)), ...pageOf(total, page) };
}
