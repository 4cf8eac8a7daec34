import { fieldsByWeight } from "@clearbatch/reports/wording";
import { counted, type FieldResult, grouped, percentOf, type Report } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { type Column, Table } from "../ui/table.tsx";
import { Tag } from "../ui/tag.tsx";
import { fieldAnchor, guideLink } from "./anchors.ts";
import { AskException } from "./ask-exception.tsx";

/** The bar repeats the figures beside it. It is SVG because the content security policy allows no inline style. */
function Reached({ field }: { field: FieldResult }): ReactNode {
  const { valid, applicable, threshold, met } = field;
  if (applicable === 0) return "No record needs it";
  return (
    <>
      <svg className="bar" aria-hidden="true">
        <rect className="bar__track" y="4" height="12" width="100%" />
        <rect className={met ? "bar__met" : "bar__short"} y="4" height="12" width={`${(valid / applicable) * 100}%`} />
        <line className="bar__threshold" x1={`${threshold}%`} x2={`${threshold}%`} y1="0" y2="20" />
      </svg>
      <small>
        <strong>{percentOf(valid, applicable)}</strong> ({grouped(valid)} of {grouped(applicable)})
      </small>
    </>
  );
}

function Needed({ field: { threshold, standard, margin } }: { field: FieldResult }): ReactNode {
  return (
    <>
      {threshold}%{standard !== undefined && <small>by exception; the standard is {standard}%</small>}
      {margin ? <small>with a margin of {counted(margin, "point")}</small> : null}
    </>
  );
}

function Result({ field: { met, fails, shortMonths } }: { field: FieldResult }): ReactNode {
  if (met) return <Tag tone="success">Met</Tag>;
  return (
    <>
      {fails ? <Tag tone="error">Fails the file</Tag> : <Tag tone="warning">Short</Tag>}
      {shortMonths?.length ? <small>in {shortMonths.join(", ")}</small> : null}
    </>
  );
}

function FieldTable({
  report,
  fields,
  caption,
  exceptionHref,
}: {
  report: Report;
  fields: FieldResult[];
  caption: string;
  exceptionHref?: string;
}): ReactNode {
  const columns: Column<FieldResult>[] = [
    {
      heading: "Field",
      cell: ({ field, name, condition }) => (
        <>
          <a href={guideLink(report, `field-${field}`)} className="usa-link">
            {name}
          </a>
          <small>{[field, condition].filter(Boolean).join(" · ")}</small>
        </>
      ),
    },
    { heading: "Present and valid", cell: (field) => <Reached field={field} />, className: "report__bar" },
    { heading: "Needed", cell: (field) => <Needed field={field} />, className: "report__narrow" },
    {
      heading: "Result",
      cell: (field) => (
        <>
          <Result field={field} />
          {field.fails && <AskException href={exceptionHref} subject={field.field} />}
        </>
      ),
      className: "report__narrow",
    },
  ];
  return <Table caption={caption} columns={columns} rows={fields} rowId={({ field }) => fieldAnchor(field)} />;
}

export function FieldThresholds({ report, exceptionHref }: { report: Report; exceptionHref?: string }): ReactNode {
  if (report.fields.length === 0) return null;
  const short = fieldsByWeight(report).filter(({ met }) => !met);
  const excepted = report.fields.filter((field) => field.met && field.standard !== undefined);
  const met = report.fields.filter((field) => field.met && field.standard === undefined);
  return (
    <section>
      <h2>Fields against their thresholds</h2>
      <p>
        A field has to be present and valid on a set share of the {report.recordNoun} that need it. The black mark on
        each bar is that share.
      </p>
      {short.length + excepted.length > 0 && (
        <FieldTable
          report={report}
          fields={[...short, ...excepted]}
          caption="Fields short of their thresholds, or under an exception"
          exceptionHref={exceptionHref}
        />
      )}
      {met.length > 0 && (
        <details className="more">
          <summary>{counted(met.length, "field meets its threshold", "fields meet their thresholds")}</summary>
          <FieldTable report={report} fields={met} caption="Fields that meet their thresholds" />
        </details>
      )}
    </section>
  );
}
