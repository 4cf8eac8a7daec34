import type { Field, Period, RowType, Spec, Versioning } from "@clearbatch/validation";
import {
  ControlTotals,
  DateFormat,
  fieldText,
  headingsRow,
  lineWriter,
  parseIsoDate,
  type RowText,
  scanRecords,
  variantOf,
} from "@clearbatch/validation/records";
import type { Original } from "../history/overlay.ts";
import type { Session } from "../session.ts";
import type { Source } from "../tables/source.ts";
import { findVersions } from "./versions.ts";

type Audit = NonNullable<Versioning["audit"]>;
type Texts = Record<string, string>;

export interface AuditInput {
  /** One submitter's accepted batches of one file type, oldest first. */
  sources: (Source & { original: Original })[];
  spec: Spec;
  today: string;
}

const written = ({ format = "YYYYMMDD" }: Field, day: string): string =>
  new DateFormat(format).write(parseIsoDate(day));

/** The layout of the submitter's answer, with the two columns that only the agency's file has. */
function auditLayout(spec: Spec, { variant, columns }: Audit): { layout: Spec; detail: RowType } {
  const answer = variantOf(spec, variant);
  const record = answer.rows.find(({ role }) => role === "record")!;
  const last = record.fields.at(-1)!;
  const added = [columns.issue, columns.date].map(
    (id, index): Field => ({ id, name: id, type: "text", at: last.at + index + 1, category: last.category }),
  );
  const detail = { ...record, fields: [...record.fields, ...added] };
  return { layout: { ...answer, rows: answer.rows.map((type) => (type === record ? detail : type)) }, detail };
}

/** The submitter's own latest header and trailer, brought up to date. */
function controlRows(
  layout: Spec,
  audit: Audit,
  latest: Texts,
  { to, today }: { to: string; today: string },
): RowText[] {
  const days: Texts = { "file.periodStart": audit.from, "file.periodEnd": to };
  const facts: Texts = { "file.mode": audit.mode, "file.part": "1", "file.parts": "1" };
  const textOf = (field: Field): string =>
    field.type === "date"
      ? written(field, days[field.means ?? ""] ?? today)
      : (audit.control[field.id] ?? facts[field.means ?? ""] ?? latest[field.id] ?? "");
  return layout.rows
    .filter(({ role }) => role === "control")
    .map((type) => {
      const described = layout.rows.find(({ key }) => key === type.headingsOf);
      return described ? headingsRow(type, described) : { type, values: type.fields.map(textOf) };
    });
}

/**
 * Writes every line of each doubtful claim, as it was sent. The tables hold only hashes, so the lines come from the
 * files themselves. They stay in memory, and the file is returned in pieces, so that nothing lies in the clear.
 */
export async function writeAuditFile(
  session: Session,
  { sources, spec, today }: AuditInput,
): Promise<{ text: string[]; records: number; period: Period; added: string[] }> {
  const audit = spec.versioning!.audit!;
  const { columns, issues } = audit;
  const { layout, detail } = auditLayout(spec, audit);
  const periodField = detail.fields.find(({ id }) => id === columns.periodStart)!;
  await findVersions(session, sources);

  const latest: Texts = {};
  const lines: string[][] = [];
  for (const [place, { original, period }] of sources.entries()) {
    const found = await session.rows<{ _record: number; _issue: keyof Audit["issues"] | null }>(
      `SELECT _record, _issue FROM versions WHERE _doubtful AND _source = ${place}`,
    );
    if (found.length === 0) continue;
    const wanted = new Map(found.map(({ _record, _issue }) => [_record, _issue ? issues[_issue] : ""]));
    const steps = scanRecords(original.spec, await original.open(), original.options, (scan) => ({
      control(row) {
        for (const [index, { id }] of row.type.fields.entries()) latest[id] = fieldText(row, index);
      },
      record([row]) {
        if (!wanted.has(scan.number())) return;
        const texts: Texts = {
          [columns.periodStart]: period ? written(periodField, period.from) : "",
          [columns.periodEnd]: period ? written(periodField, period.to) : "",
          ...Object.fromEntries(row!.type.fields.map(({ id }, index) => [id, fieldText(row!, index)])),
          [columns.issue]: wanted.get(scan.number())!,
          [columns.date]: written(periodField, today),
        };
        // Row ids start again in each file that was sent, and must not repeat in this one.
        lines.push(detail.fields.map(({ id, as }) => (as === "rowId" ? String(lines.length + 1) : (texts[id] ?? ""))));
      },
    }));
    for await (const _ of steps);
  }

  const to =
    sources
      .flatMap(({ period }) => period?.to ?? [])
      .sort()
      .at(-1) ?? today;
  const control = controlRows(layout, audit, latest, { to, today });
  const totals = new ControlTotals(layout, { today, submitter: sources[0]!.submitter }, control, () => false);
  for (const values of lines) totals.addRecord([{ type: detail, values }]);
  totals.settle();
  const writer = lineWriter(layout.format);
  const side = (before: boolean): RowText[] =>
    control.filter(({ type }) => layout.rows.indexOf(type) < layout.rows.indexOf(detail) === before);
  const text = [
    writer.open(side(true)),
    ...lines.map((values) => writer.record([{ type: detail, values }])),
    writer.close(side(false)),
  ];
  return { text, records: lines.length, period: { from: audit.from, to }, added: [columns.issue, columns.date] };
}
