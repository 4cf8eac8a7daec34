import type { Period } from "@clearbatch/validation";
import { specTitle } from "../agency/catalogue.ts";
import type { Obligation, Prisma } from "../generated/client.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";

/** The most pressing first. */
export const obligationStates = [
  "late",
  "failed",
  "held",
  "partial",
  "checking",
  "due",
  "extended",
  "passed",
  "upcoming",
  "accepted",
  "noData",
  "exempt",
] as const;

export type ObligationState = (typeof obligationStates)[number];

export interface ObligationView {
  id: string;
  submitter: SubmitterName;
  spec: { id: string; title: string };
  period: Period;
  /** The due date's name, which tells apart those of one period. */
  name: string;
  /** The share of the period's records that is owed, in percent. */
  share?: number;
  state: ObligationState;
  /** Whether anything is still owed, and whether it is past its deadline. */
  open: boolean;
  overdue: boolean;
  standardDueOn: string;
  /** After any extension. */
  dueOn: string;
  /** After any correction window too. */
  deadline: string;
  correctBy?: string;
  metOn?: string;
  metLate: boolean;
  noDataReason?: string;
  batchId?: string;
}

export type Standing = Pick<Obligation, "progress" | "open" | "deadline" | "dueOn" | "standardDueOn" | "periodTo">;

/** A file that is still being checked may yet prove to have been on time. */
export const isOverdue = ({ open, deadline, progress }: Standing, today: string): boolean =>
  open && deadline < today && progress !== "checking";

export const overdueOn = (today: string): Prisma.ObligationWhereInput => ({
  open: true,
  deadline: { lt: today },
  progress: { not: "checking" },
});

export function stateOf(obligation: Standing, today: string): ObligationState {
  const { progress, dueOn, standardDueOn, periodTo } = obligation;
  if (progress !== "failed" && isOverdue(obligation, today)) return "late";
  if (progress !== "nothing") return progress;
  if (dueOn > standardDueOn) return "extended";
  return periodTo < today ? "due" : "upcoming";
}

export const withSubmitter = { submitter: forName } satisfies Prisma.ObligationInclude;

export function obligationView(
  row: Prisma.ObligationGetPayload<{ include: typeof withSubmitter }>,
  today: string,
): ObligationView {
  const { id, name, open, standardDueOn, dueOn, deadline } = row;
  return {
    ...{ id, name, open, standardDueOn, dueOn, deadline },
    submitter: nameOf(row.submitter),
    spec: { id: row.specId, title: specTitle(row.specId) },
    period: { from: row.periodFrom, to: row.periodTo },
    share: row.share ?? undefined,
    state: stateOf(row, today),
    overdue: isOverdue(row, today),
    correctBy: row.correctBy ?? undefined,
    metOn: row.metOn ?? undefined,
    metLate: row.metOn !== null && row.metOn > deadline,
    noDataReason: (row.progress === "noData" && row.noDataReason) || undefined,
    batchId: row.batchId ?? undefined,
  };
}

export const stateLabels: Record<ObligationState, string> = {
  late: "Late",
  failed: "Failed",
  held: "Held",
  partial: "Partly sent",
  checking: "Checking",
  due: "Due",
  extended: "Extended",
  passed: "Passed",
  upcoming: "Not yet due",
  accepted: "Accepted",
  noData: "No data",
  exempt: "Exempt",
};
