import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import type { Notice, Prisma } from "../generated/client.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import { calendarDay, type Paged, pageOf, paging, reference, slice } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export const noticeFilter = z.object({
  submitterId: reference.optional(),
  topic: reference.optional(),
  /** Only the notices of lateness for the period that ends on this day. */
  periodTo: calendarDay.optional(),
  ...paging,
});

export type NoticeView = Omit<Notice, "key" | "submitterId"> & { submitter: SubmitterName };

/** The notices that the actor may see, newest first. */
export async function listNotices(
  { db }: Platform,
  actor: Actor,
  input: z.input<typeof noticeFilter> = {},
): Promise<Paged & { notices: NoticeView[] }> {
  const { submitterId, topic, periodTo, ...page } = parseInput(noticeFilter, input);
  const where: Prisma.NoticeWhereInput = { submitterId, topic, periodTo, submitter: within(actor, "batches:read") };
  const [total, rows] = await Promise.all([
    db.notice.count({ where }),
    db.notice.findMany({
      where,
      omit: { key: true, submitterId: true },
      include: { submitter: forName },
      orderBy: [{ createdAt: "desc" }, { id: "desc" }],
      ...slice(page),
    }),
  ]);
  return { notices: rows.map((row) => ({ ...row, submitter: nameOf(row.submitter) })), ...pageOf(total, page) };
}
