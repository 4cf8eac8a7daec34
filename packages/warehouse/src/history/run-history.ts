import type { Edit, History } from "@clearbatch/validation";
import { findBrokenChains } from "../claims/versions.ts";
import type { Session } from "../session.ts";
import { conditionColumn } from "../tables/columns.ts";
import { overlap, recordsOf, type Source } from "../tables/source.ts";
import { coverageFaults } from "./covering.ts";
import { periodFaults, volumeFaults } from "./file-edits.ts";
import { queryFor } from "./record-queries.ts";

/** Another batch of the same submitter. Only those received earlier can be repeated or followed. */
export type Other = Source & {
  earlier: boolean;
  /** Accepting the batch would put it in this one's place, so only an edit that asks what is lost reads it. */
  superseded?: boolean;
};

export interface EditResult {
  edit: Edit;
  /** The numbers of the records that break it, in order. */
  records: number[];
  /** A sentence for each fault of the file as a whole. */
  faults: string[];
}

export interface HistoryResult {
  ran: EditResult[];
  /** Edits whose other file has not come. */
  waiting: Edit[];
  /** The records to keep out of the data. */
  leftOut: number[];
}

/** The file types that an edit reads. */
export const fileTypesOf = (history: History, own: string): string[] =>
  "in" in history && history.in ? [history.in].flat() : [own];

/** The tables that an edit reads, or undefined if it must wait for one. */
function tablesFor(history: History, own: Source, others: Other[]): Source[] | undefined {
  const types = fileTypesOf(history, own.spec.fileType);
  const tables = others.filter(({ spec }) => types.includes(spec.fileType));
  if (types.includes(own.spec.fileType))
    return history.kind === "exists" ? [...tables, own] : tables.filter(({ earlier }) => earlier);
  const anyWillDo = history.kind === "exists" && history.periods === "ever";
  const forThePeriod = tables.filter(({ period }) => anyWillDo || overlap(period, own.period));
  if (forThePeriod.length === 0) return undefined;
  return history.kind === "exists" && history.periods === "same" ? forThePeriod : tables;
}

async function runEdit(session: Session, edit: Edit, own: Source, all: Other[]): Promise<EditResult | undefined> {
  const history = edit.history!;
  if (history.kind === "covers") {
    const faults = await coverageFaults(session, { history, when: edit.when }, own, all);
    return faults && { edit, records: [], faults };
  }
  const others = all.filter(({ superseded }) => !superseded);
  if (history.kind === "periods" || history.kind === "volume") {
    const alike = others.filter(({ spec }) => spec.id === own.spec.id);
    const faults = history.kind === "periods" ? periodFaults(own, alike) : volumeFaults(history, own, alike);
    return faults && { edit, records: [], faults };
  }
  const tables = tablesFor(history, own, others);
  if (!tables) return undefined;
  if (history.kind === "versions") return { edit, records: await findBrokenChains(session, own, tables), faults: [] };
  const records = await recordsOf({ ...own, leftOut: [] });
  const query = await queryFor(history, { own, records, when: conditionColumn(own.spec, edit.when), others: tables });
  const found = query ? await session.rows<{ _record: number }>(`FROM (${query}) ORDER BY 1`) : [];
  return { edit, records: found.map(({ _record }) => _record), faults: [] };
}

/** Runs a spec's edits against the submitter's other batches, which are given in their order of receipt. */
export async function runHistory(session: Session, own: Source, others: Other[]): Promise<HistoryResult> {
  const { edits, pass, collection } = own.spec;
  const ran: EditResult[] = [];
  const waiting: Edit[] = [];
  for (const edit of edits.filter(({ history }) => history)) {
    const result = await runEdit(session, edit, own, others);
    if (result) ran.push(result);
    else waiting.push(edit);
  }
  const keepsOut = ({ edit: { history, category } }: EditResult): boolean =>
    (history?.kind === "no-repeat" && history.drop === true) ||
    (collection.workflow.acceptance === "record" && pass.categories[category]!.severity === "error");
  return { ran, waiting, leftOut: [...new Set(ran.filter(keepsOut).flatMap(({ records }) => records))] };
}
