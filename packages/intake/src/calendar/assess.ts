import { addDays, type Period } from "@clearbatch/validation";
import type { Obligation } from "../generated/client.ts";
import type { Progress } from "../generated/enums.ts";

/** A production batch, as the calendar sees it. Days are in the agency's time zone. */
export interface Sent {
  id: string;
  period: Period;
  part: number;
  parts: number;
  records: number;
  receivedOn: string;
  verdict: "pending" | "rejected" | "failed" | "held" | "passed";
  replaced: boolean;
  failedOn?: string;
  acceptedOn?: string;
}

export interface Terms extends Pick<Obligation, "needs" | "share" | "dueOn" | "noDataOn"> {
  period: Period;
  exempt: boolean;
  correctionDays: number[];
}

export type Assessment = Pick<Obligation, "deadline" | "correctBy" | "progress" | "open" | "metOn" | "batchId">;

const sameDelivery = (a: Sent, b: Sent): boolean =>
  a.parts === b.parts && a.period.from === b.period.from && a.period.to === b.period.to;

/** Whether deliveries that have all their parts leave no day of the period out. */
function covers(batches: Sent[], period: Period): boolean {
  const whole = batches.filter(
    (batch) =>
      new Set(batches.filter((other) => sameDelivery(batch, other)).map(({ part }) => part)).size >= batch.parts,
  );
  let next = period.from;
  for (const { from, to } of whole.map((batch) => batch.period).sort((a, b) => a.from.localeCompare(b.from))) {
    if (from <= next && to >= next) next = to >= period.to ? addDays(period.to, 1) : addDays(to, 1);
  }
  return next > period.to;
}

const passes = ({ verdict }: Sent): boolean => verdict === "passed" || verdict === "held";

/** The day on which the terms were first met, if the data that stands still meets them. */
function dayMet({ needs, share, period }: Terms, sent: Sent[]): string | undefined {
  const dayOf = (batch: Sent): string | undefined => {
    if (needs === "acceptance") return batch.acceptedOn;
    return passes(batch) || (needs === "file" && batch.verdict === "failed") ? batch.receivedOn : undefined;
  };
  const counting = sent.filter(dayOf);
  const standing = counting.filter(({ replaced }) => !replaced);
  if (!covers(standing, period)) return undefined;

  // How many records a period has is known only from those sent, so late ones can undo a share that was met.
  const recordsIn = (batches: Sent[]): number => batches.reduce((sum, { records }) => sum + records, 0);
  const owed = ((share ?? 0) * recordsIn(standing)) / 100;
  return [...new Set(counting.flatMap((batch) => dayOf(batch) ?? []))].sort().find((day) => {
    const byThen = counting.filter((batch) => (dayOf(batch) ?? day) <= day);
    return covers(byThen, period) && recordsIn(byThen) >= owed;
  });
}

/** Each failure opens the next correction window. It moves the deadline only if the failed file itself was on time. */
function windowsOf({ dueOn, correctionDays, needs }: Terms, sent: Sent[]): { deadline: string; correctBy?: string } {
  let deadline = dueOn;
  let correctBy: string | undefined;
  const failures = new Map<string, number>();
  for (const { failedOn, receivedOn, part, period } of needs === "file" ? [] : sent) {
    if (!failedOn || correctionDays.length === 0) continue;
    const file = `${period.from} ${part}`;
    const earlier = failures.get(file) ?? 0;
    failures.set(file, earlier + 1);
    const days = correctionDays[earlier];
    correctBy = days === undefined ? undefined : addDays(failedOn, days);
    const end = correctBy ?? failedOn;
    if (receivedOn <= deadline) deadline = end > dueOn ? end : dueOn;
  }
  return { deadline, correctBy: correctBy && correctBy < deadline ? deadline : correctBy };
}

function progressOf({ exempt, noDataOn, period }: Terms, standing: Sent[]): Progress {
  const any = (verdict: Sent["verdict"]): boolean => standing.some((batch) => batch.verdict === verdict);
  if (
    covers(
      standing.filter(({ acceptedOn }) => acceptedOn),
      period,
    )
  )
    return "accepted";
  if (covers(standing.filter(passes), period)) return any("held") ? "held" : "passed";
  if (exempt) return "exempt";
  if (noDataOn) return "noData";
  if (any("pending")) return "checking";
  if (any("failed") || standing.at(-1)?.verdict === "rejected") return "failed";
  return standing.some(passes) ? "partial" : "nothing";
}

/** Where an obligation stands, given the batches that touch its period in their order of receipt. */
export function assess(terms: Terms, sent: Sent[]): Assessment {
  const standing = sent.filter(({ replaced }) => !replaced);
  const progress = progressOf(terms, standing);
  const metOn = dayMet(terms, sent) ?? (progress === "noData" ? terms.noDataOn : null);
  const { deadline, correctBy } = windowsOf(terms, sent);
  const latestFailure = standing.findLast(({ verdict }) => verdict === "failed" || verdict === "rejected");
  return {
    progress,
    metOn,
    deadline,
    open: !metOn && !terms.exempt,
    correctBy: (progress === "failed" && correctBy) || null,
    batchId: ((progress === "failed" && latestFailure) || standing.findLast(passes) || standing.at(-1))?.id ?? null,
  };
}
