import { tablesXlsx } from "@clearbatch/reports";
import { daysBetween } from "@clearbatch/validation";
import type { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { type ObligationView, stateLabels } from "../calendar/obligation-view.ts";
import type { Platform } from "../platform/platform.ts";
import { getComplianceReport, type reportFilter } from "./get-compliance-report.ts";

const who = [
  { heading: "Submitter", width: 40 },
  { heading: "Code", width: 12 },
];

const narrow = (heading: string): { heading: string; width: number } => ({ heading, width: 17 });

function cellsOf(obligation: ObligationView, today: string): (string | number | undefined)[] {
  const { submitter, spec, period, name, standardDueOn, deadline, state, metOn, metLate, overdue } = obligation;
  const daysLate = metLate || overdue ? daysBetween(deadline, metOn ?? today) : undefined;
  return [
    submitter.name,
    submitter.code,
    spec.title,
    period.from,
    period.to,
    name,
    standardDueOn,
    deadline,
    stateLabels[state],
    metOn,
    daysLate,
  ];
}

/** The compliance report as a workbook: a row for each submitter, and a row for each obligation. */
export async function downloadComplianceReport(
  platform: Platform,
  actor: Actor,
  filter: z.input<typeof reportFilter>,
): Promise<{ fileName: string; content: AsyncIterable<Uint8Array> }> {
  const { collection, span, today, rows, obligations } = await getComplianceReport(platform, actor, filter);
  const headings = [
    "Period from",
    "Period to",
    "Due date",
    "Standard due day",
    "Deadline",
    "Status",
    "Met on",
    "Days late",
  ];
  const content = tablesXlsx([
    {
      name: `Submitters on ${today}`,
      columns: [...who, ...Object.keys(rows[0]?.figures ?? {}).map(narrow)],
      batches: [rows.map(({ submitter, figures }) => [submitter.name, submitter.code, ...Object.values(figures)])],
    },
    {
      name: "Obligations",
      columns: [...who, { heading: "File type", width: 30 }, ...headings.map(narrow)],
      batches: [obligations.map((obligation) => cellsOf(obligation, today))],
    },
  ]);
  return { fileName: `compliance-${collection.id}-${span.from}-to-${span.to}.xlsx`, content };
}
