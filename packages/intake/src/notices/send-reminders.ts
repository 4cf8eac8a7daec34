import { addDays, dayInWords, periodInWords } from "@clearbatch/validation";
import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { specTitle } from "../agency/catalogue.ts";
import { inProgress } from "../batches/move-batch.ts";
import { overdueOn } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { expiringDays, notRenewed } from "../exceptions/granted.ts";
import type { Obligation, Prisma } from "../generated/client.ts";
import { groupBy } from "../platform/group-by.ts";
import type { Platform } from "../platform/platform.ts";
import { lapsedBy } from "../requests/line-view.ts";
import { postNotice } from "./post-notice.ts";

const dueSoonDays = 7;

const reminders = {
  "due-soon": { level: 1, headline: "Due soon", lead: "These are due by the end of" },
  overdue: { level: 2, headline: "Overdue", lead: "These were due by the end of" },
} as const;

export const owedInWords = ({ specId, name }: Obligation): string =>
  specTitle(specId) + (name === "final" ? "" : ` (${name})`);

/** One notice for each submitter, period and deadline, however many file types it covers. */
async function remind(
  platform: Platform,
  actor: Actor,
  topic: keyof typeof reminders,
  where: Prisma.ObligationWhereInput,
): Promise<void> {
  const { level, headline, lead } = reminders[topic];
  const owed = await platform.db.obligation.findMany({
    where: { ...where, reminded: { lt: level } },
    orderBy: { specId: "asc" },
  });
  for (const group of groupBy(owed, (each) =>
    [each.submitterId, each.periodFrom, each.periodTo, each.deadline].join(" "),
  )) {
    const { id, submitterId, periodFrom: from, periodTo: to, deadline } = group[0];
    await change(platform, actor, async (current) => {
      const still = await current.tx.obligation.updateManyAndReturn({
        where: { ...where, id: { in: group.map((each) => each.id) }, deadline, reminded: { lt: level } },
        data: { reminded: level },
      });
      if (still.length === 0) return;
      await postNotice(platform, current, {
        ...{ submitterId, topic, key: `${topic} ${id} ${deadline}`, path: `/obligations/${id}` },
        subject: `${headline}: data for ${periodInWords({ from, to })}`,
        text: `${lead} ${dayInWords(deadline)}: ${still.map(owedInWords).sort().join(", ")}. You can send them, ask for more time, or declare that there is no data.`,
      });
    });
  }
}

async function remindOfExpiry(platform: Platform, actor: Actor, today: string): Promise<void> {
  const soon = addDays(today, expiringDays);
  const lines = await platform.db.requestLine.findMany({
    where: {
      status: "approved",
      reminded: false,
      to: { gte: today },
      request: notRenewed,
    },
    include: { request: { select: { submitterId: true, number: true } } },
    orderBy: { place: "asc" },
  });
  const ending = lines.filter((line) => line.to <= soon || lapsedBy(line, soon));
  for (const group of groupBy(ending, ({ requestId, to }) => `${requestId} ${to}`)) {
    const { id, requestId, request, to, specId } = group[0];
    const when = to <= soon ? `after ${dayInWords(to)}` : "with this version of the guide";
    await change(platform, actor, async (current) => {
      await current.tx.requestLine.updateMany({
        where: { id: { in: group.map((line) => line.id) } },
        data: { reminded: true },
      });
      await postNotice(platform, current, {
        ...{ submitterId: request.submitterId, topic: "expiring", key: `expiring ${id}` },
        subject: `Expiring: the exceptions of request ${request.number}`,
        text: `For ${specTitle(specId)}, these end ${when}: ${group.map(({ label }) => label).join(", ")}. If you still need them, follow the link to renew them.`,
        path: `/requests/new?renews=${requestId}`,
      });
    });
  }
}

/** Keeps the calendar up to date, and tells of what is due soon, overdue or expiring. Safe to call at any time. */
export async function sendReminders(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const today = await planObligations(platform, {});
  const dueSoon = { open: true, periodTo: { lt: today }, deadline: { gte: today, lte: addDays(today, dueSoonDays) } };
  await remind(platform, actor, "due-soon", { ...dueSoon, progress: { not: "checking" } });
  // Where only the header tells the period, a file that is not read yet may be the one that is owed.
  const unread = { status: { in: [...inProgress, "stalled" as const] }, periodTo: null, test: false };
  await remind(platform, actor, "overdue", { ...overdueOn(today), submitter: { batches: { none: unread } } });
  await remindOfExpiry(platform, actor, today);
}
