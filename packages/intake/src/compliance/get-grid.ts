import type { Period } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { specTitle } from "../agency/catalogue.ts";
import { isOverdue, type ObligationState, obligationStates, stateOf } from "../calendar/obligation-view.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import { groupBy } from "../platform/group-by.ts";
import { calendarDay, type Paged, pageOf, paging, reference, slice } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const periodsShown = 6;

export const gridFilter = z.object({
  collection: reference.optional(),
  spec: reference.optional(),
  state: z.enum(obligationStates).optional(),
  search: reference.trim().optional(),
  /** The end of the last period to show. */
  until: calendarDay.optional(),
  ...paging,
});

export interface GridCell {
  obligationId: string;
  state: ObligationState;
  overdue: boolean;
  metLate: boolean;
}

export interface GridRow {
  submitter: SubmitterName;
  /** One cell for each of the grid's periods, absent where nothing is owed. */
  fileTypes: { title: string; cells: (GridCell | undefined)[] }[];
}

export interface Grid extends Paged {
  periods: Period[];
  /** The values of `until` that show the neighbouring periods, where there are any. */
  earlier?: string;
  later?: string;
  /** Cells in each state, before the filter on state. */
  counts: Partial<Record<ObligationState, number>>;
  rows: GridRow[];
}

/** One collection's submitters by period and file type. A period is named by its end, so schedules can be mixed. */
export async function getGrid(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof gridFilter> & { collection: string },
): Promise<Grid> {
  requirePermission(actor, "batches:read");
  const { db } = platform;
  const {
    collection: collectionId,
    spec: specId,
    state,
    search = "",
    until = "9999",
    ...page
  } = parseInput(gridFilter, input);
  const today = await planObligations(platform, { collectionId });

  const ends = await db.obligation.groupBy({
    by: ["periodTo"],
    where: { collectionId, specId },
    _max: { periodFrom: true },
    orderBy: { periodTo: "asc" },
  });
  const reach = ends.filter(({ periodTo }) => periodTo <= until).length;
  const start = Math.max(reach - periodsShown, 0);
  const periods = ends
    .slice(start, reach)
    .map(({ periodTo, _max }) => ({ from: _max.periodFrom ?? periodTo, to: periodTo }));

  const [submitters, obligations] = await Promise.all([
    db.submitter.findMany({
      where: { collectionId },
      ...forName,
      orderBy: [{ organisation: { name: "asc" } }, { code: "asc" }],
    }),
    db.obligation.findMany({
      where: { collectionId, specId, periodTo: { in: periods.map(({ to }) => to) } },
      select: {
        ...{ id: true, submitterId: true, specId: true, periodTo: true, progress: true, open: true },
        ...{ standardDueOn: true, dueOn: true, deadline: true, metOn: true },
      },
    }),
  ]);
  const bySubmitter = new Map(
    groupBy(obligations, ({ submitterId }) => submitterId).map((own) => [own[0].submitterId, own]),
  );
  const counts: Grid["counts"] = {};

  /** Where a period has several due dates, the most pressing speaks for it. */
  function cellOf(owed: typeof obligations): GridCell | undefined {
    const [worst] = owed
      .map((each) => ({ obligationId: each.id, state: stateOf(each, today), overdue: isOverdue(each, today) }))
      .sort(
        (a, b) =>
          obligationStates.indexOf(a.state) - obligationStates.indexOf(b.state) ||
          Number(b.overdue) - Number(a.overdue),
      );
    if (!worst) return undefined;
    counts[worst.state] = (counts[worst.state] ?? 0) + 1;
    return { ...worst, metLate: owed.some(({ metOn, deadline }) => metOn !== null && metOn > deadline) };
  }

  const rows = submitters
    .map(nameOf)
    .filter(({ name, code }) => `${name} ${code}`.toLowerCase().includes(search.toLowerCase()))
    .flatMap((submitter): GridRow[] => {
      const fileTypes = groupBy(bySubmitter.get(submitter.id) ?? [], (each) => each.specId)
        .map((owed) => ({
          title: specTitle(owed[0].specId),
          cells: periods.map(({ to }) => cellOf(owed.filter(({ periodTo }) => periodTo === to))),
        }))
        .filter(({ cells }) => !state || cells.some((cell) => cell?.state === state))
        .sort((a, b) => a.title.localeCompare(b.title));
      return fileTypes.length > 0 || !(state || specId) ? [{ submitter, fileTypes }] : [];
    });
  const { skip, take } = slice(page);
  return {
    ...{ periods, counts, ...pageOf(rows.length, page) },
    earlier: ends[start - 1]?.periodTo,
    later: reach < ends.length ? ends[Math.min(reach + periodsShown, ends.length) - 1]?.periodTo : undefined,
    rows: rows.slice(skip, skip + take),
  };
}
